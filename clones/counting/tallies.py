"""The sums that voting rules start from. The unranked are tied for last throughout."""

from collections.abc import Sequence

import numpy as np

from clones.blas import one_blas_thread
from clones.deadline import Deadline, OutOfTime
from clones.election import Array, Election, row_chunks

_COMPARISONS_A_SECOND = 200_000_000
_LEAST_SECONDS = 0.01  # So short a count is made even when time is up.


def first_choices(election: Election, running: Sequence[int]) -> Array:
    """Votes for each of `running`. A ballot backs all its tied favourites, and nobody if all are tied."""
    places = election.first[:, running]
    on_top = places == places.min(axis=1, keepdims=True)
    votes: Array = (election.counts * ~on_top.all(axis=1)) @ on_top
    return votes


def first_choices_by_name(election: Election) -> dict[str, int]:
    def count() -> dict[str, int]:
        votes = first_choices(election, range(election.num_candidates))
        return dict(zip(election.candidates, votes.tolist(), strict=True))

    return election.derived("first choices", count)


def borda_half_points(election: Election) -> list[int]:
    """Two for each rival ranked lower, and one for each rival tied with."""
    m = election.num_candidates
    high, low = np.divmod(election.counts, 1 << 24)  # High and low bits apart, or the sums could overflow.
    totals = np.zeros(m, object)
    for rows in row_chunks(election.num_ballots, m):
        points = 2 * (m - 1) - election.first[rows].astype(np.int64) - election.last[rows]
        totals += (high[rows] @ points).astype(object) * (1 << 24) + (low[rows] @ points).astype(object)
    return list(totals)


def margins(election: Election, deadline: Deadline) -> Array:
    """`margins[a, b]` is how many more voters rank a above b than b above a."""

    @one_blas_thread
    def count() -> Array:
        places, weights = election.first, election.counts.astype(float)
        # Five rules need these, so none starts on a count that it cannot finish.
        seconds = max(_LEAST_SECONDS, deadline.remaining)
        if places.size * election.num_candidates > seconds * _COMPARISONS_A_SECOND:
            raise OutOfTime
        return np.array([weights @ np.sign(places - column[:, None]) for column in places.T], np.int64)

    return election.derived("margins", count)


def widest_chains(margins: Array, deadline: Deadline) -> Array:
    """`[a, b]`: of the chains of contests that lead from a to b, the greatest least margin."""
    widest = margins
    for via in range(len(margins)):
        deadline.check()
        widest = np.maximum(widest, np.minimum(widest[:, [via]], widest[[via]]))
    return widest


def smith_set(margins: Array) -> list[int]:
    """The fewest candidates who each beat all the others head to head."""
    scores = np.sign(margins).sum(axis=1)
    order = np.argsort(-scores, kind="stable")
    sizes = np.arange(1, len(order) + 1)
    # Contests within a set cancel out, so this total is reached only by winning every other contest.
    unbeaten = np.cumsum(scores[order]) == sizes * (len(order) - sizes)
    return sorted(order[: unbeaten.argmax() + 1].tolist())
