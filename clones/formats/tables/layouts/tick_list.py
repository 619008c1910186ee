"""A row for each voter, with the ticked names in one cell, as forms export a tick-box question.

Google Forms has `Ash, Birch` or `Ash;Birch`, and Microsoft Forms `Ash;Birch;`.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, pairwise

import numpy as np

from clones.election import Election, check_size
from clones.formats.approvals import recast
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts import sides
from clones.formats.tables.layouts.proposal import Evidence, Proposal
from clones.formats.tables.sheets.cells import any_number
from clones.formats.tables.sheets.lists import ARROW, MOSTLY_SHARED, are_reordered, lines_as_items, split
from clones.formats.tables.votes import ballots, voters

LAYOUT = "tick-list"

_COMMA = r",(?![^(),]*+(?:,[^(),]*+){0,9}\))"
"""One that is not between brackets."""
_FEWEST_SETS = 3  # Fewer different answers may be single choices with commas in them.


def propose(table: Table) -> Iterator[Proposal]:
    for at in table.pool:
        if cells := table.sample.filled[at]:
            are_ticks = _are_ticks(table, list(map(lines_as_items(table.texts, cells), cells)))
            if are_ticks or table.options.layout == LAYOUT:
                evidence, lean = sides.weigh_ticks(table, True) if are_ticks else (Evidence.NONE, None)
                if headings.better_end(table.headings[at]) is False and not table.options.approval:
                    evidence, lean = (
                        min(evidence, Evidence.FAINT),
                        None,
                    )  # A few rankings may agree by chance.
                yield Proposal(LAYOUT, _read, [at], evidence, lean, table.headings[at], approves=True)


def _splitter(cells: list[str]) -> Callable[[str], list[str]]:
    """Splits a cell into names. Where commas divide them, a name may have commas too."""
    for mark in (";", r"\|"):
        if any(re.search(mark, cell) for cell in cells):
            return partial(split, divider=mark)
    tails = _tails([split(cell, _COMMA) for cell in set(cells)])

    def names_in(cell: str) -> list[str]:
        names: list[str] = []
        for piece in split(cell, _COMMA):
            names.append(f"{names.pop()}, {piece}" if names and piece in tails else piece)
        return names

    return names_in


def _tails(lists: list[list[str]]) -> set[str]:
    """The pieces in small letters that always follow the same one, as in "Trees, benches and lamps"."""
    before: dict[str, set[str]] = {}
    for pieces in lists:
        for earlier, piece in pairwise(["", *pieces]):
            before.setdefault(piece, set()).add(earlier)
    # Two separate names may also always be ticked together. So a small first letter is the only sign of a
    # continued name, and it says nothing if most names start with one.
    if 2 * sum(pieces[0][0].islower() for pieces in lists if pieces) >= len(lists):
        return set()
    return {
        piece for piece, found in before.items() if piece[0].islower() and len(found) == 1 and "" not in found
    }


def _are_ticks(table: Table, cells: list[str]) -> bool:
    """Say whether the cells are lists of ticked boxes.

    In such lists the same names recur in different combinations, and always in the order of the form.
    """
    options = table.options
    if options.approve_top or not re.search("[,;|]", "".join(cells)):
        return False
    if any(re.search(ARROW, cell) for cell in cells) or all(any_number(cell) is not None for cell in cells):
        return False
    lists = list(map(_splitter(cells), set(cells)))
    sets = set(map(frozenset, lists))
    homes = Counter(chain(*sets))
    shared = sum(times for times in homes.values() if times > 1)
    if len(sets) < _FEWEST_SETS or shared <= MOSTLY_SHARED * homes.total() or _are_dates(cells):
        return False
    return bool(options.approval) or not are_reordered(lists)


def _are_dates(cells: list[str]) -> bool:
    """Such as "Monday, 3 March, 10:15", which always has the same number of parts."""
    parts = {cell.count(",") for cell in cells}
    return len(parts) == 1 and all(re.search(r"\d:\d\d|\d{4}", cell) for cell in cells)


def _read(table: Table, proposal: Proposal) -> Election:
    cells = table.sample.filled[proposal.votes[0]]
    as_list = lines_as_items(table.texts, cells)
    cells = list(map(as_list, cells))
    names_in = _splitter(cells)
    block = voters.by_rows(table, proposal)
    some_names = {name for cell in cells for name in names_in(cell)}
    check_size(len(some_names), int(np.count_nonzero(np.bincount(block.codes[:, 0]))))
    table.title = table.title or proposal.title
    table.notes.append("Read the names in each cell as ticked boxes, in no order.")
    return recast(ballots.of_names(table, block, lambda cell: [names_in(as_list(cell))]), True)
