"""Exact cover as a partition into subelection clones of two, or of any larger size."""

from itertools import chain

from clones.election import check_size
from clones.errors import whole_number
from clones.generate.hardness.puzzles import SetFamily, Triples
from clones.generate.hardness.reduction import Groups, Reduction, Solution, election_of, series
from clones.kinds import Subelection


def exact_cover_to_subelection_partition(triples: Triples, b: int = 2) -> Reduction:
    """Do some of the triples hold each item exactly once? Do enough voters agree on two clones for each set?

    Each item must be in exactly three triples. A solution is the indices of the chosen ones. A set is a
    switch: its hub of `b - 1` candidates joins s⁺ when the set is chosen, and s⁻ when it is not.

    Parameters
    ----------
    triples : iterable of triples
    b : int, default=2
        The most members of a clone.

    Returns
    -------
    Reduction
        The `election`, its question, and the ways between a solution and the clones.

    Examples
    --------
    >>> print(exact_cover_to_subelection_partition(["124", "235", "346", "451", "562", "613"]).solve())
    None
    """
    family = SetFamily(triples)
    k, b = family.k, whole_number(b, "The largest clone (b)", 2)
    check_size(3 * k * (b + 1), 9 * k)
    switches = [
        (f"{s}⁺", [s, *series("s", b - 2, number)], f"{s}⁻") for number, s in enumerate(series("s", 3 * k), 1)
    ]
    forwards = [[on, *hub, off] for on, hub, off in switches]
    candidates = list(chain(*forwards))
    backwards = [name for on, hub, off in switches for name in (off, *hub, on)]
    votes = [("forwards", candidates), ("backwards", backwards)]
    for item in family.items:
        holders = [index for index, triple in enumerate(family.triples) if item in triple]
        for coverer in holders:
            blocks = list(forwards)
            for index in holders:
                on, hub, off = switches[index]
                blocks[index] = [off, on, *hub] if index == coverer else [on, off, *hub]
            votes.append((f"item {item} by set {coverer + 1}", list(chain(*blocks))))

    def groups_for(solution: Solution) -> Groups:
        chosen = family.chosen(solution)
        return [
            group
            for index, (on, hub, off) in enumerate(switches)
            for group in (([*hub, on], [off]) if index in chosen else ([*hub, off], [on]))
        ]

    counts = [9 * k * k] * 2 + [1] * (9 * k)
    return Reduction(
        election_of("Exact Cover as an election, for subelection clones", candidates, votes, counts),
        Subelection(w=18 * k * k + 3 * k, b=b),
        6 * k,
        groups_for,
        lambda groups: (i for i, (on, hub, _) in enumerate(switches) if {on, *hub} in map(set, groups)),
    )
