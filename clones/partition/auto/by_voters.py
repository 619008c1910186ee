"""Branch and bound on a subelection's voters.

Fix one voter, the pivot. The groups are then intervals of its ballot, so the most groups that any set
of its clones saves is a quick dynamic program. A ballot can join only if it still saves more than
the best partition does, and a clone can stay only if enough of the ballots that can join recognize it.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import lru_cache

import numpy as np

from clones.election import Array
from clones.partition.auto import costs
from clones.partition.auto.voter_sets import weigher, weighing_cost
from clones.partition.search import Part
from clones.partition.table import CloneTable
from clones.structure.bitsets import bits, mask_of, row_masks

_GREEDY_STARTS = 8


def branch_on_voters(part: Part, table: CloneTable, recognition: Array) -> Iterator[float]:
    """Yields the work of each step, in about microseconds, and ends when no better partition is left."""
    election = part.search.election
    m, needed = election.num_candidates, part.search.listing.needed
    weigh = weigher(election.counts)
    filled = table.filled
    setup = costs.PIVOT + election.num_ballots

    def pivot_at(ballot: int) -> "_Pivot":
        return _Pivot(part, table, filled, recognition, ballot, weigh)

    # Setting up every pivot is dear, so the other search gets a head start of a tenth of that.
    yield setup * election.num_ballots / 10
    values = []
    for ballot in range(election.num_ballots):
        pivot = pivot_at(ballot)
        values.append(pivot.saved(pivot.everything))
        yield setup + pivot.everything.bit_length()
    by_promise = np.argsort(-np.array(values), kind="stable")
    weakest_needed = by_promise[np.searchsorted(np.cumsum(election.counts[by_promise]), needed)]
    part.at_least(m - values[weakest_needed])

    for ballot in by_promise[:_GREEDY_STARTS].tolist():
        yield from pivot_at(ballot).greedy()
    allowed = (1 << election.num_ballots) - 1
    for ballot in by_promise[::-1].tolist():
        if weigh(allowed) < needed:
            return
        allowed ^= 1 << ballot
        if values[ballot] > m - len(part.groups):
            yield setup
            yield from pivot_at(ballot).exhaust(allowed)


class _Pivot:
    """Clones are numbered by where they end on the pivot's ballot, and sets of them are masks."""

    def __init__(
        self,
        part: Part,
        table: CloneTable,
        filled: Array,
        recognition: Array,
        ballot: int,
        weigh: Callable[[int], int],
    ) -> None:
        election = part.search.election
        self._part, self._table, self._ballot, self._weigh = part, table, ballot, weigh
        self._counts = election.counts
        self._needed = part.search.listing.needed
        rows = np.flatnonzero(recognition[:, ballot])
        starts = election.first[ballot][filled[rows]].min(axis=1)
        ends = starts + table.sizes[rows]
        order = np.argsort(ends, kind="stable")
        self._rows = rows[order]
        self._starts, self._ends = starts[order].tolist(), ends[order].tolist()
        self._recognition = recognition
        self.everything = (1 << len(rows)) - 1
        self.saved = lru_cache(maxsize=100_000)(self._most_saved)
        self._work = 0.0

    def _sweep(self, clones: int) -> tuple[list[int], list[int], list[int]]:
        """The places at which the saving of a prefix of the ballot rises, to what, and by which clone."""
        places, savings, through = [0], [0], [0]
        starts, ends = self._starts, self._ends
        self._work += costs.LOOP_STEP * (2 + clones.bit_count())
        while clones:
            clone = (clones & -clones).bit_length() - 1
            clones &= clones - 1
            start, end = starts[clone], ends[clone]
            saving = savings[bisect_right(places, start) - 1] + end - start - 1
            if saving > savings[-1]:
                places.append(end)
                savings.append(saving)
                through.append(clone)
        return places, savings, through

    def _most_saved(self, clones: int) -> int:
        return self._sweep(clones)[1][-1]

    def _offer(self, clones: int) -> None:
        places, _, through = self._sweep(clones)
        groups, step = [], len(places) - 1
        while step:
            groups.append(self._table.mask(self._rows[through[step]]))
            step = bisect_right(places, self._starts[through[step]]) - 1
        self._part.offer(groups)

    def _spent(self) -> float:
        spent, self._work = self._work, 0.0
        return spent

    def greedy(self) -> Iterator[float]:
        """Keep adding the ballot that costs the least."""
        own = self._recognition[self._rows]
        recognized = row_masks(own.T)
        clones, voters = self.everything, 0
        waiting = list(range(len(recognized)))
        m = self._part.candidates.bit_count()
        while voters < self._needed:
            waiting = [b for b in waiting if self.saved(clones & recognized[b]) > m - len(self._part.groups)]
            if not waiting:
                return
            best = max(
                waiting,
                key=lambda b: (self.saved(clones & recognized[b]), (clones & recognized[b]).bit_count()),
            )
            clones &= recognized[best]
            voters += sum(int(self._counts[b]) for b in waiting if not clones & ~recognized[b])
            waiting = [b for b in waiting if clones & ~recognized[b]]
            yield self._spent() + len(waiting)
        self._offer(clones)

    def exhaust(self, allowed: int) -> Iterator[float]:
        """Search every set of ballots that holds the pivot and otherwise only allowed ones."""
        own = self._recognition[self._rows]
        recognized, recognizers = row_masks(own.T), row_masks(own)
        weigh, saved = self._weigh, self.saved
        m = self._part.candidates.bit_count()
        cost = costs.MASK_OPERATION + weighing_cost(self._counts)
        stack = [(self.everything, allowed, self._needed - weigh(1 << self._ballot))]
        while stack:
            clones, ballots, missing = stack.pop()
            yield self._spent() + costs.NODE
            to_beat = m - len(self._part.groups)
            if missing <= 0:
                if saved(clones) > to_beat:
                    self._offer(clones)
                continue
            values: dict[int, int] = {}
            while True:
                self._work += cost * clones.bit_count() + costs.LOOP_STEP * ballots.bit_count()
                clones = mask_of([c for c in bits(clones) if weigh(recognizers[c] & ballots) >= missing])
                if saved(clones) <= to_beat:
                    values = {}
                    break
                values = {
                    b: value for b in bits(ballots) if (value := saved(clones & recognized[b])) > to_beat
                }
                if len(values) == ballots.bit_count():
                    break
                ballots = mask_of(values)
            if not values:
                continue
            if free := mask_of(b for b in values if not clones & ~recognized[b]):
                stack.append((clones, ballots ^ free, missing - weigh(free)))
                continue
            weakest = min(values, key=values.__getitem__)
            ballots ^= 1 << weakest
            stack.append((clones, ballots, missing))
            stack.append((clones & recognized[weakest], ballots, missing - weigh(1 << weakest)))
