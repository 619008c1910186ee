import json
from itertools import pairwise

import numpy as np
import pytest

import clones
from clones import Approximate, Election, Hybrid, Independent, InputError, Perfect, Subelection
from clones.kinds import make_kind
from clones.partition import check
from tests import brute_force

TWO_PAIRS = Election("ABCD", [(2, "ABCD"), (1, "DCAB"), (1, "BACD")])


def noisy(num_candidates, num_voters, noise):
    scores = np.arange(num_candidates) + np.random.default_rng(3).uniform(
        0, noise, (num_voters, num_candidates)
    )
    return Election.from_ranks(map(str, range(num_candidates)), scores.argsort(axis=1).argsort(axis=1) + 1)


@pytest.mark.parametrize(("t", "fits"), [(None, None), (1, False), (2, True), (9, True)])
def test_the_bound_is_answered(t, fits):
    assert clones.find_partition(TWO_PAIRS, Perfect(3), t=t).fits is fits


@pytest.mark.parametrize("method", clones.METHODS)
def test_with_no_time_the_answer_is_valid_and_unproved(method):
    kinds = {"intervals": Perfect(2), "segments": Approximate(1, 2), "guess-voters": Subelection(2, 2)}
    kind = kinds.get(method, Subelection(2, 2) if method == "guess-cuts" else Independent(2, 2))
    partition = clones.find_partition(TWO_PAIRS, kind, t=3, method=method, time_limit=0)
    assert brute_force.is_partition(TWO_PAIRS, kind, [group.members for group in partition.groups])
    assert (partition.optimal, partition.lower_bound, partition.fits) == (False, 2, None)


@pytest.mark.parametrize("kind", [Approximate(9, 5), Independent(2, 4), Subelection(3, 4), Hybrid(2, 6, 4)])
def test_a_finished_search_repeats_and_agrees_with_the_solver(kind):
    first, second = (clones.find_partition(noisy(30, 12, 14), kind, time_limit=None) for _ in range(2))
    assert first == second
    solved = clones.find_partition(noisy(30, 12, 14), kind, method="solver", time_limit=None)
    assert len(first.groups) == len(solved.groups) == solved.lower_bound


def test_progress_only_ever_improves(monkeypatch):
    monkeypatch.setattr("clones.partition.search._SECONDS_BETWEEN_REPORTS", 0)
    seen = []
    final = clones.find_partition(noisy(60, 12, 20), Independent(2, 4), on_progress=seen.append)
    assert len(seen) > 1
    for before, after in pairwise([*seen, final]):
        assert len(after.groups) <= len(before.groups)
        assert after.lower_bound >= before.lower_bound


@pytest.mark.parametrize("kind", [Independent(1, 2), Approximate(4, 2), Hybrid(0, 1, 2), Subelection(1, 2)])
def test_of_equally_small_partitions_the_convincing_one_is_chosen(kind):
    election = Election(
        "ABCD", [(1, "ABCD"), (1, "ACBD"), (1, "CADB"), (1, "ACDB"), (1, "DBCA"), (1, "BDAC")]
    )
    groups = clones.find_partition(election, kind).groups
    assert {group.members for group in groups} == {("A", "C"), ("B", "D")}


@pytest.mark.parametrize(
    ("kind", "groups", "fault"),
    [
        (Perfect(2), [[0, 1], [2]], "exactly once"),
        (Perfect(2), [[0, 1], [1, 2], [3]], "exactly once"),
        (Perfect(3), [[0, 1, 2, 3]], "too large"),
        (Perfect(2), [[0], [1, 2], [3]], "too few voters accept ('B', 'C')"),
    ],
)
def test_the_checker_names_what_is_wrong(kind, groups, fault):
    assert fault in check.fault(TWO_PAIRS, kind, groups)


def test_the_checker_wants_the_same_voters_for_a_subelection():
    election = Election("ABCD", [(1, "CABD"), (1, "ACDB")])
    assert check.fault(election, Independent(1, 2), [[0, 1], [2, 3]]) is None
    assert "all the clones" in check.fault(election, Subelection(1, 2), [[0, 1], [2, 3]])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Perfect(0), r"\(b\) must be at least 1, not 0"),
        (lambda: Approximate(-1, 2), r"\(q\) must be at least 0"),
        (lambda: Approximate(1, 2, "loose"), "'intruders' or 'window'"),
        (lambda: Independent(1.5, 2), r"\(w\) must be a whole number"),
        (lambda: clones.find_partition(TWO_PAIRS, Independent(5, 2)), "is 5, but the election has only 4"),
        (lambda: clones.find_partition(TWO_PAIRS, Perfect(2), t=0), r"\(t\) must be at least 1"),
        (lambda: clones.find_partition(TWO_PAIRS, Perfect(2), time_limit=-1), "time limit"),
        (lambda: clones.find_clones(TWO_PAIRS, "perfect"), "Expected a kind"),
        (lambda: clones.find_clones("votes.soc", Perfect(2)), "Expected an Election"),
    ],
)
def test_an_impossible_parameter_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_known_answers_on_real_elections(corpus):
    rows = [row for row in json.loads((corpus.parent / "answers.json").read_bytes()) if row["proofs"]]
    elections = {file: clones.read(corpus / "preflib" / file) for file in {row["file"] for row in rows}}
    for row in rows:
        election, kind = elections[row["file"]], make_kind(row["kind"], **row)
        partition = clones.find_partition(election, kind, time_limit=None)
        assert (len(partition.groups), partition.optimal) == (row["fewest"], True), row
        if "clones" in row:
            assert len(clones.find_clones(election, kind, limit=10**6).clones) == row["clones"], row


@pytest.mark.parametrize("kind", [Independent(1, 3), Hybrid(2, 1, 3), Approximate(2, 3)])
def test_one_long_ballot_is_cut_without_listing_its_clones(kind, monkeypatch):
    monkeypatch.delattr("clones.partition.auto.collect")
    partition = clones.find_partition(noisy(298, 1, 0), kind)
    assert (len(partition.groups), partition.optimal) == (100, True)
