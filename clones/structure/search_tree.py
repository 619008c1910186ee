"""The paper's bounded search tree for approximate clones of one size.

A clone lies in a window of `size + q` positions of any one ballot. While some voter spreads two of the
window's candidates too far, one of the two must go, and at most `q` can. So the tree under each window
has at most 2**q leaves, and the whole search costs O(2**q m**2) operations on bit sets once the
widest span of each pair is known.
"""

from collections.abc import Iterator
from itertools import combinations, islice
from typing import NamedTuple

import numpy as np

from clones.deadline import Deadline
from clones.election import Array, Election
from clones.structure.bitsets import bits, row_masks
from clones.structure.spans import widest_spans


class Branch(NamedTuple):
    """The sets that hold all of `kept` and take their other members from `optional`."""

    kept: int
    optional: int

    @property
    def num_left(self) -> int:
        return (self.kept | self.optional).bit_count()


class SearchTree:
    """Candidates are numbered by their place in `order`, the first ballot, throughout."""

    def __init__(self, election: Election, size: int, span: int, deadline: Deadline) -> None:
        self.order: Array = election.order[0]
        self.size = size
        self._span = span
        self._deadline = deadline
        too_far = widest_spans(election, deadline) > span
        self.conflicts = row_masks(too_far[self.order][:, self.order])

    def root(self, top: int) -> Branch:
        """The sets in which the first ballot ranks `top` highest."""
        window = (1 << min(top + self._span, len(self.order))) - (2 << top)
        return Branch(1 << top, window & ~self.conflicts[top])

    def culprit(self, branch: Branch) -> int | None:
        """The optional candidate who is too far from the most others, if anyone is."""
        self._deadline.check()
        clashes = {c: (self.conflicts[c] & branch.optional).bit_count() for c in bits(branch.optional)}
        worst = max(clashes, key=clashes.__getitem__, default=None)
        return worst if worst is not None and clashes[worst] else None

    def split(self, branch: Branch, culprit: int) -> tuple[Branch, Branch]:
        """Drop the culprit, or keep it and drop all who are too far from it. No clone is in both."""
        rest = branch.optional & ~(1 << culprit)
        return Branch(branch.kept, rest), Branch(branch.kept | 1 << culprit, rest & ~self.conflicts[culprit])

    def leaves(self, root: Branch) -> Iterator[Branch]:
        """Branches under `root` in which every set of the right size is a clone. Each clone is in one."""
        stack = [root]
        while stack:
            branch = stack.pop()
            if branch.num_left < self.size or branch.kept.bit_count() > self.size:
                continue
            if branch.kept.bit_count() == self.size:
                yield Branch(branch.kept, 0)
            elif (culprit := self.culprit(branch)) is None:
                yield branch
            else:
                stack.extend(reversed(self.split(branch, culprit)))

    def all_leaves(self) -> Iterator[Branch]:
        for top in range(len(self.order) - self.size + 1):
            yield from self.leaves(self.root(top))

    def clones(self) -> Iterator[Array]:
        """Every clone, as rows of the election's own candidate numbers, some at a time."""
        rows = (
            (*kept, *others)
            for leaf in self.all_leaves()
            for kept in [tuple(bits(leaf.kept))]
            for others in combinations(bits(leaf.optional), self.size - len(kept))
        )
        while chunk := list(islice(rows, 1 + 50_000 // self.size)):
            self._deadline.check()
            yield self.order[np.array(chunk)]
