"""How many voters a row or a column stands for. Numbers that could be something else are asked about."""

import re
from collections.abc import Callable, Sequence

import numpy as np

from clones.election import MAX_VOTERS, Array
from clones.errors import InputError
from clones.formats.outline import AmbiguousInput
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.numbers import exact_numbers
from clones.formats.tables.columns.rankings import PLAINLY_RANKED, ranking_fit
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.proposal import Proposal
from clones.formats.tables.sheets.cells import is_error
from clones.formats.text import quoted

_VOTERS = re.compile(r"(\d{1,15})(?: ?(?:voters?|votes?|ballots?|[x×]))?", re.I)
_BEYOND_CHANCE = 5  # More counts than this do not equal the rows' numbers or lengths by chance.
_MOSTLY_LENGTHS = 0.8  # A column of lengths may count spoilt ranks too, and so miss a few.
# It takes this many rows to show that counts are sorted, since any two numbers are in some order.
_FEWEST_FALLING = 3


def count_column(table: Table, proposal: Proposal, others: list[int]) -> int | None:
    given = table.options.count_column
    if given is not None:
        return table.find(given) if given else None
    sample = table.sample
    numeric = [at for at in others if sample.numeric[at] or any(map(is_error, sample.columns[at]))]
    found = [at for at in numeric if says(headings.COUNT, table.headings[at])]
    unsure = []
    if not found and (not any(table.headings) or _looks_tallied(table, proposal, others)):
        unsure = [at for at in numeric if not sample.is_serial(at) and not _is_all_ones(table, at)]
    for at in list(found):
        values = sample.numbers[:, at]
        as_long = max(float((values == lengths).mean()) for lengths in _lengths(table, proposal))
        # "Voters" or "N" over 1, 2, 3, ... may just number the rows.
        may_number = sample.is_serial(at) and (
            "count" not in table.headings[at].lower() or len(values) > _BEYOND_CHANCE
        )
        if as_long == 1 and len(values) > _BEYOND_CHANCE and len(set(values)) > 1:
            found.remove(at)
            proposal.left_out[at] = "is the length of each ballot"
        elif may_number or (as_long >= _MOSTLY_LENGTHS and not _is_all_ones(table, at)):
            unsure.append(at)
    if unsure or len(found) > 1:
        choices = {name: f"{quoted(name)} is the number of voters" for name in table.named(found or unsure)}
        question = "Does a column say how many voters cast each row?"
        raise AmbiguousInput(question, "count_column", choices | {"": "each row is one voter"})
    return found[0] if found else None


def _is_all_ones(table: Table, column: int) -> bool:
    return table.sample.numbers[0, column] == 1 and bool(np.ptp(table.codes[:, column]) == 0)


def _lengths(table: Table, proposal: Proposal) -> list[Array]:
    """For each row of the sample, how many candidates its voter ranks. A score of 0 may count or not."""
    sample = table.sample
    if (voter := proposal.column_of("voter")) is not None:
        return [np.bincount(table.codes[:, voter])[sample.codes[:, voter]]]
    if any(sample.numeric[at] for at in proposal.votes):
        numbers = sample.numbers[:, proposal.votes]
        return [(numbers > 0).sum(axis=1), np.isfinite(numbers).sum(axis=1)]
    return [(np.array([sample.names[at] for at in proposal.votes], object) != "").sum(axis=0)]


def _looks_tallied(table: Table, proposal: Proposal, others: list[int]) -> bool:
    """Is every ballot different, beside one column of falling numbers that no heading explains?"""
    if len(others) != 1 or proposal.takes_all or headings.is_aside(table.headings[others[0]]):
        return False
    values, ballots = table.sample.numbers[:, others[0]], table.sample.codes[:, proposal.votes]
    if len(values) < _FEWEST_FALLING or not ((values >= 1) & (values % 1 == 0)).all():
        return False
    return bool((np.diff(values) <= 0).all()) and len(np.unique(ballots, axis=0)) == len(ballots)


def of_rows(table: Table) -> Array:
    name = table.outline.options.count_column
    if not name:
        return np.broadcast_to(np.int64(1), len(table.codes))
    column = table.find(name)
    counts = _whole_numbers(table, table.codes[:, column], lambda row: table.place(row, column))
    table.notes.append(f"The column {quoted(name)} gives each row's number of voters.")
    return counts


def of_columns(table: Table, votes: Sequence[int], key: int | None) -> tuple[Array | None, int | None]:
    """Each column's count, if the table has any, and the row that gives them unless the header does."""
    if key is None or table.options.count_column == "":
        return None, None
    if (counts := _in_header(table, [table.headings[at] for at in votes], key)) is not None:
        return counts, None
    ends = [0, len(table.codes) - 1] if len(table.codes) > 1 else []
    row = next((row for row in ends if _is_row_of_counts(table, row, votes, key)), None)
    if row is None:
        return None, None
    table.outline.settle(count_column=table.names[key])
    name = table.texts[table.codes[row, key]]
    table.notes.append(f"The row {quoted(name)} gives each column's number of voters.")
    return _whole_numbers(table, table.codes[row, votes], lambda at: table.place(row, votes[at])), row


def _in_header(table: Table, names: list[str], key: int) -> Array | None:
    """Textbooks head each column with the number of voters who cast it."""
    matches = [match for name in names if (match := _VOTERS.fullmatch(name))]
    if len(matches) < len(names):
        return None
    counts = np.array([int(match[1]) for match in matches])
    is_said = table.options.count_column or says(headings.COUNT, table.headings[key])
    if not is_said and any(map(str.isdigit, names)):
        if (np.diff(counts) == 1).all() or all(map(headings.YEAR.fullmatch, names)):
            return None
        raise _ask("Are the numbers in the header counts of voters?", table.names[key])
    table.outline.settle(count_column=table.names[key])
    table.notes.append("The header gives each column's number of voters.")
    return counts


def _is_row_of_counts(table: Table, row: int, votes: Sequence[int], key: int) -> bool:
    """A row called "Count" may be a candidate's, unless the columns are rankings only without it."""
    name = table.texts[table.codes[row, key]]
    if len(name) < 2 or not says(headings.COUNT, name):
        return False
    values = table.sample.numbers_in(table.codes[:, votes[:200]]).T
    rest = np.delete(values, row, axis=1)
    if np.isnan(values[:, row]).any() and not table.options.count_column:
        return False
    if table.options.count_column or np.isnan(rest).all():
        return True
    if ranking_fit(values) == 1 > ranking_fit(rest):
        return False
    if ranking_fit(values) < PLAINLY_RANKED and ranking_fit(rest, strict=True) == 1:
        return True
    raise _ask(f"Does the row {quoted(name)} say how many voters cast each column?", table.names[key])


def _ask(question: str, key: str) -> AmbiguousInput:
    choices = {key: "each is a number of voters", "": "each column is one voter"}
    return AmbiguousInput(question, "count_column", choices)


def _whole_numbers(table: Table, codes: Array, place: Callable[[int], str]) -> Array:
    counts = exact_numbers(table, codes[:, None], lambda at, _: place(at), whole=True)[codes]
    bad = np.flatnonzero(~((counts >= 0) & (counts <= MAX_VOTERS) & (counts == np.floor(counts))))
    if len(bad):
        raise InputError(
            f"The count on {place(bad[0])} must be a whole number from 0 to {MAX_VOTERS:,}, "
            f"not {quoted(table.texts[codes[bad[0]]])}."
        )
    return counts.astype(np.int64)
