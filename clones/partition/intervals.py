"""Perfect clones are intervals of any one ballot, so the fewest is a cheapest cover by intervals.

Costs O(n m b) to test the intervals and O(m b) steps to cover.
"""

from collections.abc import Callable, Iterator

import numpy as np

from clones.election import Array, Election, row_chunks
from clones.kinds import Kind
from clones.partition.exact_cover import Piece, cheapest_cover
from clones.partition.search import Search
from clones.structure.bitsets import bits, mask_of
from clones.structure.spans import count_voters

NO_ORDER = "it cuts a ranking into pieces, and approval ballots have no order"


def why_not(election: Election, kind: Kind) -> str | None:
    if not election.ballot_type.has_places:
        return NO_ORDER
    if kind.allowed_intruders(2) or kind.voters_needed(election) < election.num_voters:
        return "it is for perfect clones, the only ones that are sure to be intervals of one ballot"
    return None


def solve(search: Search) -> None:
    search.whole.offer(best_cut(search, search.election.order[0], search.largest))
    search.whole.exhausted()


def best_cut(search: Search, order: Array, largest: int) -> list[int]:
    """The fewest clones, of any kind, into which this order of the candidates can be cut."""
    election, needed = search.election, search.listing.needed

    def reaches_w(accepts: Array) -> Array:
        return count_voters(election, accepts) >= needed

    enough = unanimous if search.listing.unanimous else reaches_w
    return cut_into_runs(search, order, election.first.T[order], election.last.T[order], largest, enough)


def unanimous(accepts: Array) -> Array:
    return np.asarray(accepts.all(axis=1))


def cut_into_runs(
    search: Search, order: Array, first: Array, last: Array, largest: int, enough: Callable[[Array], Array]
) -> list[int]:
    """`first` and `last` are by `[place in order, ballot]`, and `enough` judges booleans `[run, ballot]`."""
    m = len(order)
    is_clone = np.zeros((largest, m), bool)
    is_clone[0] = True
    top, bottom = first.copy(), last.copy()
    for size in range(2, largest + 1):
        for rows in row_chunks(m - size + 1, first.shape[1]):
            search.check()
            added = slice(rows.start + size - 1, rows.stop + size - 1)
            np.minimum(top[rows], first[added], out=top[rows])
            np.maximum(bottom[rows], last[added], out=bottom[rows])
            is_clone[size - 1, rows] = enough(bottom[rows] - top[rows] < search.listing.spans[size])

    if not is_clone[1:].any():  # Everyone is alone, and listed from the end as a cover would be.
        return [1 << candidate for candidate in order[::-1].tolist()]

    def starting_at(start: int) -> Iterator[Piece]:
        return ((((2 << extra) - 1) << start,) for extra in is_clone[:, start].nonzero()[0].tolist())

    return in_candidates(cheapest_cover(m, starting_at, search.deadline), order)


def in_candidates(groups: list[int], order: Array) -> list[int]:
    """Turn masks of places along `order` into masks of candidates."""
    candidates = order.tolist()
    return [mask_of(candidates[place] for place in bits(group)) for group in groups]
