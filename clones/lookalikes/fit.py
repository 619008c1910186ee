"""How many voters are single-peaked along the axis, beside how many would be by popularity alone."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from clones.blas import one_blas_thread
from clones.election import Array, Election
from clones.election.arrays import distinct_rows
from clones.lookalikes.axis import Axis
from clones.lookalikes.search import Lookalikes, baseline_of
from clones.lookalikes.seriation import seriate
from clones.lookalikes.single_peaked import (
    fits,
    known_places,
    single_peaked_voters,
    together_at_the_top,
    unit_starts,
)
from clones.results import DisplayableRecord

# Few reshuffles are used, since each needs a search for its best line and their counts differ little.
_RESHUFFLES = 3
_MOST_PERMUTED = 6  # Up to this many candidates have at most 360 orders, so all of those are tried.
_MOST_REORDERED = 60  # Among more, hardly any but the shortest ballots fit a line, and a search is slow.


@dataclass(frozen=True)
class LineFit(DisplayableRecord):
    """How many voters are single-peaked, as `line_fit` returns it. All figures but `width` are in voters.

    Attributes
    ----------
    voters : int
        Single-peaked along the axis.
    merged : int
        The same, with each outermost group as one candidate.
    width : int
        The size of the largest group, and 1 without any.
    best : int
        Single-peaked along a line that is sought to fit many voters. The axis is sought to show likeness
        instead.
    best_merged : int
        The same, with the groups merged.
    reshuffled : float
        What `best` is in a few reshuffles, on average.
    reshuffled_merged : float
        The same for `best_merged`, with the same groups merged.
    on_own_lines : bool
        False among many candidates, where no lines are sought and every count is along the axis.
    """

    voters: int
    merged: int
    width: int
    best: int
    best_merged: int
    reshuffled: float
    reshuffled_merged: float
    on_own_lines: bool


@one_blas_thread
def line_fit(election: Election, found: Lookalikes, axis: Axis) -> LineFit:
    """Count the single-peaked voters along the axis and the best line found, beside those of reshuffles.

    Parameters
    ----------
    election : Election
    found : Lookalikes
        From `find_lookalikes`.
    axis : Axis
        From `find_axis`, with the same seed.

    Returns
    -------
    LineFit

    Examples
    --------
    >>> from clones import find_axis, find_lookalikes, generate
    >>> e = generate.single_peaked(8, 300)
    >>> fit = line_fit(e, find_lookalikes(e), find_axis(e))
    >>> fit.voters, fit.width, fit.reshuffled < 200
    (300, 1, True)
    """
    groups = [family.members for family in found.outermost]
    if axis.seed:
        return _line_fit(election, axis, groups)
    return election.derived(f"line fit {axis.order} {groups}", lambda: _line_fit(election, axis, groups))


def _line_fit(election: Election, axis: Axis, groups: Sequence[Sequence[str]]) -> LineFit:
    baseline, columns = baseline_of(election, axis.seed), np.array(election.indices(axis.order))
    on_own_lines = len(columns) <= _MOST_REORDERED

    def counts(merged: Sequence[Sequence[str]]) -> tuple[int, int, float]:
        starts = unit_starts(election, columns.tolist(), merged)
        real, *reshuffled = (
            np.minimum.reduceat(known_places(election, places, baseline.skeleton.lengths), starts, axis=1)
            for _, first, _ in baseline.skeleton.tables(baseline.profiles[: 1 + _RESHUFFLES], columns)
            for places in first.transpose(1, 2, 0)
        )
        best = along_axis = single_peaked_voters(election, axis.order, merged)
        if on_own_lines:
            units = np.split(columns, starts[1:])
            sought = election.names(np.concatenate([units[at] for at in best_line(real)]))
            best = max(best, single_peaked_voters(election, sought, merged))
            reshuffled = [places[:, best_line(places)] for places in reshuffled]
        return along_axis, best, float(np.mean([fits(each).sum() for each in reshuffled]) * baseline.scale)

    plain = counts(())
    merged = counts(groups) if groups else plain
    width = max(map(len, groups), default=1)
    return LineFit(plain[0], merged[0], width, plain[1], merged[1], plain[2], merged[2], on_own_lines)


def best_line(places: Array) -> Array:
    """Search for an order of the columns that makes many voters single-peaked.

    `places` has a row for each voter. The result is never worse than the order that the columns have now.
    """
    given = np.arange(places.shape[1])
    if len(given) < 3:
        return given
    if len(given) <= _MOST_PERMUTED:
        rows, counts = distinct_rows(places.T, np.ones(len(places), np.int64))
        lines = np.array([line for line in permutations(given) if line[0] < line[-1]])
        best: Array = lines[(fits(places[rows].T[lines].transpose(0, 2, 1)) @ counts).argmax()]
        return best
    standing = places.mean(axis=0).argsort().argsort()
    popular_in_the_middle = standing * (-1.0) ** standing
    sought = seriate(together_at_the_top(places), [given, popular_in_the_middle], [])
    return max(given, sought, key=lambda line: fits(places[:, line]).sum())
