"""Affinity: do voters who favour one member prefer the other members to outsiders, more than others do?

A group that sticks together pushes the other candidates next to each other, so those correlate too. Affinity
is not fooled by that, because it looks only at the order of three candidates, which no fourth can change.
With popularity alone it is about 0.
"""

from collections.abc import Set
from typing import NamedTuple

import numpy as np

from clones.election import Array
from clones.lookalikes.likeness import Likeness
from clones.lookalikes.linkage import Node

_MOST_OF_A_SUBCLUSTER = 8  # Only this many members of each subcluster are used, since more would add little.


class Affinity(NamedTuple):
    log_odds: float
    error: float
    preference: float
    """The log odds among the fans alone. It includes popularity: at 0 they like outsiders as well."""


def affinity(likeness: Likeness, node: Node, among: Set[int] | None = None) -> Affinity:
    """Measure the affinity between the two subclusters of `node`.

    Take a member x from one subcluster, a member y from the other, and an outsider o. A voter is a *fan* of x
    if they rank x at least as high as both y and o. The affinity is the log of the fans' odds of preferring y
    to o, divided by the other voters' odds, and averaged over all such triples.

    The outsiders are all the other candidates, or only those `among` a larger set.
    """
    rows = sorted(set(among or range(len(likeness.places))).difference(node.members))
    left, right = node.left[:_MOST_OF_A_SUBCLUSTER], node.right[:_MOST_OF_A_SUBCLUSTER]
    (there, variance, own), (back, other, theirs) = (
        _transfers(likeness, *pair, rows) for pair in ((left, right), (right, left))
    )
    weights = 1 / (variance + other)
    # The outsiders' figures come from the same voters, so their mean is hardly surer than one of them,
    # except as far as different voters know different outsiders.
    overlap = float(likeness.known[rows].mean())
    independent = 1 / (overlap + (1 - overlap) / len(rows))
    return Affinity(
        float(np.average(there + back, weights=weights) / 2),
        float((weights.mean() * independent) ** -0.5 / 2),
        float(np.average(own + theirs, weights=weights) / 2),
    )


def _transfers(
    likeness: Likeness, givers: list[int], takers: list[int], outsiders: list[int]
) -> tuple[Array, Array, Array]:
    """For each outsider, return the log odds ratio, its variance, and the log odds among the fans alone.

    x ranges over `givers` and y over `takers`. The bit sets of voters are indexed by `[x, y, o, word]`.
    """
    (_, x_over, x_under), (y_over, _, y_under) = (
        np.stack([likeness.orders(row) for row in subcluster], axis=1) for subcluster in (givers, takers)
    )

    def count(voters: Array) -> Array:
        counts: Array = np.bitwise_count(voters).sum(axis=-1, dtype=np.int32)[..., outsiders]
        return counts

    fans = count(y_over & x_over[:, takers, None]), count(y_under & x_over[:, None])
    if likeness.known.min() < 1:
        others = count(y_over & x_under[:, takers, None]), count(y_under & x_under[:, None])
    else:  # Where everyone knows every candidate, the others are all who are not fans.
        others = count(y_over) - fans[0], count(y_under) - fans[1]
    cells = [voters + 0.5 for voters in (*fans, *others)]
    log_odds = np.log(cells[0] * cells[3] / (cells[1] * cells[2]))
    weights = 1 / sum(1 / cell for cell in cells)
    # The pairs share members, so they are worth more than one independent estimate but less than one each. As
    # a compromise, the variance is divided by the square root of their number.
    variance = 1 / np.mean(weights, axis=(0, 1)) / np.sqrt(len(givers) * len(takers))
    of_fans = np.average(np.log(cells[0] / cells[1]), axis=(0, 1), weights=weights)
    return np.average(log_odds, axis=(0, 1), weights=weights), variance, of_fans
