import pytest

import clones
from clones.reshape import leave_out_candidates
from clones.sharing import packing

BLT = b'3 2\n4 1 2 0\n3 2 0\n2 3 1 0\n0\n"Ash"\n"Birch"\n"Cedar"\n"Trees"\n'
SCOTTISH = b'3,2,\n4,1,2,\n3,2,\n2,3,1,\n"Candidate 1","Ash"\n"Candidate 2","Birch"\n"Candidate 3","Cedar"\n'
CVOTES = (
    b"#/Candidates: Ash; Birch; Cedar\n#/Number of Seats: 2\nAsh > Birch * 4\nBirch * 3\nCedar > Ash * 2\n"
)


@pytest.mark.parametrize("data", [BLT, SCOTTISH, CVOTES], ids=["blt", "scottish", "cvotes"])
def test_files_state_their_seats(data):
    election = clones.read(data)
    assert (election, election.about.seats) == (clones.read(BLT), 2)


@pytest.mark.parametrize("name", ["saved.csv", "saved.soi", "saved.txt"])
@pytest.mark.parametrize("data", [BLT, b"2: Ash > Seats\nSeats"], ids=["two", "unknown"])
def test_saved_files_and_links_keep_them(tmp_path, name, data):
    election = clones.read(data)
    clones.write(election, tmp_path / name)
    for again in (clones.read(tmp_path / name), packing.unpack(packing.pack(election, "Trees"))):
        assert (again, again.about.seats, again.notes) == (election, election.about.seats, ())


def test_an_edited_export_does_not_take_its_seats_for_a_ballot(tmp_path):
    clones.write(clones.read(BLT), tmp_path / "saved.csv")
    assert clones.read(tmp_path / "saved.csv", columns=["Ash", "Birch", "Cedar"]) == clones.read(BLT)


def test_seats_outlast_a_withdrawal():
    assert leave_out_candidates(clones.read(BLT), ["Cedar"]).about.seats == 2


def test_an_impossible_number_is_noted_and_loses_no_ballot():
    election = clones.read(CVOTES.replace(b"Seats: 2", b"Seats: many"))
    assert (election, election.about.seats) == (clones.read(BLT), None)
    assert "many" in election.notes[-1]
    assert clones.read(BLT.replace(b"3 2", b"3 0", 1)).about.seats is None
