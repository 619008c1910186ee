"""Time limits that long loops check as they go."""

import math
import numbers
import time
from collections.abc import Callable

from clones.errors import InputError


class OutOfTime(Exception):
    """Unwinds a search. The public functions catch it and return what was found."""


class Deadline:
    def __init__(self, seconds: float | None = None, clock: Callable[[], float] = time.monotonic) -> None:
        if seconds is not None and not (isinstance(seconds, numbers.Real) and seconds >= 0):
            raise InputError(f"The time limit must be a number of seconds, 0 or more, not {seconds!r}.")
        self._clock = clock
        self._end = clock() + (math.inf if seconds is None else seconds)

    @property
    def remaining(self) -> float:
        return max(0.0, self._end - self._clock())

    def end_now(self) -> None:
        self._end = -math.inf

    def check(self) -> None:
        if self._clock() >= self._end:
            raise OutOfTime


NEVER = Deadline()
