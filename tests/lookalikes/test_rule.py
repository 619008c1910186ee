"""Each test of the rule, on a set that only it rules out; and one verdict for every set."""

import random
from itertools import combinations

import numpy as np
import pytest

from benchmarks import made_up
from clones import (
    Approximate,
    Election,
    Independent,
    InputError,
    Perfect,
    check_group,
    find_lookalikes,
    generate,
)
from clones.lookalikes import compare, rule
from clones.lookalikes.families import Families
from clones.lookalikes.search import families_of
from tests.brute_force import random_approvals, random_election, some

pytestmark = pytest.mark.filterwarnings("error")


def rng(seed=0):
    return np.random.default_rng(seed)


def sample(name):
    return generate.samples()[name].election


def a_handful():
    others = [(1, rng(n).permutation(list("CDEFGHIJ"))[:3].tolist()) for n in range(12)]
    return Election("ABCDEFGHIJ", [(2, "ABC"), (2, "BAD"), *others]), "AB"


def front_runners():
    return made_up.from_orders((rng().normal(size=(1500, 8)) - [4, 4, 0, 0, 0, 0, 0, 0]).argsort()), "01"


def the_luckiest_pair():
    election = made_up.from_orders(rng().random((12, 20)).argsort())
    pairs = compare(election, Perfect(2), combinations(election.candidates, 2))
    return election, max(pairs, key=lambda pair: (pair.support, pair.likeness)).members


def a_line(ballots, m=8, noise=0.1):
    return made_up.cast(made_up.spectrum(m, 2000, rng(), noise), ballots, rng())


def in_blocs():
    own = rng()
    return made_up.cast(made_up.slates([[2, 3], [3, 2], [1]], 400, own, noise=0.35)[0], "approval", own)


def a_slightly_closer_pair():
    liking = rng().normal(size=(2000, 8))
    liking[:, :4] = liking[:, :1] + rng(1).normal(0, 0.9, (2000, 4))
    liking[:, :2] += rng(2).normal(0, 0.45, (2000, 1))
    return made_up.from_orders(liking.argsort()), "01"


CASES = {
    "a handful of voters": ("has_five_voters", "too few voters", a_handful),
    "two front-runners": ("beats_popularity", "popularity", front_runners),
    "the luckiest pair": ("beats_luck", "too few voters", the_luckiest_pair),
    "two independents": (
        "is_not_crowded_together",
        "left over",
        lambda: (sample("council"), ["Maple", "Oak"]),
    ),
    "all but one camp": (
        "is_not_the_rest",
        "left over",
        lambda: (made_up.from_orders(made_up.one_camp(7, 1000, rng())), "23456"),
    ),
    "neighbours and a stranger": ("has_affinity", "too few voters", lambda: (a_line("whole"), "014")),
    "the middle of a line": ("stands_apart", "neighbours", lambda: (a_line("whole"), "34")),
    "the end of a line": ("is_not_the_end_of_a_line", "neighbours", lambda: (a_line("whole", 5, 0.15), "01")),
    "the end of a line of approvals": (
        "is_not_the_end_of_a_line",
        "neighbours",
        lambda: (a_line("approval", 5), "01"),
    ),
    "a slightly closer pair": ("has_no_stronger_rival", "part of a group", a_slightly_closer_pair),
    "two of a trio": (
        "is_not_a_lucky_part",
        "part of a group",
        lambda: (made_up.with_trio(6, 30, 18, rng(71)), "02"),
    ),
    "a bloc and an independent": ("is_not_faint", "neighbours", lambda: (in_blocs(), [*"01234", "10"])),
}


def test_every_test_has_a_case_and_an_example():
    assert {name for name, *_ in CASES.values()} == {test.name for test in rule.TESTS}
    assert all(
        "Rules out" in test.passes.__doc__ and "Example:" in test.passes.__doc__ for test in rule.TESTS
    )


@pytest.mark.parametrize("case", CASES)
def test_the_first_test_that_a_set_fails_is_its_reason(case):
    name, reason, make = CASES[case]
    election, members = make()
    found = check_group(election, list(members))
    assert (found.failed, found.reason) == (name, reason)


@pytest.mark.parametrize(
    "case",
    [
        "a handful of voters",
        "all but one camp",
        "the end of a line",
        "the end of a line of approvals",
        "a slightly closer pair",
        "two of a trio",
        "a bloc and an independent",
    ],
)
def test_without_its_test_the_set_would_be_a_group(case):
    name, _, make = CASES[case]
    election, members = make()
    lax = Families(families_of(election).measures, [test for test in rule.TESTS if test.name != name])
    assert set(members) in [set(election.names(group.members)) for group in lax.groups]


def test_a_bloc_of_whole_parties_may_be_faint(monkeypatch):
    own = rng()
    orders, known = made_up.slates([[2, 2, 2], [2, 2]], 2000, own, noise=0.35)
    measures = families_of(election := made_up.cast(orders, "approval", own)).measures
    found = {frozenset(election.names(group.members)) for group in Families(measures).groups}
    monkeypatch.setattr(rule, "_is_a_bloc", lambda *_: False)
    lost = found - {frozenset(election.names(group.members)) for group in Families(measures).groups}
    assert lost and lost <= known


def test_a_clear_likeness_needs_no_margin_of_cohesion():
    election, _ = made_up.rated([3, 3, 2, 1, 1, 1], 600, 0.2, rng())
    pair = check_group(election, ["6", "7"])
    assert pair.expected_cohesion < pair.cohesion < rule.least_cohesion(pair.expected_cohesion)
    assert pair.reason == "group"


def test_any_two_of_those_who_are_left_over_are_left_over():
    pairs = compare(sample("council"), Perfect(2), combinations(["Maple", "Oak", "Rowan", "Willow"], 2))
    assert {pair.reason for pair in pairs} == {"left over"}


def test_a_small_group_in_a_large_field_leaves_nobody_over():
    distances = np.abs(rng().random((2000, 1)) - np.linspace(0, 1, 30)) + rng(1).normal(0, 0.3, (2000, 30))
    pair = rng(2).normal(0.5, 0.3, (2000, 1)) + rng(3).normal(0, 0.2, (2000, 2))
    election = made_up.from_orders(np.column_stack((distances, pair)).argsort())
    assert ("30", "31") in [group.members for group in find_lookalikes(election).groups]
    trios = compare(election, Perfect(3), (["0", "1", str(third)] for third in range(2, 30)))
    assert "has_affinity" in {trio.failed for trio in trios} and not any(trio.is_left_over for trio in trios)


def test_near_copies_stand_apart_inside_a_close_group():
    ticks = rng().random((2000, 14)) < 0.1
    ticks[:, :4] = np.where(rng(1).random((2000, 4)) < 0.1, ticks[:, :4], rng(2).random((2000, 1)) < 0.1)
    ticks[:, 1] = ticks[:, 0]
    election = Election.from_ranks(map(str, range(14)), ticks, approval=True)
    pair = families_of(election).measures.evidence((0, 1))
    assert pair.link < 1.4 * pair.nearest
    assert (check_group(election, ["0", "1"]).reason, check_group(election, ["0", "1"]).depth) == ("group", 1)


def test_a_run_is_not_lost_to_an_outsider_who_is_close_by_luck():
    saved = 0
    for seed in range(12):
        election = made_up.with_trio(20, 30, 18, rng(seed))
        trio = families_of(election).measures.evidence((0, 1, 2))
        assert check_group(election, list("012")).reason == "group"
        saved += trio.link < 1.25 * trio.nearest
    assert saved


def elections():
    yield from map(sample, ("council", "neighbourhood-budget", "film-club", "club-outing"))
    yield generate.euclidean(7, 200)
    yield made_up.rated([3, 2, 1, 1], 300, 0.3, rng())[0]
    chance = random.Random(8)
    for make in [random_election, random_approvals] * some(25, quick=5):
        yield make(chance, most_candidates=7, most_ballots=14)


def test_every_set_has_one_verdict_that_agrees_with_the_search_and_its_evidence():
    seen = set()
    for election in elections():
        families = {frozenset(group.members): group for group in find_lookalikes(election).families}
        names = election.candidates
        sizes = range(2, len(names) + 1) if len(names) < 10 else (2, 3)
        for found in compare(
            election, Perfect(len(names)), (s for size in sizes for s in combinations(names, size))
        ):
            members = frozenset(found.members)
            around = [group for group in families if group > members]
            assert (found.reason == "group") == (members in families) == (not found.failed)
            assert found == families.get(members, found)
            assert set(found.within) == min(around, key=len, default=set()) and found.depth == len(around)
            assert found.is_striking == (found.reason in rule.ALIKE)
            if found.voters < 5:
                assert found.reason == "too few voters"
            elif around:
                assert found.reason in ("group", "part of a group")
            else:
                expected = found.expected_cohesion
                gains = found.cohesion > (
                    expected if found.likeness > 0.25 else rule.least_cohesion(expected)
                )
                assert (found.reason == "popularity") == (not gains) and found.reason != "part of a group"
            assert families or found.reason != "left over"
            seen.add(found.reason)
    assert len(seen) == 6


def test_the_kind_of_clone_changes_no_verdict():
    election = generate.euclidean(12, 100)
    pairs = list(combinations(election.candidates, 2))
    reasons = [check_group(election, pair).reason for pair in pairs]
    for kind in (Independent(30, 2), Approximate(3, 2)):
        assert [found.reason for found in compare(election, kind, pairs)] == reasons
    assert "neighbours" in reasons


def test_another_seed_agrees_with_the_search_of_that_seed():
    election = sample("council")
    for group in find_lookalikes(election, seed=3).families:
        assert (
            check_group(election, group.members[::-1], seed=3)
            == group
            != check_group(election, group.members)
        )


@pytest.mark.parametrize(
    ("members", "cause"),
    [
        ([], "at least two"),
        ("Oak", "at least two"),
        (["Oak", "Oak"], "two different"),
        (["Oak", "Elm?"], "Elm"),
    ],
)
def test_a_set_needs_two_known_members(members, cause):
    with pytest.raises(InputError, match=cause):
        check_group(sample("council"), members)


def test_an_eccentrics_list_is_no_group_and_hides_none():
    election = made_up.long_tail(60, 300, 3, rng(), pair=(10, 11))
    assert [group.members for group in find_lookalikes(election).families] == [("10", "11")]
    own = check_group(election, map(str, range(60, 67)))
    assert (own.reason, own.voters) == ("too few voters", 1)
