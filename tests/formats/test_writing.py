import csv
import io
import random
import re
from datetime import date
from pathlib import Path

import pandas as pd
import pytest
from preflibtools.instances import OrdinalInstance, sanity

import clones
from clones import Election, InputError, generate
from clones.formats import (
    from_grid,
    preflib_type,
    read_with_outline,
    spreadsheet_safe,
    to_csv,
    to_grid,
    to_preflib,
    to_typed,
)
from tests.brute_force import some
from tests.formats.helpers import read, votes

AWKWARD = [
    *(
        "=1+1",
        "+1",
        "-1",
        "@SUM(A1)",
        "'=1",
        "'",
        "\t=1",
        "a;=1",
        "a;'b",
        "1",
        "2",
        "007",
        "1.0",
        "Ash",
        "ash",
        "A sh",
    ),
    *(
        " Ash",
        "Ash ",
        "a  b",
        "a\nb",
        "a\r\nb",
        "a\u2028b",
        "a,b",
        'say "hi"',
        '"',
        "\\",
        "<b>x</b>",
        "a > b",
        "a = b",
    ),
    *(
        "# x",
        "{1,2}",
        "[x]",
        "x/5",
        "3: x",
        "undervote",
        "None",
        "Count",
        "Timestamp",
        "Rank 1",
        "Total",
        "Candidates",
    ),
    *(
        "é",
        "e\u0301",
        "蘇業",
        "Voters with these ranks",
        "Label of these voters",
        "a-",
        "x\x00y",
        "sep=;",
        "```",
    ),
]


def awkward_election(seed):
    rng = random.Random(seed)
    names = rng.sample(AWKWARD, rng.randint(1, 8))
    ranks = [[rng.randint(0, 3) for _ in names] for _ in range(rng.randint(1, 5))]
    ranks[0][0] = 1
    labels = rng.choices(AWKWARD, k=len(ranks)) if seed % 3 == 0 else None
    return Election.from_ranks(names, ranks, [rng.choice([1, 2, 10**12]) for _ in ranks], labels=labels)


@pytest.mark.parametrize("writer", [to_csv, to_preflib, to_typed])
def test_any_names_read_back_equal(writer):
    for election in map(awkward_election, range(some(300))):
        back = read(writer(election))
        assert back == election, writer(election)
        assert back.counts @ back.num_ranked == election.counts @ election.num_ranked
        if writer is not to_preflib:
            assert set(back.labels or ()) == set(election.labels or ())


def test_no_exported_cell_is_a_formula_under_any_separator():
    text = to_csv(Election(AWKWARD, [(1, [name]) for name in AWKWARD], labels=AWKWARD))
    for separator in ",;\t":
        cells = [
            cell for row in csv.reader(io.StringIO(text, newline=""), delimiter=separator) for cell in row
        ]
        assert not [cell for cell in cells if re.match(r"\s*[=+\-@]", cell)]
    assert [spreadsheet_safe(text) for text in ("=A1", "Ann-Lee")] == ["'=A1", "Ann-Lee"]


def test_files_already_exported_stay_readable():
    text = "Voters with these ranks,Label of these voters,'=A,b,B,' c\r\n2,'-x,1,2,2,\r\n1,y,,,1,\r\n"
    reading = read_with_outline(text.encode())
    election = reading.election
    assert (election.candidates, election.labels) == (("=A", "b", "B", " c"), ("-x", "y"))
    assert votes(election) == {"=A>B=b": 2, "B": 1}
    assert to_csv(election) == text
    assert (
        read(text.replace(",", ";"), separator=";")
        == read(text, **reading.outline.options.given())
        == election
    )
    assert read('# ALTERNATIVE NAME 1: a b\n# EXACT NAME 1: "a\\nb"\n1: 1').candidates == ("a\nb",)


@pytest.mark.parametrize("extension", ["csv", "toi", "txt"])
def test_files_written_by_the_first_release_open_whole(extension):
    election = clones.read(Path(__file__).parent / "released" / f"election.{extension}")
    assert votes(election) == {
        "Ash>=1+1=Ash >Count": 3,
        '1st>a\nb>Crème, "fresh"': 1,
        "- Ash>Ash/5>x || Ash>Ash": 2,
    }
    assert "Nobody" in election.candidates
    assert election.labels == (None if extension == "toi" else ("2019", "Ann; Bo", "-x"))


def test_preflib_exports_meet_the_specification(tmp_path):
    for election in map(awkward_election, range(60)):
        path = tmp_path / f"election.{preflib_type(election)}"
        clones.write(election, path)
        theirs = OrdinalInstance(str(path))
        assert sanity.metadata(theirs) == [] and theirs.num_voters == election.num_voters
        assert date.fromisoformat(theirs.publication_date) == date.fromisoformat(theirs.modification_date)
    text = to_preflib(Election(["Ash", "Ash ", "Ash (2)"], [(1, ["Ash "])]))
    assert re.findall(r"ALTERNATIVE NAME \d: (.*)", text) == ["Ash", "Ash (3)", "Ash (2)"]


def test_preflib_exports_say_how_the_ballots_came_about():
    made_up = [generate.impartial(4, 5), generate.planted("perfect", 6, 5).election]
    made_up += [generate.samples()["film-night"].election, read(to_preflib(made_up[0]))]
    for origin, elections in {"synthetic": made_up, "original": [read("A > B")]}.items():
        assert all(f"# MODIFICATION TYPE: {origin}\n" in to_preflib(election) for election in elections)


def test_an_export_can_be_read_with_other_options():
    text = to_csv(Election("ABC", [(2, "ABC"), (1, "CBA")]))
    assert votes(text, higher_is_better=True) == {"C>B>A": 2, "A>B>C": 1}
    assert votes(text, columns=["A", "C"], higher_is_better=False) == {"A>C": 2, "C>A": 1}


@pytest.mark.parametrize(
    ("kind", "tiers", "order"),
    [
        ("soc", ["C", "A", "B"], ((3,), (1,), (2,))),
        ("soi", ["C", "A"], ((3,), (1,))),
        ("toc", ["C", ["A", "B"]], ((3,), (1, 2))),
        ("toi", [["A", "B"]], ((1, 2),)),
    ],
)
def test_preflibtools_reads_the_most_restrictive_type(tmp_path, kind, tiers, order):
    election = Election("ABC", [(3, tiers), (2, tiers), (1, "ABC")], labels="xyz")
    path = tmp_path / f"trees.{preflib_type(election)}"
    clones.write(election, path)
    theirs = OrdinalInstance(str(path))
    assert (theirs.data_type, theirs.infer_type(), theirs.num_voters) == (kind, kind, 6)
    assert theirs.alternatives_name == {1: "A", 2: "B", 3: "C"}
    assert theirs.multiplicity == {order: 5, ((1,), (2,), (3,)): 1}


def test_write_goes_by_the_extension(tmp_path):
    election = awkward_election(3)
    for name in ("a.CSV", "a.toi", "a.txt"):
        clones.write(election, tmp_path / name)
        assert clones.read(tmp_path / name) == election
    with pytest.raises(InputError, match="must end in"):
        clones.write(election, tmp_path / "a.pdf")
    with pytest.raises(InputError, match="Cannot write"):
        clones.write(election, tmp_path / "missing" / "a.csv")


def test_typed_lines_are_plain_where_they_can_be():
    election = Election(["Ash", "Red oak", "a>b", "Elm"], [(3, ["Ash", ["Red oak", "a>b"]])])
    assert to_typed(election) == 'Candidates: Ash, Red oak, "a>b", Elm\n3: Ash > Red oak = "a>b"\n'


def test_a_grid_reads_back_equal_and_takes_an_editors_cells():
    for election in map(awkward_election, range(30)):
        assert from_grid(*to_grid(election)) == election
    frame = pd.DataFrame({"A": [1, None, None], "B": pd.array([2, 1, None], "Int64"), "C": ["1.5", "", None]})
    assert votes(from_grid(list(frame), frame.to_numpy(), [2.0, None, None])) == {"A>C>B": 2, "B": 1}
    with pytest.raises(InputError, match="“B” in row 1"):
        from_grid(["A", "B"], [[1, "x"]])
    with pytest.raises(InputError, match="count in row 1"):
        from_grid(["A"], [[1]], [0.5])
