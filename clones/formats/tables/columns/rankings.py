"""How well rows of numbers read as rankings, and which columns make them so."""

import numpy as np

from clones.election import Array

LOOKS_RANKED = 0.6
"""The `ranking_fit` from which numbers are taken for ranks."""
PLAINLY_RANKED = 0.9
"""The fit that scores do not reach by chance. It still allows for a spoilt ballot in ten."""

_COST_OF_A_TIE = 0.3  # A gap costs 1: voters tie far more often than they skip.
_WIDE, _EDGE = 40, 10  # In a wide table, what is not a candidate stands at the edges.
_LONGEST_RUN = 60  # Of columns. Each length is tried, so this bounds the time.
_SECOND_FIRSTS = 0.3  # When this share of rows has two first places, the next ranking has begun.
# A run of columns is a ranking if its mean `cost` is at most this, which is less than one tie a row.
_MOST_COST_OF_A_RUN = 0.2
_ROUNDING = 1e-6  # Costs are sums of floats.


def ranking_fit(values: Array, strict: bool = False) -> float:
    """From 0 to 1, how well the rows read as ranks from 1. NaN is unranked. `strict` allows no ties."""
    values = np.sort(values[np.isfinite(values).any(axis=1)], axis=1)
    if not values.size:
        return 0.0
    absent = np.isnan(values)
    size = (~absent).sum(axis=1)
    in_place = absent | (values == np.arange(1, values.shape[1] + 1))
    if strict:
        return float(in_place.all(axis=1).mean())
    steps = np.diff(values, axis=1, prepend=np.nan)
    halves = (values[:, 0] > 1) | (values % 1 == 0.5).any(axis=1)
    averaged = halves & (np.nansum(values, axis=1) == size * (size + 1) / 2) & (values[:, 0] >= 1)
    proper = (in_place | (steps == 0)).all(axis=1) | averaged
    # Ratings often have the form 1, 1, 2, 3 by chance, so it counts for less the more ties it has.
    dense = (values[:, 0] == 1) & (absent | (steps <= 1) & (steps % 1 == 0))[:, 1:].all(axis=1)
    return float(np.where(proper, 1, dense * (1 + (steps > 0).sum(axis=1)) / size).mean())


def zeros_among_ranks(values: Array) -> bool:
    """Are the rows plainly rankings of different lengths, with 0 for the unranked?"""
    zeros = (values == 0).sum(axis=1)
    return (
        zeros.min() < zeros.max()
        and ranking_fit(np.where(values == 0, np.nan, values), strict=True) > PLAINLY_RANKED
    )


def faults(values: Array) -> tuple[Array, Array]:
    """For each row, how many of its numbers are ties, and how many follow a gap that no tie explains."""
    values = np.sort(values, axis=1)
    steps = np.diff(values, axis=1, prepend=0)
    size = np.isfinite(values).sum(axis=1)
    averaged = np.nansum(values, axis=1) == size * (size + 1) / 2
    gaps = np.isfinite(values) & (steps != 0) & (steps != 1) & (values != np.arange(1, values.shape[1] + 1))
    return (steps == 0).sum(axis=1), np.where(averaged, 0, gaps.sum(axis=1))


def cost(values: Array) -> Array:
    """For each row, how far it is from a strict ranking."""
    ties, gaps = faults(values)
    return _COST_OF_A_TIE * ties + gaps


def ranked_together(values: Array) -> list[int]:
    """Return the columns that form a ranking, by dropping one at a time while that lowers the `cost`.

    Dropping a candidate's column leaves gaps in the ranks. Dropping any other column removes ties and gaps.
    """
    kept = list(range(values.shape[1]))
    total = cost(values).sum()
    while total and len(kept) > max(2, values.shape[1] - _WIDE):
        suspects = kept if len(kept) <= _WIDE else kept[:_EDGE] + kept[-_EDGE:]
        trials = np.repeat(values[None, :, kept], len(suspects), axis=0)
        trials[np.arange(len(suspects)), :, list(map(kept.index, suspects))] = np.nan
        totals = cost(trials.reshape(-1, len(kept))).reshape(len(suspects), -1).sum(axis=1).tolist()
        if min(totals) > total - _ROUNDING:
            break
        total = min(totals)
        kept.remove(suspects[totals.index(total)])
    return kept


def side_by_side(values: Array) -> list[list[int]]:
    """The runs of columns that are each a ranking with a first place of its own, if there are several."""
    runs: list[list[int]] = []
    start = 0
    while start < values.shape[1] - 1 and start - sum(map(len, runs)) <= len(runs) + 2:
        costs = {}
        firsts = np.cumsum(values[:, start:] == 1, axis=1)
        for stop in range(start + 2, min(start + _LONGEST_RUN, values.shape[1]) + 1):
            if (firsts[:, stop - start - 1] > 1).mean() > _SECOND_FIRSTS:
                break
            costs[stop] = cost(values[:, start:stop]).mean()
        stop = min(reversed(costs), key=costs.__getitem__, default=start)
        run = values[:, start:stop]
        if (
            costs
            and costs[stop] <= _MOST_COST_OF_A_RUN
            and (run == 1).any(axis=0).sum() > 1
            and (run == 2).sum() > 2
        ):
            runs.append(list(range(start, stop)))
            start = stop
        else:
            start += 1
    return runs if len(runs) > 1 else []


def unconnected(values: Array) -> list[list[int]]:
    """The runs of columns such that no row has numbers in two of them."""
    filled = np.isfinite(values)
    filled = filled[filled.any(axis=1)]
    first, last = filled.argmax(axis=1), values.shape[1] - 1 - filled[:, ::-1].argmax(axis=1)
    runs: list[list[int]] = [[]]
    for at in range(values.shape[1]):
        if (first == at).any() and (last < at).any() and not ((first < at) & (last >= at)).any():
            runs.append([])
        runs[-1].append(at)
    return runs
