"""What a participatory budget gave each group of projects, beside the group's share of the support."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from clones.election import Array, CandidateSet, Election, members_of_each
from clones.errors import InputError
from clones.results import DisplayableRecord, Records, set_name
from clones.words import counted


@dataclass(frozen=True)
class GroupFunding(DisplayableRecord):
    """One group's voters and money. Shares are from 0 to 1, and `None` is what the file does not say.

    Attributes
    ----------
    members : tuple of str
        The names of the projects.
    voters : int
        Those who chose at least one member. A voter can count for several groups.
    voter_share : float
        With each voter split equally over the projects that they chose, so that all shares add up to 1.
    funded : tuple of str or None
        The members that were funded.
    money : float or None
        What the funded members cost.
    money_share : float or None
        `money` as a share of what all funded projects cost.
    cost : float or None
        What all members cost, funded or not.
    cost_share : float or None
        `cost` as a share of what all projects cost.
    """

    members: tuple[str, ...]
    voters: int
    voter_share: float
    funded: tuple[str, ...] | None
    money: float | None
    money_share: float | None
    cost: float | None
    cost_share: float | None

    def __repr__(self) -> str:
        funded = "" if self.funded is None else f", {len(self.funded):,} funded"
        return f"<GroupFunding: {set_name(self.members)}: {counted(self.voters, 'voter')}{funded}>"


def group_funding(election: Election, groups: Iterable[CandidateSet]) -> Records[GroupFunding]:
    """Which of each group's projects were funded, and its shares of the money and of the support.

    What was funded is the file's word. Nothing is counted again.

    Parameters
    ----------
    election : Election
        A participatory budget, of approvals or of rankings.
    groups : iterable of sets
        Records or lists of projects' names. A set may have a single member.

    Returns
    -------
    tuple of GroupFunding
        One for each group, in the same order.

    Examples
    --------
    >>> from clones.generate import samples
    >>> e = samples()["neighbourhood-budget"].election
    >>> (meadow,) = group_funding(e, [["Meadow in the park"]])
    >>> meadow.voters, meadow.funded, meadow.money
    (153, ('Meadow in the park',), 9000)
    """
    projects = election.about.projects
    if not projects:
        raise InputError("This election is no participatory budget: it says nothing of costs or funding.")
    choices, shares = _choices(election), voter_shares(election)
    costs = [project.cost for project in projects]
    spent = [project.cost if project.funded else 0 for project in projects]
    is_decided = says_what_was_funded(election)

    def funding(group: Iterable[str]) -> GroupFunding:
        columns = list(dict.fromkeys(election.indices(group)))
        return GroupFunding(
            election.names(columns),
            int(election.counts @ choices[:, columns].any(axis=1)),
            float(shares[columns].sum()),
            election.names(c for c in columns if projects[c].funded) if is_decided else None,
            *(_part_and_share(spent, columns) if is_decided else (None, None)),
            *_part_and_share(costs, columns),
        )

    return Records(map(funding, members_of_each(election, groups)))


def says_what_was_funded(election: Election) -> bool:
    """A share of the money needs the fate of every project."""
    return all(project.funded is not None for project in election.about.projects)


def ranks_every_project(election: Election) -> Array:
    """For each ballot, whether it puts all projects in an order, so that being on it shows no support."""
    return np.asarray(election.chosen.all(axis=1) & (election.first > 0).any(axis=1))


def _choices(election: Election) -> Array:
    """Booleans `[ballot, project]`. A ballot that ranks every project chooses only its favourites."""
    choices: Array = election.chosen & ((election.first == 0) | ~ranks_every_project(election)[:, None])
    return choices


def voter_shares(election: Election) -> Array:
    """Each project's share of the support, when a voter who chose k projects gives 1/k to each."""
    choices = _choices(election)
    portions = (election.counts / choices.sum(axis=1).clip(1)).astype(float)
    totals: Array = np.einsum("b,bp->p", portions, choices)
    return totals / (totals.sum() or 1)


def _part_and_share(amounts: list[float | None], columns: list[int]) -> tuple[float | None, float | None]:
    """The sum over `columns`, and its share of the whole. Either is None if an amount in it is missing."""
    own = [amounts[c] for c in columns]
    if None in own:
        return None, None
    part, whole = sum(filter(None, own)), sum(filter(None, amounts))
    return part, part / whole if whole and None not in amounts else None
