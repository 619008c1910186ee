"""Files that are too large are refused with an `InputError`, and nothing else is raised."""

import io
import tracemalloc
import zipfile

import openpyxl
import pytest

import clones
from clones import InputError
from clones.formats import MAX_BYTES, archive, documents
from tests.formats.helpers import ods, read, saved, unzipped, votes, workbook, zipped

NAMES = [f"n{number}" for number in range(10_001)]


def test_a_huge_count_costs_no_memory():
    tracemalloc.start()
    election = read(f"{10**12}: A > B")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert election.num_voters == 10**12 and peak < 5_000_000


def test_a_file_over_the_limit_is_not_read(tmp_path):
    path = tmp_path / "large.csv"
    with path.open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    with pytest.raises(InputError, match="100 MB"):
        clones.read(path)


@pytest.mark.parametrize(
    "text",
    [
        "# NUMBER ALTERNATIVES: 999999999999\n1: 1",
        "999999999999 1\n1 1 0\n0",
        "999999999999\n1,A",
        " > ".join(NAMES),
        pytest.param(
            ",".join(NAMES) + "\n" + ",".join(map(str, range(1, 10_002))), marks=pytest.mark.thorough
        ),
        "1st,2nd\n" + "\n".join(f"{name},n0" for name in NAMES),
    ],
    ids=["preflib", "blt", "preflib-2013", "typed", "candidate-columns", "rank-columns"],
)
def test_too_many_candidates(text):
    with pytest.raises(InputError, match="limit is 10,000"):
        read(text)


def test_too_many_cells():
    with pytest.raises(InputError, match="50,000,000 cells"):
        read("# NUMBER ALTERNATIVES: 10000\n" + "".join(f"1: {number}\n" for number in range(1, 5002)))


def test_a_workbook_is_measured_before_it_is_built():
    packed = io.BytesIO(workbook(Votes=[["A", "B"], [1, 2]]))
    with (
        zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open("xl/padding.xml", "w") as member,
    ):
        for _ in range(101):
            member.write(bytes(10**6))
    with pytest.raises(InputError, match=r"Unpacked.*100 MB"):
        read(packed.getvalue())
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = 1
    with pytest.raises(InputError, match="column XFD and row 1,048,576"):
        read(saved(book))
    parts = unzipped(workbook(Votes=[["long text"]] * 4000))  # openpyxl is slow to check long texts.
    with pytest.raises(InputError, match="100 MB"):
        read(zipped({name: part.replace(b"long text", b"x" * 30_000) for name, part in parts.items()}))


def test_a_sheet_that_repeats_its_rows_is_measured_before_it_is_built():
    cell = '<table:table-cell table:number-columns-repeated="{}" office:value-type="float" office:value="1"/>'
    with pytest.raises(InputError, match="10,000,000 cells"):
        read(ods([[cell.format(10**9)]]))
    empty = '<table:table-cell table:number-columns-repeated="16000"/>'
    assert votes(ods([["A", "B", empty], [2, 1, empty]])) == {"B>A": 1}


def test_a_zip_is_measured_before_it_is_unpacked(monkeypatch):
    with pytest.raises(InputError, match=r"Unpacked, “a\.csv”.*100 MB"):
        read(zipped({"a.csv": bytes(MAX_BYTES + 1)}))
    monkeypatch.setattr(archive, "MAX_UNPACKED", 10**6)
    with pytest.raises(InputError, match="Unpacked, the zip is larger than the limit of 1 MB"):
        read(zipped({"a.xml": bytes(600_000), "b.xml": bytes(600_000)}))
    monkeypatch.setattr(archive, "MAX_ENTRIES", 3)
    with pytest.raises(InputError, match="limit of 3 files"):
        read(zipped(dict.fromkeys("abcd", "A > B")))


def test_a_zip_that_understates_a_size_yields_no_more_than_that():
    data = zipped({"a.txt": "A > B\n" * 100_000}).replace(
        (600_000).to_bytes(4, "little"), bytes([6, 0, 0, 0])
    )
    with pytest.raises(InputError, match="damaged"):
        read(data)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (zipped({"inner.zip": zipped({"a.txt": "A > B"})}), "unpack it first"),
        ('{"@type": "CVR.CastVoteRecordReport", "CVR": ' + "[" * 65 + "]" * 65 + "}", "limit of 64 levels"),
        ('{"@type": "CVR.CastVoteRecordReport", "CVR": [' + "[]," * 2_000_000 + "[]]}", "2,000,000 objects"),
        ("<Cvr>" + "<a>" * 65 + "</a>" * 65 + "</Cvr>", "limit of 64 levels"),
        ("<Cvr>" + "<a/>" * 2_000_000 + "</Cvr>", "2,000,000 elements"),
        ('<?xml version="1.0"?><!DOCTYPE Cvr [<!ENTITY a "aa">]><Cvr>&a;</Cvr>', "DOCTYPE"),
        ("<Cvr>&a;</Cvr>", "not valid XML on line 1"),
    ],
    ids=range(7),
)
def test_limits_of_zips_json_and_xml(data, words):
    with pytest.raises(InputError, match=words):
        read(data)


def test_brackets_inside_json_strings_are_not_nesting():
    assert documents.parse_json(b'["\\\\", "\\"' + b"[" * 100 + b'", ""]', "The file")[1] == '"' + "[" * 100


VAST = {
    "rank-columns": lambda pairs: ["1st,2nd", *(f"n{a},n{b}" for a, b in pairs)],
    "one-column": lambda pairs: ["ID,Ranking", *(f"{n},n{a} > n{b}" for n, (a, b) in enumerate(pairs))],
    "long": lambda pairs: [
        "voter,candidate,rank",
        *(f"{n},n{name},{rank}" for n, pair in enumerate(pairs) for rank, name in enumerate(pair, 1)),
    ],
    "typed": lambda pairs: [f"n{a} > n{b}" for a, b in pairs],
    "blt": lambda pairs: ["10000 1", *(f"1 {a + 1} {b + 1} 0" for a, b in pairs), "0", *NAMES[:-1]],
}


SLOW_TO_TRACE = [kind for kind in VAST if kind != "blt"]


def vast(kind):
    return "\n".join(VAST[kind]([(n, (n + 1) % 8000) for n in range(8000)])).encode()


@pytest.mark.parametrize("kind", SLOW_TO_TRACE)
def test_too_many_ballots_times_candidates_are_refused(kind):
    with pytest.raises(InputError, match="50,000,000 cells"):
        read(vast(kind))


@pytest.mark.parametrize(
    "kind", ["blt", *(pytest.param(kind, marks=pytest.mark.thorough) for kind in SLOW_TO_TRACE)]
)
def test_too_many_ballots_times_candidates_are_refused_before_memory_is_spent(kind):
    data = vast(kind)
    tracemalloc.start()
    with pytest.raises(InputError, match="50,000,000 cells"):
        read(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 30_000_000
