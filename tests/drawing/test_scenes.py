"""Scenes against the definitions, cell by cell."""

import json
import random
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from clones import Election, Independent, InputError, Perfect
from clones.analysis.answer import Picture
from clones.drawing.approval_scene import approval_scene
from clones.drawing.palette import COLOURS
from clones.drawing.ranking_scene import ranking_scene
from clones.drawing.scene import EMPTY, Colouring
from clones.drawing.scenes import by_groups, scene_of
from tests import brute_force


def disjoint_groups(rng, election):
    names, size = rng.sample(election.candidates, election.num_candidates), rng.randint(2, 3)
    return [names[at : at + size] for at in range(0, len(names) - size + 1, size + rng.randint(0, 1))]


def nested_groups(rng, election):
    names = rng.sample(election.candidates, election.num_candidates)
    groups = dict.fromkeys(frozenset(part) for part in (names[:5], names[:2], names[2:4], names[5:7]))
    return tuple(zip((group for group in groups if len(group) > 1), COLOURS, strict=False))


def rows_of(election, scene):
    """Each row's ballot, and its cells' names and shades."""
    for ballot, candidates, shades in zip(scene.rows.ballots, scene.candidates, scene.shade, strict=True):
        names = [election.candidates[candidate] for candidate in candidates]
        yield election.ballots[ballot][1], names, [None if s == EMPTY else scene.shades[s] for s in shades]


@pytest.mark.parametrize("name", brute_force.KIND_NAMES)
def test_a_row_is_its_ballot_and_a_group_is_strong_where_it_is_accepted(name):
    rng = random.Random(name)
    for election, kind in brute_force.cases(name, 45):
        colouring = by_groups(kind, disjoint_groups(rng, election))
        scene = scene_of(election, colouring)
        assert sorted(scene.rows.ballots) == list(range(election.num_ballots))
        assert scene.rows.heights == pytest.approx(election.counts[scene.rows.ballots] / election.num_voters)
        for tiers, names, shades in rows_of(election, scene):
            tier_of = {name: number for number, tier in enumerate(tiers) for name in tier}
            assert set(tier_of) <= set(names) and len(set(names)) == len(names)
            assert names == sorted(names, key=lambda name: tier_of.get(name, len(tiers)))
            strong = {name: s.colour for name, s in zip(names, shades, strict=True) if s.light == 1}
            assert strong == {
                name: colour
                for group, colour in colouring.groups
                # The definitions say nothing of a group larger than b.
                if brute_force.accepts(election, kind.changed(b=max(kind.b, len(group))), tiers, group)
                for name in group.intersection(names)
            }


@pytest.mark.parametrize("name", brute_force.APPROVAL_NAMES)
def test_a_cell_is_filled_if_chosen_and_strong_if_its_whole_group_is(name):
    rng = random.Random(name)
    for election, kind in brute_force.cases(name, 45):
        if groups := disjoint_groups(rng, election):
            for (chosen,), names, shades in rows_of(election, scene_of(election, by_groups(kind, groups))):
                filled = {name: shade for name, shade in zip(names, shades, strict=True) if shade}
                assert set(filled) == set(chosen)
                whole = {name for group in groups if set(group) <= set(chosen) for name in group}
                assert {name for name, shade in filled.items() if shade.light == 1} == whole


@pytest.mark.parametrize("make", [brute_force.random_election, brute_force.random_approvals])
def test_a_member_has_its_innermost_colour_and_is_strong_with_any_of_its_bloc(make):
    rng = random.Random(0)
    for _ in range(brute_force.some(90)):
        election = make(rng)
        groups = dict(nested_groups(rng, election))
        for tiers, names, shades in rows_of(election, scene_of(election, Colouring(tuple(groups.items())))):
            voted = {name for tier in tiers for name in tier}
            for name, shade in zip(names, shades, strict=True):
                around = sorted((group for group in groups if name in group), key=len)
                if around and name in voted:
                    at = next(at for at, tier in enumerate(tiers) if name in tier)
                    near = [other for tier in tiers[max(0, at - 1) : at + 2] for other in tier]
                    assert shade.colour == groups[around[0]]
                    assert (shade.light == 1) == (len(around[-1] & voted & set(near)) > 1)


def test_groups_that_cross_are_refused():
    crossing = (frozenset("AB"), COLOURS[0]), (frozenset("BC"), COLOURS[1])
    with pytest.raises(InputError, match="overlap"):
        scene_of(Election("ABC", [(1, "ABC")]), Colouring(crossing))


def test_a_picked_groups_intruders_are_the_ranked_outsiders_within_its_span():
    rng, marked = random.Random(0), 0
    for election, kind in brute_force.cases("approximate", 120):
        groups = disjoint_groups(rng, election)
        scene = scene_of(election, by_groups(kind, groups))
        for group in groups:
            cells = scene.intruders.get(tuple(sorted(election.indices(group))) if len(groups) > 1 else (), [])
            rows, columns = np.divmod(np.array(cells, int), scene.shade.shape[1])
            for row, (tiers, names, _) in enumerate(rows_of(election, scene)):
                held = [at for at, tier in enumerate(tiers) if set(tier) & set(group)]
                end = held[-1] + 1 if set(group) <= set().union(*tiers) else len(tiers)
                between = set().union(*tiers[held[0] : end]) - set(group) if held else set()
                assert {names[column] for column in columns[rows == row]} == between
                marked += len(between)
    assert marked


def test_rankings_are_sorted_by_where_their_first_choice_is_on_the_axis():
    rng = random.Random(0)
    for _ in range(brute_force.some(60)):
        election = brute_force.random_election(rng, most_ballots=30)
        order = tuple(rng.sample(range(election.num_candidates), election.num_candidates))
        scene = ranking_scene(election, Colouring(order=order))
        strict = [tiers[0][0] for tiers, _, _ in rows_of(election, scene) if len(tiers[0]) == 1]
        places = [order.index(election.candidates.index(name)) for name in strict]
        assert places == sorted(places)


def test_approvals_follow_the_axis_across_and_down():
    rng = random.Random(0)
    for _ in range(brute_force.some(60)):
        election = brute_force.random_approvals(rng, most_ballots=30)
        order = tuple(rng.sample(range(election.num_candidates), election.num_candidates))
        scene = approval_scene(election, Colouring(order=order))
        assert tuple(scene.candidates[0]) == order
        middles = [np.flatnonzero(row != EMPTY).mean() for row in scene.shade]
        assert middles == sorted(middles)


@pytest.mark.parametrize(
    "names", [brute_force.KIND_NAMES, brute_force.APPROVAL_NAMES], ids=["ranks", "ticks"]
)
def test_pictures_share_a_key_only_if_their_scenes_are_equal(names):
    rng, shared = random.Random(0), 0
    for election, _ in brute_force.cases(names[0], 30):
        groups = disjoint_groups(rng, election)
        kinds = [brute_force.random_kind(rng, election, name.removeprefix("approval ")) for name in names * 2]
        colourings = [by_groups(kind, some) for kind in kinds for some in (groups, groups[:1])]
        colourings += [replace(one, kind=None) for one in colourings[:2]]
        colourings += [replace(one, focus=frozenset(group)) for one in colourings[:4] for group in groups[:2]]
        drawn = [(p.key, json.dumps(p.scene(election).plain())) for p in map(Picture, colourings)]
        for (key, scene), (other_key, other_scene) in combinations(drawn, 2):
            assert key != other_key or scene == other_scene
            shared += key == other_key
    assert shared


def test_a_slider_over_w_needs_one_scene_while_its_groups_stay():
    keys = [Picture(by_groups(kind, ["AB"])).key for kind in (Independent(1, 2), Independent(7, 2))]
    assert keys[0] == keys[1] != Picture(by_groups(Perfect(2), ["AC"])).key
