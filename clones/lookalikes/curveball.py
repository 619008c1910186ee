"""Reshuffles of approval ballots: every ballot keeps its length, and every candidate its total.

Voters are paired, and the two share out anew the approvals that only one of them has. This is the curveball
method of Strona and others (2014). A step is as likely as the step back, and any filling can be reached, so
in the long run all are equally likely. A round costs O(c log c), for c approvals.
"""

import numpy as np

from clones.election import Array
from clones.lookalikes.sample import Shapes

_ROUNDS_TO_FORGET = 30
_ROUNDS_BETWEEN = 4
_CELLS_AT_ONCE = 12_000  # With fewer, NumPy's time goes on its calls, so small elections run side by side.
_CANDIDATE_BITS, _LUCK_BITS = 14, 24


def reshuffles(shapes: Shapes, filling: Array, count: int, rng: np.random.Generator) -> Array:
    """`count` other fillings with the lengths and totals of this one, as rows."""
    copies = max(1, min(count, _CELLS_AT_ONCE // len(filling)))
    everyone, filled = shapes.repeated(copies), np.tile(filling, copies).astype(np.int64)
    fillings: list[Array] = []
    while len(fillings) < count:
        for turn in range(_ROUNDS_BETWEEN if fillings else _ROUNDS_TO_FORGET):
            # A long ballot changes little beside a short one, so every other round it meets its like.
            pairs = _pairs(shapes.lengths * (turn % 2), copies, rng)
            _share_out(filled, pairs[everyone.voters], rng)
        fillings += list(filled.astype(np.int16).reshape(copies, len(filling)))
    return np.array(fillings[:count])


def _pairs(likeness: Array, copies: int, rng: np.random.Generator) -> Array:
    """A number for each voter of each copy, which one other voter of that copy may share."""
    n = len(likeness)
    luck = rng.integers(1 << _LUCK_BITS, size=(copies, n))
    order = (
        np.sort((likeness << _LUCK_BITS | luck) << n.bit_length() | np.arange(n)) & (1 << n.bit_length()) - 1
    )
    seats = np.empty((copies, n), np.int64)
    np.put_along_axis(seats, order, np.arange(n) + rng.integers(2, size=(copies, 1)) * (n > 2), axis=1)
    numbers: Array = (seats // 2 + n * np.arange(copies)[:, None]).ravel()
    return numbers


def _share_out(filling: Array, pair_of_cell: Array, rng: np.random.Generator) -> None:
    """Sorting whole numbers is far quicker than ordering them, so each key carries its own load."""
    cell_bits = len(filling).bit_length()
    by_candidate = (pair_of_cell << _CANDIDATE_BITS | filling) << cell_bits | np.arange(len(filling))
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
    filling[unshared & (1 << cell_bits) - 1] = shuffled & candidates
