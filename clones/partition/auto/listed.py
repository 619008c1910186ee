"""The fewest groups when every clone is listed: each connected part by itself, by ever stronger means."""

from functools import partial

import numpy as np

from clones.election import Array
from clones.partition import matching
from clones.partition.auto import local_search, mip
from clones.partition.auto.cover_search import TOLERANCE, CoverSearch
from clones.partition.auto.greedy import fewest_by_size
from clones.partition.auto.relaxation import Relaxation, dearest_clones
from clones.partition.search import Part, Search
from clones.partition.table import CloneTable

_QUICK_EFFORT = 2_000
_THOROUGH_EFFORT = 50_000
_FEW_COLUMNS = 1_500
_COLUMNS_PER_DIVE = 3_000  # The larger the integer program would be, the more it pays to avoid it.


def solve(search: Search, clones: CloneTable) -> None:
    m = search.election.num_candidates
    labels = clones.components(m)
    components = dict.fromkeys(labels.tolist(), 0)
    for candidate, label in enumerate(labels.tolist()):
        components[label] |= 1 << candidate
    search.split(list(components.values()))

    table = clones.with_singles(m)
    caps = table.greatest(table.sizes, m)
    home = labels[table.members[:, 0]]
    hard = []
    for label, part in zip(components, search.parts, strict=True):
        if caps[label] == part.candidates.bit_count():
            part.offer([part.candidates])
        if part.proved:
            continue
        search.check()
        inside = labels == label
        part.at_least(fewest_by_size(caps[inside]))
        own, prices = table.take(np.flatnonzero(home == label)), inside / caps
        if not part.proved:
            CoverSearch(part, own, prices).close_gap(_QUICK_EFFORT)
        if not part.proved:
            hard.append((part, own, prices))
    # Every part gets a good answer before any is searched to the end, since time may run out there.
    hard = [
        (part, own, _relax(part, own, prices)) for part, own, prices in sorted(hard, key=lambda h: len(h[1]))
    ]
    for part, own, prices in hard:
        if not part.proved:
            _finish(part, own, prices)


def _relax(part: Part, table: CloneTable, prices: Array) -> Array:
    relaxation = Relaxation(part, partial(dearest_clones, table))
    if len(table) < _FEW_COLUMNS:
        relaxation.add(table.clones)
    prices = relaxation.bound(prices)
    relaxation.dive()
    if not part.proved:
        CoverSearch(part, table, prices).close_gap(_THOROUGH_EFFORT)
    if not part.search.listing.judge.subsets_are_clones:
        relaxation.dive_again(prices, rounds=len(table) // _COLUMNS_PER_DIVE)
    return prices


def _finish(part: Part, table: CloneTable, prices: Array) -> None:
    if table.sizes.max() == 2:
        matching.match(part, table.members[table.sizes == 2].tolist())
        return
    if part.search.listing.judge.subsets_are_clones:
        local_search.improve(part, table, prices, steps=len(table))
    if not part.proved:
        affordable = 1 - table.totals(prices) <= len(part.groups) - 1 - prices.sum() + TOLERANCE
        mip.solve(part, table.take(np.flatnonzero(affordable)).clones)
