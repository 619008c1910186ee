"""A sheet of cells, with each different text stored once."""

from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from clones.election import Array
from clones.errors import InputError
from clones.formats.names import tidy

MAX_TABLE_CELLS = 100_000_000
MAX_COLUMNS = 100_000


@dataclass(frozen=True)
class Sheet:
    """`texts[codes[row, column]]` is a cell, and code 0 is an empty one. Blank rows are left out."""

    texts: list[str]
    codes: Array
    lines: Array
    """Each row's number in the file."""
    blanks_before: Array
    """For each row, how many blank ones came before it."""
    unit: str
    """What those numbers count: "line" or "row"."""

    def row(self, index: int) -> list[str]:
        return [self.texts[code] for code in self.codes[index].tolist()]


class _Codes(dict[str, int]):
    def __init__(self) -> None:
        super().__init__({"": 0})
        self.texts = [""]

    def __missing__(self, raw: str) -> int:
        text = tidy(raw)
        if text == raw:
            text = raw  # Keeps one copy.
        if text not in self:
            self[text] = len(self.texts)
            self.texts.append(text)
        self[raw] = self[text]
        return self[raw]


def build_sheet(rows: Iterable[tuple[int, Sequence[str]]], unit: str) -> Sheet:
    codes = _Codes()
    cells, lengths, lines, blanks = (array("i") for _ in range(4))
    width = 0
    for index, (line, row) in enumerate(rows):
        if len(row) > MAX_COLUMNS:
            raise InputError(f"There are more than {MAX_COLUMNS:,} columns on {unit} {line}.")
        coded = list(map(codes.__getitem__, row))
        if any(coded):
            blanks.append(index - len(lines))
            cells.extend(coded)
            lengths.append(len(coded))
            lines.append(line)
            width = max(width, len(coded))
            if width * len(lines) > MAX_TABLE_CELLS:
                raise InputError(f"The table passes the limit of {MAX_TABLE_CELLS:,} cells on {unit} {line}.")
    if not lines:
        raise InputError("The table is empty.")
    flat = np.frombuffer(cells, np.intc)
    if len(flat) == width * len(lines):
        table = flat.reshape(-1, width)
    else:
        table = np.zeros((len(lines), width), np.intc)
        table[np.arange(width) < np.frombuffer(lengths, np.intc)[:, None]] = flat
    return Sheet(codes.texts, table, np.frombuffer(lines, np.intc), np.frombuffer(blanks, np.intc), unit)
