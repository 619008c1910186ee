"""Which sets are look-alike groups: beyond luck, apart from all outsiders, and not merely left over.

The constants were chosen on the made-up elections of benchmarks/made_up.py, with a third of the Scottish
wards and twenty budgets as a check. Those in errors allow for luck; the others hold for any number of voters.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from clones.lookalikes.baseline import Baseline
from clones.lookalikes.likeness import Likeness, measure_likeness
from clones.lookalikes.linkage import Blocks, Node, best_totals, tree
from clones.lookalikes.loyalty import Loyalty, loyalty
from clones.lookalikes.stretches import stretches

LEAST_LINK = 0.04  # Among thousands of voters, differences that matter to nobody pass any test of luck.
_LINK_ERRORS = 2
AHEAD = 1.25  # Times the nearest outsider. The end of an even line is seldom so far ahead of the next in it.
_AHEAD_ERRORS = 1
_AHEAD_INSIDE, _AHEAD_ERRORS_INSIDE = 1.4, 3  # The best part of any group is ahead by luck or by popularity.
_NEARER = 3  # Near a correlation of 1 nobody can be a quarter ahead, so being this many times nearer will do.
_LEAST_LOYALTY = 0.25  # Log odds. Popularity alone gives up to about this much.
_LOYALTY_ERRORS_INSIDE = 2  # The best part of the rest of a field is ahead by luck.
_CROWDING = 0.5  # The rest of a field shows up to about this share of the loyalty of the groups beside it.
_LEAST_WINDOW_SHARE = 0.2  # Of those who rank a member. Fewer can be the voters who just number the paper.
_LUCKY_OUTSIDER = 0.5  # Deviations past the usual best of so many outsiders.


class Group(NamedTuple):
    rows: frozenset[int]
    strength: float
    """How far it is ahead of the nearest outsider, in errors."""
    can_nest: bool
    """Is it far enough ahead to count inside another group?"""
    loyalty: Loyalty
    is_window: bool

    @property
    def is_loyal(self) -> bool:
        """A few voters can correlate by luck, so a set that is no window must beat its error."""
        return self.loyalty.log_odds > max(_LEAST_LOYALTY, 0 if self.is_window else self.loyalty.error)


class Families:
    """The groups of one election. O(k² n) for each reshuffle, and O(k n) for each set that stands apart."""

    def __init__(self, baseline: Baseline) -> None:
        self._baseline = baseline
        self.windows = baseline.best_windows()
        often = [members for members, share in self.windows.items() if share > _LEAST_WINDOW_SHARE]
        self.likeness = likeness = measure_likeness(baseline, [c for members in often for c in members])
        filled = np.bincount(baseline.fillings[0], minlength=baseline.election.num_candidates)
        self._room = filled[likeness.candidates] / max(1, filled[likeness.candidates].sum())
        apart: list[Group] = []
        luck = likeness.luck.of(best_totals)
        for node, is_window in _proposals(likeness, often):
            group = self._apart(node, is_window, apart)
            if not (group and group.is_loyal):
                continue
            # Luck comes last, since it needs the reshuffles' trees.
            if is_window or luck.is_beaten_by(likeness.total(node.members)):
                apart.append(group)
        apart = self._without_the_rest(apart)
        unexplained = [g for g in apart if not self._is_explained(g.rows, g.loyalty, apart)]
        nested = _nested(self._without_parts_of_windows(unexplained))
        # Rankings have the test of slope. Two real slates with others between them would fail this one.
        tried = [] if baseline.compares_halves else [group.rows for group in nested]
        on_a_line = stretches(likeness.closeness, tried)
        self.groups = [group for group in nested if group.rows not in on_a_line]
        self._left_over: dict[frozenset[int], bool] = {}

    def is_left_over(self, candidates: Sequence[int]) -> bool:
        """For a set outside all groups: do they explain why it is together so often?"""
        rows = self.likeness.rows(candidates)
        if (
            not rows
            or len(rows) < 2
            or not self.groups
            or any(g.rows.intersection(rows) for g in self.groups)
        ):
            return False
        if (key := frozenset(rows)) not in self._left_over:
            own = loyalty(self.likeness, self.likeness.halves(rows))
            self._left_over[key] = self._is_explained(key, own, self.groups)
        return self._left_over[key]

    def _apart(self, node: Node, is_window: bool, earlier: Iterable[Group]) -> Group | None:
        likeness = self.likeness
        outsiders = sorted(set(range(len(likeness.candidates))).difference(node.members))
        link = node.link(likeness.closeness)
        error = node.link(likeness.deviation) / np.sqrt(len(node.left) * len(node.right))
        least = max(LEAST_LINK, error if is_window else _LINK_ERRORS * error)
        is_large = max(link, node.link(likeness.excess)) > least
        parties = (group.rows for group in earlier if group.rows.issubset(node.members))
        may_be_bloc = link > error and frozenset().union(*parties) == set(node.members)
        if not outsiders or not (is_large or may_be_bloc):
            return None
        links = np.array([likeness.closeness[np.ix_(half, outsiders)].mean(axis=0) for half in node])
        deviations = likeness.deviation[np.ix_(node.members, outsiders)].mean(axis=0)
        luckiest = np.sqrt(2 * np.log(2 * len(outsiders)))
        rivals = links.max(axis=0)
        nearest = rival = rivals.max()
        # A bloc's parties compete for the same places, so it may show only in how unlike all outsiders are.
        if not is_large and link - nearest <= least:
            return None
        if is_window:
            # Among few voters some outsider correlates well by luck, which says nothing against such a set.
            rival = np.where(
                rivals > (luckiest + _LUCKY_OUTSIDER) * deviations, rivals, rivals.clip(max=0)
            ).max()
        # Along a line, outsiders are nearer to one half than to the other, by as much as the gap to them.
        noise = (
            deviations * np.sqrt(1 / len(node.left) + 1 / len(node.right)) * (luckiest if is_window else 1)
        )
        slope = (np.abs(links[0] - links[1]) - noise).max() if self._baseline.compares_halves else 0
        is_tight = _is_tight(likeness, node, outsiders)
        if link - rival <= max(_AHEAD_ERRORS * error, slope) or not (is_tight or link > AHEAD * rival):
            return None
        can_nest = link - nearest > _AHEAD_ERRORS_INSIDE * error and (
            is_tight or link > _AHEAD_INSIDE * nearest
        )
        strength = (link - rival) / max(error, 1e-6)
        return Group(frozenset(node.members), strength, bool(can_nest), loyalty(likeness, node), is_window)

    def _without_the_rest(self, groups: list[Group]) -> list[Group]:
        """Where one camp of voters backs some groups, everyone else's candidates rise and fall together.

        Those are no group unless their backers favour them. Nor is a part of them, if only the camp shows it.
        """
        for rest in sorted(groups, key=lambda group: -len(group.rows)):
            own = rest.loyalty
            favoured = (g for g in groups if g.loyalty.preference > own.preference)
            covered = rest.rows.union(*(g.rows for g in favoured if g.rows.isdisjoint(rest.rows)))
            if own.preference <= own.error and len(covered) == len(self.likeness.candidates):
                return [
                    g for g in groups if not g.rows <= rest.rows or self._is_loyal_within(g.rows, rest.rows)
                ]
        return groups

    def _without_parts_of_windows(self, groups: list[Group]) -> list[Group]:
        """Among few voters, two of a trio often correlate best by luck. A real part is loyal within it."""
        windows = [group.rows for group in groups if group.is_window]
        return [g for g in groups if all(self._is_loyal_within(g.rows, w) for w in windows if g.rows < w)]

    def _is_loyal_within(self, rows: frozenset[int], rest: frozenset[int]) -> bool:
        if rows == rest:
            return False
        own = loyalty(self.likeness, self.likeness.halves(sorted(rows)), rest)
        return own.log_odds > _LEAST_LOYALTY + _LOYALTY_ERRORS_INSIDE * own.error

    def _is_explained(self, rows: frozenset[int], own: Loyalty, groups: Sequence[Group]) -> bool:
        beside = [group for group in groups if group.rows.isdisjoint(rows)]
        outermost = [group for group in beside if not any(group.rows < other.rows for other in beside)]
        crowding = sum(group.loyalty.log_odds * self._room[list(group.rows)].sum() for group in outermost)
        is_weaker = any(group.loyalty.log_odds > own.log_odds for group in outermost)
        return own.log_odds <= max(
            _LEAST_LOYALTY + (own.error if is_weaker else 0),
            _CROWDING * crowding / np.delete(self._room, list(rows)).sum(),
        )


def _proposals(likeness: Likeness, windows: Iterable[Sequence[int]]) -> Iterator[tuple[Node, bool]]:
    """Sets, and whether they are beyond luck by being side by side, which a small class shows best."""
    side_by_side = {frozenset(rows): rows for rows in map(likeness.rows, windows) if rows}
    nodes = [node for node, _ in tree(likeness.closeness)]
    for node, is_ahead in zip(nodes, _are_ahead(likeness, nodes), strict=True):
        if side_by_side.pop(frozenset(node.members), None):
            yield node, True
        elif is_ahead:
            yield node, False
    for rows in side_by_side.values():
        yield likeness.halves(rows), True


def _are_ahead(likeness: Likeness, nodes: Sequence[Node]) -> Iterable[bool]:
    """The part of standing apart that most of a tree's nodes fail, for all of them at once."""
    if not nodes:
        return []
    blocks = Blocks(nodes)
    lead = blocks.links(likeness.closeness) - blocks.nearest_outsiders(likeness.closeness)
    return list(lead > _AHEAD_ERRORS * blocks.links(likeness.deviation) / np.sqrt(blocks.num_pairs))


def _is_tight(likeness: Likeness, node: Node, outsiders: list[int]) -> bool:
    nearest = max(likeness.correlation[np.ix_(half, outsiders)].mean(axis=0).max() for half in node)
    return bool(1 - nearest > _NEARER * (1 - node.link(likeness.correlation)))


def _nested(groups: Iterable[Group]) -> list[Group]:
    """The strongest first, each unless it crosses an earlier one or blurs into it."""

    def fit(one: Group, other: Group) -> bool:
        inner, outer = sorted((one, other), key=lambda group: len(group.rows))
        return inner.rows.isdisjoint(outer.rows) or (inner.rows < outer.rows and inner.can_nest)

    kept: list[Group] = []
    for group in sorted(groups, key=lambda group: -group.strength):
        if all(fit(group, other) for other in kept):
            kept.append(group)
    return kept
