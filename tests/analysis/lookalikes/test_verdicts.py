"""The words for a verdict follow its reason and its figures, on every page."""

from itertools import combinations

import numpy as np
import pytest

from benchmarks import made_up
from clones import Election, Independent, Perfect, check_group, find_axis, find_lookalikes, generate, measure
from clones.analysis.lookalikes import verdicts, words
from clones.analysis.lookalikes.answer import lookalike_answer, near_misses
from clones.analysis.lookalikes.cards import clone_card
from clones.analysis.lookalikes.figure import against_reshuffles, band
from clones.lookalikes import baseline_of, compare, rule
from clones.sharing import records

COUNCIL = generate.samples()["council"].election


def test_each_reason_has_its_words():
    assert {
        pair: verdicts.verdict(
            COUNCIL, check_group(COUNCIL, [n for n in COUNCIL.candidates if n.startswith(pair)])
        )
        for pair in [("Bay", "Birch"), ("Ash", "Aspen"), ("Maple", "Oak"), ("Alder", "Oak")]
    } == {
        ("Bay", "Birch"): "alike",
        ("Ash", "Aspen"): "alike, within Harbour's three",
        ("Maple", "Oak"): "not alike: only pushed together by the groups",
        ("Alder", "Oak"): "not alike: popularity explains it",
    }


def test_every_test_that_can_be_a_reason_has_a_sentence():
    assert {test.name for test in rule.TESTS if test.reason != rule.PART} == verdicts._WHY_BY_NAME.keys()


@pytest.mark.parametrize("name", ["council", "neighbourhood-budget", "parties-in-blocs"])
def test_a_groups_card_states_its_cohesion_and_draws_it(name):
    election = generate.samples()[name].election
    for card, group in zip(lookalike_answer(election).cards, find_lookalikes(election).families, strict=True):
        assert card.verdict == "alike" and card.bar in (None, (group.cohesion, group.expected_cohesion))
        assert (
            f"{group.cohesion:.0%}" in card.lines[-1] and f" {group.expected_cohesion:.0%}" in card.lines[-1]
        )


def test_neighbours_are_no_group_on_a_clones_card_either():
    election, kind = generate.euclidean(12, 100), Independent(1, 2)
    pair = find_lookalikes(election).neighbours[0]
    card = clone_card(election, kind, measure(election, kind, pair.members), pair, "red")
    assert (card.verdict, card.bar) == ("alike, but no group", (pair.cohesion, pair.expected_cohesion))


@pytest.mark.parametrize("election", [COUNCIL, generate.euclidean(8, 300), generate.mallows(8, 3000)])
def test_no_set_beyond_its_band_is_put_down_to_popularity(election):
    compared = compare(election, Perfect(2), combinations(election.candidates, 2))
    explained = [found for found in compared if found.reason == "popularity"]
    assert explained and all(found.cohesion <= band(found)[1] for found in explained)


def test_the_chart_names_the_left_over_and_takes_a_baselines_records_too():
    chart = against_reshuffles(COUNCIL, near_misses(COUNCIL, find_lookalikes(COUNCIL)))
    captions = [note.text for note in chart.layout.annotations]
    assert "Maple + Oak <i>(not alike: only pushed together by the groups)</i>" in captions
    plain = against_reshuffles(COUNCIL, baseline_of(COUNCIL).compare(Perfect(2), [["Maple", "Oak"]]))
    assert plain.layout.annotations[0].text in captions


def test_a_handful_of_voters_get_no_percentage():
    election = made_up.long_tail(60, 120, 1, np.random.default_rng(0))
    assert (
        verdicts.explained(election, check_group(election, ["60", "61"]))
        == "Fewer than 5 voters rank two of them."
    )


def test_groups_on_the_fringe_do_not_lead_the_headline():
    rng = np.random.default_rng(0)
    main = [(1, rng.permutation(list("ABCDE"))[:3].tolist()) for _ in range(600)]
    election = Election(
        "ABCDEUVWXYZ",
        [*main, *((4, lead + pair) for lead in "ABCDE" for pair in ("UV", "VU", "WX", "XW", "YZ", "ZY"))],
    )
    headline = words.headline(election, find_lookalikes(election))
    assert headline.startswith("No group among the main candidates")


def test_those_who_are_alike_without_a_group_are_named():
    line = made_up.from_orders(made_up.spectrum(8, 500, np.random.default_rng(0)))
    found = find_lookalikes(line)
    closest = " + ".join(found.neighbours[0].members)
    assert not found.groups and abs(int(closest[0]) - int(closest[-1])) == 1
    assert words.headline(line, found) == f"No group stands apart, but {closest} are alike"
    assert closest in words.lead(line, found, find_axis(line))
    noise = generate.impartial(8, 500)
    assert words.headline(noise, find_lookalikes(noise), find_axis(noise)) == "Nothing beyond popularity"


def test_a_single_candidate_has_no_reason_in_an_export():
    (row,) = records.of_clones(COUNCIL, Perfect(2), [measure(COUNCIL, Perfect(2), ["Oak"])])
    assert (row["verdict"], row["reason"], row["cohesion"]) == ("popularity explains it", None, None)


def test_a_budgets_card_has_both_figures_in_one_sentence_and_their_meaning_on_pointing():
    election = generate.samples()["neighbourhood-budget"].election
    group, card = next(
        pair
        for pair in zip(find_lookalikes(election).families, lookalike_answer(election).cards, strict=True)
        if pair[1].bar
    )
    assert (
        f"Chosen together {group.cohesion:.0%} of the time; "
        f"popularity alone would give {group.expected_cohesion:.0%}." in card.lines
    )
    assert "Whoever chose one" in card.full
