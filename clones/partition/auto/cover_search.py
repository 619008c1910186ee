"""A depth-first search for an exact cover with few clones, pruned by prices.

Give each candidate a price such that no clone's members cost more than 1. A clone's *waste* is 1 less
that cost, and any partition has as many groups as all prices and all its waste add up to. So the prices
are a lower bound, and a partition of a given size can afford only so much waste.
"""

import math
from bisect import bisect_right

import numpy as np

from clones.election import Array
from clones.partition.search import Part
from clones.partition.table import CloneTable
from clones.structure.bitsets import bits, mask_of

TOLERANCE = 1e-6


def round_up(bound: float) -> int:
    return math.ceil(bound - TOLERANCE)


class CoverSearch:
    def __init__(self, part: Part, table: CloneTable, prices: Array) -> None:
        """`table` includes the part's single candidates, and `prices` is 0 outside the part."""
        self._part = part
        self._total = float(prices.sum())
        waste = np.round(1 - table.totals(prices), 9)
        rows = np.flatnonzero(waste <= len(part.groups) - 1 - self._total + TOLERANCE)
        rows = rows[np.lexsort((-table.support[rows], -table.sizes[rows], waste[rows]))]
        self._table = table.take(rows)
        self._waste = waste[rows].tolist()
        self._holders = self._table.holders(len(prices))
        self._failed: dict[int, int] = {}

    def close_gap(self, effort: int) -> None:
        """Try to meet the lower bound, and raise it each time that is shown impossible."""
        part = self._part
        if len(part.groups) == part.candidates.bit_count():
            self._cover(
                len(part.groups) - 1, effort=math.inf
            )  # With this much to spare, it is a greedy pass.
        while not part.proved and self._cover(part.lower, effort) is False:
            part.at_least(part.lower + 1)

    def _cover(self, most_groups: int, effort: float) -> bool | None:
        """Offer a partition into at most so many groups. False if there is none; None if effort ran out."""
        part, holders, waste, failed = self._part, self._holders, self._waste, self._failed
        cost_per_look = 1 + len(waste) // 600
        chosen: list[int] = []
        # A frame: the uncovered as a list and a mask, the rows that still fit, spare waste, rows to try.
        stack: list[tuple[list[int], int, int, float, int]] = []

        def enter(candidates: list[int], uncovered: int, rows: int, spare: float) -> None:
            rows &= (1 << bisect_right(waste, spare)) - 1
            fewest, options = math.inf, 0
            for candidate in candidates:
                own = holders[candidate] & rows
                if (count := own.bit_count()) < fewest:
                    fewest, options = count, own
                    if count < 2:
                        break
            stack.append((candidates, uncovered, rows, spare, options))

        enter(list(bits(part.candidates)), part.candidates, -1, most_groups - self._total + TOLERANCE)
        while stack:
            candidates, uncovered, rows, spare, options = stack.pop()
            del chosen[len(stack) :]
            if not options:
                failed[uncovered] = most_groups - len(chosen)
                continue
            if effort < 0:
                return None
            row = (options & -options).bit_length() - 1
            stack.append((candidates, uncovered, rows, spare, options ^ 1 << row))
            members = self._table.clone(row)
            chosen.append(mask_of(members))
            uncovered ^= chosen[-1]
            effort -= 10
            if not uncovered:
                part.offer(chosen)
                return True
            if failed.get(uncovered, 0) < most_groups - len(chosen):
                part.search.check()
                effort -= len(candidates) * cost_per_look
                for member in members:
                    rows &= ~holders[member]
                enter([c for c in candidates if uncovered >> c & 1], uncovered, rows, spare - waste[row])
        return False
