"""The baseline of approval ballots, where look-alikes are approved together.

Any pair that is alike makes every set that holds it commoner than expected. So pairs are tested, and a larger
set is striking only if each of its pairs is.
"""

from functools import cached_property
from itertools import combinations

import numpy as np

from clones.election import Array, row_chunks
from clones.kinds import Kind
from clones.lookalikes.baseline import LEAST_EXCESS, Baseline, Comparison, Counts
from clones.lookalikes.curveball import reshuffles
from clones.lookalikes.scores import ONE_IN, Scan, score
from clones.structure.approvals import all_and_any, approvers
from clones.structure.bitsets import packed
from clones.structure.spans import consensus_order

MOST_SCANNED = 1_000
"""Of more candidates, only so many of the most approved are tried."""
_PARTNERS = 4  # Each candidate's closest, from which larger sets are grown.


class ApprovalBaseline(Baseline):
    _reshuffles = staticmethod(reshuffles)

    @cached_property
    def _bits(self) -> Array:
        """`[candidate, deal, word]`: the sampled voters who approve it."""

        def of(deal: Array) -> Array:
            table = np.zeros((self.election.num_candidates, self.shapes.num_voters), bool)
            table[deal, self.shapes.voters] = True
            return packed(table)

        return np.stack(list(map(of, self.deals)), axis=1)

    def _sampled(self, sets: Array) -> Array:
        """`[deal, set]` twice: who approves all of the set, and who approves any."""
        counts = np.empty((2, len(self.deals), len(sets)), np.int64)
        for rows in row_chunks(len(sets), self._bits[0].size):
            counts[:, :, rows] = [_count(bits).T for bits in all_and_any(self._bits, sets[rows])]
        return counts

    def _scan(self, largest: int) -> Scan:
        columns = consensus_order(self.election)[:MOST_SCANNED]
        bits, n, k = self._bits[columns], self.shapes.num_voters, len(columns)
        totals, best = _count(bits[:, 0]), np.zeros(len(self.deals))
        scores, closeness = np.zeros((2, k, k))
        for row in range(k - 1):
            both = _count(bits[row + 1 :] & bits[row])
            others = (both.sum(axis=1, keepdims=True) - both) / self.num_reshuffles
            scored = score(both, others, n) * (both > 1)
            np.maximum(best, scored.max(axis=0), out=best)
            either = np.maximum(totals[row] + totals[row + 1 :] - both[:, 0], 1)
            scores[row, row + 1 :], closeness[row, row + 1 :] = scored[:, 0], (both - others)[:, 0] / either
        bar = float(np.sort(best[1:])[-(len(self.deals) // ONE_IN)])
        closeness *= (scores > bar) & (closeness > LEAST_EXCESS / 2)  # All voters have the last word.
        grown = _grown(closeness + closeness.T, bits[:, 0], largest)
        return Scan(bar, [np.sort(columns[sets], axis=1) for sets in grown])

    def _rule(self, kind: Kind, size: int) -> bool:
        return kind.counts_neither

    def _counts(self, kind: Kind, sets: Array, bar: float) -> Counts:
        (every, some), (real_every, real_some) = self._sampled(sets), approvers(self.election).of_sets(sets)
        return Counts(
            every + (self.shapes.num_voters - some) * kind.counts_neither,
            every,
            real_every + (self.election.num_voters - real_some) * kind.counts_neither,
            real_some,
            real_every,
            self._all_pairs_striking(sets, bar),
        )

    def _all_pairs_striking(self, sets: Array, bar: float) -> Array:
        m = self.election.num_candidates
        within = np.array(list(combinations(range(sets.shape[1]), 2)), np.intp).reshape(-1, 2)
        keys, homes = np.unique(
            sets[:, within[:, 0]].astype(np.intp) * m + sets[:, within[:, 1]], return_inverse=True
        )
        pairs = np.column_stack(np.divmod(keys, m))
        sampled, (both, either) = self._sampled(pairs)[0], approvers(self.election).of_sets(pairs)
        mean = sampled[1:].mean(axis=0)
        is_striking = (score(sampled[0], mean, self.shapes.num_voters) * (sampled[0] > 1) > bar) & (
            both - mean * self.scale > LEAST_EXCESS * either
        )
        return np.asarray(is_striking[homes].all(axis=1))

    def disjoint(self, striking: list[Comparison]) -> list[Comparison]:
        """The closest first, so that near-duplicates are never parted for the sake of two loose groups."""
        chosen, taken = [], set[str]()
        for found in sorted(striking, key=_merit, reverse=True):
            if taken.isdisjoint(found.members):
                chosen.append(found)
                taken.update(found.members)
        return chosen

    def without_leftovers(self, groups: list[Comparison], bar: float) -> list[Comparison]:
        """Ballots hold a fixed number of pairs. For each that a group gains, its members lose two with the
        others, and so the others gain one among themselves. A weaker group must clear the bar despite that.
        """
        election, n, totals = self.election, self.shapes.num_voters, approvers(self.election).totals
        lengths = election.num_ranked.astype(float)
        all_pairs = float(election.counts @ (lengths * (lengths - 1) / 2))
        kept, crowding = list[Comparison](), 1.0
        for group in sorted(groups, key=_merit, reverse=True):
            members = election.indices(group.members)
            pairs = np.array(list(combinations(members, 2)))
            every = self._sampled(pairs)[0]
            mean = every[1:].mean(axis=0)
            crowded = np.minimum(mean * crowding, n)
            is_clear = (score(every[0], crowded, n) > bar).all()
            if not kept or (
                is_clear and group.support - group.expected * crowding > LEAST_EXCESS * group.rankers
            ):
                kept.append(group)
                outside = max(1 - totals[members].sum() / totals.sum(), 1 / 2)
                crowding += (every[0] - mean).sum() * self.scale / (all_pairs * outside**2)
        return kept

    def test_pair(self) -> tuple[float, float]:
        """Two of middling popularity, half of whose voters approve both on purpose."""
        totals = approvers(self.election).totals
        total = float(np.median(totals[totals > 0])) / self.scale
        average = total * min(total / self.shapes.num_voters, 1 / 2)
        return (total + average) / 2, average

    def expected_by_members(self, members: list[int]) -> Array:
        """The mean number of voters who approve 0, 1, 2, ... of `members`."""
        chosen = np.unpackbits(self._bits[members, 1:].view(np.uint8), axis=-1, count=self.shapes.num_voters)
        voters = np.bincount(chosen.sum(axis=0, dtype=np.intp).ravel(), minlength=len(members) + 1)
        expected: Array = voters * self.scale / self.num_reshuffles
        return expected


def _count(bits: Array) -> Array:
    counts: Array = np.bitwise_count(bits).sum(axis=-1, dtype=np.int64)
    return counts


def _merit(found: Comparison) -> float:
    """A third member is worth having if it keeps 71% of the pair's excess share, and a fourth 82%."""
    return (len(found.members) - 1) * (found.excess / found.rankers) ** 2


def _grown(closeness: Array, bits: Array, largest: int) -> list[Array]:
    """By size: each candidate's closest pairs, and those with the best further members, one at a time."""
    nearest = np.argsort(-closeness, axis=1, kind="stable")[:, :_PARTNERS]
    sets = np.column_stack((np.arange(len(nearest)).repeat(nearest.shape[1]), nearest.ravel()))
    sets, by_size = sets[closeness[sets[:, 0], sets[:, 1]] > 0], []
    for _ in range(2, min(largest, len(bits)) + 1):
        by_size.append(sets := np.unique(np.sort(sets, axis=1), axis=0))
        larger = []
        for members, every, some in zip(sets, *all_and_any(bits, sets), strict=True):
            if len(options := np.flatnonzero(closeness[members].min(axis=0))):
                shares = _count(bits[options] & every) / _count(bits[options] | some)
                larger.append([*members, options[shares.argmax()]])
        if not larger:
            break
        sets = np.array(larger)
    return by_size
