"""Cohesion, against its definition."""

import random
from itertools import pairwise

import numpy as np
import pytest

import clones
from benchmarks import made_up
from clones import Election, check_group
from clones.lookalikes import baseline_of
from clones.reshape import with_blanks
from tests.brute_force import random_approvals, random_election, some


def tiers_of(election, ballot):
    """Unless blanks are unknown, a tie for last is unranked, and a lone candidate left out is last."""
    if election.has_unknowns or election.is_approval:
        return ballot.tiers
    rest = tuple(set(election.candidates).difference(*ballot.tiers))
    tiers = (*ballot.tiers, rest) if rest else ballot.tiers
    return tiers if len(tiers[-1]) == 1 else tiers[:-1]


def joins(election, members):
    """Those made, those possible, and the voters who name two members."""
    totals = np.zeros(3)
    for ballot in election.ballots:
        tiers = tiers_of(election, ballot)
        places = [at for at, tier in enumerate(tiers) for name in tier if name in members]
        if election.is_approval:
            made, possible = len(places) * (len(places) - 1), len(places) * (len(members) - 1)
        else:
            made = sum(set(members).issuperset(sum(tiers[a + 1 : b], ())) for a, b in pairwise(places))
            possible = (
                max(0, len(places) - 1) if election.has_unknowns else min(len(places), len(members) - 1)
            )
        totals += np.array([made, possible, len(places) > 1], float) * ballot.count
    return totals


def random_ratings(rng, **sizes):
    return with_blanks(random_election(rng, **sizes), "unknown")


@pytest.mark.parametrize("make", [random_election, random_approvals, random_ratings])
def test_cohesion_is_the_joins_made_over_those_possible(make):
    rng, with_reshuffles = random.Random(1), 0
    for _ in range(some(60, quick=20)):
        election = make(rng, most_candidates=7, most_ballots=12)
        if election.num_candidates < 2:
            continue
        members = rng.sample(election.candidates, rng.randint(2, election.num_candidates))
        found, (made, possible, voters) = check_group(election, members), joins(election, members)
        assert (found.cohesion, found.voters) == (pytest.approx(made / max(1, possible)), voters)
        if election.num_voters <= 100:
            baseline = baseline_of(election)
            made, possible, _ = sum(
                joins(baseline.reshuffle(n), members) for n in range(baseline.num_reshuffles)
            )
            assert found.expected_cohesion == pytest.approx(made / max(1, possible))
            with_reshuffles += 1
    assert with_reshuffles > 3


def test_support_on_short_ballots_is_counted_as_on_any_others():
    rng = np.random.default_rng(0)
    election = made_up.from_orders(rng.random((60, 12)).argsort(), rng.integers(1, 6, 60))
    baseline, kind = baseline_of(election), clones.Hybrid(1, 1, 3)
    for members in (["0", "1"], ["2", "5", "7"]):
        each = [
            clones.measure(baseline.reshuffle(n), kind, members).support
            for n in range(baseline.num_reshuffles)
        ]
        assert clones.expected_support(election, kind, members) == pytest.approx(np.mean(each))


def test_a_large_set_is_counted_like_a_small_one():
    rng = np.random.default_rng(0)
    election = Election.from_ranks(map(str, range(30)), rng.integers(0, 25, (40, 30)))
    made, possible, _ = joins(election, members := election.candidates[:17])
    assert check_group(election, members).cohesion == pytest.approx(made / possible)


def test_a_slate_too_large_for_any_ballot_still_has_its_cohesion():
    orders, known = made_up.slates([[8], [8]], 1000, np.random.default_rng(0))
    election = made_up.from_orders(orders, np.full(1000, 3))
    groups = [check_group(election, members) for members in known]
    assert [(len(group.members), group.rankers_support) for group in groups] == [(8, 0)] * 2
    assert all(group.cohesion > 1.5 * group.expected_cohesion > 0.3 for group in groups)


def test_meaths_two_large_parties(corpus):
    groups = clones.find_lookalikes(clones.read(corpus / "preflib/00001-00000003.soi")).families[:2]
    figures = [figure for group in groups for figure in (group.cohesion, group.expected_cohesion)]
    assert figures == pytest.approx([0.54, 0.25, 0.46, 0.18], abs=0.01)
