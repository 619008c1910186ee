"""Tables whose cells are names: a column for each rank, or a row for each rank."""

from collections import Counter
from dataclasses import replace

import numpy as np

from clones.election import Election
from clones.errors import InputError
from clones.formats.names import loose_key
from clones.formats.outline import AmbiguousInput
from clones.formats.tables import headings, voters
from clones.formats.tables.cells import any_number, candidates_of, marker, rank_in_heading, worded_rank
from clones.formats.tables.headings import says
from clones.formats.tables.numbers import uses_of
from clones.formats.tables.table import Block, Table
from clones.formats.tally import Tally
from clones.formats.text import quoted
from clones.words import counted


def headed_contests(table: Table) -> dict[str, list[int]]:
    """The columns whose headings give a rank, in the order of the ranks, for each contest."""
    ranked = {at: found for at in table.pool if (found := rank_in_heading(table.headings[at]))}
    one_contest = len({rank for _, rank in ranked.values()}) == len(ranked)
    contests: dict[str, list[int]] = {}
    for at in sorted(ranked, key=lambda at: ranked[at][1]):
        contests.setdefault("" if one_contest else ranked[at][0], []).append(at)
    return {
        question: columns
        for question, columns in contests.items()
        if len({ranked[at][1] for at in columns}) == len(columns) > 1 and ranked[columns[0]][1] <= 2
    }


def name_columns(table: Table) -> list[int]:
    """The columns that share their names with other columns."""
    sample = table.sample
    keys = {
        at: {loose_key(text) for text in set(sample.columns[at]) if marker(text) is None}
        for at in table.pool
        if not sample.numeric[at] and not (table.headings[at] and headings.is_aside(table.headings[at]))
    }
    homes = Counter(key for column in keys.values() for key in column)
    sharing = {at: sum(homes[key] > 1 for key in column) for at, column in keys.items()}
    if any(table.headings):
        return [at for at in keys if 3 * sharing[at] > len(keys[at])]
    # Without a header, a unanimous choice is a rank too, and so is one that only rare names reach.
    first = min((at for at in keys if sharing[at] or len(keys[at]) == 1), default=len(table.headings))
    return [at for at in keys if at >= first and (sharing[at] or not _is_prose(sample.filled[at]))]


def _is_prose(cells: list[str]) -> bool:
    return len(cells) > 3 and len(set(cells)) == len(cells)


def repeating_share(ballots: list[list[str]]) -> float:
    """The share of ballots that name somebody twice."""
    named = [[text for text in ballot if marker(text) is None] for ballot in ballots]
    return sum(len(set(ballot)) < len(ballot) for ballot in named) / len(named)


def rank_column(table: Table) -> int | None:
    """The column that says which rank each row is, if it does so in words."""
    for at in table.present[:2] + table.present[-1:]:
        cells = [cell for cell in table.sample.filled[at] if not says(headings.COUNT, cell)]
        worded = says(headings.RANK, table.headings[at]) or all(map(worded_rank, cells))
        if cells and worded and len({any_number(cell) for cell in cells} - {None}) == len(cells):
            return at
    return None


def read_rank_columns(table: Table) -> Election:
    contests = headed_contests(table)
    if table.chosen:
        votes = next((found for found in contests.values() if len(found) == len(table.chosen)), table.chosen)
    elif len(contests) > 1:
        choices = {
            table.named(columns): question or table.names[columns[0]]
            for question, columns in contests.items()
        }
        raise AmbiguousInput(f"The table holds {len(contests)} rankings. Which one?", "columns", choices)
    elif contests:
        votes = _with_ends(table, *contests.values())
    else:
        votes = name_columns(table) or _unexplained(table)
        table.notes.append(
            "No heading gives a rank, so the columns were read from left to right, best first."
        )
    return _read_cells(table, voters.by_rows(table, votes))


def _with_ends(table: Table, votes: list[int]) -> list[int]:
    """Add the columns beside the numbered ones that are called something like "Top" and "Last choice"."""
    beside = [at for at in name_columns(table) if at in (min(votes) - 1, max(votes) + 1)]
    lowest = rank_in_heading(table.headings[votes[0]])
    if lowest and lowest[1] == 2:
        if not beside:
            raise InputError("The column of the first choice is missing. Set the option columns.")
        votes = [beside.pop(0), *votes]
    names = {
        loose_key(text) for at in votes + beside for text in table.sample.columns[at] if marker(text) is None
    }
    # A last choice that does not follow all the others says nothing about the places between.
    last = [at for at in beside if says(headings.LAST, table.headings[at]) and len(votes) + 1 >= len(names)]
    return votes + last


def read_rank_rows(table: Table) -> Election:
    key = rank_column(table)
    votes = table.chosen or [at for at in name_columns(table) or _unexplained(table) if at != key]
    if key is None and table.present[0] not in votes:
        key = table.present[0]
    block = voters.by_columns(table, votes, key)
    ranks = [any_number(heading) for heading in block.headings]
    if None not in ranks:
        block = replace(block, codes=block.codes[:, np.argsort(np.array(ranks), kind="stable")])
    return _read_cells(table, block)


def _unexplained(table: Table) -> list[int]:
    columns = [at for at in table.pool if not (table.headings[at] and headings.is_aside(table.headings[at]))]
    if not columns:
        raise InputError("No column holds candidates' names. Set the option columns.")
    return columns


def _read_cells(table: Table, block: Block) -> Election:
    uses = uses_of(block.codes, len(block.texts))
    cells = {code: block.texts[code] for code in np.flatnonzero(uses).tolist()}
    known = set(map(loose_key, cells.values()))
    tiers = {code: _names_in(text, known) for code, text in cells.items()}
    if shared := [code for code, tier in tiers.items() if len(tier) > 1]:
        table.notes.append(
            f"Read {counted(int(uses[shared].sum()), 'cell')} such as {quoted(cells[shared[0]])} as a tie."
        )
    names, columns = candidates_of(((tier, int(uses[code])) for code, tier in tiers.items()), table.notes)
    marks = {code: [columns[name] for name in tier] for code, tier in tiers.items()}
    tally = Tally(len(names))
    for row, count in voters.distinct_rows(block.codes, block):
        tally.add_marks(count, map(marks.__getitem__, block.codes[row].tolist()), block.label(row))
    return tally.election(names, table.notes, table.title)


def _names_in(cell: str, known: set[str]) -> list[str]:
    """Several names in a cell are a tie, or an overvote where bars divide them as in cast vote records."""
    for divider in "=|;,":
        parts = [part.strip() for part in cell.split(divider)]
        if len(parts) > 1 and all(marker(part) is None and loose_key(part) in known for part in parts):
            return ["overvote"] if divider == "|" else parts
    return [cell]
