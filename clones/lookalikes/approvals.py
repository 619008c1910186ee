"""The baseline of approval ballots, where look-alikes are approved together.

Any pair that is alike makes every set that holds it commoner than expected. So pairs are tested, and a larger
set is striking only if each of its pairs is.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from clones.election import Array, row_chunks
from clones.kinds import Kind
from clones.lookalikes import sparse
from clones.lookalikes.baseline import LEAST_EXCESS, Baseline, Counts
from clones.lookalikes.cohesion import Cohesion, cohesion
from clones.lookalikes.curveball import reshuffles
from clones.lookalikes.luck import luck_bar
from clones.lookalikes.scores import Scan, score
from clones.structure.approvals import all_and_any, approvers
from clones.structure.spans import consensus_order

MOST_SCANNED = 1_000
"""The scan for striking pairs tries at most this many candidates, the most approved first."""

# At most this many counts, one for each pair in each profile, are held in memory at once.
_MOST_PAIR_COUNTS = 4_000_000


class ApprovalBaseline(Baseline):
    _reshuffles = staticmethod(reshuffles)
    # A rarely approved candidate correlates less with everyone, so two subclusters cannot be compared.
    compares_subclusters = False

    @cached_property
    def _bits(self) -> Array:
        """The voters who approve each candidate, as bit sets indexed by `[candidate, profile, word]`."""
        voters, num_octets = self.skeleton.voters, -(-self.skeleton.num_voters // 64) * 8
        octets = np.zeros((self.election.num_candidates, len(self.profiles), num_octets), np.uint8)
        columns, own_bits = voters // 8, (128 >> voters % 8).astype(np.uint8)
        for number, profile in enumerate(self.profiles):
            cells = (profile.astype(np.intp) * len(self.profiles) + number) * num_octets + columns
            np.add.at(octets.reshape(-1), cells, own_bits)
        return octets.view(np.uint64)

    def _sampled(self, sets: Array) -> Array:
        """Count the sampled voters who approve all of each set, and those who approve any of it.

        Both arrays are indexed by `[profile, set]`.
        """
        counts = np.empty((2, len(self.profiles), len(sets)), np.int64)
        for rows in row_chunks(len(sets), self._bits[0].size):
            counts[:, :, rows] = [_count(bits).T for bits in all_and_any(self._bits, sets[rows])]
        return counts

    def _scan(self) -> Scan:
        columns = consensus_order(self.election)[:MOST_SCANNED]
        n, k = self.skeleton.num_voters, len(columns)
        best, scores = np.zeros(len(self.profiles)), np.zeros((k, k))
        if sparse.is_sparse(self.skeleton, k) and len(self.profiles) * k * k <= _MOST_PAIR_COUNTS:
            counts = np.array(list(sparse.pair_sums(self.skeleton, self.profiles, columns)))
            with_later = (counts[:, row, row + 1 :].T for row in range(k - 1))
        else:
            bits = self._bits[columns]
            with_later = (_count(bits[row + 1 :] & bits[row]) for row in range(k - 1))
        for row, both in enumerate(with_later):
            others = (both.sum(axis=1, keepdims=True) - both) / self.num_reshuffles
            scored = score(both, others, n) * (both > 1)
            np.maximum(best, scored.max(axis=0), out=best)
            scores[row, row + 1 :] = scored[:, 0]
        bar = luck_bar(best[1:])
        pairs = np.argwhere(scores > bar)[np.argsort(-scores[scores > bar], kind="stable")]
        return Scan(bar, list(map(tuple, np.sort(columns[pairs], axis=1).tolist())))

    def scores(self, first: Array, last: Array) -> Array:
        scores: Array = (first < self.skeleton.lengths).astype(np.float32)
        return scores

    def _rule(self, kind: Kind, size: int) -> bool:
        return kind.counts_neither

    def _counts(self, kind: Kind, sets: Array) -> Counts:
        (every, some), (real_every, real_some) = self._sampled(sets), approvers(self.election).of_sets(sets)
        return Counts(
            every + (self.skeleton.num_voters - some) * kind.counts_neither,
            every,
            real_every + (self.election.num_voters - real_some) * kind.counts_neither,
            real_some,
            real_every,
            self._all_pairs_striking(sets),
        )

    def _all_pairs_striking(self, sets: Array) -> Array:
        pairs, homes = _pairs_within(sets, self.election.num_candidates)
        sampled, (both, either) = self._sampled(pairs)[0], approvers(self.election).of_sets(pairs)
        mean = sampled[1:].mean(axis=0)
        is_striking = (
            score(sampled[0], mean, self.skeleton.num_voters) * (sampled[0] > 1) > self.scan.bar
        ) & (both - mean * self.scale > LEAST_EXCESS * either)
        return np.asarray(is_striking[homes].all(axis=1))

    def cohesion(self, members: Sequence[int]) -> Cohesion:
        """Return the set's cohesion, as `cohesion.py` defines it.

        A voter who approves j members joins each of them to the other j - 1. Had they approved the whole set,
        each of those j would have been joined to all the other members.
        """
        election, others = self.election, len(members) - 1
        chosen = election.chosen.T[list(members)].sum(axis=0, dtype=np.int16)
        voters, j = np.bincount(chosen, election.counts, len(members) + 1), np.arange(len(members) + 1)
        bits = self._bits[list(members), 1:]
        made = 2 * np.sum([_count(bits[at + 1 :] & bits[at]).sum(axis=0) for at in range(others)], axis=0)
        real = float(voters @ (j * (j - 1))), float(others * (voters @ j))
        return cohesion(real, made, others * _count(bits).sum(axis=0), voters[2:].sum())

    def test_pair(self) -> tuple[float, float]:
        """Return the support of an imagined pair of median popularity if it were alike, and if it were not.

        Alike means that half of those who approve one member approve the other on purpose.
        """
        totals = approvers(self.election).totals
        total = float(np.median(totals[totals > 0])) / self.scale
        average = total * min(total / self.skeleton.num_voters, 1 / 2)
        return (total + average) / 2, average

    def expected_by_members(self, members: list[int]) -> Array:
        """The mean number of voters who approve 0, 1, 2, ... of `members`."""
        chosen = np.unpackbits(
            self._bits[members, 1:].view(np.uint8), axis=-1, count=self.skeleton.num_voters
        )
        voters = np.bincount(chosen.sum(axis=0, dtype=np.intp).ravel(), minlength=len(members) + 1)
        expected: Array = voters * self.scale / self.num_reshuffles
        return expected


def _pairs_within(sets: Array, num_candidates: int) -> tuple[Array, Array]:
    """The different pairs that the sets hold, and for each set the indices of its own."""
    one, other = np.triu_indices(sets.shape[1], 1)
    keys, homes = np.unique(
        sets[:, one].astype(np.intp) * num_candidates + sets[:, other], return_inverse=True
    )
    return np.column_stack(np.divmod(keys, num_candidates)), homes


def _count(bits: Array) -> Array:
    counts: Array = np.bitwise_count(bits).sum(axis=-1, dtype=np.int64)
    return counts
