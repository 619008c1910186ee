"""How ballots judge sets that grow a member at a time, for rankings and for approvals alike.

A set is known by two rows, `top` and `bottom`, which each new member can only move apart. On rankings they
are its best and worst places. On approvals they are the ballots that approve all of it, and any of it.
"""

from abc import ABC, abstractmethod

import numpy as np

from clones.deadline import Deadline
from clones.election import APPROVALS, RANKINGS, Array, Election
from clones.kinds import Kind
from clones.structure.approvals import all_and_any, approvers
from clones.structure.spans import agreed_spans, count_voters, spans

_NO_CLONE = -1


class Judge(ABC):
    first: Array
    """With `last`, the `top` and `bottom` of each single candidate."""
    last: Array
    lower: np.ufunc
    """With `upper`, what joins the tops and the bottoms of two sets."""
    upper: np.ufunc

    def __init__(self, election: Election, kind: Kind) -> None:
        self.election, self.kind = election, kind

    @abstractmethod
    def span(self, size: int) -> int:
        """The most `distances` between members of a clone of this size."""

    @abstractmethod
    def distances(self, needed: int, deadline: Deadline) -> Array:
        """For each pair, the least span at which `needed` voters accept it; 0 on the diagonal."""

    @abstractmethod
    def support(self, top: Array, bottom: Array, span: int) -> Array:
        """No more for a set than for any part of it. Negative where no number of voters would do."""

    @abstractmethod
    def accepting(self, sets: Array, span: Array) -> Array:
        """Booleans `[set, ballot]`, given a column of spans."""

    @abstractmethod
    def support_of(self, sets: Array, span: int) -> Array:
        """For sets of one size, as rows of candidates. Negative where no number of voters would do."""

    def may_stand(self, sets: Array) -> Array | slice:
        """Which of these sets with enough `support` are clones."""
        return slice(None)

    @property
    @abstractmethod
    def subsets_are_clones(self) -> bool: ...


class _ByPlaces(Judge):
    lower, upper = np.minimum, np.maximum

    def __init__(self, election: Election, kind: Kind) -> None:
        super().__init__(election, kind)
        self.first, self.last = election.first.T, election.last.T

    def span(self, size: int) -> int:
        return self.kind.allowed_span(self.election, size)

    def distances(self, needed: int, deadline: Deadline) -> Array:
        return agreed_spans(self.election, needed, deadline)

    def support(self, top: Array, bottom: Array, span: int) -> Array:
        return count_voters(self.election, bottom - top < span)

    def accepting(self, sets: Array, span: Array) -> Array:
        return spans(self.election, sets) <= span

    def support_of(self, sets: Array, span: int) -> Array:
        return count_voters(self.election, spans(self.election, sets) <= span)

    @property
    def subsets_are_clones(self) -> bool:
        return self.span(2) == self.span(self.kind.largest(self.election))


class _ByApprovals(Judge):
    """There are no places, so a pair is near if it is a clone, and otherwise far."""

    lower, upper = np.bitwise_and, np.bitwise_or
    _NEAR, _FAR = 2, 3

    def __init__(self, election: Election, kind: Kind) -> None:
        super().__init__(election, kind)
        self._approvers = approvers(election)
        self.first = self.last = self._approvers.bits

    def span(self, size: int) -> int:
        return self._NEAR

    def distances(self, needed: int, deadline: Deadline) -> Array:
        m = self.election.num_candidates
        distances = np.zeros((m, m), np.int16)
        for row, both, either in self._approvers.of_pairs(np.arange(m), deadline):
            is_near = self._support(both, either) >= needed
            distances[row, row + 1 :] = distances[row + 1 :, row] = np.where(is_near, self._NEAR, self._FAR)
        return distances

    def support(self, top: Array, bottom: Array, span: int) -> Array:
        return self._support(self._approvers.voters(top), self._approvers.voters(bottom))

    def _support(self, every: Array, some: Array) -> Array:
        support = every + (self.election.num_voters - some) * self.kind.counts_neither
        return np.where(every / np.maximum(some, 1) >= self.kind.least_share, support, _NO_CLONE)

    def accepting(self, sets: Array, span: Array) -> Array:
        every, some = all_and_any(self.election.chosen.T, sets)
        return every | ~some if self.kind.counts_neither else every

    def support_of(self, sets: Array, span: int) -> Array:
        every, some = self._approvers.of_sets(sets)
        return np.where((some > 0) | self.kind.counts_neither, self._support(every, some), _NO_CLONE)

    def may_stand(self, sets: Array) -> Array | slice:
        return (
            slice(None) if self.subsets_are_clones else np.asarray(self._approvers.totals[sets].any(axis=1))
        )

    @property
    def subsets_are_clones(self) -> bool:
        """At a share of 0, those whom nobody approves can join a clone, but not form one."""
        return self.kind.counts_neither or self.kind.least_share > 0 or bool(self._approvers.totals.all())


def judge_of(election: Election, kind: Kind) -> Judge:
    return {RANKINGS: _ByPlaces, APPROVALS: _ByApprovals}[election.ballot_type](election, kind)
