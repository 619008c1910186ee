"""The fewest groups at many settings at once.

A partition that holds under one rule holds under every looser one, and a lower bound holds under every
stricter one. So each search settles many settings, and most are never searched at all.
"""

import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count, groupby

from clones.deadline import Deadline
from clones.election import Election
from clones.kinds import Approximate, Hybrid, Independent, Kind, check_arguments, kinds_for, make_kind
from clones.partition import Partition, find_partition
from clones.results import DisplayableRecord
from clones.words import counted

_EVERY_VALUE_UP_TO = 40
_PERCENTAGES = (*range(100, 50, -5), *range(50, 20, -2), *range(20, 0, -1))
# A voter who approves no member accepts a set, so on approvals most changes come at a high w.
_APPROVAL_PERMILLES = (1000, 995, *range(990, 900, -10), *range(900, 600, -25), *range(600, 0, -100))
_SHARES = tuple(percent / 100 for percent in range(100, 0, -5))
_LOOSENING = ("w", "share", "q")
_SIZES = (2, 3, 4, 5, 6, 8)
_FIRST_SECONDS, _PATIENCE = 0.06, 5  # Each round gives an unproved setting this many times longer.
_CELLS_A_SECOND = 500_000  # With many ballots, even an easy search takes a while.
_SECONDS_BETWEEN_REPORTS = 1.0  # Each report redraws a whole page.


@dataclass(frozen=True)
class Point:
    """What is known at one setting."""

    kind: Kind
    num_groups: int
    lower_bound: int
    clones: tuple[tuple[str, ...], ...] = ()
    """The groups of two or more in a partition with `num_groups` groups."""
    searched: bool = False
    """False where the bounds only follow from other settings."""

    @property
    def optimal(self) -> bool:
        return self.lower_bound >= self.num_groups

    @property
    def is_reached(self) -> bool:
        """False for a setting that is still waiting for its turn."""
        return self.searched or self.optimal

    def joined(self, other: "Point") -> "Point":
        """The best of two answers for the same setting."""
        return replace(
            other if other.num_groups < self.num_groups else self,
            lower_bound=max(self.lower_bound, other.lower_bound),
            searched=self.searched or other.searched,
        )


@dataclass(frozen=True)
class TradeOffs(DisplayableRecord):
    """The fewest parts at each setting, as `explore` returns them.

    Each row of points runs from the strictest setting to the loosest.

    Attributes
    ----------
    kind : Kind
        The kind that `grid` varies. Its `b` is that of the `curves`.
    curves : Mapping[str, tuple[Point, ...]]
        By the name of the kind: approximate as q rises, and the others as their w or share falls.
    grid : Mapping[int, tuple[Point, ...]]
        By b.
    """

    kind: Kind
    curves: Mapping[str, tuple[Point, ...]]
    grid: Mapping[int, tuple[Point, ...]]

    @property
    def curve(self) -> tuple[Point, ...]:
        return self.curves[self.kind.name]

    @property
    def parameters(self) -> tuple[str, ...]:
        """Those that move along the `curves`."""
        return tuple(dict.fromkeys(loosened(row[0].kind)[0] for row in self.curves.values()))

    @property
    def points(self) -> tuple[Point, ...]:
        """Every setting, once."""
        rows = *self.curves.values(), *self.grid.values()
        return tuple({point.kind: point for row in rows for point in row}.values())

    @property
    def complete(self) -> bool:
        """Is every point proved?"""
        return all(point.optimal for point in self.points)

    def joined(self, other: "TradeOffs") -> "TradeOffs":
        """The best of two explorations of the same settings."""
        pairs = zip(self.points, other.points, strict=True)
        return _with_points(self, {mine.kind: mine.joined(theirs) for mine, theirs in pairs})

    def __repr__(self) -> str:
        proved = sum(point.optimal for point in self.points)
        return f"<TradeOffs: {counted(len(self.points), 'setting')}, {proved:,} proved>"


def can_loosen(kind: type[Kind]) -> bool:
    return any(map(kind.takes, _LOOSENING))


def loosened(kind: Kind) -> tuple[str, float]:
    """The parameter that moves along this kind's curve, and its value."""
    name = next(name for name in _LOOSENING if kind.takes(name))
    return name, kind.settings[name]


def drops(curve: Sequence[Point]) -> list[Point]:
    """The first setting reached, and each at which there come to be fewer groups."""
    reached = (point for point in curve if point.is_reached)
    return [next(same) for _, same in groupby(reached, lambda point: point.num_groups)]


def explore(
    election: Election,
    kind: Kind,
    hybrid_q: int = 1,
    time_limit: float | None = 10,
    *,
    on_progress: Callable[[TradeOffs], None] | None = None,
) -> TradeOffs:
    """Find the fewest parts as each kind loosens at `kind.b`, and for `kind` itself at other values of b.

    Perfect clones count as approximate ones at q = 0. Where q or w has over 40 values, a spread is taken.

    Parameters
    ----------
    election : Election
    kind : Kind
        What counts as a clone.
    hybrid_q : int, default=1
        The intruders that the hybrid curve allows, unless `kind` is itself a hybrid.
    time_limit : float or None, default=10
        In seconds. None means no limit.
    on_progress : callable, optional
        It is given the `TradeOffs` found so far.

    Returns
    -------
    TradeOffs
        Some of its `points` are not `optimal` if the time ran out.

    Examples
    --------
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "ACBD")])
    >>> [(p.kind.w, p.num_groups) for p in explore(e, Independent(w=1, b=2)).curve]
    [(3, 3), (2, 2), (1, 2)]
    """
    deadline = Deadline(time_limit)
    check_arguments(election, kind)
    if not can_loosen(type(kind)):
        as_independent = (
            not election.ballot_type.has_places or kind.voters_needed(election) < election.num_voters
        )
        kind = Independent(election.num_voters, kind.b) if as_independent else Approximate(0, kind.b)
    plan = _plan(election, kind, kind.settings["q"] if kind.name == Hybrid.name else hybrid_q)
    known = {point.kind: point for point in plan.points}
    reported = time.monotonic()
    for setting, seconds in _turns(plan, known, _FIRST_SECONDS + election.first.size / _CELLS_A_SECOND):
        if not deadline.remaining:
            break
        partition = find_partition(election, setting, time_limit=min(seconds, deadline.remaining))
        _spread(election, known, setting, partition)
        if on_progress and time.monotonic() - reported >= _SECONDS_BETWEEN_REPORTS:
            on_progress(_with_points(plan, known))
            reported = time.monotonic()
    return _with_points(plan, known)


def _plan(election: Election, kind: Kind, hybrid_q: int) -> TradeOffs:
    m, n, b = election.num_candidates, election.num_voters, kind.b
    qs = list(range(max(1, m - 1) if m - 1 <= _EVERY_VALUE_UP_TO else _EVERY_VALUE_UP_TO // 2))
    while qs[-1] < m - 2:
        qs.append(min(m - 2, qs[-1] * 6 // 5))
    permilles = [10 * p for p in _PERCENTAGES] if election.ballot_type.has_places else _APPROVAL_PERMILLES
    ws = list(range(n, 0, -1)) if n <= _EVERY_VALUE_UP_TO else [-(-n * p // 1000) for p in permilles] + [1]
    steps: dict[str, Sequence[float]] = {"q": qs, "w": ws, "share": _SHARES}

    def row(like: Kind, b: int) -> tuple[Point, ...]:
        name, _ = loosened(like)
        values = dict.fromkeys(steps[name])
        return tuple(Point(like.changed(b=b, **{name: value}), m, -(-m // b)) for value in values)

    names = (name for name, each in kinds_for(election).items() if can_loosen(each))
    kinds = [make_kind(name, b=b, q=hybrid_q, w=1, share=1) for name in names]
    return TradeOffs(
        kind,
        {each.name: row(kind if each.name == kind.name else each, b) for each in kinds},
        {size: row(kind, size) for size in sorted({b, *(size for size in _SIZES if size < m)})},
    )


def _with_points(plan: TradeOffs, known: Mapping[Kind, Point]) -> TradeOffs:
    def filled(row: Sequence[Point]) -> tuple[Point, ...]:
        return tuple(known[point.kind] for point in row)

    curves = {name: filled(row) for name, row in plan.curves.items()}
    return TradeOffs(plan.kind, curves, {b: filled(row) for b, row in plan.grid.items()})


def _turns(plan: TradeOffs, known: Mapping[Kind, Point], seconds: float) -> Iterator[tuple[Kind, float]]:
    """Open settings and the time that each may take: coarse before fine, and the curves before the grid."""
    rows = [(-2, plan.curve), *((0, row) for row in plan.curves.values())]
    rows += [(2, row) for row in plan.grid.values()]
    ranked = [
        (delay + depth, point.kind)
        for delay, row in rows
        for depth, point in [(0, row[0]), *_by_halving(row[1:], 0)]
    ]
    queue = list(dict.fromkeys(kind for _, kind in sorted(ranked, key=lambda item: item[0])))
    for attempt in count():
        if not (queue := [kind for kind in queue if not known[kind].optimal]):
            return
        yield from ((kind, seconds * _PATIENCE**attempt) for kind in queue if not known[kind].optimal)


def _by_halving(row: Sequence[Point], depth: int) -> Iterator[tuple[int, Point]]:
    if row:
        middle = len(row) // 2
        yield depth, row[middle]
        yield from _by_halving(row[:middle], depth + 1)
        yield from _by_halving(row[middle + 1 :], depth + 1)


def _spread(election: Election, known: dict[Kind, Point], setting: Kind, partition: Partition) -> None:
    """Pass what one search found to every setting that it says something about."""
    clones = tuple(group.members for group in partition.groups if len(group.members) > 1)
    size, bound = len(partition.groups), partition.lower_bound
    strictest = _strictest(setting, partition)
    known[setting] = replace(known[setting], searched=True)
    for kind, point in known.items():
        if size < point.num_groups and _implies(election, strictest, kind):
            point = replace(point, num_groups=size, clones=clones)
        if bound > point.lower_bound and _implies(election, kind, setting):
            point = replace(point, lower_bound=bound)
        known[kind] = point


def _strictest(kind: Kind, partition: Partition) -> Kind:
    """The setting that this partition only just meets."""
    groups = partition.groups
    b = max(len(group.members) for group in groups)
    if kind.takes("w"):
        return kind.changed(b=b, w=partition.num_voters or min(g.support for g in groups))
    return kind if kind.limits_span else kind.changed(b=b, q=max(g.intruders for g in groups))


def _implies(election: Election, strict: Kind, loose: Kind) -> bool:
    """Is every partition into `strict` clones also one into `loose` clones?"""
    largest, needed = strict.largest(election), strict.voters_needed(election)
    has_same_voters = strict.shares_voters or needed == election.num_voters
    return (
        largest <= loose.largest(election)
        and needed >= loose.voters_needed(election)
        and (strict.counts_neither == loose.counts_neither and strict.least_share >= loose.least_share)
        and (has_same_voters or not loose.shares_voters)
        # Allowances are linear in the size, so its two ends decide.
        and all(strict.allowed_intruders(size) <= loose.allowed_intruders(size) for size in (2, largest))
    )
