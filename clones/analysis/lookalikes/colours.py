"""Colours for sets of candidates. Each depends on the set and the ballots alone, so it never changes."""

from collections.abc import Iterable, Sequence
from itertools import count, cycle

import numpy as np

from clones.drawing.palette import COLOURS, Group, muted, variant
from clones.drawing.scene import Colouring
from clones.election import Election
from clones.kinds import Kind
from clones.lookalikes import Comparison, compare, find_lookalikes
from clones.structure.spans import consensus_order

_LEAST_SPARE = 5


def lookalike_colours(election: Election) -> dict[Group, str]:
    """A group inside another gets a relative of that one's colour."""
    colours, unused = {}, cycle(COLOURS)
    for family in find_lookalikes(election).families:
        if not family.depth:
            outer, inside = next(unused), count()
        colours[frozenset(family.members)] = variant(outer, next(inside)) if family.depth else outer
    return colours


def is_muted(election: Election, found: Comparison) -> bool:
    """Among too few voters nothing could stand out, so there the colours are left to tell sets apart."""
    return not found.is_striking and find_lookalikes(election).enough_voters


def colours_of(election: Election, compared: Sequence[Comparison]) -> dict[Group, str]:
    """A set takes after the look-alike group that it is, holds or is part of; or else after its leader."""
    alike = lookalike_colours(election)
    spare = COLOURS[min(len(find_lookalikes(election).outermost), len(COLOURS) - _LEAST_SPARE) :]
    standing = dict(zip(election.candidates, np.argsort(consensus_order(election)).tolist(), strict=True))

    def colour(group: Group) -> str:
        leader = min(group, key=standing.__getitem__)
        if around := [family for family in alike if family >= group]:
            family = min(around, key=len)
            place = sorted(family, key=standing.__getitem__).index(leader)
            return variant(alike[family], place - 1) if place else alike[family]
        if inside := [family for family in alike if family < group]:
            return alike[max(inside, key=len)]
        return spare[standing[leader] % len(spare)]

    return {
        (group := frozenset(found.members)): muted(colour(group))
        if is_muted(election, found)
        else colour(group)
        for found in compared
    }


def palette(election: Election, kind: Kind, sets: Iterable[Iterable[str]]) -> dict[Group, str]:
    """The same for sets that are yet to be judged. Single candidates get none."""
    return colours_of(election, compare(election, kind, (s for s in map(tuple, sets) if len(s) > 1)))


def colouring_of(election: Election, kind: Kind, sets: Iterable[Iterable[str]]) -> Colouring:
    """A heatmap of disjoint sets, in the colours that they have on every page."""
    return Colouring(tuple(palette(election, kind, sets).items()), kind)
