"""What one trait says about all of an election's look-alike groups, and about the voters of a subelection."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clones.analysis.segments.answer import BySegment, by_segment
from clones.analysis.segments.differences import Difference, Sides, clearest_difference
from clones.analysis.segments.division import Concentration, concentration, division_of
from clones.analysis.segments.luck import risk_per_trait
from clones.election import FEWEST_IN_SEGMENT, NOT_STATED, POOLED, Election
from clones.lookalikes import GroupCheck, find_lookalikes
from clones.lookalikes.cohesion import FEWEST_VOTERS, Cohesion
from clones.partition import Partition

MOST_GROUPS = 24


class Finding(NamedTuple):
    """What a trait says about one group."""

    group: GroupCheck
    totals: BySegment
    difference: Difference | None
    at_home: Cohesion | None
    """Its cohesion among the voters of `totals.mostly` alone, beside their own reshuffles."""


def shown_groups(election: Election) -> Sequence[GroupCheck]:
    """Those that hold no smaller group, so that each candidate is shown once."""
    families = find_lookalikes(election).families
    holders = {family.within for family in families}
    return [family for family in families if family.members not in holders][:MOST_GROUPS]


def findings(election: Election, trait: str) -> list[Finding]:
    """For each of `shown_groups`."""
    return election.derived(
        f"findings by {trait}", lambda: findings_on(election, shown_groups(election), trait)
    )


def findings_on(election: Election, groups: Sequence[GroupCheck], trait: str) -> list[Finding]:
    sides, found = Sides(election, trait), []
    for group in groups:
        totals = by_segment(election, group, trait)
        at_home = sides.inside(totals.mostly, group.members) if totals.mostly else None
        at_home = at_home if at_home and at_home.voters >= FEWEST_VOTERS else None
        found.append(Finding(group, totals, clearest_difference(sides, group.members), at_home))
    return found


def weight(totals: BySegment) -> float:
    """How much a set's stronghold has to tell. One that has no name of its own tells nothing."""
    found = totals.stronghold
    return found.is_most + found.surplus if found and found.value not in (NOT_STATED, POOLED) else 0.0


def most_telling_trait(election: Election) -> str:
    """The one that says most about who backs the groups, or failing any, about who sees them as alike."""

    def compute() -> str:
        groups, traits = shown_groups(election), list(election.voter_traits)
        weights = [sum(weight(by_segment(election, group, trait)) for group in groups) for trait in traits]
        if not any(weights):
            weights = [sum(bool(each.difference) for each in findings(election, trait)) for trait in traits]
        return traits[weights.index(max(weights))]

    return election.derived("most telling trait", compute)


def origins(election: Election, partition: Partition) -> dict[str, Concentration]:
    """For each trait, the segment that a subelection's voters come from more than luck would give.

    Their ballots are on show, so a segment is named only if it has too many of them to expose one.
    """
    agrees = np.zeros(election.num_ballots, bool)
    agrees[list(partition.voters or ())] = True
    found = {}
    for trait in election.voter_traits if partition.voters else ():
        division = division_of(election, trait)
        chosen = division.voters_of(agrees)
        if segment := concentration(division, chosen, risk_per_trait(election), FEWEST_IN_SEGMENT):
            found[trait] = segment
    return found
