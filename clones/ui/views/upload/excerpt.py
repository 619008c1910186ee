"""The start of a table as it is in the file: small enough to show, and to read again after every click."""

import csv
import io
from dataclasses import dataclass, replace
from typing import Any

from clones.errors import InputError
from clones.formats import Outline, Reading, ReadOptions, read_with_outline
from clones.formats.archive import Archive, is_zip, without_gzip
from clones.formats.options import SEPARATORS
from clones.formats.tables.columns.header import make_table
from clones.formats.tables.sheets import delimited
from clones.formats.tables.sheets.sheet import Sheet, build_sheet, pieces_of
from clones.formats.tables.sheets.workbooks import open_workbook
from clones.formats.text import as_utf8

PLACE_OPTIONS = ("member", "sheet", "encoding", "separator")
"""The options that say where a file's cells are, whatever they mean."""

_MOST_CELLS = 150_000
_MOST_ROWS, _FEWEST_ROWS = 5_000, 12


@dataclass(frozen=True)
class Excerpt:
    rows: dict[int, list[str]]
    """The cells of each row that has any, by its number in the file."""
    sheet: Sheet
    place: dict[str, Any]
    """The values of `PLACE_OPTIONS` that lead to these cells."""
    is_whole: bool

    def names(self, header_row: int) -> list[str]:
        """What the reader calls each column under that header."""
        try:
            return list(make_table(self.sheet, Outline(ReadOptions(header_row=header_row))).names)
        except InputError:
            return [f"Column {at + 1}" for at in range(self.sheet.codes.shape[1])]

    def read(self, options: dict[str, Any]) -> Reading:
        """Read these rows as a file of their own, so that they pass every check that the whole file will."""
        separator = self.place["separator"] or "comma"
        lines: list[str] = []
        header_row = 0
        for number, cells in self.rows.items():
            lines += ["\n"] * (number - 1 - len(lines))
            if number == options["header_row"]:
                header_row = len(lines) + 1
            written = io.StringIO(newline=None)
            csv.writer(written, delimiter=SEPARATORS[separator]).writerow(cells)
            written.seek(0)
            lines += written
        here = dict.fromkeys(PLACE_OPTIONS) | {"separator": separator, "header_row": header_row}
        return read_with_outline("".join(lines).encode(), **options | here)


def excerpt_of(data: bytes, place: dict[str, Any]) -> Excerpt:
    """Raises `InputError` where the file has no cells to show."""
    place = {option: place.get(option) for option in PLACE_OPTIONS}
    data = without_gzip(data)
    if place["member"]:
        data = without_gzip(Archive(data).read(place["member"]))
    if book := open_workbook(data, Archive(data) if is_zip(data) else None):
        place["sheet"] = place["sheet"] or (book.visible or book.names or ("",))[0]
        whole = book.sheet(place["sheet"])
        numbered = ((int(line), whole.row(at)) for at, line in enumerate(whole.lines))
        left = whole.first_column
    else:
        data = as_utf8(data, place["encoding"])[0]
        place["separator"] = place["separator"] or delimited.separator_of(data)
        numbered, left = (row for row in delimited.rows(data, place["separator"])), None
    rows: dict[int, list[str]] = {}
    width, is_whole = 1, True
    for number, cells in numbered:
        if len(rows) >= min(_MOST_ROWS, max(_FEWEST_ROWS, _MOST_CELLS // width)):
            is_whole = False
            break
        if any(map(str.strip, cells)):
            rows[number], width = cells, max(width, len(cells))
    sheet = build_sheet(pieces_of(rows.items()), len(rows))
    return Excerpt(rows, replace(sheet, first_column=left), place, is_whole)
