"""Whether merging the look-alike groups makes more voters single-peaked than merging other sets does."""

from collections.abc import Sequence

import numpy as np

from clones.election import Array, Election
from clones.lookalikes.baseline import Baseline
from clones.lookalikes.fit import best_line
from clones.lookalikes.single_peaked import fits
from clones.survey.columns import Row

MOST_CANDIDATES = 30  # Among more, hardly any but the shortest ballots fit a line.
_LEAST_UNITS = 3  # Everyone fits a line of two.


def peakedness(baseline: Baseline, groups: Sequence[Sequence[str]]) -> Row:
    """Shares of the sampled voters who fit the best line found. Every line is sought in the same way."""
    election, rng = baseline.election, np.random.default_rng(0)
    m, units = election.num_candidates, _units(election, groups)
    if not groups or m > MOST_CANDIDATES or len(units) < _LEAST_UNITS:
        return {}
    drawn = rng.permutation(m)
    others = [drawn[unit] for unit in units]
    tables = baseline.skeleton.tables(baseline.profiles[:2], np.arange(m))
    real, reshuffled = (places for _, first, _ in tables for places in first.transpose(1, 2, 0))
    real = real[rng.permutation(len(real))]
    shares = {"peaked_as_cast": _fitting(real)}
    for name, merged in (("merged", units), ("control", others)):
        places = _merged(real, merged)
        shares |= {
            f"peaked_{name}": _fitting(places),
            # Merging shortens ballots, and a short ballot fits any line more often.
            f"peaked_{name}_by_length": float(fits(rng.permuted(places, axis=1)).mean()),
            f"reshuffled_peaked_{name}": _fitting(_merged(reshuffled, merged)),
            f"first_half_peaked_{name}": _fitting(places[::2]),
            f"second_half_peaked_{name}": _fitting(places[1::2]),
        }
    return {column: round(share, 4) for column, share in shares.items()}


def _units(election: Election, groups: Sequence[Sequence[str]]) -> list[Array]:
    grouped = {name for group in groups for name in group}
    alone = [[name] for name in election.candidates if name not in grouped]
    return [np.array(election.indices(unit)) for unit in (*groups, *alone)]


def _merged(places: Array, units: Sequence[Array]) -> Array:
    return np.column_stack([places[:, unit].min(axis=1) for unit in units])


def _fitting(places: Array) -> float:
    return float(fits(places[:, best_line(places)]).mean())
