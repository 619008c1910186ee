import random
from itertools import combinations, pairwise

import numpy as np
import pytest

import clones
from clones import Approximate, Independent, InputError, Perfect, Subelection, generate, reshape
from clones.generate.planting import PLANTABLE
from clones.kinds import KINDS
from clones.ui.sources import MODELS, from_model
from tests import brute_force
from tests.brute_force import some

CULTURES = ["impartial", "mallows", "urn", "euclidean", "single_peaked", "single_crossing", "group_separable"]


def groups(election, kind):
    return {group.members for group in clones.find_partition(election, kind).groups}


@pytest.mark.parametrize("name", CULTURES)
@pytest.mark.parametrize("num_candidates", [8, 40])
def test_a_culture_is_decided_by_its_seed(name, num_candidates):
    first, again, other = (getattr(generate, name)(num_candidates, 12, seed) for seed in (0, 0, 1))
    assert (first.num_candidates, first.num_voters, first.is_complete) == (num_candidates, 12, True)
    assert first == again != other


def test_cultures_have_their_defining_property():
    for order in generate.single_peaked(8, 30).order.tolist():
        assert all(max(order[:k]) - min(order[:k]) == k - 1 for k in range(1, 9))
    first = generate.single_crossing(7, 30).first
    for a, b in combinations(range(7), 2):
        assert sum(x != y for x, y in pairwise(first[:, a] < first[:, b])) <= 1
    assert len(groups(generate.group_separable(10, 30), Perfect(9))) == 2


@pytest.mark.parametrize("kind", PLANTABLE)
def test_planted_groups_are_clones_at_the_returned_setting(kind):
    for seed, noise in enumerate([0] if kind == "perfect" else [0, 0.2, 0.5, 0.8]):
        planted = generate.planted(kind, 11, 25, seed, size=3, noise=noise)
        assert brute_force.is_partition(planted.election, planted.kind, planted.groups)
        assert noise > 0.2 or groups(planted.election, planted.kind) == set(planted.groups)


@pytest.mark.parametrize("kind", PLANTABLE)
def test_noise_breaks_the_perfect_clones(kind):
    planted = generate.planted(kind, 12, 40, noise=0.7)
    assert not brute_force.is_partition(planted.election, Perfect(3), planted.groups)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: generate.impartial(1, 5), "number of candidates must be at least 2"),
        (lambda: generate.urn(5, 5, seed=-1), "seed"),
        (lambda: generate.mallows(5, 5, dispersion=2), "between 0 and 1"),
        (lambda: generate.planted("sloppy", 5, 5), "no kind of clone named 'sloppy'"),
        (lambda: generate.planted("perfect", 5, 5, size=6), "at most 5"),
        (lambda: generate.gapminder("Atlantis"), "region must be one of"),
    ],
)
def test_impossible_parameters_are_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_europe_by_income():
    election = generate.gapminder("Europe", "income")
    assert (election.labels[0], election.labels[-1], election.num_candidates) == ("1952", "2007", 30)
    assert clones.measure(election, Perfect(2), ["Albania", "Bosnia and Herzegovina"]).support == 12
    assert clones.measure(election, Perfect(2), ["Norway", "Switzerland"]).support == 10
    assert len(set(generate.gapminder("World").about.short_names)) == 142


def test_each_sample_finds_clones_and_says_where_it_is_from():
    for sample in generate.samples().values():
        assert len(groups(sample.election, sample.kind)) < sample.election.num_candidates
        assert ("Gapminder" if sample.is_real else "Made up") in sample.election.about.credit
    assert {sample.kind.name for sample in generate.samples().values() if not sample.is_real} == set(KINDS)


@pytest.mark.parametrize(
    ("name", "kind", "fewest"),
    [
        ("fruit-bowl", Perfect(3), 4),
        ("tea-tasting", Perfect(3), 9),
        ("tea-tasting", Approximate(1, 3), 3),
        ("bread-contest", Subelection(6, 2), 4),
        ("team-holiday", Approximate(1, 3), 9),
        ("team-holiday", Independent(8, 3), 9),
        ("team-holiday", clones.Hybrid(1, 8, 3), 3),
        ("music-club", Independent(6, 2), 3),
        ("music-club", Subelection(6, 2), 5),
    ],
)
def test_the_stories_are_true(name, kind, fewest):
    assert brute_force.fewest_groups(generate.samples()[name].election, kind) == fewest


@pytest.mark.parametrize(
    ("dropped", "winner"), [([], "Bowling"), (["Hill walk"], "Coast walk"), (["Coast walk"], "Hill walk")]
)
def test_two_walks_split_their_vote(dropped, winner):
    election = reshape.leave_out_candidates(generate.samples()["club-outing"].election, dropped)
    firsts = election.counts @ (election.first == 0)
    assert election.names(np.flatnonzero(firsts == firsts.max())) == (winner,)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", MODELS)
def test_every_corner_of_what_a_link_allows_gives_an_election(name):
    rng, dials = random.Random(name), MODELS[name].dials
    for _ in range(some(12)):
        chosen = {
            key: rng.choice([0.0, 5e-324, 1 - 10 ** -rng.uniform(3, 16), 1.0])
            if isinstance(dial.start, float)
            else rng.choice([dial.least, min(dial.most, 25), min(dial.most, 120)])
            for key, dial in dials.items()
        }
        election = from_model(name, **chosen).election
        assert (election.num_candidates, election.num_voters) == (
            chosen["num_candidates"],
            chosen["num_voters"],
        )


def test_the_budget_has_the_look_alikes_of_its_story():
    election = generate.samples()["neighbourhood-budget"].election
    cycling, meadows = (group.members for group in clones.find_lookalikes(election).groups)
    assert (len(cycling), meadows) == (3, ("Meadow in the park", "Wildflowers in the park"))
    assert all(election.about.projects[c].funded for c in election.indices(meadows))


def test_a_sample_that_opens_on_its_look_alikes_has_some():
    for sample in generate.samples().values():
        assert sample.opens_on != "Look-alikes" or clones.find_lookalikes(sample.election).groups


def test_the_parties_show_inside_their_blocs():
    election = generate.samples()["parties-in-blocs"].election

    def of(*parties):
        return tuple(name for name in election.candidates if name.partition("(")[2][:-1] in parties)

    depths = {family.members: family.depth for family in clones.find_lookalikes(election).families}
    parties = {of(party): 1 for party in ("Fern", "Moss", "Reef", "Tide")}
    assert depths == parties | {of("Fern", "Moss"): 0, of("Reef", "Tide"): 0}
    assert (len(of("")), election.num_voters) == (2, 600)


def test_a_dispersion_next_to_one_is_as_good_as_impartial():
    election = generate.mallows(40, 50, 1, dispersion=0.9999999)
    assert election.first.mean(axis=0) == pytest.approx([19.5] * 40, abs=7)


def test_a_tree_for_many_voters_still_has_its_nested_groups():
    assert clones.clone_tree(generate.group_separable(12, 120, 1)).num_clones == 11
