import io
import json
import zipfile
from collections import Counter
from contextlib import suppress
from pathlib import Path

import openpyxl
import xlwt

import clones

MESSY = Path(__file__).parent / "messy"
REPORTED = Path(__file__).parent / "reported"
EXPORTS = Path(__file__).parent / "exports"
MISREAD = Path(__file__).parent / "misread"
SAMPLES = {
    folder / name: expected
    for folder in (MESSY, REPORTED, EXPORTS, MISREAD)
    for name, expected in json.loads((folder / "expected.json").read_text(encoding="utf-8")).items()
}


def votes(source, **options):
    """The ballots of an election or a text, as {"A>B=C": count} with tied names sorted."""
    election = source if isinstance(source, clones.Election) else read(source, **options)
    tally = Counter()
    for count, tiers in election.ballots:
        tally[">".join("=".join(sorted(tier)) for tier in tiers)] += count
    return dict(tally)


def read(source, **options):
    return clones.read(source.encode() if isinstance(source, str) else source, **options)


def answered(source, **options):
    """The elections that a file gives under every way of answering its questions."""
    try:
        yield read(source, **options)
    except clones.AmbiguousInput as asked:
        assert asked.option not in options, asked
        for answer in asked.choices:
            with suppress(clones.InputError):
                yield from answered(source, **options, **{asked.option: answer})


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book)


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def ods(rows):
    """An OpenDocument spreadsheet. A cell is a number, a text, or the XML of a cell."""

    def cell(value):
        if isinstance(value, int):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        if not value or value.startswith("<"):
            return value or "<table:table-cell/>"
        return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        f'<table:table table:name="Votes">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def xls(rows, change=lambda sheet: None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Votes", cell_overwrite_ok=True)
    for line, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(line, column, value)
    change(sheet)
    return saved(book)


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
