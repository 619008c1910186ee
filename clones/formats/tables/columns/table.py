"""A sheet with its header found: named columns over a body of cells."""

from collections.abc import Iterable
from copy import copy
from dataclasses import replace
from functools import cached_property

import numpy as np

from clones.election import Array
from clones.errors import InputError
from clones.formats.names import loose_key, numbered_apart
from clones.formats.outline import FIRST_ROWS, Outline
from clones.formats.tables.columns.headings import RANK, question_and_item, says
from clones.formats.tables.columns.paired import questions_and_items
from clones.formats.tables.columns.sample import RowSample
from clones.formats.tables.sheets.cells import is_error, rank_in_heading, tick, worded_rank
from clones.formats.tables.sheets.sheet import Sheet
from clones.formats.text import quoted
from clones.words import letters, listed

_ROWS_TO_TELL_TICKS = 200  # Any score above 1 shows well within this.


class Table:
    def __init__(
        self, sheet: Sheet, headings: list[str], spanning: list[str], body: slice | Array, outline: Outline
    ) -> None:
        """`spanning` has the question above each heading, and `body` the sheet's rows that hold data."""
        self.texts, self.unit, self.first_column = sheet.texts, sheet.unit, sheet.first_column
        self.codes, self.lines = sheet.codes[body], sheet.lines[body]
        self.headings = headings
        self.questions = [
            question_and_item(heading)[0] or above for heading, above in zip(headings, spanning, strict=True)
        ]
        paired = questions_and_items(headings, self._has_only_ticks)
        paired = {at: parts for at, parts in paired.items() if not self.questions[at]}
        self.questions = [paired[at][0] if at in paired else one for at, one in enumerate(self.questions)]
        self.items = {at: item for at, (_, item) in paired.items()}
        """The candidate's name for each column with a heading such as "Score of Ash".

        Only a comparison with the other headings shows which words are the question and which the name.
        """
        self.names = numbered_apart(heading or f"Column {at}" for at, heading in enumerate(headings, 1))
        self.has_cells: list[bool] = (self.codes.max(axis=0) > 0).tolist()
        self.present = [at for at, heading in enumerate(headings) if heading or self.has_cells[at]]
        self.outline = outline
        self.notes: list[str] = []
        self.title = ""
        outline.columns = self.named(self.present)
        outline.first_rows = tuple(
            tuple(self.texts.decode(row[self.present])) for row in self.codes[:FIRST_ROWS]
        )
        options = self.options = outline.options
        """As the caller gave them. Those in the outline change as matters are settled."""
        self.chosen = list(dict.fromkeys(map(self.find, options.columns or ())))
        """The columns that the caller says hold the votes, if any."""
        others = (options.count_column, options.label_column, options.name_column)
        named = {self.find(name) for name in others if name}
        self.pool = self.chosen or [at for at in self.present if at not in named]
        """The columns that may hold votes."""

    def _has_only_ticks(self, column: int) -> bool:
        return None not in map(tick, self.texts.decode(np.unique(self.codes[:_ROWS_TO_TELL_TICKS, column])))

    @cached_property
    def sample(self) -> RowSample:
        # Under a rank, or beside a column of ranks, "2nd Street" is a name.
        side = self.texts.decode(self.codes[:3, self.present[0]])
        ranks_run_down = len(side) > 1 and (
            list(map(worded_rank, side)) == [1, 2, 3][: len(side)]
            or (side == ["1", "2", "3"][: len(side)] and says(RANK, self.headings[self.present[0]]))
        )
        of_names = {at for at in self.present if ranks_run_down or rank_in_heading(self.headings[at])}
        in_grid = {at for at in self.present if self.questions[at]}
        return RowSample(self.texts, self.codes, self.options, in_grid, of_names if len(of_names) > 1 else ())

    @cached_property
    def errors(self) -> list[int]:
        """The codes of the spreadsheet's errors."""
        return [code for code in self.texts.starting_with("#", "Err:") if is_error(self.texts[code])]

    def trial(self) -> "Table":
        """A copy that can be read without leaving notes or settling options."""
        other = copy(self)
        other.notes, other.outline = [], replace(self.outline)
        return other

    def only(self, rows: Array) -> "Table":
        other = copy(self)
        other.codes, other.lines = self.codes[rows], self.lines[rows]
        vars(other).pop("sample", None)
        return other

    @cached_property
    def _lookup(self) -> dict[str, int]:
        numbered = {f"{word}{at + 1}": at for word in ("", "Column ") for at in range(len(self.names))}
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
        return self.texts.decode(self.codes[:, column])

    def named(self, columns: Iterable[int]) -> tuple[str, ...]:
        return tuple(self.names[at] for at in columns)

    def listed(self, columns: Iterable[int], most: int = 8) -> str:
        return listed([quoted(name) for name in self.named(columns)], most)

    def place(self, row: int, column: int) -> str:
        words = f"{self.unit} {self.lines[row]}, column {quoted(self.names[column])}"
        if self.first_column is None:
            return words
        return f"{words} (cell {letters(self.first_column + column)}{self.lines[row]})"
