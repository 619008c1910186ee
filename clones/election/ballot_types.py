"""All that rankings and approvals differ in: their words, their rule of acceptance, and what they allow.

A layer with code of its own for each looks that up once, in a dictionary by ballot type.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from clones.election.arrays import Array, row_chunks

if TYPE_CHECKING:
    from clones.election.ballots import Election

Members = Sequence[int] | Array


class BallotType(ABC):
    name: str
    """As in "these are rankings"."""
    one: str
    """As in "each row is one ranking"."""
    verb: str
    """As in "voters rank"."""
    done: str
    """As in "a group is ranked"."""
    together: str
    """As in "a group is ranked side by side"."""
    standing: str
    """What a reshuffle keeps of each candidate."""
    votes: str
    """What the simplest count counts."""
    has_places: bool
    """Is there an order, with intruders, ties and a next choice, and pieces to cut it into?"""
    usual_kind: str
    """The name of the kind to start with."""

    def __reduce__(self) -> str:
        """There is one of each, in every process."""
        return "RANKINGS" if self is RANKINGS else "APPROVALS"

    @abstractmethod
    def intruders(self, election: "Election", members: Members) -> Array:
        """For each ballot, how many other candidates lie within its span of `members`."""

    @abstractmethod
    def accepting(self, election: "Election", members: Members, allowed: int, counts_neither: bool) -> Array:
        """For each ballot, whether it accepts a set: with `allowed` intruders, or by choosing none of it."""

    @abstractmethod
    def unpopularity(self, election: "Election") -> Array:
        """A figure for each candidate, least for the most popular."""

    @abstractmethod
    def lengths(self, election: "Election") -> Array:
        """How many places each ballot fills."""


class _Rankings(BallotType):
    name, one = "rankings", "ranking"
    verb, done, together = "rank", "ranked", "side by side"
    standing, votes = "its number of first places, second places and so on", "first choices"
    has_places, usual_kind = True, "independent"

    def intruders(self, election: "Election", members: Members) -> Array:
        if len(members) < 2:
            return np.zeros(election.num_ballots, np.int16)
        columns = np.asarray(members)
        span: Array = election.last.T[columns].max(axis=0) - election.first.T[columns].min(axis=0) + 1
        return span - len(members)

    def accepting(self, election: "Election", members: Members, allowed: int, counts_neither: bool) -> Array:
        return self.intruders(election, members) <= allowed

    def unpopularity(self, election: "Election") -> Array:
        totals = np.zeros(election.num_candidates)
        for rows in row_chunks(*election.first.shape):
            totals += election.counts[rows].astype(float) @ (election.first[rows] + election.last[rows])
        return totals

    def lengths(self, election: "Election") -> Array:
        """A tie for last is the same as being unranked, and leaving out one candidate says who is last."""
        last_tier = election.first.max(axis=1).astype(np.intp)
        return np.where(last_tier == election.num_candidates - 1, election.num_candidates, last_tier)


class _Approvals(BallotType):
    name, one = "approval ballots", "ballot"
    verb, done, together = "choose", "chosen", "together"
    standing, votes = "its number of approvals", "approvals"
    has_places = False
    usual_kind = "overlap"  # Independent clones would favour candidates whom everyone ignores.

    def intruders(self, election: "Election", members: Members) -> Array:
        return np.zeros(election.num_ballots, np.int16)

    def accepting(self, election: "Election", members: Members, allowed: int, counts_neither: bool) -> Array:
        every, some = approving(election, members)
        return every | ~some if counts_neither else every

    def unpopularity(self, election: "Election") -> Array:
        totals = np.zeros(election.num_candidates, np.int64)
        for rows in row_chunks(*election.first.shape):
            totals -= election.counts[rows] @ election.chosen[rows]
        return totals

    def lengths(self, election: "Election") -> Array:
        return election.num_ranked.astype(np.intp)


RANKINGS: BallotType = _Rankings()
APPROVALS: BallotType = _Approvals()


def approving(election: "Election", members: Members) -> tuple[Array, Array]:
    """For each ballot, whether it approves all of `members`, and whether it approves any."""
    chosen = election.chosen.T[np.asarray(members)]
    return np.asarray(chosen.all(axis=0)), np.asarray(chosen.any(axis=0))
