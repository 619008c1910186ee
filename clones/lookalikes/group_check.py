"""The record that `check_group` returns, and that `find_lookalikes` gives for each group."""

from dataclasses import dataclass, fields

from clones.election import Election
from clones.lookalikes.baseline import Comparison
from clones.lookalikes.cohesion import FEWEST_VOTERS
from clones.lookalikes.families import Assessment
from clones.lookalikes.rule import ALIKE, LEFT_OVER, POPULARITY
from clones.results import set_name
from clones.words import percent

_FIELDS_OF_SUPPORT = [field.name for field in fields(Comparison)]


@dataclass(frozen=True, slots=True)
class GroupCheck(Comparison):
    """The verdict on a set of candidates, with its reason and its evidence.

    `check_group` returns one, and `find_lookalikes` has one for each group.

    Attributes
    ----------
    depth : int
        How many other groups hold it.
    reason : str
        One of "group", "part of a group", "neighbours", "left over", "popularity" and "too few voters".
    failed : str
        The name of the first test that it fails, or "" if it fails none.
    within : tuple of str
        The members of the smallest other group that holds it, if there is one.
    cohesion : float
        How far the voters keep it together, from 0 to 1.
    expected_cohesion : float
        The same in the reshuffles.
    cohesion_spread : tuple[float, float]
        The least and the most cohesion in a reshuffle, the most extreme twentieth aside.
    voters : int
        Those who rank, or approve, at least two members.
    members : tuple of str
        The names, in the election's order.
    support : int
        The voters who rank the members side by side, or approve them all.
    expected : float
        The mean support in the reshuffles.
    likeness : float
        How alike the members are beyond their popularity, from about 0 to 1.

    Examples
    --------
    >>> from clones import check_group, generate
    >>> check_group(generate.samples()["council"].election, ["Maple", "Oak"])
    <GroupCheck: Maple + Oak: left over, cohesion 29% against 19% in reshuffles>
    """

    depth: int = 0
    reason: str = POPULARITY
    failed: str = ""
    within: tuple[str, ...] = ()
    cohesion: float = 0.0
    expected_cohesion: float = 0.0
    cohesion_spread: tuple[float, float] = (0.0, 0.0)
    voters: int = 0

    def __repr__(self) -> str:
        evidence = (
            f", cohesion {percent(self.cohesion)} against {percent(self.expected_cohesion)} in reshuffles"
        )
        shown = evidence if self.voters >= FEWEST_VOTERS else ""
        return f"<GroupCheck: {set_name(self.members)}: {self.reason}{shown}>"


Family = GroupCheck
"""The released name of a look-alike group's record."""


def checked(election: Election, support: Comparison, assessed: Assessment | None) -> GroupCheck:
    """Combine a set's support and its assessment into one record. A single candidate has no assessment."""
    values = {name: getattr(support, name) for name in _FIELDS_OF_SUPPORT}
    if assessed:
        values.update(
            is_striking=assessed.reason in ALIKE,
            is_left_over=assessed.reason == LEFT_OVER,
            likeness=assessed.likeness,
            depth=len(assessed.within),
            reason=assessed.reason,
            failed=assessed.failed,
            within=election.names(assessed.within[0]) if assessed.within else (),
            cohesion=assessed.cohesion.real,
            expected_cohesion=assessed.cohesion.expected,
            cohesion_spread=assessed.cohesion.spread,
            voters=assessed.cohesion.voters,
        )
    return GroupCheck(**values)
