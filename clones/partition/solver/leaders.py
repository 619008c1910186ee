"""The integer program for approximate clones too many to list.

Each group is led by its lowest member, and a pair that some voter ranks far apart can share a group
only if the group is large enough. The model's size does not depend on the voters.
"""

from itertools import combinations

import numpy as np

from clones.partition.search import Part
from clones.partition.solver import cp_sat
from clones.structure.bitsets import mask_of

MOST_CONSTRAINTS = 300_000


def fits(part: Part) -> bool:
    """Is the model exact for this kind, and small enough to build and to stop in time?"""
    listing = part.search.listing
    if not listing.unanimous:
        return False
    followers = np.triu(listing.cliques.distance <= listing.spans[part.search.largest], 1).sum(axis=1)
    return bool((followers**2).sum() // 2 <= MOST_CONSTRAINTS)


def solve(part: Part) -> None:
    search = part.search
    largest, m = search.largest, search.election.num_candidates
    # The least size at which each pair may share a group; more than `largest` if never.
    least_size = (
        np.searchsorted(list(search.listing.spans.values()), search.listing.cliques.distance) + 2
    ).tolist()
    model = cp_sat.new_model()
    joins = [
        {c: model.new_bool_var("") for c in range(leader, m) if least_size[leader][c] <= largest}
        for leader in range(m)
    ]
    for candidate in range(m):
        model.add_exactly_one(group[candidate] for group in joins if candidate in group)
    for leader, group in enumerate(joins):
        size = sum(group.values())
        model.add(size <= largest * group[leader])
        reaches = {}
        for a, b in combinations(group, 2):
            search.check()
            needed = least_size[a][b]
            if a == leader:
                model.add_implication(group[b], group[leader])
            if needed > largest:
                model.add_at_most_one(group[a], group[b])
            elif needed > 2:
                if needed not in reaches:
                    reaches[needed] = model.new_bool_var("")
                    model.add(size >= needed * reaches[needed])
                model.add_bool_or(~group[a], ~group[b], reaches[needed])
    cp_sat.minimize(
        part,
        model,
        sum(group[leader] for leader, group in enumerate(joins)),
        lambda value: filter(None, (mask_of(c for c in group if value(group[c])) for group in joins)),
    )
