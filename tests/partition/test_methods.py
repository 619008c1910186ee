import random

import pytest

import clones
from clones import Approximate, Election, Hybrid, Independent, InputError, Perfect, Subelection
from clones.partition import auto, solver
from clones.partition.auto import by_clones, by_voters, listed, mip, relaxation, subelection, unlisted
from tests import brute_force
from tests.brute_force import ALL_NAMES, cases

APPLIES = {
    "auto": ALL_NAMES,
    "solver": ALL_NAMES,
    "intervals": ["perfect"],
    "segments": ["approximate"],
    "guess-clones": ["independent", "approval independent", "approval overlap"],
    "guess-voters": ["subelection", "approval subelection"],
    "guess-cuts": ["subelection"],
}


def assert_smallest(election, kind, method="auto"):
    partition = clones.find_partition(election, kind, method=method, time_limit=None)
    groups = [group.members for group in partition.groups]
    assert brute_force.is_partition(election, kind, groups)
    assert len(groups) == partition.lower_bound == brute_force.fewest_groups(election, kind), (
        election.ballots,
        kind,
    )
    assert partition.optimal
    assert partition.method == method
    assert [group.support for group in partition.groups] == [
        brute_force.support(election, kind, g) for g in groups
    ]
    if isinstance(kind, Subelection):
        agreeing = [election.ballots[row] for row in partition.voters]
        assert (
            partition.num_voters
            == sum(b.count for b in agreeing)
            == brute_force.support(election, kind, *groups)
        )
        assert all(brute_force.accepts(election, kind, b.tiers, g) for b in agreeing for g in groups)


@pytest.mark.parametrize(
    ("method", "name"), [(method, name) for method in APPLIES for name in APPLIES[method]]
)
def test_each_method_finds_the_fewest_groups(method, name):
    for election, kind in cases(name, 50 if method == "solver" else 150, most_candidates=9):
        assert_smallest(election, kind, method)


@pytest.mark.parametrize("name", [name for name in ALL_NAMES if "subelection" not in name])
def test_matching_finds_the_fewest_pairs(name):
    for election, kind in cases(name, 60, most_candidates=10):
        assert_smallest(election, type(kind)(**vars(kind) | {"b": 2}), "matching")


def test_segments_handles_long_clones_that_enclose_others():
    rng = random.Random(5)
    for _ in range(40):
        election = brute_force.random_election(rng, most_candidates=11, most_ballots=3)
        assert_smallest(election, Approximate(q=rng.randint(1, 2), b=rng.randint(5, 9)), "segments")


def skipped(*args, **kwargs):
    pass


def never_finishes(*args):
    while True:
        yield 10**9


# The first step of `auto` settles small elections, so each later one is tested with the earlier ones off.
NO_QUICK_START = [(auto.greedy, "solve", skipped), (listed, "_QUICK_EFFORT", -1)]
NO_HEURISTICS = [*NO_QUICK_START, (relaxation.Relaxation, "dive", skipped)]
UNLISTED = [*NO_HEURISTICS, (auto, "_MOST_LISTED", 0)]
STEPS = {
    "first answers": [(auto, "_QUICK_TO_LIST", 0)],
    "relaxation": [*NO_QUICK_START, (listed, "_FEW_COLUMNS", 0)],
    "priced cover search": NO_HEURISTICS,
    "local search and integer program": [*NO_HEURISTICS, (listed, "CoverSearch.close_gap", skipped)],
    "generated columns": UNLISTED,
    "last resort": [*UNLISTED, (unlisted, "_MOST_USEFUL", -1), (mip, "solve", skipped)],
}


@pytest.mark.parametrize("step", STEPS)
@pytest.mark.parametrize(
    "name", ["approximate", "window", "independent", "hybrid", "approval independent", "approval overlap"]
)
def test_each_step_of_auto_is_exact(monkeypatch, step, name):
    for owner, path, value in STEPS[step]:
        *parents, attribute = path.split(".")
        monkeypatch.setattr(getattr(owner, *parents) if parents else owner, attribute, value)
    for election, kind in cases(name, 40, most_candidates=9):
        assert_smallest(election, kind)


@pytest.mark.parametrize(
    "patch",
    [
        {by_clones.branch_on_clones.__name__: never_finishes},
        {by_voters.branch_on_voters.__name__: never_finishes},
        {"_MOST_CLONES": 2, "_QUICK_TO_LIST": 0},
    ],
    ids=["by voters", "by clones", "too many clones"],
)
def test_each_subelection_search_is_exact(monkeypatch, patch):
    for attribute, value in patch.items():
        monkeypatch.setattr(subelection, attribute, value)
    for election, kind in cases("subelection", 200, most_ballots=10):
        assert_smallest(election, kind)


@pytest.mark.parametrize("most_clones", [2, 100_000])
def test_approval_subelections_are_exact_without_the_first_answer(monkeypatch, most_clones):
    monkeypatch.setattr(subelection, "_merge_cheapest", skipped)
    monkeypatch.setattr(subelection, "_MOST_CLONES", most_clones)
    for election, kind in cases("approval subelection", 150, most_ballots=10):
        assert_smallest(election, kind)


@pytest.mark.parametrize("name", ["approximate", "window", "approval perfect"])
def test_the_model_with_leaders_is_exact(monkeypatch, name):
    monkeypatch.setattr(solver, "MOST_COLUMNS", 0)
    for election, kind in cases(name, 50):
        assert_smallest(election, kind, "solver")


@pytest.mark.parametrize(
    ("method", "kind", "reason"),
    [
        ("intervals", Approximate(1, 2), "perfect clones"),
        ("matching", Independent(1, 3), "b = 2"),
        ("matching", Subelection(1, 2), "share their voters"),
        ("segments", Hybrid(1, 1, 2), "approximate clones"),
        ("segments", Approximate(1, 3, "window"), "window reading"),
        ("guess-clones", Subelection(1, 2), "independent clones"),
        ("guess-voters", Independent(1, 2), "subelection clones"),
        ("guess-cuts", Perfect(2), "subelection clones"),
        ("magic", Perfect(2), "no method named 'magic'"),
    ],
)
def test_a_method_that_does_not_apply_says_why(method, kind, reason):
    with pytest.raises(InputError, match=reason):
        clones.find_partition(Election("ABCD", [(1, "ABCD"), (1, "BDAC")]), kind, method=method)


def test_the_solver_is_exact_with_huge_counts():
    ranks = [
        [6, 1, 5, 6, 3, 4, 2, 8],
        [7, 4, 5, 6, 1, 2, 2, 8],
        [0, 0, 0, 0, 1, 0, 1, 0],
        [7, 5, 3, 5, 1, 3, 2, 7],
        [5, 1, 4, 7, 3, 5, 2, 8],
        [5, 3, 7, 6, 1, 3, 2, 0],
        [5, 4, 5, 8, 1, 2, 2, 7],
        [5, 4, 7, 6, 2, 3, 1, 7],
    ]
    counts = [
        113883951584,
        759273511616,
        195798850713,
        497622976794,
        990554380108,
        119235161466,
        297737260160,
        636103770992,
    ]
    assert_smallest(Election.from_ranks("ABCDEFGH", ranks, counts), Subelection(611506928379, 4), "solver")
