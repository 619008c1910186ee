"""Workbooks: xlsx, ods and xls."""

from clones.formats.archive import Archive
from clones.formats.tables.sheets.workbooks import ods, xls, xlsx
from clones.formats.tables.sheets.workbooks.book import Workbook

__all__ = ["Workbook", "open_workbook"]


def open_workbook(data: bytes, archive: Archive | None) -> Workbook | None:
    """The workbook that a file is, if it is one. `archive` is the file as a zip, if it is that."""
    if archive is None:
        return xls.Xls(data) if data.startswith(xls.SIGNATURE) else None
    if "xl/workbook.xml" in archive.names:
        return xlsx.Xlsx(data, archive)
    return ods.Ods(data, archive) if {"content.xml", "mimetype"} <= set(archive.names) else None
