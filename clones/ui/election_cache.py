"""Visitors' own elections, held in memory so that a reload does not lose them."""

import copy
import sys
import threading
import time
from collections.abc import Callable
from typing import Any, NamedTuple

from cachetools import Cache, TTLCache

from clones.ui.sources import Source

MOST_BYTES = 1_000_000_000  # The largest election that can be read, with its file, takes a third of this.
HOURS_KEPT = 12
# This generous allowance for an election's Python objects makes tiny elections count towards the limit too.
_BYTES_AROUND = 20_000
_BYTES_A_PROJECT = 500


class Kept(NamedTuple):
    source: Source
    upload: Any = None
    """The file that it was read from, for corrections. It is an `Upload` of the Election page."""

    def apart(self) -> "Kept":
        """Return a copy that shares the ballots but not their cached results, which have no size limit."""
        source, upload = copy.copy(self.source), copy.copy(self.upload)
        object.__setattr__(source, "election", copy.copy(source.election))
        if upload:
            upload.source, upload.options = source, dict(upload.options)
        return Kept(source, upload)

    @property
    def num_bytes(self) -> int:
        election = self.source.election
        arrays = [election.first, election.last, election.counts, election.num_ranked]
        if records := election.voter_records:
            arrays += records.arrays
        words = *election.candidates, *(election.labels or ()), *election.notes, *election.about.short_names
        words += tuple(value for _, values in election.about.candidate_traits for value in values)
        projects = _BYTES_A_PROJECT * len(election.about.projects)
        file = len(self.upload.data) + sys.getsizeof(repr(self.upload.outline)) if self.upload else 0
        return (
            _BYTES_AROUND
            + projects
            + file
            + sum(a.nbytes for a in arrays)
            + sum(sys.getsizeof(w) + 8 for w in words)
        )


class ElectionCache:
    """A cache of elections by their secrets.

    When it is full, those that were used longest ago are dropped.
    """

    def __init__(self, most_bytes: int = MOST_BYTES, clock: Callable[[], float] = time.monotonic) -> None:
        self._lock = threading.Lock()
        self._items: TTLCache[str, tuple[Kept, int]] = TTLCache(
            most_bytes, HOURS_KEPT * 3600, clock, getsizeof=lambda item: item[1]
        )

    def put(self, kept: Kept) -> None:
        """Putting it again only restarts its time."""
        with self._lock:
            item = self._items.get(kept.source.secret) or (kept.apart(), kept.num_bytes)
            if item[1] <= self._items.maxsize:
                self._items[kept.source.secret] = item

    def get(self, secret: str) -> Kept | None:
        with self._lock:
            item = self._items.get(secret)
        return item[0].apart() if item else None

    def drop_poll(self, code: str) -> None:
        with self._lock:
            self._items.expire()
            # Not `items()`, which would count as a use of each.
            for secret in list(self._items):
                if Cache.__getitem__(self._items, secret)[0].source.ballots_of == code:
                    del self._items[secret]

    def drop_expired(self) -> None:
        with self._lock:
            self._items.expire()
