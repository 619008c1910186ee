"""Surveys with many other columns: a reading that leaves most of the answers must be asked about."""

import csv
import io
import random

import pytest

from clones import AmbiguousInput, Election, InputError
from tests.formats.helpers import MISREAD, SAMPLES, answered, read, votes
from tests.formats.test_samples import tallied

SWEETS = ["Toffee", "Nougat", "Fudge", "Sherbet", "Marzipan", "Praline", "Gumdrop", "Truffle"]
MEDIA = ["Radio", "Poster", "Friend"]
SIDES = {
    "ones": ([f"Heard via [{one}]" for one in MEDIA], lambda rng: rng.choices(["1", ""], k=3)),
    "ticks": (MEDIA, lambda rng: rng.choices(["x", ""], k=3)),
    "ranks": ([f"Order these [{one}]" for one in MEDIA], lambda rng: rng.sample("123", 3)),
    "names": (["1st choice", "2nd choice"], lambda rng: rng.sample(MEDIA, 2)),
    "list": (["Heard via"], lambda rng: [";".join(sorted(rng.sample(MEDIA, rng.randint(1, 3))))]),
}


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("side", SIDES)
@pytest.mark.parametrize("heading", ["{}", "Q3 | {}"])
@pytest.mark.parametrize("scale", [["Yum", "Meh", "Yuck"], list("12345")], ids=["words", "numbers"])
def test_a_side_question_does_not_beat_a_larger_grid(side, heading, scale):
    rng, (header, cells) = random.Random(1), SIDES[side]
    rows = [[700 + n, *rng.choices(scale, k=8), *cells(rng)] for n in range(40)]
    data = as_csv([["ID", *map(heading.format, SWEETS), *header], *rows])
    found = [set(one.candidates) for one in answered(data)]
    assert set(SWEETS) in found


@pytest.mark.parametrize("layout", ["long", "across"])
@pytest.mark.parametrize("heading", ["Title", "Werk"])
def test_titles_name_the_candidates_beside_ids(layout, heading):
    rng = random.Random(2)
    ids = {name: f"{rng.getrandbits(40):010x}" for name in SWEETS}
    orders = [rng.sample(SWEETS, 8) for _ in range(12)]
    if layout == "long":
        rows = [["voter", "item_id", heading, "rank"]]
        rows += [[n, ids[x], x, one.index(x) + 1] for n, one in enumerate(orders) for x in one]
    else:
        rows = [["item_id", heading, *(f"Judge {n}" for n in range(12))]]
        rows += [[ids[x], x, *(one.index(x) + 1 for one in orders)] for x in SWEETS]
    data = as_csv(rows)
    if heading == "Werk":
        with pytest.raises(AmbiguousInput, match="Which column names"):
            read(data)
    assert votes(next(answered(data))) == {">".join(one): 1 for one in orders}


def test_namesakes_with_different_ids_stay_apart():
    names = dict(enumerate([*SWEETS[:4], "Toffee"]))
    rows = [[n, f"ab{at}f", names[at], (at + n) % 5 + 1] for n in range(9) for at in names]
    election = read(as_csv([["voter", "item_id", "title", "rank"], *rows]))
    assert {"Toffee [ab0f]", "Toffee [ab4f]", "Fudge"} < set(election.candidates)


@pytest.mark.parametrize("groups", [["Soft", "", "", "", "Hard", "", "", ""], ["Soft"] * 4 + ["Hard"] * 4])
def test_groups_of_boxes_can_be_read_together(groups):
    rng = random.Random(3)
    rows = [[n, *rng.choices(["x", ""], k=8)] for n in range(30)]
    data = as_csv([["", *groups], ["Voter", *SWEETS], *rows])
    assert list(read(data, contest="All together").candidates) == SWEETS


@pytest.mark.parametrize(
    ("name", "options"),
    [
        (
            "long_no_header_with_year.csv",
            {"header_row": 0, "layout": "long", "columns": [1, 4], "count_column": ""},
        ),
        (
            "sections_poll_options_votes.csv",
            {"header_row": 12, "layout": "candidate-columns", "columns": [11, 12, 13, 14, 15]},
        ),
    ],
)
def test_options_reach_what_is_not_guessed(name, options):
    expected = SAMPLES[MISREAD / name]
    found = votes(MISREAD / name, **options, **expected.get("options", {}))
    assert found == tallied(expected["ballots"])


@pytest.mark.parametrize("question", ["Q6 | ", "Rate: ", "Which do you like? "])
def test_short_names_leave_out_a_shared_question(question):
    names = [question + name for name in SWEETS]
    assert list(Election(names, [(1, [names])]).short_names) == SWEETS


def test_too_many_columns_are_refused_unless_they_are_voters():
    names = [f"n{number}x" for number in range(10_001)]
    with pytest.raises(InputError, match="10,001 candidates"):
        read(as_csv([["Voter", *names], ["Ann", *["x"] * 10_001], ["Bo", *["x", ""] * 5000, "x"]]))
