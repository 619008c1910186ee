"""Excel's xlsx. Calamine builds each sheet whole and cannot be stopped, so the sheets are measured first."""

import re

from clones.formats.archive import Archive
from clones.formats.documents import parse_xml, walk_xml
from clones.formats.tables.cells import UNCALCULATED, is_error
from clones.formats.tables.workbooks.book import Cells, Zipped, check_extent, refusing_damage
from clones.formats.text import check_bytes

_FILLED_CELL = re.compile(rb"""[<:]c\s[^<>]{0,200}?\br=["']([A-Za-z]+)(\d+)["'][^<>]{0,200}(?<!/)>""")
_SHARED_CELL = re.compile(rb"""t=["']s["'][^<>]{0,200}><(?:\w+:)?v>(\d{1,9})<""")
_MAY_HAVE_ERRORS = re.compile(rb"""\st=["']e["']|[<:]f[\s/>]""")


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
    errors = {}
    row = column = -1
    kind, within = "", ""
    parts: dict[str, str] = {}

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal row, column, kind, within
        within = tag
        if tag == "row":
            row, column = int(attributes.get("r", row + 2)) - 1, -1
        elif tag == "c":
            kind, column = attributes.get("t", "n"), column + 1
            parts.clear()
            if address := re.fullmatch(r"([A-Za-z]+)(\d+)", attributes.get("r", "")):
                row, column = int(address[2]) - 1, _column_number(address[1]) - 1
        else:
            parts[tag] = ""

    def text(content: str) -> None:
        if within == "v":
            parts["v"] += content.strip()

    def end(tag: str) -> None:
        nonlocal within
        within, value = "", parts.get("v")
        is_pending = value is None or (not value and kind != "str") or (value == "0" and zeros_are_pending)
        if tag == "c" and kind == "e":
            errors[row, column] = value if value and is_error(value) else "#VALUE!"
        elif tag == "c" and "f" in parts and "is" not in parts and is_pending:
            errors[row, column] = UNCALCULATED

    walk_xml(xml, "The workbook", start, end, text)
    return errors


def _column_number(letters: str) -> int:
    digits = reversed(letters.upper()[:8])
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(digits))


def _check_unpacked(archive: Archive) -> None:
    check_bytes(archive.size, "Unpacked, the workbook")
    shared = b"".join(archive.read(name) for name in archive.names if name.endswith("Strings.xml"))
    long_texts = {b"%d" % at: len(one) for at, one in enumerate(shared.split(b"si>")[1::2]) if len(one) > 200}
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
