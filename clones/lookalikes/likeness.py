"""How alike each pair of candidates is: the correlation of their scores, less its mean in the reshuffles."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from clones.election import Array
from clones.lookalikes import sparse
from clones.lookalikes.baseline import Baseline
from clones.lookalikes.cohesion import FEWEST_VOTERS
from clones.lookalikes.linkage import Node, best_totals, tree
from clones.lookalikes.luck import ONE_IN, Luck
from clones.structure.bitsets import packed
from clones.structure.spans import consensus_order

MOST_COMPARED = 400
"""At most this many candidates are compared, the most popular first, plus some who are often side by side."""

# Fewer reshuffles are used if their tables would have more cells than this, but never fewer than 39.
_MOST_CELLS = 4_000_000
_MOST_BYTES_OF_ORDERS = 16_000_000
# `Likeness.spread` is capped, or a candidate whose place hardly varies would be closest to everyone.
_MOST_SPREAD = 0.6
_RARE = 0.1  # A candidate whom this share of the voters name is compared, however few those are.
_PRIOR_RATERS = 5  # Two or three voters always correlate well, so a pair with few raters is drawn towards 0.
_ROUNDING = 0.01  # This margin exceeds the error that single precision causes in an eigenvalue.
_TILTS = np.linspace(-12, 12, 481)


@dataclass(frozen=True, eq=False)
class Likeness:
    """How alike all pairs are. Each square table has a row and a column for each of `candidates`."""

    candidates: Array
    places: Array
    """`[row, sampled voter]`: where the candidate's tier starts; NaN if the voter does not know it."""
    correlation: Array
    excess: Array
    """The likeness itself, with 0 on the diagonal."""
    closeness: Array
    """The likeness, lowered for candidates whose places swing more than their popularity would have it.

    A slate drags its members to the middle places and leaves the extremes to the others, who then correlate
    with each other. With this correction the table orders pairs by how much their places differ.
    """
    spread: Array
    """For each row, how far its scores vary beyond the usual for its popularity, as a share."""
    deviation: Array
    """The standard deviation of each pair's likeness in the reshuffles."""
    luck: Luck
    """How large the first eigenvalue of `excess` gets by luck."""
    weighted: Array
    """`excess`, scaled so that pairs with few raters vary no more by luck than the others do."""
    luck_of_totals: Luck
    """How large the best `total` gets by luck, among the sets that average linkage joins."""
    _orders: dict[int, Array] = field(default_factory=dict)

    def settle(self) -> None:
        """Compute both thresholds of luck now, and free the reshuffles' tables, which can take 25 MB."""
        self.luck_of_totals.settle()
        self.luck.settle()

    @cached_property
    def _rows(self) -> dict[int, int]:
        return {candidate: row for row, candidate in enumerate(self.candidates.tolist())}

    def rows(self, candidates: Sequence[int]) -> list[int] | None:
        """Return the candidates' rows in the tables, or None if any of them was not compared."""
        return [self._rows[c] for c in candidates] if all(c in self._rows for c in candidates) else None

    @cached_property
    def known(self) -> Array:
        """For each row, the share of the voters who know it."""
        known: Array = np.isfinite(self.places).mean(axis=1)
        return known

    def orders(self, row: int) -> Array:
        """Compare one candidate with every other, on each ballot.

        The result holds three bit sets of voters for each other candidate: those who put this one above it,
        at least as high, and below it. A voter who does not know one of the two is in none of the three.
        """
        if (orders := self._orders.get(row)) is None:
            own, places = self.places[row], self.places
            orders = np.stack([packed(own < places), packed(own <= places), packed(own > places)])
            if len(self._orders) * orders.nbytes < _MOST_BYTES_OF_ORDERS:
                self._orders[row] = orders
        return orders

    def forget_orders(self) -> None:
        """Empty the cache of `orders`, which is too large to keep for every election in memory."""
        self._orders.clear()

    def mean(self, rows: Sequence[int]) -> float:
        """Return the mean likeness of the pairs within a set."""
        return float(self.excess[np.ix_(rows, rows)].sum() / max(1, len(rows) * (len(rows) - 1)))

    def total(self, rows: Sequence[int]) -> float:
        """Return the sum of a set's pairwise likenesses, divided by the square root of the number of pairs.

        With that divisor, sets of all sizes vary equally by luck, so one threshold serves them all.
        """
        pairs = max(1, len(rows) * (len(rows) - 1) // 2)
        return float(self.weighted[np.ix_(rows, rows)].sum() / 2 / np.sqrt(pairs))

    def subclusters(self, rows: Sequence[int]) -> Node:
        """The two parts that average linkage joins last. Most sets are pairs or trios, which need no tree."""
        if len(rows) <= 3:
            parts = [Node([row], [other for other in rows if other != row]) for row in rows]
            return max(parts, key=lambda part: self.closeness[part.right[0], part.right[-1]])
        *_, (top, _) = tree(self.closeness[np.ix_(rows, rows)])
        return Node([rows[at] for at in top.left], [rows[at] for at in top.right])


def measure_likeness(baseline: Baseline, wanted: Sequence[int] = ()) -> Likeness:
    """Measure the likeness of all pairs. The `wanted` candidates are compared however unpopular they are.

    It takes O(d k² n) for d reshuffles, k candidates and n voters.
    """
    candidates = _compared(baseline, wanted)
    k = len(candidates)
    count = min(len(baseline.profiles), max(2 * ONE_IN, _MOST_CELLS // max(1, k * k) // ONE_IN * ONE_IN))
    correlate = _correlations_of_raters if baseline.skips_blanks else _correlations
    tables, ceilings = correlate(baseline, count, candidates)
    correlation = tables[0].copy()
    # Each profile is compared with the mean of all the others, so the real ballots are treated exactly as a
    # reshuffle is.
    tables -= tables.mean(axis=0)
    variance = np.einsum("tij,tij->ij", tables[1:], tables[1:]) / (count - 1) - (tables[0] / (count - 1)) ** 2
    tables *= (scale := count / (count - 1))
    # The ceilings must remain upper bounds on the eigenvalues. Subtracting a mean of correlation matrices
    # raises no eigenvalue, and zeroing the diagonal raises one by at most minus the least diagonal entry.
    ceilings = scale * ceilings - tables[:, range(k), range(k)].min(axis=1, initial=0) + _ROUNDING
    tables[:, range(k), range(k)] = 0
    _, first, last = next(baseline.skeleton.tables(baseline.profiles[:1], candidates))
    places, excess = first[:, 0], tables[0].astype(float)
    luck = Luck(tables[1:], _first_eigenvalues, ceilings[1:])
    if baseline.skips_blanks:
        is_rated = places < baseline.skeleton.lengths
        places, spread, shared = np.where(is_rated, places, np.float32("nan")), np.zeros(k), _raters(is_rated)
        weights = (shared + _PRIOR_RATERS) / np.sqrt(np.maximum(shared, 1) * baseline.skeleton.num_voters)
        weighted, luck_of_totals = excess * weights, Luck(tables[1:] * weights, best_totals, ceilings[1:])
    else:
        spread = _spread(baseline.scores(first, last)[:, 0])
        weighted, luck_of_totals = (
            excess,
            luck.for_figure(best_totals),
        )  # No total is above the first eigenvalue.
    closeness, deviation = tables[0] - (spread[:, None] + spread) / 2, np.sqrt(variance.clip(min=0))
    return Likeness(
        candidates, places, correlation, excess, closeness, spread, deviation, luck, weighted, luck_of_totals
    )


def _correlations(baseline: Baseline, count: int, candidates: Array) -> tuple[Array, Array]:
    """Return the correlation matrix of each of the first `count` profiles, and a bound on its eigenvalues."""
    k = len(candidates)
    ceilings = np.full(count, np.inf)
    if sparse.is_sparse(baseline.skeleton, k):
        profiles = baseline.profiles[:count]
        return sparse.correlations(baseline.skeleton, profiles, candidates, baseline.scores), ceilings
    tables = np.empty((count, k, k), np.float32)
    for chunk, first, last in baseline.skeleton.tables(baseline.profiles[:count], candidates):
        scores = baseline.scores(first, last).transpose(1, 0, 2)
        scores -= scores.mean(axis=2, keepdims=True)
        scores /= np.maximum(np.sqrt(np.vecdot(scores, scores)), 1e-3)[:, :, None]
        by_voter = scores.transpose(0, 2, 1)
        if baseline.skeleton.num_voters < k:
            by_voter = by_voter.copy()  # NumPy's short cut for symmetric products is slow on few columns.
            # The voter-by-voter product is smaller, and has the same nonzero eigenvalues.
            ceilings[chunk] = _above_eigenvalues(by_voter @ scores)
        np.matmul(scores, by_voter, out=tables[chunk])
    return tables, ceilings


def _correlations_of_raters(baseline: Baseline, count: int, candidates: Array) -> tuple[Array, Array]:
    """As `_correlations`, but each pair is compared among the voters who rated both."""
    tables = np.empty((count, len(candidates), len(candidates)), np.float32)
    for chunk, first, last in baseline.skeleton.tables(baseline.profiles[:count], candidates):
        scores = baseline.scores(first, last).transpose(1, 0, 2)
        rated = np.isfinite(scores[0]).astype(np.float32)
        scores = np.nan_to_num(scores)
        squares = scores**2 @ rated.T
        tables[chunk] = scores @ scores.mT / np.maximum(np.sqrt(squares * squares.mT), 1e-6)
    shared = _raters(rated)
    return tables * shared / (shared + _PRIOR_RATERS), np.full(count, np.inf)


def _raters(is_rated: Array) -> Array:
    """For each pair of rows, the voters who rated both."""
    shared: Array = (ones := is_rated.astype(np.float32)) @ ones.T
    return shared


def _first_eigenvalues(tables: Array) -> Array:
    first: Array = np.linalg.eigvalsh(tables).max(axis=1, initial=0)
    return first


def _above_eigenvalues(tables: Array) -> Array:
    """Bound each table's greatest eigenvalue from above, by the 32-norm of all its eigenvalues."""
    power = np.linalg.matrix_power(tables.astype(float), 16)
    above: Array = np.einsum("tij,tij->t", power, power) ** (1 / 32)
    return above


def _compared(baseline: Baseline, wanted: Sequence[int]) -> Array:
    """Choose the candidates to compare, and list them by popularity.

    A candidate to whom every sampled voter gives the same score correlates with nobody, and is left out. So
    are those whom only a handful of voters name. They correlate perfectly with whoever else is on those few
    ballots, which in the reshuffles would raise the threshold of luck for everyone.
    """
    popular = consensus_order(baseline.election)
    _, first, last = next(baseline.skeleton.tables(baseline.profiles[:1], popular))
    rankers = (first[:, 0] < baseline.skeleton.lengths).sum(axis=1)
    varies = np.ptp(np.nan_to_num(baseline.scores(first, last)[:, 0]), axis=1) > 0
    popular = popular[varies & (rankers >= min(FEWEST_VOTERS, _RARE * baseline.skeleton.num_voters))]
    is_kept = (np.arange(len(popular)) < MOST_COMPARED) | np.isin(popular, wanted[: MOST_COMPARED // 4])
    compared: Array = popular[is_kept]
    return compared


def _spread(scores: Array) -> Array:
    """Return how far each candidate's variance of scores exceeds the usual for their mean, as a share.

    To find the usual variance, we pool all candidates' scores and reweight them exponentially until they have
    that mean. On approvals the mean fixes the variance, so the result is 0.
    """
    values, counts = np.unique(scores.astype(float), return_counts=True)
    if len(values) <= 2:
        return np.zeros(len(scores))
    exponents = _TILTS[:, None] * (values - scores.mean()) / scores.std()
    weights = counts * np.exp(exponents - exponents.max(axis=1, keepdims=True))
    weights /= weights.sum(axis=1, keepdims=True)
    means = weights @ values
    usual = np.interp(scores.mean(axis=1, dtype=float), means, weights @ values**2 - means**2)
    ratios = scores.var(axis=1) / np.maximum(usual, 1e-6)
    spread: Array = np.clip(ratios / ratios.mean() - 1, -_MOST_SPREAD, _MOST_SPREAD)
    return spread
