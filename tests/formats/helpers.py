import io
import json
from collections import Counter
from pathlib import Path

import openpyxl

import clones

MESSY = Path(__file__).parent / "messy"
EXPECTED = json.loads((MESSY / "expected.json").read_text(encoding="utf-8"))


def votes(source, **options):
    """The ballots of an election or a text, as {"A>B=C": count} with tied names sorted."""
    election = source if isinstance(source, clones.Election) else read(source, **options)
    tally = Counter()
    for count, tiers in election.ballots:
        tally[">".join("=".join(sorted(tier)) for tier in tiers)] += count
    return dict(tally)


def read(source, **options):
    return clones.read(source.encode() if isinstance(source, str) else source, **options)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book)


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
