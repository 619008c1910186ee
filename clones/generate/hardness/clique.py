"""Multicolored Clique as a partition into few subelection clones, with a voter for each edge."""

from collections.abc import Sequence
from itertools import chain
from math import comb

from clones.election import check_size
from clones.errors import InputError
from clones.generate.hardness.puzzles import Colours, Edges, coloured_graph
from clones.generate.hardness.reduction import Groups, Reduction, Solution, election_of, rotated, series
from clones.kinds import Subelection


def clique_to_subelection_partition(colours: Colours, edges: Edges) -> Reduction:
    """Is there a vertex of each colour so that every two of them are joined?

    With k colours, that is whether k(k - 1)/2 voters agree on 3k - 1 clones. `colours` lists each
    colour's vertices, and a solution is the chosen ones. Edges within a colour are of no use, and ignored.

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
    >>> clique_to_subelection_partition(["AB", "CD", "EF"], ["AC", "BC", "BF", "CF", "DE"]).solve()
    ('B', 'C', 'F')
    """
    graph, classes = coloured_graph(colours, edges)
    k = len(classes)
    if k < 3:
        raise InputError(f"There must be at least 3 colours, not {k}: with fewer, any edge is a clique.")
    # A vertex is a colour and a place at which to cut that colour's ruler.
    spots = {u: (colour, cut) for colour, names in enumerate(classes) for cut, u in enumerate(names, 1)}
    cuts = [
        (f"edge {u}–{v}", dict([spots[u], spots[v]])) for u, v in graph.edges if spots[u][0] != spots[v][0]
    ]
    r, w = max(2, *map(len, classes)), comb(k, 2)
    while len(cuts) < w:  # An edge between two new vertices adds a voter, and no clique.
        r += 1
        cuts.append(("extra edge", {0: r, 1: r}))
    slack = k * (r - 1)
    b = slack * len(cuts)
    check_size((3 * k - 1) * b - slack, len(cuts))
    rulers = [series("c", r + 1, number) for number in range(1, k + 1)]
    lefts, rights = ([series(letter, b - r, number) for number in range(1, k + 1)] for letter in "ab")
    walls = [series("d", b, number) for number in range(1, k)]

    def vote(number: int, cut_at: dict[int, int]) -> list[str]:
        order: list[str] = []
        for colour, (left, ruler, right) in enumerate(zip(lefts, rulers, rights, strict=True)):
            order += rotated(walls[colour - 1], number * slack) if colour else []
            cut = cut_at.get(colour)
            order += [*left, *ruler, *right] if cut is None else [*ruler[:cut], *left, *right, *ruler[cut:]]
        return order

    def groups_for(solution: Solution) -> Groups:
        halves = []
        for colour, cut in map(spots.__getitem__, graph.names(solution)):
            halves += [[*lefts[colour], *rulers[colour][:cut]], [*rulers[colour][cut:], *rights[colour]]]
        return [*halves, *walls]

    def solution_from(groups: Groups) -> Sequence[object]:
        homes = {name: group for group in groups for name in group}
        return graph.originals(
            names[len(set(ruler).intersection(homes[ruler[0]])) - 1]
            for names, ruler in zip(classes, rulers, strict=True)
        )

    votes = [(label, vote(number, cut_at)) for number, (label, cut_at) in enumerate(cuts)]
    return Reduction(
        election_of(
            "Multicolored Clique as an election", list(chain(*rulers, *lefts, *rights, *walls)), votes
        ),
        Subelection(w=w, b=b),
        3 * k - 1,
        groups_for,
        solution_from,
        method="guess-voters",
    )
