"""The paper's yes-or-no question, asked alone."""

import pytest

import clones
from clones import Independent, InputError, generate
from clones.partition import guess_clones
from clones.partition.auto import listed, relaxation
from tests import brute_force
from tests.brute_force import ALL_NAMES, cases

APPLIES = [
    *((method, name) for method in ("auto", "solver") for name in ALL_NAMES),
    ("intervals", "perfect"),
    ("segments", "approximate"),
    ("guess-clones", "independent"),
    ("guess-voters", "subelection"),
    ("guess-cuts", "subelection"),
]


def assert_decided(election, kind, method):
    fewest = brute_force.fewest_groups(election, kind)
    for t in {max(1, fewest - 1), fewest, fewest + 1}:
        found = clones.find_partition(election, kind, t, method, time_limit=None, decide_only=True)
        assert found.fits == (t >= fewest)
        assert found.lower_bound <= fewest <= len(found.groups)


@pytest.mark.parametrize(("method", "name"), APPLIES)
def test_the_answer_is_right_on_both_sides_of_the_fewest(method, name):
    for election, kind in cases(name, 20 if method == "solver" else 50):
        assert_decided(election, kind, method)


def test_the_last_resort_of_auto_decides_too(monkeypatch):
    monkeypatch.setattr(listed.CoverSearch, "close_gap", lambda *_: None)
    monkeypatch.setattr(relaxation.Relaxation, "dive", lambda *_: None)
    monkeypatch.setattr(relaxation.Relaxation, "bound", lambda _, prices: prices)
    for election, kind in cases("independent", 60, most_candidates=9):
        assert_decided(election, kind, "auto")


def test_a_question_that_the_sizes_settle_starts_no_search(monkeypatch):
    monkeypatch.delattr(guess_clones, "solve")
    election, kind = generate.mallows(40, 8, seed=1), Independent(2, 10)
    found = clones.find_partition(election, kind, 2, "guess-clones", time_limit=None, decide_only=True)
    assert (found.fits, found.lower_bound) == (False, 4)


@pytest.mark.parametrize("method", ["auto", "solver", "guess-clones"])
def test_a_yes_does_not_wait_for_the_fewest(method):
    election, kind = generate.mallows(40, 8, seed=1), Independent(2, 10)
    assert clones.find_partition(election, kind, 35, method, time_limit=None, decide_only=True).fits


def test_deciding_needs_a_t():
    with pytest.raises(InputError, match="give t"):
        clones.find_partition(generate.impartial(4, 4), Independent(2, 2), decide_only=True)
