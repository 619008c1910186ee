"""Reading elections from tables.

A file first becomes a *sheet* of cells, and then a *table* with a header. Each layout proposes ways to read
the table, and `choosing/decide.py` takes one of them or asks which is meant.
"""

import re
from collections import Counter
from dataclasses import replace

from clones.election import Election
from clones.errors import InputError, TooManyCells
from clones.formats.choices import index_of
from clones.formats.options import ReadOptions
from clones.formats.outline import AmbiguousInput, Outline
from clones.formats.tables.choosing import decide, first_row, width
from clones.formats.tables.choosing.results import ReportOfResults, refuse_a_report
from clones.formats.tables.columns.header import make_table
from clones.formats.tables.columns.table import Table
from clones.formats.tables.sheets import delimited, export
from clones.formats.tables.sheets.sheet import Sheet
from clones.formats.tables.sheets.workbooks import Workbook
from clones.formats.tables.vendors import polis
from clones.formats.text import quoted
from clones.words import counted, listed

_WORTH_A_TRIAL, _TRIAL = 45_000_000, 1_500_000  # Bytes.
_MANY_NAMES = 500


def split_text(data: bytes, outline: Outline) -> Sheet:
    separator = outline.options.separator or export.separator_of(data) or delimited.separator_of(data)
    outline.settle(separator=separator)
    if len(data) > _WORTH_A_TRIAL:
        _try_the_start(data[: data.rfind(b"\n", 0, _TRIAL) + 1], separator, replace(outline))
    return delimited.sheet(data, separator)


def _try_the_start(start: bytes, separator: str, outline: Outline) -> None:
    """Read only the start of a huge file, to refuse it early if even that has too many cells.

    That happens only with thousands of candidates. Any other error is left for the full read to report.
    """
    uses = Counter(re.split(rb"[,;\t|>\r\n]", start[: _TRIAL // 10]))
    if sum(times > 1 for times in uses.values()) < _MANY_NAMES:
        return
    try:
        read_sheet(delimited.sheet(start, separator), outline)
    except TooManyCells as error:
        raise TooManyCells(f"In the file's first {len(start) / 1e6:.0f} MB alone, {error}") from None
    except InputError:
        return


def read_sheet(sheet: Sheet, outline: Outline) -> Election:
    if outline.options.blanks is None:
        outline.settle(blanks=export.stated_blanks(sheet))
    stated = outline.options
    width.refuse_too_many(sheet, stated)
    if known := polis.options_for(sheet.row(0), stated):
        outline.settle(**known)
        return decide.read(polis.without_changed_votes(make_table(sheet, outline)))
    table = make_table(sheet, outline)
    if not (stated.layout or stated.columns):
        refuse_a_report(sheet, table)
    if _starts_with_a_ballot(table, stated):
        outline.settle(header_row=0)
        table = make_table(sheet, outline)
    return decide.read(table)


def _starts_with_a_ballot(table: Table, stated: ReadOptions) -> bool:
    """Is the row that was taken for the header a ballot? Asks if there is only some sign of that."""
    given = [*(stated.columns or ()), stated.count_column, stated.label_column]
    uses_headings = any(name in table.headings for name in given if name)
    if stated.header_row is not None or uses_headings:
        return False
    if any(name not in table.names and re.fullmatch(r"Column \d+", name) for name in stated.columns or ()):
        return True  # Only a column without a heading has such a name.
    signs = first_row.signs_of_a_ballot(table)
    if 0 < len(signs) < first_row.CONVINCING:
        line = table.options.header_row
        question = f"Is {table.unit} {line} a header or a ballot? It {signs[0]}."
        raise AmbiguousInput(question, "header_row", {0: "it is a ballot", line: "it is the header"})
    return bool(signs)


def read_workbook(book: Workbook, outline: Outline) -> Election:
    outline.sheets = book.names
    if outline.options.sheet is not None:
        outline.settle(sheet=book.names[index_of(outline.options.sheet, book.names, "sheet")])
        return read_sheet(book.sheet(outline.options.sheet), outline)

    # Sheets of notes or summaries cannot be read as elections, so we try every sheet and see which can.
    attempts = {name: replace(outline) for name in book.visible or book.names}
    results: dict[str, Election | InputError] = {}
    for name, attempt in attempts.items():
        try:
            attempt.settle(sheet=name)
            results[name] = read_sheet(book.sheet(name), attempt)
        except InputError as error:
            results[name] = error
    if not results:
        raise InputError("The workbook is empty.")
    likely = [
        name
        for name, result in results.items()
        if isinstance(result, Election | AmbiguousInput)
        or attempts[name].options.layout != outline.options.layout
    ]
    likely = [name for name in likely if not _is_a_long_shot(results[name])] or likely
    if len(likely) > 1:
        raise AmbiguousInput(
            "Several sheets may hold an election. Which one?", "sheet", {name: name for name in likely}
        )
    reports = [name for name in results if isinstance(results[name], ReportOfResults)]
    name = next(iter(likely + reports), None) or max(attempts, key=lambda name: len(attempts[name].columns))
    vars(outline).update(vars(attempts[name]))
    election = results[name]
    if isinstance(election, InputError):
        raise election
    if others := [quoted(other) for other in book.names if other != name]:
        election.notes = (
            f"Ignored {counted(len(others), 'other sheet')}: {listed(others)}.",
            *election.notes,
        )
    return election


def _is_a_long_shot(result: Election | InputError) -> bool:
    """Say whether reading a sheet ended in "Read it anyway?", because it hardly looks like votes."""
    return isinstance(result, AmbiguousInput) and result.option == "layout" and len(result.choices) == 1
