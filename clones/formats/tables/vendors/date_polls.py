"""Doodle, Framadate and their like: a row of days over a row of times, and perhaps one of months on top."""

import re
from itertools import accumulate

from clones.formats.tables.sheets.cells import folded, is_maybe, tick
from clones.formats.tables.sheets.sheet import Sheet, carried

_MOST_ROWS_ABOVE = 12  # A title, a link, a time zone and the header itself.
_WEEKDAYS = (
    "(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?"
    "|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche"
    "|lunes|martes|miércoles|jueves|viernes|sábado|domingo"
)
_MONTHS = "jan|feb|fév|mar|mär|apr|avr|ma[iy]|jun|jul|jui|aug|aoû|sep|o[ck]t|nov|d[eé][cz]"
_WHEN = re.compile(
    r"\b(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[./]\d\d?[./](?:\d{2,4})?"
    r"|\d\d?(?::\d\d|h(?:\d\d)?\b| ?[ap]m\b| uhr\b)"
    rf"|(?:{_WEEKDAYS})\b|(?:mo|di|mi|do|fr|sa|so|lun|mar|mer|jeu|ven|sam|dim)\.?,? \d"
    rf"|\d\d?\.? (?:{_MONTHS})|(?:{_MONTHS})\w{{0,6}}\.? \d\d?\b)"
)
_MONTH = re.compile(r"[^\W\d]+\.? (?:de )?\d{4}")


def are_times(texts: list[str]) -> bool:
    """Are most of the texts days, or times of day?"""
    return 2 * sum(bool(_WHEN.search(folded(text[:100]))) for text in texts) > len(texts)


def header_rows(sheet: Sheet) -> range:
    """The rows that name the times together, if there are several."""
    rows = [list(filter(None, sheet.row(at)[1:])) for at in range(min(_MOST_ROWS_ABOVE, len(sheet.codes)))]
    stop = next((at for at, row in enumerate(rows) if _are_answers(row)), 0)
    while stop and not rows[stop - 1]:  # A voter who ticked nothing.
        stop -= 1
    start = stop - 1
    if start > 0 and len(rows[start - 1]) > 1 and _need_days(rows[start]):
        start -= 1
    while start > 0 and (are_times(rows[start - 1]) or _are_months(rows[start - 1])):
        start -= 1
    stack = rows[start:stop]
    # One date alone, above names, says when the file was made.
    is_poll = len(stack) > 1 and any(len(row) > 1 and are_times(row) for row in stack)
    return range(start, stop) if is_poll else range(0)


def _are_answers(cells: list[str]) -> bool:
    return bool(cells) and 2 * sum(tick(cell) is not None or is_maybe(cell) for cell in cells) >= len(cells)


def _need_days(cells: list[str]) -> bool:
    """Times that come back are told apart by the row above, however that is written."""
    return are_times(cells) and len(set(cells)) < len(cells)


def _are_months(cells: list[str]) -> bool:
    return bool(cells) and all(map(_MONTH.fullmatch, cells))


def headings(sheet: Sheet, rows: range) -> list[str]:
    """Each column's cells, joined. A month or a day holds until the next."""
    written = [sheet.row(at) for at in rows]
    spread = [["", *accumulate(row[1:], carried)] for row in written[:-1]]
    return [
        " ".join(filter(None, parts)) if any(own) else ""
        for parts, own in zip(zip(*spread, written[-1], strict=True), zip(*written, strict=True), strict=True)
    ]
