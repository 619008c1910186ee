"""Files that are too large or damaged are refused with an `InputError`, and nothing else is raised."""

import io
import random
import tracemalloc
import zipfile
from contextlib import suppress

import openpyxl
import pytest

import clones
from clones import InputError
from clones.formats import LAYOUTS, MAX_BYTES
from tests.formats.helpers import EXPECTED, MESSY, read, saved, workbook
from tests.formats.test_lines import SAME_ELECTION
from tests.formats.test_tables import LAYOUTS as TABLES

NAMES = [f"n{number}" for number in range(10_001)]
SCRAPS = [
    *'\n\r\t,;:>={}[]"#-/ 0',
    "9" * 30,
    "9" * 5000,
    "1e999",
    "²",
    "٣",
    "\x00",
    "\\",
    "é",
    "overvote",
    "Count",
    "1st",
    "Total",
]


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
        ",".join(NAMES) + "\n" + ",".join(map(str, range(1, 10_002))),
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
        zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/padding.xml", "w") as member,
    ):
        for _ in range(101):
            member.write(bytes(10**6))
    with pytest.raises(InputError, match=r"Unpacked.*100 MB"):
        read(packed.getvalue())
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = 1
    with pytest.raises(InputError, match="column XFD and row 1,048,576"):
        read(saved(book))
    with pytest.raises(InputError, match="100 MB"):
        read(workbook(Votes=[["x" * 30_000]] * 4000))


def damaged(data, rng):
    data = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        start = rng.randint(0, len(data))
        stop = start + rng.choice([0, 0, 1, 1, 5, 40, 10_000])
        other = rng.randint(0, len(data))
        data[start:stop] = rng.choice(
            [
                b"",
                rng.choice(SCRAPS).encode(),
                rng.choice(SCRAPS).encode(),
                rng.randbytes(1),
                data[other : other + 30],
            ]
        )
    return bytes(data)


def fuzz(seed, rounds):
    rng = random.Random(seed)
    samples = [(MESSY / name).read_bytes() for name in EXPECTED]
    samples += [text.encode() for texts in (*SAME_ELECTION.values(), *TABLES.values()) for text in texts]
    samples += [
        b'2,1,\n5,2,1,\n"Candidate 1","A","P",\n"Candidate 2","B","Q",',
        b"Voters with these ranks,A,B\n2,1,2",
    ]
    choices = {
        "layout": list(LAYOUTS),
        "format": list(clones.formats.FORMATS),
        "columns": [[1], [2, 1], [1, 2, 3]],
        "header_row": [0, 1, 2],
        "count_column": ["", "1"],
        "label_column": ["", "2"],
        "higher_is_better": [True, False],
    }
    for _ in range(rounds):
        options = {name: rng.choice(values) for name, values in choices.items() if rng.random() < 0.12}
        yield damaged(rng.choice(samples), rng), options


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(3))
def test_damaged_files_raise_only_input_errors(seed):
    for data, options in fuzz(seed, 600):
        try:
            read(data, **options)
        except InputError as refusal:
            assert "\n" not in str(refusal) and len(str(refusal)) < 1200


def test_damage_inside_a_workbook_raises_only_input_errors():
    rng = random.Random(0)
    with zipfile.ZipFile(MESSY / "title_above_header.xlsx") as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    for _ in range(150):
        victim, packed = rng.choice([name for name in members if name.startswith("xl/")]), io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for name, data in members.items():
                archive.writestr(name, damaged(data, rng) if name == victim else data)
        with suppress(InputError):
            read(packed.getvalue())
