"""Cohesion: how far voters keep a set of candidates together, from 0 to 1.

A voter *joins* two members by ranking one straight after the other, or by approving both. Cohesion is the
number of joins that the voters made, divided by the number that they could have made. Unlike the number of
voters who have a whole set side by side, it does not fall to nothing as the set grows.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clones.election import Array
from clones.lookalikes.luck import usual_range

FEWEST_VOTERS = 5
"""No finding rests on fewer voters than this."""


class Cohesion(NamedTuple):
    real: float
    expected: float
    """The cohesion of all the reshuffles, pooled."""
    spread: tuple[float, float]
    """The least and the most in a reshuffle, the most extreme twentieth aside."""
    voters: int
    """Those who rank, or approve, at least two members."""


def cohesion(real: Sequence[float], made: Array, possible: Array, voters: int) -> Cohesion:
    """`real` holds the joins made and possible in the ballots, and the two arrays those of each reshuffle."""
    low, high = usual_range(made / np.maximum(possible, 1))
    expected = float(made.sum() / max(1, possible.sum()))
    return Cohesion(float(real[0] / max(1, real[1])), expected, (float(low), float(high)), int(voters))


class Marks(NamedTuple):
    """The positions at which some candidates are ranked, with all the ballots laid end to end.

    A *mark* is one candidate's position on one ballot, and the last axis runs over the marks. Ballots start
    `2 * num_candidates` apart, so two marks are on the same ballot exactly when they are less than
    `num_candidates` apart. The work then grows only with the number of marks, which is small on short
    ballots.
    """

    first: Array
    last: Array | None
    """With `first`, the ends of each mark's tier. None where there are no ties."""

    @staticmethod
    def merged(each: Sequence["Marks"]) -> "Marks":
        first = np.concatenate([marks.first for marks in each], axis=-1)
        first.sort()
        lasts = [marks.last for marks in each if marks.last is not None]
        return Marks(first, np.sort(np.concatenate(lasts, axis=-1)) if lasts else None)

    def joined(self) -> Array:
        """For each mark but the last, say whether the next is on the same ballot with no outsider between."""
        return self.first[..., 1:] - (self.first if self.last is None else self.last)[..., :-1] <= 1

    def followed(self, by: int, within: int) -> Array:
        """For each mark, say whether the mark `by` steps later is less than `within` places away."""
        return self.first[..., by:] - self.first[..., :-by] < within
