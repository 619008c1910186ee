from dataclasses import replace

import numpy as np
import pytest

import clones
from benchmarks import made_up
from clones import generate
from clones.analysis.settings.suggest import nearest_with_clones, starting_kind
from clones.kinds import KINDS
from tests import brute_force


@pytest.mark.parametrize("name", [name for name in KINDS if name != "perfect"])
def test_starting_values_find_something_in_every_sample(name):
    for sample in filter(lambda sample: KINDS[name].suits(sample.election), generate.samples().values()):
        found = clones.find_clones(sample.election, starting_kind(sample.election, name), limit=1)
        assert found.clones, sample.name


@pytest.mark.parametrize("name", brute_force.KIND_NAMES)
def test_the_nearest_setting_finds_a_clone_and_no_stricter_one_does(name):
    tried = 0
    for election, kind in brute_force.cases(name, 900, quick=150):
        if election.num_candidates < 2 or kind.b < 2 or brute_force.has_clone(election, kind):
            continue
        tried += 1
        nearest = nearest_with_clones(election, kind)
        assert brute_force.has_clone(election, nearest)
        if getattr(nearest, "w", election.num_voters) < election.num_voters:
            assert not brute_force.has_clone(election, replace(nearest, w=nearest.w + 1))
        elif isinstance(nearest, clones.Approximate) and nearest.q:
            assert not brute_force.has_clone(election, replace(nearest, q=nearest.q - 1))
    assert tried


@pytest.mark.parametrize("kind", [clones.Perfect(3), clones.Independent(1, 3), clones.Hybrid(0, 1, 3)])
def test_in_a_tie_the_nearest_setting_is_that_of_the_largest_set(kind):
    election = clones.Election("ABCDE", [(1, [list("ABCDE")])])
    assert nearest_with_clones(election, kind) == clones.Approximate(q=2, b=3)


@pytest.mark.parametrize("name", brute_force.APPROVAL_NAMES)
def test_the_nearest_setting_for_approvals_finds_a_clone(name):
    tried = 0
    for election, kind in brute_force.cases(name, 120):
        if election.num_candidates < 2 or kind.b < 2 or brute_force.has_clone(election, kind):
            continue
        if nearest := nearest_with_clones(election, kind):
            tried += 1
            assert brute_force.has_clone(election, nearest)
        else:
            assert not brute_force.has_clone(election, kind.changed(w=1, share=1e-15))
    assert tried


@pytest.mark.parametrize("name", brute_force.ALL_NAMES)
def test_starting_values_suit_any_election(name):
    for election, kind in brute_force.cases(name, 300, quick=2):
        starting = starting_kind(election, kind.name)
        starting.check(election)
        assert starting.name == kind.name
        assert starting.voters_needed(election) <= election.num_voters


def test_the_starting_overlap_shows_the_planted_groups():
    made = generate.planted_approvals(12, 400, noise=0.2)
    assert {group.members for group in clones.find_lookalikes(made.election).groups} == set(made.groups)
    partition = clones.find_partition(made.election, starting_kind(made.election, "overlap"))
    assert {group.members for group in partition.groups} == set(made.groups)


def test_groups_that_nobody_has_side_by_side_do_not_set_the_start():
    election = made_up.from_orders(made_up.slates([[10]] * 12, 200, np.random.default_rng(0))[0])
    assert (10, 0) in {(len(g.members), g.support) for g in clones.find_lookalikes(election).groups}
    for name in ("independent", "subelection", "hybrid"):
        kind = starting_kind(election, name)
        assert kind.b == 4 and clones.find_clones(election, kind, limit=1).clones
