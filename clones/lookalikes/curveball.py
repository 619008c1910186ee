"""Reshuffles of approval ballots: every ballot keeps its length, and every candidate its total.

Voters are paired, and the two share out anew the approvals that only one of them has. This is the curveball
method of Strona and others (2014). A step is as likely as the step back, and any profile can be reached, so
in the long run all are equally likely. A round costs O(c log c), for c approvals.

On large elections where ballots seldom overlap, most rounds are *swap rounds* instead, which pair single
approvals and cost O(c) besides clearing a table. They are quicker, and move more approvals.
"""

import numpy as np

from clones.election import Array
from clones.lookalikes.sample import Skeleton

_ROUNDS_TO_FORGET = 30
_ROUNDS_BETWEEN = 4
# On smaller arrays NumPy's overhead per call dominates, so several copies of a small election are reshuffled
# at once.
_CELLS_AT_ONCE = 12_000
_CANDIDATE_BITS, _LUCK_BITS = 14, 24
# Above this value of `_overlap`, so many swaps are blocked that curveball rounds are better.
_MOST_OVERLAP = 0.4
# Overlap blocks swaps, and so does a very popular candidate. With these numbers of swap rounds, successive
# reshuffles of real budgets were measured to be at least as independent as with four curveball rounds.
_FEWEST_SWAP_ROUNDS, _ROUNDS_PER_OVERLAP, _ROUNDS_PER_TOP_SHARE = 3, 21, 14
_RESHUFFLES_TO_FORGET = 8
_RESHUFFLES_PER_CURVEBALL = 10


def reshuffles(skeleton: Skeleton, profile: Array, count: int, rng: np.random.Generator) -> Array:
    """`count` other profiles with the lengths and totals of this one, as rows."""
    is_large = len(profile) > _CELLS_AT_ONCE // 2
    if is_large and (overlap := _overlap(skeleton, profile)) <= _MOST_OVERLAP:
        top_share = np.bincount(profile).max() / skeleton.num_voters
        rounds = max(_FEWEST_SWAP_ROUNDS, _ROUNDS_PER_OVERLAP * overlap, _ROUNDS_PER_TOP_SHARE * top_share)
        return _by_swaps(skeleton, profile, count, round(rounds), rng)
    return _by_curveball(skeleton, profile, count, rng)


def _overlap(skeleton: Skeleton, profile: Array) -> float:
    """Roughly the chance that one random approval's ballot already has another's candidate.

    It depends only on what reshuffles keep, so choosing a method by it cannot favour the real ballots.
    """
    shares = np.bincount(profile) / len(profile)
    return float(np.square(shares).sum() * np.square(skeleton.lengths, dtype=float).sum() / len(profile))


def _by_swaps(
    skeleton: Skeleton, profile: Array, count: int, rounds_between: int, rng: np.random.Generator
) -> Array:
    """A few curveball rounds are mixed in. They stir the longest ballots, and can reach any profile."""
    circle = rng.permutation(len(profile))
    seats = np.empty_like(circle)
    seats[circle] = np.arange(len(circle))
    rows, seated = skeleton.voters[circle] * skeleton.num_candidates, profile[circle].astype(np.intp)
    tally = np.empty(
        skeleton.num_voters * skeleton.num_candidates, np.min_scalar_type(skeleton.lengths.max() + 2)
    )
    profiles = np.empty((count, len(profile)), np.int16)
    for number in range(1 - _RESHUFFLES_TO_FORGET, count):
        if number <= 0 or number % _RESHUFFLES_PER_CURVEBALL == 0:
            _share_out(
                seated, _pairs(skeleton.lengths * (number % 4 != 2), 1, rng)[skeleton.voters[circle]], rng
            )
        for _ in range(rounds_between):
            _swap(seated, rows, tally, int(rng.integers(len(seated))))
        if number >= 0:
            profiles[number] = seated.take(seats, mode="wrap")
    return profiles


def _swap(seated: Array, rows: Array, tally: Array, mirror: int) -> None:
    """Play one swap round, in place.

    The approvals are arranged in a circle, and `seated` holds the candidate of each. Reflecting the circle at
    `mirror` pairs them up, and each pair swaps its candidates.

    A swap is blocked if one of its voters has or is offered either candidate twice, since a ballot could then
    approve someone twice. Swapping does not change which swaps are blocked, so the same mirror would undo the
    round, and all profiles stay equally likely.

    `tally` is scratch space for a flat `[voter, candidate]` table. `rows` says where the row of each
    approval's voter starts in it.
    """

    def mirrored(values: Array) -> Array:
        return np.concatenate((values[:mirror][::-1], values[mirror:][::-1]))

    offered = mirrored(seated)
    has, gets = rows + seated, rows + offered
    tally[:] = 0
    tally[has] = 1
    np.add.at(tally, gets, tally.dtype.type(1))
    is_free = (tally.take(has, mode="wrap") | tally.take(gets, mode="wrap")) == 1
    offered -= seated
    offered *= is_free & mirrored(is_free)
    seated += offered


def _by_curveball(skeleton: Skeleton, profile: Array, count: int, rng: np.random.Generator) -> Array:
    copies = max(1, min(count, _CELLS_AT_ONCE // len(profile)))
    everyone, filled = skeleton.repeated(copies), np.tile(profile, copies).astype(np.int64)
    profiles: list[Array] = []
    while len(profiles) < count:
        for turn in range(_ROUNDS_BETWEEN if profiles else _ROUNDS_TO_FORGET):
            # A long ballot changes little when paired with a short one, so every other round pairs ballots of
            # similar length.
            pairs = _pairs(skeleton.lengths * (turn % 2), copies, rng)
            _share_out(filled, pairs[everyone.voters], rng)
        profiles += list(filled.astype(np.int16).reshape(copies, len(profile)))
    return np.array(profiles[:count])


def _pairs(likeness: Array, copies: int, rng: np.random.Generator) -> Array:
    """Pair up the voters within each copy of the election, and return the number of each voter's pair.

    Voters with similar values of `likeness` are paired, and ties are broken at random. A voter may be left
    without a partner.
    """
    n = len(likeness)
    luck = rng.integers(1 << _LUCK_BITS, size=(copies, n))
    order = (
        np.sort((likeness << _LUCK_BITS | luck) << n.bit_length() | np.arange(n)) & (1 << n.bit_length()) - 1
    )
    seats = np.empty((copies, n), np.int64)
    np.put_along_axis(seats, order, np.arange(n) + rng.integers(2, size=(copies, 1)) * (n > 2), axis=1)
    numbers: Array = (seats // 2 + n * np.arange(copies)[:, None]).ravel()
    return numbers


def _share_out(profile: Array, pair_of_cell: Array, rng: np.random.Generator) -> None:
    """Play one curveball round, in place: each pair of voters redeals the approvals that only one has.

    Sorting integers is far quicker than `argsort`. So the pair, the candidate and the cell's index are packed
    into one integer, and unpacked after the sort.
    """
    cell_bits = len(profile).bit_length()
    by_candidate = (pair_of_cell << _CANDIDATE_BITS | profile) << cell_bits | np.arange(len(profile))
    by_candidate.sort()
    approvals = by_candidate >> cell_bits
    differs = np.concatenate(([True], approvals[1:] != approvals[:-1], [True]))
    unshared = by_candidate[differs[1:] & differs[:-1]]
    approvals = unshared >> cell_bits
    luck = rng.integers(1 << _LUCK_BITS, size=len(unshared))
    candidates = (1 << _CANDIDATE_BITS) - 1
    shuffled = (
        (approvals >> _CANDIDATE_BITS << _LUCK_BITS | luck) << _CANDIDATE_BITS
    ) | approvals & candidates
    shuffled.sort()
    profile[unshared & (1 << cell_bits) - 1] = shuffled & candidates
