"""`find_lookalikes`: the groups that voters keep side by side more than their standing explains."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from clones.election import Election
from clones.errors import InputError, whole_number
from clones.kinds import Kind, Perfect, check_arguments, together
from clones.lookalikes.approvals import ApprovalBaseline
from clones.lookalikes.baseline import LARGEST, Baseline, Comparison
from clones.lookalikes.rankings import RankingBaseline
from clones.lookalikes.scores import DEVIATION, score


@dataclass(frozen=True)
class Lookalikes:
    groups: tuple[Comparison, ...]
    """Disjoint, and most striking first: by support as a multiple of the expected."""
    leftovers: tuple[Comparison, ...]
    """Sets that are more often side by side than expected only because `groups` are."""
    enough_voters: bool
    """False if even a pair that half of the voters keep together on purpose could well be missed. On
    approvals, that is half of those who approve a member of middling popularity."""
    b: int
    num_reshuffles: int
    num_sampled: int
    """The voters who were reshuffled. Support always counts them all."""


def find_lookalikes(election: Election, b: int = LARGEST, seed: int = 0) -> Lookalikes:
    """Groups of 2 to `b` candidates that are side by side for clearly more voters than in reshuffles.

    On approval ballots, a voter has a group side by side by approving all of it.

    Where standing is all there is, about one election in twenty still has a finding. The time is that of
    one pass over the ballots, plus a part that is bounded however many voters there are.

    >>> from clones import generate
    >>> e = generate.planted("independent", num_candidates=8, num_voters=60, size=2).election
    >>> sorted(group.members for group in find_lookalikes(e).groups)
    [('A1', 'A2'), ('B1', 'B2'), ('C1', 'C2'), ('D1', 'D2')]
    >>> find_lookalikes(generate.mallows(6, 60)).groups
    ()
    """
    check_arguments(election, Perfect(b))
    if whole_number(seed, "The seed", 0):
        return search(baseline_of(election, seed), b)
    return election.derived(f"look-alikes {b}", lambda: search(baseline_of(election), b))


def draw_baseline(election: Election, seed: int, num_reshuffles: int | None = None) -> Baseline:
    return (ApprovalBaseline if election.is_approval else RankingBaseline).drawn(
        election, seed, num_reshuffles
    )


def baseline_of(election: Election, seed: int = 0) -> Baseline:
    """Only that of seed 0 is remembered, so that a loop over seeds needs no more memory."""
    if whole_number(seed, "The seed", 0):
        return draw_baseline(election, seed)
    return election.derived("baseline", lambda: draw_baseline(election, 0))


def expected_support(election: Election, kind: Kind, members: Iterable[str]) -> float:
    """The mean support of a set over reshuffles, which keep only each candidate's count of each place.

    Here A and B are always first and second, so no reshuffle can part them:

    >>> expected_support(Election("ABCD", [(5, "ABCD"), (4, "BADC")]), Perfect(b=2), ["A", "B"])
    9.0
    """
    check_arguments(election, kind)
    if not (names := [members] if isinstance(members, str) else list(members)):
        raise InputError("Name at least one candidate.")
    election.indices(names)
    return baseline_of(election).compare(kind, [names])[0].expected


def is_known(election: Election) -> bool:
    """Has the usual search been made, so that asking again takes no time?"""
    return election.has_derived(f"look-alikes {LARGEST}")


def compare(election: Election, kind: Kind, sets: Iterable[Iterable[str]]) -> list[Comparison]:
    """Any sets beside their reshuffles, judged as `find_lookalikes` judges.

    On approvals that is by those who approve every member, whatever the kind: ignoring a set says nothing.
    """
    kind = together(election, kind.b) if election.is_approval else kind
    leftovers = {group.members for group in find_lookalikes(election).leftovers}
    return [
        replace(found, is_striking=False, is_left_over=True)
        if found.is_striking and found.members in leftovers
        else found
        for found in baseline_of(election).compare(kind, sets)
    ]


def search(baseline: Baseline, b: int) -> Lookalikes:
    election, (bar, sets) = baseline.election, baseline.scan(b)
    striking = [
        found
        for rows in sets
        if len(rows)
        for found in baseline.compare_columns(together(election, b), rows, bar)
        if found.is_striking
    ]
    disjoint = baseline.disjoint(striking)
    groups = baseline.without_leftovers(disjoint, bar)
    leftovers = tuple(replace(g, is_striking=False, is_left_over=True) for g in disjoint if g not in groups)
    groups.sort(key=lambda group: (-group.ratio, -group.support))
    return Lookalikes(
        tuple(groups),
        leftovers,
        bool(score(*baseline.test_pair(), baseline.shapes.num_voters) > max(bar, 2 * DEVIATION) + DEVIATION),
        b,
        baseline.num_reshuffles,
        baseline.shapes.num_voters,
    )
