"""Whole files: the samples, the same samples saved in other ways, and real elections."""

import csv
import io
import subprocess
import sys
import unicodedata
from dataclasses import fields

import numpy as np
import pytest

import clones
from clones import AmbiguousInput, InputError
from clones.formats import ReadOptions
from tests.brute_force import some_of
from tests.formats.helpers import MESSY, read, votes, workbook

TABLES = [
    "no_header",
    "rank_columns_with_count",
    "candidate_columns",
    "candidate_rows",
    "long",
    "google_forms_grid",
    "qualtrics",
]
DIALECTS = (";", "\r\n", 0), ("\t", "\r", 0), ("|", "\n", 0), (",", "\n", csv.QUOTE_ALL)
ENCODINGS = "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac_roman", "cp850"


@pytest.mark.parametrize("name", TABLES)
def test_other_encodings_separators_and_line_ends_give_the_same_election(name):
    original = clones.read(MESSY / f"{name}.csv")
    rows = list(csv.reader(io.StringIO((MESSY / f"{name}.csv").read_text(encoding="utf-8"))))
    assert read(workbook(Votes=rows)) == original
    for separator, end, quoting in some_of(DIALECTS, one_in=4, turn=TABLES.index(name)):
        text = io.StringIO()
        padded = [[f" {cell}  " for cell in row] for row in rows]
        csv.writer(text, delimiter=separator, lineterminator=end, quoting=quoting).writerows(padded)
        files = {text.getvalue().encode(encoding): encoding for encoding in ENCODINGS}  # Some coincide.
        for data, encoding in files.items():
            assert read(data) == original, (separator, encoding)
        assert read(unicodedata.normalize("NFD", text.getvalue())) == original


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        (["Łukasz Wałęsa", "Michał Żółć"], "cp1250"),
        (["Иван Петров", "Мария Соколова"], "cp1251"),
        (["Γιώργος Παπαδόπουλος", "Μαρία Νικολάου"], "cp1253"),
        (["まぐろ寿司", "いくら軍艦"], "cp932"),
        (["北京烤鸭", "麻婆豆腐"], "gb18030"),
    ],
)
def test_a_code_page_is_found_or_offered(names, encoding):
    data = f"1: {' > '.join(names)}".encode(encoding)
    try:
        election = read(data)
        assert "not UTF-8" in election.notes[0]
    except AmbiguousInput as asked:
        election = read(
            data, encoding=next(page for page, words in asked.choices.items() if names[0] in words)
        )
    assert list(election.candidates) == names


def test_a_source_is_a_path_bytes_or_a_binary_file(tmp_path):
    path = tmp_path / "misnamed.xlsx"
    path.write_bytes(b"2: A > B")
    with path.open("rb") as file:
        assert [votes(clones.read(source)) for source in (path, str(path), file, bytearray(b"2: A > B"))] == [
            {"A>B": 2}
        ] * 4


@pytest.mark.parametrize(
    ("source", "options", "words"),
    [
        ("no such file", {}, "Cannot open"),
        (MESSY, {}, "Cannot open"),
        (io.TextIOWrapper(io.BytesIO(b"Jos\xe9 > B"), "utf-8"), {}, "not utf-8 text"),
        (7, {}, "not int"),
        (b"%PDF-1.7", {}, "neither text nor"),
        (b"PK\x03\x04broken", {}, "damaged"),
        (b"\xd0\xcf\x11\xe0", {}, "damaged"),
        ("Zoë > José\nZoë > Jos".encode() + b"\xe9", {}, "Line 2 is not utf-8"),
        (b"A > B", {"encoding": "klingon"}, "no text encoding"),
        (b"A > B", {"colour": 1}, "no option 'colour'"),
        (b"A > B", {"layout": "wide"}, "must be one of"),
        (b"A > B", {"higher_is_better": "yes"}, "True or False"),
        (b"A > B", {"columns": []}, "at least one"),
        (b"A > B", {"header_row": -1}, "at least 0"),
    ],
)
def test_bad_sources_and_options(source, options, words):
    with pytest.raises(InputError, match=words):
        clones.read(source, **options)


def test_every_option_is_documented():
    manual = (MESSY.parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
    for option in fields(ReadOptions):
        assert option.metadata["label"] and option.metadata["help"] and f"`{option.name}`" in manual


def test_importing_the_readers_loads_no_heavy_library():
    heavy = "{'pandas', 'pyarrow', 'xlrd', 'python_calamine', 'charset_normalizer', 'urllib.request'}"
    script = f"import sys, clones.formats; assert not {heavy} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True, cwd=MESSY.parents[2])


def test_every_real_election_opens_and_twins_agree(corpus):
    elections = {path.relative_to(corpus).as_posix(): clones.read(path) for path in corpus.glob("*/*")}
    assert elections["cast-vote-records/minneapolis_2013_mayor.csv"].num_voters == 79_358
    assert elections["preflib/00011-00000041.soi"].num_candidates == 2123
    for numbers in ((1, 2, 3), (4, 7, 10, 11, 12)):
        assert len({elections[f"abif/test{number:03}.abif"] for number in numbers}) == 1
    for name, election in elections.items():
        if name.startswith("preflib-2013"):
            assert election == elections[name.replace("-2013", "")]
        if name.startswith("scotland") and name.endswith(".csv"):
            twin = elections[name.replace(".csv", ".blt")]
            assert clones.Election.from_ranks(twin.candidates, election.ranks, election.counts) == twin
            assert not any('"' in candidate or "#" in candidate for candidate in twin.candidates)
    cast, completed = (elections[f"preflib/00001-00000002.{kind}"] for kind in ("soi", "toc"))
    assert clones.Election.from_ranks(cast.candidates, np.asarray(cast.first) + 1, cast.counts) == completed
