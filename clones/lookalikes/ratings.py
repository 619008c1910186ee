"""The baseline of ratings in which a blank means "I don't know it".

Who rated what is then no opinion, so a reshuffle keeps it: each voter's own grades are dealt out again among
the items that they rated. The deal favours giving an item the grades that it usually gets, so that it keeps
its mean and its variance. This is a Rasch model, given each voter's grades, and is drawn by random swaps.
"""

from functools import cached_property

import numpy as np

from clones.election import Array
from clones.lookalikes.rankings import RankingBaseline
from clones.lookalikes.sample import Skeleton

_USUAL_GRADES = 5
_CENTRING_ROUNDS = 4
_FITTING_ROUNDS, _ROUNDS_BETWEEN = 120, 10
_PACE = 0.15  # The share of an item's error that one round corrects. More would make the fit swing.
_PRIOR_RATERS = 10  # An item's own variance is trusted only once more voters than this rate it.
# On smaller arrays NumPy's overhead per call dominates, so several copies of a small election are reshuffled
# at once.
_CELLS_AT_ONCE = 12_000


def grades(skeleton: Skeleton) -> Array:
    """For each cell, its rating as far as the order shows it, with each voter's mean at 0.

    Each tier is one step below the one before. A voter who uses more than five has smaller steps.
    """
    steps = np.cumsum(skeleton.first == skeleton.places)
    steps -= steps[skeleton.starts][skeleton.voters]
    means = np.bincount(skeleton.voters, steps) / skeleton.lengths
    num_tiers = steps[skeleton.starts + skeleton.lengths - 1] + 1
    centred: Array = (means[skeleton.voters] - steps) / np.maximum(num_tiers, _USUAL_GRADES)[skeleton.voters]
    return centred


def reshuffles(skeleton: Skeleton, profile: Array, count: int, rng: np.random.Generator) -> Array:
    """`count` other profiles, in which each voter rates the same items with the same grades, as rows."""
    copies = max(1, min(count, _CELLS_AT_ONCE // len(profile)))
    chain = _Chain(skeleton, profile, copies, rng)
    chain.fit()
    profiles: list[Array] = []
    while len(profiles) < count:
        for _ in range(_ROUNDS_BETWEEN):
            chain.swap()
        profiles += list(chain.profile.astype(np.int16).reshape(copies, -1))
    return np.array(profiles[:count])


class _Chain:
    """A Markov chain that reshuffles several copies of one election at once.

    Each item has two fitted weights. The log odds that it gets the grade g are `linear` g + `square` g².
    """

    def __init__(self, skeleton: Skeleton, profile: Array, copies: int, rng: np.random.Generator) -> None:
        self._skeleton, self._rng = skeleton.repeated(copies), rng
        self._grades, self.profile = (
            np.tile(grades(skeleton), copies),
            np.tile(profile, copies).astype(np.intp),
        )
        self._raters = np.maximum(np.bincount(self.profile, minlength=skeleton.num_candidates), 1)
        self._linear, self._square = np.zeros((2, skeleton.num_candidates))
        self._copies = copies
        # `swap` pairs a voter's cells by reflecting a circle. The cells are placed on it in a random order,
        # or some pairs of them would never meet.
        self._circle = np.argsort(self._skeleton.voters + rng.random(len(self.profile)))

    def fit(self) -> None:
        """Correct the odds after each round until the items' means and variances are the real ones."""
        mean = self._by_item(self._grades)
        variance = self._by_item((self._grades - mean[self.profile]) ** 2)
        prior = _PRIOR_RATERS * self._copies
        usual = max(float(np.average(variance, weights=self._raters)), 1e-3)
        scale = (variance * self._raters + usual * prior) / (self._raters + prior) + usual / 4
        self._linear += mean / usual
        history = []
        for _ in range(_FITTING_ROUNDS):
            self.swap()
            offsets = self._grades - mean[self.profile]
            step = _PACE * (variance - self._by_item(offsets**2)) / (2 * scale**2)
            self._square += step
            self._linear -= _PACE * self._by_item(offsets) / scale + 2 * mean * step
            history.append(np.array([self._linear, self._square]))
        self._linear, self._square = np.mean(history[_FITTING_ROUNDS // 2 :], axis=0)

    def _by_item(self, values: Array) -> Array:
        means: Array = np.bincount(self.profile, values, len(self._raters)) / self._raters
        return means

    def swap(self) -> None:
        """Each voter's cells are paired, and a pair swaps its items with the chance that the odds give."""
        skeleton = self._skeleton
        mirror = self._rng.integers(skeleton.lengths)[skeleton.voters] - skeleton.places
        partners = mirror + (mirror < 0) * skeleton.lengths[skeleton.voters]
        seats = np.flatnonzero(skeleton.places < partners)
        one, other = self._circle[seats], self._circle[seats + (partners - skeleton.places)[seats]]
        given, taken, high, low = (
            self.profile[one],
            self.profile[other],
            self._grades[one],
            self._grades[other],
        )
        slope = (
            self._linear[taken]
            - self._linear[given]
            + (self._square[taken] - self._square[given]) * (high + low)
        )
        change = (taken - given) * (slope * (high - low) > self._rng.logistic(size=len(seats)))
        self.profile[one], self.profile[other] = given + change, taken - change


class RatingBaseline(RankingBaseline):
    _reshuffles = staticmethod(reshuffles)
    skips_blanks = True

    @cached_property
    def _grades(self) -> Array:
        return grades(self.skeleton).astype(np.float32)

    def scores(self, first: Array, last: Array) -> Array:
        """Return the grades less the item's mean and the voter's, with NaN for a blank.

        The table is indexed by `[candidate, profile, voter]`.
        """
        is_rated = first < self.skeleton.lengths
        left = self._grades.take(self.skeleton.starts + first, mode="clip") * is_rated
        counts = {axis: is_rated.sum(axis, np.float32, keepdims=True).clip(min=1) for axis in (2, 0)}
        for _ in range(_CENTRING_ROUNDS):
            for axis, count in counts.items():
                left -= is_rated * (left.sum(axis=axis, keepdims=True) / count)
        return np.where(is_rated, left, np.float32("nan"))

    def test_pair(self) -> tuple[float, float]:
        """Scale down the imagined pair's extra support, since only voters who rate both can show it."""
        lengths, m = self.skeleton.lengths, self.election.num_candidates
        rate_both = float(np.mean(lengths * (lengths - 1))) / (m * (m - 1))
        alike, ordinary = super().test_pair()
        return ordinary + (alike - ordinary) * rate_both, ordinary
