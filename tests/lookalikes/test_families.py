"""Whole groups: how they nest, and what is no group."""

import random
from functools import cache
from itertools import combinations

import numpy as np
import pytest

from benchmarks import made_up
from clones import Election, Perfect, find_axis, find_lookalikes, generate, measure
from clones.lookalikes import compare, line_fit
from clones.lookalikes.likeness import MOST_COMPARED
from tests import shapes
from tests.brute_force import random_approvals, random_election, some

pytestmark = pytest.mark.filterwarnings("error")

ODD = {
    "one candidate": Election("A", [(3, "A")]),
    "two candidates": Election("AB", [(3, "AB"), (2, "BA")]),
    "three candidates": Election("ABC", [(30, "ABC"), (20, "CBA"), (9, "B")]),
    "all tied": Election("ABCD", [(9, [list("ABCD")])]),
    "one voter": Election("ABCDE", [(1, "CAB")]),
    "unanimous": Election("ABCDE", [(500, "ABCDE")]),
    "first choices only": Election("ABCDE", [(50, name) for name in "ABCDE"]),
    "one is always first": Election("ABCDE", [(50, "ABCDE"), (50, "AEDCB"), (50, "ACBED")]),
    "huge counts": Election("ABCDE", [(10**14, "ABCDE"), (10**14, "EDCBA"), (1, "C")]),
    "one to approve": Election.from_approvals("A", [(3, "A")]),
    "all approved": Election.from_approvals("ABCD", [(9, "ABCD")]),
    "nobody approves two": Election.from_approvals("ABCDEF", [(40, "AB"), (40, "CD"), (5, "")]),
    "only a pair varies": Election.from_approvals("ABCD", [(40, "ABC"), (40, "C")]),
}


def sets(families):
    return {frozenset(family.members) for family in families}


def check_shape(election):
    found, axis = find_lookalikes(election), find_axis(election)
    every = sets(found.families)
    assert len(every) == len(found.families)
    assert all(a < b or b < a or a.isdisjoint(b) for a, b in combinations(every, 2))
    assert sets(found.groups) == {a for a in every if not any(b < a for b in every)}
    assert sets(found.outermost) == {a for a in every if not any(b > a for b in every)}
    assert sorted(axis.order) == sorted(axis.points) == sorted(election.candidates)
    assert axis.left_out == found.left_out == axis.order[len(axis.order) - len(found.left_out) :]
    assert all(np.hypot(*point) < 1.001 for point in axis.points.values())
    path = []
    for family in found.families:
        members = frozenset(family.members)
        path[family.depth :] = [members]
        assert set(path) == {other for other in every if other >= members}
        assert 1 < len(members) < election.num_candidates and members.isdisjoint(found.left_out)
        assert family.is_striking and not family.is_left_over and family.likeness > 0
        assert np.ptp([axis.order.index(name) for name in members]) == len(members) - 1
        if not election.is_approval:
            assert family.support == measure(election, Perfect(len(members)), family.members).support
    fit = line_fit(election, found, axis)
    assert fit.voters <= min(fit.best, fit.merged) <= fit.best_merged <= election.num_voters
    return found


@cache
def in_blocs(seed, ballots):
    rng = np.random.default_rng(seed)
    orders, known = made_up.slates([[2, 3], [3, 2], [1]], 400, rng, noise=0.35)
    return made_up.cast(orders, ballots, rng), known


@pytest.mark.parametrize("name", ODD)
def test_an_odd_election_has_a_sound_shape(name):
    check_shape(ODD[name])


@pytest.mark.parametrize("make", [random_election, random_approvals])
def test_a_random_election_has_a_sound_shape(make):
    rng = random.Random(6)
    results = [check_shape(make(rng, most_ballots=12)) for _ in range(some(100, 25))]
    assert any(found.families for found in results)


@pytest.mark.parametrize("ballots", made_up.BALLOTS)
def test_every_party_is_found_and_nothing_false(ballots):
    election, known = in_blocs(0, ballots)
    found = check_shape(election)
    assert sets(found.groups) == {members for members in known if len(members) < 5}
    assert sets(found.families) <= known


FAINT = pytest.mark.xfail(
    strict=True, reason="400 ballots of a few approvals seldom reach a bloc's second party."
)


@pytest.mark.parametrize("ballots", ["whole", "short", pytest.param("approval", marks=FAINT)])
def test_parties_are_found_inside_their_blocs(ballots):
    election, known = in_blocs(0, ballots)
    assert sets(find_lookalikes(election).families) == known


@pytest.mark.parametrize("ballots", made_up.BALLOTS)
def test_one_camp_of_voters_does_not_make_a_group_of_the_other_candidates(ballots):
    rng = np.random.default_rng(0)
    disliking = rng.normal(size=(1000, 7))
    disliking[:500, :2] -= 4
    assert sets(find_lookalikes(made_up.cast(disliking.argsort(), ballots, rng)).families) == {
        frozenset("01")
    }


def test_two_slates_of_seven_are_whole():
    orders, known = made_up.slates([[7], [7]], 2000, np.random.default_rng(0))
    assert sets(find_lookalikes(made_up.from_orders(orders)).families) == known


def test_no_planted_pair_is_lost_as_left_over():
    planted = generate.planted("independent", num_candidates=6, num_voters=60, size=2)
    assert sets(find_lookalikes(planted.election).groups) == set(map(frozenset, planted.groups))


@pytest.mark.parametrize("b", [1, 2, 3, 4, 5, 99])
def test_b_only_leaves_out_the_larger_groups(b):
    election, known = in_blocs(0, "whole")
    found = find_lookalikes(election, b)
    assert (found.b, sets(found.families)) == (b, {members for members in known if len(members) <= b})
    assert any(family.depth for family in found.families) == (b >= 5)


def test_a_spectrum_has_no_groups():
    line = made_up.from_orders(made_up.spectrum(12, 500, np.random.default_rng(0)))
    assert find_lookalikes(line).families == find_lookalikes(shapes.single_peaked(12, 500)).families == ()


@pytest.mark.parametrize("ballots", made_up.BALLOTS)
def test_names_and_the_order_of_ballots_and_candidates_change_no_group(ballots):
    election, _ = in_blocs(1, ballots)
    rng = np.random.default_rng(0)
    rows, columns = rng.permutation(election.num_ballots), rng.permutation(election.num_candidates)
    renamed = {name: f"{rng.random()}" for name in election.candidates}

    def listed_by(columns):
        names, ranks = map(renamed.get, election.names(columns)), election.ranks[rows][:, columns]
        return Election.from_ranks(names, ranks, election.counts[rows], approval=election.is_approval)

    expected = {
        frozenset(map(renamed.get, family.members)): (family.depth, family.likeness)
        for family in find_lookalikes(election).families
    }
    other = listed_by(np.sort(columns))
    assert {frozenset(f.members): (f.depth, f.likeness) for f in find_lookalikes(other).families} == expected
    assert find_axis(other).order == tuple(map(renamed.get, find_axis(election).order))
    # Equally popular candidates are taken in the file's order, so the reshuffles may differ as by a seed.
    assert sets(find_lookalikes(listed_by(columns)).families) == set(expected)


def test_a_group_is_striking_wherever_it_is_compared():
    election, _ = in_blocs(0, "whole")
    families = find_lookalikes(election).families
    compared = compare(election, Perfect(5), [family.members for family in families])
    assert [(c.is_striking, c.likeness) for c in compared] == [(True, f.likeness) for f in families]


def test_those_whom_all_score_alike_are_left_out():
    assert find_lookalikes(ODD["one is always first"]).left_out == ("A",)
    assert find_lookalikes(ODD["nobody approves two"]).left_out == ("E", "F")


def test_of_very_many_candidates_the_least_popular_are_left_out():
    rng, m = np.random.default_rng(0), MOST_COMPARED + 50
    election = made_up.from_orders((np.arange(m) + rng.normal(0, 10, (30, m))).argsort())
    left_out = list(map(int, check_shape(election).left_out))
    assert len(left_out) == 50 and min(left_out) > MOST_COMPARED - 10


@pytest.mark.parametrize(("m", "noise"), [(5, 0.03), (8, 0.1), (12, 0.3)])
def test_the_end_of_a_line_is_no_group_on_approvals(m, noise):
    rng = np.random.default_rng(0)
    election = made_up.cast(made_up.spectrum(m, 1000, rng, noise), "approval", rng)
    assert find_lookalikes(election).families == ()


@pytest.mark.parametrize("ballots", made_up.BALLOTS)
@pytest.mark.parametrize("original", [0, 3])
def test_a_copy_of_a_candidate_on_a_line_is_still_a_group(ballots, original):
    rng = np.random.default_rng(0)
    distances = np.abs(rng.random((1000, 1)) - np.linspace(0, 1, 9)) + rng.normal(0, 0.15, (1000, 9))
    copy = distances[:, original] + rng.normal(0, 0.02, 1000)
    election = made_up.cast(np.column_stack((distances, copy)).argsort(), ballots, rng)
    assert {str(original), "9"} in sets(find_lookalikes(election).groups)


def test_the_luckiest_pair_of_a_trio_does_not_stand_in_for_it():
    election = made_up.with_trio(6, 30, 18, np.random.default_rng(37))
    assert sets(find_lookalikes(election).groups) == {frozenset("012")}
