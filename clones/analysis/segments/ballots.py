"""What each ballot does with a set of candidates, so that it can be added up for any part of the voters."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clones.election import Array, Election
from clones.lookalikes.sample import ballot_lengths


class BallotFigures(NamedTuple):
    """Each array has one entry for each ballot."""

    backs: Array
    """Has it a member as first choice, or does it approve two?"""
    named: Array
    """How many members it ranks or approves."""
    made: Array
    """With `possible`, its joins. Cohesion is the sum of the one over the sum of the other."""
    possible: Array
    best_place: Array
    """The place of its best member, from 0. Every approval has place 0."""


def ballot_figures(election: Election, members: Sequence[int]) -> BallotFigures:
    first, others = election.first[:, members], len(members) - 1
    is_named = first < ballot_lengths(election)[:, None]
    named, best_place = is_named.sum(axis=1), first.min(axis=1)
    if election.is_approval:
        return BallotFigures(named >= 2, named, named * (named - 1), named * others, best_place)
    starts, ends = np.sort(first, axis=1), np.sort(election.last[:, members], axis=1)
    is_joined = (starts[:, 1:] - ends[:, :-1] <= 1) & (np.arange(1, len(members)) < named[:, None])
    possible = np.maximum(named - 1, 0) if election.has_unknowns else np.minimum(named, others)
    return BallotFigures(best_place == 0, named, is_joined.sum(axis=1), possible, best_place)
