"""The fewest groups when clones are too many to list: prices say which ones are worth finding."""

from collections.abc import Iterator
from functools import partial
from itertools import chain

import numpy as np

from clones.election import Array, row_chunks
from clones.partition.auto import greedy, mip
from clones.partition.auto.cover_search import TOLERANCE
from clones.partition.auto.relaxation import Relaxation, dearest_clones
from clones.partition.search import Search
from clones.partition.table import CloneTable, collect
from clones.structure.batch import Batch
from clones.structure.bitsets import bits, depth_first, mask_of

_PATIENCE = 15
_DIVES = 40
_MOST_USEFUL = 250_000
_ENOUGH_DEAR = 2_000


def solve(search: Search) -> None:
    whole = search.whole
    caps = greedy.size_caps(search)
    greedy.solve(search, _PATIENCE)
    if whole.proved:
        return
    relaxation = Relaxation(whole, partial(_dear_clones, search, caps, np.random.default_rng(0)))
    prices = relaxation.bound(1 / caps)
    relaxation.dive()
    relaxation.dive_again(prices, _DIVES)
    if not whole.proved:
        spare = len(whole.groups) - 1 - prices.sum() + TOLERANCE
        useful, complete = collect(search, _costing(search, prices, 1 - spare), _MOST_USEFUL)
        if complete:
            mip.solve(whole, useful.clones)
        else:
            _exhaust(search, prices)


def _costing(search: Search, prices: Array, least: float, among: Array | None = None) -> Iterator[Batch]:
    """Every clone whose members cost `least` or more, largest first."""
    for size, span in reversed(search.listing.spans.items()):
        yield from search.listing.cliques.of_size(size, span, among, prices, least)


def _dear_clones(
    search: Search, caps: Array, jitter: np.random.Generator, prices: Array, free: Array
) -> tuple[list[list[int]], float | None]:
    grown = CloneTable.of(
        _grown(search, size, free & (caps >= size), prices, jitter) for size in search.listing.spans
    )
    if clones := dearest_clones(grown, prices, free)[0]:
        return clones, None
    if not free.all():
        return [], None
    table, complete = collect(search, _costing(search, prices, 1 + TOLERANCE), _ENOUGH_DEAR)
    clones, dearest = dearest_clones(table, prices, free)
    return clones, max(dearest, prices.max(), 1 + TOLERANCE) if complete else None


def _grown(search: Search, size: int, among: Array, prices: Array, jitter: np.random.Generator) -> Batch:
    """From each candidate, try to grow a clone of this size by adding the dearest one that fits."""
    listing, election = search.listing, search.election
    span = listing.spans[size]
    order = np.flatnonzero(among)
    if np.sort(prices[order])[-size:].sum() <= 1 + TOLERANCE or len(order) < size:
        return Batch(np.empty((0, size), np.intp), np.empty(0, np.int64))
    order = order[np.argsort(-prices[order] + jitter.normal(0, 0.1 / size, len(order)), kind="stable")]
    close = listing.cliques.distance[order][:, order] <= span
    np.fill_diagonal(close, False)
    members, options = np.arange(len(order))[:, None], close
    for _ in range(size - 1):
        search.check()
        alive = options.any(axis=1)
        picks = options[alive].argmax(axis=1)
        members, options = np.column_stack((members[alive], picks)), options[alive] & close[picks]
    members = order[members]
    support = np.full(len(members), election.num_voters)
    for rows in row_chunks(0 if listing.unanimous else len(members), election.num_ballots * size):
        search.check()
        support[rows] = listing.judge.support_of(members[rows], span)
    return Batch(members, support).take(support >= listing.needed)


def _exhaust(search: Search, prices: Array) -> None:
    """The last resort, slow but sure: the dearest uncovered candidate tries each clone that it can afford."""
    whole = search.whole
    by_price = np.argsort(-prices, kind="stable")

    def children(chosen: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        free = np.zeros(len(prices), bool)
        free[list(bits(whole.candidates - sum(chosen)))] = True
        spare = len(whole.groups) - 1 - len(chosen) - prices[free].sum() + TOLERANCE
        if spare < 0 or not free.any():
            return
        leader = int(by_price[free[by_price]][0])
        bonus = 2 * (np.abs(prices).sum() + spare + 1)  # Only a clone that holds the leader can reach this.
        raised = prices + bonus * (np.arange(len(prices)) == leader)
        batches = _costing(search, raised, bonus + 1 - spare, free)
        for members in chain((row for batch in batches for row in batch.members.tolist()), [[leader]]):
            yield (*chosen, mask_of(members))

    for chosen in depth_first((), children):
        search.check()
        whole.offer(chosen)
        if whole.proved:
            return
    whole.exhausted()
