import copy
import pickle

import pytest

from clones import Election, InputError


def test_tiers_occupy_positions_and_the_unranked_come_last():
    election = Election("ABCDE", [(2, ["C", ["A", "E"]])])
    assert election.first.tolist() == [[1, 3, 0, 3, 1]]
    assert election.last.tolist() == [[2, 4, 0, 4, 2]]
    assert election.ballots == ((2, (("C",), ("A", "E"))),)
    assert (election.has_ties, election.is_complete) == (True, False)


def test_equal_ballots_merge_unless_they_are_labelled():
    ballots = [(1, "AB"), (2, "BA"), (10**12, "AB")]
    assert Election("AB", ballots).counts.tolist() == [10**12 + 1, 2]
    assert Election("AB", ballots, labels=["x", "y", "z"]).counts.tolist() == [1, 2, 10**12]


def test_blank_ballots_are_dropped_and_counted():
    election = Election("AB", [(3, []), (0, "BA"), (1, "AB")], labels="xyz")
    assert (election.num_voters, election.labels, election.notes) == (
        1,
        ("z",),
        ("Dropped 3 blank ballots.",),
    )


def test_equality_is_of_the_votes_and_the_fingerprint_of_everything():
    short, completed = Election("ABC", [(2, "A")]), Election("CBA", [(1, ["A", ["B", "C"]])] * 2)
    assert short == completed
    assert hash(short) == hash(completed)
    assert short.fingerprint != completed.fingerprint
    assert short != Election("ABC", [(2, "B")])


def test_copies_leave_the_caches_behind():
    election = Election("ABC", [(2, "BA")])
    election.derived("answer", lambda: "old")
    for twin in (copy.copy(election), pickle.loads(pickle.dumps(election))):
        assert (twin.ballots, twin.fingerprint) == (election.ballots, election.fingerprint)
        assert twin.derived("answer", lambda: "new") == "new"


@pytest.mark.parametrize(
    ("candidates", "ballots", "message"),
    [
        ([], [], "no candidates"),
        ("AB", [], "no ballot ranks"),
        ("ABA", [(1, "A")], "2 candidates are named 'A'"),
        (["A", " "], [(1, "A")], "Candidate 2 needs a name"),
        ("AB", [(1, "A"), (1, "AC")], "Ballot 2 ranks 'C'"),
        ("AB", [(1, "ABA")], "Ballot 1 ranks 'A' twice"),
        ("AB", [(-1, "A")], "count of ballot 1 must be at least 0"),
        ("AB", [(10**15, "A"), (1, "B")], "add up to more than the limit"),
        (map(str, range(10_001)), [], "limit is 10,000"),
    ],
)
def test_a_bad_election_is_refused_with_the_place(candidates, ballots, message):
    with pytest.raises(InputError, match=message):
        Election(candidates, ballots)


def test_a_ballot_type_is_the_same_object_after_a_copy_or_a_pickle():
    for election in Election("AB", [(1, "AB")]), Election.from_approvals("AB", [(1, "A")]):
        assert pickle.loads(pickle.dumps(election)).ballot_type is election.ballot_type
        assert election.with_ballots("XY", [[1, 0]]).ballot_type is election.ballot_type
        assert election.is_approval != election.ballot_type.has_places
