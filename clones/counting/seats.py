"""Several seats, by Scotland's single transferable vote."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from clones.election import Array, Election
from clones.errors import InputError, whole_number
from clones.kinds import check_rankings
from clones.results import DisplayableRecord
from clones.words import counted

WHOLE = 100_000
"""A paper's value at the start. The rules keep five decimals, so values are whole numbers of these parts."""

MOST_CANDIDATES = 3_000  # A count keeps every candidate's votes at every stage.


class Move(NamedTuple):
    candidate: int
    is_surplus: bool
    """Or else the candidate is excluded."""


@dataclass(frozen=True, eq=False)
class Count(DisplayableRecord):
    """One count by the single transferable vote, as `count_seats` returns it.

    Attributes
    ----------
    quota : int
        The votes that elect a candidate.
    votes : numpy.ndarray
        `[stage, candidate]`, in parts of `WHOLE`. One more column has the papers with no choice left.
    moves : tuple of Move
        What leads from each stage to the next.
    elected_at : dict[int, int]
        The winners in order, each with their stage.
    drew_lots : bool
        Was there a tie that no earlier stage broke? The earlier name on the ballot was favoured.
    candidates : tuple of str
        The names, which `votes`, `moves` and `elected_at` give as indices.
    """

    quota: int
    votes: Array
    moves: tuple[Move, ...]
    elected_at: dict[int, int]
    drew_lots: bool
    candidates: tuple[str, ...] = ()

    def __repr__(self) -> str:
        stages = counted(len(self.votes), "stage")
        return f"<Count: {len(self.elected_at):,} elected in {stages}, quota {self.quota:,}>"


def count_seats(election: Election, seats: int | None = None) -> Count:
    """Count an election for several seats by Scotland's single transferable vote.

    This is the weighted inclusive Gregory method of the Scottish Local Government Elections Order 2007.
    A paper ends where it ties candidates, and is void if that is its first choice. Each stage takes time
    in proportion to the papers that move, times their length.

    Parameters
    ----------
    election : Election
    seats : int, optional
        How many are elected. By default, `election.about.seats`.

    Returns
    -------
    Count
        Its `quota`, and the votes at each stage.

    Examples
    --------
    >>> count_seats(Election("ABC", [(7, "AB"), (1, "B"), (3, "C")]), seats=2).quota
    4
    """
    check_rankings(election, "Counting seats")
    if seats is None and election.about.seats is None:
        raise InputError("This election does not say how many seats it fills. Give `seats`.")
    seats = whole_number(election.about.seats if seats is None else seats, "The number of seats", 1)
    if election.num_candidates > MOST_CANDIDATES:
        raise InputError(
            f"Seats are counted among at most {MOST_CANDIDATES:,} candidates, and this election has more."
        )
    return _count(election, seats)


def elected(election: Election, seats: int | None = None) -> tuple[str, ...]:
    """Give the winners by Scotland's single transferable vote.

    Parameters
    ----------
    election : Election
    seats : int, optional
        How many are elected. By default, `election.about.seats`.

    Returns
    -------
    tuple of str
        In the order of their election.

    Examples
    --------
    >>> elected(Election("ABC", [(7, "AB"), (1, "B"), (3, "C")]), seats=2)
    ('A', 'B')
    """
    return election.names(count_seats(election, seats).elected_at)


def _count(election: Election, seats: int) -> Count:
    papers, m = _Papers(election), election.num_candidates
    quota = papers.num_valid // (seats + 1) + 1
    stages, moves, elected_at = [papers.votes.copy()], list[Move](), dict[int, int]()
    standing, drew_lots = np.zeros(m, np.int64), False
    while True:
        # Ties go by the latest stage that differed, which the last standing sums up.
        standing = _ranks(_ranks(papers.votes[:m]) * m + standing)
        ranked = np.argsort(-standing, kind="stable")
        continuing = ranked[papers.is_continuing[ranked]]
        all_fit = len(elected_at) + len(continuing) <= seats
        for c in continuing[(papers.votes[continuing] >= quota * WHOLE) | all_fit].tolist():
            elected_at[c], papers.is_continuing[c] = len(moves), False
        if len(elected_at) == min(seats, m):
            return Count(quota, np.array(stages), tuple(moves), elected_at, drew_lots, election.candidates)
        over = ranked[papers.votes[ranked] > quota * WHOLE]
        queue = over if len(over) else ranked[papers.is_continuing[ranked]][::-1]
        drew_lots |= len(queue) > 1 and bool(standing[queue[0]] == standing[queue[1]])
        moves.append(Move(int(queue[0]), is_surplus=bool(len(over))))
        papers.move(moves[-1].candidate, quota * WHOLE if moves[-1].is_surplus else 0)
        stages.append(papers.votes.copy())


def _ranks(values: Array) -> Array:
    """From 0 for the least. Equal values share one."""
    return np.unique(values, return_inverse=True)[1]


class _Papers:
    """Whose pile each valid paper is in, and at what value."""

    def __init__(self, election: Election) -> None:
        m, order = election.num_candidates, election.order
        is_tied = np.take_along_axis(election.first != election.last, order, axis=1)
        is_past_end = np.logical_or.accumulate(
            is_tied | (np.arange(m) >= election.num_ranked[:, None]), axis=1
        )
        is_valid = ~is_past_end[:, 0]
        longest = max(1, int((~is_past_end).sum(axis=1).max()))
        # `m` stands for no choice left, and ends every paper.
        choices = np.where(is_past_end, m, order)[is_valid, :longest]
        self._choices = np.pad(choices, ((0, 0), (0, 1)), constant_values=m)
        exact = np.int64 if election.num_voters * WHOLE < 2**63 else object
        self._counts, self._piles = election.counts[is_valid].astype(exact), self._choices[:, 0].copy()
        self._values = np.full(len(self._counts), WHOLE, exact)
        self._takes_papers = np.ones(m + 1, bool)
        self.is_continuing = self._takes_papers[:m]
        self.num_valid = int(self._counts.sum())
        self.votes = np.zeros(m + 1, exact)
        np.add.at(self.votes, self._piles, self._counts * WHOLE)

    def move(self, candidate: int, kept: int) -> None:
        """Hand on all of a candidate's papers, with what they are worth beyond `kept`."""
        rows, total = np.flatnonzero(self._piles == candidate), int(self.votes[candidate])
        if kept:
            values, which = np.unique(self._values[rows], return_inverse=True)
            # In Python's integers, since the product can pass 64 bits.
            self._values[rows] = np.array([v * (total - kept) // total for v in values.tolist()])[which]
        self.votes[candidate], self.is_continuing[candidate] = kept, False
        choices = self._choices[rows]
        self._piles[rows] = choices[np.arange(len(rows)), self._takes_papers[choices].argmax(axis=1)]
        np.add.at(self.votes, self._piles[rows], self._counts[rows] * self._values[rows])
