"""What the kinds of workbook share: cells as text, with errors shown and merged cells filled."""

import io
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from clones.errors import InputError
from clones.formats.tables.sheets.cells import any_number
from clones.formats.tables.sheets.sheet import Sheet, build_sheet, pieces_of
from clones.words import letters

MAX_SHEET_CELLS = 10_000_000
_LARGEST_ID = 1e21  # A larger whole number is written with an exponent.


@dataclass
class Cells:
    """A sheet's rows from its first, without the `left` columns that are empty. Places count from 0."""

    rows: Iterable[list[Any]] = ()
    left: int = 0
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    """The top, left, bottom and right of each merged range."""


class Workbook(ABC):
    names: tuple[str, ...]
    visible: tuple[str, ...]

    @abstractmethod
    def cells(self, name: str) -> Cells: ...

    def sheet(self, name: str) -> Sheet:
        with refusing_damage():
            cells = self.cells(name)
            rows = [list(map(cell_text, row)) for row in cells.rows]
            left = _show_errors(rows, cells)
            _fill_merged(rows, left, cells.merged)
            return build_sheet(pieces_of(enumerate(rows, 1)), len(rows), left)


class Zipped(Workbook):
    """Calamine reads the values. It shows errors as empty cells, so each kind looks for those itself."""

    def _open(self, data: bytes) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

        self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.names = tuple(sheet.name for sheet in sheets)
        self.visible = tuple(sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible)

    def _values(self, name: str) -> Cells:
        sheet = self._book.get_sheet_by_name(name)
        if not sheet.start:
            return Cells()
        merged = [(*first, *last) for first, last in sheet.merged_cell_ranges or ()]
        return Cells(sheet.iter_rows(), sheet.start[1], merged=merged)


def cell_text(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    # A long id keeps every digit, and a fraction loses the noise of its last ones.
    return str(int(value)) if value.is_integer() and abs(value) < _LARGEST_ID else f"{value:.15g}"


def _show_errors(rows: list[list[str]], cells: Cells) -> int:
    """Write each error into its cell. Returns how many columns then lie left of the rows."""
    left = min([cells.left, *(column for _, column in cells.errors)])
    for row in rows if left < cells.left else ():
        row[:0] = [""] * (cells.left - left)
    for (line, column), error in cells.errors.items():
        check_extent(column + 1, line + 1)
        rows += ([] for _ in range(line + 1 - len(rows)))
        rows[line] += [""] * (column - left + 1 - len(rows[line]))
        rows[line][column - left] = error
    return left


def _fill_merged(rows: list[list[str]], left: int, merged: list[tuple[int, int, int, int]]) -> None:
    """Copy each merged cell's value into all the rows that it spans.

    A number is copied across its columns too. Words are not, since words that span columns are a title.
    """
    budget = MAX_SHEET_CELLS
    for top, first, bottom, last in merged:
        first, last = first - left, last - left
        if top < len(rows) and 0 <= first < len(rows[top]) and (text := rows[top][first]):
            stop = first + 1 if any_number(text) is None else last + 1
            for row in rows[top : bottom + 1]:
                width = len(row[first:stop])
                row[first:stop] = [text] * width
                if (budget := budget - max(1, width)) < 0:
                    raise ValueError("Merged cells overlap.")


def check_extent(width: int, height: int) -> None:
    if width * height > MAX_SHEET_CELLS:
        raise InputError(
            f"A sheet reaches to column {letters(width - 1)} and row {height:,}, "
            f"past the limit of {MAX_SHEET_CELLS:,} cells. Delete stray cells, or save it as CSV."
        )


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException:  # Calamine's panics are not even Exceptions.
        raise InputError("The workbook is damaged or has a password. Save it again as xlsx or CSV.") from None
