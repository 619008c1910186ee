from itertools import combinations
from statistics import mean

import numpy as np
import pytest

import clones
from clones import Approximate, Election, Hybrid, Independent, Perfect
from clones.structure import ranking
from tests import brute_force
from tests.brute_force import ALL_NAMES, cases


def as_table(structure):
    return {clone.members: (clone.support, clone.intruders) for clone in structure.clones}


def shuffled(num_candidates, num_voters):
    ranks = np.random.default_rng(1).random((num_voters, num_candidates)).argsort(axis=1) + 1
    return Election.from_ranks(map(str, range(num_candidates)), ranks)


@pytest.mark.parametrize("name", ALL_NAMES)
def test_clones_are_those_of_the_definition_best_first(name):
    for election, kind in cases(name, 150):
        found = clones.find_clones(election, kind)
        expected = brute_force.all_clones(election, kind)
        assert as_table(found) == expected
        assert len(found.clones) == len(expected)
        assert found.complete
        keys = [(-clone.support, clone.intruders, len(clone.members)) for clone in found.clones]
        assert keys == sorted(keys)


@pytest.mark.parametrize(
    "name", ["independent", "hybrid", "approximate", "approval independent", "approval overlap"]
)
def test_clones_among_many_ballots(name):
    for election, kind in cases(name, 8, most_ballots=300, most_candidates=7):
        assert as_table(clones.find_clones(election, kind)) == brute_force.all_clones(election, kind)


def test_large_approximate_clones():
    for election, _ in cases("perfect", 25, most_candidates=12, most_ballots=3):
        kind = Approximate(q=1, b=12)
        assert as_table(clones.find_clones(election, kind)) == brute_force.all_clones(election, kind)


@pytest.mark.parametrize(("num_candidates", "num_voters", "w"), [(70, 80, 6), (8, 20_000, 2_100)])
def test_windows_of_large_elections_are_counted_exactly(num_candidates, num_voters, w):
    election = shuffled(num_candidates, num_voters)
    expected = {}
    for count, tiers in election.ballots:
        for size in (2, 3):
            for start in range(num_candidates - size + 1):
                window = frozenset(name for (name,) in tiers[start : start + size])
                expected[window] = expected.get(window, 0) + count
    found = {frozenset(c.members): c.support for c in clones.find_clones(election, Independent(w, 3)).clones}
    assert found == {window: count for window, count in expected.items() if count >= w}
    assert found


@pytest.mark.parametrize("name", ALL_NAMES)
def test_a_cut_list_keeps_the_best_and_says_so(name):
    for election, kind in cases(name, 60):
        everything = clones.find_clones(election, kind).clones
        for limit in {0, 1, len(everything) // 2, len(everything)}:
            cut = clones.find_clones(election, kind, limit=limit)
            assert cut.complete == (limit >= len(everything))
            assert cut.clones == everything[:limit]


@pytest.mark.parametrize("name", ALL_NAMES)
def test_a_cut_among_countless_equals_keeps_the_tightest_and_smallest(name, monkeypatch):
    monkeypatch.setattr(ranking, "_CHEAP_TO_SORT", 0)
    for election, kind in cases(name, 60):
        merits = [(c.support, c.intruders, len(c.members)) for c in clones.find_clones(election, kind).clones]
        for limit in {1, len(merits) // 3}:
            cut = clones.find_clones(election, kind, limit=limit).clones
            assert [(c.support, c.intruders, len(c.members)) for c in cut] == merits[:limit]
            assert len(set(cut)) == len(cut)


def test_among_equal_support_the_one_with_fewer_intruders_is_kept():
    election = clones.Election("ABCD", [(1, "ABCD"), (1, "ACDB"), (1, "CDAB"), (1, "ABDC")])
    assert clones.find_clones(election, Hybrid(2, 1, 2), limit=1).clones[0].members == ("C", "D")


@pytest.mark.parametrize(
    "kind", [Approximate(q=100, b=40), Hybrid(q=100, w=2, b=40), Independent(w=1, b=100)]
)
def test_countless_clones_stop_at_the_limit(kind):
    found = clones.find_clones(shuffled(120, 5), kind, limit=500)
    assert (len(found.clones), found.complete, found.timed_out) == (500, False, False)


def test_running_out_of_time_is_reported():
    found = clones.find_clones(shuffled(10, 5), Perfect(b=3), time_limit=0)
    assert (found.complete, found.timed_out) == (False, True)


@pytest.mark.parametrize("name", ALL_NAMES)
def test_chance_is_the_mean_support_of_all_sets_of_a_size(name):
    for election, kind in cases(name, 25):
        for size in range(1, kind.largest(election) + 1):
            sets = combinations(election.candidates, size)
            expected = mean(brute_force.support(election, kind, members) for members in sets)
            assert clones.chance_support(election, kind, size) == pytest.approx(expected)


def test_a_tie_is_never_broken():
    election = Election("ABCD", [(1, ["A", "B", ["C", "D"]]), (1, ["A"])])
    assert clones.measure(election, Perfect(3), ["C", "B"]) == clones.Clone(("B", "C"), 0, 1)
    assert [c.members for c in clones.find_clones(election, Perfect(3)).clones] == [("B", "C", "D")]
