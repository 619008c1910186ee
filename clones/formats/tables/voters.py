"""Who cast a table's rows: how many voters each stands for, and what they are called."""

import re
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from clones.election import MAX_VOTERS, Array
from clones.errors import InputError
from clones.formats.outline import AmbiguousInput
from clones.formats.tables import headings
from clones.formats.tables.headings import says
from clones.formats.tables.numbers import exact_numbers
from clones.formats.tables.table import Block, Table
from clones.formats.text import quoted

MOST_LABELS = 1000
"""With more voters than this, nobody reads their names, and merging equal ballots matters more."""

_YEAR = re.compile(r"(?:18|19|20)\d\d")
_SERIAL = re.compile(
    r"(?:v|r|b|p|s|id|voter|ballot|respondent|response|row|column)?[\W_]*[\d.]+|R_\w+|\S+@\S+", re.I
)
_VOTERS = re.compile(r"(\d{1,15})(?: ?(?:voters?|votes?|ballots?|[x×]))?", re.I)


def by_rows(table: Table, votes: Sequence[int]) -> Block:
    """The votes of a table with a row for each voter."""
    count = count_column(table, votes)
    label = _label_column(table, votes, count)
    table.outline.settle(
        count_column="" if count is None else table.names[count],
        label_column="" if label is None else table.names[label],
    )
    table.use(votes, count, label)
    side_by_side = list(votes) == list(range(votes[0], votes[-1] + 1))  # Then the cells need no copy.
    return Block(
        table.texts,
        table.codes[:, votes[0] : votes[-1] + 1] if side_by_side else table.codes[:, votes],
        [table.headings[at] for at in votes],
        row_counts(table, count),
        None if label is None else table.column(label),
        lambda row, at: table.place(row, votes[at]),
    )


def by_columns(table: Table, votes: Sequence[int], key: int | None) -> Block:
    """The votes of a table with a column for each voter. The column `key` says what each row is."""
    table.use(votes, key)
    keys = [""] * len(table.codes) if key is None else table.column(key)
    rows = list(range(len(keys)))
    names = [table.headings[at] for at in votes]
    counts = _counts_in_header(table, names, key)
    labels = names if counts is None and are_meaningful(names) else None
    for row in {0, len(keys) - 1}:
        if counts is None and len(rows) > 1 and says(headings.COUNT, keys[row]) and len(keys[row]) > 1:
            rows.remove(row)
            counts = _counts(table, table.codes[row, votes], lambda at, row=row: table.place(row, votes[at]))
            table.notes.append(f"The row {quoted(keys[row])} gives each column's number of voters.")
    return Block(
        table.texts,
        table.codes[np.ix_(rows, votes)].T,
        [keys[row] for row in rows],
        counts or [1] * len(votes),
        None if table.outline.options.label_column == "" else labels,
        lambda voter, at: table.place(rows[at], votes[voter]),
    )


def _counts_in_header(table: Table, names: list[str], key: int | None) -> list[int] | None:
    """Textbooks head each column with the number of voters who cast it."""
    matches = [match for name in names if (match := _VOTERS.fullmatch(name))]
    given = table.outline.options.count_column
    if len(matches) < len(names) or key is None or given == "":
        return None
    counts = [int(match[1]) for match in matches]
    if not (given or says(headings.COUNT, table.headings[key]) or not any(map(str.isdigit, names))):
        if _is_serial(np.array(counts)) or all(map(_YEAR.fullmatch, names)):
            return None
        raise AmbiguousInput(
            "Are the numbers in the header counts of voters?",
            "count_column",
            {table.names[key]: "each is a number of voters", "": "each column is one voter"},
        )
    table.outline.settle(count_column=table.names[key])
    table.notes.append("The header gives each column's number of voters.")
    return counts


def count_column(table: Table, votes: Sequence[int]) -> int | None:
    given = table.outline.options.count_column
    if given is not None:
        return table.find(given) if given else None
    others = [at for at in sorted(set(table.present) - set(votes)) if table.sample.numeric[at]]
    found = [at for at in others if says(headings.COUNT, table.headings[at])]
    # "Voters" or "N" over 1, 2, 3, ... may just number the rows. So may a column without any heading.
    certain = [at for at in found if "count" in table.headings[at].lower() or not _numbers_rows(table, at)]
    if len(found) == len(certain) == 1:
        return found[0]
    if not any(table.headings):
        found = [at for at in others if not _numbers_rows(table, at)]
    if found:
        choices = {table.names[at]: f"{quoted(table.names[at])} is the number of voters" for at in found}
        question = "Does a column say how many voters cast each row?"
        raise AmbiguousInput(question, "count_column", choices | {"": "each row is one voter"})
    return None


def _is_serial(numbers: Array) -> bool:
    return bool((np.diff(numbers) == 1).all())


def _numbers_rows(table: Table, column: int) -> bool:
    cells = [table.texts[code] for code in table.codes[:50, column].tolist()]
    return (
        len(cells) > 2
        and all(re.fullmatch(r"\d{1,15}", cell) for cell in cells)
        and _is_serial(np.array(cells, int))
    )


def row_counts(table: Table, column: int | None) -> list[int]:
    if column is None:
        return [1] * len(table.codes)
    counts = _counts(table, table.codes[:, column], lambda row: table.place(row, column))
    table.notes.append(f"The column {quoted(table.names[column])} gives each row's number of voters.")
    return counts


def _counts(table: Table, codes: Array, place: Callable[..., str]) -> list[int]:
    counts = exact_numbers(table, codes[:, None], lambda at, _: place(at), whole=True)[codes]
    bad = np.flatnonzero(~((counts >= 0) & (counts <= MAX_VOTERS) & (counts == np.floor(counts))))
    if len(bad):
        raise InputError(
            f"The count on {place(bad[0])} must be a whole number from 0 to {MAX_VOTERS:,}, "
            f"not {quoted(table.texts[codes[bad[0]]])}."
        )
    return counts.astype(np.int64).tolist()


def _label_column(table: Table, votes: Sequence[int], count: int | None) -> int | None:
    given = table.outline.options.label_column
    if given is not None:
        return table.find(given) if given else None
    if len(table.codes) > MOST_LABELS:
        return None
    for at in sorted(set(table.present) - {*votes, count}):
        heading = table.headings[at]
        leading = at == table.present[0] and not (heading and headings.is_aside(heading))
        if (leading or says(headings.LABEL, heading)) and are_meaningful(table.column(at)):
            return at
    return None


def are_meaningful(labels: Sequence[str]) -> bool:
    """Years, races and people are worth showing. Serial numbers, addresses and times of day are not."""
    if len(labels) > MOST_LABELS or not all(labels) or len(set(labels)) < len(labels):
        return False
    return all(map(_YEAR.fullmatch, labels)) or not any(
        _SERIAL.fullmatch(label) or re.search(r"\d:\d\d", label) for label in labels
    )


def distinct_rows(codes: Array, block: Block) -> Iterator[tuple[int, int]]:
    """The first of each set of equal rows, with their total count. Labelled rows stay apart."""
    if block.labels:
        return enumerate(block.counts)
    first: dict[bytes, int] = {}
    totals: dict[int, int] = {}
    for row, (cells, count) in enumerate(zip(codes, block.counts, strict=True)):
        leader = first.setdefault(cells.tobytes(), row)
        totals[leader] = totals.get(leader, 0) + count
    return iter(totals.items())
