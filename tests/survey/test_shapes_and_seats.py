"""Shapes, seats and single-peakedness."""

import random
from itertools import product

import numpy as np

from clones import Election, generate, read
from clones.election import About
from clones.survey import consequences, survey_election
from clones.survey.shapes import halves_of
from clones.survey.slates import seat_changes, slates_of
from tests.brute_force import some


def test_each_shape_is_named_and_no_reshuffle_has_one():
    samples = generate.samples()
    elections = {
        "groups": samples["council"].election,
        "nested groups": samples["parties-in-blocs"].election,
        "spectrum": generate.single_peaked(7, 300),
        "nothing": generate.mallows(7, 300),
    }
    rows = {shape: survey_election(election) for shape, election in elections.items()}
    assert {shape: (row["shape"], row["reshuffled_shape"]) for shape, row in rows.items()} == {
        shape: (shape, "nothing") for shape in elections
    }
    assert [rows["groups"][f"halves_{what}"] for what in ("groups", "repeated", "crossed")] == [4, 4, 0]
    assert rows["nothing"]["halves_same_shape"] is rows["spectrum"]["peaked_merged"] is None


def test_the_halves_share_out_every_voter():
    election = generate.urn(5, 101)
    one, other = halves_of(election)
    assert Election(election.candidates, [*one.ballots, *other.ballots]) == election
    assert halves_of(generate.urn(5, 19)) == []


def test_clones_of_a_line_fit_it_when_merged_and_other_sets_do_not():
    line, rng = generate.single_peaked(4, 400), random.Random(0)
    ballots = [
        (1, [f"{name}{copy}" for (name,) in tiers for copy in rng.sample("123", 3)])
        for count, tiers in line.ballots
        for _ in range(count)
    ]
    row = survey_election(Election(sorted(ballots[0][1]), ballots))
    assert row["peaked_merged"] == row["first_half_peaked_merged"] == row["second_half_peaked_merged"] == 1
    assert max(row["peaked_as_cast"], row["peaked_control"], row["peaked_merged_by_length"]) < 0.9


def test_a_slate_that_lost_a_seat_is_counted():
    names = dict(zip("ABXZI", ["A (Red)", "B (Red)", "X (Ind)", "Z (Ind)", "I (Blue)"], strict=True))
    ballots = [(2, "AB"), (3, "A"), (4, "BA"), (7, "XB"), (9, "X"), (8, "Z")]
    ward = Election(
        names.values(), [(count, [names[c] for c in order]) for count, order in ballots], about=About(seats=2)
    )
    assert slates_of(ward) == [["A (Red)", "B (Red)"]]
    row = seat_changes(ward, ward, [ward, ward])
    counted = {column for column, value in row.items() if value == 1}
    assert counted == {"slates", "slates_two_unelected", "slates_lost_in_both_halves"} | {
        f"{who}slates_lost_{how}" for who in ("", "reshuffled_") for how in ("seat", "if_loyal")
    }


def test_a_control_is_the_nearest_set_with_no_two_of_a_group():
    rng = random.Random("controls")
    for _ in range(some(150)):
        names = "ABCDEFG"[: rng.randint(3, 7)]
        election = Election.from_approvals(names, [(rng.randint(20, 32), name) for name in names])
        size = rng.randint(2, 3)
        groups = [tuple(names[:size]), *([tuple(names[-2:])] if len(names) > size + 1 else [])]
        home = {name: group for group in groups for name in group}
        share = dict(zip(names, consequences.popularity(election)[:, 0], strict=True))
        costs = {}
        for choice in product(names, repeat=size):
            gaps = [abs(share[a] - share[b]) for a, b in zip(choice, groups[0], strict=True)]
            if (
                len({home.get(name, name) for name in choice}) == size
                and max(gaps) <= consequences.MOST_APART
            ):
                key = tuple(sorted(choice))
                costs[key] = min(costs.get(key, np.inf), sum(gaps))
        found = consequences.control_for(election, groups[0], groups)
        assert np.isclose(costs[found], min(costs.values())) if costs else found is None


def test_the_halves_keep_the_reading_of_blanks():
    election = read(b"300: Ash > Birch\n200: Elm", blanks="unknown")
    assert [half.about.blanks for half in halves_of(election)] == ["unknown", "unknown"]
