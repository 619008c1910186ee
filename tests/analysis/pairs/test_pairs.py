import random
from itertools import combinations

import numpy as np
import pytest

from clones import Election, InputError, Perfect, generate
from clones.analysis.pairs import digest as pair_digest
from clones.analysis.pairs import table as pairs
from clones.analysis.pairs.table import MEASURES, pair_table
from tests import brute_force


def test_every_pair_against_the_definitions():
    rng = random.Random(0)
    for _ in range(brute_force.some(120)):
        election = brute_force.random_election(rng, most_ballots=rng.choice([6, 6, 6, 90]))
        table = pair_table(election)
        assert sorted(table.candidates) == sorted(election.candidates)
        found = table.closest()
        assert sorted(sorted(p[:2]) for p in found) == list(map(list, combinations(election.candidates, 2)))
        for pair in found:
            between = [brute_force.intruders(election, tiers, pair[:2]) for _, tiers in election.ballots]
            assert pair.side_by_side == brute_force.support(election, Perfect(2), pair[:2])
            assert pair.average == pytest.approx(np.average(between, weights=election.counts))
            assert pair.worst == max(between)
        for measure in MEASURES:
            values = [getattr(pair, measure) for pair in table.closest(measure)]
            assert values == sorted(values, reverse=measure == "share")
            assert table.closest(measure, 3) == table.closest(measure)[:3]


@pytest.mark.parametrize("num_groups", [5, 80])
def test_clones_adjoin_in_the_order(num_groups):
    rng = random.Random(num_groups)
    groups = [[f"{group}-{member}" for member in range(3)] for group in range(num_groups)]
    ballots = [
        (1, [name for group in rng.sample(groups, num_groups) for name in rng.sample(group, 3)])
        for _ in range(12)
    ]
    order = pair_table(Election(ballots[0][1][::2] + ballots[0][1][1::2], ballots)).candidates
    assert sorted(sorted(order[start : start + 3]) for start in range(0, len(order), 3)) == sorted(groups)


def test_a_large_table_is_kept_in_blocks_and_any_stretch_is_exact():
    election = generate.impartial(num_candidates=170, num_voters=5, seed=1)
    whole, found = pair_table(election), pair_digest.digest(election)
    assert found.overview.worst.shape == (85, 85)
    assert found.overview.worst[3, 7] == whole.worst[6:8, 14:16].min()
    assert found.overview.worst[3, 3] == whole.worst[6, 7]
    start, stretch = found.around(election, found.order[-1], 30)
    assert start == 140
    assert stretch.closest() == whole.take(np.arange(140, 170)).closest()


def test_of_very_many_candidates_the_best_placed_are_compared(monkeypatch):
    monkeypatch.setattr(pairs, "MOST_COMPARED", 3)
    assert pair_table(Election("ABCDE", [(1, "EDCBA")])).candidates == ("E", "D", "C")


def test_bad_arguments_and_the_time_limit():
    election = Election("ABC", [(1, "ABC")])
    with pytest.raises(InputError, match="no candidate named 'Z'"):
        pair_table(election, ["A", "Z"])
    with pytest.raises(InputError, match="measure must be one of"):
        pair_table(election).closest("best")
    with pytest.raises(TimeoutError):
        pair_table(election, time_limit=0)
