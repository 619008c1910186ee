"""Finding the small sets that voters rank side by side more often than luck allows.

The real ballots and each reshuffle are *profiles*. In every profile, each set gets a score for how far its
count exceeds its mean in the other profiles. The threshold is the score that only one reshuffle in twenty
beats with its best set. Taking each reshuffle's best allows for all the sets that were tried.
"""

from typing import NamedTuple

import numpy as np

from clones.election import Array
from clones.lookalikes.luck import luck_bar
from clones.lookalikes.sample import Skeleton

LARGEST_WINDOW = 4
DEVIATION = 0.5  # By luck alone, a score has at most this standard deviation.
_PROFILE_BITS = np.uint64(8)  # The low bits of a key say which profile it is from.


class Scan(NamedTuple):
    bar: float
    """The score that only one reshuffle in twenty beats with any set at all."""
    sets: list[tuple[int, ...]]
    """The real ballots' sets of candidates that beat it, best first."""


def score(count: Array | float, mean: Array | float, num_voters: int) -> Array:
    """The excess on Anscombe's arcsine scale, on which rare and common sets vary equally by luck."""

    def angle(voters: Array | float) -> Array:
        angles: Array = np.arcsin(np.sqrt((voters + 3 / 8) / (num_voters + 3 / 4)))
        return angles

    scores: Array = np.sqrt(num_voters + 1 / 2) * (angle(count) - angle(mean))
    return scores


def scan(skeleton: Skeleton, profiles: Array) -> Scan:
    """Score every window of 2 to 4 candidates. The first of the `profiles` is the real one."""
    # A set is known by the sum of its members' keys.
    keys = np.random.PCG64(0).random_raw(skeleton.num_candidates) << _PROFILE_BITS
    sums = np.zeros((len(profiles), profiles.shape[1] + 1), np.uint64)
    np.cumsum(keys.take(profiles, mode="wrap"), axis=1, out=sums[:, 1:])
    best, real = np.zeros(len(profiles)), []
    for size in range(2, min(LARGEST_WINDOW, skeleton.num_candidates - 1) + 1):
        start, stop, is_rest = _windows(skeleton, size)
        found = sums.take(stop, axis=1, mode="wrap")
        found -= sums.take(start, axis=1, mode="wrap")
        found[:, is_rest] = keys.sum() - found[:, is_rest]
        key, profile, scores = _scored(found, skeleton.num_voters)
        np.maximum.at(best, profile, scores)
        by_key = np.argsort(found[0])
        window = by_key[np.searchsorted(found[0], key[profile == 0], sorter=by_key)]
        real.append((scores[profile == 0], start[window], stop[window], is_rest[window]))
    bar = luck_bar(best[1:])
    everyone, beating = np.arange(skeleton.num_candidates), []
    for scores, *windows in real:
        for own, start, stop, is_rest in zip(
            *(each[scores > bar] for each in (scores, *windows)), strict=True
        ):
            members = (
                np.setdiff1d(everyone, profiles[0, start:stop])
                if is_rest
                else np.sort(profiles[0, start:stop])
            )
            beating.append((-own, tuple(members.tolist())))
    return Scan(bar, [members for _, members in sorted(beating)])


def _windows(skeleton: Skeleton, size: int) -> tuple[Array, Array, Array]:
    """Find all windows of `size` consecutive places that do not cut through a tie.

    The result holds each window's first cell, the cell after its last, and a flag. A window that includes the
    unranked has no cells for them. It is flagged, and given by the cells of everyone who is outside it.
    """
    ends = np.append(skeleton.last == skeleton.places, np.zeros(size, bool))
    fits = skeleton.places + size <= skeleton.lengths[skeleton.voters]
    inner = np.flatnonzero(fits & (skeleton.first == skeleton.places) & ends[size - 1 : -1])
    above = skeleton.num_candidates - size
    short = skeleton.starts[(above <= skeleton.lengths) & (skeleton.lengths < skeleton.num_candidates)]
    short = short[ends[short + above - 1]]
    start, stop = np.concatenate((inner, short)), np.concatenate((inner + size, short + above))
    return start, stop, np.arange(len(start)) >= len(inner)


def _scored(found: Array, num_voters: int) -> tuple[Array, Array, Array]:
    """Return the key, the profile and the score of each set that occurs at least twice in a profile.

    `found[profile, window]` is the key of the set in that window.
    """
    tagged = (found + np.arange(len(found), dtype=np.uint64)[:, None]).ravel()
    tagged.sort()
    is_repeat = np.concatenate(([False], tagged[1:] == tagged[:-1], [False]))
    starts, lasts = np.flatnonzero(is_repeat[1:] != is_repeat[:-1]).reshape(-1, 2).T
    counts, key = lasts - starts + 1, tagged[starts] >> _PROFILE_BITS << _PROFILE_BITS
    distinct, times = np.unique(key, return_counts=True)
    in_all = tagged.searchsorted(distinct + np.uint64(len(found))) - tagged.searchsorted(distinct)
    others = (in_all.repeat(times) - counts) / (len(found) - 1)
    return key, (tagged[starts] - key).astype(np.intp), score(counts, others, num_voters)
