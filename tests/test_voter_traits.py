"""Voters' traits in the election and its reshapes, against counts made with pandas."""

import pickle
from collections import Counter

import numpy as np
import pandas as pd
import pytest

import clones
from clones import Election, InputError, reshape
from clones.election import NOT_STATED, POOLED

NAMES = list("ABCDE")


def random_voters(seed, size=400):
    rng = np.random.default_rng(seed)
    ranks = rng.permuted(np.tile(np.arange(1, 6), (size, 1)), axis=1)
    ranks[ranks > rng.integers(0, 4, (size, 1))] = 0
    voters = pd.DataFrame(ranks, columns=NAMES)
    voters["count"] = rng.integers(0, 4, size)
    voters["district"] = rng.choice(["North", "South", "East", ""], size)
    voters["sex"] = rng.choice(["F", "M"], size)
    voters["street"] = rng.geometric(0.15, size)
    return voters


def election_of(voters, traits=("district", "sex", "street")):
    return Election.from_ranks(
        NAMES, voters[NAMES], voters["count"].to_numpy(), voter_traits={name: voters[name] for name in traits}
    )


def sizes(voters, trait, names=NAMES):
    cast = voters[voters[names].any(axis=1)]
    return cast.groupby(cast[trait].replace("", NOT_STATED))["count"].sum().to_dict()


@pytest.mark.parametrize("seed", range(5))
def test_segments_and_their_ballots_are_those_that_pandas_counts(seed):
    voters = random_voters(seed)
    election, bare = election_of(voters), election_of(voters, ())
    assert election == bare
    assert election.ballots == bare.ballots
    assert election.voter_traits["district"] == sizes(voters, "district")
    values, table = election.segment_counts("sex")
    for value, row in zip(values, table.toarray(), strict=True):
        theirs = election_of(voters[voters.sex == value], ())
        assert Election.from_ranks(NAMES, election.ranks, row) == theirs
        assert reshape.only_voters(election, "sex", [value]) == theirs
    twice = reshape.only_voters(reshape.only_voters(election, "sex", "F"), "district", ["North", "East"])
    assert twice == election_of(voters[(voters.sex == "F") & voters.district.isin(["North", "East"])], ())


def test_traits_follow_every_reshape_and_a_pickle():
    voters = random_voters(7)
    election = election_of(voters)
    for same in (
        reshape.as_approval(election, 1),
        reshape.with_blanks(election, "unknown"),
        pickle.loads(pickle.dumps(election)),
    ):
        assert same.voter_traits == election.voter_traits
        assert reshape.only_voters(same, "sex", "F").num_voters == sizes(voters, "sex")["F"]
    fewer = reshape.leave_out_candidates(election, ["A", "B"])
    assert fewer.voter_traits["district"] == sizes(voters, "district", NAMES[2:])
    without_a = reshape.leave_out_voters(election, np.flatnonzero(election.chosen[:, 0]).tolist())
    assert reshape.only_voters(without_a, "sex", "M") == election_of(
        voters.query("A == 0 and sex == 'M'"), ()
    )


def test_the_fingerprint_tells_who_cast_which_ballot():
    ballots = [(10, "AB"), (10, "BA")]
    traits = [None, {"side": ["x", "y"]}, {"side": ["y", "x"]}, {"ward": ["x", "y"]}]
    assert len({Election("AB", ballots, voter_traits=one).fingerprint for one in traits}) == 4


@pytest.mark.parametrize("seed", range(5))
def test_no_segment_and_no_chain_of_filters_has_fewer_than_ten_voters(seed):
    elections = [election_of(random_voters(seed))]
    elections.append(reshape.leave_out_candidates(elections[0], list("ABC")))
    for election in elections:
        assert election.num_voters >= 10
        for trait, segments in election.voter_traits.items():
            assert min(segments.values()) >= 10
            assert sum(segments.values()) == election.num_voters
            elections += [reshape.only_voters(election, trait, [value]) for value in segments]
    assert len(elections) > 50


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ({"a": 30, "b": 6, "c": 4}, {"a": 30, POOLED: 10}),
        ({"a": 30, "b": 12, "c": 1}, {"a": 30, POOLED: 13}),
        ({"a": 30, "": 10, "c": 0}, {"a": 30, NOT_STATED: 10}),
        ({"Ward 10": 30, "Ward 2": 10}, {"Ward 2": 10, "Ward 10": 30}),
    ],
)
def test_small_segments_are_pooled(given, kept):
    election = Election("AB", [(n, "AB") for n in given.values()], voter_traits={"ward": list(given)})
    assert list(election.voter_traits["ward"].items()) == list(kept.items())


@pytest.mark.parametrize(
    ("values", "words"),
    [(["x"] * 30, "same for all"), (range(3000), "3,000 different"), (["x"] * 30 + ["y"], "no two segments")],
)
def test_a_trait_that_divides_nobody_is_left_out_with_a_note(values, words):
    election = Election.from_approvals("AB", [(1, "A")] * len(values), voter_traits={"ward": values})
    assert election.voter_traits == {}
    assert words in election.notes[0]


@pytest.mark.parametrize(
    ("trait", "values", "bands"),
    [
        (
            "age",
            [17, 18, 29.0, "30", 60],
            ["17 or younger", "18 to 29", "18 to 29", "30 to 44", "60 or older"],
        ),
        ("Age", [45, 50, 0, -1, 999, 1984, None], ["45 to 59"] * 2 + [NOT_STATED] * 5),
        ("birth_year", [1979, 1980], ["born 1970 to 1979", "born 1980 to 1989"]),
        ("age", [1979, 1980, 33], ["born 1970 to 1979", "born 1980 to 1989", NOT_STATED]),
        ("Age group", [1, 2], ["1", "2"]),
        ("Age", ["18-29", "> 60"], ["18-29", "> 60"]),
        ("village", [18, 40], ["18", "40"]),
    ],
)
def test_ages_go_into_bands(trait, values, bands):
    election = Election("AB", [(10, "AB")] * len(values), voter_traits={trait: values})
    assert election.voter_traits[trait] == Counter(bands * 10)


def test_groups_and_partitions_are_the_same_with_and_without_traits():
    rng = np.random.default_rng(0)
    ranks = (rng.random((300, 3)).repeat(2, axis=1) + rng.random((300, 6)) / 9).argsort().argsort() + 1
    bare = Election.from_ranks("ABCDEF", ranks)
    known = Election.from_ranks("ABCDEF", ranks, voter_traits={"side": ranks[:, 0] > 3})
    assert clones.find_lookalikes(bare).groups
    assert clones.find_lookalikes(known).groups == clones.find_lookalikes(bare).groups
    kind = clones.Approximate(b=2, q=1)
    assert clones.find_partition(known, kind).groups == clones.find_partition(bare, kind).groups


def test_bad_traits_and_filters_are_refused_by_name():
    election = election_of(random_voters(0))
    with pytest.raises(InputError, match=r"no trait 'ward'.*'district'"):
        reshape.only_voters(election, "ward", ["x"])
    with pytest.raises(InputError, match=r"no segment 'West'.*'East'"):
        reshape.only_voters(election, "district", ["West"])
    with pytest.raises(InputError, match="At least one segment"):
        reshape.only_voters(election, "district", [])
    with pytest.raises(InputError, match="'ward' has 2 values for 1"):
        Election("AB", [(1, "AB")], voter_traits={"ward": ["x", "y"]})
