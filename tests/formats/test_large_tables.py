"""The paths that only large files take, tried on small ones by lowering the thresholds."""

import csv
import io
import random

import pytest

from clones import InputError
from clones.formats.tables.sheets import delimited, texts
from tests.brute_force import some
from tests.formats.helpers import read
from tests.formats.random_tables import candidate_columns, long, random_case, rank_columns

CELLS = ["Ash", " Elm ", "", "a,b", 'say "hi"', "two\nlines", "é", "7"]


@pytest.fixture
def as_if_large(monkeypatch):
    def lower(indexed=texts._MOST_INDEXED):
        monkeypatch.setattr(delimited, "_WORTH_ARROW", 0)
        monkeypatch.setattr(delimited, "_BLOCK", 60)
        monkeypatch.setattr(texts, "_MOST_INDEXED", indexed)

    return lower


def cells_of(data):
    try:
        sheet = delimited.sheet(data, "comma")
    except InputError as refusal:
        return str(refusal)
    return (
        [sheet.row(at) for at in range(len(sheet.codes))],
        sheet.lines.tolist(),
        sheet.blanks_before.tolist(),
    )


def awkward_text(seed):
    rng, text = random.Random(seed), io.StringIO()
    writer = csv.writer(text, lineterminator=rng.choice(["\n", "\r\n", "\r"]))
    for n in range(60):
        width = 3 if rng.random() < 0.9 else rng.randint(0, 4)
        writer.writerow(rng.choices([*CELLS, f"id{n}"], [9, 3, 3, 2, 1, 0.3, 2, 5, 5], k=width))
        text.write(rng.choices(["", 'x, "y,z",w\n', '5" disk,a,b\n', 'a,b,"open\n'], [150, 1, 1, 0.5])[0])
    return text.getvalue().rstrip("\r\n" * (seed % 2)).encode()


def test_blocks_and_arrow_give_the_cells_and_lines_that_one_pass_of_csv_does(as_if_large):
    files = list(map(awkward_text, range(60)))
    expected = list(map(cells_of, files))
    as_if_large(indexed=8)
    assert list(map(cells_of, files)) == expected


@pytest.mark.parametrize("layout", [rank_columns, candidate_columns, long])
def test_a_table_with_more_ids_than_the_index_holds(as_if_large, layout):
    cases = [random_case(layout, seed, awkward=False) for seed in range(some(12))]
    as_if_large(indexed=35)
    for election, text, _ in cases:
        assert read(text) == election, text
