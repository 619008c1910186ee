"""The search for an election's look-alike groups, and the verdict on any other set by the same tests."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from clones.lookalikes.baseline import Comparison
from clones.lookalikes.cohesion import Cohesion
from clones.lookalikes.evidence import Evidence, Measures, Members
from clones.lookalikes.linkage import Blocks
from clones.lookalikes.rule import GROUP, PART, TESTS, Contenders, Test, has_five_voters

_MOST_REMEMBERED = 20_000


class Assessment(NamedTuple):
    reason: str
    failed: str
    """The name of the first test that the set fails, or "" for a group."""
    within: tuple[Members, ...]
    """The groups that hold it and more, the smallest first."""
    cohesion: Cohesion
    likeness: float
    support: Comparison


class Families:
    """The look-alike groups of one election.

    For k candidates and n voters, each set that is tried takes O(k n) beyond the election's `Measures`.
    """

    def __init__(self, measures: Measures, tests: Sequence[Test] = TESTS) -> None:
        self.measures, self.likeness, self._tests = measures, measures.likeness, tests
        self._assessed: dict[Members, Assessment] = {}
        # Some tests compare a set with the other groups, which are not known yet. So we keep the sets that
        # pass every test on their own, and then apply the tests from the last to the first, each among the
        # sets that remain. In this order, only sets that pass all the later tests can make another set "left
        # over", and the costly `beats_luck` is seldom run on a set that would fail anyway.
        backwards, nobody = tests[::-1], Contenders()
        proposed = (one for one in map(measures.evidence, _proposals(measures)) if one.is_comparable)
        running = Contenders(one for one in proposed if all(test.passes(one, nobody) for test in backwards))
        self._others: dict[Test, Contenders] = {}
        for test in backwards:
            self._others[test] = running
            running = Contenders(one for one in running.sets if test.passes(one, running))
        self.groups = sorted(running.sets, key=lambda group: len(group.rows))

    def assess(self, sets: Iterable[Members]) -> list[Assessment]:
        """Give each set its verdict. A set must have two members or more.

        Answers are remembered, since moving a slider asks about mostly the same sets again.
        """
        sets = list(sets)
        known = self._assessed = self._assessed if len(self._assessed) < _MOST_REMEMBERED else {}
        new, groups = [m for m in dict.fromkeys(sets) if m not in known], {g.members: g for g in self.groups}
        self.measures.supports(new)
        known.update(
            {each: self._assessment(groups.get(each) or self.measures.evidence(each)) for each in new}
        )
        self.likeness.forget_orders()
        return [known[members] for members in sets]

    def _assessment(self, one: Evidence) -> Assessment:
        failed = next((test for test in self._tests if not test.passes(one, self._others[test])), None)
        within = tuple(group.members for group in self.groups if one.rows and one.rows < group.rows)
        reason = failed.reason if failed else GROUP
        # A set inside a group is reported as part of it, whichever test it fails, unless it has too few
        # voters.
        if within and failed and failed.passes is not has_five_voters:
            reason = PART
        return Assessment(
            reason, failed.name if failed else "", within, one.cohesion, one.mean_likeness, one.support
        )


def _proposals(measures: Measures) -> list[Members]:
    """Return the sets that are worth testing.

    They are the runs, and those branches of the average-linkage tree whose two subclusters are closer to each
    other than any outsider is to either.
    """
    if not (nodes := list(measures.branches.values())):
        return []
    blocks, closeness = Blocks(nodes), measures.likeness.closeness
    is_ahead = blocks.links(closeness) > blocks.nearest_outsiders(closeness)
    ahead = (members for members, is_so in zip(measures.branches, is_ahead, strict=True) if is_so)
    return list(dict.fromkeys([*ahead, *measures.runs]))
