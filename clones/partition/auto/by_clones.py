"""Branch and bound on a subelection's clones: add one at a time while enough voters recognize them all."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from clones.election import Array, Election
from clones.partition.auto import costs
from clones.partition.auto.voter_sets import weigher, weighing_cost
from clones.partition.search import Part
from clones.partition.table import CloneTable
from clones.structure.bitsets import depth_first, mask_of, row_masks

_Option = tuple[int, int, int, int]  # Support, size, members and ballots, given the clones chosen so far.


class _Node(NamedTuple):
    chosen: tuple[int, ...]
    saved: int
    options: list[_Option]
    num_weighed: int


def branch_on_clones(part: Part, table: CloneTable, recognition: Array, needed: int) -> Iterator[float]:
    """Yields the work of each step, in about microseconds, and ends when no better partition is left."""
    election = part.search.election

    def to_beat() -> int:
        return election.num_candidates - len(part.groups)

    for chosen, saved, spent in packings(election, table, recognition, needed, to_beat):
        if saved > to_beat():
            part.offer(chosen)
        yield spent


def packings(
    election: Election, table: CloneTable, recognition: Array, needed: int, to_beat: Callable[[], int]
) -> Iterator[tuple[tuple[int, ...], int, float]]:
    """Disjoint clones that `needed` voters all recognize, the groups that they save, and the step's work.

    Branches that cannot save more groups than `to_beat()` are skipped.
    """
    by_count = np.argsort(-election.counts, kind="stable")  # Keeps the masks of the high digits short.
    weigh = weigher(election.counts[by_count])
    cost = weighing_cost(election.counts)

    def children(node: _Node) -> Iterator[_Node]:
        # The rarest clone is tried first: it leaves the fewest options, and later branches are rid of it.
        options = sorted(node.options, key=lambda option: -option[0])
        for index, most_saved in reversed(list(enumerate(_running_bound(options)))):
            if node.saved + most_saved <= to_beat():
                return
            _, size, members, ballots = options[index]
            rest = [
                (support, other_size, others, common)
                for _, other_size, others, theirs in options[:index]
                if not others & members and (support := weigh(common := ballots & theirs)) >= needed
            ]
            yield _Node((*node.chosen, members), node.saved + size - 1, rest, index)

    masks = map(mask_of, table.clones)
    options = list(
        zip(
            table.support.tolist(),
            table.sizes.tolist(),
            masks,
            row_masks(recognition[:, by_count]),
            strict=True,
        )
    )
    for node in depth_first(_Node((), 0, options, 0), children):
        yield (
            node.chosen,
            node.saved,
            costs.NODE + cost * node.num_weighed + costs.LOOP_STEP * len(node.options),
        )


def _running_bound(options: list[_Option]) -> Iterator[int]:
    """For each prefix of the options, the most groups that it could save.

    A member of a clone of s candidates saves (s - 1) / s of a group.
    """
    reach: dict[int, int] = {}
    saved = 0
    for _, size, members, _ in options:
        if members & ~reach.get(size, 0):
            reach[size] = reach.get(size, 0) | members
            seen, total = 0, 1e-9
            for larger in sorted(reach, reverse=True):
                total += (reach[larger] & ~seen).bit_count() * (larger - 1) / larger
                seen |= reach[larger]
            saved = int(total)
        yield saved
