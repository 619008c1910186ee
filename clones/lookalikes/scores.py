"""How far each set that voters rank side by side exceeds its mean, and how far luck alone goes.

The real filling and its reshuffles are scored alike, each against the mean of the others. If standing is all
there is, the real one's best score is among the top twentieth of theirs one time in twenty. That allows for
every set that was tried.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clones.election import Array
from clones.lookalikes.sample import Shapes

ONE_IN = 20
LARGEST_WINDOW = 4
DEVIATION = 0.5  # Of a score, by luck, at most.
_FILLING_BITS = np.uint64(8)  # The low bits of a key say which filling it is from.


class Scan(NamedTuple):
    bar: float
    """The score that only one reshuffle in twenty beats with any set at all."""
    sets: list[tuple[int, ...]]
    """The real ballots' sets of candidates that beat it, best first."""


def luck_bar(best_of_reshuffles: Sequence[float] | Array) -> float:
    """What the real ballots beat one time in twenty, if they are one more reshuffle."""
    return float(np.sort(best_of_reshuffles)[-max(1, (len(best_of_reshuffles) + 1) // ONE_IN)])


def score(count: Array | float, mean: Array | float, num_voters: int) -> Array:
    """The excess on Anscombe's arcsine scale, on which rare and common sets vary equally by luck."""

    def angle(voters: Array | float) -> Array:
        angles: Array = np.arcsin(np.sqrt((voters + 3 / 8) / (num_voters + 3 / 4)))
        return angles

    scores: Array = np.sqrt(num_voters + 1 / 2) * (angle(count) - angle(mean))
    return scores


def scan(shapes: Shapes, fillings: Array) -> Scan:
    """Score every window of 2 to 4 candidates. The first of the `fillings` is the real one."""
    # A set is known by the sum of its members' keys.
    keys = np.random.PCG64(0).random_raw(shapes.num_candidates) << _FILLING_BITS
    sums = np.zeros((len(fillings), fillings.shape[1] + 1), np.uint64)
    np.cumsum(keys[fillings], axis=1, out=sums[:, 1:])
    best, real = np.zeros(len(fillings)), []
    for size in range(2, min(LARGEST_WINDOW, shapes.num_candidates - 1) + 1):
        start, stop, is_rest = _windows(shapes, size)
        found = sums[:, stop] - sums[:, start]
        found[:, is_rest] = keys.sum() - found[:, is_rest]
        key, filling, scores = _scored(found, shapes.num_voters)
        np.maximum.at(best, filling, scores)
        distinct, window = np.unique(found[0], return_index=True)
        window = window[np.searchsorted(distinct, key[filling == 0])]
        real.append((scores[filling == 0], start[window], stop[window], is_rest[window]))
    bar = luck_bar(best[1:])
    everyone, beating = np.arange(shapes.num_candidates), []
    for scores, *windows in real:
        for own, start, stop, is_rest in zip(
            *(each[scores > bar] for each in (scores, *windows)), strict=True
        ):
            members = (
                np.setdiff1d(everyone, fillings[0, start:stop])
                if is_rest
                else np.sort(fillings[0, start:stop])
            )
            beating.append((-own, tuple(members.tolist())))
    return Scan(bar, [members for _, members in sorted(beating)])


def _windows(shapes: Shapes, size: int) -> tuple[Array, Array, Array]:
    """The runs of cells that split no tier. One that takes in the unranked is given as "all but this run"."""
    ends = np.append(shapes.last == shapes.places, np.zeros(size, bool))
    fits = shapes.places + size <= shapes.lengths[shapes.voters]
    inner = np.flatnonzero(fits & (shapes.first == shapes.places) & ends[size - 1 : -1])
    above = shapes.num_candidates - size
    short = shapes.starts[(above <= shapes.lengths) & (shapes.lengths < shapes.num_candidates)]
    short = short[ends[short + above - 1]]
    start, stop = np.concatenate((inner, short)), np.concatenate((inner + size, short + above))
    return start, stop, np.arange(len(start)) >= len(inner)


def _scored(found: Array, num_voters: int) -> tuple[Array, Array, Array]:
    """The key, filling and score of each set that a filling has twice. `found` is `[filling, window]`."""
    tagged = (found + np.arange(len(found), dtype=np.uint64)[:, None]).ravel()
    tagged.sort()
    runs, whole_sets = _run_edges(tagged), _run_edges(tagged >> _FILLING_BITS)
    repeated = np.flatnonzero(np.diff(runs) > 1)
    starts, counts = runs[repeated], runs[repeated + 1] - runs[repeated]
    home = np.searchsorted(whole_sets, starts, side="right")
    others = (whole_sets[home] - whole_sets[home - 1] - counts) / (len(found) - 1)
    key = tagged[starts] >> _FILLING_BITS << _FILLING_BITS
    return key, (tagged[starts] - key).astype(np.intp), score(counts, others, num_voters)


def _run_edges(values: Array) -> Array:
    return np.flatnonzero(np.concatenate(([True], values[1:] != values[:-1], [True])))
