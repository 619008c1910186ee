"""Elections in tables: delimited text and workbooks, in any of the layouts."""

from dataclasses import replace

from clones.election import Election
from clones.errors import InputError
from clones.formats.names import loose_key
from clones.formats.outline import AmbiguousInput, Outline
from clones.formats.tables import delimited, export
from clones.formats.tables.header import make_table
from clones.formats.tables.layout import read_table
from clones.formats.tables.sheet import build_sheet
from clones.formats.tables.workbook import Workbook
from clones.formats.text import quoted
from clones.words import counted, listed


def parse_text(text: str, outline: Outline) -> Election:
    separator = outline.options.separator or export.separator_of(text) or delimited.separator_of(text)
    outline.settle(separator=separator)
    rows = delimited.rows(text, separator)
    if export.separator_of(text) and export.fits(outline.options):
        return export.parse(rows, outline)
    return read_table(make_table(build_sheet(rows, "line"), outline))


def parse_workbook(data: bytes, outline: Outline) -> Election:
    book = Workbook(data)
    outline.sheets = book.names
    if outline.options.sheet is not None:
        return _read_sheet(book, _sheet_named(outline.options.sheet, book.names), outline)

    # Notes and summaries fail as elections, so the sheet that holds one shows by reading each.
    attempts = {name: replace(outline) for name in book.visible or book.names}
    results: dict[str, Election | InputError] = {}
    for name, attempt in attempts.items():
        try:
            results[name] = _read_sheet(book, name, attempt)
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
    if len(likely) > 1:
        raise AmbiguousInput(
            "Several sheets may hold an election. Which one?", "sheet", {name: name for name in likely}
        )
    name = likely[0] if likely else max(attempts, key=lambda name: len(attempts[name].columns))
    outline.options, outline.columns = attempts[name].options, attempts[name].columns
    election = results[name]
    if isinstance(election, InputError):
        raise election
    if others := [quoted(other) for other in book.names if other != name]:
        election.notes = (
            f"Ignored {counted(len(others), 'other sheet')}: {listed(others)}.",
            *election.notes,
        )
    return election


def _sheet_named(wanted: str, names: tuple[str, ...]) -> str:
    known = {str(number): name for number, name in enumerate(names, 1)} | {
        loose_key(name): name for name in names
    }
    if wanted in names or loose_key(wanted) in known:
        return wanted if wanted in names else known[loose_key(wanted)]
    raise InputError(
        f"There is no sheet {quoted(wanted)}. The sheets are {listed(list(map(quoted, names)))}."
    )


def _read_sheet(book: Workbook, name: str, outline: Outline) -> Election:
    outline.settle(sheet=name)
    return read_table(make_table(book.sheet(name), outline))
