"""`find_lookalikes`: the groups that voters keep side by side more than their standing explains."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from clones.election import Election
from clones.errors import whole_number
from clones.kinds import Kind, Perfect, check_arguments
from clones.lookalikes.baseline import LARGEST, Baseline, Comparison, baseline_of
from clones.lookalikes.leftovers import without_leftovers
from clones.lookalikes.packing import heaviest_packing
from clones.lookalikes.scores import DEVIATION, score
from clones.structure.spans import average_support, consensus_order


@dataclass(frozen=True)
class Lookalikes:
    groups: tuple[Comparison, ...]
    """Disjoint, and most striking first: by support as a multiple of the expected."""
    leftovers: tuple[Comparison, ...]
    """Sets that are more often side by side than expected only because `groups` are."""
    enough_voters: bool
    """False if even a pair that half of the voters keep together on purpose could well be missed."""
    b: int
    num_reshuffles: int
    num_sampled: int
    """The voters who were reshuffled. Support always counts them all."""


def find_lookalikes(election: Election, b: int = LARGEST, seed: int = 0) -> Lookalikes:
    """Groups of 2 to `b` candidates that are side by side for clearly more voters than in reshuffles.

    Where standing is all there is, about one election in twenty still has a finding. The time is that of
    one pass over the ballots, plus a part that is bounded however many voters there are.

    >>> from clones import generate
    >>> e = generate.planted("independent", num_candidates=6, num_voters=60, size=2).election
    >>> sorted(group.members for group in find_lookalikes(e).groups)
    [('A1', 'A2'), ('B1', 'B2'), ('C1', 'C2')]
    >>> find_lookalikes(generate.mallows(6, 60)).groups
    ()
    """
    check_arguments(election, Perfect(b))
    if whole_number(seed, "The seed", 0):
        return _search(baseline_of(election, seed), b)
    return election.derived(f"look-alikes {b}", lambda: _search(baseline_of(election), b))


def is_known(election: Election) -> bool:
    """Has the usual search been made, so that asking again takes no time?"""
    return election.has_derived(f"look-alikes {LARGEST}")


def compare(election: Election, kind: Kind, sets: Iterable[Iterable[str]]) -> list[Comparison]:
    """Any sets beside their reshuffles, judged as `find_lookalikes` judges."""
    leftovers = {group.members for group in find_lookalikes(election).leftovers}
    return [
        replace(found, is_striking=False, is_left_over=True)
        if found.is_striking and found.members in leftovers
        else found
        for found in baseline_of(election).compare(kind, sets)
    ]


def _search(baseline: Baseline, b: int) -> Lookalikes:
    election, (bar, sets) = baseline.election, baseline.scan(b)
    striking = [
        found
        for rows in sets
        if len(rows)
        for found in baseline.compare_columns(rows, rows.shape[1], bar)
        if found.is_striking
    ]
    standing = np.argsort(consensus_order(election))
    chosen = heaviest_packing(
        [standing[election.indices(found.members)].tolist() for found in striking],
        [found.excess for found in striking],
    )
    disjoint = [striking[index] for index in chosen]
    groups = without_leftovers(baseline, disjoint, bar)
    leftovers = tuple(replace(g, is_striking=False, is_left_over=True) for g in disjoint if g not in groups)
    groups.sort(key=lambda group: (-group.ratio, -group.support))
    return Lookalikes(
        tuple(groups),
        leftovers,
        _has_enough_voters(baseline, bar),
        b,
        baseline.num_reshuffles,
        baseline.shapes.num_voters,
    )


def _has_enough_voters(baseline: Baseline, bar: float) -> bool:
    election, n = baseline.election, baseline.shapes.num_voters
    average = min(average_support(election, 2, 2) / election.num_voters, 1 / 2) * n
    return bool(score((n + average) / 2, average, n) > max(bar, 2 * DEVIATION) + DEVIATION)
