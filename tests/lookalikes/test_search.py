import copy
import random
from itertools import combinations

import numpy as np
import pytest

import clones
from benchmarks.made_up import NOTHING_TO_FIND, from_orders, with_trio
from clones import Election, InputError, Perfect, find_lookalikes, generate
from clones.lookalikes import baseline_of, compare
from clones.lookalikes.scores import score
from tests import shapes
from tests.brute_force import random_election, some


def groups_of(election, **options):
    return [group.members for group in find_lookalikes(election, **options).groups]


def test_the_scan_agrees_with_scoring_every_set_in_every_profile():
    rng, scanned = random.Random(5), 0
    for _ in range(some(25)):
        election = random_election(rng, most_candidates=6, most_ballots=25)
        if election.num_voters > 100 or election.num_candidates < 3:
            continue
        baseline = baseline_of(election)
        profiles = [election, *map(baseline._as_election, range(baseline.num_reshuffles))]
        sizes = range(2, min(5, election.num_candidates))
        sets = [members for size in sizes for members in combinations(range(election.num_candidates), size)]
        counts = np.array(
            [[e.counts @ Perfect(4).accepting(e, members) for members in sets] for e in profiles]
        )
        others = (counts.sum(axis=0) - counts) / (len(profiles) - 1)
        scores = score(counts, others, election.num_voters).clip(0) * (counts > 1)
        bar, found = baseline.scan
        assert bar == pytest.approx(sorted(scores[1:].max(axis=1))[-len(profiles) // 20])
        beating = {members for members, own in zip(sets, scores[0], strict=True) if own > bar}
        assert set(found) == beating
        scanned += 1
    assert scanned > some(8, quick=2)


@pytest.mark.parametrize("model", NOTHING_TO_FIND)
def test_few_elections_with_nothing_to_find_have_a_finding(model):
    rng, claims = np.random.default_rng(7), 0
    for n, m in [(12, 9), (40, 6), (150, 8)] * some(6):
        lengths = rng.integers(1, m + 1, n) if rng.random() < 0.5 else None
        claims += bool(groups_of(from_orders(NOTHING_TO_FIND[model](m, n, rng), lengths)))
    assert claims <= some(3)


def test_two_front_runners_are_a_clone_but_no_look_alikes():
    rng = np.random.default_rng(0)
    election = from_orders((rng.normal(size=(1500, 8)) - [4, 4, 0, 0, 0, 0, 0, 0]).argsort())
    (pair,) = baseline_of(election).compare(Perfect(2), [["0", "1"]])
    assert pair.support > 3 * clones.chance_support(election, Perfect(2), 2)
    assert (round(pair.ratio, 1), pair.is_striking, groups_of(election)) == (1.0, False, [])


@pytest.mark.parametrize(
    ("candidates", "voters"),
    [(6, 1000), (8, 1000), (12, 30), pytest.param(2000, 30, marks=pytest.mark.thorough)],
)
def test_a_planted_trio_is_found_and_those_left_over_are_not(candidates, voters):
    election = with_trio(candidates, voters, voters * 6 // 10, np.random.default_rng(0))
    assert groups_of(election) == [("0", "1", "2")]


def test_independent_front_runners_are_only_left_over_by_the_slates():
    rng = np.random.default_rng(0)
    liking = rng.normal([0.5, 0.4, 0.3, 0.1, 0, 0.6, 0.7, -0.6], [0.25] * 5 + [0.8] * 3, (2000, 8))
    liking[:, :5] += rng.normal(size=(2000, 2))[:, [0, 0, 0, 1, 1]]
    election = from_orders((-liking).argsort(), rng.integers(2, 6, 2000))
    assert groups_of(election) == [("0", "1", "2"), ("3", "4")]
    (pair,) = compare(election, Perfect(2), [["5", "6"]])
    assert (pair.ratio > 1.3, pair.is_left_over, pair.is_striking) == (True, True, False)


def test_the_rest_of_a_field_is_not_a_group_for_having_a_pair_in_it():
    liking = np.random.default_rng(1).normal([3, 3, 0, 0, 0, 0, 0, 0], 1, (300, 8))
    liking[:, 3] = liking[:, 2] + liking[:, 3] / 8
    assert groups_of(from_orders((-liking).argsort())) == [("2", "3")]


def test_groups_that_cover_everyone_are_all_found():
    planted = generate.planted("independent", 6, 200, size=3, noise=0.3)
    assert set(groups_of(planted.election)) == set(planted.groups)


def test_being_left_unranked_together_is_no_likeness():
    rng = np.random.default_rng(0)
    slate = [(300, "AB"), (200, "BA")]
    others = [(1, rng.permutation(list("ABCDE"))[: rng.integers(1, 4)].tolist()) for _ in range(500)]
    assert groups_of(Election("ABCDE", slate + others)) == [("A", "B")]


def test_a_pair_is_found_among_scores_with_many_ties():
    rng = np.random.default_rng(0)
    scores = rng.integers(1, 7, (400, 7))
    scores[:300, 1] = scores[:300, 0]
    assert groups_of(Election.from_ranks("ABCDEFG", scores)) == [("A", "B")]


def test_huge_counts_are_sampled_but_reported_whole():
    small = generate.planted("independent", 8, 100, size=2, noise=0.2).election
    huge = Election.from_ranks(small.candidates, small.ranks, (small.counts * 10**12).tolist())
    found = find_lookalikes(huge)
    assert found.num_sampled == 2000
    assert {g.members: g.support for g in found.groups} == {
        g.members: g.support * 10**12 for g in find_lookalikes(small).groups
    }
    for group in found.groups:
        assert group.expected == clones.expected_support(huge, Perfect(2), group.members)
        assert group.spread[0] < group.expected < group.spread[1] < group.support


def test_the_answer_repeats_and_ignores_names_and_the_order_of_ballots():
    election = generate.planted("independent", 9, 80, noise=0.4).election
    found = find_lookalikes(election)
    assert find_lookalikes(copy.copy(election)) == found
    renamed = Election.from_ranks("zyxwvutsr", election.ranks[::-1], election.counts[::-1].tolist())
    assert [g.expected for g in find_lookalikes(renamed).groups] == [g.expected for g in found.groups]
    assert [g.expected for g in find_lookalikes(election, seed=1).groups] != [
        g.expected for g in found.groups
    ]
    assert [g.ratio for g in found.groups] == sorted((g.ratio for g in found.groups), reverse=True)


def test_too_few_voters_differs_from_none():
    few, many = (find_lookalikes(shapes.impartial(8, voters)) for voters in (8, 200))
    assert (few.groups, few.enough_voters, many.groups, many.enough_voters) == ((), False, (), True)


def test_b_limits_the_size():
    election = generate.planted("perfect", 10, 100, size=5, noise=0).election
    assert [len(members) for members in groups_of(election, b=5)] == [5, 5]
    assert groups_of(election, b=1) == []


def test_any_odd_election_gets_an_answer():
    rng = random.Random(2)
    for election in [
        Election("ABC", [(2, [["A", "B", "C"]])]),
        *(random_election(rng) for _ in range(some(40, quick=8))),
    ]:
        names = [name for members in groups_of(election) for name in members]
        assert len(names) == len(set(names))


@pytest.mark.parametrize("options", [{"b": 0}, {"seed": -1}, {"seed": 0.5}])
def test_bad_arguments_are_refused(options):
    with pytest.raises(InputError):
        find_lookalikes(generate.impartial(4, 4), **options)


def test_unranked_and_tied_for_last_give_the_same_answer(corpus):
    short, completed = (clones.read(corpus / f"preflib/00001-00000002.{end}") for end in ("soi", "toc"))
    assert find_lookalikes(short) == find_lookalikes(completed)


def test_both_party_trios_of_meath_lead(corpus):
    leading = groups_of(clones.read(corpus / "preflib/00001-00000003.soi"))[:2]
    assert [[name[-4:] for name in members] for members in leading] == [["F.G."] * 3, ["F.F."] * 3]
