"""How alike each pair of candidates is: the correlation of their scores, less its mean in the reshuffles."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from clones.election import Array
from clones.lookalikes import sparse
from clones.lookalikes.baseline import Baseline
from clones.lookalikes.linkage import Node, tree
from clones.lookalikes.luck import ONE_IN, Luck
from clones.structure.spans import consensus_order

MOST_COMPARED = 400
"""Of more candidates, only so many of the most popular are compared, and any that are often side by side."""

_MOST_CELLS = 4_000_000  # Of reshuffles times pairs, unless that leaves fewer than 39 reshuffles.
_MOST_SPREAD = 0.6  # Or a candidate who hardly ever moves would be everyone's nearest.
_ROUNDING = 0.01  # More than single precision moves an eigenvalue.
_TILTS = np.linspace(-12, 12, 481)


@dataclass(frozen=True, eq=False)
class Likeness:
    """Its tables have a row and a column for each of `candidates`."""

    candidates: Array
    places: Array
    """`[row, sampled voter]`: where the candidate's tier starts."""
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
    """Of a pair's likeness in the reshuffles."""
    luck: Luck
    """Of the first eigenvalue of `excess`. No set's `total` is above that eigenvalue."""

    @cached_property
    def _rows(self) -> dict[int, int]:
        return {candidate: row for row, candidate in enumerate(self.candidates.tolist())}

    def rows(self, candidates: Sequence[int]) -> list[int] | None:
        """None if any of them was not compared."""
        return [self._rows[c] for c in candidates] if all(c in self._rows for c in candidates) else None

    def mean(self, rows: Sequence[int]) -> float:
        """Over the pairs within a set."""
        return float(self.excess[np.ix_(rows, rows)].sum() / max(1, len(rows) * (len(rows) - 1)))

    def total(self, rows: Sequence[int]) -> float:
        """The sum over a set's pairs, over the root of their number, so that all sizes vary alike by luck."""
        return self.mean(rows) * float(np.sqrt(len(rows) * (len(rows) - 1) / 2))

    def halves(self, rows: Sequence[int]) -> Node:
        *_, (top, _) = tree(self.closeness[np.ix_(rows, rows)])
        return Node([rows[at] for at in top.left], [rows[at] for at in top.right])


def measure_likeness(baseline: Baseline, wanted: Sequence[int] = ()) -> Likeness:
    """`wanted` candidates are compared however unpopular. O(d k² n) for d reshuffles of n voters."""
    candidates = _compared(baseline, wanted)
    k = len(candidates)
    count = min(len(baseline.fillings), max(2 * ONE_IN, _MOST_CELLS // max(1, k * k) // ONE_IN * ONE_IN))
    tables, ceilings = _correlations(baseline, count, candidates)
    correlation = tables[0].copy()
    # Each is set against the mean of the others, so that the real ballots are one among equals.
    tables -= tables.mean(axis=0)
    variance = np.einsum("tij,tij->ij", tables[1:], tables[1:]) / (count - 1) - (tables[0] / (count - 1)) ** 2
    tables *= (scale := count / (count - 1))
    # Taking correlations away raises no eigenvalue. Clearing the diagonal adds at most minus its least entry.
    ceilings = scale * ceilings - tables[:, range(k), range(k)].min(axis=1, initial=0) + _ROUNDING
    tables[:, range(k), range(k)] = 0
    _, first, last = next(baseline.shapes.tables(baseline.fillings[:1], candidates))
    spread = _spread(baseline.scores(first, last)[:, 0])
    return Likeness(
        candidates,
        first[:, 0],
        correlation,
        tables[0].astype(float),
        tables[0] - (spread[:, None] + spread) / 2,
        spread,
        np.sqrt(variance.clip(min=0)),
        Luck(tables[1:], _first_eigenvalues, ceilings[1:]),
    )


def _correlations(baseline: Baseline, count: int, candidates: Array) -> tuple[Array, Array]:
    """A table for each of the first `count` fillings, and a figure that none of its eigenvalues is above."""
    k = len(candidates)
    ceilings = np.full(count, np.inf)
    if sparse.is_sparse(baseline.shapes, k):
        fillings = baseline.fillings[:count]
        return sparse.correlations(baseline.shapes, fillings, candidates, baseline.scores), ceilings
    tables = np.empty((count, k, k), np.float32)
    for chunk, first, last in baseline.shapes.tables(baseline.fillings[:count], candidates):
        scores = baseline.scores(first, last).transpose(1, 0, 2)
        scores -= scores.mean(axis=2, keepdims=True)
        scores /= np.maximum(np.sqrt(np.vecdot(scores, scores)), 1e-3)[:, :, None]
        by_voter = scores.transpose(0, 2, 1)
        if baseline.shapes.num_voters < k:
            by_voter = by_voter.copy()  # NumPy's short cut for symmetric products is slow on few columns.
            ceilings[chunk] = _above_eigenvalues(by_voter @ scores)  # Smaller, with the same eigenvalues.
        np.matmul(scores, by_voter, out=tables[chunk])
    return tables, ceilings


def _first_eigenvalues(tables: Array) -> Array:
    first: Array = np.linalg.eigvalsh(tables).max(axis=1, initial=0)
    return first


def _above_eigenvalues(tables: Array) -> Array:
    """A little more than each table's greatest: the root of the sum of their 32nd powers."""
    power = np.linalg.matrix_power(tables.astype(float), 16)
    above: Array = np.einsum("tij,tij->t", power, power) ** (1 / 32)
    return above


def _compared(baseline: Baseline, wanted: Sequence[int]) -> Array:
    """By popularity. A candidate whom every sampled voter gives the same score correlates with nobody."""
    popular = consensus_order(baseline.election)
    _, first, last = next(baseline.shapes.tables(baseline.fillings[:1], popular))
    is_ranked = (first[:, 0] < baseline.shapes.lengths).any(axis=1)
    popular = popular[is_ranked & (np.ptp(baseline.scores(first, last)[:, 0], axis=1) > 0)]
    is_kept = (np.arange(len(popular)) < MOST_COMPARED) | np.isin(popular, wanted[: MOST_COMPARED // 4])
    compared: Array = popular[is_kept]
    return compared


def _spread(scores: Array) -> Array:
    """How far each row's variance is above the usual for its mean, as a share. On approvals that is 0.

    The usual is that of all the scores together, tilted exponentially until they have that mean.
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
