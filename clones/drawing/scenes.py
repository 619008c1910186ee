"""From an election and a colouring to its scene, whatever the ballots."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from clones.drawing.approval_scene import approval_scene
from clones.drawing.palette import COLOURS, GREY, Group, assign_colours, gradient
from clones.drawing.ranking_scene import ranking_scene
from clones.drawing.rows import places_in_use
from clones.drawing.scene import Colouring, Scene
from clones.election import APPROVALS, RANKINGS, Election
from clones.errors import whole_number
from clones.kinds import Kind
from clones.structure import Clone
from clones.structure.spans import consensus_order

MOST_COLUMNS = 250
"""Unless others are asked for, a scene has only the first so many."""


def scene_of(election: Election, colouring: Colouring) -> Scene:
    first, last = colouring.positions or (1, min(places_in_use(election), MOST_COLUMNS))
    whole_number(last, "The last place", whole_number(first, "The first place", 1), election.num_candidates)
    make = {RANKINGS: ranking_scene, APPROVALS: approval_scene}[election.ballot_type]
    return make(election, replace(colouring, positions=(first, last)))


def by_groups(
    kind: Kind, groups: Iterable[Clone | Iterable[str]], colours: Mapping[Group, str] | None = None
) -> Colouring:
    """Each group inherits from the one most like it among `colours`."""
    sets = (group.members if isinstance(group, Clone) else group for group in groups)
    return Colouring(tuple(assign_colours(sets, colours).items()), kind)


def by_candidate(election: Election, like: Election | None = None, order: tuple[int, ...] = ()) -> Colouring:
    """A gradient along `order`, or else colours by the average place in `like` or in the election."""
    model = like or election
    names = model.names(order or consensus_order(model))
    colours = dict(zip(names, gradient(len(names)), strict=True))
    if not order and places_in_use(model) <= len(COLOURS):
        colours = dict.fromkeys(names, GREY) | dict(zip(names, COLOURS, strict=False))
    return Colouring(order=order, tints=tuple(map(colours.__getitem__, election.candidates)))
