"""What shape an election has, and whether two halves of its voters agree on it."""

from typing import NamedTuple

import numpy as np

from clones.election import Election
from clones.lookalikes.axis import has_direction
from clones.lookalikes.baseline import Baseline
from clones.lookalikes.evidence import Measures
from clones.lookalikes.families import Families
from clones.lookalikes.search import Lookalikes, summary
from clones.survey.columns import GROUPS, NESTED, NOTHING, SPECTRUM, Row
from clones.survey.findings import LEAST_VOTERS


class Shape(NamedTuple):
    found: Lookalikes
    name: str
    """As the Look-alikes page would have it."""

    @property
    def sets(self) -> set[frozenset[str]]:
        return {frozenset(family.members) for family in self.found.families}


def shape_of(baseline: Baseline) -> Shape:
    found = summary(families := Families(Measures(baseline)), None)
    if found.families:
        return Shape(found, NESTED if any(family.depth for family in found.families) else GROUPS)
    return Shape(found, SPECTRUM if found.enough_voters and has_direction(families) else NOTHING)


def halves_of(election: Election) -> list[Election]:
    """Each voter tosses a coin. None if the halves would be too small to count as elections."""
    heads = np.random.default_rng(0).binomial(election.counts, 0.5)
    sides = heads, election.counts - heads
    if election.num_voters < 2 * LEAST_VOTERS or not all(counts.any() for counts in sides):
        return []
    return [
        election.with_ballots(
            election.candidates, election.ranks[counts > 0], counts[counts > 0].tolist(), about=election.about
        )
        for counts in sides
    ]


def agreement(one: Shape, other: Shape) -> Row:
    """A group is *crossed* if one of the other half's partly overlaps it."""
    pairs = (one.sets, other.sets), (other.sets, one.sets)
    return {
        "halves_same_shape": one.name == other.name,
        "halves_groups": len(one.sets) + len(other.sets),
        "halves_repeated": 2 * len(one.sets & other.sets),
        "halves_crossed": sum(
            any(group & rival and not (group <= rival or rival <= group) for rival in theirs)
            for ours, theirs in pairs
            for group in ours
        ),
    }
