"""Our samples, damaged at random, give an election or an `InputError`, and nothing else."""

import random
from collections import Counter

import pytest

from clones import InputError
from clones.formats import FORMATS, LAYOUTS, read_with_outline
from tests.formats.helpers import SAMPLES, ods, unzipped, xls, zipped
from tests.formats.test_approvals import SAME_APPROVALS
from tests.formats.test_lines import SAME_ELECTION
from tests.formats.test_offices import NIST_XML
from tests.formats.test_pabulib import budget
from tests.formats.test_tables import LAYOUTS as TABLES

SCRAPS = [
    *'\n\r\t,;:>={}[]"#-/ 0*^|()<',
    *("9" * 30, "9" * 5000, "1e999", "²", "٣", "\x00", "\\", "é", "null", "true", "[]", "-1", "1.5"),
    *("overvote", "Count", "1st", "Total", "#N/A", "/*"),
]
CHOICES = {
    "layout": list(LAYOUTS),
    "format": list(FORMATS),
    "columns": [[1], [2, 1], [1, 2, 3]],
    "header_row": [0, 1, 2],
    "count_column": ["", "1"],
    "label_column": ["", "2"],
    "name_column": ["", "2"],
    "higher_is_better": [True, False],
    "approval": [True, False],
    "approve_top": [0, 2],
    "contest": [1, 2],
    "scale": [["Ash", "Birch"]],
    "unranked": [["1"], ["Ash"]],
}
ROWS = [["Voter", "Ash", "Birch"], ["Ann", 1, 2], ["Bo", 2, 1]]
FILES = [
    *(path.read_bytes() for path in SAMPLES),
    *(text.encode() for texts in (*SAME_ELECTION.values(), *TABLES.values()) for text in texts),
    b'2,1,\n5,2,1,\n"Candidate 1","A","P",\n"Candidate 2","B","Q",',
    b"Voters with these ranks,A,B\n2,1,2",
    "Voters with these approvals,A,B\nCost in €,5,6\nFunded,yes,no\n2,1,".encode(),
    *(text.encode() for text in (*SAME_APPROVALS, budget(), budget("scoring", ["7,3;2,-1"]))),
    NIST_XML.encode(),
    ods(ROWS),
    xls(ROWS),
    zipped({"a.csv": "Ash,Birch\n1,2"}),
]


def damaged(data, rng):
    if data.startswith(b"PK") and rng.random() < 0.8:  # Damage from outside only ever fails the checksum.
        members = unzipped(data)
        victim = rng.choices(list(members), [len(members[name]) * ("theme" not in name) for name in members])[
            0
        ]
        return zipped(members | {victim: damaged(members[victim], rng)})
    data = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        start, other = rng.randint(0, len(data)), rng.randint(0, len(data))
        scrap = rng.choice(SCRAPS).encode()
        new = rng.choice([b"", scrap, scrap, rng.randbytes(1), data[other : other + 30]])
        data[start : start + rng.choice([0, 0, 1, len(new), len(new), 5, 40, 10_000])] = new
    return bytes(data)


def mutations(seed, rounds):
    rng = random.Random(seed)
    for data in FILES * rounds:
        options = {name: rng.choice(values) for name, values in CHOICES.items() if rng.random() < 0.06}
        yield damaged(data, rng), options


@pytest.mark.filterwarnings("error")
def test_damaged_files_give_an_election_or_an_input_error():
    reached = Counter()
    for data, options in mutations(0, 7):
        try:
            outline = read_with_outline(data, **options).outline
        except InputError as refusal:
            assert "\n" not in str(refusal) and len(str(refusal)) < 1500
            outline = refusal.outline
        reached.update([outline.options.format, outline.options.layout])
    assert {*FORMATS, *LAYOUTS} <= set(reached)
