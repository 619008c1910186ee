"""Rows that add up the others, whatever they are called."""

import re

import numpy as np

from clones.election import Array
from clones.formats.tables.sheets.cells import any_number, is_maybe, tick
from clones.formats.tables.sheets.texts import Texts

_MOST_CELLS = 20_000  # Totals are added to tables that people read, and every cell is weighed here.
_FEWEST = 3  # Of rows and of columns. In fewer, a voter's scores may be the others' sum by chance.
_YES_MAYBE_NO = re.compile(r"(\d+) ?[:/] ?\d+ ?[:/] ?\d+|(\d+) ?\(\+?\d+\)")
"""Date polls give a total with its parts: `7:1:3`, or `7 (+1)`."""
_ROUNDING = 1e-6  # Totals are sums of floats.


def row_of_totals(texts: Texts, codes: Array, columns: list[int] | slice = slice(None)) -> int | None:
    """The first row whose numbers are the sums of the numbers or ticks above it, or of all below."""
    if codes.size > _MOST_CELLS or len(codes) < _FEWEST:
        return None
    codes = codes[:, columns]
    used, where = np.unique(codes, return_inverse=True)
    cells = np.array(list(map(_meaning, texts.decode(used))), float)[where.reshape(codes.shape)]
    if _add_up(cells[::-1])[-1]:
        return 0
    return next(iter(np.flatnonzero(_add_up(cells)).tolist()), None)


def _meaning(text: str) -> tuple[float, bool, bool]:
    """A cell's number, whether it is a tick in words, and whether it may count as one."""
    if parts := _YES_MAYBE_NO.fullmatch(text):
        text = parts[1] or parts[2]
    value = any_number(text)
    return (np.nan, bool(tick(text)), is_maybe(text)) if value is None else (value, False, False)


def _add_up(cells: Array) -> Array:
    """For each row, whether it is the total of those above."""
    numbers, ticks, maybes = cells.transpose(2, 0, 1)
    weights = np.nan_to_num(numbers) + ticks
    least = np.cumsum(weights, axis=0) - weights
    stated = np.isfinite(numbers)
    agrees = (numbers > least - _ROUNDING) & (numbers < least + np.cumsum(maybes, axis=0) + _ROUNDING)
    over_ticks = stated & (np.cumsum(ticks, axis=0) > 0)
    # A number that merely repeats the only one above it is no sign of a total, so it must exceed every number
    # above it.
    passes = numbers > np.maximum.accumulate(np.roll(weights, 1, axis=0) * (least != 0), axis=0)
    rows_above = np.arange(len(cells))
    # Numbers below ticks cannot be votes, so it is enough if most of them are the right totals. The others
    # may be out of date.
    sums_ticks = ((over_ticks & agrees).sum(axis=1) > 1) & (2 * agrees.sum(axis=1) > stated.sum(axis=1))
    sums_ticks &= (stated & (numbers > 1)).any(axis=1) | (agrees == stated).all(axis=1)
    sums_numbers = (passes.sum(axis=1) >= _FEWEST) & (agrees == stated).all(axis=1)
    return (sums_ticks & (rows_above > 1)) | (sums_numbers & (rows_above >= _FEWEST))
