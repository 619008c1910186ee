"""The baseline of rankings, where look-alikes are side by side."""

from collections.abc import Sequence

import numpy as np

from clones.election import Array, Election, row_chunks
from clones.kinds import Kind
from clones.lookalikes.baseline import Baseline, Counts
from clones.lookalikes.reshuffle import reshuffles
from clones.lookalikes.sample import Shapes, ballot_lengths
from clones.lookalikes.scores import Scan, scan, score
from clones.structure.spans import average_support, count_voters, extents


class RankingBaseline(Baseline):
    _reshuffles = staticmethod(reshuffles)
    compares_halves = True

    def _scan(self) -> Scan:
        return scan(self.shapes, self.fillings)

    def scores(self, first: Array, last: Array) -> Array:
        """Minus the middle of the candidate's tier."""
        scores: Array = (first.astype(np.float32) + last) / -2
        return scores

    def _rule(self, kind: Kind, size: int) -> int:
        return kind.allowed_span(self.election, size) if size > 1 else self.election.num_candidates

    def _counts(self, kind: Kind, sets: Array) -> Counts:
        span = self._rule(kind, sets.shape[1])
        sampled, sampled_rankers = _supports(self.shapes, self.fillings, sets, span)
        support, rankers, rankers_support = _in_all_voters(self.election, sets, span)
        scores = score(sampled[0], sampled[1:].mean(axis=0), self.shapes.num_voters)
        return Counts(sampled, sampled_rankers, support, rankers, rankers_support, scores > self.scan.bar)

    def test_pair(self) -> tuple[float, float]:
        """Half of the voters keep it together on purpose."""
        n = self.shapes.num_voters
        average = min(average_support(self.election, 2, 2) / self.election.num_voters, 1 / 2) * n
        return (n + average) / 2, average

    def expected_by_intruders(self, members: Sequence[int]) -> Array:
        """The mean number of voters with at most 0, 1, 2, ... intruders among `members`."""
        voters = np.zeros(self.election.num_candidates + 1)
        for _, first, last in self.shapes.tables(self.fillings[1:], np.array(members)):
            voters += np.bincount((last.max(axis=0) - first.min(axis=0) + 1).ravel(), minlength=len(voters))
        expected: Array = voters.cumsum()[len(members) :] * self.scale / self.num_reshuffles
        return expected


def _supports(shapes: Shapes, fillings: Array, sets: Array, span: int) -> Array:
    """`[filling, set]` twice: who keeps the set within `span` places, and who of them ranks a member."""
    candidates, rows = np.unique(sets, return_inverse=True)
    counts = np.empty((2, len(fillings), len(sets)), np.int64)
    for chunk, first, last in shapes.tables(fillings, candidates):
        lengths = shapes.lengths.astype(first.dtype)
        for some in row_chunks(len(sets), first[0].size):
            top, bottom = extents(first, last, rows[some])
            accepts, ranks = np.packbits(bottom - top < span, axis=2), np.packbits(top < lengths, axis=2)
            for total, chosen in zip(counts, (accepts, accepts & ranks), strict=True):
                total[chunk, some] = np.bitwise_count(chosen).sum(axis=2, dtype=np.int64).T
    return counts


def _in_all_voters(election: Election, sets: Array, span: int) -> Array:
    """For each set: its support, the voters who rank a member, and those of them who accept it."""
    totals = np.empty((3, len(sets)), np.int64)
    lengths = ballot_lengths(election).astype(np.int16)
    for some in row_chunks(len(sets), election.num_ballots):
        top, bottom = extents(election.first.T, election.last.T, sets[some])
        accepts, ranks = bottom - top < span, top < lengths
        totals[:, some] = [count_voters(election, chosen) for chosen in (accepts, ranks, accepts & ranks)]
    return totals
