"""A table's votes with a row for each voter, and what the voters are called."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from clones.election import Array, VoterRecords
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.numbers import refuse_errors
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.proposal import Proposal
from clones.formats.tables.votes import counts, traits

MOST_LABELS = 1000
"""With more voters than this, nobody reads their names, and merging equal ballots matters more."""

_SERIAL = re.compile(
    r"(?:v|r|b|p|s|id|voter|ballot|respondent|response|row|column)?[\W_]*[\d.]+|R_\w+|\S+@\S+"
    r"|(?:\w-)?(?=.*[a-f])(?=.*\d)[0-9a-f-]{8,}",
    re.I,
)


@dataclass(frozen=True)
class Block:
    """The cells that hold votes, with a row for each voter whichever way the file has them."""

    codes: Array
    headings: list[str]
    counts: Array
    labels: list[str] | None
    place: Callable[[int, int], str]
    """Where a cell is in the file, in words."""
    records: VoterRecords | None = None


def settle(table: Table, proposal: Proposal) -> None:
    """Give the roles of count and label to columns that the proposal leaves, where the voters are rows."""
    if proposal.across:
        return
    others = sorted(set(table.present) - {*proposal.votes, *proposal.roles, *proposal.elsewhere})
    count = counts.count_column(table, proposal, others)
    table.outline.settle(count_column="" if count is None else table.names[count])
    if count is not None:
        proposal.roles[count] = "count"
    if not proposal.takes_all:
        label = _label_column(table, [at for at in others if at != count])
        table.outline.settle(label_column="" if label is None else table.names[label])
        if label is not None:
            proposal.roles.setdefault(label, "label")


def by_rows(table: Table, proposal: Proposal) -> Block:
    """The votes of a table with a row for each voter."""
    votes, label, times = proposal.votes, table.outline.options.label_column, counts.of_rows(table)
    side_by_side = list(votes) == list(range(votes[0], votes[-1] + 1))  # Then the cells need no copy.
    return Block(
        table.codes[:, votes[0] : votes[-1] + 1] if side_by_side else table.codes[:, votes],
        [table.items.get(at, table.headings[at]) for at in votes],
        times,
        table.column(table.find(label)) if label else None,
        lambda row, at: table.place(row, votes[at]),
        traits.records(table, proposal, times),
    )


def by_columns(table: Table, proposal: Proposal) -> Block:
    """The votes of a table with a column for each voter, and perhaps one that says what each row is."""
    votes, key = proposal.votes, proposal.column_of("names")
    table.outline.settle(name_column="" if key is None else table.names[key])
    keys = [""] * len(table.codes) if key is None else table.column(key)
    if key is not None:
        refuse_errors(table, table.codes[:, [key]], lambda row, _: table.place(row, key))
    times, row_of_counts = counts.of_columns(table, votes, key)
    rows = [row for row in range(len(keys)) if row != row_of_counts]
    names = [table.headings[at] for at in votes]
    are_labels = table.options.label_column != "" and (times is None or row_of_counts is not None)
    return Block(
        table.codes[np.ix_(rows, votes)].T,
        [keys[row] for row in rows],
        np.ones(len(votes), np.int64) if times is None else times,
        names if are_labels and are_meaningful(names) else None,
        lambda voter, at: table.place(rows[at], votes[voter]),
    )


def _label_column(table: Table, others: list[int]) -> int | None:
    given = table.options.label_column
    if given is not None:
        return table.find(given) if given else None
    if len(table.codes) > MOST_LABELS:
        return None
    for at in others:
        heading = table.headings[at]
        leading = at == table.present[0] and not (heading and headings.is_aside(heading))
        if (leading or says(headings.LABEL, heading)) and are_meaningful(table.column(at)):
            return at
    return None


def are_meaningful(labels: Sequence[str]) -> bool:
    """Years, races and people are worth showing. Serial numbers, addresses and times of day are not."""
    if len(labels) > MOST_LABELS or not all(labels) or len(set(labels)) < len(labels):
        return False
    return all(map(headings.YEAR.fullmatch, labels)) or not any(map(is_machine_made, labels))


def is_machine_made(label: str) -> bool:
    return bool(_SERIAL.fullmatch(label[:200]) or headings.TIME_OF_DAY.search(label))
