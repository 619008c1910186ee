"""Dividing the voters by their first choice, each of those blocks by the second choice, and so on."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from clones.election import Array

NO_POOL = -1
"""The pool of a choice that has no colour of its own."""


class Choices(NamedTuple):
    """What each ballot holds in one column of the picture."""

    choice: Array
    """A number for the candidate, for a tie or for the end of the ballot."""
    is_strong: Array


class Block(NamedTuple):
    """Voters who are in one block of the column before, and whose next choice is one of `choices`."""

    column: int
    parent: int
    """Its number among the blocks of the column before, or in the first column the number of its part."""
    above: int
    """The voters who are drawn above it."""
    voters: int
    choices: tuple[int, ...]
    is_strong: bool
    is_others: bool
    """Does it hold what was too thin to draw even when pooled by colour?"""


@dataclass(frozen=True)
class Pooling:
    """Which choices get a block of their own. Sizes are numbers of voters."""

    pools: Array
    """For each choice, a number that it shares with the others of its colour, or `NO_POOL`."""
    never_pooled: int
    least_alone: float
    least_pooled: float


class Division:
    """The voters in blocks, one column at a time. It starts from `parts[ballot]`, drawn in that order."""

    def __init__(self, counts: Array, parts: Array) -> None:
        self.counts, self.block_of = counts, parts.astype(np.int64)
        self.part_sizes = np.bincount(parts, counts).astype(np.int64).tolist()
        self.columns: list[list[Block]] = []

    def divide(self, step: Choices, pooling: Pooling, place: Callable[[Block, Array], Any]) -> list[Block]:
        """Add a column. `place` sorts a block among its siblings, given the voters of each choice there."""
        sizes = [block.voters for block in self.columns[-1]] if self.columns else self.part_sizes
        shape = len(sizes), len(pooling.pools), 2
        cases = (self.block_of * shape[1] + step.choice) * 2 + step.is_strong
        tables = np.bincount(cases, self.counts, int(np.prod(shape))).astype(np.int64).reshape(shape)
        numbers, blocks, above = np.zeros(shape, np.int32), list[Block](), 0
        for parent, table in enumerate(tables):
            totals, found = table.sum(axis=1), list[tuple[Any, int, Block, Array, Array]]()
            for own, is_others in _pooled(table, totals, pooling):
                choices, strengths = np.array(own).T
                voters, is_strong = int(table[choices, strengths].sum()), bool(strengths[0]) and not is_others
                distinct = tuple(sorted(set(choices.tolist()), key=lambda choice: -totals[choice]))
                block = Block(len(self.columns), parent, 0, voters, distinct, is_strong, is_others)
                found.append((place(block, totals), len(found), block, choices, strengths))
            for _, _, block, choices, strengths in sorted(found):
                numbers[parent, choices, strengths] = len(blocks)
                blocks.append(block._replace(above=above))
                above += block.voters
        self.block_of = numbers.ravel()[cases].astype(np.int64)
        self.columns.append(blocks)
        return blocks


def _pooled(table: Array, totals: Array, pooling: Pooling) -> Iterator[tuple[list[tuple[int, int]], bool]]:
    """The pairs of a choice and a strength that make up each block, and whether it is that of the others."""
    pools: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for choice, strength in np.argwhere(table).tolist():
        if totals[choice] >= pooling.least_alone or choice == pooling.never_pooled:
            yield [(choice, strength)], False
        else:
            pools.setdefault((int(pooling.pools[choice]), strength), []).append((choice, strength))
    others = []
    for (pool, is_strong), own in pools.items():
        # A small group's only evidence is its thin strong blocks, so those are kept when even thinner.
        least = pooling.least_pooled / 4 if is_strong else pooling.least_pooled
        if pool != NO_POOL and sum(table[case] for case in own) >= least:
            yield own, False
        else:
            others += own
    if others:
        yield others, True
