"""The scene of few ballots, with a row for each: its cells, marks, labels and key."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from clones.drawing.palette import Shade, ink_on
from clones.drawing.rows import Rows
from clones.drawing.scene import EMPTY, Patch, plain_key
from clones.election import Array

_MOST_PATCHED = 18  # Rows of a thumbnail.


class CellTexts(NamedTuple):
    """Many cells share few texts."""

    texts: Sequence[str]
    numbers: Array


class Bar(NamedTuple):
    """Over the columns of a group. Those of level 0 are the furthest from the cells."""

    start: int
    end: int
    colour: str
    level: int


@dataclass(frozen=True, eq=False)
class BallotRows:
    """Arrays are by `[row, column]`."""

    rows: Rows
    candidates: Array
    shades: Sequence[Shade]
    shade: Array
    places: CellTexts
    """What the row's voters did with the cell's candidate, such as "place 3"."""
    stories: CellTexts
    """Lines about the cell's group."""
    key: Sequence[str]
    legend: Sequence[tuple[str, str]]
    """Colours, each with what it stands for."""
    is_roomy: bool
    """Do the rows have room for labels and marks of their own?"""
    has_headings: bool = False
    """Is each column one candidate, named above it? Otherwise each cell has its name."""
    axis_title: str = ""
    first_place: int | None = None
    """The number of the first column, where columns are numbered."""
    marks: Mapping[str, Array] = field(default_factory=dict)
    """For "side by side", "unranked" and "ties": runs of cells, each a row, a first and a last column."""
    intruders: Mapping[tuple[int, ...], Array] = field(default_factory=dict)
    """The cells to mark, counted along the rows, while these candidates are picked or none is."""
    frames: Sequence[tuple[int, int]] = ()
    """The first and last row of each block to frame."""
    bars: Sequence[Bar] = ()

    def plain(self) -> dict[str, Any]:
        """As JSON, for `assets/heatmap.js`."""
        return {
            "form": "ballots",
            "heights": [float(f"{height:.3g}") for height in self.rows.heights.tolist()],
            "rowLabels": self.rows.labels,
            "mayNamePeople": self.rows.may_name_people,
            "rowTitle": self.rows.title,
            "width": self.shade.shape[1],
            "candidates": self.candidates.ravel().tolist(),
            "shades": [[*shade, ink_on(shade.colour)] for shade in self.shades],
            "shade": self.shade.ravel().tolist(),
            "notes": [[list(t.texts), t.numbers.ravel().tolist()] for t in (self.places, self.stories)],
            "isRoomy": self.is_roomy,
            "hasHeadings": self.has_headings,
            "axisTitle": self.axis_title,
            "firstPlace": self.first_place,
            "marks": {name: runs.tolist() for name, runs in self.marks.items()},
            "intruders": {",".join(map(str, who)): cells.tolist() for who, cells in self.intruders.items()},
            "frames": list(self.frames),
            "bars": list(self.bars),
        } | plain_key(self.key, self.legend)

    def patches(self) -> Iterator[Patch]:
        count, width = min(_MOST_PATCHED, len(self.shade)), self.shade.shape[1]
        shade = self.shade[np.searchsorted(self.rows.heights.cumsum(), (np.arange(count) + 0.5) / count)]
        for row, column in np.argwhere(shade != EMPTY).tolist():
            yield Patch(column / width, row / count, 1 / width, 1 / count, self.shades[shade[row, column]])


def runs(values: Array) -> Array:
    """The row, first column and last column of each stretch of one value other than 0."""
    changes = np.diff(values, axis=1, prepend=0, append=0) != 0
    rows, starts = np.nonzero(changes[:, :-1] & (values != 0))
    return np.column_stack((rows, starts, np.nonzero(changes[:, 1:] & (values != 0))[1]))


def blocks(is_in: Array) -> list[tuple[int, int]]:
    """The first and last row of each stretch of rows that are in."""
    return [(top, bottom) for _, top, bottom in runs(is_in[None] * 1).tolist()]


def distinct(*parts: Array) -> tuple[list[tuple[int, ...]], Array]:
    """The different combinations of whole numbers that cells have, and which each cell has."""
    sizes = [int(part.max()) + 1 for part in parts]
    codes, index = np.unique(np.ravel_multi_index(np.broadcast_arrays(*parts), sizes), return_inverse=True)
    return list(zip(*(part.tolist() for part in np.unravel_index(codes, sizes)), strict=True)), index
