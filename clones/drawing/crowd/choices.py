"""What each ranking holds at a place: a candidate, a tie or its end."""

from collections.abc import Sequence

import numpy as np

from clones.drawing.scene import Homes
from clones.election import Array, Election
from clones.kinds import Kind, intruders


class Numbering:
    """Choices are numbered: the candidates, a tie inside each group, any other tie, and the ballot's end."""

    def __init__(self, election: Election, homes: Homes) -> None:
        self.election, self.homes = election, homes
        self.first_tie = election.num_candidates
        self.ended = self.first_tie + homes.count + 1
        outer_of_groups = [homes.outer[members[0]] for members in homes.members]
        none = [homes.count] * 2
        self.inner = np.array([*homes.inner, *range(homes.count), *none])
        """With `outer`, the groups of each choice, as in `Homes`."""
        self.outer = np.array([*homes.outer, *outer_of_groups, *none])

    def at(self, places: Array) -> Array:
        """Each ballot's choice at its own place, from 0. A tie for last counts as the ballot's end."""
        election, last_place = self.election, self.election.num_candidates - 1
        ballots = np.arange(election.num_ballots)
        chosen = election.order[ballots, np.minimum(places, last_place)].astype(np.int64)
        is_ended = places >= election.num_ranked
        if election.has_ties:
            first, last = election.first[ballots, chosen], election.last[ballots, chosen]
            is_ended |= (last == last_place) & (first > 0) & (first < last)
            tied = np.flatnonzero((first < last) & ~is_ended)
            is_in_tier = election.first[tied] == first[tied, None]
            home = self.homes.inner[chosen[tied]]
            is_mixed = (is_in_tier & (self.homes.inner != home[:, None])).any(axis=1)
            chosen[tied] = self.first_tie + np.where(is_mixed, self.homes.count, home)
        return np.where(is_ended, self.ended, chosen)

    def is_tie(self, choice: int) -> bool:
        return self.first_tie <= choice < self.ended


def accepting(election: Election, kind: Kind, members: Sequence[int]) -> Array:
    """For each ranking, whether it has the members as close together as the kind asks."""
    return intruders(election, members) <= kind.allowed_span(election, len(members)) - len(members)


def are_short(election: Election) -> bool:
    """Do ballots name so few of the candidates that being named at all is the main thing that they say?"""
    return bool(
        3 * (election.num_ranked @ election.counts.astype(float))
        <= election.num_candidates * election.num_voters
    )


def share_tied_first(election: Election) -> float:
    """The share of the voters who have no one first choice."""
    if not election.has_ties:
        return 0.0
    return float(election.counts @ ((election.first == 0).sum(axis=1) > 1)) / election.num_voters
