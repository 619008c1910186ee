"""Among equally small partitions, move towards a convincing one by dividing two groups afresh."""

import numpy as np

from clones.election import Array
from clones.partition.search import Search
from clones.partition.table import NOBODY, CloneTable
from clones.structure.bitsets import bits, mask_of

_MOST_ROUNDS = 20
_LEAST_GAIN = 1e-9  # Less is rounding, on which swaps could go round for ever.
_MOST_SWAP_CELLS = 20_000_000  # Every swap is weighed at once, so this bounds the time and memory.


def favour_support(search: Search, clones: CloneTable) -> None:
    """Replace two groups by two others with the same members and more support."""
    m = search.election.num_candidates
    table = clones.with_singles(m)
    keys = np.random.PCG64(0).random_raw(m)
    sums = table.totals(keys)
    by_sum = np.argsort(sums)
    sums, members = sums[by_sum], table.filled[by_sum]
    # A group of s candidates saves s - 1 groups, so this is the average support of a saved group.
    merit = ((table.sizes - 1) * (table.support / search.election.num_voters))[by_sum]

    def row_of(wanted: Array) -> Array:
        return np.minimum(np.searchsorted(sums, wanted), len(sums) - 1)

    groups = search.groups
    for _ in range(_MOST_ROUNDS):
        search.check()
        home = _homes(groups, m)
        group_sums = np.zeros(len(groups), np.uint64)
        np.add.at(group_sums, home, keys)
        group_merit = merit[row_of(group_sums)]
        homes = home[members]
        low, high = homes.min(axis=1), homes.max(axis=1)
        rest = group_sums[low] + group_sums[high] - sums
        others = row_of(rest)
        gain = (merit + merit[others] - group_merit[low] - group_merit[high]) * (
            (sums[others] == rest) & (low != high)
        )
        better = np.flatnonzero(gain > _LEAST_GAIN)
        if not len(better):
            break
        changed: set[int] = set()
        for row in better[np.argsort(-gain[better], kind="stable")].tolist():
            a, b = int(low[row]), int(high[row])
            if a not in changed and b not in changed:
                changed |= {a, b}
                groups[a], groups[b] = (mask_of(members[r].tolist()) for r in (row, others[row]))
    search.rearrange(groups)


def favour_tightness(search: Search) -> None:
    """Swap members between approximate clones where that narrows the groups' widest spans."""
    distance = search.listing.cliques.distance
    groups = [list(bits(group)) for group in search.groups]
    m, width = len(distance), max(map(len, groups))
    if width < 2 or m * m * width > _MOST_SWAP_CELLS:
        return
    members = np.array([group + group[:1] * (width - len(group)) for group in groups])
    home = _homes(search.groups, m)
    sizes = np.array([len(group) for group in groups])
    allowed = np.array([0, m, *search.listing.spans.values()])[sizes]
    everyone = np.arange(m)
    for _ in range(_MOST_ROUNDS):
        search.check()
        # Each candidate's group without it: another member stands in, or itself if it is alone.
        mates = members[home]
        stand_in = np.where(mates.min(axis=1) == everyone, mates.max(axis=1), mates.min(axis=1))
        mates = np.where(mates == everyone[:, None], stand_in[:, None], mates)
        reach = distance[mates].max(axis=1)
        inner = np.take_along_axis(reach, mates, axis=1).max(axis=1)
        after = np.maximum(reach, inner[:, None]) * (sizes[home] > 1)[:, None]  # [leaver, joiner]
        gain = (
            np.where(after <= allowed[home, None], after.diagonal()[:, None] - after, -4 * m * width)
            * (sizes[home, None])
        )
        gain = (gain + gain.T) * (home[:, None] != home)
        partners = gain.argmax(axis=1)
        gains = gain[everyone, partners]
        changed: set[int] = set()
        for a in np.argsort(-gains, kind="stable")[: np.count_nonzero(gains > 0)].tolist():
            b = int(partners[a])
            if not changed & (pair := {int(home[a]), int(home[b])}):
                changed |= pair
                members[home[a]][members[home[a]] == a] = b
                members[home[b]][members[home[b]] == b] = a
                home[a], home[b] = home[b], home[a]
        if not changed:
            break
    search.rearrange([mask_of(group) for group in members.tolist()])


def _homes(groups: list[int], num_candidates: int) -> Array:
    home = [NOBODY] * num_candidates
    for number, group in enumerate(groups):
        for candidate in bits(group):
            home[candidate] = number
    return np.array(home)
