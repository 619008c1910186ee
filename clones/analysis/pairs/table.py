"""How close every two candidates are, in an order that puts similar ones next to each other."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from clones.deadline import Deadline, OutOfTime
from clones.election import Array, CandidateSet, Election, members_of, row_chunks
from clones.errors import InputError
from clones.kinds import Perfect, check_arguments
from clones.results import DisplayableRecord
from clones.structure.approvals import approvers
from clones.structure.spans import consensus_order, count_voters
from clones.words import counted

MEASURES = ("share", "average", "worst")
MOST_COMPARED = 2_500
_MOST_ORDERED_OPTIMALLY = 200  # The optimal order takes cubic time.


class Pair(NamedTuple):
    first: str
    second: str
    side_by_side: int
    share: float
    average: float
    worst: int


@dataclass(frozen=True, eq=False)
class PairTable(DisplayableRecord):
    """How close each pair of candidates is, as `pair_table` returns it.

    The arrays are symmetric, and their diagonals mean nothing.

    Attributes
    ----------
    candidates : tuple of str
        The names of the rows, and of the columns.
    num_voters : int
    side_by_side : numpy.ndarray
        How many voters rank the pair with no intruder, or approve both.
    average : numpy.ndarray
        Its intruders, averaged over voters.
    worst : numpy.ndarray
        Its most intruders on any ballot.
    overlap : numpy.ndarray or None
        For approvals, which have no intruders: of those who approve either, the share that approves both.
    """

    candidates: tuple[str, ...]
    num_voters: int
    side_by_side: Array
    average: Array
    worst: Array
    overlap: Array | None = None

    @property
    def share(self) -> Array:
        """`side_by_side` as a share of the voters, or else the `overlap`."""
        return self.side_by_side / self.num_voters if self.overlap is None else self.overlap

    @property
    def measures(self) -> tuple[str, ...]:
        return MEASURES if self.overlap is None else MEASURES[:1]

    def take(self, rows: Array) -> "PairTable":
        cells = np.ix_(rows, rows)
        names = tuple(self.candidates[row] for row in rows)
        return PairTable(
            names,
            self.num_voters,
            self.side_by_side[cells],
            self.average[cells],
            self.worst[cells],
            None if self.overlap is None else self.overlap[cells],
        )

    def closest(self, measure: str = "share", limit: int | None = None) -> list[Pair]:
        """The pairs, closest first by one of `MEASURES`, and then by the others."""
        check_measure(measure, self)
        cells = np.triu_indices(len(self.candidates), 1)
        keys = {
            "share": -self.side_by_side[cells],
            "average": self.average[cells],
            "worst": self.worst[cells],
        }
        if self.overlap is not None:
            keys = {"share": -self.overlap[cells], "both": -self.side_by_side[cells]}
        leading, wanted = keys.pop(measure), len(cells[0]) if limit is None else limit
        bar = np.partition(leading, wanted)[wanted] if wanted < len(leading) else np.inf
        near = np.flatnonzero(leading <= bar)
        best = near[np.lexsort([key[near] for key in (*reversed(keys.values()), leading)])][:wanted]
        return [self._pair(row, column) for row, column in zip(cells[0][best], cells[1][best], strict=True)]

    def _pair(self, row: int, column: int) -> Pair:
        voters = int(self.side_by_side[row, column])
        share = voters / self.num_voters if self.overlap is None else float(self.overlap[row, column])
        average, worst = float(self.average[row, column]), int(self.worst[row, column])
        return Pair(self.candidates[row], self.candidates[column], voters, share, average, worst)

    def __repr__(self) -> str:
        return (
            f"<PairTable: {counted(len(self.candidates), 'candidate')}, {counted(self.num_voters, 'voter')}>"
        )


def check_measure(measure: str, table: PairTable) -> None:
    if measure not in table.measures:
        raise InputError(f"The measure must be one of {', '.join(table.measures)}, not {measure!r}.")


def pair_table(
    election: Election, candidates: CandidateSet | None = None, time_limit: float | None = None
) -> PairTable:
    """Compare the candidates pair by pair. Whoever is compared, every candidate counts as an intruder.

    Parameters
    ----------
    election : Election
    candidates : list of str, Clone or GroupCheck, optional
        Those to compare, in this order. By default all, with similar ones next to each other. Of more than
        2,500, those with the best average place are taken.
    time_limit : float or None, default=None
        In seconds. None means no limit.

    Returns
    -------
    PairTable
        For each pair, the `share` side by side, and the `average` and `worst` number of intruders.

    Raises
    ------
    TimeoutError
        If the time limit ends first.

    Examples
    --------
    >>> table = pair_table(Election("ABC", [(3, "ACB"), (1, "BAC")]))
    >>> table.candidates, table.closest()[0]
    (('A', 'C', 'B'), Pair(first='A', second='C', side_by_side=4, share=1.0, average=0.0, worst=0))
    """
    check_arguments(election, Perfect(2))
    deadline = Deadline(time_limit)
    try:
        if candidates is not None:
            names = dict.fromkeys(members_of(election, candidates))
            return _compare(election, np.array(election.indices(names), int), deadline)
        table = _compare(election, consensus_order(election)[:MOST_COMPARED], deadline)
        deadline.check()
    except OutOfTime:
        raise TimeoutError("The time limit ended before every pair was compared.") from None
    return table.take(_similar_order(table.average if table.overlap is None else 1 - table.overlap))


def _compare(election: Election, columns: Array, deadline: Deadline) -> PairTable:
    m = len(columns)
    first, last = election.first.T[columns], election.last.T[columns]
    shares = election.counts / election.num_voters
    together, average, worst = np.zeros((m, m), np.int64), np.zeros((m, m)), np.zeros((m, m), np.int16)
    names = election.names(columns.tolist())
    if not election.ballot_type.has_places:
        overlap = np.zeros((m, m))
        for row, both, either in approvers(election).of_pairs(columns, deadline):
            together[row, row + 1 :], overlap[row, row + 1 :] = both, both / np.maximum(either, 1)
        return PairTable(
            names, election.num_voters, together + together.T, average, worst, overlap + overlap.T
        )
    for row in range(m - 1):
        for chunk in row_chunks(m - row - 1, election.num_ballots):
            deadline.check()
            others = slice(row + 1 + chunk.start, row + 1 + chunk.stop)
            between = np.maximum(last[row], last[others]) - np.minimum(first[row], first[others]) - 1
            together[row, others] = count_voters(election, between == 0)
            average[row, others] = np.einsum("pb,b->p", between, shares)
            worst[row, others] = between.max(axis=1)
    return PairTable(names, election.num_voters, together + together.T, average + average.T, worst + worst.T)


def _similar_order(distances: Array) -> Array:
    """The leaves of an average-linkage clustering, turned so that the rows run roughly as they did."""
    from scipy.cluster import hierarchy
    from scipy.spatial.distance import squareform

    m = len(distances)
    if m < 3:
        return np.arange(m)
    optimal = m <= _MOST_ORDERED_OPTIMALLY
    merges = hierarchy.linkage(squareform(distances, checks=False), "average", optimal_ordering=optimal)
    order = hierarchy.leaves_list(merges) if optimal else _joined_at_nearest_ends(merges, distances)
    return order if order @ np.arange(m) >= order[::-1] @ np.arange(m) else order[::-1]


def _joined_at_nearest_ends(merges: Array, distances: Array) -> Array:
    runs = {leaf: np.array([leaf]) for leaf in range(len(distances))}
    for cluster, (one, other) in enumerate(merges[:, :2].astype(int).tolist(), len(distances)):
        left, right = runs.pop(one), runs.pop(other)
        turns = [(left[::a], right[::b]) for a in (1, -1) for b in (1, -1)]
        runs[cluster] = np.concatenate(min(turns, key=lambda turn: distances[turn[0][-1], turn[1][0]]))
    return runs.popitem()[1]
