"""Ratings in which a blank means "I don't know it"."""

from collections import Counter
from itertools import permutations

import numpy as np
import pytest
from scipy.stats import chisquare

import clones
from benchmarks import made_up
from clones import Election, Independent, check_group, find_axis, find_lookalikes, single_peaked_voters
from clones.analysis.spoilers import add_clone
from clones.election import About
from clones.lookalikes import baseline_of, line_fit, ratings
from clones.lookalikes.sample import take_sample
from clones.lookalikes.search import families_of
from clones.reshape import with_blanks
from tests.brute_force import some

pytestmark = pytest.mark.filterwarnings("error")
UNKNOWN = About(blanks="unknown")


def groups(election):
    return {frozenset(group.members) for group in find_lookalikes(election).families}


def of_stars(stars, is_blank):
    ranks = np.where(is_blank, 0, 6 - np.clip(np.rint(stars), 1, 5).astype(int))
    return Election.from_ranks(map(str, range(ranks.shape[1])), ranks, about=UNKNOWN)


@pytest.mark.parametrize("blank", [0.2, 0.5])
def test_slates_are_found_among_blanks(blank):
    election, known = made_up.rated([3, 3, 2, 1, 1, 1], 600, blank, np.random.default_rng(0))
    assert groups(election) == known != groups(with_blanks(election, "last"))


def test_few_ratings_with_nothing_to_find_have_a_group():
    rng = np.random.default_rng(0)
    sizes = [(6, 40), (12, 150), (8, 600)] * some(10, quick=2)
    assert sum(bool(groups(made_up.rated([1] * m, n, 0.35, rng)[0])) for m, n in sizes) <= 1


def test_being_known_by_the_same_voters_is_no_likeness():
    rng = np.random.default_rng(0)
    is_blank = rng.random((600, 8)) < 0.1
    is_blank[:300, :3] = True
    election = of_stars(rng.normal(3, 1, (600, 8)), is_blank)
    assert (groups(election), groups(with_blanks(election, "last"))) == (set(), {frozenset("012")})


def test_a_reshuffle_keeps_who_rated_what_and_each_items_mean_and_variance():
    election, _ = made_up.rated([3, 3, 1, 1], 800, 0.4, np.random.default_rng(0))
    baseline = baseline_of(election)
    rated = baseline.skeleton.ranks(baseline.profiles).reshape(len(baseline.profiles), -1, 8) > 0
    assert (rated == rated[0]).all()
    grades = ratings.grades(baseline.skeleton)
    for power in (1, 2):
        real, *others = (np.bincount(profile, grades**power) for profile in baseline.profiles)
        assert (np.abs(real - np.mean(others, axis=0)) < 1.5 * np.std(others, axis=0)).all()


def test_the_swaps_draw_each_deal_as_often_as_the_model_says():
    skeleton, profile = take_sample(Election("ABCDE", [(1, ["A", "B", "C", "D"])], about=UNKNOWN))
    chain = ratings._Chain(skeleton, profile, 6000, np.random.default_rng(0))
    chain._linear[:], chain._square[:] = [2, 0, -1, 1, 0], [0, 5, 0, -3, 0]
    for _ in range(100):
        chain.swap()
    seen, grades = Counter(map(tuple, chain.profile.reshape(-1, 4).tolist())), ratings.grades(skeleton)
    deals = list(permutations(range(4)))
    odds = np.exp(
        [chain._linear[list(deal)] @ grades + chain._square[list(deal)] @ grades**2 for deal in deals]
    )
    assert chisquare([seen[deal] for deal in deals], 6000 * odds / odds.sum()).pvalue > 0.001


def test_a_pair_is_compared_among_those_who_rated_both():
    election, _ = made_up.rated([2, 1, 1, 1], 200, 0.3, np.random.default_rng(0))
    likeness, baseline = families_of(election).likeness, baseline_of(election)
    skeleton, items = baseline.skeleton, baseline.profiles[0]
    terms = np.hstack([np.eye(5)[items], np.eye(skeleton.num_voters)[skeleton.voters]])
    left = np.full((5, skeleton.num_voters), np.nan)
    grades = ratings.grades(skeleton)
    left[items, skeleton.voters] = grades - terms @ np.linalg.lstsq(terms, grades)[0]
    for a, b in permutations(range(5), 2):
        x, y = left[[a, b]][:, np.isfinite(left[[a, b]]).all(axis=0)]
        expected = x @ y / np.sqrt((x @ x) * (y @ y)) * len(x) / (len(x) + 5)
        assert likeness.correlation[tuple(likeness.rows([a, b]))] == pytest.approx(expected, abs=0.005)


def test_a_line_is_found_among_blanks():
    rng = np.random.default_rng(0)
    stars = 5.3 - 6 * np.abs(rng.random((1500, 1)) - np.linspace(0, 1, 7)) + rng.normal(0, 0.4, (1500, 7))
    election = of_stars(stars, rng.random(stars.shape) < 0.3)
    axis = find_axis(election)
    assert axis.order in (election.candidates, election.candidates[::-1]) and axis.dimensions == 1
    fit = line_fit(election, find_lookalikes(election), axis)
    assert fit.voters > fit.reshuffled


def test_a_blank_in_the_middle_of_a_line_is_passed_over():
    election = Election("ABC", [(3, "AC"), (2, "ACB")], about=UNKNOWN)
    assert [single_peaked_voters(e, "ABC") for e in (election, with_blanks(election, "last"))] == [3, 0]


def test_the_papers_kinds_do_not_depend_on_the_reading():
    election, _ = made_up.rated([3, 3, 1], 100, 0.3, np.random.default_rng(0))
    kind = Independent(10, 3)
    assert clones.find_clones(election, kind) == clones.find_clones(with_blanks(election, "last"), kind)


def test_a_reshuffle_of_ratings_without_blanks_has_no_unknowns():
    election, _ = made_up.rated([2, 1, 1], 50, 0, np.random.default_rng(0))
    baseline = baseline_of(election)
    assert not baseline.reshuffle().has_unknowns and not baseline.with_control()[1].election.has_unknowns


def test_the_copy_of_an_unknown_item_is_unknown():
    copied = add_clone(Election("ABC", [(2, "AB")], about=UNKNOWN), "C")
    assert {ballot.tiers for ballot in copied.ballots} == {(("A",), ("B",))}


@pytest.mark.parametrize(
    "ballots", [[(5, "A")], [(9, [["A", "B"]])], [(1, "AB"), (1, "C")], [(10**12, "AB"), (10**12, "CB")]]
)
def test_odd_ratings_get_an_answer(ballots):
    election = Election("ABC", ballots, about=UNKNOWN)
    assert not groups(election) and not check_group(election, ["A", "B"]).is_striking
    assert sorted(find_axis(election).order) == ["A", "B", "C"]


def test_the_food_world_cup(corpus):
    election = clones.read(corpus.parent / "traits/food-world-cup.csv", higher_is_better=True)
    pair = [name for name in election.candidates if name.endswith(("Thailand.", "Vietnam."))]
    assert check_group(election, pair).reason == "neighbours" and find_lookalikes(election).neighbours
