"""Putting rows in a line, so that the sum of weight times distance is small and nested sets stay whole."""

from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np

from clones.election import Array

_MOST_SWEEPS = 30  # A handful is usual. Each costs O(k³) for k rows at worst, and mostly O(k²).
# The number of starting orders that are improved, times the rows, is at most this. So a long line is improved
# only from its best start.
_MOST_ROWS_MOVED = 64
_LEAST_GAIN = 1e-9


def seriate(weights: Array, starts: Iterable[Array], sets: Sequence[frozenset[int]]) -> Array:
    """The best order reached by moving one row or set at a time. Each of `starts` has a key for each row."""
    weights = weights - np.diag(np.diag(weights))
    by_cost = partial(sorted, key=lambda order: round(cost(weights, order), 9))
    orders = by_cost(_sorted_whole(keys, sets) for keys in starts)[: max(1, _MOST_ROWS_MOVED // len(weights))]
    best: Array = by_cost(_improved(weights, order, sets) for order in orders)[0]
    return best


def cost(weights: Array, order: Array) -> float:
    places = np.argsort(order)
    return float((weights * np.abs(places[:, None] - places)).sum() / 2)


def _sorted_whole(keys: Array, sets: Sequence[frozenset[int]]) -> Array:
    """Sort the rows by their keys, while keeping each set together.

    Rows are compared by the mean key of their outermost set, then of the next set in, and last by their own.
    """
    paths: list[list[tuple[float, int]]] = [[] for _ in keys]
    for members in sorted([*sets, *(frozenset([row]) for row in range(len(keys)))], key=len, reverse=True):
        step = float(keys[list(members)].mean()), min(members)
        for row in members:
            paths[row].append(step)
    return np.array(sorted(range(len(keys)), key=paths.__getitem__))


def _improved(weights: Array, order: Array, sets: Sequence[frozenset[int]]) -> Array:
    """Move rows and sets while that lowers the cost.

    A sweep tries only moves to the right, so the line is reversed between sweeps.
    """
    holds = np.zeros((len(sets), len(order)), bool)
    for number, members in enumerate(sets):
        holds[number, list(members)] = True
    idle = 0
    for _ in range(_MOST_SWEEPS):
        line, idle = _Line(weights, order[::-1], holds), idle + 1
        for block in [*map(list, sets), *([row] for row in line.restless())]:
            if line.move(block):
                idle = 0
        order = line.order
        if idle == 2:
            break
    return order


class _Line:
    def __init__(self, weights: Array, order: Array, holds: Array) -> None:
        self._weights, self._holds, self.order = weights, holds, order.copy()
        places = np.argsort(order)
        self._pull = (weights * np.sign(places - places[:, None])).sum(axis=1)
        """For each row, its weights with those to its right less those to its left."""

    def restless(self) -> list[int]:
        """The rows that would gain by some move to the right, all found at once."""
        between = np.triu(self._weights[np.ix_(self.order, self.order)], 1)
        pull = self._pull[self.order]
        passing = np.triu(pull - pull[:, None] + 2 * between.cumsum(axis=1), 1)
        return list(self.order[passing.cumsum(axis=1).min(axis=1) < -_LEAST_GAIN])

    def move(self, block: list[int]) -> bool:
        """Turn the block round, or move it to the right, or both, if that lowers the cost."""
        order, size = self.order, len(block)
        start = int(order.argsort()[block].min())
        rows, after = order[start : start + size], order[start + size :]
        with_after = self._weights[rows[:, None], after]
        own_pull = with_after.sum(axis=1) - self._weights[rows[:, None], order[:start]].sum(axis=1)
        best, choice = -_LEAST_GAIN, None
        allowed = self._allowed_moves(block, start)
        for step in (1, -1)[:size]:
            offsets = np.arange(size)[::step]
            turning = -float((offsets - np.arange(size)) @ own_pull)
            between = with_after.sum(axis=0)
            # Passing a row moves the block one place to the right, and that row left by its length.
            block_pull = own_pull.sum() - 2 * between.cumsum() + between
            passing = (
                size * (self._pull[after] + between) - block_pull + (1 - size + 2 * offsets) @ with_after
            )
            changes = np.where(allowed, turning + np.concatenate(([0], passing.cumsum())), np.inf)
            if changes.min() < best:
                best, choice = changes.min(), (step, int(changes.argmin()))
        if choice is None:
            return False
        self._rearrange(start, np.concatenate((after[: choice[1]], rows[:: choice[0]])))
        return True

    def _allowed_moves(self, block: list[int], start: int) -> Array:
        """For each number of rows passed: would every set still be whole?"""
        after = self.order[start + len(block) :]
        if not len(self._holds):
            return np.ones(len(after) + 1, bool)
        is_around = self._holds[:, block].all(axis=1) & (self._holds.sum(axis=1) > len(block))
        others = self._holds[~is_around][:, after]
        splits = np.append((others[:, :-1] & others[:, 1:]).any(axis=0), False)[: len(after)]
        return np.append(True, self._holds[is_around][:, after].all(axis=0) & ~splits)

    def _rearrange(self, start: int, rows: Array) -> None:
        old = self.order[start : start + len(rows)].copy()
        signs = np.sign(np.arange(len(rows)) - np.arange(len(rows))[:, None])
        self._pull[old] -= (self._weights[old[:, None], old] * signs).sum(axis=1)
        self._pull[rows] += (self._weights[rows[:, None], rows] * signs).sum(axis=1)
        self.order[start : start + len(rows)] = rows
