"""Answers that are remembered for all visitors, within a bound in bytes."""

import pickle
import threading
import time
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple, TypeVar

from cachetools import TLRUCache

_BYTES_A_PICKLED_BYTE = 5  # Python's objects are larger than their pickles.
_BYTES_AN_ENTRY = 1_000
_SECONDS_IF_UNFINISHED = 120  # Long enough to serve a class. Later, an idler server may get further.

T = TypeVar("T")


class _Entry(NamedTuple):
    value: Any
    is_final: bool
    size: int


class Memory:
    """A key holds the election's fingerprint, so only someone who has that very election gets an answer."""

    def __init__(self, most_bytes: int, clock: Callable[[], float] = time.monotonic) -> None:
        self._entries: TLRUCache[Hashable, _Entry] = TLRUCache(most_bytes, _expiry, clock, lambda e: e.size)
        self._computing: dict[Hashable, Future[Any]] = {}
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Any:
        """The answer, or None."""
        with self._lock:
            entry = self._entries.get(key)
        return entry.value if entry else None

    def put(self, key: Hashable, value: Any, is_final: bool = True) -> None:
        """The first final answer stays, so that all see the same one of several that are as good."""
        size = _BYTES_AN_ENTRY + _BYTES_A_PICKLED_BYTE * len(pickle.dumps(value))
        with self._lock, suppress(ValueError):  # It is larger than the whole memory.
            if not ((known := self._entries.get(key)) and known.is_final):
                self._entries[key] = _Entry(value, is_final, size)

    def recall(
        self, key: Hashable, compute: Callable[[], T], is_final: Callable[[T], bool] = lambda _: True
    ) -> T:
        """The answer, computed in this thread if need be. Those who ask meanwhile wait for it."""
        mine: Future[T] = Future()
        with self._lock:
            if entry := self._entries.get(key):
                known: T = entry.value
                return known
            shared: Future[T] = self._computing.setdefault(key, mine)
        if shared is mine:
            try:
                value = compute()
                self.put(key, value, is_final(value))
                mine.set_result(value)
            except BaseException as error:
                mine.set_exception(error)
            finally:
                with self._lock:
                    del self._computing[key]
        return shared.result()

    def clear(self) -> None:
        with self._lock:
            self._entries.clear()


def _expiry(_: Hashable, entry: _Entry, now: float) -> float:
    return float("inf") if entry.is_final else now + _SECONDS_IF_UNFINISHED


def key_of(call: partial[Any]) -> Hashable:
    """For a call that takes an election, and then hashable arguments."""
    return call.args[0].fingerprint, call.func, call.args[1:], tuple(call.keywords.items())


MEMORY = Memory(200_000_000)
