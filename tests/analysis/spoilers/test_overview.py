import random

import pytest

from clones import Election, find_lookalikes
from clones.analysis.spoilers import RULES, compare, follow_votes, group_effects, keep_one, winners
from clones.analysis.spoilers.overview import story, who_leads, without_groups
from clones.counting import runoff
from clones.figures import runoff_flows
from clones.generate import samples
from tests import shapes
from tests.brute_force import random_election, some

ELECTIONS = [random_election(random.Random(seed), most_ballots=12) for seed in range(some(120))]


def test_the_council_has_one_split_vote():
    election = samples()["council"].election
    effects = group_effects(election, [group.members for group in find_lookalikes(election).groups])
    assert [[(o.rule, o.effect) for o in group.changes] for group in effects] == [
        [],
        [("Plurality", "split")],
    ]
    assert story(election, effects)[0] == "Oak wins under plurality, where Harbour's three split their vote"


def test_a_group_is_compared_with_its_winner_or_else_its_favourite():
    for election in ELECTIONS:
        members = election.candidates[:3]
        (effect,) = group_effects(election, [members], None)
        for number, (kept, outcome) in enumerate(zip(effect.kept, effect.outcomes, strict=True)):
            assert kept in (set(members) & set(outcome.with_clones) or members)
            if number % 4 == 0:
                assert outcome == compare(election, keep_one(election, members, kept), members, None)[number]


def test_no_time_is_not_taken_for_no_effect():
    election = samples()["club-outing"].election
    effects = group_effects(election, [["Hill walk", "Coast walk"]], 0)
    assert [o.effect for o in effects[0].outcomes] == ["undecided"] * len(RULES)
    assert "is known to" in story(election, effects)[1]


@pytest.mark.parametrize("followed", [3, 9])
def test_each_round_counts_the_best_choice_still_running(followed, monkeypatch):
    monkeypatch.setattr(runoff, "MOST_FOLLOWED", followed)
    for election in ELECTIONS:
        count = follow_votes(election)
        assert count.followed[0] in winners(election, "Instant runoff", None)
        assert count.votes.sum(axis=1) == pytest.approx([election.num_voters] * len(count.votes))
        for number, lanes in enumerate(count.votes):
            running = {name for lane, name in enumerate(count.followed) if lane not in count.out[:number]}
            running = running if number else set(election.candidates)
            tops = [
                (voters, next(filter(None, (running.intersection(tier) for tier in tiers)), ()))
                for voters, tiers in election.ballots
            ]
            by_hand = [
                sum(voters / len(top) for voters, top in tops if name in top) for name in count.followed
            ]
            assert lanes[:-2] == pytest.approx(by_hand)
        assert len(runoff_flows(election, count).data) >= 2


def test_the_diagram_moves_the_votes_and_keeps_names_as_text():
    election = Election(["<b>A</b>", "B", "C"], [(4, ["<b>A</b>"]), (3, "BC"), (1, "CB"), (1, "C")])
    figure = runoff_flows(election, follow_votes(election), [["B", "C"]])
    assert [trace.text for trace in figure.data if trace.name == "moves"] == [
        "1 from C to B",
        "1 from C to no choice left",
    ]
    assert "&lt;b&gt;A&lt;/b&gt;" in figure.layout.yaxis.ticktext
    assert follow_votes(election).broke_ties


def test_a_spectrum_has_no_groups_to_spoil_it():
    election = shapes.single_peaked(12, 500)
    found = find_lookalikes(election)
    _, lead = without_groups(election, found, [winners(election, rule) for rule in RULES])
    assert not found.groups and "no look-alikes" in lead


@pytest.mark.parametrize(
    ("ballots", "headline"),
    [
        ([(3, "ABC"), (1, "BCA")], "A wins under all 8 rules"),
        ([(5, "ABC"), (4, "BCA")], "A wins under plurality and instant runoff"),
        ([(3, "ABC"), (2, "BAC"), (4, "CAB")], "C wins under plurality, and A wins under instant runoff"),
        ([(1, "ABC"), (1, "BAC")], "A and B tie under all 8 rules"),
    ],
)
def test_a_headline_says_under_which_rules_its_winner_wins(ballots, headline):
    election = Election("ABC", ballots)
    assert who_leads(election, [winners(election, rule) for rule in RULES]) == headline
