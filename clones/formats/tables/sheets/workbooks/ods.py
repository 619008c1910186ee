"""OpenDocument spreadsheets. A row or cell can say that it repeats, so the sheets are measured first."""

from itertools import product

from clones.formats.archive import Archive
from clones.formats.documents import walk_xml
from clones.formats.tables.sheets.cells import UNCALCULATED, is_error
from clones.formats.tables.sheets.workbooks.book import Cells, Zipped, check_extent, refusing_damage
from clones.formats.text import check_bytes

_CELLS = ("table-cell", "covered-table-cell")


class Ods(Zipped):
    def __init__(self, data: bytes, archive: Archive) -> None:
        check_bytes(archive.size, "Unpacked, the workbook")
        with refusing_damage():
            self._survey = survey = _Survey()
            walk_xml(archive.read("content.xml"), "The workbook", survey.start, survey.end, survey.text)
            self._open(data)

    def cells(self, name: str) -> Cells:
        cells, found = self._values(name), self._survey.sheets[name]
        cells.errors, cells.merged = found.errors, found.merged
        return cells


class _Survey:
    """Finds each sheet's extent, errors and merged cells."""

    def __init__(self) -> None:
        self.sheets: dict[str, Cells] = {}
        self._cell: dict[str, str] = {}
        self._content = ""
        self._row = self._column = self._width = self._height = self._rows_above = self._size = 0
        self._repeats = 1

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table":
            self._sheet = self.sheets[attributes["table:name"]] = Cells()
            self._rows_above += self._height  # Calamine holds all sheets at once.
            self._row = self._height = 0
        elif tag == "table-row":
            self._column, self._repeats = 0, _times(attributes, "table:number-rows-repeated")
        elif tag in _CELLS:
            self._cell, self._content = attributes, ""
        elif tag == "s":
            self._size += _times(attributes, "text:c") * self._copies()
            check_bytes(self._size, "Unpacked, the workbook's text")

    def text(self, content: str) -> None:
        self._content = (self._content + content)[:20]
        self._size += len(content) * self._copies()
        check_bytes(self._size, "Unpacked, the workbook's text")

    def end(self, tag: str) -> None:
        if tag == "table-row":
            self._row += self._repeats
        elif tag in _CELLS:
            top, left = self._row, self._column
            self._column += _times(self._cell, "table:number-columns-repeated")
            if self._content.strip() or any("value" in key or "formula" in key for key in self._cell):
                self._record(top, left)
            self._cell = {}

    def _copies(self) -> int:
        return self._repeats * _times(self._cell, "table:number-columns-repeated") if self._cell else 1

    def _record(self, top: int, left: int) -> None:
        cell, content = self._cell, self._content.strip()
        self._width, self._height = max(self._width, self._column), top + self._repeats
        check_extent(self._width, self._rows_above + self._height)
        self.text(cell.get("office:string-value", ""))
        rows, columns = (_times(cell, f"table:number-{way}-spanned") for way in ("rows", "columns"))
        if rows * columns > 1:
            self._sheet.merged.append((top, left, top + rows - 1, left + columns - 1))
        error = ""
        if cell.get("calcext:value-type") == "error" or ("table:formula" in cell and is_error(content)):
            error = content if is_error(content) else "#VALUE!"
        elif "table:formula" in cell and "office:value-type" not in cell and not content:
            error = UNCALCULATED
        for place in product(range(top, self._height), range(left, self._column)) if error else ():
            self._sheet.errors[place] = error


def _times(attributes: dict[str, str], name: str) -> int:
    return max(1, int(attributes.get(name, 1)))
