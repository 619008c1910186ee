"""`find_lookalikes`: the groups whose members voters treat alike, more than their standing explains."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, replace

from clones.blas import one_blas_thread
from clones.election import APPROVALS, RANKINGS, BallotType, Election
from clones.errors import InputError, whole_number
from clones.kinds import Kind, Perfect, check_arguments, together
from clones.lookalikes.approvals import ApprovalBaseline
from clones.lookalikes.baseline import Baseline, Comparison
from clones.lookalikes.families import Families
from clones.lookalikes.rankings import RankingBaseline
from clones.lookalikes.scores import DEVIATION, score

_BASELINES: dict[BallotType, type[Baseline]] = {RANKINGS: RankingBaseline, APPROVALS: ApprovalBaseline}


@dataclass(frozen=True, slots=True)
class Family(Comparison):
    """A look-alike group, at any depth."""

    depth: int = 0
    """How many other groups hold it."""


@dataclass(frozen=True)
class Lookalikes:
    groups: tuple[Family, ...]
    """The innermost families, which are disjoint: by support as a multiple of the expected, highest first."""
    leftovers: tuple[Comparison, ...]
    """Sets that are more often side by side than expected only because the families are."""
    enough_voters: bool
    """False if even a pair that half of the voters keep together on purpose could well be missed. On
    approvals, that is half of those who approve a member of middling popularity."""
    b: int
    """The largest size that was allowed."""
    num_reshuffles: int
    num_sampled: int
    """The voters who were reshuffled. Support always counts them all."""
    families: tuple[Family, ...] = ()
    """Every group, each followed by those inside it. Those that more voters rank a member of come first."""
    left_out: tuple[str, ...] = ()
    """Those who were not compared: any whom all voters score alike, and the least popular of many."""

    @property
    def outermost(self) -> tuple[Family, ...]:
        return tuple(family for family in self.families if not family.depth)


@one_blas_thread
def find_lookalikes(election: Election, b: int | None = None, seed: int = 0) -> Lookalikes:
    """Groups whose members are clearly closer to each other than to any outsider, beyond their popularity.

    Groups have any size, or at most `b` members, and may nest but never cross. The time is that of one pass
    over the ballots, plus a part that is bounded however many voters there are.

    >>> from clones import generate
    >>> e = generate.planted("independent", num_candidates=6, num_voters=60, size=2).election
    >>> sorted(group.members for group in find_lookalikes(e).groups)
    [('A1', 'A2'), ('B1', 'B2'), ('C1', 'C2')]
    >>> find_lookalikes(generate.mallows(6, 60)).groups
    ()
    """
    check_arguments(election, Perfect(2 if b is None else b))
    if whole_number(seed, "The seed", 0):
        baseline = baseline_of(election, seed)
        return summary(baseline, Families(baseline), b)
    return election.derived(
        f"look-alikes {b}", lambda: summary(baseline_of(election), families_of(election), b)
    )


def draw_baseline(election: Election, seed: int, num_reshuffles: int | None = None) -> Baseline:
    return _BASELINES[election.ballot_type].drawn(election, seed, num_reshuffles)


def baseline_of(election: Election, seed: int = 0) -> Baseline:
    """Only that of seed 0 is remembered, so that a loop over seeds needs no more memory."""
    if whole_number(seed, "The seed", 0):
        return draw_baseline(election, seed)
    return election.derived("baseline", lambda: draw_baseline(election, 0))


def families_of(election: Election) -> Families:
    def to_keep() -> Families:
        families = Families(baseline_of(election))
        families.likeness.luck.settle()  # The reshuffles' tables can take 25 MB.
        return families

    return election.derived("families", to_keep)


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
    return election.has_derived(f"look-alikes {None}")


@one_blas_thread
def compare(election: Election, kind: Kind, sets: Iterable[Iterable[str]]) -> list[Comparison]:
    """Any sets beside their reshuffles. A look-alike group is always striking, and a left-over set never.

    On approvals support is of those who approve every member, whatever the kind: ignoring a set says nothing.
    """
    kind = kind if election.ballot_type.has_places else together(election, kind.b)
    families, alike = families_of(election), {group.members for group in find_lookalikes(election).families}
    return [
        _judged(election, families, replace(found, is_striking=True) if found.members in alike else found)
        for found in baseline_of(election).compare(kind, sets)
    ]


def _judged(election: Election, families: Families, found: Comparison) -> Comparison:
    if not found.is_striking:
        return found
    candidates = election.indices(found.members)
    if families.is_left_over(candidates):
        return replace(found, is_striking=False, is_left_over=True)
    return replace(found, likeness=families.likeness.mean(families.likeness.rows(candidates) or ()))


def search(baseline: Baseline, b: int | None = None) -> Lookalikes:
    return summary(baseline, Families(baseline), b)


def summary(baseline: Baseline, families: Families, b: int | None) -> Lookalikes:
    election, compared = baseline.election, families.likeness.candidates
    b = election.num_candidates if b is None else b

    def measured(sets: Iterable[Iterable[int]]) -> list[Comparison]:
        found = baseline.compare(together(election, b), (election.names(members) for members in sets))
        return [_judged(election, families, replace(one, is_striking=True)) for one in found]

    nested = _in_tree_order(measured(compared[list(g.rows)] for g in families.groups if len(g.rows) <= b))
    depths = [family.depth for family in nested[1:]]
    innermost = [one for one, following in zip(nested, [*depths, 0], strict=False) if following <= one.depth]
    leftovers = measured(w for w in families.windows if len(w) <= b and families.is_left_over(w))
    least = max(baseline.scan.bar, 2 * DEVIATION) + DEVIATION
    return Lookalikes(
        tuple(sorted(innermost, key=lambda group: (-group.ratio, -group.support))),
        tuple(leftovers),
        bool(score(*baseline.test_pair(), baseline.shapes.num_voters) > least),
        b,
        baseline.num_reshuffles,
        baseline.shapes.num_voters,
        tuple(nested),
        election.names(sorted(set(range(election.num_candidates)).difference(compared.tolist()))),
    )


def _in_tree_order(groups: Sequence[Comparison]) -> list[Family]:
    ranked = sorted(groups, key=lambda group: (-group.rankers, -group.likeness))
    sets = [set(group.members) for group in ranked]

    def path(at: int) -> list[int]:
        return sorted((n for n, other in enumerate(sets) if other >= sets[at]), key=lambda n: -len(sets[n]))

    return [
        Family(**asdict(ranked[way[-1]]), depth=len(way) - 1) for way in sorted(map(path, range(len(ranked))))
    ]
