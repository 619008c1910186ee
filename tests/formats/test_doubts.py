"""The check after every format, and profiles as teachers type them."""

import json
from pathlib import Path

import pytest

import clones
from clones import AmbiguousInput, InputError
from clones.formats import read_with_outline, to_csv, to_preflib, to_typed
from tests.formats.helpers import answered, read, votes
from tests.formats.test_samples import tallied

TYPED = Path(__file__).parent / "misread" / "typed"
EXPECTED = json.loads((TYPED / "expected.json").read_text(encoding="utf-8"))
PROFILE = {"ABCD": 14, "CBDA": 10, "DCBA": 8, "BDCA": 4}
TREES = {"A": "Ash", "B": "Birch", "C": "Cedar", "D": "Elm"}
IDS = ["37b7fd62c60d", "2499d492cd0f", "973d3f2ca930"]
LINES = [
    *("{n}: {r}", "{n} {r}", "{r} {n}", "{r}: {n}", "{r} ({n})", "{n} voters: {r}", "{n} voters prefer {r}"),
    *("{n}x {r}", "{n}: ({r})", "({r}) : {n}", "{n}: [{r}]", "{n} - {r}", "{r} x{n}", "{r} - {n} votes"),
]


@pytest.mark.parametrize("name", ["typed_counts_and_letters.txt", "typed_counts_and_spaces.txt"])
def test_names_without_marks_between_them_are_read(name):
    reading = read_with_outline(TYPED / name)
    assert votes(reading.election) == tallied(EXPECTED[name]["ballots"])
    assert clones.read(TYPED / name, **reading.outline.options.given()) == reading.election


def test_brackets_and_counts_do_not_become_candidates_unasked():
    with pytest.raises(InputError, match=r"pieces of a line|hold a vote"):
        clones.read(TYPED / "bracketed_ballots_then_count.txt")


@pytest.mark.parametrize("title", ["", "Class vote\n"])
@pytest.mark.parametrize("between", ["", " ", ", ", " > ", "-", " / ", " then ", " < ", "\t"])
def test_no_way_of_typing_a_profile_is_misread_in_silence(between, title):
    for names in [dict(zip(TREES, TREES, strict=True)), *([TREES] if between else [])]:
        wanted = {">".join(map(names.get, order)): count for order, count in PROFILE.items()}
        for line in LINES:
            text = title + "\n".join(
                line.format(n=count, r=between.join(map(names.get, order)))
                for order, count in PROFILE.items()
            )
            try:
                assert votes(text) == wanted, text
            except AmbiguousInput as asked:
                assert list(answered(text)) or asked.option not in ("read_names", "format"), text
            except InputError:
                pass


@pytest.mark.parametrize(
    "names",
    [
        "Ann Lee,Bob Lee,Ann Kim",
        "SPD,CDU,FDP,CSU",
        "Plan A,Plan B",
        "yes,no",
        "1 A,1 B,2 A",
        "New York,York,New Jersey",
    ],
)
def test_votes_for_one_name_each_stay_whole(names):
    wanted = {name: count for count, name in enumerate(names.split(","), 1)}
    assert votes("\n".join(f"{count}: {name}" for name, count in wanted.items())) == wanted


@pytest.mark.parametrize(
    ("text", "option", "answer", "wanted"),
    [
        ("3: Ann Lee\n2: Lee Ann", "read_names", "words", {"Ann>Lee": 3, "Lee>Ann": 2}),
        ("3: Ann Lee\n2: Lee Ann", "read_names", "whole", {"Ann Lee": 3, "Lee Ann": 2}),
        ("3: AB\n2: BC", "read_names", "letters", {"A>B": 3, "B>C": 2}),
        ("3: A B=C D\n2: D A=B C", "read_names", "words", {"A>B=C>D": 3, "D>A=B>C": 2}),
        ("3: De Wit Li\n2: Li De Wit", "read_names", "phrases", {"De Wit>Li": 3, "Li>De Wit": 2}),
        ("3: [A B C]\n2: [C B A]", "read_names", "words", {"A>B>C": 3, "C>B>A": 2}),
        ("9 A, B, C\n5 C, A, B\n2 B, C, A", "format", "typed", {"A>B>C": 9, "C>A>B": 5, "B>C>A": 2}),
    ],
)
def test_two_plausible_readings_are_asked_about(text, option, answer, wanted):
    with pytest.raises(AmbiguousInput):
        read(text)
    assert wanted in list(map(votes, answered(text)))
    assert votes(text, **{option: answer}) == wanted


def test_declared_names_keep_their_spaces():
    assert votes("Candidates: De Wit, Li, Ng\n3: Li De Wit\n2: Ng Li") == {"Li>De Wit": 3, "Ng>Li": 2}


def test_ids_in_a_table_are_asked_about_and_can_be_kept():
    text = "Rank 1,Rank 2\n" + "".join(f"{IDS[at % 3]},{IDS[at % 3 - 1]}\n" for at in range(9))
    with pytest.raises(AmbiguousInput, match="look like ids"):
        read(text)
    assert set(read(text, read_names="whole").candidates) == set(IDS)


@pytest.mark.parametrize("write", [to_csv, to_preflib, to_typed])
@pytest.mark.parametrize(
    "names", [IDS, ["A B C", "C B A", "B A C"], ["ABC", "CBA", "BAC"], ["(4", "5)", "(5"]]
)
@pytest.mark.parametrize("length", [1, 2])
def test_what_we_save_is_never_questioned(write, names, length):
    election = clones.Election(names, [(at + 1, (names * 2)[at : at + length]) for at in range(3)])
    assert votes(write(election)) == votes(election)
