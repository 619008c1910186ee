import random

import pytest

from clones import Election, InputError
from clones.analysis.spoilers import (
    count_seats,
    elected,
    group_effects,
    overview,
    seat_effects,
    seats,
    seats_figure,
)
from clones.analysis.spoilers.margins_figure import head_to_head
from clones.figures import seat_flows
from tests.brute_force import random_election, some

# X's surplus lifts B over A, and three of A's voters stop at A. Alone, A would have nine to Z's eight.
TOO_MANY = Election("ABXZ", [(2, "AB"), (3, "A"), (4, "BA"), (7, "XB"), (9, "X"), (8, "Z")])
JUST_ENOUGH = Election("ABXZ", [(12, "AB"), (1, "BA"), (3, "X"), (2, "Z")])


def test_a_group_can_lose_a_seat_by_running_too_many():
    (effect,) = effects = seat_effects(TOO_MANY, ["AB"], 2)
    assert (effect.weakest, effect.as_voted, effect.without_weakest) == ("B", ("X", "Z"), ("X", "A"))
    assert seats.who_won(TOO_MANY, effect.as_voted, effects) == "X and Z won the 2 seats"
    assert seats.what_might_have_been(TOO_MANY, effects) == "A + B would gain a seat if B withdrew."


def test_a_group_can_win_one_that_first_choices_would_deny_it():
    (effect,) = effects = seat_effects(JUST_ENOUGH, ["AB"], 2)
    assert (effect.gain, effect.as_voted, effect.by_first_choices) == (1, ("A", "B"), ("A", "X"))
    assert seats.who_won(JUST_ENOUGH, effect.as_voted, effects) == "A + B won both seats"
    assert "no group would gain a seat" in seats.what_might_have_been(JUST_ENOUGH, effects)


def test_a_loss_that_needs_loyal_voters_is_only_a_maybe():
    election = Election("ABXZ", [(5, "A"), (4, "B"), (7, "X"), (6, "Z")])
    (effect,) = effects = seat_effects(election, ["AB"], 2)
    assert (effect.gain, effect.if_loyal) == (0, ("A", "X"))
    assert seats.who_won(election, effect.as_voted, effects) == "X and Z won the 2 seats"
    assert seats.what_might_have_been(election, effects) == (
        "On these ballots, no group would gain a seat just by withdrawing its weakest member. "
        "Voters would have to change their rankings too: A + B would gain a seat "
        "if, with B gone, all voters put A in that place. The ballots cannot say if they would."
    )


@pytest.mark.parametrize("party", ["Red", "Blue", "Ind"])
@pytest.mark.parametrize(
    ("election", "words"),
    [
        (TOO_MANY, "Red's two lost a seat by running too many"),
        (Election("ABXZ", [(5, "A"), (4, "B"), (7, "X"), (6, "Z")]), "a running mate"),
    ],
)
def test_only_a_slate_runs_too_many_or_has_running_mates(election, words, party):
    names = ["Ash (Red)", f"Birch ({party})", "Oak (Ind)", "Yew (Ind)"]
    ward = Election.from_ranks(names, election.ranks, election.counts)
    said = seats.what_might_have_been(ward, seat_effects(ward, [names[:2]], 2))
    assert (words in said, "running" in said) == (party == "Red",) * 2


def test_a_slate_that_took_every_seat_is_given_its_winners_names():
    names = ["Ash (Red)", "Birch (Red)", "Oak", "Yew"]
    ward = Election.from_ranks(names, JUST_ENOUGH.ranks, JUST_ENOUGH.counts)
    effects = seat_effects(ward, [names[:2]], 2)
    assert seats.who_won(ward, effects[0].as_voted, effects) == "Red's two won both seats (Ash and Birch)"


def test_the_headline_accounts_for_every_seat():
    election = Election("ABCDEX", [(9, "A"), (8, "B"), (7, "C"), (1, "D"), (1, "E"), (6, "X")])
    effects = seat_effects(election, ["CD", "AB"], 4)
    assert (
        seats.who_won(election, effects[0].as_voted, effects)
        == "A + B won 2 of the 4 seats, C + D won 1 (C), and X the other"
    )
    effects = seat_effects(election, ["AD"], 2)
    headline = seats.who_won(election, effects[0].as_voted, effects)
    assert headline == "A and B won the 2 seats; A's look-alike D did not"


def test_loyal_voters_put_their_next_running_mate_in_the_weakests_place():
    rng = random.Random("loyal")
    for _ in range(some(150)):
        orders = [rng.sample("ABCXYZ", rng.randint(2, 5)) for _ in range(8)]
        election = Election("ABCXYZ", [(rng.randint(1, 20), order) for order in orders])
        (effect,) = seat_effects(election, ["ABC"], 3)
        firsts = count_seats(election, 3).votes[0]
        mates = sorted(set("ABC") - {effect.weakest}, key=lambda name: (-firsts["ABC".index(name)], name))
        ballots = []
        for count, tiers in election.ballots:
            order = [name for (name,) in tiers]
            if effect.weakest in order:
                at = order.index(effect.weakest)
                later = [name for name in order[at:] + mates if name in mates and name not in order[:at]]
                order = [
                    *order[:at],
                    *later[:1],
                    *(name for name in order[at + 1 :] if name not in later[:1]),
                ]
            ballots.append((count, order))
        running = [name for name in "ABCXYZ" if name != effect.weakest]
        assert effect.if_loyal == elected(Election(running, ballots), 3)


def test_a_group_of_one_and_no_time_are_refused():
    with pytest.raises(InputError, match="at least two"):
        seat_effects(TOO_MANY, ["A"], 2)
    with pytest.raises(TimeoutError):
        seat_effects(TOO_MANY, ["AB"], 2, time_limit=0)


def stories(figure):
    return [trace.text for trace in figure.data if trace.name == "moves"]


def test_the_picture_shows_surpluses_and_exclusions():
    figure = seat_flows(TOO_MANY, count_seats(TOO_MANY, 2), ["AB"])
    assert figure.layout.xaxis.ticktext == ("first choices", "surplus", "exclusion", "exclusion")
    assert stories(figure)[:3] == ["2 from X to B", "2 from X to no choice left", "2 from A to B"]
    assert {"<b>16 ✓</b>", "<b>5 out</b>", "12"} <= set(figure.data[-1].text)


@pytest.mark.parametrize("followed", [2, 14])
def test_the_picture_marks_each_winner_that_it_follows_once(followed, monkeypatch):
    monkeypatch.setattr(seats_figure, "MOST_FOLLOWED", followed)
    rng = random.Random(followed)
    for _ in range(some(90)):
        election = random_election(rng, most_ballots=10)
        number = rng.randint(1, election.num_candidates)
        figure = seat_flows(election, count_seats(election, number))
        assert sum("✓" in text for text in figure.data[-1].text) == min(number, followed)


def test_it_is_said_when_all_groups_at_once_give_another_winner():
    election = Election("ABXY", [(6, "AB"), (5, "BA"), (7, "XY"), (5, "YX")])
    effects = group_effects(election, ["AB", "XY"])
    assert effects[0].changes[0].with_one == ("A",)
    assert overview.all_at_once(election, effects).endswith("X wins by plurality.")
    assert overview.all_at_once(election, effects[:1]) == ""


def test_head_to_head_margins_keep_names_as_text():
    election = Election(["<A>", "B", "C"], [(3, ["<A>", "B", "C"]), (2, ["B", "C", "<A>"])])
    figure = head_to_head(election, ["<A>"], ["<A>"])
    assert figure.layout.yaxis.ticktext == ("<b>&lt;A&gt;</b>", "B", "C")
    assert figure.data[1].text == ("+1", "+1", "-1", "+5", "-1", "-5")
