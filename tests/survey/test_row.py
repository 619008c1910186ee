import random
from itertools import combinations
from statistics import mean

import pytest

from clones import Approximate, Election, Hybrid, Independent, Overlap, Perfect, Subelection, generate
from clones.election import About, Project
from clones.survey import COLUMNS, survey_election
from clones.survey.consequences import consequences, control_for
from clones.survey.row import digest
from tests import brute_force


@pytest.mark.parametrize("seed", range(brute_force.some(80, quick=10)))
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
        assert row.get(f"{kind.name}_found", row["independent_found"]) == bool(
            brute_force.all_clones(election, kind)
        )


@pytest.mark.parametrize("seed", range(brute_force.some(12)))
def test_a_row_of_approvals_follows_the_definitions(seed):
    election = brute_force.random_approvals(random.Random(seed), most_candidates=6)
    row, b = survey_election(election), max(1, min(3, election.num_candidates - 1))
    for kind in Perfect(b), Independent(-(-election.num_voters // 2), b), Overlap(0.5, b):
        assert row[f"{kind.name}_groups"] == brute_force.fewest_groups(election, kind)
        assert row[f"{kind.name}_found"] == bool(brute_force.all_clones(election, kind))
    assert row["approximate_groups"] is row["plurality_changed_groups"] is row["pair_support"] is None


def test_the_council_has_two_slates_of_which_one_split_its_vote():
    row = survey_election(generate.samples()["council"].election)
    assert (row["lookalikes"], row["reshuffled_lookalikes"], sorted(row["lookalike_sizes"].split())) == (
        2,
        0,
        ["2", "3"],
    )
    assert (row["plurality_split_groups"], row["schulze_changed_groups"]) == (1, 0)


def test_a_control_is_as_popular_and_holds_no_two_of_a_group():
    election = Election.from_approvals("ABCDEF", [(30, "AB"), (29, "CD"), (33, "E"), (8, "F")])
    assert control_for(election, ("A", "B"), [("A", "B"), ("C", "D")]) == ("A", "C")
    assert control_for(election, ("A", "B"), [("A", "B", "C", "D")]) == ("A", "E")
    assert control_for(election, ("A", "B"), [("A", "B", "C", "D", "E")]) is None


def test_funding_is_counted_for_groups_and_controls():
    about = About(projects=tuple(Project(1, "", name in "AB") for name in "ABCDE"))
    election = Election.from_approvals("ABCDE", [(30, "AB"), (30, "C"), (3, "DE")], about=about)
    row = consequences(election, [("A", "B"), ("D", "E")], None)
    assert (row["groups_tried"], row["groups_matched"]) == (2, 1)
    assert [row[f"funded_twice_{tally}"] for tally in ("groups", "matched", "controls")] == [1, 1, 0]


def test_the_digest_is_the_same_for_equal_elections_only():
    one = Election("ABC", [(2, "ABC"), (1, "CB")])
    assert digest(one) == digest(Election("CAB", [(1, "CBA"), (1, "ABC"), (1, "AB")]))
    assert digest(one) != digest(Election("ABC", [(1, "ABC"), (2, "CB")]))


def test_a_partition_without_time_is_marked_unproved():
    row = survey_election(Election("ABCDEFG", [(1, "ABCDEFG"), (1, "GBADCFE")]), time_limit=0)
    assert not row["hybrid_proved"]
    assert row["pair_support"] == 2
