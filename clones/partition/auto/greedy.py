"""A quick partition and bound for clones with intruders or of approvals, without listing them.

Each round gives every candidate in turn the largest clone still open to it. Candidates who ended in
small groups choose earlier in the next round.
"""

from collections.abc import Iterator
from functools import cache
from itertools import chain, cycle

import numpy as np

from clones.election import Array
from clones.partition.search import Search
from clones.structure.approvals import approvers
from clones.structure.bitsets import bits, depth_first, mask_of, row_masks

_ROUNDS_WITHOUT_GAIN = 2
_SPARE_STEPS, _STEPS_A_MEMBER = 20, 3  # A greedy pass must stay quick, so it then gives up on the seed.


def fewest_by_size(caps: Array) -> int:
    """A lower bound on the groups, when no candidate can be in one larger than its cap."""
    ascending = np.sort(caps).tolist()
    groups = placed = 0
    while placed < len(ascending):
        groups, placed = groups + 1, placed + ascending[placed]
    return groups


def size_caps(search: Search) -> Array:
    """For each candidate, a size that no clone holding it exceeds."""
    caps = np.ones(search.election.num_candidates, np.intp)
    for size, span in search.listing.spans.items():
        caps[search.listing.cliques.core(size, span)] = size
    return caps


def solve(search: Search, patience: int = _ROUNDS_WITHOUT_GAIN) -> None:
    whole = search.whole
    caps = size_caps(search)
    whole.at_least(fewest_by_size(caps))
    neighbours = (search.listing.cliques.distance <= search.listing.spans[search.largest]).sum(axis=1)
    urgency = -neighbours / neighbours.max()
    jitter = np.random.default_rng(0)
    idle = 0
    # Where large clones are the plentiful ones, the small group that is left over must be chosen first.
    first_sizes = cycle([search.largest, len(caps) % search.largest or search.largest])
    while not whole.proved and idle < patience:
        before = len(whole.groups)
        order = np.argsort(-urgency, kind="stable")
        if not search.election.ballot_type.has_places:
            groups = _gather(search, order)
        else:
            groups = _one_round(search, order, caps, next(first_sizes))
        whole.offer(map(mask_of, groups))
        idle = 0 if len(whole.groups) < before else idle + 1
        members, sizes = list(chain.from_iterable(groups)), np.array([len(group) for group in groups])
        shortfalls = 1 / sizes.repeat(sizes) - 1 / caps[members]
        urgency[members] += shortfalls * jitter.random(len(groups)).repeat(sizes)


def _gather(search: Search, order: Array) -> list[list[int]]:
    """On approvals every part of a clone is one, so a group keeps taking in its closest candidate."""
    listing, voters = search.listing, approvers(search.election)
    close = listing.cliques.distance <= listing.spans[2]
    groups, free = [], np.ones(len(order), bool)
    for seed in order.tolist():
        if not free[seed]:
            continue
        group, free[seed] = [seed], False
        options = order[(free & close[seed])[order]]
        while len(options) and len(group) < search.largest:
            search.check()
            sets = np.column_stack((np.tile(group, (len(options), 1)), options))
            every, some = voters.of_sets(sets)
            fits = listing.judge.support_of(sets, listing.spans[2]) >= listing.needed
            if not fits.any():
                break
            looseness = some - every if search.kind.counts_neither else -every / np.maximum(some, 1)
            group.append(pick := int(options[fits][looseness[fits].argmin()]))
            free[pick] = False
            options = options[fits & (options != pick) & close[pick, options]]
        groups.append(group)
    return groups


def _one_round(search: Search, order: Array, caps: Array, first_size: int) -> list[list[int]]:
    """Candidates are numbered by their place in `order`, so that the lowest bit is the most urgent."""
    listing = search.listing
    distance = listing.cliques.distance[order][:, order]
    close = cache(lambda span: row_masks(distance <= span))

    def clone_around(seed: int, free: int, size: int) -> tuple[int, ...] | None:
        span = listing.spans[size]
        near = close(span)

        def extend(node: tuple[tuple[int, ...], int]) -> Iterator[tuple[tuple[int, ...], int]]:
            members, options = node
            for pick in bits(options):
                if len(members) + options.bit_count() < size:
                    return
                options ^= 1 << pick
                grown = (*members, pick)
                if listing.unanimous or accepted(grown):
                    yield grown, options & near[pick]

        def accepted(members: tuple[int, ...]) -> bool:
            search.check()
            return bool(listing.judge.support_of(order[list(members)][None, :], span)[0] >= listing.needed)

        for steps, (members, _) in enumerate(depth_first(((seed,), free & near[seed]), extend)):
            if len(members) == size:
                return members
            if steps > _SPARE_STEPS + _STEPS_A_MEMBER * size:
                break
        return None

    groups: list[list[int]] = []
    free = (1 << len(order)) - 1
    for seed, cap in enumerate(caps[order].tolist()):
        if free >> seed & 1:
            free ^= 1 << seed
            group: tuple[int, ...] = (seed,)
            for size in range(min(cap, free.bit_count() + 1 if groups else first_size), 1, -1):
                search.check()
                if found := clone_around(seed, free, size):
                    group = found
                    break
            free &= ~mask_of(group)
            groups.append(order[list(group)].tolist())
    return groups
