"""A budget's groups and their money, in words. All text is plain."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clones.analysis.lookalikes.names import name_of
from clones.analysis.spoilers import funding
from clones.analysis.spoilers.funding import GroupFunding
from clones.analysis.spoilers.outcome_words import why_no_groups
from clones.election import Election
from clones.lookalikes import Lookalikes
from clones.words import percent, shortened

_MOST_SINGLE_PROJECTS = 8


class Measure(NamedTuple):
    """What is set beside the shares of the support."""

    title: str
    shares: list[float]


def sets_to_show(election: Election, found: Lookalikes) -> list[tuple[str, ...]]:
    """The outermost groups, most chosen first. Without any, the most chosen projects, each alone."""
    shares = funding.voter_shares(election)
    leading = election.names(np.argsort(-shares, kind="stable")[:_MOST_SINGLE_PROJECTS].tolist())
    sets = [group.members for group in found.outermost] or [(name,) for name in leading]
    return sorted(sets, key=lambda members: -shares[election.indices(members)].sum())


def measure_of(groups: Sequence[GroupFunding]) -> Measure | None:
    """The money that was given, or failing that the money that was asked for."""
    for title, shares in (
        ("Share of the money", [group.money_share for group in groups]),
        ("Share of all costs", [group.cost_share for group in groups]),
    ):
        if None not in shares:
            return Measure(title, [share or 0 for share in shares])
    return None


def amount(election: Election, money: float) -> str:
    return f"{money:,.0f} {election.about.currency}".strip()


def story(election: Election, found: Lookalikes, groups: Sequence[GroupFunding]) -> tuple[str, str]:
    """A headline, and the sentences that go under it.

    It is about the first group, the most chosen. To pick the widest gap would suggest a grievance.
    """
    top = groups[0]
    who = name_of(election, top.members) if found.groups else f"“{shortened(top.members[0], 60)}”"
    support = f"{percent(top.voter_share)} of the support"
    if top.funded is not None:
        money = f"{percent(top.money_share)} of the money and " if top.money_share else ""
        headline = f"{who}: {_fate(len(top.funded), len(top.members))}, with {money}{support}"
    elif top.cost_share is not None:
        headline = f"{who}: {percent(top.cost_share)} of all costs, and {support}"
    else:
        headline = f"{who} had {support}"
    lead = [
        _among_groups(groups)
        if found.groups
        else f"{why_no_groups(election, found)}, so these are the most chosen projects, each alone.",
        "Each voter's support is split equally over the projects that they chose.",
        _what_is_missing(election),
    ]
    return headline, " ".join(filter(None, lead))


def _fate(funded: int, size: int) -> str:
    """It comes before the shares: a small share of the money may be all that the group asked for."""
    if 0 < funded < size:
        return f"{funded:,} of {size:,} funded"
    every, no = {1: ("", "not"), 2: ("both", "neither")}.get(size, ("all", "none"))
    return f"{every if funded else no} funded".strip()


def _among_groups(groups: Sequence[GroupFunding]) -> str:
    if len(groups) == 1:
        return "That is the only look-alike group."
    largest = f"Of the {len(groups):,} look-alike groups, that one has the largest share of the support"
    if groups[0].funded is None:
        return f"{largest}."
    number = sum(bool(group.funded) for group in groups)
    return f"{largest}, and {number or 'none'} had a project funded."


def _what_is_missing(election: Election) -> str:
    projects = election.about.projects
    gaps = []
    if not funding.says_what_was_funded(election):
        says_some = any(project.funded is not None for project in projects)
        gaps.append("of every project whether it was funded" if says_some else "what was funded")
    elif not any(project.funded for project in projects):
        return "The file marks no project as funded."
    if any(project.cost is None for project in projects):
        gaps.append("what every project cost")
    return f"The file does not say {', or '.join(gaps)}." if gaps else ""


def definitions(election: Election, groups: Sequence[GroupFunding]) -> list[str]:
    """What the shares are shares of, and what they do not show."""
    projects = election.about.projects
    said = ["A voter who chose four projects counts a quarter for each."]
    if election.ballot_type.has_places:
        said.append("Ranks and points are not weighed.")
    if funding.ranks_every_project(election).any():
        said.append("A ballot that ranks every project counts for its first choice alone.")
    if groups[0].money_share is not None:
        spent = [project.cost or 0 for project in projects if project.funded]
        total = amount(election, sum(spent))
        said += [
            f"The money is the {total} that went to {len(spent):,} of the {len(projects):,} projects.",
            "Projects differ in cost and are funded whole, so the two shares seldom match. A gap does not "
            "show that the result was unfair, or that look-alikes split a vote.",
        ]
    elif groups[0].cost_share is not None:
        asked = amount(election, sum(project.cost or 0 for project in projects))
        said.append(f"All costs are the {asked} that it would take to fund every project.")
    return said
