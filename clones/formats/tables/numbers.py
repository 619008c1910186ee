"""Numbers as votes: reading them exactly, and telling ranks from scores."""

from collections.abc import Callable

import numpy as np

from clones.election import Array, row_chunks
from clones.errors import InputError
from clones.formats.options import DECIMALS
from clones.formats.outline import AmbiguousInput
from clones.formats.tables.cells import is_missing, number, worded_rank
from clones.formats.tables.headings import better_end
from clones.formats.tables.table import Table
from clones.formats.text import quoted
from clones.words import counted, listed

LOOKS_RANKED = 0.6
"""The `ranking_fit` from which numbers are taken for ranks."""


def ranking_fit(values: Array, strict: bool = False) -> float:
    """From 0 to 1, how well the rows read as ranks from 1. NaN is unranked. `strict` allows no ties."""
    values = np.sort(values[np.isfinite(values).any(axis=1)], axis=1)
    if not values.size:
        return 0.0
    absent = np.isnan(values)
    size = (~absent).sum(axis=1)
    in_place = absent | (values == np.arange(1, values.shape[1] + 1))
    if strict:
        return float(in_place.all(axis=1).mean())
    steps = np.diff(values, axis=1, prepend=np.nan)
    halves = (values[:, 0] > 1) | (values % 1 == 0.5).any(axis=1)
    averaged = halves & (np.nansum(values, axis=1) == size * (size + 1) / 2) & (values[:, 0] >= 1)
    proper = (in_place | (steps == 0)).all(axis=1) | averaged
    # Ratings often have the form 1, 1, 2, 3 by chance, so it counts for less the more ties it has.
    dense = (values[:, 0] == 1) & (absent | (steps <= 1) & (steps % 1 == 0))[:, 1:].all(axis=1)
    return float(np.where(proper, 1, dense * (1 + (steps > 0).sum(axis=1)) / size).mean())


def uses_of(codes: Array, size: int) -> Array:
    """How many cells hold each code."""
    uses = np.zeros(size, np.int64)
    for rows in row_chunks(len(codes), codes.shape[1], max(size, 1 << 20)):
        uses += np.bincount(codes[rows].ravel(), minlength=size)
    return uses


def exact_numbers(table: Table, codes: Array, place: Callable[[int, int], str], whole: bool = False) -> Array:
    """For each code its number, or NaN where there is none. Refuses a cell that is anything else.

    Votes matter only by their order. With `whole`, the numbers are counts and matter themselves.
    """
    uses = uses_of(codes, len(table.texts))
    used = [code for code in np.flatnonzero(uses).tolist() if not is_missing(table.texts[code])]
    texts = [table.texts[code] for code in used]
    given = table.outline.options.decimal
    readings = [
        np.array([number(text, mark) for text in texts], float) for mark in ([given] if given else DECIMALS)
    ]
    point, comma = readings[0], readings[-1]
    unreadable = np.isnan(point) & np.isnan(comma)
    if unreadable.any():
        row, column = np.argwhere(np.isin(codes, np.array(used)[unreadable]))[0]
        raise InputError(
            f"Expected a number on {place(row, column)}, not {quoted(table.texts[codes[row, column]])}."
        )
    values = np.full(len(table.texts), np.nan)
    values[used] = _likelier(point, comma, texts, whole)
    if words := [code for code in np.flatnonzero(uses).tolist() if code and np.isnan(values[code])]:
        examples = listed([quoted(table.texts[code]) for code in words], 4)
        table.notes.append(f"Read {counted(int(uses[words].sum()), 'cell')} as empty: {examples}.")
    return values


def _likelier(point: Array, comma: Array, texts: list[str], whole: bool) -> Array:
    if np.isnan(point).any() or np.isnan(comma).any():
        likely, other = sorted((point, comma), key=lambda reading: np.isnan(reading).sum())
        return np.where(np.isnan(likely), other, likely)
    differ = point != comma
    if not differ.any():
        return point
    if whole and not differ.all():
        return np.maximum(point, comma)  # Beside a plain 25, both 1,000 and 1.000 are a thousand.
    places, other_places = (np.unique(reading, return_inverse=True)[1] for reading in (point, comma))
    if not whole and np.array_equal(places, other_places):
        return point
    raise AmbiguousInput(
        f"Is the mark in {quoted(texts[differ.argmax()])} a decimal mark?", "decimal", DECIMALS
    )


def ranks_of_numbers(table: Table, values: Array, sample: Array, question: str) -> Array:
    """For each code its rank: 1 is best and 0 is unranked. `sample` has the codes of some whole ballots."""
    numbers = values[sample]
    higher = table.outline.options.higher_is_better
    zeros = (numbers == 0).sum(axis=1)
    without_zeros = np.where(numbers == 0, np.nan, numbers)
    # In 1, 2, 0, 0 the zeros are blanks. One zero on every ballot is where the ranks or points start.
    zeros_are_blank = zeros.any() and (zeros != 1).any() and ranking_fit(without_zeros) >= LOOKS_RANKED
    if higher is None:
        worded = any(worded_rank(table.texts[code]) for code in np.unique(sample).tolist())
        clear = (
            zeros_are_blank and zeros.min() < zeros.max() and ranking_fit(without_zeros, strict=True) > 0.9
        )
        higher = False if worded else _direction(without_zeros if clear else numbers, question)
        if not worded:
            reading = "scores: the highest is best" if higher else "ranks: the lowest is best"
            table.notes.append(f"Read the numbers as {reading}.")
    table.outline.settle(higher_is_better=higher)
    if zeros_are_blank and not higher:
        table.notes.append("Read a rank of 0 as unranked.")
        values = np.where(values == 0, np.nan, values)
    known = np.isfinite(values)
    ranks = np.zeros(len(values), np.int32)
    ranks[known] = np.unique(-values[known] if higher else values[known], return_inverse=True)[1] + 1
    return ranks.astype(np.min_scalar_type(ranks.max()))


def _direction(numbers: Array, question: str) -> bool:
    """Are high numbers better?"""
    said = better_end(question)
    if said is not None:
        return said
    if ranking_fit(numbers) >= LOOKS_RANKED:
        return False
    raise AmbiguousInput(
        "The numbers are not plainly ranks from 1. Are high numbers better?",
        "higher_is_better",
        {True: "scores: the highest is best", False: "ranks: the lowest is best"},
    )
