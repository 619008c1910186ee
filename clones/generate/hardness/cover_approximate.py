"""Exact cover as a partition into approximate clones, with at most 17 voters."""

from collections.abc import Iterable, Iterator
from itertools import chain, count, islice
from math import isqrt

from clones.election import check_size
from clones.generate.hardness.puzzles import SetFamily, Triples
from clones.generate.hardness.reduction import Groups, Reduction, Solution, election_of, series, without
from clones.kinds import Approximate


def exact_cover_to_approximate_partition(triples: Triples) -> Reduction:
    """Do some of the triples hold each item exactly once? Can every approximate clone be of full size?

    Each item must be in exactly three triples. A solution is the indices of the chosen ones. The election
    grows with the cube of the items: 6 give 840 candidates, and 15 give the 10,000 that are the limit.

    Parameters
    ----------
    triples : iterable of triples

    Returns
    -------
    Reduction
        The `election`, its question, and the ways between a solution and the clones.

    Examples
    --------
    >>> reduction = exact_cover_to_approximate_partition(["123", "234", "345", "456", "561", "612"])
    >>> reduction.election.num_candidates, len(reduction.groups_for([0, 3])), reduction.t
    (840, 105, 105)
    """
    layout = _Layout(SetFamily(triples))
    votes = layout.dummy_votes()
    for number, indices in enumerate(filter(None, layout.family.classes()), 1):
        votes += [(f"class {number}", layout.class_vote(indices))]
        votes += [(f"class {number}, reversed", layout.class_vote(indices[::-1]))]
    b = layout.b
    return Reduction(
        election_of("Exact Cover as an election, for approximate clones", layout.candidates, votes),
        Approximate(q=b * b - b, b=b),
        len(layout.candidates) // b,
        layout.groups_for,
        layout.solution_from,
    )


class _Layout:
    """A clone may span b * b places. Each set's token either joins its own set, or waits with `spare`."""

    def __init__(self, family: SetFamily) -> None:
        self.family = family
        self.b = b = 4 * family.k
        self.prime = next(n for n in count((b + 2) ** 2 + 1) if all(n % d for d in range(2, isqrt(n) + 1)))
        check_size(b * (3 * family.k + self.prime - 2))
        self.tokens = series("t", len(family.triples))
        self.padding = [series("a", b - 4, number) for number in range(1, len(self.tokens) + 1)]
        self.spare = series("d", b // 2, 0)
        self.blocks = [series("d", b, number) for number in range(1, self.prime)]
        self.core = [*family.items, *chain(*self.padding)]
        # Votes end in this order, so a block of dummies that a vote has begun is completed at once.
        self.candidates = [*self.core, *self.tokens, *self.spare, *chain(*self.blocks)]

    def body(self, index: int) -> list[str]:
        """What the set's token completes to a clone of full size."""
        return [*self.family.triples[index], *self.padding[index]]

    def dummy_votes(self) -> list[tuple[str, list[str]]]:
        """They leave each block of dummies to itself, and the spare dummies to the tokens."""
        start = [*self.core, *self.tokens, *self.spare]
        shuffled = (self.blocks[i * (self.b + 2) % self.prime - 1] for i in range(1, self.prime))
        filler = islice(self._fillers(), self.b**2 - len(self.tokens) - len(self.spare))
        return [
            ("dummies in order", start),
            ("dummies shuffled", [*start, *chain(*shuffled)]),
            ("spares far from items", [*self.core, *self.blocks[-1], *self.tokens, *filler, *self.spare]),
        ]

    def class_vote(self, indices: list[int]) -> list[str]:
        """Each token of these disjoint sets is just in reach of its own body, and of no earlier one."""
        fillers = self._fillers()
        bodies = [name for index in indices for name in self.body(index)]
        tokens = [self.tokens[index] for index in indices]
        reach = [*bodies, *without(self.tokens, tokens)]
        vote = [*without(self.core, bodies), *reach, *islice(fillers, self.b**2 - 1 - len(reach))]
        for token in tokens[:-1]:
            vote += [token, *islice(fillers, self.b - 2)]
        return [*vote, tokens[-1], *self.spare]

    def _fillers(self) -> Iterator[str]:
        return chain(*self.blocks)

    def groups_for(self, solution: Solution) -> Groups:
        chosen = [[*self.body(index), self.tokens[index]] for index in self.family.chosen(solution)]
        idle = without(chain(*self.padding), chain(*chosen))
        return [
            *chosen,
            [*without(self.tokens, chain(*chosen)), *self.spare],
            *(idle[start : start + self.b] for start in range(0, len(idle), self.b)),
            *self.blocks,
        ]

    def solution_from(self, groups: Groups) -> Iterable[int]:
        waiting = next(group for group in groups if self.spare[0] in group)
        return (index for index, token in enumerate(self.tokens) if token not in waiting)
