"""A sheet of cells, with each different text stored once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count, islice
from typing import Any, NamedTuple

import numpy as np

from clones.election import Array
from clones.errors import InputError
from clones.formats.marks import padded
from clones.formats.tables.sheets.texts import Texts

MAX_TABLE_CELLS = 100_000_000
MAX_COLUMNS = 100_000

_PIECE_CELLS = 100_000


@dataclass(frozen=True)
class Sheet:
    """`texts[codes[row, column]]` is a cell. Blank rows are left out."""

    texts: Texts
    codes: Array
    lines: Array
    """Each row's number in the file."""
    blanks_before: Array
    """For each row, how many blank ones came before it."""
    first_column: int | None
    """In a workbook, where cells have addresses, how many columns lie left of the first."""

    @property
    def unit(self) -> str:
        return "line" if self.first_column is None else "row"

    def row(self, index: int) -> list[str]:
        return self.texts.decode(self.codes[index])


def carried(left: str, cell: str) -> str:
    """A heading that spans several columns is written only in the first."""
    return cell or left


class Piece(NamedTuple):
    """Some rows of a file: `values[cells[row, column]]` is a cell, on line `lines[row]`."""

    values: Any
    """A list of different texts, or an array of Arrow's."""
    cells: Array
    lines: Array


def pieces_of(rows: Iterable[tuple[int, Sequence[str]]]) -> Iterator[Piece]:
    """Numbered rows, which may differ in length, a piece at a time."""
    some: list[Sequence[str]] = []
    lines: list[int] = []
    width = 1
    for line, row in rows:
        if len(row) > width:
            if len(row) > MAX_COLUMNS:
                raise InputError(f"Row {line} has more than {MAX_COLUMNS:,} columns.")
            if some:
                yield _piece(some, lines)
            some, lines, width = [], [], len(row)
        some.append(row)
        lines.append(line)
        if len(some) * width >= _PIECE_CELLS:
            yield _piece(some, lines)
            some, lines = [], []
    if some:
        yield _piece(some, lines)


def _piece(rows: list[Sequence[str]], lines: list[int]) -> Piece:
    numbers = defaultdict(count(1).__next__, {"": 0})
    cells = np.fromiter(map(numbers.__getitem__, chain.from_iterable(rows)), np.intc)
    return Piece(list(numbers), padded(cells, np.fromiter(map(len, rows), np.intc), 0), np.array(lines))


def _coded(pieces: Iterator[Piece], texts: Texts) -> Iterator[tuple[Piece, Array]]:
    """Yield each piece with the codes of its cells.

    Once there are so many texts that they are stored in Arrow's arrays, it is quicker to look up several
    pieces at once.
    """
    while batch := list(islice(pieces, 8 if texts.is_full else 1)):
        for piece, codes in zip(batch, texts.add([piece.values for piece in batch]), strict=True):
            yield piece, codes.take(piece.cells.T).T


def build_sheet(pieces: Iterable[Piece], most_rows: int, first_column: int | None = None) -> Sheet:
    """The cells go straight into a table of `most_rows`, whose unused part costs no memory."""
    texts = Texts()
    table = np.zeros((0, 0), np.uint8)
    lines, blanks = np.zeros(most_rows, np.intc), []
    height = width = blanks_so_far = 0
    for piece, codes in _coded(iter(pieces), texts):
        filled = codes.any(axis=1)
        if filled.any():
            codes = codes if filled.all() else codes[filled]
            rows, width = slice(height, height + len(codes)), max(width, codes.shape[1])
            lines[rows] = piece.lines[filled]
            if width * rows.stop > MAX_TABLE_CELLS:
                raise InputError(
                    f"The table passes the limit of {MAX_TABLE_CELLS:,} cells by row {lines[rows][-1]}."
                )
            if width > table.shape[1] or codes.itemsize > table.itemsize:
                room = max(width, 2 * table.shape[1] if width > table.shape[1] else table.shape[1])
                shape = min(most_rows, MAX_TABLE_CELLS // width), room
                table, earlier = np.zeros(shape, np.promote_types(codes.dtype, table.dtype), "F"), table
                table[:height, : earlier.shape[1]] = earlier[:height]
                del earlier
            table[rows, : codes.shape[1]] = codes
            before = (np.cumsum(~filled) + blanks_so_far)[filled]
            blanks.append(before.astype(np.min_scalar_type(before[-1])))
            height = rows.stop
        blanks_so_far += int((~filled).sum())
    if not height:
        raise InputError("The table is empty.")
    return Sheet(texts, table[:height, :width], lines[:height], np.concatenate(blanks), first_column)
