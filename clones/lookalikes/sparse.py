"""Sums over pairs of candidates, taken from the pairs that share a ballot.

Where ballots name few of many candidates, that is far less work than a table of voters by candidates.
"""

from collections.abc import Callable, Iterator

import numpy as np

from clones.election import Array
from clones.lookalikes.sample import Skeleton

_LEAST_TABLE_CELLS = 50_000  # Smaller tables are quicker, since many profiles are done in one call.
_TABLE_CELLS_PER_PAIR = 3  # A pair on a ballot takes about as long as so many cells of a table.


def is_sparse(skeleton: Skeleton, num_compared: int) -> bool:
    """Are the pairs on ballots quicker to go through than a table of so many candidates?"""
    pairs_on_ballots, table_cells = int(skeleton.places.sum()), skeleton.num_voters * num_compared
    return skeleton.num_voters >= num_compared and table_cells >= max(
        _LEAST_TABLE_CELLS, _TABLE_CELLS_PER_PAIR * pairs_on_ballots
    )


def pair_sums(
    skeleton: Skeleton, profiles: Array, candidates: Array, values: Array | None = None
) -> Iterator[Array]:
    """For each profile, a symmetric table of how many ballots name both of two different `candidates`.

    With `values`, one for each cell, such a ballot adds the product of its two values instead of 1.
    """
    later = np.repeat(np.arange(len(skeleton.places)), skeleton.places)
    earlier = np.arange(len(later)) + (skeleton.starts[skeleton.voters] - _starts(skeleton.places))[later]
    weights = None if values is None else values[earlier] * values[later]
    size = len(candidates) + 1
    for rows in _rows(skeleton, profiles, candidates):
        keys = (rows * size).take(earlier, mode="wrap")
        keys += rows.take(later, mode="wrap")
        table = np.bincount(keys, weights, size * size).reshape(size, size)[:-1, :-1]
        yield table + table.T


def correlations(
    skeleton: Skeleton, profiles: Array, candidates: Array, scores_of: Callable[[Array, Array], Array]
) -> Array:
    """`[profile, candidate, candidate]`: the correlations of the scores that `scores_of` gives each tier.

    A score is the voter's *base*, which all whom they leave out get, plus a *lead*, which is 0 for those.
    """
    k, n = len(candidates), skeleton.num_voters
    bases, leads = _bases_and_leads(skeleton, scores_of)
    bases -= bases.mean()
    # Reshuffles keep each candidate's places, but not the ballots that they are on, so these sums vary.
    summed = leads, leads * leads, leads * bases[skeleton.voters]
    tables, base_squares = np.empty((len(profiles), k, k), np.float32), np.square(bases).sum()
    for table, rows, products in zip(
        tables,
        _rows(skeleton, profiles, candidates),
        pair_sums(skeleton, profiles, candidates, leads),
        strict=True,
    ):
        totals, squares, with_base = (np.bincount(rows, each, k + 1)[:k] for each in summed)
        scatter = products - np.outer(totals, totals / n) + with_base + (with_base + base_squares)[:, None]
        scatter[range(k), range(k)] += squares
        norms = np.sqrt(scatter.diagonal().clip(min=1e-6))
        table[:] = scatter / np.outer(norms, norms)
    return tables


def _bases_and_leads(skeleton: Skeleton, scores_of: Callable[[Array, Array], Array]) -> tuple[Array, Array]:
    """Return each voter's score for the unranked, and how far each cell's score is above that.

    `scores_of` expects tables with a column for each voter. Here they have a row for each place, and a last
    row for the unranked.
    """
    first, last = np.empty((2, skeleton.lengths.max() + 1, 1, skeleton.num_voters), np.int16)
    first[:], last[:] = skeleton.lengths, skeleton.num_candidates - 1
    cells = skeleton.places, 0, skeleton.voters
    first[cells], last[cells] = skeleton.first, skeleton.last
    scores = scores_of(first, last).astype(float)
    return scores[-1, 0], scores[cells] - scores[-1, 0, skeleton.voters]


def _rows(skeleton: Skeleton, profiles: Array, candidates: Array) -> Iterator[Array]:
    """For each profile, where each cell's candidate is among `candidates`. A spare row takes the others."""
    row_of = np.full(skeleton.num_candidates, len(candidates))
    row_of[candidates] = np.arange(len(candidates))
    return (row_of.take(profile, mode="wrap") for profile in profiles)


def _starts(lengths: Array) -> Array:
    starts: Array = np.cumsum(lengths) - lengths
    return starts
