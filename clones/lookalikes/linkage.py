"""Average linkage: join the two sets whose mean link is greatest, until one is left.

SciPy's takes longer to import than a whole search does, and cannot take many reshuffles at once.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from clones.election import Array

# Values are rounded to multiples of this. Their sums are then exact in any order, so a table stays symmetric
# as its sets are joined.
_UNIT = 2.0**-33


class Node(NamedTuple):
    """A set of a table's rows, given as the two subclusters that were joined to make it."""

    left: list[int]
    right: list[int]

    @property
    def members(self) -> list[int]:
        return self.left + self.right

    def link(self, table: Array) -> float:
        """The mean of `table` between the subclusters."""
        return float(table[np.ix_(self.left, self.right)].mean())


class _Joins(NamedTuple):
    """Some joins, with one entry for each in every array. A set is identified by its lowest row.

    In table number `table`, the set `joined` is merged into the set `kept`.
    """

    table: Array
    kept: Array
    joined: Array
    link: Array
    total: Array


def tree(table: Array) -> Iterator[tuple[Node, float]]:
    """Yield the sets that average linkage forms, the closest first, each with its total.

    A set's *total* is the sum of `table` over its pairs, divided by the square root of their number.
    """
    if len(table) < 2:
        return
    joins = _Joins(*map(np.concatenate, zip(*_rounds(table[None]), strict=True)))
    order = np.argsort(-joins.link, kind="stable")
    sets = {row: (row, [row]) for row in range(len(table))}
    steps = zip(*(column[order].tolist() for column in (joins.kept, joins.joined, joins.total)), strict=True)
    for age, (kept, joined, total) in enumerate(steps, len(table)):
        (_, older), (_, newer) = sorted((sets[kept], sets.pop(joined)))
        sets[kept] = age, older + newer
        yield Node(older, newer), total


def best_totals(tables: Array) -> Array:
    """For each table, the greatest total in its tree; 0 if it has no pair."""
    best = np.full(len(tables), -np.inf if tables.shape[1] > 1 else 0.0)
    for joins in _rounds(tables):
        np.maximum.at(best, joins.table, joins.total)
    return best


class Blocks:
    """Measures all the nodes of a tree at once, in O(k²) for k rows.

    In the order of the root's members, every node is a contiguous block, so prefix sums give its means.
    """

    def __init__(self, nodes: Sequence[Node]) -> None:
        self._order = np.array(nodes[-1].members)
        self._start = np.argsort(self._order)[[node.left[0] for node in nodes]]
        self._middle: Array = self._start + np.array([len(node.left) for node in nodes])
        self._stop: Array = self._middle + np.array([len(node.right) for node in nodes])
        self.num_pairs = (self._middle - self._start) * (self._stop - self._middle)
        """For each node, the number of pairs with one member in each subcluster."""

    def links(self, table: Array) -> Array:
        """`Node.link` for each node."""
        sums = np.pad(self._running(table).cumsum(axis=1), ((0, 0), (1, 0)))
        start, middle, stop = self._start, self._middle, self._stop
        between: Array = sums[middle, stop] - sums[middle, middle] - sums[start, stop] + sums[start, middle]
        return np.divide(between, self.num_pairs)

    def nearest_outsiders(self, table: Array) -> Array:
        """For each node, the greatest link of any outsider to either subcluster; -inf for the root."""
        sums, places = self._running(table), np.arange(len(table))
        left, right = (
            (sums[stop] - sums[start]) / (stop - start)[:, None]
            for start, stop in ((self._start, self._middle), (self._middle, self._stop))
        )
        is_outside = (places < self._start[:, None]) | (places >= self._stop[:, None])
        nearest: Array = np.maximum(left, right).max(axis=1, where=is_outside, initial=-np.inf)
        return nearest

    def _running(self, table: Array) -> Array:
        sums = np.zeros((len(table) + 1, len(table)))
        np.cumsum(table[self._order].take(self._order, axis=1), axis=0, dtype=float, out=sums[1:])
        return sums


def _rounds(tables: Array) -> Iterator[_Joins]:
    """Cluster several tables at once, and yield the joins of each round. A few dozen rounds are usual.

    A round joins every two sets that are each other's nearest. That gives the same tree as one join at a
    time, because a joined set is never closer to a third than the closer of its parts was. For the same
    reason, only a set whose nearest was just joined needs to look for a new one.
    """
    count, k, _ = tables.shape
    each, at = np.arange(count), np.arange(k)
    sums = np.add(tables, tables.transpose(0, 2, 1), dtype=float)
    np.rint(sums / (2 * _UNIT), out=sums)
    # This tiny offset breaks ties in favour of the pairs 0 and 1, 2 and 3, and so on. If all tied rows chose
    # the same nearest row instead, each round would make only one join.
    sums -= at[:, None] ^ at
    sums[:, at, at] = -np.inf
    sizes, within, best = np.ones((count, k)), np.zeros((count, k)), np.zeros((count, k))
    nearest, is_stale = np.zeros((count, k), np.intp), np.full((count, k), k > 1)
    while is_stale.any():
        table, row = is_stale.nonzero()
        links = sums[table, row] / sizes[table]
        nearest[table, row] = to = links.argmax(axis=1)
        best[table, row] = links[np.arange(len(to)), to] / sizes[table, row]
        top = best.argmax(axis=1)
        nearest[each, nearest[each, top]] = top  # Whatever the ties and the rounding, one pair joins.
        table, a = np.nonzero((nearest[each[:, None], nearest] == at) & (at < nearest) & (best > -np.inf))
        b = nearest[table, a]
        within[table, a] += within[table, b] + sums[table, a, b]
        sizes[table, a] = size = sizes[table, a] + sizes[table, b]
        yield _Joins(table, a, b, best[table, a], within[table, a] * _UNIT / np.sqrt(size * (size - 1) / 2))
        sums[table, a] += sums[table, b]
        sums[table, :, a] += sums[table, :, b]
        sums[table, :, b] = best[table, b] = -np.inf
        has_joined = np.zeros((count, k), bool)
        has_joined[table, a] = has_joined[table, b] = True
        is_stale = has_joined[each[:, None], nearest] & (best > -np.inf)
