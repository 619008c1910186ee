"""Sets that enough voters rank side by side, found by counting the windows of all ballots.

A window is known by the sum of its candidates' keys, so all windows of a size are counted in time
linear in the election.
"""

from collections.abc import Iterator

import numpy as np

from clones.deadline import Deadline
from clones.election import Array, Election, row_chunks
from clones.structure.batch import Batch
from clones.structure.spans import tier_starts

_SPREAD = np.uint64(0x9E3779B97F4A7C15)  # Odd, so multiplying by it loses nothing.
_WORTH_SIEVING = 4_000


class Windows:
    def __init__(self, election: Election, deadline: Deadline) -> None:
        self._election = election
        self._deadline = deadline
        m = election.num_candidates
        self._chunks = row_chunks(election.num_ballots, m, cells=1 << 17)
        self._sums = np.zeros((election.num_ballots, m + 1), np.uint64)
        keys = _keys(m)
        for rows in self._chunks:
            deadline.check()
            np.cumsum(keys[election.order[rows]], axis=1, out=self._sums[rows, 1:])
        self._is_edge = (
            None if (election.first == election.last).all() else tier_starts(election) == np.arange(m + 1)
        )

    def recognized(self, size: int, needed: int) -> Iterator[Batch]:
        """Every set of this size that at least `needed` voters recognize."""
        width = self._election.num_candidates - size + 1
        tallies = [_tally(*windows) for windows in self._promising(size, needed)]
        _, support, places = (
            tallies[0] if len(tallies) == 1 else _tally(*map(np.concatenate, zip(*tallies, strict=True)))
        )
        enough = np.flatnonzero(support >= needed)
        enough = enough[np.argsort(places[enough])]
        for rows in row_chunks(len(enough), size, cells=1 << 20):
            ballots, starts = np.divmod(places[enough[rows], None], width)
            yield Batch(self._election.order[ballots, starts + np.arange(size)], support[enough[rows]])

    def _promising(self, size: int, needed: int) -> Iterator[tuple[Array, Array, Array]]:
        """The windows, less those whose whole hash bucket has too few voters: that saves sorting them."""
        election = self._election
        width = election.num_candidates - size + 1
        if needed == 1 or width * election.num_ballots < _WORTH_SIEVING:
            yield from self._windows(size)
            return
        digits = min(20, (8 * width * election.num_voters // needed).bit_length())
        shift = np.uint64(64 - digits)
        buckets = np.zeros(1 << digits)
        for keys, counts, _ in self._windows(size):
            buckets += np.bincount((keys >> shift).view(np.int64), counts, 1 << digits)
        is_full = buckets >= needed
        for keys, counts, places in self._windows(size):
            kept = np.flatnonzero(is_full[(keys >> shift).view(np.int64)])
            yield keys[kept], counts[kept], places[kept]

    def _windows(self, size: int) -> Iterator[tuple[Array, Array, Array]]:
        """The key, voters and place of each window that splits no tier, some ballots at a time."""
        width = self._election.num_candidates - size + 1
        for rows in self._chunks:
            self._deadline.check()
            keys = (self._sums[rows, size:] - self._sums[rows, :-size]).ravel()
            counts = np.repeat(self._election.counts[rows], width)
            places = np.arange(rows.start * width, rows.stop * width)
            if self._is_edge is not None:
                whole = np.flatnonzero(self._is_edge[rows, size:] & self._is_edge[rows, :-size])
                keys, counts, places = keys[whole], counts[whole], places[whole]
            yield keys, counts, places


def _keys(num_candidates: int) -> Array:
    """Up to 64 candidates, different sets have different sums. Beyond, two agree one time in 2**64."""
    if num_candidates <= 64:
        return _SPREAD << np.arange(num_candidates, dtype=np.uint64)
    return np.random.PCG64(0).random_raw(num_candidates)


def _tally(keys: Array, counts: Array, places: Array) -> tuple[Array, Array, Array]:
    """Each key once, with its total count and its earliest place."""
    if not len(keys):
        return keys, counts, places
    order = np.argsort(keys)
    keys = keys[order]
    starts = np.flatnonzero(np.concatenate(([True], keys[1:] != keys[:-1])))
    return keys[starts], np.add.reduceat(counts[order], starts), np.minimum.reduceat(places[order], starts)
