"""Telling ratings from rankings and from points shared out. Only among ratings does a blank mean unknown."""

import numpy as np

from clones.election import Array
from clones.formats.tables.columns.rankings import LOOKS_RANKED, ranking_fit

_KEEP_THE_RULE = 0.75  # Share of the ballots. Some voters miscount their points, or do not spend them all.


def are_grades(places: Array) -> bool:
    """Are the words of a scale grades, such as "good", and not other names for the ranks?

    Each row has one ballot's words as their places on the scale, from 1. NaN is a blank.
    """
    return ranking_fit(places, strict=True) < LOOKS_RANKED


def are_ratings(scores: Array) -> bool:
    """Did the voters score each candidate freely, and not share out points? NaN is a blank.

    >>> are_ratings(np.array([[5, 5, 2], [1, 4, np.nan]])), are_ratings(np.array([[7, 3], [10, np.nan]]))
    (True, False)
    """
    if (scores < 0).any():
        return True
    points = np.where(scores > 0, scores, np.nan)
    points = -np.sort(-points[np.isfinite(points).any(axis=1)], axis=1)
    if len(np.unique(scores[np.isfinite(scores)])) < 2:
        return False  # A single number only marks whom a voter chose.
    return max(_spend_one_budget(points), _follow_one_list(points)) < _KEEP_THE_RULE


def _spend_one_budget(points: Array) -> float:
    """The share of the ballots whose points add up to the usual total, but for rounding."""
    totals = np.nansum(points, axis=1)
    return float(np.isclose(totals, np.median(totals), rtol=0.011).mean())


def _follow_one_list(points: Array) -> float:
    """The share of the ballots that give points by place, such as 12, 10, 8, though some may stop early.

    Each row has one ballot's points, highest first.
    """
    points = points[:, np.isfinite(points).any(axis=0)]
    as_usual = np.isnan(points) | (points == np.nanmedian(points, axis=0))
    has_ties = (np.diff(points, axis=1) == 0).any(axis=1)
    return float((as_usual.all(axis=1) & ~has_ties).mean())
