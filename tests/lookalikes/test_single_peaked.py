"""Single-peaked voters, against trying every way to complete each ballot."""

import random
from itertools import chain, pairwise, permutations, product

import numpy as np
import pytest

from benchmarks.made_up import from_orders
from clones import Election, InputError, find_axis, find_lookalikes, generate, single_peaked_voters
from clones.lookalikes import baseline_of, line_fit
from tests.brute_force import random_approvals, random_election


def is_interval(units, line):
    places = [line.index(unit) for unit in units]
    return max(places) - min(places) == len(places) - 1


def can_be_completed(tiers, line):
    rest = set(line).difference(*tiers)
    rankings = (list(chain(*ways)) for ways in product(*map(permutations, [*tiers, rest])))
    return any(all(is_interval(r[:top], line) for top in range(1, len(r))) for r in rankings)


def fitting(election, units):
    """`units` are the line's groups and lone candidates."""
    home, line, voters = {name: unit for unit in units for name in unit}, list(units), 0
    for count, tiers in election.ballots:
        merged = []
        for tier in tiers:
            merged.append({home[name] for name in tier}.difference(*merged))
        voters += count * (
            is_interval(merged[0], line) if election.is_approval else can_be_completed(merged, line)
        )
    return voters


@pytest.mark.parametrize("make", [random_election, random_approvals])
def test_the_count_is_that_of_the_definition(make):
    rng, outcomes = random.Random(0), set()
    for _ in range(120):
        election = make(rng, most_candidates=6)
        m = election.num_candidates
        order = rng.sample(election.candidates, m)
        cuts = [0, *sorted(rng.sample(range(1, m), rng.randrange(m))), m]
        groups = [tuple(order[start:stop]) for start, stop in pairwise(cuts)]
        plain = single_peaked_voters(election, order)
        assert plain == fitting(election, [(name,) for name in order])
        assert plain == single_peaked_voters(election, order[::-1])
        merged = single_peaked_voters(election, order, groups)
        assert merged == fitting(election, groups) >= plain
        assert merged == single_peaked_voters(election, order, [*(group[:2] for group in groups), *groups])
        outcomes.add((plain < merged, merged < election.num_voters))
    assert len(outcomes) == 4


@pytest.mark.parametrize(
    ("order", "groups", "message"),
    [
        ("ABC", [], "every candidate once"),
        ("ABCDD", [], "every candidate once"),
        ("ABCZ", [], "no candidate named 'Z'"),
        ("ABCD", ["AZ"], "no candidate named 'Z'"),
        ("ABCD", ["AC"], "broken up"),
        ("ABCD", ["ABC", "AC"], "broken up"),
        ("ABCD", ["AB", "BC"], "partly overlaps"),
        ("ABCD", ["ABC", "CD"], "partly overlaps"),
    ],
)
def test_a_bad_line_is_refused(order, groups, message):
    with pytest.raises(InputError, match=message):
        single_peaked_voters(Election("ABCD", [(1, "ABCD")]), order, groups)


def test_huge_counts_are_exact():
    election = Election("ABC", [(10**14 + 1, "BCA"), (10**14, "ACB")])
    assert single_peaked_voters(election, "ABC") == 10**14 + 1


@pytest.mark.parametrize("seed", [0, 4])
def test_the_fit_is_set_beside_reshuffles_on_their_own_lines(seed):
    election = generate.planted("independent", 6, 80, size=2).election
    found, axis = find_lookalikes(election, seed=seed), find_axis(election, seed)
    fit = line_fit(election, found, axis)
    assert fit.voters == single_peaked_voters(election, axis.order)
    assert fit.merged == single_peaked_voters(election, axis.order, found.outermost)
    assert (fit.width, fit.on_own_lines) == (2, True)
    lines = list(permutations(election.candidates))
    assert fit.voters <= fit.best == max(single_peaked_voters(election, line) for line in lines)
    reshuffled = list(map(baseline_of(election, seed).reshuffle, range(3)))
    along_axis = np.mean([single_peaked_voters(reshuffle, axis.order) for reshuffle in reshuffled])
    at_best = np.mean(
        [max(single_peaked_voters(reshuffle, line) for line in lines) for reshuffle in reshuffled]
    )
    assert along_axis < fit.reshuffled == pytest.approx(at_best)


def test_popularity_alone_fits_a_line_about_as_well_as_its_reshuffles():
    election = generate.mallows(6, 1000)
    fit = line_fit(election, find_lookalikes(election), find_axis(election))
    assert fit.best == pytest.approx(fit.reshuffled, rel=0.25)


def test_among_many_candidates_every_count_is_along_the_axis():
    election = from_orders(np.random.default_rng(0).random((40, 70)).argsort(), np.arange(40) % 2 + 1)
    fit = line_fit(election, find_lookalikes(election), find_axis(election))
    assert not fit.on_own_lines and fit.best == fit.voters >= 20
