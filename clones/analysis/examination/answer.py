"""Are these clones? The q and w at which a chosen set is a clone, and the voters who break it."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from clones.election import Array, CandidateSet, Election, members_of, row_chunks
from clones.errors import InputError
from clones.kinds import Approximate, Hybrid, Independent, Kind, Overlap, Perfect, check_arguments, intruders
from clones.results import DisplayableRecord, set_name
from clones.structure.approvals import approvers, overlap
from clones.words import counted


class Breaker(NamedTuple):
    """A ballot that has too many intruders."""

    ballot: int
    """Its index in `election.ballots`."""
    voters: int
    intruders: tuple[str, ...]
    """Best ranked first, including any that are tied with a member."""
    unranked: tuple[str, ...]
    """The members that it leaves out, who are tied with all else that it leaves out."""


@dataclass(frozen=True, eq=False)
class Examination(DisplayableRecord):
    """How close one set of candidates is to being a clone, as `examine` returns it.

    Attributes
    ----------
    election : Election
    members : tuple of str
        The set's names.
    intruders : numpy.ndarray
        For each ballot, how many other candidates it ranks among the members.
    support : tuple of int
        `support[q]` voters have at most q intruders. It ends at the first q that satisfies them all.
    """

    election: Election
    members: tuple[str, ...]
    intruders: Array
    support: tuple[int, ...]

    @property
    def steps(self) -> list[tuple[int, int]]:
        """Each q at which more voters accept the set, with the largest w that makes it a clone there."""
        return [(q, w) for q, w in enumerate(self.support) if w > (self.support[q - 1] if q else 0)]

    def allowed(self, kind: Kind) -> int:
        return kind.allowed_intruders(len(self.members))

    def accepting(self, kind: Kind) -> int:
        return self.support[min(self.allowed(kind), len(self.support) - 1)]

    def is_clone(self, kind: Kind) -> bool:
        fits = len(self.members) <= kind.largest(self.election)
        return fits and self.accepting(kind) >= kind.voters_needed(self.election)

    def breakers(self, kind: Kind, limit: int | None = None) -> list[Breaker]:
        """The ballots that do not accept the set: the most intruders first, then the most voters."""
        election, members = self.election, self.election.indices(self.members)
        rows = np.flatnonzero(self.intruders > self.allowed(kind))
        found, inside = [], set(self.members)
        for row in rows[np.lexsort((-election.counts[rows], -self.intruders[rows]))][:limit].tolist():
            places = election.first[row, members]
            span = election.order[row, places.min() : election.last[row, members].max() + 1].tolist()
            among = [name for name in election.names(span) if name not in inside]
            unranked = np.compress(places >= election.num_ranked[row], members).tolist()
            found.append(Breaker(row, int(election.counts[row]), tuple(among), election.names(unranked)))
        return found

    def distances(self) -> Array:
        """For each candidate, the set's total span over the voters if that one joined."""
        election, members = self.election, self.election.indices(self.members)
        totals = np.zeros(election.num_candidates)
        for rows in row_chunks(*election.first.shape):
            first, last = election.first[rows], election.last[rows]
            top, bottom = first[:, members].min(axis=1)[:, None], last[:, members].max(axis=1)[:, None]
            totals += election.counts[rows].astype(float) @ (
                np.maximum(last, bottom) - np.minimum(first, top)
            )
        return totals

    def tightest(self, kind: Kind) -> list[Kind]:
        """The strictest settings that make the set a clone. A hybrid meets `kind`'s w, or else a majority."""
        b, worst = max(len(self.members), kind.largest(self.election)), len(self.support) - 1
        if not worst:
            return [Perfect(b)]
        w = kind.settings.get("w", 0)
        wanted = w if w > self.support[0] else self.election.num_voters // 2 + 1
        q, w = next(step for step in self.steps if step[1] >= wanted)
        settings: list[Kind] = [Independent(self.support[0], b)] if self.support[0] else []
        if 0 < q < worst:
            settings.append(Hybrid(q, w, b))
        return [*settings, Approximate(worst, b)]

    def __repr__(self) -> str:
        return f"<Examination: {set_name(self.members)}, among {counted(self.election.num_voters, 'voter')}>"


@dataclass(frozen=True, eq=False, repr=False)
class ApprovalExamination(Examination):
    """There are no intruders, so `support` has one entry: the voters who approve all or none."""

    approved: Array
    """For each ballot, how many members it approves."""

    @property
    def by_members(self) -> list[int]:
        """The voters who approve 0, 1, 2, ... of the members."""
        voters = np.bincount(self.approved, self.election.counts, len(self.members) + 1)
        return list(map(int, voters))

    def accepting(self, kind: Kind) -> int:
        return self.support[0] if kind.counts_neither else self.by_members[-1]

    def is_clone(self, kind: Kind) -> bool:
        kind.check_suits(self.election)
        return kind.is_clone(self.election, self.election.indices(self.members))

    def breakers(self, kind: Kind, limit: int | None = None) -> list[Breaker]:
        """The ballots that approve only some members, by their voters. The others count as `unranked`."""
        election, members = self.election, np.array(self.election.indices(self.members))
        rows = np.flatnonzero((self.approved > 0) & (self.approved < len(members)))
        return [
            Breaker(
                row, int(election.counts[row]), (), election.names(members[~election.chosen[row, members]])
            )
            for row in rows[np.argsort(-election.counts[rows], kind="stable")][:limit].tolist()
        ]

    def tightest(self, kind: Kind) -> list[Kind]:
        election = self.election
        b = max(len(self.members), kind.largest(election))
        share = overlap(election, election.indices(self.members))
        settings: list[Kind] = [Overlap.met_by(share, b)] if share else []
        if agreeing := self.support[0]:
            settings.append(Perfect(b) if agreeing == election.num_voters else Independent(agreeing, b))
        return settings

    def distances(self) -> Array:
        """For each candidate, minus the set's overlap if that one joined."""
        m, members = self.election.num_candidates, self.election.indices(self.members)
        every, some = approvers(self.election).of_sets(
            np.column_stack((np.tile(members, (m, 1)), np.arange(m)))
        )
        distances: Array = -every / np.maximum(some, 1)
        return distances


def examine(election: Election, members: CandidateSet) -> Examination:
    """Examine any set of candidates at every q and w at once.

    Parameters
    ----------
    election : Election
    members : list of str, Clone or GroupCheck

    Returns
    -------
    Examination
        It says whether the set `is_clone(kind)`, and gives its `breakers(kind)` and `tightest(kind)`.

    Examples
    --------
    >>> found = examine(Election("ABCD", [(5, "ABCD"), (2, "ACDB")]), ["A", "B"])
    >>> found.steps, found.is_clone(Independent(w=5, b=2))
    ([(0, 5), (2, 7)], True)
    >>> found.breakers(Perfect(b=2))
    [Breaker(ballot=1, voters=2, intruders=('C', 'D'), unranked=())]
    """
    check_arguments(election, Perfect(2))
    columns = sorted(set(election.indices(members_of(election, members))))
    if not columns:
        raise InputError("Name at least one candidate.")
    between = intruders(election, columns)
    if not election.ballot_type.has_places:
        approved = election.chosen.T[columns].sum(axis=0)
        agreeing = int(election.counts @ Perfect(2).accepting(election, columns))
        return ApprovalExamination(election, election.names(columns), between, (agreeing,), approved)
    support = np.bincount(between, election.counts).astype(np.int64).cumsum()
    return Examination(election, election.names(columns), between, tuple(support.tolist()))


def nearest_outsiders(found: Examination, limit: int) -> tuple[str, ...]:
    """The candidates whose joining would leave the fewest intruders on average, or the most overlap."""
    election, members = found.election, found.election.indices(found.members)
    ranked = np.argsort(found.distances(), kind="stable")
    return election.names(ranked[~np.isin(ranked, members)][:limit].tolist())
