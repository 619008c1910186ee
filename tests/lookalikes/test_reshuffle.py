"""Reshuffles against their definition: what they keep, and that they are otherwise uniform."""

import random
from collections import Counter
from itertools import combinations, permutations, product
from statistics import mean

import numpy as np
import pytest
from scipy.stats import chisquare

import clones
from clones import Election, Hybrid, InputError, Perfect
from clones.lookalikes import baseline_of, reshuffle, sample
from clones.lookalikes.reshuffle import reshuffles
from tests import brute_force
from tests.brute_force import KIND_NAMES, cases, random_election, some

SMALL = {
    "complete": ["A B C D", "B A D C", "C D A B", "A C B D"],
    "short": ["A B C", "B A", "C D", "A", "E A B"],
    "tied": ["AB C D", "CD A E", "AE B", "B C", "DE C"],
}


def election_of(ballots):
    return Election(sorted(set("".join(ballots)) - {" "}), [(1, map(list, b.split())) for b in ballots])


def places_of(candidates, tiers):
    """Each candidate's first and last place. A tie for last is left out, and a single last is filled in."""
    tiers = [*tiers, set(candidates).difference(*tiers)]
    tiers = [tier for tier in tiers if tier]
    places, above = [], 0
    for tier in tiers if len(tiers[-1]) == 1 else tiers[:-1]:
        places += [(name, (above, above + len(tier) - 1)) for name in tier]
        above += len(tier)
    return frozenset(places)


def voters_of(election):
    return [places_of(election.candidates, tiers) for count, tiers in election.ballots for _ in range(count)]


def filled(election, skeleton, profile):
    cells = list(zip(election.names(profile), zip(skeleton.first, skeleton.last, strict=True), strict=True))
    return tuple(
        frozenset(cells[start : start + length])
        for start, length in zip(skeleton.starts, skeleton.lengths, strict=True)
    )


def standing(voters):
    return Counter(cell for voter in voters for cell in voter)


def shape(voter):
    return tuple(sorted(places for _, places in voter))


def every_reshuffle(candidates, voters):
    options = [
        {frozenset(zip(names, shape(voter), strict=True)) for names in permutations(candidates, len(voter))}
        for voter in voters
    ]

    def ways(options, unused):
        """A ballot for each voter, such that together they use up the standing."""
        if not options:
            return [] if unused else [()]
        fitting = (ballot for ballot in options[0] if ballot <= unused.keys())
        return [(ballot, *rest) for ballot in fitting for rest in ways(options[1:], unused - Counter(ballot))]

    return ways(options, standing(voters))


def small_elections(number):
    rng = random.Random(1)
    elections = (random_election(rng, most_ballots=9) for _ in range(number))
    return [election for election in elections if election.num_voters < 100]


def test_a_reshuffle_keeps_lengths_ties_and_standing():
    moved = 0
    for election in small_elections(some(80, quick=20)):
        baseline, real = baseline_of(election), voters_of(election)
        first, *others = (filled(election, baseline.skeleton, profile) for profile in baseline.profiles[::40])
        assert Counter(first) == Counter(real)
        for voters in [*others, voters_of(baseline.reshuffle())]:
            assert standing(voters) == standing(real)
            assert Counter(map(shape, voters)) == Counter(map(shape, real))
            assert all(len({name for name, _ in voter}) == len(voter) for voter in voters)
        moved += Counter(others[0]) != Counter(real)
    assert moved > some(10, quick=2)


@pytest.mark.parametrize("ballots", SMALL.values(), ids=SMALL)
def test_every_reshuffle_is_equally_likely(ballots):
    election = election_of(ballots)
    skeleton, profile = sample.take_sample(election)
    possible = every_reshuffle(election.candidates, filled(election, skeleton, profile))
    rng = np.random.default_rng(0)
    # Few at a time, since each is then the first of its own chain, and independent of the others.
    profiles = [
        d for _ in range(some(4 + len(possible) // 30)) for d in reshuffles(skeleton, profile, 500, rng)
    ]
    seen = Counter()
    for drawn, times in Counter(tuple(d.tolist()) for d in profiles).items():
        seen[filled(election, skeleton, drawn)] += times
    assert len(possible) > 8
    assert set(seen) == set(possible)
    assert chisquare(list(seen.values())).pvalue > 0.001


def test_sweeps_make_every_reshuffle_equally_likely():
    election = election_of(SMALL["short"])
    skeleton, profile = sample.take_sample(election)
    possible = every_reshuffle(election.candidates, filled(election, skeleton, profile))
    rng, seen = np.random.default_rng(0), Counter()
    for _ in range(8):
        room = reshuffle._SparseRoom(skeleton, profile, 500, rng)
        for _ in range(200):
            room.play_round()
        seen.update(filled(election, skeleton, drawn) for drawn in room.profile.reshape(500, -1))
    assert set(seen) == set(possible)
    assert chisquare(list(seen.values())).pvalue > 0.001


def test_many_short_ballots_keep_their_standing_and_forget_their_pairs():
    rng = np.random.default_rng(0)
    names = [f"c{number}" for number in range(40)]
    ballots = [(1, rng.choice(names, rng.integers(1, 5), replace=False).tolist()) for _ in range(1_200)]
    election = Election(names, [*ballots, (100, names[:2])])
    skeleton, profile = sample.take_sample(election)
    assert reshuffle._room_for(skeleton, profile) is reshuffle._SparseRoom
    real = filled(election, skeleton, profile)
    for drawn in reshuffles(skeleton, profile, 40, rng)[::8]:
        voters = filled(election, skeleton, drawn)
        named = [{name for name, _ in voter} for voter in voters]
        assert standing(voters) == standing(real)
        assert list(map(len, named)) == skeleton.lengths.tolist()
        assert sum({"c0", "c1"} <= each for each in named) < 50


@pytest.mark.parametrize("ballots", SMALL.values(), ids=SMALL)
def test_expected_support_is_the_mean_over_every_reshuffle(ballots):
    election = election_of(ballots)

    def as_election(voters):
        tiers = [
            [[n for n, at in voter if at == tier] for tier in sorted(set(shape(voter)))] for voter in voters
        ]
        return Election(election.candidates, [(1, ballot) for ballot in tiers])

    reshuffled = list(map(as_election, every_reshuffle(election.candidates, voters_of(election))))
    for kind, size in product((Perfect(3), Hybrid(1, 1, 3)), (2, 3)):
        for members in combinations(election.candidates, size):
            exact = mean(brute_force.support(reshuffle, kind, members) for reshuffle in reshuffled)
            assert clones.expected_support(election, kind, members) == pytest.approx(exact, abs=0.25)


@pytest.mark.parametrize("name", KIND_NAMES)
def test_a_comparison_counts_what_the_definitions_count(name):
    for election, kind in cases(name, 12, quick=3, most_candidates=6):
        baseline, members = baseline_of(election), election.candidates[: kind.largest(election)]
        (found,) = baseline.compare(kind, [members])
        assert found.support == brute_force.support(election, kind, members)
        ranking = [
            (count, tiers)
            for count, tiers in election.ballots
            if any(name in members for name, _ in places_of(election.candidates, tiers))
        ]
        assert found.rankers == sum(count for count, _ in ranking)
        accepting = [count for count, tiers in ranking if brute_force.accepts(election, kind, tiers, members)]
        assert found.rankers_support == sum(accepting)
        if election.num_voters < 100 and len(members) > 1:
            reshuffled = map(baseline._as_election, range(baseline.num_reshuffles))
            assert found.expected == pytest.approx(
                mean(clones.measure(t, kind, members).support for t in reshuffled)
            )
            by_intruders = baseline.expected_by_intruders(election.indices(members))
            allowed = kind.allowed_span(election, len(members)) - len(members)
            assert by_intruders[allowed] == pytest.approx(found.expected)


def test_a_reshuffle_of_a_sample_has_all_the_voters_and_nearly_their_standing():
    election = Election("ABCD", [(3 * 10**12 + 1, "ABCD"), (10**12, "CA"), (7, "D")])
    reshuffle = baseline_of(election).reshuffle()
    assert reshuffle.num_voters == election.num_voters
    assert reshuffle.counts @ (reshuffle.ranks == 1) / 10**12 == pytest.approx([3, 0, 1, 0], abs=0.01)


@pytest.mark.parametrize("members", [[], ["Z"]])
def test_expected_support_needs_known_members(members):
    with pytest.raises(InputError, match="candidate"):
        clones.expected_support(election_of(SMALL["short"]), Perfect(2), members)


@pytest.mark.parametrize(("m", "n"), [(1, 3), (2, 5), (5, 1), (7, 12), (9, 61), (130, 9), (300, 4)])
def test_complete_rankings_get_the_same_reshuffles_by_the_quick_way(m, n, monkeypatch):
    ranks = np.random.default_rng(0).permuted(np.tile(np.arange(1, m + 1), (n, 1)), axis=1)
    skeleton, profile = sample.take_sample(Election.from_ranks(map(str, range(m)), ranks))
    quick = reshuffles(skeleton, profile, 9, np.random.default_rng(0))
    monkeypatch.setattr(reshuffle, "_FullRoom", reshuffle._Room)
    assert np.array_equal(quick, reshuffles(skeleton, profile, 9, np.random.default_rng(0)))
