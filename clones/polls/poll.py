"""One poll, and the checks on what is typed into it."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime

from clones.errors import InputError
from clones.polls import limits
from clones.words import shortened


class NoSuchPoll(InputError):
    """No poll has this code or key."""


class NotSaved(InputError):
    """The file of polls cannot be used just now, so nothing was changed."""


@dataclass(frozen=True)
class Poll:
    """A poll as it was when it was asked for."""

    code: str
    """For voters. It shows the question and casts a ballot, and nothing else."""
    key: str = field(repr=False)
    """For the host. Empty where the poll was found by its code."""
    question: str
    options: tuple[str, ...]
    approval: bool
    is_open: bool
    hides_ballots: bool
    """Does the host's page show only the count until the close?"""
    shares_result: bool
    address: str
    """The server's address for voters, where the host has corrected it."""
    num_voters: int
    revision: int
    """Rises with every ballot, also one that replaces another."""
    kept_until: datetime

    def numbers_of(self, choices: Iterable[str]) -> list[int]:
        """A ballot as places in `options`, from 0."""
        if isinstance(choices, str) or not isinstance(choices, Iterable):
            raise InputError("A ballot must be a list of options.")
        numbers: list[int] = []
        for choice in choices:
            if choice not in self.options:
                raise InputError(f"“{shortened(str(choice), 40)}” is not an option of this poll.")
            if self.options.index(choice) in numbers:
                raise InputError(f"The ballot names “{choice}” twice.")
            numbers.append(self.options.index(choice))
        if not numbers:
            raise InputError("Choose at least one option.")
        return sorted(numbers) if self.approval else numbers


def checked_line(text: object, name: str, longest: int) -> str:
    """The text on one line, or a refusal in the words of `name`."""
    if not isinstance(text, str):
        raise InputError(f"{name} must be text, not {type(text).__name__}.")
    line = unicodedata.normalize("NFC", " ".join(text.split()))
    if not line:
        raise InputError(f"{name} is empty.")
    if len(line) > longest:
        raise InputError(f"{name} has {len(line):,} characters, and the limit is {longest}.")
    if odd := [letter for letter in line if unicodedata.category(letter) in ("Cc", "Cs")]:
        raise InputError(f"{name} holds the character U+{ord(odd[0]):04X}, which cannot be shown.")
    return line


def checked_options(options: Iterable[str]) -> list[str]:
    if isinstance(options, str) or not isinstance(options, Iterable):
        raise InputError("The options must be a list.")
    typed = list(options)
    if not 2 <= len(typed) <= limits.MOST_OPTIONS:
        raise InputError(f"A poll needs 2 to {limits.MOST_OPTIONS} options, and this has {len(typed):,}.")
    lines = [checked_line(option, f"Option {n}", limits.LONGEST_OPTION) for n, option in enumerate(typed, 1)]
    first_uses: dict[str, int] = {}
    for number, line in enumerate(lines, 1):
        if (first := first_uses.setdefault(line.casefold(), number)) != number:
            raise InputError(f"Options {first} and {number} are both “{line}”. Each needs a name of its own.")
    return lines
