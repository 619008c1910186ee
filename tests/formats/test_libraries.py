"""DataFrames, text streams, and the profiles of the real pref_voting and preflibtools."""

import io
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from preflibtools.instances import CategoricalInstance, MatchingInstance, OrdinalInstance

import clones
from clones import AmbiguousInput, Election, InputError, reshape

NAMES = ["Tea", "Milk", "Soda", "Juice"]
VOTERS = ["Ann", "Bob", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy"]
RANKS = np.random.default_rng(0).permuted(np.tile([1, 2, 3, 4], (9, 1)), axis=1)
WIDE = pd.DataFrame(RANKS, columns=NAMES)
ORDERS = pd.DataFrame(np.array(NAMES)[RANKS.argsort(axis=1)])
LONG = WIDE.rename_axis("voter").reset_index().melt("voter", var_name="candidate", value_name="rank")
EXPECTED = Election.from_ranks(NAMES, RANKS)
ODD_NAMES = ["Zoë, {1}", "two\nlines", "# 3: x", "=1"]
SAME_ELECTION = {
    "ranks": WIDE,
    "floats": WIDE.astype("float32"),
    "sorted rows": WIDE.sort_values("Tea"),
    "voters in the index": WIDE.set_axis(VOTERS),
    "dates in the index": WIDE.set_axis(pd.date_range("2020", periods=9)),
    "candidates in the index": WIDE.set_axis(VOTERS).T,
    "candidates in the index, voters numbered": WIDE.T,
    "orders": ORDERS,
    "orders under numbers": ORDERS.set_axis([1, 2, 3, 4], axis=1),
    "categoricals": ORDERS.astype("category"),
    "counted orders": ORDERS.set_axis(["1st", "2nd", "3rd", "4th"], axis=1).value_counts(),
    "lists in cells": pd.Series(ORDERS.to_numpy().tolist()),
    "long": LONG,
    "long, with two levels of index": LONG.set_index(["voter", "candidate"]),
    "two levels of columns": LONG.pivot(index="voter", columns="candidate"),
}


@pytest.mark.parametrize("shape", SAME_ELECTION)
def test_a_frame_is_read_in_any_shape_and_left_as_it_was(shape):
    frame = SAME_ELECTION[shape]
    before = frame.copy()
    assert clones.read(frame) == EXPECTED
    assert frame.equals(before)


@pytest.mark.parametrize("dtype", [float, "Int64", "Float64", object, "category"])
def test_missing_cells_are_unranked(dtype):
    frame = WIDE.where(WIDE < 3).astype(dtype)
    expected = Election.from_ranks(NAMES, RANKS * (RANKS < 3))
    assert clones.read(frame, higher_is_better=False) == expected == Election.from_ranks(NAMES, frame)


def test_booleans_are_approvals():
    expected = Election.from_ranks(NAMES, RANKS < 3, approval=True)
    assert clones.read(WIDE < 3) == clones.read((WIDE < 3).astype("boolean").where(WIDE < 4)) == expected


def test_numbers_can_name_the_columns():
    election = clones.read(WIDE.set_axis([101, 7, 33, 2], axis=1), layout="candidate-columns")
    assert election == Election.from_ranks(["101", "7", "33", "2"], RANKS)


def test_columns_without_names_are_candidates_under_their_numbers():
    assert clones.read(pd.DataFrame(RANKS), layout="candidate-columns") == Election.from_ranks("0123", RANKS)


@pytest.mark.parametrize("index", [range(1, 10), [3, 1, 2, 5, 4, 1, 2, 2, 3]])
@pytest.mark.parametrize("name", ["seat", "Kiosk"])
def test_the_index_is_never_a_candidate(index, name):
    free = pd.DataFrame(np.random.default_rng(0).integers(1, 6, (9, 4)), columns=NAMES)
    for scores in (5 - WIDE, free):
        election = clones.read(scores.set_axis(index).rename_axis(name), higher_is_better=True)
        assert election == Election.from_ranks(NAMES, scores.rank(axis=1, ascending=False))


def test_a_frame_takes_the_options_and_asks_the_questions_of_a_table():
    scores = 1.125 * (10 - WIDE)
    with pytest.raises(AmbiguousInput) as asked:
        clones.read(scores)
    assert asked.value.option == "higher_is_better"
    assert clones.read(scores, higher_is_better=True) == EXPECTED
    both = pd.concat({"Drink": WIDE, "Food": WIDE.set_axis(list("WXYZ"), axis=1)}, axis=1)
    assert clones.read(both, contest="Drink") == EXPECTED


@pytest.mark.parametrize("name", ["google_forms_grid", "qualtrics", "rank_columns_with_count", "long"])
def test_a_file_loaded_by_pandas_gives_the_same_election(name):
    path = Path(__file__).parent / "messy" / f"{name}.csv"
    assert clones.read(pd.read_csv(path)) == clones.read(path)


def test_a_text_stream_is_not_decoded_again():
    assert clones.read(io.StringIO("2: Zoë > Łucja"), encoding="cp1250").candidates == ("Zoë", "Łucja")


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (pd.DataFrame(), "is empty"),
        (pd.DataFrame({"likes": [{"A", "B"}]}), "from_approvals"),
        (WIDE.index, "Expected a DataFrame"),
        ([["A", "B"]], "from_orders"),
        (MatchingInstance(), "holds no ballots"),
        (OrdinalInstance(), "no candidates"),
    ],
)
def test_what_cannot_be_read_is_refused(source, words):
    with pytest.raises(InputError, match=words):
        clones.read(source)


def random_elections():
    rng = np.random.default_rng(1)
    tied = rng.integers(0, 4, (12, 4))
    counts = rng.integers(1, 5, 12)
    return [
        Election.from_ranks(ODD_NAMES, RANKS),
        Election.from_ranks(NAMES, tied, counts),
        Election.from_ranks(NAMES, tied > 1, counts, approval=True),
    ]


@pytest.mark.parametrize("election", random_elections()[1:])
def test_preflibtools_instances_equal_their_files(election):
    instance = CategoricalInstance() if election.is_approval else OrdinalInstance()
    instance.parse_str(clones.formats.to_preflib(election), clones.formats.preflib_type(election))
    assert clones.read(instance) == election


def test_an_instance_built_in_memory_is_read():
    instance = OrdinalInstance()
    instance.append_vote_map({((2,), (0, 1)): 3, ((1,),): 2})
    instance.alternatives_name = {0: "A", 1: "B", 2: "C"}
    assert clones.read(instance) == Election("ABC", [(3, ["C", ["A", "B"]]), (2, "B")])


@pytest.fixture
def pref_voting():
    return pytest.importorskip("pref_voting", reason="pref_voting does not install on this Python")


@pytest.mark.parametrize("election", random_elections())
def test_an_election_comes_back_from_pref_voting(pref_voting, election):
    back = clones.read(clones.to_pref_voting(election))
    assert back == election and back.candidates == election.candidates


@pytest.mark.parametrize("election", random_elections()[:2])
def test_pref_voting_counts_the_same_preferences(pref_voting, election):
    profile, first = clones.to_pref_voting(election), election.first
    for a, b in np.ndindex(4, 4):
        assert profile.support(a, b) == election.counts @ (first[:, a] < first[:, b])


def test_unknown_blanks_are_no_preference_in_pref_voting(pref_voting):
    election = Election("ABC", [(2, "AB")])
    assert clones.to_pref_voting(election).support(0, 2) == 2
    assert clones.to_pref_voting(reshape.with_blanks(election, "unknown")).support(0, 2) == 0


def test_the_profiles_of_pref_voting_are_read(pref_voting):
    from pref_voting.grade_profiles import GradeProfile
    from pref_voting.profiles import Profile
    from pref_voting.profiles_with_ties import ProfileWithTies
    from pref_voting.spatial_profiles import SpatialProfile
    from pref_voting.utility_profiles import UtilityProfile
    from pref_voting.weighted_majority_graphs import MarginGraph

    assert clones.read(Profile([[2, 0, 1]], [4])) == Election("012", [(4, "201")])
    expected = Election("ABC", [(3, ["B", ["A", "C"]]), (1, "CA")])
    assert clones.read(ProfileWithTies([{"A": 5, "B": 1, "C": 5}, {"C": 1, "A": 2}], [3, 1])) == expected
    words = [{"A": "poor", "B": "good", "C": "poor"}, {"C": "good", "A": "poor"}]
    graded = clones.read(GradeProfile(words, ["good", "poor"], [3, 1], grade_order=["good", "poor"]))
    assert graded == expected and graded.has_unknowns
    line = SpatialProfile({"A": [0.0], "B": [1.0], "C": [3.0]}, {1: [0.9], 2: [2.5]})
    assert clones.read(line) == Election.from_orders(["BAC", "CBA"])
    assert clones.read(UtilityProfile([{"A": -1, "B": 0.5, "C": -1}, {"C": 2, "A": 0}], [3, 1])) == expected
    with pytest.raises(InputError, match=r"count 0\.5"):
        clones.read(ProfileWithTies([{"A": 1}], [0.5]))
    with pytest.raises(InputError, match="MarginGraph of pref_voting holds no rankings"):
        clones.read(MarginGraph([0, 1], [(0, 1, 2)]))
