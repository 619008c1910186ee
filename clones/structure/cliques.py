"""Approximate, hybrid and approval clones, found as cliques among the candidates that voters keep close.

Every pair in a clone stays within the clone's allowed span for enough voters. When all voters must
agree, that is also enough; otherwise the voters are counted again as each member is added.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from clones.deadline import Deadline
from clones.election import Array, row_chunks
from clones.structure.batch import Batch
from clones.structure.bitsets import depth_first
from clones.structure.judges import Judge
from clones.structure.spans import consensus_order, widest_spans

_CELLS_AT_ONCE = 1 << 20


class _Block(NamedTuple):
    """Partial clones with equally many members, extended together so that NumPy does the looping."""

    members: Array
    extensions: Array  # Booleans: the candidates who may still join each set.
    top: Array  # With `bottom`, as in `judges.py`. Empty when all voters must agree.
    bottom: Array
    support: Array


class Cliques:
    """`needed` may be raised during a search, which then skips the clones below it."""

    def __init__(self, judge: Judge, needed: int, deadline: Deadline) -> None:
        self.judge, self.election = judge, judge.election
        self.needed = needed
        self.unanimous = needed == self.election.num_voters
        self.distance = judge.distances(needed, deadline)
        self.deadline = deadline

    @cached_property
    def _nearest(self) -> Array:
        nearest = np.empty_like(self.distance)
        for rows in row_chunks(*nearest.shape):  # NumPy sorts 32 bits several times as fast as 16.
            nearest[rows] = np.sort(self.distance[rows].astype(np.int32), axis=1)
        return nearest

    def core(self, size: int, span: int, among: Array | None = None) -> Array:
        """Booleans for the candidates who have enough close neighbours to be in a clone of this size."""
        self.deadline.check()
        inside: Array = self._nearest[:, size - 1] <= span
        if among is not None:
            inside &= among
        while len(members := np.flatnonzero(inside)) >= size:
            lonely = ((self.distance[members] <= span) & inside).sum(axis=1) < size
            if not lonely.any():
                return inside
            self.deadline.check()
            inside[members[lonely]] = False
        return np.zeros_like(inside)

    def of_size(
        self,
        size: int,
        span: int,
        among: Array | None = None,
        prices: Array | None = None,
        least: float = 0,
        widest: int | None = None,
    ) -> Iterator[Batch]:
        """The clones of this size.

        With `prices`, only those whose members cost `least` or more in all. With `widest`, only those that
        no voter at all spreads over more places.
        """
        order = consensus_order(self.election) if prices is None else np.argsort(-prices, kind="stable")
        order = order[self.core(size, span, among)[order]].astype(np.int16)
        if not len(order):
            return
        close = self.distance[order][:, order] <= span
        if widest is not None and self.election.ballot_type.has_places:
            close &= widest_spans(self.election, self.deadline)[order][:, order] <= widest
        budget = None if prices is None else _Budget(prices[order], least)
        growth = _Growth(self, order, close, size, span, budget)
        for block in depth_first(growth.root(), growth.children):
            if block.members.shape[1] == size:
                batch = Batch(order[block.members], block.support)
                yield batch.take(self.judge.may_stand(batch.members))


class _Budget(NamedTuple):
    """Clones must cost at least `least`. The `prices` descend, so no later candidate costs more."""

    prices: Array
    least: float

    def could_reach(self, members: Array, missing: int) -> Array:
        """If those still missing all cost as much as the latest member."""
        costs = self.prices[members]
        reached: Array = costs.sum(axis=1) + missing * costs[:, -1] >= self.least
        return reached

    def could_reach_with(self, members: Array, extensions: Array, missing: int) -> Array:
        """If those still missing are the dearest who may join."""
        dearest = extensions & (extensions.cumsum(axis=1, dtype=np.int16) <= missing)
        reached: Array = self.prices[members].sum(axis=1) + dearest @ self.prices >= self.least
        return reached


class _Growth:
    """The clones of one size, grown a member at a time. Candidates are numbered by their place in `order`.

    Members join in that order, so each clone is reached once.
    """

    def __init__(
        self, cliques: Cliques, order: Array, close: Array, size: int, span: int, budget: _Budget | None
    ) -> None:
        self._cliques, self._size, self._span, self._budget = cliques, size, span, budget
        self._later_neighbours = np.triu(close, 1)
        judge, ballots = cliques.judge, slice(0 if cliques.unanimous else None)
        self._first, self._last = judge.first[order, ballots], judge.last[order, ballots]
        self._row_length = max(self._first.shape)

    def root(self) -> _Block:
        nowhere, anyone = np.zeros_like(self._first[:1]), np.ones((1, len(self._first)), bool)
        return _Block(np.empty((1, 0), np.int16), anyone, nowhere, nowhere, nowhere)

    def children(self, block: _Block) -> Iterator[_Block]:
        """The block with one more member in every possible way, in pieces of bounded memory."""
        missing = self._size - block.members.shape[1] - 1
        if missing < 0:
            return
        parents, added, support = self._supported_additions(block)
        row_length = self._row_length if missing else self._size
        for chunk in row_chunks(len(parents), row_length, _CELLS_AT_ONCE // self._size):
            self._cliques.deadline.check()
            child = self._extended(block, parents[chunk], added[chunk], support[chunk], missing)
            if len(child.members):
                yield child

    def _supported_additions(self, block: _Block) -> tuple[Array, Array, Array]:
        """Each row of the block and candidate who may join it, with the voters who then still accept it."""
        cliques = self._cliques
        parents, added = np.nonzero(block.extensions)
        support = np.full(len(parents), cliques.election.num_voters)
        if cliques.unanimous or not block.members.shape[1]:
            return parents, added, support
        for chunk in row_chunks(len(parents), self._row_length):
            cliques.deadline.check()
            top, bottom = self._extent(block, parents[chunk], added[chunk])
            support[chunk] = cliques.judge.support(top, bottom, self._span)
        # Whoever cannot join now cannot join later, so the children inherit the shorter list.
        block.extensions[parents, added] = kept = support >= cliques.needed
        return parents[kept], added[kept], support[kept]

    def _extended(self, block: _Block, parents: Array, added: Array, support: Array, missing: int) -> _Block:
        """Those of the additions that can still be completed with `missing` more members."""
        members = np.concatenate((block.members[parents], added[:, None]), axis=1, dtype=np.int16)
        if self._budget:
            kept = self._budget.could_reach(members, missing)
            parents, added, support, members = parents[kept], added[kept], support[kept], members[kept]
        if not missing:
            return _Block(members, added[:0], added[:0], added[:0], support)
        extensions = block.extensions[parents] & self._later_neighbours[added]
        kept = (extensions.sum(axis=1, dtype=np.int16) >= missing) & (support >= self._cliques.needed)
        if self._budget:
            kept &= self._budget.could_reach_with(members, extensions, missing)
        top, bottom = self._extent(block, parents[kept], added[kept])
        return _Block(members[kept], extensions[kept], top, bottom, support[kept])

    def _extent(self, block: _Block, parents: Array, added: Array) -> tuple[Array, Array]:
        judge, first, last = self._cliques.judge, self._first[added], self._last[added]
        if not block.members.shape[1]:
            return first, last
        return judge.lower(block.top[parents], first), judge.upper(block.bottom[parents], last)
