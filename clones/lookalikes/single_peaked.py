"""How many voters fit a line of the candidates."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

import numpy as np

from clones.election import Array, Election, row_chunks
from clones.errors import InputError
from clones.kinds import Perfect, check_arguments
from clones.words import listed


def single_peaked_voters(election: Election, order: Iterable[str], groups: Iterable[Any] = ()) -> int:
    """The voters who like the candidates less and less on either side of their favourite along `order`.

    A ballot with ties or gaps fits if it can be completed so, and an approval ballot if it is an interval.
    Each of `groups`, which must be unbroken in the order, counts as one candidate at its best member's place.
    Both make any election fit better, so compare the count with that of a reshuffle.

    >>> e = Election("ABCD", [(3, "BCAD"), (2, "BDCA"), (1, "AD")])
    >>> single_peaked_voters(e, "ABCD"), single_peaked_voters(e, "ABCD", groups=["CD"])
    (3, 5)
    """
    check_arguments(election, Perfect(2))
    columns = election.indices(order)
    if sorted(columns) != list(range(election.num_candidates)):
        raise InputError("The order must name every candidate once.")
    starts = unit_starts(election, columns, groups)
    return sum(
        int(
            election.counts[rows]
            @ fits(np.minimum.reduceat(election.first[rows][:, columns], starts, axis=1))
        )
        for rows in row_chunks(*election.first.shape)
    )


def fits(places: Array) -> Array:
    """For each row of places along a line: does it never get better again, once it has got worse?"""
    steps = np.diff(places, axis=-1)
    return np.asarray(~(np.logical_or.accumulate(steps > 0, axis=-1) & (steps < 0)).any(axis=-1))


def together_at_the_top(places: Array) -> Array:
    """Weights under which a line costs least if every ballot's first j candidates are an interval, for all j.

    Each such set of j shares out one unit for each of its members, among its pairs.
    """
    k = places.shape[1]
    weights = np.zeros((k, k))
    for place in np.unique(places)[:-1].tolist():
        above = places[(places == place).any(axis=1)] <= place
        size = above.sum(axis=1, keepdims=True)
        weights += (above * (size < k) / np.maximum(size - 1, 1)).T @ above
    return weights / len(places)


def unit_starts(election: Election, columns: Sequence[int], groups: Iterable[Any]) -> list[int]:
    """Where in the order each outermost group, or lone candidate, begins."""
    place = {candidate: at for at, candidate in enumerate(columns)}
    homes = list(range(len(columns)))
    sets = [tuple(getattr(group, "members", group)) for group in groups]
    spans = {names: sorted({place[c] for c in election.indices(names)}) for names in sets if names}
    merged: set[int] = set()
    for names, span in sorted(spans.items(), key=lambda item: -len(item[1])):
        if span[-1] - span[0] >= len(span):
            raise InputError(f"The group of {listed(names)} is broken up in this order.")
        if merged.isdisjoint(span):
            homes[span[0] : span[-1] + 1] = [span[0]] * len(span)
            merged.update(span)
        elif len({homes[at] for at in span}) > 1:
            raise InputError(f"The group of {listed(names)} partly overlaps another.")
    return [start for start, _ in groupby(homes)]
