"""Multicolored Perfect Code as a partition into few independent clones."""

from collections.abc import Sequence
from itertools import chain

from clones.election import check_size
from clones.generate.hardness.puzzles import Colours, Edges, coloured_graph
from clones.generate.hardness.reduction import (
    Groups,
    Reduction,
    election_of,
    indexed,
    rotated,
    series,
    without,
)
from clones.kinds import Independent


def perfect_code_to_independent_partition(colours: Colours, edges: Edges) -> Reduction:
    """Is there a vertex of each colour so that every vertex is, or adjoins, exactly one of them?

    With k colours, that is whether k + 8 independent clones suffice. `colours` lists each colour's
    vertices, and a solution is the chosen ones. For r vertices, there are 17r + 2k candidates.

    Parameters
    ----------
    colours : iterable of iterables
        The vertices of each colour.
    edges : iterable of pairs of vertices

    Returns
    -------
    Reduction
        The `election`, its question, and the ways between a solution and the clones.

    Examples
    --------
    >>> perfect_code_to_independent_partition(["ABC", "DEF"], ["AB", "BC", "CD", "DE", "EF"]).solve()
    ('B', 'E')
    """
    graph, classes = coloured_graph(colours, edges)
    r, k = len(graph.vertices), len(classes)
    check_size(17 * r + 2 * k, 2 * r)
    b = 2 * r  # Room for any neighbourhood with its terminals, and for `_fenced` to never repeat a gap.
    dummies = {letter: series(letter, b) for letter in ("a", "a′", "d", "d′", "b", "b′", "e", "e′")}
    terminals = [(indexed("s", number), indexed("t", number)) for number in range(1, k + 1)]
    all_terminals = list(chain(*terminals))
    near = {u: {u} for u in graph.vertices}
    for u, v in graph.edges:
        near[u].add(v)
        near[v].add(u)
    openings = {
        u: [s, *(v for v in graph.vertices if v in near[u]), t]
        for (s, t), colour in zip(terminals, classes, strict=True)
        for u in colour
    }
    votes = []
    for shift, (u, opening) in enumerate(openings.items()):
        for number, (whole, fences) in enumerate([("be", "ad"), ("ad", "be")], 1):
            vote = list(opening)
            for letter in whole:
                vote += [*rotated(dummies[letter], shift), *dummies[f"{letter}′"]]
            for letter, names in zip(fences, (graph.vertices, all_terminals), strict=True):
                vote += without(_fenced(names, dummies[letter], dummies[f"{letter}′"], shift), opening)
            votes.append((f"vertex {u}, {number}", vote))

    def solution_from(groups: Groups) -> Sequence[object]:
        # Vertices of one colour with the same neighbourhood have the same opening, and either will do.
        owners = {frozenset(opening): u for u, opening in openings.items()}
        return graph.originals(owners[group] for group in map(frozenset, groups) if group in owners)

    candidates = [*graph.vertices, *all_terminals, *chain(*dummies.values())]
    return Reduction(
        election_of("Multicolored Perfect Code as an election", candidates, votes),
        Independent(w=2, b=b),
        k + 8,
        lambda solution: [*(openings[u] for u in graph.names(solution)), *dummies.values()],
        solution_from,
    )


def _fenced(names: Sequence[str], left: list[str], right: list[str], shift: int) -> list[str]:
    """Each name between two dummies.

    The two sides turn in opposite directions from vote to vote. If they turned together, as in the paper,
    a stretch of one vote would come back in the next, and be a clone of names and dummies.
    """
    return list(chain(*zip(rotated(left, shift), names, rotated(right, -shift), strict=False)))
