"""Counting approvals: each candidate's voters are a row of bits, so a set's are an AND or an OR of rows."""

from collections.abc import Iterator, Sequence
from math import lgamma

import numpy as np

from clones.deadline import NEVER, Deadline
from clones.election import Array, Election, row_chunks
from clones.structure.bitsets import packed

_MOST_REMEMBERED = 1_000_000


class Approvers:
    """`bits[candidate]` are the ballots that approve it, in an order of their own."""

    def __init__(self, election: Election) -> None:
        order = np.argsort(-election.counts, kind="stable")  # So the counts' high digits fill few words.
        counts = election.counts[order]
        self.bits = np.vstack(
            [packed(election.chosen.T[rows][:, order]) for rows in row_chunks(*election.first.T.shape)]
        )
        self._digits = [
            packed(counts[None, : np.count_nonzero(counts >> power)] >> power & 1)[0]
            for power in range(int(counts[0]).bit_length())
        ]
        self.totals = self.voters(self.bits)
        self._shared: dict[int, Array] = {}

    def voters(self, ballots: Array) -> Array:
        """How many voters cast the ballots in each row of bits."""
        totals = np.zeros(len(ballots), np.int64)
        for power, digit in enumerate(self._digits):
            totals += np.bitwise_count(ballots[:, : len(digit)] & digit).sum(axis=1, dtype=np.int64) << power
        return totals

    def of_sets(self, sets: Array) -> Array:
        """For rows of candidates: the voters who approve all of each, and those who approve any."""
        totals = np.empty((2, len(sets)), np.int64)
        for rows in row_chunks(len(sets), self.bits.shape[1] * sets.shape[1]):
            totals[:, rows] = [self.voters(ballots) for ballots in all_and_any(self.bits, sets[rows])]
        return totals

    def of_pairs(self, columns: Array, deadline: Deadline = NEVER) -> Iterator[tuple[int, Array, Array]]:
        """Each place in `columns`, with the voters who approve both and either of it and each later one."""
        totals = self.totals[columns]
        for row, candidate in enumerate(columns[:-1].tolist()):
            deadline.check()
            both = self.shared_with(candidate)[columns[row + 1 :]]
            yield row, both, totals[row] + totals[row + 1 :] - both

    def shared_with(self, candidate: int) -> Array:
        """For each candidate, the voters who approve this one too."""
        if (both := self._shared.get(candidate)) is None:
            both = self.voters(self.bits & self.bits[candidate])
            if len(self._shared) * len(both) < _MOST_REMEMBERED:
                self._shared[candidate] = both
        return both


def approvers(election: Election) -> Approvers:
    return election.derived("approvers", lambda: Approvers(election))


def overlap(election: Election, members: Sequence[int]) -> float:
    """Of those who approve any of `members`, the share that approves them all. 0 if nobody does."""
    every, some = approvers(election).of_sets(np.array([members]))[:, 0].tolist()
    return float(every / max(1, some))


def all_and_any(bits: Array, sets: Array) -> tuple[Array, Array]:
    """From a row of bits for each candidate, the ballots that approve all of each set, and any of it."""
    every, some = bits[sets[:, 0]], bits[sets[:, 0]]
    for column in sets.T[1:]:
        every &= bits[column]
        some |= bits[column]
    return every, some


def alike_classes(chosen: Array) -> list[list[int]]:
    """The candidates of `chosen[ballot, candidate]`, in classes that these ballots cannot tell apart."""
    classes: dict[bytes, list[int]] = {}
    for candidate, ballots in enumerate(np.packbits(chosen.T, axis=1)):
        classes.setdefault(ballots.tobytes(), []).append(candidate)
    return list(classes.values())


def average_approvers(election: Election, size: int, counts_neither: bool) -> float:
    """The voters who approve all of a set, and perhaps those who approve none, averaged over such sets."""
    m = election.num_candidates

    def within(room: int) -> float:
        if room < size:
            return 0.0
        return float(
            np.exp(lgamma(room + 1) - lgamma(room - size + 1) - lgamma(m + 1) + lgamma(m - size + 1))
        )

    by_length = election.derived(
        "voters by length", lambda: np.bincount(election.num_ranked, election.counts)
    )
    return sum(
        float(by_length[length]) * (within(length) + counts_neither * within(m - length))
        for length in np.flatnonzero(by_length).tolist()
    )
