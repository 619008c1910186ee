import csv
import io
import pickle
import tarfile

import pytest

import clones
from clones import InputError
from clones.election import Project
from clones.formats import read_with_outline
from tests.formats.helpers import read, votes


def budget(vote_type="approval", ballots=("7,3", "3,7", "12", ""), meta=""):
    rows = [f"v-secret-{n};{ballot};9{n}" for n, ballot in enumerate(ballots)]
    points = ";points" * (";" in ballots[0])
    return (
        f"META\nkey;value\ndescription;Elm Town budget\nunit;Elm Town\ninstance;2031\nnum_projects;4\n"
        f"num_votes;{len(rows)}\nvote_type;{vote_type}\ncurrency;EUR\nacknowledgments;Made up.\n{meta}"
        "PROJECTS\nproject_id;cost;name;category;selected\n"
        '7;5000;Pond;nature,play;1\n3;120.5;"Bench; long";;0\n12;800.0;Pond;;2\n5;;;;\n'
        f"VOTES\nvoter_id;vote{points};age\n" + "\n".join(rows)
    )


def test_projects_keep_their_order_names_and_costs():
    election = read(budget())
    about = election.about
    assert election.is_approval and votes(election) == {"Bench; long=Pond": 2, "Pond (2)": 1}
    assert election.candidates == ("Pond", "Bench; long", "Pond (2)", "Project 5")
    assert about.projects == ((5000, "nature, play", True), (120.5, "", False), (800, "", True), Project())
    assert (about.title, about.currency, about.candidate.many) == ("Elm Town budget, 2031", "EUR", "projects")
    assert "Elm Town" in about.credit and "Made up." in about.credit
    assert "Dropped 1 blank ballot." in election.notes


def test_nothing_about_a_voter_is_kept_or_quoted():
    assert b"secret" not in pickle.dumps(read_with_outline(budget().encode()))
    with pytest.raises(InputError) as refusal:
        read(budget() + ";extra")
    assert "secret" not in str(refusal.value) and "93" not in str(refusal.value)


@pytest.mark.parametrize(
    ("vote_type", "ballot", "meta", "ranked", "approved"),
    [
        ("choose-1", "5", "", None, "Project 5"),
        ("approval", "5,7,5", "", None, "Pond=Project 5"),
        ("ordinal", "5,7", "", "Project 5>Pond", "Pond=Project 5"),
        ("cumulative", "7,5,12;2,10,2", "", "Project 5>Pond=Pond (2)", "Pond=Pond (2)=Project 5"),
        ("cumulative", "7,5;0,3", "", "Project 5", "Project 5"),
        ("scoring", "7,5;-1,0.5", "", "Project 5>Bench; long=Pond (2)>Pond", "Project 5"),
        ("scoring", "7,5;3,4", "default_score;3\n", "Project 5", "Project 5"),
    ],
)
def test_each_vote_type(vote_type, ballot, meta, ranked, approved):
    text = budget(vote_type, [ballot], meta)
    plain, asked = read(text), read(text, approval=True)
    assert plain.is_approval == (ranked is None) and votes(plain) == {ranked or approved: 1}
    assert asked.is_approval and votes(asked) == {approved: 1} and asked.about == plain.about


def test_a_file_that_a_spreadsheet_saved_again():
    rows = [row + [""] * (6 - len(row)) for row in csv.reader(io.StringIO(budget()), delimiter=";")]
    for separator in ",;\t":
        text = io.StringIO()
        csv.writer(text, delimiter=separator).writerows(rows)
        assert read("\ufeff" + text.getvalue()).fingerprint == read(budget()).fingerprint


def test_counts_that_differ_from_the_header_get_a_note():
    notes = read(budget().replace("num_votes;4", "num_votes;9").replace("projects;4", "projects;6")).notes
    assert any("9 voters" in note for note in notes) and any("“6” projects" in note for note in notes)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (budget("lottery"), "vote_type"),
        (budget(ballots=["7,99"]), "line 19 .* “99”"),
        (budget("cumulative"), "line 18 lacks “points”"),
        (budget("cumulative", ["7,3;1"]), "line 19 has 2 projects, but points for 1"),
        (budget("cumulative", ["7;many"]), "points on line 19"),
        (budget().replace("\n3;", "\n7;"), "second time on line 14"),
        (budget().partition("VOTES")[0], "VOTES is missing"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(InputError, match=words):
        read(text)


def test_the_meadows_of_wieliczka(corpus):
    election = clones.read(corpus / "approval" / "Poland_Wieliczka_2023_Green_Budget.pb")
    text = (corpus / "approval" / "Poland_Wieliczka_2023_Green_Budget.pb").read_text(encoding="utf-8")
    ids = [line.partition(";")[0] for line in text.partition("PROJECTS")[2].splitlines()[2:]]
    chosen = election.chosen[:, [ids.index("66"), ids.index("67")]]
    assert (election.counts @ chosen.all(axis=1), election.counts @ chosen.any(axis=1)) == (133, 151)


def test_every_budget_of_the_sample_has_its_own_counts(corpus):
    with tarfile.open(corpus / "pabulib-sample.tar.xz") as archive:
        files = [archive.extractfile(member).read() for member in archive if member.name.endswith(".pb")]
    assert len(files) == 213
    for data in files:
        meta = dict(line.split(";", 1) for line in data.decode().partition("PROJECTS")[0].splitlines()[1:])
        election = clones.read(data)
        assert [election.num_voters, election.num_candidates] == [
            int(meta["num_votes"]),
            int(meta["num_projects"]),
        ]
        assert election.is_approval == (meta["vote_type"] in ("approval", "choose-1"))
        assert all(project.cost is not None for project in election.about.projects)
