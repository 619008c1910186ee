"""Excel workbooks (xlsx)."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from clones.errors import InputError
from clones.formats.tables.sheet import Sheet, build_sheet
from clones.formats.text import check_bytes

MAX_SHEET_CELLS = 10_000_000

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FILLED_CELL = re.compile(rb"""[<:]c\s[^<>]{0,200}?\br=["']([A-Za-z]+)(\d+)["'][^<>]{0,200}(?<!/)>""")
_SHARED_CELL = re.compile(rb"""t=["']s["'][^<>]{0,200}><(?:\w+:)?v>(\d{1,9})<""")


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_EXCEL))


class Workbook:
    def __init__(self, data: bytes) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

        if data.startswith(_OLD_EXCEL):
            raise InputError(
                "The workbook is an old xls file or has a password. Save it as plain xlsx or CSV."
            )
        with _refusing_damage():
            _check_unpacked(data)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.names = tuple(sheet.name for sheet in sheets)
        self.visible = tuple(sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible)

    def sheet(self, name: str) -> Sheet:
        with _refusing_damage():
            cells = self._book.get_sheet_by_name(name)
            rows = cells.iter_rows() if cells.start else ()
            return build_sheet(((line, list(map(_text, row))) for line, row in enumerate(rows, 1)), "row")


def _text(value: object) -> str:
    return f"{value:.15g}" if isinstance(value, float) else str(value)


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException:  # The parser's panics are not even Exceptions.
        raise InputError("The workbook is damaged. Save it again as xlsx or CSV.") from None


def _check_unpacked(data: bytes) -> None:
    """The parser builds each sheet whole and cannot be stopped, so measure the sheets first."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_bytes(sum(member.file_size for member in archive.infolist()), "Unpacked, the workbook")
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError(
                "The file is an archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV."
            )
        shared = b"".join(archive.read(name) for name in archive.namelist() if name.endswith("Strings.xml"))
        long_texts = {
            b"%d" % at: len(text) for at, text in enumerate(shared.split(b"si>")[1::2]) if len(text) > 200
        }
        for member in archive.infolist():
            xml = archive.read(member)
            _check_extent(xml)
            if long_texts:
                size = sum(long_texts.get(cell[1], 0) for cell in _SHARED_CELL.finditer(xml))
                check_bytes(size, "Unpacked, the workbook's text")


def _check_extent(xml: bytes) -> None:
    letters: set[bytes] = set()
    height = 0
    for cell in _FILLED_CELL.finditer(xml):
        letters.add(cell[1])
        height = max(height, int(cell[2]))
    last = max(letters, key=lambda column: (len(column), column), default=b"").upper()[:8]
    width = sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(last)))
    if width * height > MAX_SHEET_CELLS:
        raise InputError(
            f"A sheet reaches to column {last.decode()} and row {height:,}, "
            f"past the limit of {MAX_SHEET_CELLS:,} cells. Delete stray cells, or save it as CSV."
        )
