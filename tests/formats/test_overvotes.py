import pytest

import clones
from clones.formats.marks import OVERVOTE
from clones.formats.tally import Tally

RANKS = b"rank1,rank2,rank3\nAsh,overvote,Birch\novervote,Cedar,Ash\nBirch,Ash,Cedar\nCedar,Birch,Ash\n"
MARKS = (
    b"Ash(1),Birch(1),Cedar(1),Ash(2),Birch(2),Cedar(2),Ash(3),Birch(3),Cedar(3)\n"
    b"1,0,0,0,1,1,0,1,0\n1,1,0,0,0,1,1,0,0\n0,1,0,1,0,0,0,0,1\n0,0,1,0,1,0,1,0,0\n"
)
WHOLE = b"Birch > Ash > Cedar\nCedar > Birch > Ash\n"


@pytest.mark.parametrize("data", [RANKS, MARKS], ids=["ranks", "marks"])
def test_an_overvote_ends_its_ballot_or_is_passed_over(data):
    ended, skipped = clones.read(data), clones.read(data, at_overvote="skip")
    assert (ended, ended.about.at_overvote) == (clones.read(WHOLE + b"Ash"), "end")
    assert (skipped, skipped.about.at_overvote) == (clones.read(WHOLE + b"Ash > Birch\nCedar > Ash"), "skip")
    assert "Ended 2 ballots at an overvote." in ended.notes
    assert "Passed over an overvote on 2 ballots." in skipped.notes


@pytest.mark.parametrize(("reading", "ranks"), [("end", [[1, 0]]), ("skip", [[1, 2]])])
def test_election_offices_records_are_read_either_way(reading, ranks):
    tally = Tally(2, reading)
    tally.add_marks(1, [[0], [OVERVOTE], [1]])
    assert tally.election(["Ash", "Birch"]).ranks.tolist() == ranks


def test_no_reading_is_named_where_there_is_no_overvote():
    election = clones.read(WHOLE, at_overvote="skip")
    assert (election.about.at_overvote, election.notes) == ("", ())


def test_a_name_that_shares_its_rank_with_an_overvote_goes_with_it():
    rows = ["1,Ash,1", "1,Cedar,2", "1,overvote,2", "1,Birch,3", "2,Cedar,1", "2,Ash,2", "2,Birch,3"]
    election = clones.read("\n".join(["voter,candidate,rank", *rows]).encode(), at_overvote="skip")
    assert election == clones.read(b"Ash > Birch\nCedar > Ash > Birch")
