"""The scene of a crowd's approvals: a row for each candidate, and a column for each block of voters."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from clones.drawing.palette import Shade, ink_on
from clones.drawing.scene import Patch, plain_key

_MOST_PATCHED, _GROUND = 16, 0.06  # A thumbnail's rows, and the opacity of its faintest cell.


class Column(NamedTuple):
    label: str
    story: str
    """Who its voters are, and how many."""
    voters: int
    width: float
    """Its share of the picture's width."""
    colour: str = ""
    """That of the group whose number it bears."""


class Row(NamedTuple):
    candidate: int
    chosen: Sequence[int]
    """By how many of each column's voters."""
    strengths: Sequence[float]
    """The opacity of each cell, from 0 to 1."""
    together: int
    """The voters who chose it with the others of its group, as the key says."""
    share: str
    """Of all the voters, who chose it."""


class Section(NamedTuple):
    """A run of rows: a group under its heading, or candidates who are in none."""

    rows: Sequence[Row]
    colour: str
    title: str = ""
    members: tuple[int, ...] = ()
    depth: int = 0
    label: str = ""
    """That of its column."""
    framed: int | None = None
    """A column to frame in its rows."""


@dataclass(frozen=True, eq=False)
class CandidateRows:
    sections: Sequence[Section]
    columns: Sequence[Column]
    columns_title: str
    totals_title: str
    """Over the bars that show how many chose each candidate."""
    key: Sequence[str]
    is_sorted_by_sets: bool
    """If so, any ballots would show a diagonal, and a reshuffle should be on offer."""

    def plain(self) -> dict[str, Any]:
        """As JSON, for `assets/rows.js`."""
        return {
            "form": "rows",
            "sections": [each._asdict() | {"ink": ink_on(each.colour)} for each in self.sections],
            "columns": [
                each._asdict() | {"ink": each.colour and ink_on(each.colour)} for each in self.columns
            ],
            "columnsTitle": self.columns_title,
            "totalsTitle": self.totals_title,
            "isSortedBySets": self.is_sorted_by_sets,
        } | plain_key(self.key, ())

    def patches(self) -> Iterator[Patch]:
        rows = [(section.colour, row) for section in self.sections for row in section.rows][:_MOST_PATCHED]
        for number, (colour, row) in enumerate(rows):
            left = 0.0
            for column, strength in zip(self.columns, row.strengths, strict=True):
                opacity = max(round(strength, 1), _GROUND)
                yield Patch(
                    left, number / len(rows), column.width, 1 / len(rows), Shade(colour, opacity, opacity)
                )
                left += column.width
