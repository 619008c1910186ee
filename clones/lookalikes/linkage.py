"""Average linkage: join the two sets whose mean link is greatest, until one is left.

SciPy's takes longer to import than a whole search does, and cannot take all the reshuffles at once.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from clones.election import Array


class Node(NamedTuple):
    """A set, as the two halves that were joined. They are rows of a table."""

    left: list[int]
    right: list[int]

    @property
    def members(self) -> list[int]:
        return self.left + self.right

    def link(self, table: Array) -> float:
        """The mean of `table` between the halves."""
        return float(table[np.ix_(self.left, self.right)].mean())


def tree(table: Array) -> Iterator[tuple[Node, float]]:
    """The nodes, the root last. A *total* is the sum over the pairs, over the root of their number."""
    sets = {row: [row] for row in range(len(table))}
    for (kept,), (joined,), (total,) in _joins(table[None]):
        node = Node(*(sets.pop(row) for row in [row for row in sets if row in (kept, joined)]))
        sets[int(kept)] = node.members
        yield node, float(total)


def best_totals(tables: Array) -> Array:
    """For each table, the greatest total in its tree; 0 if it has no pair."""
    totals = [total for _, _, total in _joins(tables)]
    return np.max(totals, axis=0) if totals else np.zeros(len(tables))


def _joins(tables: Array) -> Iterator[tuple[Array, Array, Array]]:
    """Step by step, for all tables: the row that now stands for a set, the row joined to it, and the total.

    A mean is never above both its parts, so only rows that were nearest to one of the two need look again.
    """
    count, k, _ = tables.shape
    if k < 2:
        return
    links, each = tables.astype(float), np.arange(count)
    links[:, range(k), range(k)] = -np.inf
    sizes, sums = np.ones((count, k)), np.zeros((count, k))
    nearest, best = links.argmax(axis=2), links.max(axis=2)
    for _ in range(k - 1):
        a = best.argmax(axis=1)
        b = nearest[each, a]
        one, other = sizes[each, a], sizes[each, b]
        sizes[each, a] = size = one + other
        sums[each, a] += sums[each, b] + best[each, a] * one * other
        yield a, b, sums[each, a] / np.sqrt(size * (size - 1) / 2)
        mean = (links[each, a] * one[:, None] + links[each, b] * other[:, None]) / size[:, None]
        links[each, a] = links[each, :, a] = mean
        links[each, :, b] = best[each, b] = -np.inf
        stale = np.nonzero(((nearest == a[:, None]) | (nearest == b[:, None])) & (best > -np.inf))
        rows = links[stale]
        nearest[stale], best[stale] = rows.argmax(axis=1), rows.max(axis=1)
