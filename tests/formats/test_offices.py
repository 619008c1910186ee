"""Election offices' exports, beyond the samples in `reported/`."""

import json

import pytest

from clones import AmbiguousInput, InputError
from clones.formats import read_with_outline
from tests.formats.helpers import REPORTED, read, unzipped, votes, workbook, zipped

NIST_XML = """<?xml version="1.0"?>
<CastVoteRecordReport xmlns="http://itl.nist.gov/ns/voting/1500-103/v1">
  <CVR><CurrentSnapshotId>b</CurrentSnapshotId>
    <CVRSnapshot ObjectId="a"><Type>original</Type></CVRSnapshot>
    <CVRSnapshot ObjectId="b"><Type>modified</Type><CVRContest><ContestId>c</ContestId>
      <CVRContestSelection><ContestSelectionId>s2</ContestSelectionId><Rank>1</Rank></CVRContestSelection>
      <CVRContestSelection><ContestSelectionId>s1</ContestSelectionId>
        <SelectionPosition><HasIndication>no</HasIndication><Rank>1</Rank></SelectionPosition>
        <SelectionPosition><HasIndication>yes</HasIndication><Rank>2</Rank></SelectionPosition>
      </CVRContestSelection>
    </CVRContest></CVRSnapshot>
  </CVR>
  <Election ObjectId="e">
    <Candidate ObjectId="p1"><Name>Ash</Name></Candidate>
    <Candidate ObjectId="p2"><Name>Birch</Name></Candidate>
    <Contest ObjectId="c"><Name>Chair</Name>
      <ContestSelection ObjectId="s1"><CandidateIds>p1</CandidateIds></ContestSelection>
      <ContestSelection ObjectId="s2"><CandidateIds>p2</CandidateIds></ContestSelection>
      <ContestSelection ObjectId="s3"><IsWriteIn>true</IsWriteIn></ContestSelection>
    </Contest>
  </Election>
</CastVoteRecordReport>"""


def dominion(*ballots):
    """An early export, without cards, with a file for each ballot. A ballot has each contest's marks."""
    people = [(1, "Ash"), (1, "Birch"), (2, "Flan"), (2, "Pie"), (3, "Yes")]
    files = {
        "out/ContestManifest.json": [{"Id": at, "Description": f"Seat {at}"} for at in (1, 2, 3)],
        "out/CandidateManifest.json": [
            {"Id": at, "ContestId": seat, "Description": name} for at, (seat, name) in enumerate(people)
        ],
    }
    files = {name: json.dumps({"List": entries}) for name, entries in files.items()}
    for number, ballot in enumerate(ballots):
        contests = [
            {"Id": seat, "Marks": [{"CandidateId": one, "Rank": rank} for rank, one in enumerate(marks, 1)]}
            for seat, marks in ballot.items()
        ]
        session = {"Original": {"IsCurrent": True, "Contests": contests}}
        files[f"out/CvrExport_{number}.json"] = json.dumps({"Sessions": [session]})
    return zipped(files)


def test_dominion_offers_its_ranked_contests_across_files():
    data = dominion({1: [0, 1], 2: [3, 2], 3: [4]}, {1: [1]})
    with pytest.raises(AmbiguousInput) as asked:
        read(data)
    assert (asked.value.option, list(asked.value.choices)) == ("contest", ["Seat 1", "Seat 2"])
    assert votes(data, contest="seat 1") == {"Ash>Birch": 1, "Birch": 1}
    reading = read_with_outline(data, contest=2)
    assert (votes(reading.election), reading.election.about.title) == ({"Pie>Flan": 1}, "Seat 2")
    assert reading.election.notes == ("Ignored 1 contest without ranked ballots.",)
    assert reading.outline.contests == ("Seat 1", "Seat 2")


def test_dominion_says_what_it_took_and_left():
    assert read(REPORTED / "dominion_json.zip").notes[:2] == (
        "Read 1 ballot as adjudicated, not as first scanned.",
        "Ignored 3 marks that the export calls unclear.",
    )


def test_nist_reads_the_current_snapshot_in_xml_too_and_zipped():
    assert read(NIST_XML).candidates == ("Ash", "Birch")
    assert votes(NIST_XML) == {"Birch>Ash": 1}
    assert votes(zipped({"a.xml": NIST_XML, "b.xml": NIST_XML})) == {"Birch>Ash": 2}
    plain = (REPORTED / "nist_cdf.json").read_bytes()
    compact = json.dumps(json.loads(plain), sort_keys=True)
    assert read(plain) == read(compact) == read(compact.encode("utf-16")) == read(zipped({"cvr.json": plain}))


def test_hart_passes_over_signatures_and_reads_a_lone_sheet():
    files = unzipped((REPORTED / "hart_verity_xml.zip").read_bytes())
    signed = {"0.xml.sig.xml": "<Signature/>", "__MACOSX/._1.xml": "\0", **files}
    assert read(zipped(signed)) == read(zipped(files))
    assert read(next(iter(files.values()))).num_voters == 1


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (dominion({1: [0, 2]}), "Record 1 of “out/CvrExport_0.json”: “2” is no candidate for “Seat 1”"),
        (dominion({3: [4]}), "no contest with ranked ballots"),
        ('{"Sessions": []}', "need one ContestManifest.json"),
        (NIST_XML.replace("<ContestId>c</ContestId>", ""), "record 1, lacks “ContestId”"),
        ('{"@type": "CVR.CastVoteRecordReport",\n"CVR": [}', "not valid JSON on line 2"),
        ('{"ballots": [["A", "B"], ["B", "A"]]}', "no cast vote record"),
    ],
    ids=range(6),
)
def test_refusals_name_the_cause_and_the_place(data, words):
    with pytest.raises(InputError, match=words):
        read(data)


def test_any_file_can_be_zipped_and_several_are_asked_about():
    book = workbook(Votes=[["A", "B"], [2, 1]])
    assert votes(zipped({"cvr/votes.xlsx": book, "README.txt": "Hello"})) == {"B>A": 1}
    both = zipped({"votes.xlsx": book, "more.txt": "A > B"})
    with pytest.raises(AmbiguousInput, match="member"):
        read(both)
    assert votes(both, member="more.txt") == {"A>B": 1}


def test_mark_columns_under_dominions_four_header_rows():
    text = (
        "Town election,5.10,,,,,,\n,,Mayor,Mayor,Mayor,Mayor,Levy,Levy\n"
        ",,Ash(1),Elm(1),Ash(2),Elm(2),Yes,No\n"
        "CvrNumber,Tabulator,A,B,A,B,,\n1,1,1,0,0,1,1,0\n2,1,0,1,1,0,0,1\n3,1,1,1,0,0,1,0\n4,1,0,0,0,1,1,0\n"
    )
    assert votes(text) == {"Ash>Elm": 1, "Elm>Ash": 1, "Elm": 1}
    with pytest.raises(InputError, match=r"0 or 1 on line 9, column “Elm\(1\)”, not “2”"):
        read(text + "5,1,0,2,0,0,0,0")


def test_a_real_dominion_export_opens_whole(corpus):
    election = read(corpus / "cast-vote-records" / "dominion_sample.zip")
    assert (election.num_candidates, election.num_voters) == (9, 943)
    # Of its 1,000 records, 55 have no mark, and 2 begin with an overvote.
    assert "Dropped 57 blank ballots." in election.notes


@pytest.mark.parametrize(
    ("conditions", "marked", "counted"),
    [
        ({"InvalidContest": 7}, 7, False),
        ({"InvalidContest": 20, "Overvote": 7}, 20, False),
        ({"InvalidContest": 20, "Overvote": 7}, 7, True),
        (None, 7, False),
    ],
)
def test_dominion_leaves_out_a_contest_that_is_marked_invalid(conditions, marked, counted):
    files = unzipped(dominion({1: [0, 1]}, {1: [1, 0]}))
    export = json.loads(files["out/CvrExport_1.json"])
    export["Sessions"][0]["Original"]["Contests"][0]["OutstackConditionIds"] = [marked]
    files["out/CvrExport_1.json"] = json.dumps(export)
    files["out/BallotTypeContestManifest.json"] = '{"List": []}'
    if conditions:
        entries = [{"Description": name, "Id": number} for name, number in conditions.items()]
        files["out/OutstackConditionManifest.json"] = json.dumps({"List": entries})
    election = read(zipped(files))
    assert votes(election) == ({"Ash>Birch": 1, "Birch>Ash": 1} if counted else {"Ash>Birch": 1})
    assert any("Left out 1 ballot" in note for note in election.notes) != counted
