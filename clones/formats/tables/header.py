"""Finding a sheet's header and body among titles, totals and repeated headings."""

import re

import numpy as np

from clones.election import Array
from clones.errors import InputError
from clones.formats.names import loose_key
from clones.formats.outline import Outline
from clones.formats.tables import headings
from clones.formats.tables.cells import any_number, is_missing, rank_in_heading, worded_rank
from clones.formats.tables.headings import says
from clones.formats.tables.one_column import same_names
from clones.formats.tables.sheet import Sheet
from clones.formats.tables.table import Sample, Table
from clones.formats.text import quoted
from clones.words import counted

_MOST_ROWS_ABOVE = 30
_QUALTRICS_IDS = re.compile(r"\{\s*\W?ImportId", re.I)
_LETTER = re.compile(r"[^\W\d]")
_IN_BRACKETS = re.compile(r"\(.*\)|\[.*\]")


def make_table(sheet: Sheet, outline: Outline) -> Table:
    top, header, start = _locate(sheet, outline.options.header_row)
    outline.settle(header_row=0 if header is None else int(sheet.lines[header]))
    names = [""] * sheet.codes.shape[1] if header is None else sheet.row(header)
    if header is not None:
        for above in reversed(range(top, header)):
            names = [name or upper for name, upper in zip(names, sheet.row(above), strict=True)]
    body = np.arange(start, len(sheet.codes))
    if header is not None:
        # Numbers may equal their heading by chance. Words do so only where two files were joined.
        worded = any(map(_LETTER.search, sheet.row(header)))
        body = body[~(sheet.codes[start:] == sheet.codes[header]).all(axis=1)] if worded else body
    repeats = len(sheet.codes) - start - len(body)
    footers = _footers(sheet, body)
    body = body[: len(body) - footers]
    if not len(body):
        outline.columns = tuple(filter(None, names))
        raise InputError("The election is empty: the table has no rows below its header.")

    table = Table(sheet, names, body, outline)
    if top:
        first = [text for text in sheet.row(0) if text]
        table.title = ", ".join(first) if top == 1 or len(first) == 1 else ""
        table.notes.append(f"Ignored {counted(top, 'row')} above the table, from {quoted(' '.join(first))}.")
    extra_headers = start - top - (header is not None) + repeats
    blank = int(sheet.blanks_before[-1] - sheet.blanks_before[start])
    for number, noun in (
        (extra_headers, "further header row"),
        (footers, "footer row"),
        (blank, "blank row"),
    ):
        if number > 0:
            table.notes.append(f"Ignored {counted(number, noun)}.")
    return table


def _locate(sheet: Sheet, header_row: int | None) -> tuple[int, int | None, int]:
    """The table's first row, its header if it has one, and the first row of its body."""
    rows = [sheet.row(index) for index in range(min(_MOST_ROWS_ABOVE, len(sheet.codes)))]
    below = Sample(sheet.texts, sheet.codes[min(len(sheet.codes) // 2, _MOST_ROWS_ABOVE) :])
    top = _first_wide_row(sheet)
    header: int | None
    if header_row:
        found = np.flatnonzero(sheet.lines == header_row)
        if not len(found):
            raise InputError(f"The header cannot be on {sheet.unit} {header_row}, which is empty.")
        header = int(found[0])
    elif header_row == 0:
        header = None
    else:
        header = next((at for at, row in enumerate(rows[:-1] or rows) if _names_the_votes(row, below)), None)
        if header is None and _is_header(sheet, top, below):
            header = top
    if header is None:
        while top and _recurring(sheet, top - 1, list(filter(None, rows[top - 1]))) >= 0.5:
            top -= 1  # A short ballot, not a title.
        return top, None, top
    top, start = min(top, header), header + 1
    while start < min(len(sheet.codes) - 1, header + 4) and _continues_header(sheet, start, below):
        start += 1
    if header_row is None and header == top:
        header = max(range(top, start), key=lambda at: _worth_as_header(sheet.row(at), below))
    return top, header, start


def _first_wide_row(sheet: Sheet) -> int:
    """Titles and export details fill only a cell or two on the left."""
    filled = sheet.codes[: 4 * _MOST_ROWS_ABOVE] > 0
    filled = filled[:, filled.any(axis=0)]
    reach = filled.shape[1] - filled[:, ::-1].argmax(axis=1)
    usual = min(3, int(np.percentile(reach, 75, method="higher")))
    wide = (reach >= usual) & (filled.sum(axis=1) >= min(2, usual))
    return int(wide[:_MOST_ROWS_ABOVE].argmax())


def _names_the_votes(row: list[str], below: Sample) -> bool:
    """Does the row have ranks in words over cells that are not, or the headings of the long layout?"""
    worded = (
        text
        for text, cells in zip(row, below.filled, strict=True)
        if _LETTER.search(text) and not any(worded_rank(cell) for cell in cells[:9] if cell != text)
    )
    if len({rank for text in worded if (rank := rank_in_heading(text))}) > 1:
        return True
    return all(any(says(word, text) for text in row) for word in (headings.VOTER, headings.CANDIDATE))


def _is_header(sheet: Sheet, top: int, below: Sample) -> bool:
    row = sheet.row(top)
    if len(sheet.codes) == top + 1 or _words_over_numbers(row, below):
        return True
    over_words = [text for text, numeric in zip(row, below.numeric, strict=True) if text and not numeric]
    if over_words and _recurring(sheet, top, over_words) >= 0.5:
        return False
    if any(map(same_names, row, sheet.row(top + 1))):
        return False
    over_numbers = [any_number(text) for text, numeric in zip(row, below.numeric, strict=True) if numeric]
    if len(over_numbers) < 2:
        return True
    # Numbers over numbers are headings if they are of another size, as years are, or follow a telling corner.
    corner = row[next(at for at, text in enumerate(row) if text or below.filled[at])]
    highest = np.nanmax(below.numbers[:, below.numeric])
    outside = all(value is not None and value > 2 * highest for value in over_numbers)
    return outside or headings.is_aside(corner) or says(headings.CANDIDATE, corner)


def _recurring(sheet: Sheet, row: int, texts: list[str]) -> float:
    """The share of the texts that are in one of the next rows, in any case or spacing."""
    later = np.unique(sheet.codes[row + 1 : row + 2 + 20_000 // sheet.codes.shape[1]])
    keys = {loose_key(sheet.texts[code]) for code in later.tolist()}
    return sum(loose_key(text) in keys for text in texts) / len(texts)


def _words_over_numbers(row: list[str], below: Sample) -> bool:
    over = [
        text for text, numeric in zip(row, below.numeric, strict=True) if numeric and not is_missing(text)
    ]
    return 2 * sum(any_number(text) is None for text in over) > len(over)


def _continues_header(sheet: Sheet, index: int, below: Sample) -> bool:
    """Question texts, units and Qualtrics' import ids stand between a header and the data."""
    row = sheet.row(index)
    filled = [text for text in row if text not in ("", "-")]
    if not filled or any(map(_QUALTRICS_IDS.match, filled)):
        return True
    if all(map(_IN_BRACKETS.fullmatch, filled)) and not _recurring(sheet, index, filled):
        return True
    over = [
        text for text, numeric in zip(row, below.numeric, strict=True) if numeric and not is_missing(text)
    ]
    return (
        len(over) > 1
        and all(any_number(text) is None for text in over)
        and not _recurring(sheet, index, over)
    )


def _worth_as_header(row: list[str], below: Sample) -> int:
    """How many different names a row gives to the columns of numbers. Codes such as Q1_2 are not names."""
    return len(
        {
            text
            for text, numeric in zip(row, below.numeric, strict=True)
            if numeric and text and not (re.match(r"[QV]\d", text, re.I) or _QUALTRICS_IDS.match(text))
        }
    )


def _footers(sheet: Sheet, body: Array) -> int:
    """How many rows at the end are totals, averages, or remarks set off from the table."""
    found = 0
    for depth, index in enumerate(body[:0:-1][:5].tolist(), 1):
        code, *others = sheet.codes[index][sheet.codes[index] > 0].tolist()
        text = sheet.texts[code]
        total = says(headings.TOTAL, text)
        if not (total or (" " in text and not others)) or (sheet.codes[body[0] : index] == code).any():
            break
        if total or ": " in text or sheet.blanks_before[index] > sheet.blanks_before[index - 1]:
            found = depth
    return found
