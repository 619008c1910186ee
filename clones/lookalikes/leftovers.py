"""Telling a second group from the candidates whom a first one merely leaves over, on rankings.

A group that is kept together takes up room like one candidate, which brings all the others closer than they
are in reshuffles. Among six, the three outside a perfect trio are side by side half of the time, not a fifth.
And where ballots are short, whoever is no party's voter ranks the front-runners together.
"""

from collections.abc import Iterable
from itertools import compress

import numpy as np

from clones.election import Array, Election
from clones.kinds import Perfect
from clones.lookalikes.baseline import LEAST_EXCESS, Baseline, Comparison
from clones.lookalikes.sample import ballot_lengths
from clones.lookalikes.scores import DEVIATION, score

_BEYOND_DOUBT = 6  # Times the expected. A group so far ahead is spared the cost of a second test.
_RESHUFFLES = 9
_MOST_MERGES = 3


def without_leftovers(baseline: Baseline, groups: Iterable[Comparison], bar: float) -> list[Comparison]:
    """Of these disjoint groups, the strongest, and those that the stronger ones do not explain.

    Each must still stand out in the election in which every stronger one is a single candidate.
    """
    kept: list[Comparison] = []
    merges: dict[int, Baseline] = {}  # By the number of groups merged.
    for group in _beyond_crowding(baseline, groups, bar):
        size = len(group.members)
        others = baseline.election.num_candidates - size - sum(len(each.members) - 1 for each in kept)
        # Beside a single other unit, the places alone settle whether a group is side by side.
        if kept and others > 1 and group.ratio < _BEYOND_DOUBT:
            if len(kept) not in merges and len(merges) < _MOST_MERGES:
                merges[len(kept)] = baseline.drawn(
                    _with_each_as_one(baseline, kept), baseline.seed, _RESHUFFLES
                )
            merged = merges[max(merges)]
            columns = np.array([merged.election.indices(group.members)])
            if not merged.compare_columns(Perfect(size), columns, 2 * DEVIATION)[0].is_striking:
                continue
        kept.append(group)
    return kept


def _with_each_as_one(baseline: Baseline, groups: list[Comparison]) -> Election:
    """The sampled voters, with each group as one candidate in its best member's place."""
    election, ranks = baseline.election, baseline.shapes.ranks(baseline.deals[:1])
    stays, unranked = np.ones(election.num_candidates, bool), election.num_candidates + 1
    for group in groups:
        members = election.indices(group.members)
        ranks[:, members[0]] = np.where(ranks[:, members], ranks[:, members], unranked).min(axis=1) % unranked
        stays[members[1:]] = False
    return Election.from_ranks(compress(election.candidates, stays), ranks[:, stays])


def _beyond_crowding(baseline: Baseline, groups: Iterable[Comparison], bar: float) -> list[Comparison]:
    """Strongest first, those that still clear the bar with the room that the stronger ones leave."""
    n, sampled = baseline.election.num_voters, baseline.shapes.num_voters
    m = baseline.election.num_candidates
    kept: list[Comparison] = []
    # The shares of voters for whom the groups kept so far save 0, 1, 2, ... places.
    places_saved: Array = np.ones(1)
    for group in sorted(groups, key=lambda group: _by_luck(group, m, n) - group.rankers_support):
        if kept:
            crowded = _crowded_share(baseline, group, places_saved)
            is_clear = score(group.support / n * sampled, crowded * sampled, sampled) > bar
            if not is_clear or group.support - crowded * n <= LEAST_EXCESS * group.rankers:
                continue
        kept.append(group)
        by_luck = _by_luck(group, m, n)
        on_purpose = (group.support - by_luck) / (n - by_luck)
        places_saved = np.convolve(
            places_saved, [1 - on_purpose, *[0] * (len(group.members) - 2), on_purpose]
        )
    return kept


def _by_luck(group: Comparison, m: int, n: int) -> float:
    """A block's members gather in the middle places, so its expected support is partly its own doing."""
    return min(group.expected, n * float(_at_random(len(group.members), np.array([m]))[0]))


def _crowded_share(baseline: Baseline, group: Comparison, places_saved: Array) -> float:
    """The expected share of support, with its odds raised as crowding raises those of a random set."""
    election, size = baseline.election, len(group.members)
    at_random = _at_random(size, election.num_candidates - np.arange(len(places_saved)))
    roomy, crowded = at_random[0], places_saved @ at_random
    rank_all = election.first.T[election.indices(group.members)].max(axis=0) < ballot_lengths(election)
    # Crowding pushes the others to both ends, where reshuffles part them even more than random rankings do.
    share = max(group.expected, roomy * int(election.counts @ rank_all)) / election.num_voters
    together, apart = share * crowded / roomy, (1 - share) * (1 - crowded) / (1 - roomy)
    return float(together / (together + apart))


def _at_random(size: int, units: Array) -> Array:
    """How often a set is side by side in random rankings of so many units."""
    shares: Array = (np.arange(size, 1, -1) / (units[:, None] - np.arange(size - 1))).prod(axis=1)
    return shares
