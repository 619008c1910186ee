"""Local search for kinds in which every subset of a clone is a clone, so that groups may overlap for now.

With one group fewer than the best partition, keep swapping the least useful group for the best one that
holds an uncovered candidate. Candidates gain weight while uncovered, which breaks out of dead ends.
"""

import random
from functools import cache

import numpy as np

from clones.election import Array
from clones.partition.search import Part
from clones.partition.table import NOBODY, CloneTable
from clones.structure.bitsets import bits, mask_of

_AGE = 1e-7  # Among equals, prefer what has waited longest.
_TABU = 1e12


def improve(part: Part, table: CloneTable, prices: Array, steps: int) -> None:
    rng = random.Random(0)
    weights = (1 + 20 * np.maximum(prices, 0)).tolist()
    times_covered = [1] * len(prices)
    uncovered: list[int] = []
    # What covering each candidate would gain, and what dropping a group that covers it would lose.
    gain, loss = np.zeros(len(prices) + 1), np.append(weights, 0)
    groups = np.full((table.members.shape[1], len(part.groups)), NOBODY)
    for slot, group in enumerate(part.groups):
        groups[: group.bit_count(), slot] = list(bits(group))
    rows = [-1] * len(part.groups)
    entered, left = np.zeros(len(part.groups)), np.zeros(len(table) + 1)

    @cache
    def holding(candidate: int) -> tuple[Array, Array]:
        own = np.flatnonzero((table.members == candidate).any(axis=1))[::-1]
        return own, np.ascontiguousarray(table.members[own].T, np.intp)

    def count(slot: int, change: int) -> None:
        for candidate in groups[:, slot].tolist():
            if candidate != NOBODY:
                if not times_covered[candidate]:
                    uncovered.remove(candidate)
                times = times_covered[candidate] = times_covered[candidate] + change
                if not times:
                    uncovered.append(candidate)
                gain[candidate], loss[candidate] = (
                    weights[candidate] * (times == 0),
                    weights[candidate] * (times == 1),
                )

    def drop_least_useful(spared: int = -1) -> int:
        losses = loss.take(groups).sum(axis=0) + entered
        if spared >= 0:
            losses[spared] = _TABU
        slot = int(losses.argmin())
        count(slot, -1)
        return slot

    slot = -1
    for step in range(1, steps):
        part.search.check()
        while not uncovered:
            part.offer(_without_overlaps(groups))
            if part.proved:
                return
            slot = drop_least_useful()
            groups, entered = np.delete(groups, slot, axis=1), np.delete(entered, slot)
            del rows[slot]
            slot = -1
        slot = drop_least_useful(slot)
        left[rows[slot]] = _TABU
        own, members = holding(rng.choice(uncovered))
        best = int((gain.take(members).sum(axis=0) - left.take(own)).argmax())
        left[rows[slot]] = entered[slot] = step * _AGE
        groups[:, slot], rows[slot] = members[:, best], own[best]
        count(slot, 1)
        for candidate in uncovered:
            weights[candidate] += 1
            gain[candidate] = weights[candidate]


def _without_overlaps(groups: Array) -> list[int]:
    masks, taken = [], 0
    for members in groups.T.tolist():
        if mask := mask_of(c for c in members if c != NOBODY) & ~taken:
            masks.append(mask)
            taken |= mask
    return masks
