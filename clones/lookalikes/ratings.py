"""The baseline of ratings in which a blank means "I don't know it".

Who rated what is then no opinion, so a reshuffle keeps it: each voter's own grades are dealt out again among
the items that they rated. The deal favours giving an item the grades that it usually gets, so that it keeps
its mean and its variance. This is a Rasch model, given each voter's grades, and is drawn by random swaps.
"""

from functools import cached_property

import numpy as np

from clones.election import Array
from clones.lookalikes.rankings import RankingBaseline
from clones.lookalikes.sample import Shapes

_USUAL_GRADES = 5
_CENTRING_ROUNDS = 4
_FITTING_ROUNDS, _ROUNDS_BETWEEN = 120, 10
_PACE = 0.15  # The share of an item's error that one round corrects. More would make the fit swing.
_PRIOR_RATERS = 10  # An item's own variance is trusted only once more voters than this rate it.
_CELLS_AT_ONCE = 12_000  # With fewer, NumPy's time goes on its calls, so small elections run side by side.


def grades(shapes: Shapes) -> Array:
    """For each cell, its rating as far as the order shows it, with each voter's mean at 0.

    Each tier is one step below the one before. A voter who uses more than five has smaller steps.
    """
    steps = np.cumsum(shapes.first == shapes.places)
    steps -= steps[shapes.starts][shapes.voters]
    means = np.bincount(shapes.voters, steps) / shapes.lengths
    num_tiers = steps[shapes.starts + shapes.lengths - 1] + 1
    centred: Array = (means[shapes.voters] - steps) / np.maximum(num_tiers, _USUAL_GRADES)[shapes.voters]
    return centred


def reshuffles(shapes: Shapes, filling: Array, count: int, rng: np.random.Generator) -> Array:
    """`count` other fillings, in which each voter rates the same items with the same grades, as rows."""
    copies = max(1, min(count, _CELLS_AT_ONCE // len(filling)))
    chain = _Chain(shapes, filling, copies, rng)
    chain.fit()
    fillings: list[Array] = []
    while len(fillings) < count:
        for _ in range(_ROUNDS_BETWEEN):
            chain.swap()
        fillings += list(chain.filling.astype(np.int16).reshape(copies, -1))
    return np.array(fillings[:count])


class _Chain:
    """Copies of one election. The log odds of an item having grade g are `linear` g + `square` g²."""

    def __init__(self, shapes: Shapes, filling: Array, copies: int, rng: np.random.Generator) -> None:
        self._shapes, self._rng = shapes.repeated(copies), rng
        self._grades, self.filling = np.tile(grades(shapes), copies), np.tile(filling, copies).astype(np.intp)
        self._raters = np.maximum(np.bincount(self.filling, minlength=shapes.num_candidates), 1)
        self._linear, self._square = np.zeros((2, shapes.num_candidates))
        self._copies = copies
        # Swaps pair the cells by reflection, so they sit in a random order, or some would never meet.
        self._circle = np.argsort(self._shapes.voters + rng.random(len(self.filling)))

    def fit(self) -> None:
        """Correct the odds after each round until the items' means and variances are the real ones."""
        mean = self._by_item(self._grades)
        variance = self._by_item((self._grades - mean[self.filling]) ** 2)
        prior = _PRIOR_RATERS * self._copies
        usual = max(float(np.average(variance, weights=self._raters)), 1e-3)
        scale = (variance * self._raters + usual * prior) / (self._raters + prior) + usual / 4
        self._linear += mean / usual
        history = []
        for _ in range(_FITTING_ROUNDS):
            self.swap()
            offsets = self._grades - mean[self.filling]
            step = _PACE * (variance - self._by_item(offsets**2)) / (2 * scale**2)
            self._square += step
            self._linear -= _PACE * self._by_item(offsets) / scale + 2 * mean * step
            history.append(np.array([self._linear, self._square]))
        self._linear, self._square = np.mean(history[_FITTING_ROUNDS // 2 :], axis=0)

    def _by_item(self, values: Array) -> Array:
        means: Array = np.bincount(self.filling, values, len(self._raters)) / self._raters
        return means

    def swap(self) -> None:
        """Each voter's cells are paired, and a pair swaps its items with the chance that the odds give."""
        shapes = self._shapes
        mirror = self._rng.integers(shapes.lengths)[shapes.voters] - shapes.places
        partners = mirror + (mirror < 0) * shapes.lengths[shapes.voters]
        seats = np.flatnonzero(shapes.places < partners)
        one, other = self._circle[seats], self._circle[seats + (partners - shapes.places)[seats]]
        given, taken, high, low = (
            self.filling[one],
            self.filling[other],
            self._grades[one],
            self._grades[other],
        )
        slope = (
            self._linear[taken]
            - self._linear[given]
            + (self._square[taken] - self._square[given]) * (high + low)
        )
        change = (taken - given) * (slope * (high - low) > self._rng.logistic(size=len(seats)))
        self.filling[one], self.filling[other] = given + change, taken - change


class RatingBaseline(RankingBaseline):
    _reshuffles = staticmethod(reshuffles)
    skips_blanks = True

    @cached_property
    def _grades(self) -> Array:
        return grades(self.shapes).astype(np.float32)

    def scores(self, first: Array, last: Array) -> Array:
        """Grades less the item's mean and the voter's, by `[candidate, filling, voter]`; NaN for a blank."""
        is_rated = first < self.shapes.lengths
        left = self._grades.take(self.shapes.starts + first, mode="clip") * is_rated
        counts = {axis: is_rated.sum(axis, np.float32, keepdims=True).clip(min=1) for axis in (2, 0)}
        for _ in range(_CENTRING_ROUNDS):
            for axis, count in counts.items():
                left -= is_rated * (left.sum(axis=axis, keepdims=True) / count)
        return np.where(is_rated, left, np.float32("nan"))

    def test_pair(self) -> tuple[float, float]:
        """Only the voters who rate both members can show anything."""
        lengths, m = self.shapes.lengths, self.election.num_candidates
        rate_both = float(np.mean(lengths * (lengths - 1))) / (m * (m - 1))
        alike, ordinary = super().test_pair()
        return ordinary + (alike - ordinary) * rate_both, ordinary
