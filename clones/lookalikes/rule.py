"""The rule for look-alike groups: a list of tests. The first that a set fails gives its reason.

Each test takes the evidence on a set, and the other sets that are still in the running to be groups.
`evidence.py` defines the figures. In short, a set splits into two *subclusters*, its *link* is their
closeness, its *rival* is that of the nearest outsider, and its *lead* is the difference. Its *affinity* says
how far backing one member makes a voter favour the others.

The constants were chosen on the made-up elections of benchmarks/made_up.py, with a third of the Scottish
wards and twenty budgets as a check. benchmarks/rule.py measures what each test is worth.
"""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import NamedTuple

from clones.lookalikes.cohesion import FEWEST_VOTERS
from clones.lookalikes.evidence import Evidence
from clones.lookalikes.stretches import stretches

GROUP, PART, NEIGHBOURS = ALIKE = "group", "part of a group", "neighbours"
LEFT_OVER, POPULARITY, TOO_FEW = "left over", "popularity", "too few voters"

# Among thousands of voters, a difference that matters to nobody is still statistically significant. So a
# group must also gain this much cohesion over the expected, and its link and lead must exceed `FAINT`.
_LEAST_COHESION_GAIN = 0.15
FAINT = 0.04

_CLEAR_LIKENESS = 0.25
_LEAD_ERRORS = 1.5
# A group's link must be this many times its rival's. The end of an evenly spaced line is seldom so far ahead
# of the next candidate along.
_TIMES_THE_RIVAL = 1.25
# A group inside another needs wider margins, since some part of any group is ahead by luck.
_LEAD_ERRORS_INSIDE, _TIMES_THE_RIVAL_INSIDE = 3, 1.4
_TIMES_NEARER = 3
_LEAST_AFFINITY = 0.25  # In log odds. Popularity alone gives up to about this much.
_AFFINITY_ERRORS_INSIDE = 2
# Candidates who are merely pushed together show up to about this share of the affinity of the groups that
# push them.
_CROWDING = 0.5


class Contenders:
    """The sets that are still in the running, and what follows from them as a whole."""

    def __init__(self, sets: Iterable[Evidence] = ()) -> None:
        self.sets = list(sets)

    def apart_from(self, one: Evidence) -> list[Evidence]:
        return [other for other in self.sets if other.rows.isdisjoint(one.rows)]

    def with_more_affinity_than(self, one: Evidence) -> list[Evidence]:
        """Return the contenders with a greater affinity than `one`, except those that contain it."""
        return [
            g for g in self.sets if not g.rows >= one.rows and g.affinity.log_odds > one.affinity.log_odds
        ]

    def around(self, one: Evidence) -> list[Evidence]:
        return [other for other in self.sets if other.rows > one.rows]

    @cached_property
    def strongest(self) -> list[Evidence]:
        """The contenders that are left when, of two that clash, the one with the surer lead is kept."""
        taken: list[Evidence] = []
        for one in sorted(self.sets, key=lambda one: -one.lead / max(one.error, 1e-6)):
            if not any(_clash(one, other) for other in taken):
                taken.append(one)
        return taken

    @cached_property
    def on_an_even_line(self) -> set[frozenset[int]]:
        if not self.sets:
            return set()
        return stretches(self.sets[0].likeness.closeness, [one.rows for one in self.sets])


def has_five_voters(one: Evidence, _: Contenders) -> bool:
    """Rules out a set that rests on a handful of voters.

    Example: seven films that only one critic named are always together, on that one ballot.
    """
    return one.cohesion.voters >= FEWEST_VOTERS


def beats_popularity(one: Evidence, _: Contenders) -> bool:
    """Rules out a set that is kept together hardly more in the ballots than in their reshuffles.

    Example: two front-runners are often first and second, and so they are in every reshuffle. A star and an
    unpopular running mate are seldom together however alike, so a clear likeness needs no margin.
    """
    real, expected = one.cohesion.real, one.cohesion.expected
    return real > (expected if one.mean_likeness > _CLEAR_LIKENESS else least_cohesion(expected))


def least_cohesion(expected: float) -> float:
    """15% more than `expected`; or if that is above one half, 15% of the way from it to 1."""
    return expected + _LEAST_COHESION_GAIN * min(expected, 1 - expected)


def beats_luck(one: Evidence, _: Contenders) -> bool:
    """Rules out a set that the luckiest set of a reshuffle often matches, in support and in likeness.

    Example: among 12 voters and 20 candidates, some pair is side by side on five ballots by luck.
    """
    return one.is_comparable and (
        one.is_run or one.likeness.luck_of_totals.is_beaten_by(one.best_total) or one.support.is_striking
    )


def is_not_crowded_together(one: Evidence, others: Contenders) -> bool:
    """Rules out a set with no more affinity than other groups would cause, and mere parts of such a set.

    Example: when two parties fill the top of many ballots, the independents end up next to each other.
    """
    return _holds_throughout(_exceeds_crowding, one, others)


def _exceeds_crowding(one: Evidence, others: Contenders) -> bool:
    own, stronger = one.affinity, others.with_more_affinity_than(one)
    beside, room = others.apart_from(one), one.measures.room
    outermost = [group for group in beside if not any(group.rows < other.rows for other in beside)]
    crowding = (
        sum(g.affinity.log_odds * room[list(g.rows)].sum() for g in outermost) / room[one.outsiders].sum()
    )
    # A small group elsewhere in a large field pushes nobody together, so it must not get the blame.
    if not any(crowding > _LEAST_AFFINITY or not group.rows.isdisjoint(one.rows) for group in stronger):
        return True
    return own.log_odds > max(_LEAST_AFFINITY + own.error, _CROWDING * crowding)


def is_not_the_rest(one: Evidence, others: Contenders) -> bool:
    """Rules out the larger part of a field whose others are all in favoured groups, and mere parts of it.

    Example: half of the voters put a pair on top, so all the other candidates rise and fall together.
    """
    return _holds_throughout(_is_more_than_the_rest, one, others)


def _is_more_than_the_rest(one: Evidence, others: Contenders) -> bool:
    own, field = one.affinity, len(one.likeness.candidates)
    favoured = [other.rows for other in others.apart_from(one) if other.affinity.preference > own.preference]
    return own.preference > own.error or 2 * len(one.rows) < field or len(one.rows.union(*favoured)) < field


def has_affinity(one: Evidence, others: Contenders) -> bool:
    """Rules out a set in which backing one subcluster does not make a voter favour the other.

    Example: two neighbours on a line are together so often that a set of them and a stranger seems so too. If
    another group has more affinity, its ballots can lift this set's a little. The set must then pass the
    threshold by a standard error.
    """
    return one.affinity.log_odds > _LEAST_AFFINITY + (
        one.affinity.error if others.with_more_affinity_than(one) else 0
    )


def stands_apart(one: Evidence, _: Contenders) -> bool:
    """Rules out a set to which some outsider is about as close as its subclusters are to each other.

    Example: two of a party's three candidates, or two neighbours in the middle of a line.
    """
    return (
        (one.is_branch or one.is_run)
        and one.lead > _LEAD_ERRORS * one.error
        and (one.link > max(0, _TIMES_THE_RIVAL * one.rival) or _are_near_copies(one))
    )


def _are_near_copies(one: Evidence) -> bool:
    """Say whether the subclusters' correlation is several times nearer to 1 than any outsider's.

    Exact copies could not otherwise pass `_TIMES_THE_RIVAL` beside an outsider that correlates above 0.8.
    """
    own, nearest = one.distances
    return nearest > _TIMES_NEARER * own


def is_not_the_end_of_a_line(one: Evidence, others: Contenders) -> bool:
    """Rules out a set that seems to stand apart only because it is at the end of a spectrum.

    Example: the two most left-wing candidates have neighbours on one side only, but those neighbours are
    closer to the second than to the first. On approvals that sign fails, since a rarely approved subcluster
    is further from everyone. There we ask instead whether evenly spaced candidates explain all the pairs.
    """
    if one.measures.baseline.compares_subclusters:
        return one.lead > one.lean
    return one.rows not in others.on_an_even_line


def has_no_stronger_rival(one: Evidence, others: Contenders) -> bool:
    """Rules out a set that partly overlaps a stronger one, or differs too little from one around or in it.

    Example: of a party's four candidates, some two are always a little closer than the rest.
    """
    return not any(_clash(one, other) for other in others.strongest if other.rows != one.rows)


def is_not_a_lucky_part(one: Evidence, others: Contenders) -> bool:
    """Rules out a part of a run, unless its members favour each other over the run's other members.

    A run is a small set that many voters keep together. Example: 18 of 30 voters keep a trio side by side,
    and two of the three happen to correlate best.
    """
    return all(_has_affinity_within(one, other) for other in others.around(one) if other.is_run)


def is_not_faint(one: Evidence, others: Contenders) -> bool:
    """Rules out a set that is hardly alike, or hardly ahead, unless it is a bloc made wholly of groups.

    Example: a party and an independent have nothing in common but being unlike the other parties. The
    parties of a real bloc compete for the same places, so their link can be as faint.
    """
    is_in_the_running = any(other.rows == one.rows for other in others.sets)
    return not is_in_the_running or min(one.link, one.lead) > FAINT or _is_a_bloc(one, others)


def _is_a_bloc(one: Evidence, others: Contenders) -> bool:
    return one.rows == frozenset().union(*(other.rows for other in others.sets if other.rows < one.rows))


def _holds_throughout(
    holds: Callable[[Evidence, Contenders], bool], one: Evidence, others: Contenders
) -> bool:
    """Say whether `one` passes the check `holds`, allowing for the larger sets that contain it.

    If a larger set fails the check, the same cause probably explains `one`. It then passes only if its
    members favour each other over the larger set's other members.
    """
    explained = (larger for larger in others.around(one) if not holds(larger, others))
    return holds(one, others) and all(_has_affinity_within(one, larger) for larger in explained)


def _has_affinity_within(one: Evidence, larger: Evidence) -> bool:
    own = one.affinity_within(larger)
    return own.log_odds > _LEAST_AFFINITY + _AFFINITY_ERRORS_INSIDE * own.error


def _clash(one: Evidence, other: Evidence) -> bool:
    """Two groups must be disjoint, or one must lie in the other and stand apart there by a wide margin."""
    inner, outer = sorted((one, other), key=lambda each: len(each.rows))
    return not (_stands_far_apart(inner) if inner.rows < outer.rows else inner.rows.isdisjoint(outer.rows))


def _stands_far_apart(inner: Evidence) -> bool:
    is_far = inner.link > _TIMES_THE_RIVAL_INSIDE * inner.nearest or _are_near_copies(inner)
    return is_far and inner.link - inner.nearest > _LEAD_ERRORS_INSIDE * inner.error


class Test(NamedTuple):
    passes: Callable[[Evidence, Contenders], bool]
    reason: str
    """The reason that is reported for a set that fails this test."""

    @property
    def name(self) -> str:
        return self.passes.__name__


TESTS = (
    Test(has_five_voters, TOO_FEW),
    Test(beats_popularity, POPULARITY),
    Test(beats_luck, TOO_FEW),
    Test(is_not_crowded_together, LEFT_OVER),
    Test(is_not_the_rest, LEFT_OVER),
    Test(has_affinity, TOO_FEW),
    Test(stands_apart, NEIGHBOURS),
    Test(is_not_the_end_of_a_line, NEIGHBOURS),
    Test(has_no_stronger_rival, NEIGHBOURS),
    Test(is_not_a_lucky_part, PART),
    Test(is_not_faint, NEIGHBOURS),
)
