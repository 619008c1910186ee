"""A row for each rank, and a column of names for each voter, as textbooks print elections."""

from bisect import insort
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

import numpy as np

from clones.election import MAX_CANDIDATES, Election
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.proposal import Evidence, Proposal
from clones.formats.tables.layouts.shared_names import (
    REPEATS_OFTEN,
    clusters,
    may_be_names,
    repeating_share,
    repeats_across,
)
from clones.formats.tables.sheets.cells import any_number, worded_rank
from clones.formats.tables.votes import ballots, voters

LAYOUT = "rank-rows"


def propose(table: Table) -> Iterator[Proposal]:
    if len(table.codes) > MAX_CANDIDATES and table.options.layout != LAYOUT:
        return
    key = _rank_column(table)
    pool = [at for at in table.pool if at != key]
    shared = (
        sorted(chain(*clusters(table, pool)))
        if key is not None
        else max(clusters(table, pool), key=len, default=[])
    )
    votes = table.chosen or shared or [at for at in pool if not headings.is_aside(table.headings[at] or "-")]
    if not votes:
        return
    evidence = _evidence(table, shared, key) if shared else Evidence.NONE
    if key is None and table.present[0] not in votes and table.options.name_column is None:
        key = table.present[0]
    proposal = Proposal(LAYOUT, _read, list(votes), evidence, None, across=True)
    if key is not None:
        proposal.roles[key] = "names"
    if shared and not table.chosen:
        _add_loners(table, proposal, [at for at in pool if at != key and table.sample.uses[at]])
    yield proposal


def _add_loners(table: Table, proposal: Proposal, columns: list[int]) -> None:
    """A voter may name nobody whom the others name."""
    templates = {headings.template(table.headings[at]) for at in proposal.votes}
    for at in sorted(set(columns) - set(proposal.votes)):
        if templates == {headings.template(table.headings[at])}:
            insort(proposal.votes, at)
        elif not headings.is_aside(table.headings[at]) and may_be_names(table, at, proposal.votes[:50]):
            insort(proposal.votes, at)
            proposal.doubts[at] = "stands among the voters, but has other names"


def _evidence(table: Table, columns: list[int], key: int | None) -> Evidence:
    sample = table.sample
    down, across = repeating_share(sample.names[at] for at in columns), repeats_across(table, columns)
    if down >= REPEATS_OFTEN or len(table.codes) < 2:
        return Evidence.NONE
    if key is not None or all(says(headings.NUMBERED_VOTER, table.headings[at]) for at in columns):
        return Evidence.STATED
    all_the_same = len({frozenset(sample.uses[at]) for at in columns}) == 1 and len(table.codes) > len(
        columns
    )
    return Evidence.NAMES if down == 0 and (across > REPEATS_OFTEN or all_the_same) else Evidence.NONE


def _rank_column(table: Table) -> int | None:
    """The column that says which rank each row is, if it does so in words."""
    if table.options.name_column is not None:
        return table.find(table.options.name_column) if table.options.name_column else None
    for at in table.present[:2] + table.present[-1:]:
        if at in table.chosen:
            continue
        cells = [cell for cell in table.sample.filled[at] if not says(headings.COUNT, cell)]
        worded = says(headings.RANK, table.headings[at]) or all(map(worded_rank, cells))
        if cells and worded and len({any_number(cell) for cell in cells} - {None}) == len(cells):
            return at
    return None


def _read(table: Table, proposal: Proposal) -> Election:
    block = voters.by_columns(table, proposal)
    ranks = [any_number(heading) for heading in block.headings]
    if None not in ranks:
        order = np.argsort(np.array(ranks), kind="stable")
        place = block.place
        block = replace(block, codes=block.codes[:, order], place=lambda voter, at: place(voter, order[at]))
    return ballots.of_names(table, block)
