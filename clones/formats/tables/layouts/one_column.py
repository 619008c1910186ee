"""A row for each voter, with the whole ranking in one cell, as Microsoft Forms has it: `Ash;Birch;Cedar;`."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, groupby
from operator import itemgetter

import numpy as np

from clones.election import Election, check_size
from clones.errors import InputError
from clones.formats.names import loose_key
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.proposal import Evidence, Proposal
from clones.formats.tables.sheets.cells import any_number
from clones.formats.tables.sheets.lists import (
    ARROW,
    DIVIDERS,
    are_numbered_rankings,
    are_reordered,
    divider_of,
    lines_as_items,
    numbered_items,
    split,
    split_each,
)
from clones.formats.tables.votes import ballots, voters
from clones.formats.text import quoted

LAYOUT = "one-column"

_MOSTLY_COMPLETE = 0.8  # The share of lists with the very same names. Forms make voters order them all.
_CELLS_TO_TELL_NUMBERING = 30  # A form numbers every answer or none.


def propose(table: Table) -> Iterator[Proposal]:
    sample = table.sample
    found = {at: _evidence(table, sample.filled[at]) for at in table.pool if sample.filled[at]}
    best = [at for at in found if found[at] > Evidence.FAINT] or [at for at in found if found[at]]
    for at in best or table.pool[:50]:
        yield Proposal(LAYOUT, _read, [at], found.get(at, Evidence.NONE), 0.0)


def _are_numbered(table: Table, cells: list[str]) -> bool:
    some = cells[:_CELLS_TO_TELL_NUMBERING]
    could_be = re.search(r"\d[a-z]{0,2}(?:[:.)]| [-–])|[:(] ?\d", " ".join(some))
    return bool(could_be) and are_numbered_rankings(
        [numbered_items(table.texts.lines_of(cell)) for cell in some]
    )


def _evidence(table: Table, cells: list[str]) -> Evidence:
    if _are_numbered(table, cells):
        return Evidence.STATED
    cells = list(map(lines_as_items(table.texts, cells), cells))
    is_divided = bool(re.search(f";|{ARROW}", "\n".join(cells)))
    if not is_divided and any(
        re.search(r"\d:\d\d", cell) or any_number(cell) is not None for cell in cells[:5]
    ):
        return Evidence.NONE
    divider = divider_of(cells)
    if divider is None:
        return Evidence.FAINT if is_divided else Evidence.NONE
    lists = split_each(list(map(str.casefold, cells)), divider)
    if divider == " " and not all(any(map(str.isalnum, name)) for name in set(chain(*lists))):
        return Evidence.NONE  # Some other mark, such as "<", divides the names.
    usual, reordered = max(Counter(map(frozenset, lists)).values()), are_reordered(lists)
    if divider == ARROW or (reordered and usual >= _MOSTLY_COMPLETE * len(lists)):
        return Evidence.RANKS
    unanimous = usual == len(lists) and divider == ";" and not any("; " in cell for cell in cells)
    if unanimous or (reordered and divider != " "):
        return Evidence.NAMES
    return Evidence.FAINT if is_divided else Evidence.NONE


def _read(table: Table, proposal: Proposal) -> Election:
    cells = table.sample.filled[proposal.votes[0]]
    if _are_numbered(table, cells):
        return _read_numbered(table, proposal)
    as_list = lines_as_items(table.texts, cells)
    cells = list(map(as_list, cells))
    marks = (mark for mark in DIVIDERS[:-1] if re.search(mark, " ".join(cells)))
    divider = divider_of(cells) or next(marks, ";")
    block = voters.by_rows(table, proposal)
    some_names = {loose_key(name) for cell in cells for name in split(cell.replace("=", ">"), divider)}
    check_size(len(some_names), int(np.count_nonzero(np.bincount(block.codes[:, 0]))))
    lengths = {len(split(cell, divider)) for cell in cells}
    if divider != ARROW and not table.options.approval and len(lengths) > 1:
        table.notes.append("Read each list as a ranking. If they are ticked boxes, read them as approvals.")

    def tiers_of(cell: str) -> list[list[str]]:
        return [
            split(rank, "=") or [rank] if divider == ARROW and "=" in rank else [rank]
            for rank in split(as_list(cell), divider)
        ]

    return ballots.of_names(table, block, tiers_of)


def _read_numbered(table: Table, proposal: Proposal) -> Election:
    block = voters.by_rows(table, proposal)

    def tiers_of(cell: str) -> list[list[str]]:
        items = numbered_items(table.texts.lines_of(cell))
        if not items and not table.sample.is_blank(cell):
            place = block.place(table.column(proposal.votes[0]).index(cell), 0)
            raise InputError(f"Expected names with their ranks on {place}, not {quoted(cell)}.")
        return [[name for _, name in tied] for _, tied in groupby(sorted(items), itemgetter(0))]

    return ballots.of_names(table, block, tiers_of)
