"""Excel's xlsx. Calamine builds each sheet whole and cannot be stopped, so the sheets are measured first."""

import re

from clones.formats.archive import Archive
from clones.formats.documents import parse_xml, walk_xml
from clones.formats.tables.sheets.cells import UNCALCULATED, is_error
from clones.formats.tables.sheets.workbooks.book import Cells, Zipped, check_extent, refusing_damage
from clones.formats.text import check_bytes

_FILLED_CELL = re.compile(rb"""[<:]c\s[^<>]{0,200}?\br=["']([A-Za-z]+)(\d+)["'][^<>]{0,200}(?<!/)>""")
_SHARED_CELL = re.compile(rb"""t=["']s["'][^<>]{0,200}><(?:\w+:)?v>(\d{1,9})<""")
_MAY_HAVE_ERRORS = re.compile(rb"""\st=["']e["']|[<:]f[\s/>]""")
_LONG_TEXT = 200  # Bytes. Many cells that share a longer text could take far more memory than the file.


class Xlsx(Zipped):
    def __init__(self, data: bytes, archive: Archive) -> None:
        self._archive = archive
        with refusing_damage():
            _check_unpacked(archive)
            self._index = parse_xml(archive.read("xl/workbook.xml"), "The workbook")
            self._open(data)

    def cells(self, name: str) -> Cells:
        cells = self._values(name)
        sheet = next(one for one in self._index.iter("sheet") if one.get("name") == name)
        key = next(value for attribute, value in sheet.items() if attribute.endswith(":id"))
        links = parse_xml(self._archive.read("xl/_rels/workbook.xml.rels"), "The workbook")
        target = next(link.get("Target", "") for link in links if link.get("Id") == key)
        path = "xl/" + target.removeprefix("/").removeprefix("xl/")
        xml = self._archive.read(next(one for one in self._archive.names if one.lower() == path.lower()))
        if _MAY_HAVE_ERRORS.search(xml):
            # Some programs store 0 for every formula, and ask Excel to calculate on opening.
            pending = any(one.get("fullCalcOnLoad") in ("1", "true") for one in self._index.iter("calcPr"))
            cells.errors = _errors(xml, pending)
        return cells


def _errors(xml: bytes, zeros_are_pending: bool) -> dict[tuple[int, int], str]:
    finder = _ErrorFinder(zeros_are_pending)
    walk_xml(xml, "The workbook", finder.start, finder.end, finder.text)
    return finder.errors


class _ErrorFinder:
    """Follows a sheet's XML, and keeps the cells with an error or with a formula that has no value."""

    def __init__(self, zeros_are_pending: bool) -> None:
        self.errors: dict[tuple[int, int], str] = {}
        self._zeros_are_pending = zeros_are_pending
        self._row = self._column = -1
        self._kind = self._within = ""
        self._parts: dict[str, str] = {}

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._within = tag
        if tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag == "c":
            self._kind, self._column = attributes.get("t", "n"), self._column + 1
            self._parts.clear()
            if address := re.fullmatch(r"([A-Za-z]+)(\d+)", attributes.get("r", "")):
                self._row, self._column = int(address[2]) - 1, _column_number(address[1]) - 1
        else:
            self._parts[tag] = ""

    def text(self, content: str) -> None:
        if self._within == "v":
            self._parts["v"] += content.strip()

    def end(self, tag: str) -> None:
        self._within, value = "", self._parts.get("v")
        if tag == "c" and self._kind == "e":
            self.errors[self._row, self._column] = value if value and is_error(value) else "#VALUE!"
        elif tag == "c" and "f" in self._parts and "is" not in self._parts and self._is_pending(value):
            self.errors[self._row, self._column] = UNCALCULATED

    def _is_pending(self, value: str | None) -> bool:
        if value == "":
            return self._kind != "str"
        return value is None or (value == "0" and self._zeros_are_pending)


def _column_number(letters: str) -> int:
    digits = reversed(letters.upper()[:8])
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(digits))


def _check_unpacked(archive: Archive) -> None:
    check_bytes(archive.size, "Unpacked, the workbook")
    shared = b"".join(archive.read(name) for name in archive.names if name.endswith("Strings.xml"))
    lengths = enumerate(map(len, shared.split(b"si>")[1::2]))
    long_texts = {b"%d" % at: length for at, length in lengths if length > _LONG_TEXT}
    for name in archive.names:
        xml = archive.read(name)
        letters: set[bytes] = set()
        height = 0
        for cell in _FILLED_CELL.finditer(xml):
            letters.add(cell[1])
            height = max(height, int(cell[2]))
        check_extent(max((_column_number(column.decode()) for column in letters), default=0), height)
        if long_texts:
            size = sum(long_texts.get(cell[1], 0) for cell in _SHARED_CELL.finditer(xml))
            check_bytes(size, "Unpacked, the workbook's text")
