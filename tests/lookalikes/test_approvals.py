"""Look-alikes on approval ballots, and the curveball reshuffle against its definition."""

import random
from collections import Counter
from itertools import combinations, islice, product
from statistics import mean

import numpy as np
import pytest
from scipy.stats import chisquare

import clones
from clones import Election, Independent, Overlap
from clones.lookalikes import baseline_of, compare, curveball, sample
from tests import brute_force


def filled(skeleton, profile):
    approved = iter(profile.tolist())
    return tuple(frozenset(islice(approved, length)) for length in skeleton.lengths.tolist())


def totals(ballots):
    return Counter(c for ballot in ballots for c in ballot)


def of_table(table):
    return Election.from_ranks(map(str, range(table.shape[1])), table, approval=True)


def independent_choices(rng, m, n):
    """Popularity and each voter's appetite differ widely, and there is nothing else."""
    return rng.normal(-1.5, 1, m) + rng.normal(0, 0.8, (n, 1)) + rng.logistic(size=(n, m)) > 0


def test_a_reshuffle_keeps_lengths_and_totals():
    rng = random.Random(0)
    for _ in range(brute_force.some(40)):
        skeleton, profile = sample.take_sample(brute_force.random_approvals(rng))
        real = filled(skeleton, profile)
        for drawn in curveball.reshuffles(skeleton, profile, 2, np.random.default_rng(0)):
            assert list(map(len, filled(skeleton, drawn))) == list(map(len, real))
            assert totals(filled(skeleton, drawn)) == totals(real)


@pytest.mark.parametrize("ballots", [["AB", "AB", "CD", "A", "BCD"], ["AB", "CD"], ["ABC", "D", "AE"]])
def test_reshuffles_are_uniform(ballots):
    election = Election.from_approvals("ABCDE", [(1, ballot) for ballot in ballots])
    skeleton, profile = sample.take_sample(election)
    options = [map(frozenset, combinations(range(5), length)) for length in skeleton.lengths]
    possible = [each for each in product(*options) if totals(each) == totals(filled(skeleton, profile))]
    rng = np.random.default_rng(0)
    seen = Counter(
        filled(skeleton, drawn)
        for _ in range(6)
        for drawn in curveball.reshuffles(skeleton, profile, 1_000, rng)
    )
    assert seen.keys() == set(possible)
    assert chisquare(list(seen.values())).pvalue > 0.001


@pytest.mark.parametrize("ballots", [["AB", "AB", "CD", "A", "BCD"], ["ABC", "D", "AE", "F"]])
def test_swap_rounds_are_uniform(ballots):
    election = Election.from_approvals("ABCDEF", [(1, ballot) for ballot in ballots])
    skeleton, profile = sample.take_sample(election)
    options = [map(frozenset, combinations(range(6), length)) for length in skeleton.lengths]
    real = totals(filled(skeleton, profile))
    possible = [each for each in product(*options) if totals(each) == real]
    rng, tally = np.random.default_rng(0), np.empty(skeleton.num_voters * 6, np.uint8)
    # A round that only permutes the profiles keeps them equally likely, and one that undoes itself does so.
    for each in possible:
        before = np.concatenate([rng.permutation(list(ballot)) for ballot in each])
        circle, mirror = rng.permutation(len(profile)), int(rng.integers(len(profile)))
        seated, rows = before[circle], skeleton.voters[circle] * 6
        curveball._swap(seated, rows, tally, mirror)
        assert filled(skeleton, seated[np.argsort(circle)]) in possible
        curveball._swap(seated, rows, tally, mirror)
        assert (seated == before[circle]).all()
    drawn = curveball._by_swaps(skeleton, profile, 20 * 5 * len(possible), 1, rng)[::20]
    seen = Counter(filled(skeleton, each) for each in drawn)
    assert chisquare([seen[each] for each in possible]).pvalue > 0.001


def test_a_large_sparse_election_forgets_its_copies_and_keeps_lengths_and_totals():
    table = np.random.default_rng(0).random((3_000, 60)) < 0.05
    table[:, 1], table[:5, 10:] = table[:, 0], True
    skeleton, profile = sample.take_sample(of_table(table))
    assert curveball._overlap(skeleton, profile) < curveball._MOST_OVERLAP
    for drawn in curveball.reshuffles(skeleton, profile, 12, np.random.default_rng(0)):
        ballots = filled(skeleton, drawn)
        assert list(map(len, ballots)) == skeleton.lengths.tolist()
        assert totals(ballots) == totals(filled(skeleton, profile))
        assert sum({0, 1} <= ballot for ballot in ballots) < table[:, 0].sum() / 5


@pytest.mark.parametrize("kind", [Overlap(0.5, 3), Independent(1, 3)])
def test_expected_support_is_the_mean_over_reshuffles(kind):
    election = of_table(independent_choices(np.random.default_rng(3), 6, 40))
    baseline = baseline_of(election)
    reshuffled = [of_table(baseline.skeleton.ranks(profile[None])) for profile in baseline.profiles[1:]]
    for members in ["01", "25", "134"]:
        expected = mean(brute_force.support(reshuffle, kind, members) for reshuffle in reshuffled)
        assert clones.expected_support(election, kind, list(members)) == pytest.approx(expected)
        (found,) = compare(election, kind, [members])
        assert found.support == brute_force.support(election, Overlap(0, 3), members)
        assert found.rankers == brute_force.approving_any(election, members)


def test_popularity_and_appetite_alone_seldom_give_a_finding():
    rng = np.random.default_rng(0)
    elections = [
        of_table(independent_choices(rng, 12, n)) for n in (30, 100, 400) for _ in range(brute_force.some(10))
    ]
    assert sum(bool(clones.find_lookalikes(election).groups) for election in elections) <= brute_force.some(4)


@pytest.mark.parametrize("size", [2, 3, 4])
def test_copies_are_found_as_one_group_without_a_popular_hanger_on(size):
    rng = np.random.default_rng(size)
    table = rng.random((600, 12)) < 0.2
    table[:, 11] = rng.random(600) < 0.8
    table[:, :size] = np.where(rng.random((600, size)) < 0.15, table[:, :size], table[:, :1])
    assert [group.members for group in clones.find_lookalikes(of_table(table)).groups] == [
        tuple("0123"[:size])
    ]


def test_a_pair_that_fills_its_ballots_does_not_make_the_others_alike():
    others = [(150, pair) for pair in combinations("CDEF", 2)]
    found = clones.find_lookalikes(Election.from_approvals("ABCDEF", [(900, "AB"), *others]))
    assert [group.members for group in found.groups] == [("A", "B")]
    assert found.leftovers


def test_separate_camps_are_all_found():
    election = Election.from_approvals("ABCDEFGH", [(100, pair) for pair in ("AB", "CD", "EF", "GH")])
    assert len(clones.find_lookalikes(election).groups) == 4


def test_two_ignored_candidates_are_not_striking_though_nearly_everyone_agrees_on_them():
    election = Election.from_approvals("ABCD", [(100, "A"), (100, "B"), (2, "AC"), (2, "BD")])
    (found,) = compare(election, Independent(1, 2), ["CD"])
    assert clones.measure(election, Independent(1, 2), ["C", "D"]).support == 200
    assert (found.support, found.is_striking) == (0, False)


def test_few_voters_and_huge_counts():
    assert not clones.find_lookalikes(Election.from_approvals("ABC", [(2, "AB"), (1, "C")])).enough_voters
    huge = Election.from_approvals(
        "ABCDE", [(10**12, "AB"), *((10**12, pair) for pair in ("CD", "CE", "DE"))]
    )
    assert clones.find_lookalikes(huge).groups[0].support == 10**12
