"""Sums over pairs of candidates, taken from the pairs that share a ballot.

Where ballots name few of many candidates, that is far less work than a table of voters by candidates.
"""

from collections.abc import Callable, Iterator

import numpy as np

from clones.election import Array
from clones.lookalikes.sample import Shapes

_LEAST_TABLE_CELLS = 50_000  # Smaller tables are quicker, since many fillings are done in one call.
_TABLE_CELLS_PER_PAIR = 3  # A pair on a ballot takes about as long as so many cells of a table.


def is_sparse(shapes: Shapes, num_compared: int) -> bool:
    """Are the pairs on ballots quicker to go through than a table of so many candidates?"""
    pairs_on_ballots, table_cells = int(shapes.places.sum()), shapes.num_voters * num_compared
    return shapes.num_voters >= num_compared and table_cells >= max(
        _LEAST_TABLE_CELLS, _TABLE_CELLS_PER_PAIR * pairs_on_ballots
    )


def pair_sums(
    shapes: Shapes, fillings: Array, candidates: Array, values: Array | None = None
) -> Iterator[Array]:
    """For each filling, a symmetric table of how many ballots name both of two different `candidates`.

    With `values`, one for each cell, such a ballot adds the product of its two values instead of 1.
    """
    later = np.repeat(np.arange(len(shapes.places)), shapes.places)
    earlier = np.arange(len(later)) + (shapes.starts[shapes.voters] - _starts(shapes.places))[later]
    weights = None if values is None else values[earlier] * values[later]
    size = len(candidates) + 1
    for rows in _rows(shapes, fillings, candidates):
        keys = (rows * size).take(earlier, mode="wrap")
        keys += rows.take(later, mode="wrap")
        table = np.bincount(keys, weights, size * size).reshape(size, size)[:-1, :-1]
        yield table + table.T


def correlations(
    shapes: Shapes, fillings: Array, candidates: Array, scores_of: Callable[[Array, Array], Array]
) -> Array:
    """`[filling, candidate, candidate]`: the correlations of the scores that `scores_of` gives each tier.

    A score is the voter's *base*, which all whom they leave out get, plus a *lead*, which is 0 for those.
    """
    k, n = len(candidates), shapes.num_voters
    bases, leads = _bases_and_leads(shapes, scores_of)
    bases -= bases.mean()
    # Reshuffles keep each candidate's places, but not the ballots that they are on, so these sums vary.
    summed = leads, leads * leads, leads * bases[shapes.voters]
    tables, base_squares = np.empty((len(fillings), k, k), np.float32), np.square(bases).sum()
    for table, rows, products in zip(
        tables,
        _rows(shapes, fillings, candidates),
        pair_sums(shapes, fillings, candidates, leads),
        strict=True,
    ):
        totals, squares, with_base = (np.bincount(rows, each, k + 1)[:k] for each in summed)
        scatter = products - np.outer(totals, totals / n) + with_base + (with_base + base_squares)[:, None]
        scatter[range(k), range(k)] += squares
        norms = np.sqrt(scatter.diagonal().clip(min=1e-6))
        table[:] = scatter / np.outer(norms, norms)
    return tables


def _bases_and_leads(shapes: Shapes, scores_of: Callable[[Array, Array], Array]) -> tuple[Array, Array]:
    """`scores_of` takes a column for each voter, so it gets a row for each place and for the unranked."""
    first, last = np.empty((2, shapes.lengths.max() + 1, 1, shapes.num_voters), np.int16)
    first[:], last[:] = shapes.lengths, shapes.num_candidates - 1
    cells = shapes.places, 0, shapes.voters
    first[cells], last[cells] = shapes.first, shapes.last
    scores = scores_of(first, last).astype(float)
    return scores[-1, 0], scores[cells] - scores[-1, 0, shapes.voters]


def _rows(shapes: Shapes, fillings: Array, candidates: Array) -> Iterator[Array]:
    """For each filling, where each cell's candidate is among `candidates`. A spare row takes the others."""
    row_of = np.full(shapes.num_candidates, len(candidates))
    row_of[candidates] = np.arange(len(candidates))
    return (row_of.take(filling, mode="wrap") for filling in fillings)


def _starts(lengths: Array) -> Array:
    starts: Array = np.cumsum(lengths) - lengths
    return starts
