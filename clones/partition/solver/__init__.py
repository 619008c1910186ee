"""Integer programs for every kind, solved by CP-SAT."""

from clones.election import Election
from clones.kinds import Kind
from clones.partition.search import Search
from clones.partition.solver import leaders, set_partitioning
from clones.partition.table import collect

MOST_COLUMNS = 30_000
_MOST_CELLS = 500_000
_MOST_IMPLICATIONS = 1_500_000


def why_not(election: Election, kind: Kind) -> str | None:
    return None


def solve(search: Search) -> None:
    most = MOST_COLUMNS
    if search.kind.shares_voters:
        most = min(most, _MOST_IMPLICATIONS // search.election.num_ballots)
    table, complete = collect(search, search.listing.batches(), most, _MOST_CELLS)
    if complete and not len(table):
        search.whole.exhausted()
    elif not complete and leaders.fits(search.whole):
        leaders.solve(search.whole)
    elif len(table):
        set_partitioning.solve(search.whole, table, exact=complete)
