"""A sheet with its header found: named columns over a body of cells."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from clones.election import Array
from clones.errors import InputError
from clones.formats.names import loose_key, numbered_apart
from clones.formats.outline import Outline
from clones.formats.tables.cells import any_number, is_missing
from clones.formats.tables.sheet import Sheet
from clones.formats.text import quoted
from clones.words import counted, listed


class Sample:
    """Rows from all over a table, few enough to try each layout on."""

    def __init__(self, texts: list[str], codes: Array) -> None:
        most = min(400, max(12, 40_000 // codes.shape[1]))
        picked = codes[np.linspace(0, len(codes) - 1, min(most, len(codes))).astype(int)]
        self.columns = [[texts[code] for code in column] for column in picked.T.tolist()]
        self.numbers = rough_numbers(texts, picked)

    @cached_property
    def filled(self) -> list[list[str]]:
        """Each column's cells that say something."""
        missing = set(filter(is_missing, set().union(*self.columns)))
        return [[text for text in column if text not in missing] for column in self.columns]

    @cached_property
    def numeric(self) -> list[bool]:
        """Which columns hold mostly numbers."""
        found = np.isfinite(self.numbers).sum(axis=0).tolist()
        return [0 < len(cells) <= 2 * numbers for cells, numbers in zip(self.filled, found, strict=True)]


def rough_numbers(texts: list[str], codes: Array) -> Array:
    """The cells as numbers, and NaN for any other."""
    used, where = np.unique(codes, return_inverse=True)
    return np.array([any_number(texts[code]) for code in used.tolist()], float)[where].reshape(codes.shape)


@dataclass(frozen=True)
class Block:
    """The cells that hold votes, with a row for each voter whichever way the file has them."""

    texts: list[str]
    codes: Array
    headings: list[str]
    counts: list[int]
    labels: list[str] | None
    place: Callable[[int, int], str]
    """Where a cell is in the file, in words."""

    def label(self, row: int) -> str | None:
        return self.labels[row] if self.labels else None


class Table:
    def __init__(self, sheet: Sheet, headings: list[str], body: Array, outline: Outline) -> None:
        """`body` lists the sheet's rows that hold data."""
        self.texts, self.unit = sheet.texts, sheet.unit
        unbroken = body[-1] - body[0] + 1 == len(body)
        self.codes = sheet.codes[body[0] : body[-1] + 1] if unbroken else sheet.codes[body]
        self.lines = sheet.lines[body]
        self.headings = headings
        self.names = numbered_apart(heading or f"Column {at}" for at, heading in enumerate(headings, 1))
        self.has_cells: list[bool] = (self.codes.max(axis=0) > 0).tolist()
        self.present = [at for at, heading in enumerate(headings) if heading or self.has_cells[at]]
        self.outline = outline
        self.notes: list[str] = []
        self.title = ""
        outline.columns = tuple(self.names[at] for at in self.present)
        options = outline.options
        self.chosen = list(dict.fromkeys(map(self.find, options.columns or ())))
        """The columns that the caller says hold the votes, if any."""
        named = {self.find(name) for name in (options.count_column, options.label_column) if name}
        self.pool = self.chosen or [at for at in self.present if at not in named]
        """The columns that may hold votes."""

    @cached_property
    def sample(self) -> Sample:
        return Sample(self.texts, self.codes)

    @cached_property
    def _lookup(self) -> dict[str, int]:
        numbered = {str(at + 1): at for at in range(len(self.names))}
        loose = {loose_key(name): at for at, name in enumerate(self.names)}
        return numbered | loose | {name: at for at, name in enumerate(self.names)}

    def find(self, name: str) -> int:
        column = self._lookup.get(name, self._lookup.get(loose_key(name)))
        if column is None:
            raise InputError(
                f"There is no column {quoted(name)}. The columns are {self.listed(self.present)}."
            )
        return column

    def column(self, column: int) -> list[str]:
        return [self.texts[code] for code in self.codes[:, column].tolist()]

    def named(self, columns: Iterable[int]) -> tuple[str, ...]:
        return tuple(self.names[at] for at in columns)

    def listed(self, columns: Iterable[int]) -> str:
        return listed([quoted(name) for name in self.named(columns)])

    def place(self, row: int, column: int) -> str:
        return f"{self.unit} {self.lines[row]}, column {quoted(self.names[column])}"

    def use(self, votes: Sequence[int], *others: int | None) -> None:
        """Record which columns hold the votes, and note those that play no part."""
        self.outline.settle(columns=self.named(votes))
        used = {*votes, *others}
        if ignored := [at for at in self.present if at not in used]:
            self.notes.append(f"Ignored {counted(len(ignored), 'column')}: {self.listed(ignored)}.")
