"""An election as a grid to edit: a row for each ballot, and a column of ranks for each candidate."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from clones.election import Election
from clones.errors import InputError
from clones.formats.tables.sheets.cells import any_number
from clones.formats.tally import Tally
from clones.formats.text import quoted


class Grid(NamedTuple):
    candidates: list[str]
    ranks: list[list[int | None]]
    """For each ballot and candidate: 1 is best, equal is tied, and `None` is unranked."""
    counts: list[int]
    labels: list[str] | None


def to_grid(election: Election) -> Grid:
    """Plain lists such that `from_grid(*to_grid(e), approval=e.is_approval) == e`."""
    ranks = [[rank or None for rank in row] for row in election.ranks.tolist()]
    labels = list(election.labels) if election.labels else None
    return Grid(list(election.candidates), ranks, election.counts.tolist(), labels)


def from_grid(
    candidates: Sequence[str],
    ranks: Iterable[Iterable[object]],
    counts: Iterable[object] | None = None,
    labels: Iterable[object] | None = None,
    *,
    approval: bool = False,
) -> Election:
    """The election in an edited grid. Empty cells may be `None`, NaN or "", and an empty count is 1.

    Only the order of the ranks matters, so 1.5 goes between 1 and 2. Rows without ranks are passed over.
    With `approval`, a row approves those who have any number but 0.
    """
    rows = [list(row) for row in ranks]
    times = [None] * len(rows) if counts is None else list(counts)
    names = [None] * len(rows) if labels is None else list(labels)
    if not len(rows) == len(times) == len(names) or any(len(row) != len(candidates) for row in rows):
        raise InputError("The grid needs a count and a label for each row, and a cell for each candidate.")
    tally = Tally(len(candidates))
    for line, (row, cell, label) in enumerate(zip(rows, times, names, strict=True), 1):
        count = _number(cell, f"The count in row {line}")
        if count is not None and count % 1:
            raise InputError(f"The count in row {line} must be a whole number, not {count:g}.")
        tiers: dict[float, list[int]] = {}
        for column, (name, value) in enumerate(zip(candidates, row, strict=True)):
            if rank := _number(value, f"The rank of {quoted(str(name))} in row {line}"):
                tiers.setdefault(rank, []).append(column)
        if tiers:
            marks = [tiers[rank] for rank in sorted(tiers)]
            tally.add_marks(
                1 if count is None else int(count), marks, None if _is_empty(label) else str(label)
            )
    return tally.election(candidates, approval=approval)


def _is_empty(value: object) -> bool:
    if isinstance(value, str):
        return not value.strip()
    return value is None or str(value) in ("nan", "<NA>")


def _number(value: object, what: str) -> float | None:
    if _is_empty(value):
        return None
    number = any_number(str(value).strip())
    if number is None or number < 0:
        raise InputError(f"{what} must be a number that is not negative, not {quoted(str(value))}.")
    return number
