import random
from itertools import permutations

import pytest

from clones import Approximate, Election, InputError, Perfect, find_clones, measure, read
from clones.analysis.spoilers import CLONE_PROOF, RULES, add_clone, compare, keep_one, winners
from clones.generate import samples
from tests.brute_force import random_election, some, strict_election


def elections(number, **sizes):
    return [random_election(random.Random(seed), **sizes) for seed in range(number)]


def test_perfect_clones_do_nothing_under_the_clone_proof_rules_and_do_under_the_rest():
    spoiled, checked = set(), 0
    for seed in range(some(250)):
        rng = random.Random(seed)
        small = strict_election(rng, 4) if seed % 3 else random_election(rng, most_candidates=5)
        name = rng.choice(small.candidates)
        large = add_clone(add_clone(small, name, ahead=rng.random()), name, ahead=rng.random())
        for clone in find_clones(large, Perfect(3)).clones[:2]:
            alone = keep_one(large, clone.members, rng.choice(clone.members))
            checked += 1
            outcomes = compare(large, alone, clone.members, time_limit=None)
            spoiled |= {o.rule for o in outcomes if o.effect != "nothing"}
    assert checked > some(300)
    assert spoiled.isdisjoint(CLONE_PROOF)
    assert spoiled >= {"Plurality", "Borda", "Copeland"}


def test_perfect_clones_do_nothing_under_ranked_pairs_unless_margins_tie():
    for seed in range(150):
        rng = random.Random(seed)
        small = strict_election(rng, 10**9)
        small = Election(small.candidates, [*small.ballots, *strict_ballots_for_each_pair(rng, small)])
        name = rng.choice(small.candidates)
        large = add_clone(small, name, ahead=rng.random())
        assert effects(large, small, [name, f"{name} 2"])["Ranked pairs"] == "nothing"


def strict_ballots_for_each_pair(rng, election):
    """Pairs of ballots that change one margin each, so that no two margins are equal."""
    for a, b in permutations(election.candidates, 2):
        rest, count = [c for c in election.candidates if c not in (a, b)], rng.randint(1, 10**10)
        yield from [(count, [a, b, *rest]), (count, [*rest[::-1], a, b])]


def effects(*arguments):
    return {outcome.rule: outcome.effect for outcome in compare(*arguments)}


def test_a_cycle_of_perfect_clones_spoils_minimax():
    e = Election("ABCX", [(2, "ABCX"), (2, "BCAX"), (2, "CABX"), (2, "XABC"), (2, "XBCA"), (1, "XCAB")])
    assert effects(e, keep_one(e, "ABC", "A"), "ABC")["Minimax"] == "split"


def test_imperfect_clones_spoil_every_rule():
    spoiled = set()
    for seed in range(200):
        rng = random.Random(seed)
        small = strict_election(rng, 9)
        large = add_clone(small, "A", ahead=rng.random(), intruders=1)
        found = effects(large, small, ["A", "A 2"])
        spoiled |= {rule for rule in RULES if found[rule] != "nothing"}
    assert spoiled == set(RULES)


def test_each_effect_is_named():
    outing, walks = samples()["club-outing"].election, ["Hill walk", "Coast walk"]
    found = effects(outing, keep_one(outing, walks, "Coast walk"), walks)
    assert (found["Plurality"], found["Instant runoff"]) == ("split", "nothing")
    two = Election("AB", [(3, "AB"), (2, "BA")])
    assert effects(add_clone(two, "B", ahead=0), two, ["B", "B 2"])["Borda"] == "helped"
    three = Election("ABC", [(5, "ABC"), (4, "BCA")])
    assert effects(add_clone(three, "C", ahead=0), three, ["C", "C 2"])["Borda"] == "nothing"
    three = Election("ABC", [(7, "ABC"), (3, "BCA")])
    assert effects(add_clone(three, "C", ahead=0), three, ["C", "C 2"])["Borda"] == "others"


@pytest.mark.parametrize("gap", [0, 1, 3])
def test_an_added_clone_is_as_close_as_asked_and_can_be_taken_back(gap):
    for seed, election in enumerate(elections(120)):
        rng = random.Random(seed)
        name = rng.choice(election.candidates)
        larger = add_clone(election, name, ahead=rng.random(), intruders=gap, new_name="Copy")
        assert keep_one(larger, [name, "Copy"], name) == election
        (column,) = election.indices([name])
        alone = election.counts @ (election.first[:, column] == election.last[:, column])
        assert measure(larger, Approximate(gap, 2), [name, "Copy"]).support >= alone


def test_the_share_who_prefer_the_copy_is_exact_for_single_voters():
    e = Election("AB", [(1, "AB")] * 10, labels=list("0123456789"))
    larger = add_clone(e, "A", ahead=0.3)
    assert [tiers[0] for _, tiers in larger.ballots].count(("A 2",)) == 3
    assert larger.labels == e.labels


def test_huge_counts_are_exact():
    names = [f"c{n}" for n in range(6000)]
    e = Election(names, [(5 * 10**14, names), (5 * 10**14 - 1, [names[1], names[0], *names[2:]])])
    assert {winners(e, rule) for rule in RULES[:3]} == {("c0",)}


def test_everyone_ties_when_no_ballot_is_left():
    alone = keep_one(Election("ABC", [(4, "A")]), "AB", "B")
    assert {winners(alone, rule) for rule in RULES} == {("B", "C")}


def test_a_count_that_cannot_end_in_time_is_undecided():
    names = [f"c{n}" for n in range(40)]
    e = Election(names, [(1, [name]) for name in names])
    assert winners(e, "Instant runoff", time_limit=0.05) == ()
    assert effects(e, keep_one(e, names[:2], "c0"), names[:2], 0.05)["Instant runoff"] == "undecided"


def test_unranked_and_tied_last_give_the_same_winners(corpus):
    short, tied = (read(corpus / "preflib" / f"00001-00000002.{ending}") for ending in ("soi", "toc"))
    assert [winners(short, rule, None) for rule in RULES] == [winners(tied, rule, None) for rule in RULES]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda e: winners(e, "Dictator"), "no voting rule"),
        (lambda e: keep_one(e, "AB", "C"), "not one of the clones"),
        (lambda e: keep_one(e, "AZ", "A"), "no candidate named 'Z'"),
        (lambda e: add_clone(e, "A", ahead=2), "from 0 to 1"),
        (lambda e: add_clone(e, "A", intruders=-1), "intruders"),
        (lambda e: add_clone(e, "A", new_name="B"), "name of its own"),
    ],
)
def test_bad_arguments_are_refused(call, words):
    with pytest.raises(InputError, match=words):
        call(Election("ABC", [(1, "ABC")]))
