"""The one exception that users are meant to see."""

import numbers


class InputError(ValueError):
    """A file or a parameter cannot be used. The message names the cause and the place."""


class TooManyCells(InputError):
    """An election passes the limit on ballots times candidates, which more ballots cannot mend."""


def whole_number(value: object, name: str, least: int, most: int | None = None) -> int:
    """Return `value` as an int, or refuse it in the words of `name`."""
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        raise InputError(f"{name} must be a whole number, not {value!r}.")
    number = int(value)
    if number < least:
        raise InputError(f"{name} must be at least {least:,}, not {number:,}.")
    if most is not None and number > most:
        raise InputError(f"{name} must be at most {most:,}, not {number:,}.")
    return number
