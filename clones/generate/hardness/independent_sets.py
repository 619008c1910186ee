"""Independent sets as approximate clones: each edge gets a voter who holds its two ends too far apart."""

from collections.abc import Hashable, Iterable

from clones.election import check_size
from clones.errors import InputError, whole_number
from clones.generate.hardness.puzzles import Edges, Graph
from clones.generate.hardness.reduction import Reduction, election_of, series, without
from clones.kinds import Approximate


def independent_set_to_approximate_clone(vertices: Iterable[Hashable], edges: Edges, k: int) -> Reduction:
    """Are there `k` vertices with no edge among them? Is there an approximate clone of exactly that size?

    A solution is those vertices. For r vertices, there are r + 2 candidates.

    Parameters
    ----------
    vertices : iterable
    edges : iterable of pairs of vertices
    k : int

    Returns
    -------
    Reduction
        The `election`, its question, and the ways between a solution and the clones.

    Examples
    --------
    >>> independent_set_to_approximate_clone("ABCDE", ["AB", "BC", "CD", "DE"], k=3).solve()
    ('A', 'C', 'E')
    """
    graph = Graph(vertices, edges)
    r = len(graph.vertices)
    k = whole_number(k, "The size of the independent set (k)", 2, r)
    check_size(r + 2, r + len(graph.edges))
    dummies = series("d", 2)
    votes = [(f"vertex {u}", [*dummies, *without(graph.vertices, [u]), u]) for u in graph.vertices]
    votes += _edge_votes(graph, dummies)
    if k == 2:  # Otherwise the two dummies would be a clone of the right size.
        votes.append(("dummies apart", [dummies[0], *graph.vertices, dummies[1]]))
    return Reduction(
        election_of("Independent Set as an election", [*graph.vertices, *dummies], votes),
        Approximate(q=r - k, b=k),
        None,
        lambda solution: [graph.names(solution)],
        lambda groups: graph.originals(groups[0]),
    )


def independent_sets_to_approximate_partition(
    vertices: Iterable[Hashable], edges: Edges, k: int
) -> Reduction:
    """Do the vertices split into `k` independent sets of one size? Do k + 1 approximate clones suffice?

    A solution is those sets. For r vertices, there are r + r/k candidates.

    Parameters
    ----------
    vertices : iterable
    edges : iterable of pairs of vertices
    k : int

    Returns
    -------
    Reduction
        The `election`, its question, and the ways between a solution and the clones.

    Examples
    --------
    >>> independent_sets_to_approximate_partition("ABCD", ["AB", "BC", "CD"], k=2).solve()
    (('A', 'C'), ('B', 'D'))
    """
    graph = Graph(vertices, edges)
    r = len(graph.vertices)
    k = whole_number(k, "The number of independent sets (k)", 1, r)
    if r % k:
        raise InputError(f"{r} vertices do not split into {k} sets of the same size.")
    b = r // k
    check_size(r + b, b * r + len(graph.edges))
    dummies = series("d", b)
    votes = [
        (f"{d} far from {u}", [d, *without(dummies, [d]), *without(graph.vertices, [u]), u])
        for d in dummies
        for u in graph.vertices
    ]
    votes += _edge_votes(graph, dummies)
    return Reduction(
        election_of("Partition into Independent Sets as an election", [*graph.vertices, *dummies], votes),
        Approximate(q=r - b, b=b),
        k + 1,
        lambda solution: [*map(graph.names, solution), dummies],
        lambda groups: filter(None, map(graph.originals, sorted(groups, key=min))),
    )


def _edge_votes(graph: Graph, dummies: list[str]) -> list[tuple[str, list[str]]]:
    """One dummy slips in among the vertices, so the edge's ends, and no other two, span r + 1 places."""
    return [
        (f"edge {u}–{v}", [*dummies[1:], u, dummies[0], *without(graph.vertices, [u, v]), v])
        for u, v in graph.edges
    ]
