"""The baseline of rankings, where look-alikes are side by side."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from clones.election import Array, Election, row_chunks
from clones.kinds import Kind
from clones.lookalikes.baseline import Baseline, Counts
from clones.lookalikes.cohesion import Cohesion, Marks, cohesion
from clones.lookalikes.reshuffle import reshuffles
from clones.lookalikes.sample import Skeleton, ballot_lengths
from clones.lookalikes.scores import Scan, scan, score
from clones.structure.spans import average_support, count_voters, extents


class RankingBaseline(Baseline):
    _reshuffles = staticmethod(reshuffles)
    compares_subclusters = True

    def _scan(self) -> Scan:
        return scan(self.skeleton, self.profiles)

    def scores(self, first: Array, last: Array) -> Array:
        """Minus the middle of the candidate's tier."""
        scores: Array = (first.astype(np.float32) + last) / -2
        return scores

    def _rule(self, kind: Kind, size: int) -> int:
        return kind.allowed_span(self.election, size) if size > 1 else self.election.num_candidates

    def _counts(self, kind: Kind, sets: Array) -> Counts:
        span = self._rule(kind, sets.shape[1])
        sampled, sampled_rankers = self._sampled(sets, span)
        support, rankers, rankers_support = _in_all_voters(self.election, sets, span)
        scores = score(sampled[0], sampled[1:].mean(axis=0), self.skeleton.num_voters)
        return Counts(sampled, sampled_rankers, support, rankers, rankers_support, scores > self.scan.bar)

    def _sampled(self, sets: Array, span: int) -> Array:
        """Count what `_supports` counts, by a short cut where possible.

        If the tier of the unranked is always longer than `span`, only a voter who ranks every member can
        support a set. It is then enough to look at the places where members are ranked.
        """
        election, size = self.election, sets.shape[1]
        if size < 2 or election.has_ties or span >= election.num_candidates - self.skeleton.lengths.max():
            return _supports(self.skeleton, self.profiles, sets, span)
        each = (Marks.merged([self._marks[member] for member in members]) for members in sets.tolist())
        counts = np.column_stack([np.count_nonzero(marks.followed(size - 1, span), axis=1) for marks in each])
        return np.array([counts, counts])

    def cohesion(self, members: Sequence[int]) -> Cohesion:
        """Return the set's cohesion, as `cohesion.py` defines it.

        Each member that a voter ranks could be followed by another member, except the last of the whole set.
        Where blanks are unknown, only the members that the voter rated can follow.
        """
        election, m, size = self.election, self.election.num_candidates, len(members)
        real = Marks.merged([_real_marks(election, member) for member in members])
        weights = election.counts[real.first // (2 * m)].astype(float)

        def voters(is_counted: Array) -> float:
            return float(weights[: len(is_counted)] @ is_counted)

        in_a_row, in_threes = voters(real.followed(1, m)), voters(real.followed(2, m))
        possible = in_a_row if self.skips_blanks else weights.sum() - voters(real.followed(size - 1, m))
        drawn = Marks.merged([self._marks[member] for member in members])
        if self.skips_blanks:
            could = np.count_nonzero(drawn.followed(1, m), axis=1)
        else:
            could = drawn.first.shape[1] - np.count_nonzero(drawn.followed(size - 1, m), axis=1)
        made = np.count_nonzero(drawn.joined(), axis=1)
        return cohesion((voters(real.joined()), possible), made[1:], could[1:], round(in_a_row - in_threes))

    @cached_property
    def _marks(self) -> list[Marks]:
        """The positions at which each candidate is ranked, indexed by `[profile, mark]`.

        The rows are equally long, because every reshuffle ranks a candidate equally often.
        """
        skeleton, m = self.skeleton, self.skeleton.num_candidates
        cells = np.argsort(self.profiles, axis=1, kind="stable")
        first, last = (
            (skeleton.voters * 2 * m + ends).astype(np.int32) for ends in (skeleton.first, skeleton.last)
        )
        firsts, lasts = first.take(cells), last.take(cells) if (first != last).any() else None
        edges = pairwise([0, *np.bincount(self.profiles[0], minlength=m).cumsum().tolist()])
        return [Marks(firsts[:, a:b], None if lasts is None else lasts[:, a:b]) for a, b in edges]

    def test_pair(self) -> tuple[float, float]:
        """Return an average pair's support if half the voters joined it on purpose, and if none did."""
        n = self.skeleton.num_voters
        average = min(average_support(self.election, 2, 2) / self.election.num_voters, 1 / 2) * n
        return (n + average) / 2, average

    def expected_by_intruders(self, members: Sequence[int]) -> Array:
        """The mean number of voters with at most 0, 1, 2, ... intruders among `members`."""
        voters = np.zeros(self.election.num_candidates + 1)
        for _, first, last in self.skeleton.tables(self.profiles[1:], np.array(members)):
            voters += np.bincount((last.max(axis=0) - first.min(axis=0) + 1).ravel(), minlength=len(voters))
        expected: Array = voters.cumsum()[len(members) :] * self.scale / self.num_reshuffles
        return expected


def _real_marks(election: Election, candidate: int) -> Marks:
    """Return the positions at which one candidate is ranked, on all the real ballots."""
    first, last = election.first[:, candidate], election.last[:, candidate]
    rows = np.flatnonzero(first < ballot_lengths(election))
    starts = (rows * 2 * election.num_candidates).astype(np.int32)  # The limit on cells keeps it in range.
    return Marks(starts + first[rows], starts + last[rows] if election.has_ties else None)


def _supports(skeleton: Skeleton, profiles: Array, sets: Array, span: int) -> Array:
    """Count the voters who keep each set within `span` places, and those of them who rank a member.

    Both arrays are indexed by `[profile, set]`.
    """
    candidates, rows = np.unique(sets, return_inverse=True)
    counts = np.empty((2, len(profiles), len(sets)), np.int64)
    for chunk, first, last in skeleton.tables(profiles, candidates):
        lengths = skeleton.lengths.astype(first.dtype)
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
