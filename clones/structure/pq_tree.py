"""All perfect clones at once, as the PQ-tree of Elkind, Faliszewski and Slinko.

Where two perfect clones overlap, their union, intersection and differences are clones too, so one small
tree holds them all. That stays true with ties, which only remove clones: two candidates whom some voter
ties, or leaves unranked, are never parted by a clone of two or more.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, pairwise
from math import comb
from typing import Literal, NamedTuple

import numpy as np

from clones.deadline import Deadline, OutOfTime
from clones.election import Array, CandidateSet, Election, members_of, row_chunks
from clones.errors import InputError
from clones.kinds import check_rankings, intruders
from clones.results import DisplayableRecord
from clones.words import counted, listed


class TreeNode(NamedTuple):
    """A clone, cut into parts. Each part is a single candidate or another node."""

    type: Literal["P", "Q"]
    """Any run of a Q-node's parts is a clone; of a P-node's, only all together. Two parts make a P-node."""
    cuts: tuple[int, ...]
    """Part i is `tree.order[cuts[i] : cuts[i + 1]]`."""

    @property
    def size(self) -> int:
        return self.cuts[-1] - self.cuts[0]

    @property
    def num_clones(self) -> int:
        """Those that join two or more of its parts."""
        return comb(len(self.cuts) - 1, 2) if self.type == "Q" else 1


@dataclass(frozen=True)
class CloneTree(DisplayableRecord):
    """All perfect clones of an election, as the tree that `clone_tree` returns.

    The nodes are a flat list, since a tree can be deeper than Python can recurse.

    Attributes
    ----------
    order : tuple of str
        The leaves. Every clone is a run of them.
    nodes : tuple of TreeNode
        The root first, and each node before its descendants. Empty for a single candidate.
    num_voters : int
        How many voters the tree is of.
    num_clones : int
        How many sets `clones()` gives.

    Examples
    --------
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DCAB")])
    >>> clone_tree(e)
    <CloneTree: 4 candidates, 3 perfect clones besides the set of them all>
    """

    order: tuple[str, ...]
    nodes: tuple[TreeNode, ...]
    num_voters: int

    @property
    def num_clones(self) -> int:
        return sum(node.num_clones for node in self.nodes)

    def members(self, node: TreeNode) -> tuple[str, ...]:
        return self.order[node.cuts[0] : node.cuts[-1]]

    def parts(self, node: TreeNode) -> list[tuple[str, ...]]:
        return [self.order[start:stop] for start, stop in pairwise(node.cuts)]

    def clones(self) -> Iterator[tuple[str, ...]]:
        """Each perfect clone of two or more candidates once, including the set of them all."""
        for node in self.nodes:
            ends = node.cuts if node.type == "Q" else (node.cuts[0], node.cuts[-1])
            for start, stop in combinations(range(len(ends)), 2):
                if stop - start > 1 or node.type == "P":
                    yield self.order[ends[start] : ends[stop]]

    def __repr__(self) -> str:
        clones = counted(max(0, self.num_clones - 1), "perfect clone")
        return f"<CloneTree: {counted(len(self.order), 'candidate')}, {clones} besides the set of them all>"


def clone_tree(election: Election, keeping: CandidateSet = (), time_limit: float | None = None) -> CloneTree:
    """Build the PQ-tree of the perfect clones of every size.

    It takes time O(n m log m + m²) for n ballots and m candidates. See Elkind, Faliszewski and Slinko,
    "Clone structures in voters' preferences" (2012).

    Parameters
    ----------
    election : Election
    keeping : list of str, Clone or GroupCheck, optional
        Only the voters who rank these candidates side by side count.
    time_limit : float or None, default=None
        In seconds. None means no limit.

    Returns
    -------
    CloneTree

    Raises
    ------
    TimeoutError
        If the time limit ends first.

    Examples
    --------
    >>> tree = clone_tree(Election("ABCD", [(2, "ABCD"), (1, "CBAD"), (1, "DABC")]))
    >>> [(node.type, tree.parts(node)) for node in tree.nodes]
    [('P', [('A', 'B', 'C'), ('D',)]), ('Q', [('A',), ('B',), ('C',)])]
    >>> ["".join(clone) for clone in tree.clones()]
    ['ABCD', 'AB', 'ABC', 'BC']
    """
    check_rankings(election, "The tree of perfect clones")
    kept = sorted(set(election.indices(members_of(election, keeping))))
    ballots = np.flatnonzero(intruders(election, kept) == 0)
    if not len(ballots):
        raise InputError(f"No voter ranks {listed(election.names(kept))} side by side.")
    deadline = Deadline(time_limit)
    order = election.order[ballots[0]]  # A clone is a run of every ballot, so any one can order the leaves.
    try:
        nodes = _nodes(*_reaches(election, ballots, order, deadline), deadline)
    except OutOfTime:
        raise TimeoutError("The time limit ended before the tree was built.") from None
    nodes.sort(key=lambda node: (node.cuts[0], -node.size))
    return CloneTree(election.names(order.tolist()), tuple(nodes), int(election.counts[ballots].sum()))


def _reaches(election: Election, ballots: Array, order: Array, deadline: Deadline) -> tuple[Array, Array]:
    """For each two neighbouring leaves, the first and last leaf that any ballot has within their span."""
    m = election.num_candidates
    leaf_of = np.argsort(order).astype(np.int16)
    lowest, highest = np.arange(m - 1, dtype=np.int16), np.arange(1, m, dtype=np.int16)
    for chunk in row_chunks(len(ballots), m):
        deadline.check()
        rows = ballots[chunk]
        first, last = election.first[rows][:, order], election.last[rows][:, order]
        tops, ends = np.minimum(first[:, :-1], first[:, 1:]), np.maximum(last[:, :-1], last[:, 1:]) + 1
        # Two windows of the same power of two cover a span. These hold each window's extreme leaves.
        least = most = leaf_of[election.order[rows]]
        for half in (1 << power for power in range(m.bit_length() - 1)):
            least = np.minimum(least[:, :-half], least[:, half:])
            most = np.maximum(most[:, :-half], most[:, half:])
            row, gap = np.nonzero((ends - tops) // (2 * half) == 1)
            for starts in (tops[row, gap], ends[row, gap] - 2 * half):
                np.minimum.at(lowest, gap, least[row, starts])
                np.maximum.at(highest, gap, most[row, starts])
    return lowest, highest


def _nodes(lowest: Array, highest: Array, deadline: Deadline) -> list[TreeNode]:
    """Add the leaves from left to right, each joining the subtrees before it for as long as it can."""
    nodes: list[tuple[list[int], bool]] = []  # Cuts, and whether every run of parts is a clone.
    starts, chains = [0], list[list[int] | None]([None])  # Of the subtrees that have no parent yet.
    for leaf in range(1, len(lowest) + 1):
        deadline.check()
        # A run is a clone exactly when no two neighbours in it reach outside it.
        stays_right = np.minimum.accumulate(lowest[leaf - 1 :: -1])[::-1] >= np.arange(leaf)
        is_clone = stays_right & (np.maximum.accumulate(highest[leaf - 1 :: -1])[::-1] <= leaf)
        start, chain = leaf, None
        while starts and is_clone[:start].any():
            if (previous := chains[-1]) and is_clone[previous[-2]]:
                previous.append(leaf + 1)
                taken, chain = 1, previous
            else:
                taken = next(back for back in range(1, len(starts) + 1) if is_clone[starts[-back]])
                cuts = [*starts[-taken:], start, leaf + 1]
                chain = cuts if taken == 1 else None
                nodes.append((cuts, taken == 1))
            start = starts[-taken]
            del starts[-taken:], chains[-taken:]
        starts.append(start)
        chains.append(chain)
    return [TreeNode("Q" if is_chain and len(cuts) > 3 else "P", tuple(cuts)) for cuts, is_chain in nodes]
