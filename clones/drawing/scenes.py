"""From an election and a colouring to its scene, whatever the ballots."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from statistics import median

import numpy as np

from clones.drawing.approval_scene import approval_scene
from clones.drawing.ballot_rows import BallotRows
from clones.drawing.crowd.block_scene import block_scene
from clones.drawing.crowd.blocks import Blocks
from clones.drawing.crowd.candidate_rows import CandidateRows
from clones.drawing.crowd.choices import are_short, share_tied_first
from clones.drawing.crowd.row_scene import row_scene
from clones.drawing.labels import spoken_names
from clones.drawing.palette import COLOURS, GREY, Group, assign_colours, gradient
from clones.drawing.ranking_scene import ranking_scene
from clones.drawing.rows import is_crowd, places_in_use
from clones.drawing.scene import Colouring
from clones.election import APPROVALS, RANKINGS, Election
from clones.errors import whole_number
from clones.kinds import Kind
from clones.structure import Clone
from clones.structure.spans import consensus_order

MOST_COLUMNS = 250
"""Unless others are asked for, a scene has only the first so many."""
_OFTEN_TIED, _MOSTLY_TIED = 0.1, 1 / 3  # Shares of the voters who have no one first choice.
_LONG_NAME = 30  # Characters.

Scene = BallotRows | Blocks | CandidateRows


def scene_of(election: Election, colouring: Colouring) -> Scene:
    first, last = colouring.positions or (1, min(places_in_use(election), MOST_COLUMNS))
    whole_number(last, "The last place", whole_number(first, "The first place", 1), election.num_candidates)
    if has_candidate_rows(election, colouring):
        return row_scene(election, colouring)
    if is_crowd(election):
        return block_scene(election, colouring)
    make = {RANKINGS: ranking_scene, APPROVALS: approval_scene}[election.ballot_type]
    return make(election, replace(colouring, positions=(first, last)))


def has_candidate_rows(election: Election, colouring: Colouring) -> bool:
    """Has the scene a row for each candidate?

    Rankings get one where blocks could not be read: in budgets, whose short ballots hold long titles or
    equal points, and in ratings, which are mostly ties. Blocks stay where they show who accepts a clone.
    """
    if colouring.trait or not is_crowd(election):
        return bool(colouring.trait)
    if election.is_approval:
        return True
    tied = share_tied_first(election)
    if are_short(election) and not (colouring.kind and len(colouring.groups) == 1):
        return tied > _OFTEN_TIED or median(map(len, spoken_names(election))) > _LONG_NAME
    return tied > _MOSTLY_TIED and colouring.kind is None


def by_groups(
    kind: Kind, groups: Iterable[Clone | Iterable[str]], colours: Mapping[Group, str] | None = None
) -> Colouring:
    """Each group inherits from the one most like it among `colours`."""
    sets = (group.members if isinstance(group, Clone) else group for group in groups)
    return Colouring(tuple(assign_colours(sets, colours).items()), kind)


def by_candidate(election: Election, like: Election | None = None, order: tuple[int, ...] = ()) -> Colouring:
    """A gradient along `order`, or else colours by the average place in `like` or in the election."""
    model = like or election
    # A crowd's picture shows only the first few places, so there the leaders are those who are often first.
    has_leaders = not order and (is_crowd(model) or places_in_use(model) <= len(COLOURS))
    standing = consensus_order(model)
    if has_leaders and is_crowd(model):
        standing = np.argsort(-(model.counts @ (model.first == 0)), kind="stable")
    names = model.names(order or standing)
    colours = dict(zip(names, gradient(len(names)), strict=True))
    if has_leaders:
        colours = dict.fromkeys(names, GREY) | dict(zip(names, COLOURS, strict=False))
    return Colouring(order=order, tints=tuple(map(colours.__getitem__, election.candidates)))
