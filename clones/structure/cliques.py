"""Approximate and hybrid clones, found as cliques among the candidates that voters keep close.

Every pair in a clone stays within the clone's allowed span for enough voters. When all voters must
agree, that is also enough; otherwise the voters are counted again as each member is added.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from clones.deadline import Deadline
from clones.election import Array, Election, row_chunks
from clones.structure.batch import Batch
from clones.structure.bitsets import depth_first
from clones.structure.spans import agreed_spans, consensus_order, count_voters


class _Block(NamedTuple):
    """Partial clones with equally many members, extended together so that NumPy does the looping."""

    members: Array
    extensions: Array  # Booleans: who may still join each.
    top: Array  # With `bottom`, each one's extent on every ballot. Empty when all voters must agree.
    bottom: Array
    support: Array


class Cliques:
    """`needed` may be raised during a search, which then skips the clones below it."""

    def __init__(self, election: Election, needed: int, deadline: Deadline) -> None:
        self.election = election
        self.needed = needed
        self.unanimous = needed == election.num_voters
        self.distance = agreed_spans(election, needed, deadline)
        self._deadline = deadline

    @cached_property
    def _nearest(self) -> Array:
        return np.sort(self.distance, axis=1)

    def core(self, size: int, span: int, among: Array | None = None) -> Array:
        """Booleans for the candidates who have enough close neighbours to be in a clone of this size."""
        self._deadline.check()
        inside: Array = self._nearest[:, size - 1] <= span
        if among is not None:
            inside &= among
        while len(members := np.flatnonzero(inside)) >= size:
            lonely = ((self.distance[members] <= span) & inside).sum(axis=1) < size
            if not lonely.any():
                return inside
            self._deadline.check()
            inside[members[lonely]] = False
        return np.zeros_like(inside)

    def of_size(
        self, size: int, span: int, among: Array | None = None, prices: Array | None = None, least: float = 0
    ) -> Iterator[Batch]:
        """The clones of this size; with `prices`, only those whose members cost `least` or more in all."""
        election = self.election
        order = consensus_order(election) if prices is None else np.argsort(-prices, kind="stable")
        order = order[self.core(size, span, among)[order]].astype(np.int16)
        if not len(order):
            return
        later_neighbours = np.triu(self.distance[order][:, order] <= span, 1)
        ballots = slice(0 if self.unanimous else None)
        first, last = election.first.T[order, ballots], election.last.T[order, ballots]
        costs = None if prices is None else prices[order]
        row_length = max(len(order), first.shape[1])
        cells = (1 << 20) // size

        def extent(block: _Block, rows: Array, picks: Array) -> tuple[Array, Array]:
            return np.minimum(block.top[rows], first[picks]), np.maximum(block.bottom[rows], last[picks])

        def children(block: _Block) -> Iterator[_Block]:
            missing = size - block.members.shape[1] - 1
            if missing < 0:
                return
            rows, picks = np.nonzero(block.extensions)
            support = np.full(len(rows), election.num_voters)
            if not self.unanimous and missing < size - 1:
                for chunk in row_chunks(len(rows), row_length):
                    self._deadline.check()
                    top, bottom = extent(block, rows[chunk], picks[chunk])
                    support[chunk] = count_voters(election, bottom - top < span)
                block.extensions[rows, picks] = kept = support >= self.needed
                rows, picks, support = rows[kept], picks[kept], support[kept]
            if costs is not None:
                spent = costs[block.members].sum(axis=1)[rows] + costs[picks]
                kept = spent + missing * costs[picks] >= least
                rows, picks, support, spent = rows[kept], picks[kept], support[kept], spent[kept]
            for chunk in row_chunks(len(rows), row_length if missing else size, cells):
                self._deadline.check()
                parents, added, voters = rows[chunk], picks[chunk], support[chunk]
                extensions: Array = added[:0]
                top = bottom = extensions
                if missing:
                    extensions = block.extensions[parents] & later_neighbours[added]
                    kept = (extensions.sum(axis=1, dtype=np.int16) >= missing) & (voters >= self.needed)
                    if costs is not None:
                        dearest = extensions & (extensions.cumsum(axis=1, dtype=np.int16) <= missing)
                        kept &= spent[chunk] + dearest @ costs >= least
                    parents, added, voters, extensions = (
                        parents[kept],
                        added[kept],
                        voters[kept],
                        extensions[kept],
                    )
                    top, bottom = extent(block, parents, added)
                if len(parents):
                    members = np.concatenate((block.members[parents], added[:, None]), axis=1, dtype=np.int16)
                    yield _Block(members, extensions, top, bottom, voters)

        nowhere = np.zeros_like(first[:1])
        root = _Block(
            np.empty((1, 0), np.int16),
            np.ones((1, len(order)), bool),
            nowhere + election.num_candidates,
            nowhere,
            nowhere,
        )
        for block in depth_first(root, children):
            if block.members.shape[1] == size:
                yield Batch(order[block.members], block.support)
