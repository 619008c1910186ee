"""Rows from all over a table, few enough to try each layout on, and what their cells say."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from functools import cached_property
from itertools import compress

import numpy as np

from clones.election import Array
from clones.formats.names import loose_key
from clones.formats.options import ReadOptions
from clones.formats.tables.sheets.cells import (
    RESULT_CODE,
    any_number,
    is_error,
    is_missing,
    marker,
    numbering,
)
from clones.formats.tables.sheets.texts import Texts

_FIRST_ROWS = 12
_ROWS_OF_A_SPARSE_COLUMN = 5
_MOST_ROWS, _MOST_CELLS = 400, 40_000  # Enough to show a pattern, and quick for every layout to try.
_TEXTS_AMONG_RANKS, _MOST_BLANK_WORDS = 4, 3  # A form has few words for "no vote". More are names.


class RowSample:
    def __init__(
        self,
        texts: Texts,
        codes: Array,
        options: ReadOptions | None = None,
        in_grid: Collection[int] = (),
        of_names: Collection[int] = (),
    ) -> None:
        """Take a sample of the rows of `codes`.

        `in_grid` lists the columns of a form's grid, where any numbered words, such as "Option 2", may be
        ranks. `of_names` lists columns that hold names, where even "2nd Street" is no rank.
        """
        self._texts, self._options = texts, options or ReadOptions()
        self._rows = _rows(codes)
        self.codes = codes[self._rows]
        used, where = np.unique(self.codes, return_inverse=True)
        cells = np.array(texts.decode(used), object)
        self.texts = set(cells)
        self.columns: list[list[str]] = cells[where].reshape(self.codes.shape).T.tolist()
        self._scale = {loose_key(word): rank for rank, word in enumerate(self._options.scale or (), 1)}
        self._rank_words = self._runs_of_ranks(in_grid, of_names)
        self.numbers = np.array(list(map(self.number, cells)), float)[where].reshape(self.codes.shape)

    def number(self, text: str) -> float | None:
        """The number in a cell, or its rank in words. Good enough to tell a layout by."""
        rank = self.rank_in_words(text)
        return any_number(text) if rank is None else rank

    def rank_in_words(self, text: str) -> int | None:
        if self._scale:
            return self._scale.get(loose_key(text))
        found = numbering(text) if self._rank_words else None
        return found.number if found and found.rest in self._rank_words else None

    def numbers_in(self, codes: Array) -> Array:
        """Any of the table's cells as numbers, and NaN for the others."""
        used, where = np.unique(codes, return_inverse=True)
        return np.array(list(map(self.number, self._texts.decode(used))), float)[where].reshape(codes.shape)

    def is_blank(self, text: str) -> bool:
        """Does a cell that should hold a number say that there is none?"""
        return is_missing(text) or text in (self._options.unranked or ())

    def _runs_of_ranks(self, in_grid: Collection[int], of_names: Collection[int]) -> set[str]:
        """The words that several columns have with 1, 2 and so on, as in "1. valg" and "2. valg"."""
        found = {text: one for text in self.texts if any_number(text) is None and (one := numbering(text))}
        numbers, homes = defaultdict(set), defaultdict(set)
        for at, column in enumerate(self.columns):
            for one in map(found.__getitem__, found.keys() & column):
                if at not in of_names and (one.is_ordinal or at in in_grid):
                    numbers[one.rest].add(one.number)
                    homes[one.rest].add(at)
        return {
            rest
            for rest, run in numbers.items()
            if len(run) > 1 and min(run) == 1 and max(run) <= len(self.columns) and len(homes[rest]) > 1
        }

    @cached_property
    def _blanks(self) -> set[str]:
        """The texts that mean "no vote".

        Besides the usual ones, they include a word that occurs twice in a row of numbers, as no name would.
        """
        blanks = {text for text in self.texts if self.is_blank(text) or is_error(text)}
        numbers = np.isfinite(self.numbers)
        words = np.where(numbers, 0, self.codes)
        mixed = np.flatnonzero(numbers.any(axis=0) & words.any(axis=0)).tolist()
        words = np.sort(
            words[:, [at for at in mixed if len(set(words[:, at].tolist())) <= _TEXTS_AMONG_RANKS]], axis=1
        )
        repeated = self._texts.decode(np.unique(words[:, 1:][words[:, 1:] == words[:, :-1]]))
        return blanks | set(repeated) if len(set(repeated) - blanks) <= _MOST_BLANK_WORDS else blanks

    @cached_property
    def filled(self) -> list[list[str]]:
        """For each column, the cells that are not blank and do not mean "no vote"."""
        return [[text for text in column if text not in self._blanks] for column in self.columns]

    @cached_property
    def numeric(self) -> list[bool]:
        """Which columns hold mostly numbers, and not just names of which some are numbers."""
        found = np.isfinite(self.numbers).sum(axis=0).tolist()
        mostly = [0 < len(cells) <= 2 * numbers for cells, numbers in zip(self.filled, found, strict=True)]
        elsewhere = set().union(
            *(cells for cells, is_so in zip(self.filled, mostly, strict=True) if not is_so)
        )
        names = {text for text in elsewhere if self.number(text) is None and not RESULT_CODE.fullmatch(text)}
        return [
            is_so and 2 * len(names.intersection(cells)) < len(set(cells))
            for cells, is_so in zip(self.filled, mostly, strict=True)
        ]

    @cached_property
    def among_numbers(self) -> set[str]:
        """All texts in the columns of numbers."""
        return set().union(*compress(self.columns, self.numeric))

    @cached_property
    def names(self) -> list[list[str]]:
        """Each column's cells as names, whatever their case and spacing, and "" where a cell has none."""
        keys = {
            text: "" if marker(text) is not None or is_error(text) else loose_key(text) for text in self.texts
        }
        return [list(map(keys.__getitem__, column)) for column in self.columns]

    @cached_property
    def uses(self) -> list[Counter[str]]:
        """How often each column has each of `names`."""
        return [Counter(filter(None, column)) for column in self.names]

    def spellings(self, columns: Iterable[int]) -> set[str]:
        """The texts in some columns that could be names."""
        return {
            text
            for at in columns
            for text, name in zip(self.columns[at], self.names[at], strict=True)
            if name
        }

    def is_serial(self, column: int) -> bool:
        """Does the column count the rows, in steps of one?"""
        steps = np.diff(self.numbers[:, column])
        return len(steps) > 1 and bool(
            (steps[: _FIRST_ROWS - 1] == 1).all() and (steps >= np.diff(self._rows)).all()
        )


def _rows(codes: Array) -> Array:
    """The first rows, rows from all over, and some for each column that those would show as empty."""
    most = min(_MOST_ROWS, max(_FIRST_ROWS, _MOST_CELLS // codes.shape[1]))
    if len(codes) <= most + _FIRST_ROWS:
        return np.arange(len(codes))
    spread = np.random.default_rng(0).integers(len(codes), size=most)  # Even steps could match a pattern.
    rows = [np.arange(_FIRST_ROWS), spread]
    for column in np.flatnonzero(np.count_nonzero(codes[spread], axis=0) < 2)[:most]:
        rows.append(np.flatnonzero(codes[:, column])[:_ROWS_OF_A_SPARSE_COLUMN])
    return np.unique(np.concatenate(rows))
