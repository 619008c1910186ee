"""What files say of their candidates, and that saving and links keep it."""

import json
import random

import pytest

import clones
from clones import Election, InputError
from clones.election import About, Project
from clones.formats import to_csv, to_preflib, to_typed
from clones.formats.candidate_table import pasted_traits
from clones.reshape import with_candidate_traits
from clones.sharing import packing, records
from clones.words import Noun
from tests.formats.helpers import read, unzipped, zipped
from tests.formats.test_offices import NIST_XML, dominion


def test_a_blt_gives_each_party_one_name_and_passes_over_the_withdrawn():
    parties = ["Gone", "Scottish National Party (SNP)", "Scottish national party", "SNP", "Independent"]
    names = "".join(f'"Ann {surname}" "{party}"\n' for surname, party in zip("VWXYZ", parties, strict=True))
    election = read(f'5 2\n-1\n1 2 3 4 5 0\n0\n{names}"Ward"\n')
    assert election.candidate_traits == {"party": ("SNP", "SNP", "SNP", "")}
    assert election.plain_names == ("Ann W", "Ann X", "Ann Y", "Ann Z")


def test_each_blt_has_the_slates_of_its_csv(corpus):
    def slates(file):
        parties = clones.read(file).candidate_traits["party"]
        return [party and parties.index(party) for party in parties]

    files = sorted((corpus / "scotland").glob("*.csv"))
    assert files and [slates(file.with_suffix(".blt")) for file in files] == list(map(slates, files))
    ward = clones.read(corpus / "scotland" / "aberdeen_2012_ward6.csv")
    assert {"SNP", "Labour", "Conservative", "Liberal Democrat"} < set(ward.candidate_traits["party"])


def test_a_budget_has_places_that_are_missing_zero_swapped_or_far_off():
    places = [
        "50.1;19.1",
        "50.2;19.0",
        "50,3;19,2",
        "50.2;19.1",
        ";",
        "0;0",
        "19.3;50.4",
        "5.2;19.1",
        "n/a;19",
    ]
    rows = "".join(f"{at};P{at};parks;{place}\n" for at, place in enumerate(places))
    election = read(
        "META\nkey;value\nvote_type;approval\nPROJECTS\nproject_id;name;category;latitude;longitude\n"
        f"{rows}VOTES\nvoter_id;vote\n1;0,1\n"
    )
    assert election.candidate_traits == {
        "category": ("parks",) * 9,
        "latitude": (50.1, 50.2, 50.3, 50.2, None, None, 50.4, None, None),
        "longitude": (19.1, 19.0, 19.2, 19.1, None, None, 19.3, None, None),
    }
    assert "Swapped" in election.notes[-2] and "P7" in election.notes[-1]


def test_cast_vote_records_give_parties():
    party = '<Party ObjectId="g"><Abbreviation>GRN</Abbreviation><Name>Green</Name></Party><Election '
    nist = NIST_XML.replace("<Election ", party).replace("Birch</Name>", "Birch</Name><PartyId>g</PartyId>")
    assert read(nist).candidate_traits == {"party": ("", "Green")}
    files = unzipped(dominion({1: [0, 1]}))
    people = json.loads(files["out/CandidateManifest.json"])
    people["List"][0]["PartyId"] = 4
    files["out/CandidateManifest.json"] = json.dumps(people)
    files["out/PartyManifest.json"] = json.dumps({"List": [{"Id": 4, "Description": "Green"}]})
    assert read(zipped(files)).candidate_traits == {"party": ("Green", "")}


def test_a_table_with_a_row_for_each_candidate_gives_its_traits():
    election = read(
        "Candidate,Party,Lat,Lon,Judge 1,Judge 2,Judge 3,Judge 4\n"
        "Ash,Red,50.1,19.2,1,2,3,1\nElm,Red,50.2,19.1,2,1,2,3\nOak,Independent,,,3,3,1,2\n"
    )
    assert election.num_voters == 4 and not any("Ignored" in note for note in election.notes)
    assert election.candidate_traits == {
        "party": ("Red", "Red", ""),
        "latitude": (50.1, 50.2, None),
        "longitude": (19.2, 19.1, None),
    }


@pytest.mark.parametrize(
    "write", [to_csv, to_preflib, to_typed, None], ids=["csv", "preflib", "typed", "link"]
)
def test_saving_keeps_traits_and_short_names(write):
    rng = random.Random(0)
    texts = ["", "", "Red", "=1+1", 'a "b", c; d', "<b>Łódź</b>", "# x: {y}", "'z", "A > B"]
    fields = [["Ann Lee (Lab)", "Bob Kay (Lab)", "Ian Cox"], ["Annie Hall", "Mary Poppins", "Jerry Maguire"]]
    abouts = [
        About(),
        About(candidate=Noun("film", "films")),
        About(projects=(Project(5, "parks", True),) * 3),
    ]
    for _ in range(60):
        names = rng.choice(fields)
        traits = {
            "party": rng.choices(texts, k=3),
            "category": rng.choices(texts, k=3),
            "longitude": rng.choices([None, 0.0, -122.123456789, 1e-7], k=3),
            "short_names": rng.sample(texts, 3),
        }
        election = Election(names, [(2, names[::-1]), (1, names[:1])], about=rng.choice(abouts))
        election = with_candidate_traits(
            election, **dict(rng.sample(sorted(traits.items()), rng.randint(0, 4)))
        )
        back = read(write(election)) if write else packing.unpack(packing.pack(election, ""))
        order = back.indices(names)
        assert back == election and not back.notes
        assert tuple(back.short_names[c] for c in order) == election.short_names
        kept = {trait: tuple(values[c] for c in order) for trait, values in back.candidate_traits.items()}
        assert kept == election.candidate_traits


def test_a_damaged_trait_leaves_a_note_and_the_ballots():
    election = read(
        '2: A > B\n# LATITUDES: {"A": 400}\n# PARTIES: {A}\n# CATEGORIES: {"B": "x", "Gone": "y"}'
    )
    assert election.candidate_traits == {"category": ("", "x")}
    assert "not JSON" in election.notes[0] and "latitude of 'A'" in election.notes[1]


WARD = Election(["Ann Lee (Lab)", "Bob Lee (Lab)", "Ian Cox (Ind)"], [(1, ["Ian Cox (Ind)"])])


def test_exports_hold_them():
    record = json.loads(json.dumps(records.of_election(WARD)))
    assert record["candidate_traits"] == {"party": ["Lab", "Lab", ""]}
    assert record["short_names"] == ["A. Lee", "B. Lee", "Cox"]


def test_pasted_rows_go_by_any_name_in_any_order():
    assert pasted_traits(
        WARD, "No.\tWho\tParty\tShort name\r\n1\tcox\tGreen\r\n\r\n2\tAnn Lee\t\tAnnie\r\n"
    ) == {
        "party": {"Ian Cox (Ind)": "Green"},
        "short_names": {"Ann Lee (Lab)": "Annie"},
    }


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ("", "must hold headings"),
        ("Cox\tGreen", "must hold headings"),
        ("Name\tParty", "no rows"),
        ("Name\tParty\nCox\tGreen\nZed\tRed", "Zed.*row 3, is no candidate"),
        ("Name\tParty\nCox\tGreen\nIan Cox\tRed", "Rows 2 and 3"),
    ],
)
def test_a_bad_paste_names_the_cause(cells, words):
    with pytest.raises(InputError, match=words):
        pasted_traits(WARD, cells)
