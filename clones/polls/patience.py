"""How long to wait for a file of polls that another program holds."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from clones.polls import limits

_SECONDS_BETWEEN_TRIES = 0.02
_deadline: ContextVar[float] = ContextVar("deadline")


@contextmanager
def one_wait() -> Iterator[None]:
    """All calls inside share a wait that starts now, so time spent in a queue counts towards it."""
    token = _deadline.set(_give_up_at())
    try:
        yield
    finally:
        _deadline.reset(token)


def tries() -> Iterator[None]:
    """One at once, even if the wait is used up, and then more until it is."""
    deadline = _give_up_at()
    yield
    while time.monotonic() < deadline:
        time.sleep(_SECONDS_BETWEEN_TRIES)
        yield


def _give_up_at() -> float:
    return _deadline.get(time.monotonic() + limits.SECONDS_TO_WAIT)
