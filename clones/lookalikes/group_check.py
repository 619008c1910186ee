"""The record that `check_group` returns, and that `find_lookalikes` gives for each group."""

from dataclasses import dataclass, fields

from clones.election import Election
from clones.lookalikes.baseline import Comparison
from clones.lookalikes.families import Assessment
from clones.lookalikes.rule import ALIKE, LEFT_OVER, POPULARITY

_FIELDS_OF_SUPPORT = [field.name for field in fields(Comparison)]


@dataclass(frozen=True, slots=True)
class GroupCheck(Comparison):
    """The verdict on a set of candidates, with its reason and its evidence."""

    depth: int = 0
    """How many other groups hold it."""
    reason: str = POPULARITY
    """One of "group", "part of a group", "neighbours", "left over", "popularity" and "too few voters"."""
    failed: str = ""
    """The name of the first test that it fails, or "" if it fails none."""
    within: tuple[str, ...] = ()
    """The members of the smallest other group that holds it, if there is one."""
    cohesion: float = 0.0
    """How far the voters keep it together, from 0 to 1."""
    expected_cohesion: float = 0.0
    """The same in the reshuffles."""
    cohesion_spread: tuple[float, float] = (0.0, 0.0)
    """The least and the most cohesion in a reshuffle, the most extreme twentieth aside."""
    voters: int = 0
    """Those who rank, or approve, at least two members."""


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
