"""Finding a sheet's header and body among titles, totals and repeated headings."""

import re
from collections import Counter
from itertools import accumulate

import numpy as np

from clones.election import Array
from clones.errors import InputError
from clones.formats.names import loose_key
from clones.formats.options import ReadOptions
from clones.formats.outline import Outline
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.sample import RowSample
from clones.formats.tables.columns.sifting import ABOVE_THE_TOP
from clones.formats.tables.columns.table import Table
from clones.formats.tables.columns.totals import row_of_totals
from clones.formats.tables.sheets.cells import (
    any_number,
    is_maybe,
    is_missing,
    rank_in_heading,
    tick,
    worded_rank,
)
from clones.formats.tables.sheets.export import describes_projects
from clones.formats.tables.sheets.lists import same_names
from clones.formats.tables.sheets.sheet import Sheet, carried
from clones.formats.tables.vendors import date_polls
from clones.formats.text import quoted
from clones.words import counted

_MOST_ROWS_ABOVE = 30
_MOST_HEADER_ROWS, _MOST_FOOTERS = 4, 5  # Qualtrics has three rows of header.
# A row is a ballot if this share of its words recur in the rows below, which headings do not.
_LIKE_A_BALLOT = 0.5
# A row of words above columns of numbers is a header, unless this share of the words recur below.
_LIKE_A_BALLOT_OF_NUMBERS = 0.75
_LONGEST_LABEL = 3  # In words, as in "Grand total score". More is a name or a remark.
_ROUNDING = 0.051  # An average is often shown to one decimal.
# In a table with this many rows, the rows are not candidates, so one that is called "Total" is a total.
_TOO_MANY_FOR_A_NAME = 1000
_QUALTRICS_IDS = re.compile(r"\{\s*\W?ImportId", re.I)
_CODE = re.compile(r"[QV]\d|\S+_\d+$", re.I)
_DIGITS = re.compile(r"\d+")
_LETTER = re.compile(r"[^\W\d]")
_IN_BRACKETS = re.compile(r"\(.*\)|\[.*\]")


def make_table(sheet: Sheet, outline: Outline) -> Table:
    stack = date_polls.header_rows(sheet)
    header: int | None
    if stack and outline.options.header_row in (None, sheet.lines[stack[-1]]):
        top, header, start = stack.start, stack[-1], stack.stop
        names, questions = date_polls.headings(sheet, stack), [""] * sheet.codes.shape[1]
    else:
        top, header, start = _locate(sheet, outline.options)
        names, questions = _names(sheet, top, header)
        stack = range(header is not None)
    outline.settle(header_row=0 if header is None else int(sheet.lines[header]))
    first, stop = _without_totals(sheet, start, len(sheet.codes) - _footers(sheet, start))
    body = _without_repeats(sheet, header, first, stop)
    if not len(sheet.lines[body]):
        outline.columns = tuple(filter(None, names))
        raise InputError("The election is empty: the table has no rows below its header.")

    table = Table(sheet, names, questions, body, outline)
    if top:
        cells = [text for text in sheet.row(0) if text]
        table.title = ", ".join(cells) if top == 1 or len(cells) == 1 else ""
        table.notes.append(f"Ignored {counted(top, 'row')} above the table, from {quoted(' '.join(cells))}.")
    extra_headers = start - top - len(stack) + stop - first - len(table.codes)
    blank = int(sheet.blanks_before[-1] - sheet.blanks_before[start])
    for number, noun in (
        (extra_headers, "further header row"),
        (first - start, "total row"),
        (len(sheet.codes) - stop, "footer row"),
        (blank, "blank row"),
    ):
        if number > 0:
            table.notes.append(f"Ignored {counted(number, noun)}.")
    return table


def _without_totals(sheet: Sheet, start: int, stop: int) -> tuple[int, int]:
    """Return the range of the body's rows without a row of totals.

    Totals are dropped from the first row. Further down, they end the body if no votes follow them.
    """
    body = sheet.codes[start:stop]
    row = row_of_totals(sheet.texts, body)
    if row is None:
        return start, stop
    if row == 0:
        return start + 1, stop
    added = [any_number(text) is not None or ":" in text for text in sheet.row(start + row)]
    above, later = (part[:, added][part[:, added] > 0] for part in (body[:row], body[row + 1 :]))
    if all(tick(text) is not None or is_maybe(text) for text in sheet.texts.decode(np.unique(above))):
        has_votes = 2 * int(np.isin(later, above).sum()) > len(later)
    else:
        has_votes = any(any_number(text) is not None for text in sheet.texts.decode(later))
    return start, stop if has_votes else start + row


def _without_repeats(sheet: Sheet, header: int | None, start: int, stop: int) -> slice | Array:
    """The rows that are not the header again, as where two files were joined."""
    # Numbers may equal their heading by chance, and so does a voter who ticks every box.
    if header is None or not any(map(_LETTER.search, sheet.row(header))) or _heads_ticks(sheet, header):
        return slice(start, stop)
    differs = (sheet.codes[start:stop] != sheet.codes[header]).any(axis=1)
    return slice(start, stop) if differs.all() else start + np.flatnonzero(differs)


def _heads_ticks(sheet: Sheet, index: int) -> bool:
    """Say whether this row is a header whose words are repeated below to mark ticked boxes.

    Identical rankings would repeat the row too, but they would leave no gaps between filled cells.
    """
    row, below = sheet.codes[index], sheet.codes[index + 1 : index + 1 + _MOST_ROWS_ABOVE]
    boxes = (below == row)[:, ((below == row) | (below == 0)).all(axis=0) & below.any(axis=0)]
    are_words = all(tick(text) is None for text in sheet.texts.decode(row[row > 0]))
    return are_words and bool((boxes[:, 1:] > boxes[:, :-1]).any() and (boxes[:, 1:] < boxes[:, :-1]).any())


def _names(sheet: Sheet, top: int, header: int | None) -> tuple[list[str], list[str]]:
    """Each column's heading, and the question in a row above that spans it and its neighbours."""
    names = questions = [""] * sheet.codes.shape[1]
    if header is None:
        return names, questions
    names = sheet.row(header)
    for above in reversed(range(top, header)):
        uppers = sheet.row(above)
        spans = list(zip(accumulate(uppers, carried), names, strict=True))
        sizes = Counter(span for span, name in spans if name)
        if not any(questions):
            questions = [span if name and sizes[span] > 1 else "" for span, name in spans]
        names = [name or upper for name, upper in zip(names, uppers, strict=True)]
    return names, questions


def _locate(sheet: Sheet, options: ReadOptions) -> tuple[int, int | None, int]:
    """The table's first row, its header if it has one, and the first row of its body."""
    below = RowSample(sheet.texts, sheet.codes[min(len(sheet.codes) // 2, _MOST_ROWS_ABOVE) :])
    top, header_row = _first_wide_row(sheet), options.header_row
    if header_row is None:
        header_row = _line_with_names(sheet, options.columns or ())
    header = _likely_header(sheet, top, below) if header_row is None else _stated_header(sheet, header_row)
    if header is None:
        while top and _recurring(sheet, top - 1, list(filter(None, sheet.row(top - 1)))) >= _LIKE_A_BALLOT:
            top -= 1  # A short ballot, not a title.
        return top, None, top
    top, start = min(top, header), header + 1
    while start < len(sheet.codes) - 1 and (
        describes_projects(sheet.row(header), sheet.row(start))
        or (start < header + _MOST_HEADER_ROWS and _continues_header(sheet, start, below))
    ):
        start += 1
    if header_row is None and header == top:
        header = max(range(top, start), key=lambda at: _worth_as_header(sheet.row(at), below))
        if header + 1 < start and _stands_under_groups(sheet, header + 1, below):
            header += 1
    return top, header, start


def _line_with_names(sheet: Sheet, columns: tuple[str, ...]) -> int | None:
    """The caller's names for the columns show where the header is."""
    if all(map(str.isdecimal, columns)):
        return None
    rows = range(min(_MOST_ROWS_ABOVE, len(sheet.codes)))
    return next((int(sheet.lines[at]) for at in rows if set(columns) <= set(sheet.row(at))), None)


def _stated_header(sheet: Sheet, header_row: int) -> int | None:
    if not header_row:
        return None
    found = np.flatnonzero(sheet.lines == header_row)
    if not len(found):
        raise InputError(f"The header cannot be on {sheet.unit} {header_row}, which is empty.")
    return int(found[0])


def _likely_header(sheet: Sheet, top: int, below: RowSample) -> int | None:
    rows = [sheet.row(index) for index in range(min(_MOST_ROWS_ABOVE, len(sheet.codes)))]
    header = next((at for at, row in enumerate(rows[:-1] or rows) if _names_the_votes(row, below)), None)
    if header and any(map(worded_rank, rows[header - 1])) and any(map(worded_rank, rows[header])):
        header = None  # The row above has ranks too, so this is a ballot with ranks in words, and no header.
    return top if header is None and _is_header(sheet, top, below) else header


def _first_wide_row(sheet: Sheet) -> int:
    """Return the first row that is wide enough to belong to the table.

    Titles and notes above a table fill only a cell or two on the left.
    """
    filled = sheet.codes[: 4 * _MOST_ROWS_ABOVE] > 0
    filled = filled[:, filled.any(axis=0)]
    reach = filled.shape[1] - filled[:, ::-1].argmax(axis=1)
    usual = min(3, int(np.percentile(reach, 75, method="higher")))
    wide = (reach >= usual) & (filled.sum(axis=1) >= min(2, usual))
    return int(wide[:_MOST_ROWS_ABOVE].argmax())


def _names_the_votes(row: list[str], below: RowSample) -> bool:
    """Does the row have ranks in words over cells that are not, or the headings of the long layout?"""
    ranks = {
        at: rank
        for at, text in enumerate(row)
        if (text[:1] == "#" or _LETTER.search(text)) and (rank := rank_in_heading(text))
    }
    cells = (cell for at in ranks for cell in below.filled[at][:9] if cell != row[at])
    if len(set(ranks.values())) > 1 and not any(map(worded_rank, cells)):
        return True
    new = [text for text in row if text not in below.texts]
    return all(any(says(word, text) for text in new) for word in (headings.VOTER, headings.CANDIDATE))


def _is_header(sheet: Sheet, top: int, below: RowSample) -> bool:
    row = sheet.row(top)
    if len(sheet.codes) == top + 1 or _heads_ticks(sheet, top):
        return True
    recurring = _like_those_below(sheet, top, below)
    if _words_over_numbers(row, below) and recurring < _LIKE_A_BALLOT_OF_NUMBERS:
        return True
    if recurring >= _LIKE_A_BALLOT:
        return False
    if any(map(same_names, row, sheet.row(top + 1))):
        return False
    over_numbers = [any_number(text) for text, numeric in zip(row, below.numeric, strict=True) if numeric]
    if len(over_numbers) < 2:
        return True
    # Numbers above columns of numbers are headings if they are much larger, as years are, or if the row's
    # first cell is a heading such as "Voter" or "Candidate".
    corner = row[next(at for at, text in enumerate(row) if text or below.filled[at])]
    highest = np.nanmax(below.numbers[:, below.numeric])
    outside = all(value is not None and value > 2 * highest for value in over_numbers)
    return outside or headings.is_aside(corner) or says(headings.CANDIDATE, corner)


def _like_those_below(sheet: Sheet, top: int, below: RowSample) -> float:
    """The share of a row's words that come back, or are codes of the same pattern as those under them."""
    words, codes = [], 0
    for text, cells in zip(sheet.row(top), below.columns, strict=True):
        if text and any_number(text) is None:
            pattern = _DIGITS.sub("0", text)
            if pattern != text and all(_DIGITS.sub("0", cell) == pattern for cell in cells[:5]):
                codes += 1
            else:
                words.append(text)
    return (codes + (_recurring(sheet, top, words) * len(words) if words else 0)) / max(1, codes + len(words))


def _recurring(sheet: Sheet, row: int, texts: list[str]) -> float:
    """The share of the texts that are in one of the next rows, in any case or spacing."""
    later = np.unique(sheet.codes[row + 1 : row + 2 + 20_000 // sheet.codes.shape[1]])
    keys = {loose_key(sheet.texts[code]) for code in later.tolist()}
    return sum(loose_key(text) in keys for text in texts) / len(texts)


def _words_over_numbers(row: list[str], below: RowSample) -> bool:
    over = [
        text for text, numeric in zip(row, below.numeric, strict=True) if numeric and not is_missing(text)
    ]
    return 2 * sum(below.number(text) is None and text not in below.among_numbers for text in over) > len(
        over
    )


def _continues_header(sheet: Sheet, index: int, below: RowSample) -> bool:
    """Question texts, units and Qualtrics' import ids stand between a header and the data."""
    row = sheet.row(index)
    filled = [text for text in row if text not in ("", "-")]
    if not filled or any(map(_QUALTRICS_IDS.match, filled)):
        return True
    if not row[0] and _ticked_names(row, below) > 1 and not all(sheet.row(index - 1)):
        return True
    if _stands_under_groups(sheet, index, below):
        return True
    if all(map(_IN_BRACKETS.fullmatch, filled)) and not _recurring(sheet, index, filled):
        return True
    over = [
        text for text, numeric in zip(row, below.numeric, strict=True) if numeric and not is_missing(text)
    ]
    return (
        len(over) > 1
        and all(below.number(text) is None for text in over)
        and below.among_numbers.isdisjoint(over)
    )


def _stands_under_groups(sheet: Sheet, index: int, below: RowSample) -> bool:
    """Say whether this row names single columns, under a row whose headings each span several.

    The names must not recur in the rows below, or they would be answers.
    """
    above = sheet.row(index - 1)
    names = [
        text
        for text, upper, left, uses in zip(sheet.row(index), above, ["", *above], below.uses, strict=False)
        if upper in ("", left) and 0 < 2 * len(uses) <= uses.total()
    ]
    are_words = all(_LETTER.search(name) and not _QUALTRICS_IDS.match(name) for name in names)
    return are_words and len(set(names)) > 1 and not _recurring(sheet, index, names)


def _ticked_names(row: list[str], below: RowSample) -> int:
    """How many of a row's words are all that their columns hold, as SurveyMonkey marks a ticked box."""
    return sum(set(cells) == {text} for text, cells in zip(row, below.filled, strict=True))


def _worth_as_header(row: list[str], below: RowSample) -> int:
    """How many different names a row gives to the columns of votes. Codes such as Q1_2 are not names."""
    return _ticked_names(row, below) + len(
        {
            text
            for text, numeric in zip(row, below.numeric, strict=True)
            if numeric and text and not (_CODE.match(text) or _QUALTRICS_IDS.match(text))
        }
    )


def _footers(sheet: Sheet, start: int) -> int:
    """How many rows at the end are totals, averages, or remarks set off from the table."""
    found = 0
    for depth, index in enumerate(range(len(sheet.codes) - 1, start, -1)[:_MOST_FOOTERS], 1):
        code, *others = sheet.codes[index][sheet.codes[index] > 0].tolist()
        text = sheet.texts[code]
        is_label = len(text.split()) <= _LONGEST_LABEL and not re.search("[;>]", text)
        total = is_label and says(headings.TOTAL, text) and not _could_be_votes(sheet, start, index)
        if not (total or (" " in text and not others)) or (sheet.codes[start:index] == code).any():
            break
        if total or ": " in text or sheet.blanks_before[index] > sheet.blanks_before[index - 1]:
            found = depth
    return found


def _could_be_votes(sheet: Sheet, start: int, index: int) -> bool:
    """Is a row that is called "Total" like those above, and neither their sum nor their average?"""
    above = RowSample(sheet.texts, sheet.codes[start:index])
    row = sheet.row(index)
    label, *cells = (at for at, text in enumerate(row) if text)
    if not cells or row[label].lower().startswith("overall"):
        return False
    numbers = {at: value for at in cells if above.numeric[at] and (value := any_number(row[at])) is not None}
    if not numbers:
        return any(row[at] in above.texts for at in cells)
    values, columns = np.array(list(numbers.values())), above.numbers[:, list(numbers)]
    summaries = [summary(columns, axis=0) for summary in (np.nansum, np.nanmean, np.nanmedian)]
    sums_up = any(np.allclose(values, summary, atol=_ROUNDING) for summary in summaries)
    is_in_range = values.max() <= ABOVE_THE_TOP * np.nanmax(columns) + 1 and (
        np.nansum(columns % 1) or not (values % 1).any()
    )
    return bool(is_in_range and not sums_up and len(sheet.codes) < _TOO_MANY_FOR_A_NAME)
