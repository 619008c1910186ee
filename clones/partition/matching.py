"""With b = 2 the groups are edges and single vertices, so a maximum matching has the fewest.

Costs O(n m**2 + m**3).
"""

from collections.abc import Iterable, Sequence
from typing import Any

from clones.election import Election
from clones.kinds import Kind
from clones.partition.search import Part, Search


def why_not(election: Election, kind: Kind) -> str | None:
    if kind.shares_voters:
        return "subelection pairs must share their voters, which is NP-hard even for b = 2"
    if kind.largest(election) > 2:
        return "it only pairs candidates, so it needs b = 2"
    return None


def solve(search: Search) -> None:
    match(search.whole, (pair for batch in search.listing.batches() for pair in batch.members.tolist()))


def match(part: Part, pairs: Iterable[Sequence[int]]) -> None:
    import networkx as nx

    class Interruptible(nx.Graph):
        """The matching has no time limit of its own, but it asks for neighbours all the time."""

        def neighbors(self, n: int) -> Any:
            part.search.check()
            return super().neighbors(n)

    graph = Interruptible()
    for a, b in pairs:
        part.search.check()
        # With a float weight networkx skips its closing self-check, which is slow and cannot be interrupted.
        graph.add_edge(a, b, weight=1.0)
    part.offer(1 << a | 1 << b for a, b in nx.maximal_matching(graph))
    if not part.proved:
        part.offer(sorted(1 << a | 1 << b for a, b in nx.max_weight_matching(graph, maxcardinality=True)))
    part.exhausted()
