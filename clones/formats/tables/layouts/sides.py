"""What the layouts of numbers share: which column names the rows, and whether those are the voters."""

import numpy as np

from clones.election import MAX_CANDIDATES, Array
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.rankings import LOOKS_RANKED
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.proposal import CLEAR_LEAN, Evidence
from clones.formats.tables.votes.voters import is_machine_made

_DISTINCT = 0.8  # The share of different cells in a column of names. Two candidates may share one.
_RANKED_IF_HINTED = 0.4  # Where the headings agree, a poorer fit will do.
_HINT = 3 * CLEAR_LEAN  # A heading outweighs any difference between two fits that look ranked.
# At least this share of the ballots must have a rank above 1. Otherwise the 1s may as well be ticks.
_LEAST_RANKING_SEVERAL = 0.25


def numeric_columns(table: Table) -> list[int]:
    return table.chosen or [at for at in table.pool if table.sample.numeric[at]]


def name_column(table: Table) -> int | None:
    """The column that could name a candidate on each row."""
    if table.options.name_column is not None:
        return table.find(table.options.name_column) if table.options.name_column else None
    if len(table.codes) > MAX_CANDIDATES:
        return None
    sample = table.sample
    others = [at for at in sorted(set(table.present) - set(table.chosen)) if table.has_cells[at]]
    distinct = [at for at in others if len(set(sample.columns[at]) - {""}) > _DISTINCT * len(sample.codes)]
    worded = [at for at in distinct if not sample.numeric[at]]
    if table.present[0] in distinct and _has_a_name(table, table.present[0]):
        worded.insert(0, table.present[0])
    said = [at for at in distinct if says(headings.CANDIDATE, table.headings[at])]
    # Numbers name candidates only in the first column, since a candidate too may be called "Project".
    numbered = [at for at in said if at == table.present[0]]
    return next(iter([at for at in said if at in worded] + numbered + worded), None)


def _has_a_name(table: Table, column: int) -> bool:
    """Is there a word among the column's numbers that no other column has?"""
    sample = table.sample
    words = {text for text in sample.filled[column] if sample.number(text) is None}
    return any(
        not word.isupper() and sum(word in cells for cells in sample.columns) == 1 for word in list(words)[:3]
    )


def rows_are_voters(table: Table) -> bool | None:
    """What the words in the header and in the column of names hint at, if anything."""
    key = name_column(table)
    if key is None:
        return None
    corner, side = table.headings[key], table.sample.filled[key]
    top = [table.headings[at] for at in numeric_columns(table) if not headings.is_aside(table.headings[at])]
    if says(headings.COUNT, corner):
        # A heading such as "Voters" above the names labels the header row, whose numbers count each column's
        # voters.
        return False
    for are_voters, word, down, across in (
        (False, headings.CANDIDATE, headings.NUMBERED_CANDIDATE, headings.NUMBERED_VOTER),
        (True, headings.VOTER, headings.NUMBERED_VOTER, headings.NUMBERED_CANDIDATE),
    ):
        if says(word, corner) or all(says(down, text) for text in side):
            return are_voters
        if len(top) > 1 and all(says(across, text) for text in top):
            return are_voters
    asked = bool(top) and all(headings.question_and_item(text)[0] for text in top)
    aside = headings.is_aside(corner) and corner.lower() not in ("", "name")
    stamps = not table.sample.numeric[key] and all(map(is_machine_made, side))
    return True if asked or aside or stamps else None


def weigh(ballots: Array, fit: float, is_hinted: bool) -> tuple[Evidence, float]:
    """Weigh the evidence that the rows of `ballots` are the voters, and return it with a finer score.

    `fit` says how well they read as rankings, and `is_hinted` whether the headings agree. Perfect rankings
    count for a little more than good ones.
    """
    several = (ballots > 1).any(axis=1).sum()  # A lone 1 is a ranking, but shows nothing.
    hint = _HINT if is_hinted else 0
    if (
        fit < (_RANKED_IF_HINTED if is_hinted else LOOKS_RANKED)
        or several < _LEAST_RANKING_SEVERAL * np.isfinite(ballots).any(axis=1).sum()
    ):
        return Evidence.NUMBERS, hint
    return Evidence.RANKS, (fit + CLEAR_LEAN if fit == 1 else fit) + hint


def weigh_ticks(table: Table, is_substantial: bool) -> tuple[Evidence, float | None]:
    """Weigh the evidence that ticked columns are approval ballots, and return it with a finer score.

    One or two such columns may be yes-or-no facts about the voter. With more, or under a question, they are
    `is_substantial`, and count as much as columns of numbers that no heading calls ranks or scores.
    """
    options = table.options
    lean = 1.0 if rows_are_voters(table) else None
    if is_substantial and options.approval:
        return Evidence.RANKS, lean
    explained = options.higher_is_better is not None or any(
        headings.better_end(table.questions[at]) is not None for at in numeric_columns(table)
    )
    return Evidence.NUMBERS if is_substantial and not explained else Evidence.TICKS, lean


def are_ratings(table: Table, columns: list[int]) -> bool:
    """People give whole or half points. Measurements, as on a leaderboard, have finer steps."""
    return not np.nansum(table.sample.numbers[:, columns] % 0.5)
