"""What look-alike groups did to the winner or the budget, beside sets of the same size and popularity.

Removing any candidate can change the winner, and any two popular projects are both funded. So each group is
matched, where that is possible, with a *control*: a set as popular, member by member, in which no two are
look-alikes of each other. It may share a member with the group.
"""

import time
from collections.abc import Sequence

import numpy as np

from clones.analysis.spoilers.answer import CHANGES
from clones.analysis.spoilers.overview import effects_by, most_voted
from clones.counting import tallies
from clones.counting.voting import RULES, SEARCHING_RULES, winners_within
from clones.deadline import Deadline
from clones.election import Array, Election
from clones.structure.approvals import approvers
from clones.survey.columns import CHANGED, FUNDED_TWICE, SPLIT, TALLIES, Row

Members = tuple[str, ...]

MOST_APART = 0.05
"""How far a control's member may be from its counterpart, on each scale of `popularity`."""
_SEARCH_SHARE = 1 / 60  # Of the time limit, for one count by a rule that searches through ties.


def consequences(election: Election, groups: Sequence[Members], time_limit: float | None) -> Row:
    """For each event, how often it befell the groups, those of them that have a control, and the controls."""
    tried = list(most_voted(election, groups))
    controls = {group: found for group in tried if (found := control_for(election, group, groups))}
    sets = list(dict.fromkeys([*tried, *controls.values()]))
    events = _funded_twice(election, sets)
    if election.ballot_type.has_places:
        events |= _changed(election, sets, time_limit)
    row: Row = {"groups_tried": len(tried), "groups_matched": len(controls)}
    for event, befell in events.items():
        for tally, some in zip(TALLIES, (tried, controls, controls.values()), strict=True):
            row[f"{event}_{tally}"] = sum(members in befell for members in some)
    return row


def popularity(election: Election) -> Array:
    """By `[candidate, scale]`: the share of approvals, or of first choices and of the most Borda points."""
    n, m = election.num_voters, election.num_candidates
    if not election.ballot_type.has_places:
        return np.column_stack([approvers(election).totals / n])
    borda = np.array(tallies.borda_half_points(election), float) / (2 * max(1, m - 1))
    return np.column_stack((tallies.first_choices(election, range(m)), borda)) / n


def control_for(election: Election, group: Members, groups: Sequence[Members]) -> Members | None:
    """The nearest in popularity, if any is near enough."""
    from scipy.optimize import linear_sum_assignment

    scales = election.derived("popularity", lambda: popularity(election))
    homes = np.arange(election.num_candidates)
    for each in groups:
        homes[election.indices(each)] = election.indices(each)[0]
    gaps = np.abs(scales[election.indices(group), None] - scales).max(axis=2)
    gaps[gaps > MOST_APART] = np.inf
    # Each member gets a stand-in from another home: the nearest there.
    by_home = [np.flatnonzero(homes == home) for home in np.unique(homes)]
    nearest = np.column_stack([those[gaps[:, those].argmin(axis=1)] for those in by_home])
    try:
        members, chosen = linear_sum_assignment(np.take_along_axis(gaps, nearest, axis=1))
    except ValueError:  # Every assignment has a gap that is too wide.
        return None
    return election.names(sorted(nearest[members, chosen].tolist())) if len(members) == len(group) else None


def _funded_twice(election: Election, sets: Sequence[Members]) -> dict[str, set[Members]]:
    funded = np.array([project.funded for project in election.about.projects])
    if not len(funded) or None in funded.tolist():
        return {}
    return {FUNDED_TWICE: {members for members in sets if funded[election.indices(members)].sum() > 1}}


def _changed(
    election: Election, sets: Sequence[Members], time_limit: float | None
) -> dict[str, set[Members]]:
    """By event, the sets that it befell. A rule that leaves any count undecided is left out."""
    deadline, undecided = Deadline(time_limit), set[str]()

    def count(counted: Election, rule: str) -> tuple[str, ...]:
        if rule in undecided:
            return ()
        allowed = deadline
        if rule in SEARCHING_RULES and time_limit is not None:
            # By the processor's time, so that a busy machine decides as many counts as an idle one.
            allowed = Deadline(min(time_limit * _SEARCH_SHARE, deadline.remaining), time.thread_time)
        if not (won := winners_within(counted, rule, allowed)):
            undecided.add(rule)
        return won

    effects = effects_by(election, sets, count) if sets else ()
    return {
        events[rule]: {effect.members for effect in effects if effect.outcomes[number].effect in counted}
        for events, counted in ((CHANGED, CHANGES), (SPLIT, ["split"]))
        for number, rule in enumerate(RULES)
        if rule not in undecided
    }
