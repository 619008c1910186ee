"""What a closed poll says would happen if a group ran only one, beside a direct count."""

import random
from collections import Counter

import pytest

from clones import Election, find_lookalikes
from clones.analysis.spoilers.standings import with_only_one

BLOCS = "ABC", "DE", "F", "G", "H"


def rankings_in_blocs(seed):
    rng = random.Random(seed)
    return [
        [name for bloc in rng.sample(BLOCS, len(BLOCS)) for name in rng.sample(bloc, len(bloc))]
        for _ in range(60)
    ]


def leaders(votes):
    return {name for name, count in votes.items() if count == max(votes.values())}


@pytest.mark.parametrize("seed", range(6))
def test_each_ballot_counts_for_its_best_choice_that_is_left(seed):
    rankings = rankings_in_blocs(seed)
    election = Election("ABCDEFGH", [(1, ranking) for ranking in rankings])
    found = with_only_one(election)
    out = {bar.name for bar in found.bars if not bar.is_running}
    before = Counter(ranking[0] for ranking in rankings)
    after = Counter(next(name for name in ranking if name not in out) for ranking in rankings)
    assert {bar.name: (bar.votes_before, bar.votes) for bar in found.bars} == {
        name: (before[name], after[name]) for name in election.candidates
    }
    [group] = [set(group.members) for group in find_lookalikes(election).groups if out < set(group.members)]
    [kept] = group - out
    assert before[kept] == max(before[name] for name in group) and f"only {kept} ran" in found.headline
    assert ("still" in found.headline) == (leaders(before) == leaders(after))


def test_no_tick_moves():
    ballots = [(14, "ABC"), (3, "A"), (11, "DE"), (6, "F"), (5, "G")]
    found = with_only_one(Election.from_approvals("ABCDEFG", ballots))
    assert found.headline == "If only A ran for its group, A would still win"
    assert all(bar.votes == bar.votes_before for bar in found.bars if bar.is_running)


def test_random_ballots_have_no_group_to_take_apart():
    rng = random.Random(0)
    found = with_only_one(Election("ABCDEFGH", [(1, rng.sample("ABCDEFGH", 8)) for _ in range(60)]))
    assert not found.bars and found.lead == "There are no look-alikes here."
