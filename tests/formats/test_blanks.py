import base64
import json
import zlib
from dataclasses import replace
from pathlib import Path

import pytest

import clones
from clones import InputError
from clones.election import Project
from clones.formats import read_with_outline, to_csv
from clones.reshape import with_blanks
from clones.sharing import packing, records
from tests.formats.helpers import EXPORTS, read, votes
from tests.formats.test_pabulib import budget

TREES = ["Ash", "Birch", "Cedar", "Elm"]
PEOPLE = ["Ann", "Bo", "Cy", "Di"]
RATINGS = ["5,0,,3", "4,4,1,0", ",2,N/A,2", "0,,5,1"]
RATED = {"Ash>Elm>Birch": 1, "Ash=Birch>Cedar>Elm": 1, "Birch=Elm": 1, "Cedar>Elm>Ash": 1}
SCORES = {"higher_is_better": True}


def table(rows, layout="candidate-columns"):
    cells = [row.split(",") for row in rows]
    if layout == "candidate-columns":
        lines = [["Voter", *TREES], *([who, *row] for who, row in zip(PEOPLE, cells, strict=True))]
    elif layout == "candidate-rows":
        lines = [["Candidate", *PEOPLE], *zip(TREES, *cells, strict=True)]
    else:
        lines = [["voter", "candidate", "value"]]
        for who, row in zip(PEOPLE, cells, strict=True):
            lines += [[who, tree, cell] for tree, cell in zip(TREES, row, strict=True) if cell]
    return "\n".join(map(",".join, lines))


every_layout = pytest.mark.parametrize("layout", ["candidate-columns", "candidate-rows", "long"])


@every_layout
def test_ratings_have_unknown_blanks_and_a_zero_is_a_rating(layout):
    reading = read_with_outline(table(RATINGS, layout).encode(), layout=layout, **SCORES)
    assert (reading.election.about.blanks, reading.outline.options.blanks) == ("unknown", "unknown")
    assert votes(reading.election) == RATED


@every_layout
def test_graded_words_are_ratings(layout):
    text = table(["good,poor,,good", "fair,fair,poor,poor", ",good,,poor", "poor,,good,good"], layout)
    election = read(text, layout=layout, scale=["good", "fair", "poor"])
    assert election.about.blanks == "unknown"
    assert election.num_ranked.tolist() == [3, 4, 2, 3]


@every_layout
@pytest.mark.parametrize(
    ("rows", "options"),
    [
        pytest.param(["1,2,,3", "2,1,3,4", ",1,,2", "3,,1,2"], {}, id="ranks"),
        pytest.param(["1,7,,3", "2,1,9,4", ",5,,2", "3,,1,8"], {"higher_is_better": False}, id="places"),
        pytest.param(["5,5,,", "1,2,3,4", ",10,,", "0,,7,3"], SCORES, id="a budget"),
        pytest.param(["5,5,,", "1,2,3,4", ",10,,", "1,,4,3"], SCORES, id="a budget not all spent"),
        pytest.param(["33.3,33.3,33.3,", "50,,50,", ",33,33,33", "10,20,30,40"], SCORES, id="percentages"),
        pytest.param(["12,10,,8", "8,,12,10", ",8,10,12", "10,12,8,"], SCORES, id="Eurovision"),
        pytest.param(["4,3,,", "1,2,3,4", ",4,,", "2,,4,3"], SCORES, id="Borda, stopping early"),
        pytest.param(["1,1,,", "1,1,1,", ",1,,", "1,,1,1"], SCORES, id="marks"),
        pytest.param(
            ["gold,silver,,", "bronze,gold,silver,", ",gold,,silver", "silver,,bronze,gold"],
            {"scale": ["gold", "silver", "bronze"]},
            id="words for ranks",
        ),
    ],
)
def test_rankings_and_points_shared_out_have_their_blanks_last(layout, rows, options):
    assert read(table(rows, layout), layout=layout, **options).about.blanks == "last"


@pytest.mark.parametrize("name", ["polis_long.csv", "polis_matrix.csv"])
def test_a_statement_that_a_participant_never_saw_is_unknown(name):
    assert clones.read(EXPORTS / name).about.blanks == "unknown"


@pytest.mark.parametrize(
    "text",
    [
        "2: Ash/5, Birch/0\n1: Birch/3, Elm/3, Ash/1",
        budget("scoring", ["7,3;2,0", "12;5"]),
        "Ash > Birch\nElm",
    ],
    ids=["abif", "pabulib", "typed"],
)
def test_other_formats_have_their_blanks_last_unless_told(text):
    last, unknown = read(text), read(text, blanks="unknown")
    assert (last.about.blanks, unknown.about.blanks) == ("last", "unknown")
    assert unknown.notes == last.notes


def test_a_project_listed_with_no_points_is_rated_where_blanks_are_unknown():
    text = budget("scoring", ["7,3;2,0", "12,7;5,-1"])
    assert read(text).num_ranked.tolist() == [1, 4]
    assert votes(text, blanks="unknown") == {"Pond>Bench; long": 1, "Pond (2)>Pond": 1}


def test_the_option_changes_the_reading_and_no_ballot():
    election = read(table(RATINGS), blanks="last", **SCORES)
    assert (election.about.blanks, votes(election)) == ("last", RATED)


@pytest.mark.parametrize("options", [{"approval": True}, {"approve_top": 2}])
def test_ratings_read_as_approvals_have_their_blanks_last(options):
    saved = to_csv(read(table(RATINGS), **SCORES))
    for text, more in ((table(RATINGS), SCORES), (saved, {}), (saved, {"columns": TREES})):
        election = read(text, **more, **options)
        assert (election.is_approval, election.about.blanks) == (True, "last")


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        (budget(), {"blanks": "unknown"}, "On an approval ballot a blank means “not chosen”"),
        ("Ash > Birch\nElm", {"blanks": "unknown", "approval": True}, "On an approval ballot"),
        ("Ash > Birch", {"blanks": "first"}, "blanks must be one of last, unknown; not 'first'"),
    ],
)
def test_refusals(text, options, words):
    with pytest.raises(InputError, match=words):
        read(text, **options)


@pytest.mark.parametrize("name", ["saved.csv", "saved.toi", "saved.txt"])
@pytest.mark.parametrize("blanks", ["last", "unknown"])
def test_saved_files_and_links_keep_the_reading_and_tell_the_lowest_rating_from_none(tmp_path, name, blanks):
    ballots = [(2, ["Ash", "Blanks"]), (3, ["Ash", "Blanks", "Elm"]), (1, [["Ash", "Blanks", "Elm"]])]
    election = with_blanks(clones.Election(["Ash", "Blanks", "Elm"], ballots), blanks)
    clones.write(election, tmp_path / name)
    for again in (clones.read(tmp_path / name), packing.unpack(packing.pack(election, "Trees"))):
        assert (votes(again), again.about.blanks, again.notes) == (votes(election), blanks, ())
    assert clones.read(tmp_path / name, blanks="last").about.blanks == "last"
    assert records.of_election(election)["blanks"] == blanks


@pytest.mark.parametrize("blanks", ["last", "unknown"])
def test_an_export_keeps_the_reading_when_its_columns_are_chosen_by_hand(blanks):
    election = read(table(RATINGS), blanks=blanks, **SCORES)
    election.about = replace(election.about, seats=2, projects=(Project(5, "park", True),) * 4)
    again = read(to_csv(election), columns=TREES, higher_is_better=False)
    assert (votes(again), again.about.blanks) == (RATED, blanks)
    assert read(to_csv(election), columns=TREES, **SCORES).about.blanks == blanks


@pytest.mark.parametrize("extension", ["csv", "toi", "txt"])
def test_files_of_the_first_release_have_their_blanks_last(extension):
    assert clones.read(Path(__file__).parent / "released" / f"election.{extension}").about.blanks == "last"


@pytest.mark.parametrize(
    "text", ["# Blanks: maybe\n2: Ash > Birch", "Ballots: approval\n# Blanks: unknown\n2: Ash, Birch"]
)
def test_a_stated_reading_that_cannot_be_is_noted_and_loses_no_ballot(text):
    election = read(text)
    assert (election.num_voters, election.about.blanks) == (2, "last")
    assert "is not what a blank can mean" in election.notes[-1]


def test_a_link_with_another_word_for_blanks_is_damaged():
    body = packing.pack(read("Ash > Birch"), "Trees").removeprefix("1.")
    content = json.loads(zlib.decompress(base64.urlsafe_b64decode(body + "=="))) | {"blanks": "first"}
    with pytest.raises(InputError, match="damaged"):
        packing.unpack("1." + base64.urlsafe_b64encode(zlib.compress(json.dumps(content).encode())).decode())
