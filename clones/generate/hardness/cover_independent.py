"""Exact cover as a partition into independent clones of three, with 14 voters."""

from itertools import chain, count

from clones.election import check_size
from clones.generate.hardness.puzzles import SetFamily, Triples
from clones.generate.hardness.reduction import Groups, Reduction, election_of, indexed, without
from clones.kinds import Independent


def exact_cover_to_independent_partition(triples: Triples) -> Reduction:
    """Do some of the triples hold each item exactly once? Can every independent clone have three members?

    Each item must be in exactly three triples. A solution is the indices of the chosen ones. There are 31
    candidates for each item.

    Parameters
    ----------
    triples : iterable of triples

    Returns
    -------
    Reduction
        The `election`, its question, and the ways between a solution and the clones.

    Examples
    --------
    >>> exact_cover_to_independent_partition(["123", "124", "125", "346", "356", "456"]).t
    62
    """
    family = SetFamily(triples)
    check_size(31 * len(family.items))
    votes: list[tuple[str, list[str]]] = []
    walls: list[list[str]] = []
    dummies = (indexed("d", number) for number in count(1))
    for number, indices in enumerate(family.classes(), 1):
        pieces = [family.triples[index] for index in indices]
        pieces += [[item] for item in without(family.items, chain(*pieces))]
        # Two voters show the same pieces, between walls of their own, so only a piece has two supporters.
        for letter in "ab":
            own = [[next(dummies) for _ in range(3)] for _ in pieces]
            votes.append((f"class {number}{letter}", list(chain(*chain(*zip(pieces, own, strict=True))))))
            walls += own

    def solution_from(groups: Groups) -> list[int]:
        sets = list(map(frozenset, family.triples))
        return sorted(sets.index(group) for group in map(frozenset, groups) if group in sets)

    candidates = [*family.items, *chain(*walls)]
    return Reduction(
        election_of("Exact Cover as an election, for independent clones", candidates, votes),
        Independent(w=2, b=3),
        len(candidates) // 3,
        lambda solution: [*(family.triples[index] for index in family.chosen(solution)), *walls],
        solution_from,
    )
