"""What `from_ranks` and `from_orders` take, and what they refuse."""

import numpy as np
import pandas as pd
import pytest

from clones import Election, InputError
from clones.sharing import packing

EXPECTED = Election("ABC", [(1, "CAB"), (1, "BA")])


@pytest.mark.parametrize("method", ["average", "min", "max", "dense"])
def test_ranks_from_pandas_keep_every_preference(method):
    scores = pd.DataFrame(np.random.default_rng(0).integers(0, 5, (40, 6)), columns=list("ABCDEF"))
    ranks = scores.where(scores > 0).rank(axis=1, method=method, ascending=False)
    orders = [[list(row.index[row == score]) for score in (4, 3, 2, 1)] for _, row in scores.iterrows()]
    assert Election.from_ranks("FEDCBA", ranks) == Election.from_orders(orders, "ABCDEF")


@pytest.mark.parametrize(
    "ranks",
    [
        [[2, 3, 1], [2, 1, 0]],
        [[0.2, 0.3, 0.1], [2.5, 1, None]],
        pd.DataFrame([[2, 3, 1], [2, 1, 0]]),
        pd.DataFrame([[2, 3, 1], [2, 1, 0]], columns=["A", "second", "third"]),
        pd.DataFrame({"who": ["x", "y"], "C": [1, None], "B": [3, 1], "A": [2, 2]}),
    ],
)
def test_tables_of_ranks(ranks):
    assert Election.from_ranks("ABC", ranks) == EXPECTED


@pytest.mark.parametrize(
    ("orders", "candidates"),
    [
        ([["C", "A", "B"], ["B", "A"]], None),
        (iter(["CAB", "BA"]), "ABC"),
        ([[2, 0, 1], [1, 0]], "ABC"),
        (np.array([[2, 0, 1], [1, 0, np.nan]]), "ABC"),
        (pd.DataFrame([["C", "A", "B"], ["B", "A", None]], dtype="string"), None),
        (pd.Series([["C", "A", "B"], ["B", "A"]]), None),
    ],
)
def test_lists_of_orders(orders, candidates):
    assert Election.from_orders(orders, candidates) == EXPECTED


def test_numbers_that_are_names_are_not_positions():
    expected = Election("123", [(4, "21")])
    assert Election.from_orders([[2, 1]], [1, 2, 3], counts=[4]) == expected
    assert Election.from_orders([[10, 2], [2, 0]]).candidates == ("0", "2", "10")


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: Election("ABC", [["A", "B", "C"]]), "from_orders"),
        (lambda: Election("AB", ["AB"]), "from_orders"),
        (lambda: Election.from_approvals("ABC", [["A", "B"]]), "a count and its choices"),
        (lambda: Election.from_ranks("ABC", [["A", "B", "C"]]), "from_orders"),
        (lambda: Election.from_ranks("ABC", [["A", "B"], ["C"]]), "from_orders"),
        (lambda: Election.from_ranks("AB", [[1, np.inf]]), "Ballot 1 has an infinite"),
        (lambda: Election.from_ranks("AB", pd.DataFrame({"B": [1], "a": [2]})), "no column named 'A'"),
        (lambda: Election.from_orders(["Ash", "Birch"]), "list of names"),
        (lambda: Election.from_orders(["A > B"]), "list of names"),
        (lambda: Election.from_orders([{"A": 2, "B": 1}]), "is a dict"),
        (lambda: Election.from_orders([[1, 2, 3]], "ABC"), "'3', who is not a candidate"),
        (lambda: Election.from_orders([[1.5, 1]]), "neither a name"),
        (lambda: Election.from_orders([["A"]], counts=[1, 2]), "one count"),
    ],
)
def test_a_mix_up_is_refused(build, words):
    with pytest.raises(InputError, match=words):
        build()


def test_ranks_that_look_like_orders_still_open():
    election = Election("ABC", [(2, "AB"), (1, "CA")])
    assert Election.from_ranks("ABC", election.ranks, election.counts) == election
    assert Election.from_ranks("ABC", [[1, 2, None], [2, None, 1]], [2, 1]) == election
    with pytest.warns(UserWarning, match="from_orders"):
        assert Election.from_ranks("ABC", election.ranks.tolist(), election.counts.tolist()) == election
    with pytest.warns(UserWarning, match="from_orders"):
        assert Election.from_ranks("ABC", [[1, 2, 0], [2, 0, 1]]) == Election("ABC", [(1, "AB"), (1, "CA")])
    assert packing.unpack(packing.pack(election, "")) == election
