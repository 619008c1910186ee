"""The disjoint sets with the greatest total weight."""

import heapq
from collections import defaultdict
from collections.abc import Sequence
from operator import itemgetter

from clones.structure.bitsets import mask_of

_MOST_STEPS = 400_000
_FEWEST_STATES = 20

_Choice = tuple[float, int, "_Choice | None"]  # The total, the last set taken, and the choice before it.


def heaviest_packing(sets: Sequence[Sequence[int]], weights: Sequence[float]) -> list[int]:
    """Indices into `sets`, by a sweep over their members that remembers who is taken further on.

    Overlapping sets should have nearby members. Where the states are still too many, the lightest are
    dropped, and the packing may fall short of the best.
    """
    starting_at = defaultdict(list)
    for index, members in enumerate(sets):
        starting_at[min(members)].append((index, mask_of(members)))
    most_states = max(_FEWEST_STATES, _MOST_STEPS // max(1, len(sets)))
    states: dict[int, _Choice] = {0: (0.0, -1, None)}
    for start in sorted(starting_at):
        following: dict[int, _Choice] = {}
        for taken, choice in states.items():
            options = [(taken, choice)]
            options += [
                (taken | mask, (choice[0] + weights[index], index, choice))
                for index, mask in starting_at[start]
                if not taken & mask
            ]
            for after, option in options:
                ahead = after >> start + 1 << start + 1
                if ahead not in following or option[0] > following[ahead][0]:
                    following[ahead] = option
        states = dict(heapq.nlargest(most_states, following.items(), key=lambda state: state[1][0]))
    chosen, choice = [], max(states.values(), key=itemgetter(0))
    while choice[2] is not None:
        chosen.append(choice[1])
        choice = choice[2]
    return chosen[::-1]
