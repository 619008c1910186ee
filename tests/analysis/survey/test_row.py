import random
from itertools import combinations
from statistics import mean

import pytest

from clones import Approximate, Election, Hybrid, Independent, Perfect, Subelection
from clones.analysis.survey import COLUMNS, survey_election
from tests import brute_force


@pytest.mark.parametrize("seed", range(80))
def test_a_row_follows_the_definitions(seed):
    election = brute_force.random_election(random.Random(seed), most_candidates=7)
    m, n, row = election.num_candidates, election.num_voters, survey_election(election)
    assert ("file", "error", *row) == COLUMNS

    sizes = [len(members) for members in brute_force.all_clones(election, Perfect(max(1, m - 1)))]
    assert row["perfect_clones"] == len(sizes)
    assert row["smallest_perfect"] == min(sizes, default=None)
    assert row["largest_perfect"] == max(sizes, default=None)

    for name, size in (("pair", 2), ("triple", 3)):
        if size >= m:
            assert {value for column, value in row.items() if column.startswith(name)} == {None}
            continue
        sets = list(combinations(election.candidates, size))
        support = {" + ".join(s): brute_force.support(election, Perfect(size), s) for s in sets}
        assert row[f"{name}_support"] == max(support.values()) == support.get(row[f"{name}_members"], 0)
        assert row[f"{name}_chance"] == pytest.approx(mean(support.values()), rel=1e-5)
        assert row[f"{name}_least_q"] == min(
            max(brute_force.intruders(election, tiers, s) for _, tiers in election.ballots) for s in sets
        )

    b, half, most = max(1, min(3, m - 1)), -(-n // 2), -(-3 * n // 4)
    for kind in Perfect(b), Approximate(2, b), Independent(half, b), Subelection(half, b), Hybrid(2, most, b):
        assert row[f"{kind.name}_groups"] == brute_force.fewest_groups(election, kind)
        assert row[f"{kind.name}_proved"]


def test_a_partition_without_time_is_marked_unproved():
    row = survey_election(Election("ABCDEFG", [(1, "ABCDEFG"), (1, "GBADCFE")]), time_limit=0)
    assert not row["hybrid_proved"]
    assert row["pair_support"] == 2
