"""The ways of breaking ties that matter to ranked pairs.

Ranked pairs can give a ranking exactly when, wherever it overrules a head-to-head win, a chain of results at
least as wide leads down the ranking from the loser to the winner (Zavist and Tideman's "stacks"). Used as
the tie-break, such a ranking gives itself. Finding who can head one is NP-hard, so this is a search.
"""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from clones.counting.tallies import widest_chains
from clones.deadline import Deadline
from clones.election import Array


def tie_breaks(margins: Array, deadline: Deadline) -> Iterator[list[int]]:
    """For each candidate who can win under ranked pairs, one ranking under which they do."""

    @lru_cache(maxsize=10_000)
    def leaders(rest: tuple[int, ...]) -> list[int]:
        """Those who can answer each of their defeats with a chain within `rest`."""
        among = margins[np.ix_(rest, rest)]
        widest = widest_chains(among, deadline)
        return [rest[index] for index in np.flatnonzero((widest >= among.T).all(axis=1))]

    def completed(ranking: list[int], chains: Array, rest: tuple[int, ...]) -> list[int] | None:
        """`chains[i, c]` is the widest chain from `ranking[i]`, down the ranking, and then straight to c."""
        deadline.check()
        if not rest:
            return ranking
        for c in leaders(rest):
            if (chains[:, c] >= margins[c, ranking]).all():
                onward = np.maximum(chains, np.minimum(chains[:, [c]], margins[c]))
                found = completed([*ranking, c], np.vstack([onward, margins[c]]), _without(rest, c))
                if found:
                    return found
        return None

    everyone = tuple(range(len(margins)))
    for first in leaders(everyone):
        if ranking := completed([first], margins[[first]], _without(everyone, first)):
            yield ranking


def _without(candidates: tuple[int, ...], one: int) -> tuple[int, ...]:
    return tuple(c for c in candidates if c != one)
