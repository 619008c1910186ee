"""A row for each candidate whom a voter approves, as a database keeps a budget's votes."""

from collections.abc import Iterator
from itertools import permutations

import numpy as np

from clones.election import Array
from clones.formats.outline import Role
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.long.reading import LAYOUT, has_ticks, read
from clones.formats.tables.layouts.long.rows import (
    RECURS,
    SOME_ROWS,
    different,
    pair_codes,
    rows_of_some_voters,
)
from clones.formats.tables.layouts.proposal import Evidence, Proposal
from clones.formats.text import quoted

# There may be at most this many voters for each row. If only a few voters have a second row, they probably
# just voted twice.
_SOME_CHOOSE_SEVERAL = 0.9
_HARDLY_EVER_TWICE = 0.95  # The share of pairs that are different. Nobody approves a project twice.


def propose(table: Table, pool: list[int], insists: bool) -> Iterator[Proposal]:
    if table.chosen and insists:
        yield _proposal(table, table.chosen, Evidence.NONE)
        return
    found = {}
    for voter, candidate in permutations(pool, 2):
        is_voter = any(says(word, table.headings[voter]) for word in (headings.VOTER, headings.LABEL))
        hints = is_voter + says(headings.CANDIDATE, table.headings[candidate])
        is_bare = len(pool) == 2 and (hints or insists or table.options.approval)
        columns = (
            _columns(table, voter, candidate, pool) if is_bare or (is_voter and _recurs(table, voter)) else []
        )
        if columns and set(columns) >= set(table.chosen):
            # Voters outnumber candidates, unless the headings or the caller say otherwise.
            found[hints, columns == table.chosen, -len(table.sample.uses[candidate])] = columns
    if found:
        hints = max(found)[0]
        plain = Evidence.NUMBERS if hints > 1 else Evidence.FAINT
        yield _proposal(
            table, found[max(found)], Evidence.NAMES if hints and table.options.approval else plain
        )


def _recurs(table: Table, column: int) -> bool:
    """A quick test, which spares a long table of other ballots a search for each voter's rows."""
    cells = table.codes[:SOME_ROWS, column]
    return different(cells) < len(cells)


def _columns(table: Table, voter: int, candidate: int, pool: list[int]) -> list[int]:
    """The voter, the candidate and any column of ticks, if the rows are such pairs and say nothing more."""
    who, codes = rows_of_some_voters(table, voter)
    whom, size = codes[:, candidate].astype(np.int64), len(who)
    if (
        not whom.all()
        or different(who) > _SOME_CHOOSE_SEVERAL * size
        or different(whom) > RECURS * size
        or different(pair_codes(who, whom)) < _HARDLY_EVER_TWICE * size
    ):
        return []
    rest = [
        at
        for at in pool
        if not headings.is_aside(table.headings[at] or "-")
        and not table.sample.is_serial(at)
        and not any(_describes(codes[:, at], key) for key in (who, whom))
        and not _are_stamps(table.sample.filled[at])
    ]
    return [voter, candidate, *rest] if len(rest) < 2 and all(has_ticks(table, at) for at in rest) else []


def _describes(cells: Array, key: Array) -> bool:
    return different(pair_codes(key, cells)) == different(key)


def _are_stamps(cells: list[str]) -> bool:
    return bool(cells) and all(headings.TIME_OF_DAY.search(cell) for cell in cells)


def _proposal(table: Table, columns: list[int], evidence: Evidence) -> Proposal:
    words = "each {} approves each {}".format(*map(quoted, table.named(columns)))
    roles: dict[int, Role] = {columns[0]: "voter", columns[1]: "candidate"}
    return Proposal(LAYOUT, read, columns, evidence, 1.0, words=words, roles=roles)
