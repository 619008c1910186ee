"""`find_lookalikes` and `check_group`: which candidates voters treat alike, beyond their popularity."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from clones.blas import one_blas_thread
from clones.election import CandidateSet, Election, members_of
from clones.errors import InputError, whole_number
from clones.kinds import Kind, Perfect, check_arguments, together
from clones.lookalikes.approvals import ApprovalBaseline
from clones.lookalikes.baseline import Baseline
from clones.lookalikes.evidence import Measures
from clones.lookalikes.families import Families
from clones.lookalikes.group_check import GroupCheck, checked
from clones.lookalikes.rankings import RankingBaseline
from clones.lookalikes.ratings import RatingBaseline
from clones.lookalikes.rule import NEIGHBOURS
from clones.lookalikes.scores import DEVIATION, score
from clones.results import DisplayableRecord, naming
from clones.words import counted

_PAIRS_TRIED, _NEIGHBOURS_KEPT = 5, 3


@dataclass(frozen=True)
class Lookalikes(DisplayableRecord):
    """An election's look-alike groups, as `find_lookalikes` returns them.

    Attributes
    ----------
    groups : tuple of GroupCheck
        The innermost families, which are disjoint: by support as a multiple of the expected, highest first.
    leftovers : tuple of GroupCheck
        Sets that are more often side by side than expected only because the families are.
    enough_voters : bool
        False if even a pair that half of the voters keep together on purpose could well be missed. On
        approvals, that is half of those who approve a member of middling popularity.
    b : int
        The largest size that was allowed.
    num_reshuffles : int
        How many reshuffled elections the real one was compared with.
    num_sampled : int
        The voters who were reshuffled. Support and cohesion always count them all.
    families : tuple of GroupCheck
        Every group, each followed by those inside it. Those that more voters rank a member of come first.
    left_out : tuple of str
        Not compared: those whom hardly anyone names or all score alike, and the least popular of many.
    neighbours : tuple of GroupCheck
        Up to three of the closest pairs that are alike but no group; failing any pair, larger sets.
    outermost : tuple of GroupCheck
        The families that no other holds.

    Examples
    --------
    >>> from clones import generate
    >>> e = generate.samples()["council"].election
    >>> found = find_lookalikes(e)
    >>> len(found.groups), found.groups[0].members
    (2, ('Bay (Meadow)', 'Birch (Meadow)'))
    """

    groups: tuple[GroupCheck, ...]
    leftovers: tuple[GroupCheck, ...]
    enough_voters: bool
    b: int
    num_reshuffles: int
    num_sampled: int
    families: tuple[GroupCheck, ...] = ()
    left_out: tuple[str, ...] = ()
    neighbours: tuple[GroupCheck, ...] = ()

    @property
    def outermost(self) -> tuple[GroupCheck, ...]:
        return tuple(family for family in self.families if not family.depth)

    def _parts(self) -> Iterator[GroupCheck]:
        return iter((*self.groups, *self.families, *self.leftovers, *self.neighbours))

    def __repr__(self) -> str:
        doubt = "" if self.enough_voters else " (few voters, so some may be missed)"
        return f"<Lookalikes: {counted(len(self.families), 'group')}{doubt}{naming(self.families)}>"


@one_blas_thread
def find_lookalikes(election: Election, b: int | None = None, seed: int = 0) -> Lookalikes:
    """Find the groups of candidates whom voters treat as alike, beyond what popularity explains.

    A group's members are clearly closer to each other than to any outsider. Groups may nest but never
    cross. The time is that of one pass over the ballots, plus a part that does not grow with the voters.

    Parameters
    ----------
    election : Election
    b : int, optional
        The most members that a group may have. By default there is no limit.
    seed : int, default=0
        The seed of the reshuffles.

    Returns
    -------
    Lookalikes
        Its `groups` are disjoint. Its `families` also have the groups that hold other groups.

    Examples
    --------
    >>> from clones import generate
    >>> e = generate.planted("independent", num_candidates=6, num_voters=60, size=2).election
    >>> sorted(group.members for group in find_lookalikes(e).groups)
    [('A1', 'A2'), ('B1', 'B2'), ('C1', 'C2')]
    >>> find_lookalikes(generate.mallows(6, 60)).groups
    ()
    """
    check_arguments(election, Perfect(2 if b is None else b))

    def found() -> Lookalikes:
        families = families_of(election, seed)
        return replace(
            summary(families, b), leftovers=_leftovers(families, b), neighbours=_neighbours(families, b)
        )

    return found() if whole_number(seed, "The seed", 0) else election.derived(f"look-alikes {b}", found)


@one_blas_thread
def check_group(election: Election, members: CandidateSet, seed: int = 0) -> GroupCheck:
    """Say whether some candidates are a look-alike group, and if not, why not.

    Parameters
    ----------
    election : Election
    members : list of str, Clone or GroupCheck
        Two or more candidates.
    seed : int, default=0
        Of the reshuffles, as in `find_lookalikes`.

    Returns
    -------
    GroupCheck
        Its `reason` is "group" just when `find_lookalikes` finds this set.

    Examples
    --------
    >>> from clones import generate
    >>> council = generate.samples()["council"].election
    >>> check_group(council, ["Bay (Meadow)", "Birch (Meadow)"]).reason
    'group'
    >>> check_group(council, ["Maple", "Oak"]).reason
    'left over'
    """
    check_arguments(election, Perfect(2))
    indices = set(election.indices(members_of(election, members)))
    if len(indices) < 2:
        raise InputError(f"Name at least two different {election.about.candidate.many}.")
    return _checks(families_of(election, seed), [indices])[0]


@one_blas_thread
def compare(election: Election, kind: Kind, sets: Iterable[Iterable[str]]) -> list[GroupCheck]:
    """`check_group` for many sets, with the support that they have under `kind`. It changes no verdict.

    On approvals support is of those who approve every member, whatever the kind: ignoring a set says nothing.
    A single candidate gets no verdict beyond popularity.
    """
    kind = kind if election.ballot_type.has_places else together(election, kind.b)
    supports = baseline_of(election).compare(kind, sets)
    assessed = iter(
        families_of(election).assess(
            tuple(election.indices(s.members)) for s in supports if len(s.members) > 1
        )
    )
    return [checked(election, s, next(assessed) if len(s.members) > 1 else None) for s in supports]


def expected_support(election: Election, kind: Kind, members: CandidateSet) -> float:
    """Give a set's mean support over reshuffles, which keep only each candidate's count of each place.

    Parameters
    ----------
    election : Election
    kind : Kind
        What counts as a clone.
    members : list of str, Clone or GroupCheck

    Returns
    -------
    float
        In voters.

    Examples
    --------
    A and B are always first and second, so no reshuffle can part them:

    >>> expected_support(Election("ABCD", [(5, "ABCD"), (4, "BADC")]), Perfect(b=2), ["A", "B"])
    9.0
    """
    check_arguments(election, kind)
    if not (names := members_of(election, members)):
        raise InputError("Name at least one candidate.")
    election.indices(names)
    return baseline_of(election).compare(kind, [names])[0].expected


def is_known(election: Election) -> bool:
    """Has the usual search been made, so that asking again takes no time?"""
    return election.has_derived(f"look-alikes {None}")


def draw_baseline(election: Election, seed: int, num_reshuffles: int | None = None) -> Baseline:
    of_rankings = RatingBaseline if election.has_unknowns else RankingBaseline
    return (ApprovalBaseline if election.is_approval else of_rankings).drawn(election, seed, num_reshuffles)


def baseline_of(election: Election, seed: int = 0) -> Baseline:
    """Return the election's baseline. Only seed 0 is cached, so a loop over seeds needs no more memory."""
    if whole_number(seed, "The seed", 0):
        return draw_baseline(election, seed)
    return election.derived("baseline", lambda: draw_baseline(election, 0))


def families_of(election: Election, seed: int = 0) -> Families:
    """As with `baseline_of`, only those of seed 0 are remembered."""

    def search() -> Families:
        families = Families(Measures(baseline_of(election, seed)))
        families.likeness.settle()
        return families

    return search() if whole_number(seed, "The seed", 0) else election.derived("families", search)


def summary(families: Families, b: int | None) -> Lookalikes:
    """The groups alone, without `leftovers` and `neighbours`."""
    baseline = families.measures.baseline
    election, compared = baseline.election, families.likeness.candidates
    b = b or election.num_candidates
    nested = _in_tree_order(_checks(families, (g.members for g in families.groups if len(g.members) <= b)))
    depths = [family.depth for family in nested[1:]]
    innermost = [one for one, following in zip(nested, [*depths, 0], strict=False) if following <= one.depth]
    least = max(baseline.scan.bar, 2 * DEVIATION) + DEVIATION
    return Lookalikes(
        tuple(sorted(innermost, key=lambda group: (-group.ratio, -group.support))),
        (),
        bool(score(*baseline.test_pair(), baseline.skeleton.num_voters) > least),
        b,
        baseline.num_reshuffles,
        baseline.skeleton.num_voters,
        tuple(nested),
        election.names(sorted(set(range(election.num_candidates)).difference(compared.tolist()))),
    )


def _leftovers(families: Families, b: int | None) -> tuple[GroupCheck, ...]:
    grouped = {member for group in families.groups for member in group.members}
    outside = [
        w for w in families.measures.striking_sets if len(w) <= (b or len(w)) and grouped.isdisjoint(w)
    ]
    return tuple(check for check in _checks(families, outside if grouped else ()) if check.is_left_over)


def _neighbours(families: Families, b: int | None) -> tuple[GroupCheck, ...]:
    measures, likeness = families.measures, families.likeness
    pairs = np.column_stack(np.triu_indices(len(likeness.candidates), 1))
    for group in families.groups:
        pairs = pairs[~np.isin(pairs, list(group.rows)).all(axis=1)]
    closest = likeness.candidates[pairs[np.argsort(-likeness.excess[*pairs.T], kind="stable")[:_PAIRS_TRIED]]]
    tried = [*map(tuple, np.sort(closest).tolist()), *list(measures.striking_sets)[:_NEIGHBOURS_KEPT]]
    if measures.branches and not families.groups:
        tried.append(max(measures.branches, key=lambda each: likeness.total(measures.branches[each].members)))
    checks = _checks(families, (each for each in dict.fromkeys(tried) if len(each) <= (b or len(each))))
    alike = sorted((c for c in checks if c.reason == NEIGHBOURS), key=lambda check: -check.likeness)
    return tuple([check for check in alike if len(check.members) == 2] or alike)[:_NEIGHBOURS_KEPT]


def _checks(families: Families, sets: Iterable[Iterable[int]]) -> list[GroupCheck]:
    election = families.measures.baseline.election
    assessed = families.assess(tuple(sorted(members)) for members in sets)
    return [checked(election, each.support, each) for each in assessed]


def _in_tree_order(groups: Sequence[GroupCheck]) -> list[GroupCheck]:
    """Order the groups so that each is followed by those inside it, and set their depths.

    A depth counts only the given groups, since the limit `b` may have left out larger ones.
    """
    ranked = sorted(groups, key=lambda group: (-group.rankers, -group.likeness))
    sets = [set(group.members) for group in ranked]

    def path(at: int) -> list[int]:
        return sorted((n for n, other in enumerate(sets) if other >= sets[at]), key=lambda n: -len(sets[n]))

    return [replace(ranked[way[-1]], depth=len(way) - 1) for way in sorted(map(path, range(len(ranked))))]
