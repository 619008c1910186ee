"""Excel's old xls. It is read with xlrd, since Calamine does not tell an error cell from an empty one."""

import io
from contextlib import suppress
from typing import Any

from clones.formats.tables.sheets.workbooks.book import Cells, Workbook, check_extent, refusing_damage

SIGNATURE = b"\xd0\xcf\x11\xe0"


class Xls(Workbook):
    def __init__(self, data: bytes) -> None:
        import xlrd

        with refusing_damage():
            # Merged cells count as formatting.
            self._book = xlrd.open_workbook(
                file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
            )
        self.names = tuple(self._book.sheet_names())
        self.visible = tuple(sheet.name for sheet in self._book.sheets() if not sheet.visibility)

    def cells(self, name: str) -> Cells:
        sheet = self._book.sheet_by_name(name)
        rows = [list(map(self._value, row)) for row in sheet.get_rows()]
        check_extent(max(map(len, rows), default=0), len(rows))
        merged = [(top, left, below - 1, after - 1) for top, below, left, after in sheet.merged_cells]
        return Cells(rows, merged=merged)

    def _value(self, cell: Any) -> object:
        import xlrd

        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
        if cell.ctype == xlrd.XL_CELL_DATE:
            with suppress(OverflowError, ValueError):
                return xlrd.xldate_as_datetime(cell.value, self._book.datemode)
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
