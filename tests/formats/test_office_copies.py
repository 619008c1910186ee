"""An export's ballots count once, whatever copies lie in its zip, and equal ballots are no copies."""

import json

import pytest

from tests.formats.helpers import read, unzipped, votes, zipped
from tests.formats.test_offices import NIST_XML, dominion

MANIFESTS = unzipped(dominion())
ASH, BIRCH = [0, 1], [1, 0]


def session(marks, number=None, is_current=True):
    contest = {"Id": 1, "Marks": [{"CandidateId": one, "Rank": rank} for rank, one in enumerate(marks, 1)]}
    record = {"Original": {"IsCurrent": is_current, "Contests": [contest]}}
    return record | ({} if number is None else {"TabulatorId": 1, "BatchId": 1, "RecordId": number})


def export(files, manifests=MANIFESTS):
    written = {f"out/CvrExport{end}.json": json.dumps({"Sessions": some}) for end, some in files.items()}
    return read(zipped(manifests | written))


def sheet(guid=""):
    options = "".join(
        f"<Option><Name>{name}</Name><Value>{value}</Value></Option>"
        for name, value in (("Ash", "10"), ("Birch", "01"))
    )
    contest = f"<Contest><Name>Mayor</Name><Options>{options}</Options></Contest>"
    return f"<Cvr><Contests>{contest}</Contests><CvrGuid>{guid}</CvrGuid></Cvr>"


def report(number):
    return NIST_XML.replace("<CVR>", f"<CVR><UniqueId>{number}</UniqueId>")


@pytest.mark.parametrize("numbers", [(1, 2, 3), "XXX", (None,) * 3], ids=["ids", "redacted", "none"])
@pytest.mark.parametrize(("first", "stray"), [("", " (1)"), ("", "_0"), ("_0", "_0 - Copy"), ("_0", "_7")])
def test_dominion_counts_a_copied_file_once_and_says_so(numbers, first, stray):
    sessions = list(map(session, [ASH, ASH, BIRCH], numbers))
    election = export({stray: sessions, first: sessions})
    assert votes(election) == {"Ash>Birch": 2, "Birch>Ash": 1}
    assert any("Left out 3 records" in note and f"CvrExport{stray}" in note for note in election.notes)


@pytest.mark.parametrize("numbers", [(1, 2, 3), "XXX"])
def test_dominion_counts_the_single_file_and_its_parts_once(numbers):
    sessions = list(map(session, [ASH, BIRCH, ASH], numbers))
    election = export({"_0": sessions[:2], "_1": sessions[2:], "": sessions})
    assert votes(election) == {"Ash>Birch": 2, "Birch>Ash": 1}


def test_a_later_export_adds_only_its_new_records():
    sessions = list(map(session, [ASH, BIRCH, ASH], (1, 2, 3)))
    assert export({"_0": sessions[:2], "_1": sessions}).num_voters == 3


@pytest.mark.parametrize("numbers", [(1, 2), "XX", (None, None)])
def test_voters_who_agree_are_no_copies(numbers):
    election = export({f"_{at}": [session(ASH, number)] for at, number in enumerate(numbers)})
    assert election.num_voters == 2 and not any("record" in note for note in election.notes)


def test_other_ballots_under_the_same_ids_count_with_a_warning():
    election = export({"_0": [session(ASH, 1), session(ASH, 2)], "_1": [session(ASH, 1), session(BIRCH, 2)]})
    assert election.num_voters == 4 and any("count twice" in note for note in election.notes)


def test_a_copy_of_the_whole_folder_counts_once():
    files = unzipped(dominion()) | {"out/CvrExport.json": json.dumps({"Sessions": [session(ASH, 1)]})}
    assert read(zipped(files | {f"backup/{name}": data for name, data in files.items()})).num_voters == 1


@pytest.mark.parametrize(
    ("files", "voters"),
    [
        ({"1.xml": sheet("a"), "2.xml": sheet("b"), "old/9.xml": sheet("a")}, 2),
        ({"1.xml": sheet(), "2.xml": sheet(), "1 (1).xml": sheet()}, 2),
        ({"a.xml": report(1), "b.xml": report(2), "c.xml": report(1)}, 2),
        ({"a.xml": NIST_XML, "Copy of a.xml": NIST_XML}, 1),
    ],
    ids=["hart", "hart without ids", "nist", "nist without ids"],
)
def test_hart_and_nist_count_a_copy_once(files, voters):
    election = read(zipped(files))
    assert election.num_voters == voters and any("Left out 1 record" in note for note in election.notes)


def test_a_record_with_no_current_version_is_left_out_with_a_note():
    election = export({"": [session(ASH, 1), session(BIRCH, 2, is_current=False)]})
    assert votes(election) == {"Ash>Birch": 1}
    assert "Left out 1 ballot of which the export has no current version." in election.notes


@pytest.mark.parametrize(("stated", "seats"), [(2, 2), (1, 1), (0, None), (None, None), ("many", None)])
def test_the_contest_gives_the_seats(stated, seats):
    contests = json.dumps({"List": [{"Id": 1, "Description": "Council", "VoteFor": stated}]})
    assert (
        export({"": [session(ASH)]}, MANIFESTS | {"out/ContestManifest.json": contests}).about.seats == seats
    )
    elected = f"<NumberElected>{stated or ''}</NumberElected><Name>Chair"
    assert read(NIST_XML.replace("<Name>Chair", elected)).about.seats == seats
