"""The default method: cheap answers and bounds first, and a solver only for the gap that they leave."""

import numpy as np

from clones.election import Election
from clones.kinds import Kind
from clones.partition import guess_voters, intervals
from clones.partition.auto import greedy, listed, polish, subelection, unlisted
from clones.partition.search import Search
from clones.partition.table import collect
from clones.structure.spans import consensus_order

_MOST_LISTED = 250_000
_QUICK_TO_LIST = 1_000_000
_SMALL_GROUP = 8
_FEW_CANDIDATES = 60


def why_not(election: Election, kind: Kind) -> str | None:
    return None


def solve(search: Search) -> None:
    election, listing, whole = search.election, search.listing, search.whole
    m = election.num_candidates
    if not intervals.why_not(election, search.kind):
        intervals.solve(search)
        return
    if not election.ballot_type.has_places and listing.unanimous:
        guess_voters.try_ballots(search, list(range(election.num_ballots)))
        whole.exhausted()
        return
    if search.kind.shares_voters:
        subelection.solve(search)
        return
    is_small = (
        search.largest <= _SMALL_GROUP and m <= _FEW_CANDIDATES and election.first.size * m <= _QUICK_TO_LIST
    )
    if not is_small and election.ballot_type.has_places:
        _cut_orders(search)
    if not listing.by_windows and (listing.unanimous or not is_small) and not whole.proved:
        greedy.solve(search)
    if not whole.proved:
        table, complete = collect(search, listing.batches(), _MOST_LISTED)
        if not complete:
            unlisted.solve(search)
        else:
            listed.solve(search, table)
            if not listing.unanimous:
                polish.favour_support(search, table)
    if listing.unanimous:
        polish.favour_tightness(search)


def _cut_orders(search: Search) -> None:
    """A first answer that is quick whatever the parameters: cut a likely order into runs."""
    election = search.election
    orders = consensus_order(election), election.order[np.argmax(election.counts)]
    for largest in sorted({min(search.largest, _SMALL_GROUP), search.largest}):
        for order in orders:
            if not search.whole.proved:
                search.whole.offer(intervals.best_cut(search, order, largest))
    search.report()
