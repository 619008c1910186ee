"""Refusing a sheet with too many candidates' columns, before every layout is tried on each of them."""

import numpy as np

from clones.election import MAX_CANDIDATES, check_size
from clones.formats.options import ReadOptions
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import is_aside, says
from clones.formats.tables.layouts import mark_columns
from clones.formats.tables.sheets.cells import any_number, tick
from clones.formats.tables.sheets.sheet import Sheet

_FIRST_ROWS, _FIRST_COLUMNS = 30, 5
_VOTERS_IN_ROWS = ("rank-columns", "candidate-columns", "tick-columns")


def refuse_too_many(sheet: Sheet, options: ReadOptions) -> None:
    """Refuse a sheet that has more candidates' columns than the limit.

    A sheet that wide is allowed if its columns may be voters, several questions, or a scanner's boxes for
    each candidate and rank.
    """
    if sheet.codes.shape[1] <= MAX_CANDIDATES or options.columns or options.name_column:
        return
    top = int(np.count_nonzero(sheet.codes[:_FIRST_ROWS], axis=1).argmax())
    header, ballot = sheet.row(top), sheet.row(len(sheet.codes) - 1)
    if options.layout not in _VOTERS_IN_ROWS and (options.layout or _may_have_voters_across(sheet, top)):
        return
    cells = [pair for pair in zip(header, ballot, strict=True) if not is_aside(pair[0])]
    words = {cell for cell in set(ballot) if any_number(cell) is None and tick(cell) is None}
    check_size(len(words.intersection(cell for _, cell in cells)))
    names = [name for name, cell in cells if cell not in words and (cell or not words)]
    questions = {headings.question_and_item(name)[0] for name in names}
    if names and len(questions) == 1 and not mark_columns.oval_form(names[len(names) // 2]):
        check_size(len(names))


def _may_have_voters_across(sheet: Sheet, top: int) -> bool:
    """Does one of the first columns name the rows, under a heading that does not call them voters?"""
    body = sheet.codes[top + 1 : top + _FIRST_ROWS]
    for at, corner in enumerate(sheet.row(top)[:_FIRST_COLUMNS]):
        if says(headings.VOTER, corner) or corner.lower() == "timestamp":
            return False
        are_words = any(any_number(cell) is None for cell in sheet.texts.decode(body[:, at]))
        are_its_own = are_words and not np.isin(body[:, at], body[:, at + 1 :]).all()
        if are_its_own or not corner or says(headings.CANDIDATE, corner):
            return True
    return says(headings.NUMBERED_VOTER, sheet.row(top)[-1])
