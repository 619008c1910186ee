"""Tables whose cells are ranks or scores: a column for each candidate, or a row for each candidate."""

from collections.abc import Sequence

import numpy as np

from clones.election import MAX_CANDIDATES, About, Election, check_size
from clones.errors import InputError
from clones.formats.names import declared
from clones.formats.outline import AmbiguousInput
from clones.formats.tables import headings, voters
from clones.formats.tables.headings import is_aside, question_and_item, says
from clones.formats.tables.numbers import LOOKS_RANKED, exact_numbers, ranking_fit, ranks_of_numbers
from clones.formats.tables.table import Block, Table
from clones.formats.text import quoted
from clones.words import counted, listed


def number_columns(table: Table) -> list[int]:
    """The columns of numbers that no heading explains as something other than votes."""
    if table.chosen:
        return table.chosen
    numeric = [at for at in table.pool if table.sample.numeric[at]]
    return [at for at in numeric if not is_aside(table.headings[at])] if any(table.headings) else numeric


def row_fit(table: Table, columns: Sequence[int], strict: bool = False) -> float:
    return ranking_fit(table.sample.numbers[:, columns], strict) if len(columns) > 1 else 0.0


def candidate_sets(table: Table) -> dict[str, list[int]]:
    """For each question that may be the ranking, its columns."""
    if table.chosen:
        return {"": table.chosen}
    plain = _best_fitting(table, number_columns(table))
    questions: dict[str, list[int]] = {}
    for at in table.pool:
        question = question_and_item(table.headings[at])[0]
        if question and (table.sample.numeric[at] or not table.sample.filled[at]):
            questions.setdefault(question, []).append(at)
    grids = {
        question: [at for at in columns if not table.headings[at].endswith(" - Text")]
        for question, columns in questions.items()
        if sum(table.sample.numeric[at] for at in columns) > 1
    }
    ranked = {
        question: columns for question, columns in grids.items() if row_fit(table, columns) >= LOOKS_RANKED
    }
    if grids and (ranked or row_fit(table, plain) < LOOKS_RANKED):
        best = max(row_fit(table, columns, strict=True) for columns in grids.values())
        if row_fit(table, plain, strict=True) <= best:
            return ranked or grids
    return {"": _with_unranked(table, plain)} if plain else {}


def _best_fitting(table: Table, columns: list[int]) -> list[int]:
    """Mend a set of columns that is one step from holding perfect ranks.

    Candidates may be called "Location" or "Age", and other numbers may have headings that say nothing.
    """
    if row_fit(table, columns, strict=True) >= 0.5:
        return columns
    numeric = [at for at in table.pool if table.sample.numeric[at]]
    numbers = np.nan_to_num(table.sample.numbers, nan=1)
    in_range = [at for at in numeric if numbers[:, at].min() >= 1 and numbers[:, at].max() <= len(numeric)]
    trials = [in_range, sorted(set(columns) & set(in_range))]
    if len(numeric) <= 60:
        trials += [sorted([*columns, at]) for at in in_range if at not in columns]
        if row_fit(table, columns) < LOOKS_RANKED:
            trials += [columns[1:], columns[:-1]]
    fitting = (
        trial
        for trial in trials
        if 2 * len(trial) > len(columns) and row_fit(table, trial, strict=True) > 0.9
    )
    return next(fitting, columns)


def _with_unranked(table: Table, columns: list[int]) -> list[int]:
    """Add the neighbouring columns of candidates whom the sample never ranks."""
    silent = {
        at
        for at in table.pool
        if not table.sample.filled[at] and not is_aside(table.headings[at]) and "?" not in table.headings[at]
    }
    first, last = columns[0], columns[-1]
    while first - 1 in silent:
        first -= 1
    while last + 1 in silent:
        last += 1
    # Between candidates, a column of words is more likely mistyped than an aside, and is refused later.
    between = {
        at for at in table.pool if first < at < last and np.isfinite(table.sample.numbers[:, at]).any()
    }
    mistyped = {at for at in between if not table.sample.numeric[at] and not is_aside(table.headings[at])}
    return sorted({*columns, *mistyped, *(at for at in silent if first <= at <= last)})


def name_column(table: Table) -> int | None:
    """The column that could name a candidate on each row."""
    if len(table.codes) > MAX_CANDIDATES:
        return None
    votes = set(number_columns(table))
    others = [at for at in table.present if at not in votes and table.has_cells[at]]
    said = [at for at in others if says(headings.CANDIDATE, table.headings[at])]
    worded = [at for at in others if not table.sample.numeric[at] and _tells_rows_apart(table, at)]
    return next(iter(sorted(set(said) & set(worded)) + said + worded), None)


def _tells_rows_apart(table: Table, column: int) -> bool:
    cells = table.sample.columns[column]
    return len(set(cells) - {""}) > 0.8 * len(cells)


def read_candidate_columns(table: Table) -> Election:
    sets = candidate_sets(table)
    if not sets:
        raise InputError("No columns hold ranks or scores. Set the options layout and columns.")
    if len(sets) > 1:
        choices = {table.named(columns): question for question, columns in sets.items()}
        raise AmbiguousInput(f"The table holds {len(sets)} questions. Which one?", "columns", choices)
    [votes] = sets.values()
    check_size(len(votes))
    block = voters.by_rows(table, votes)
    question, names = _without_question(block.headings)
    return _read_numbers(table, block, names, question)


def _without_question(names: list[str]) -> tuple[str, list[str]]:
    """The words that all headings start with, and what is left of each."""
    said = ""
    while len(names) > 1:
        questions, items = zip(*map(question_and_item, names), strict=True)
        if len(set(questions)) > 1 or not questions[0]:
            break
        said, names = f"{said} {questions[0]}", list(items)
    return said.strip(), names


def read_candidate_rows(table: Table) -> Election:
    check_size(len(table.codes))
    key = name_column(table)
    votes = table.chosen or [
        at
        for at in number_columns(table)
        if not any(says(word, table.headings[at]) for word in (headings.CANDIDATE, headings.OVERALL))
    ]
    if not votes:
        raise InputError("No columns hold ranks or scores. Set the options layout and columns.")
    block = voters.by_columns(table, votes, key)
    return _read_numbers(table, block, block.headings, "")


def _read_numbers(table: Table, block: Block, names: list[str], question: str) -> Election:
    values = exact_numbers(table, block.codes, block.place)
    sample = block.codes[:: max(1, block.codes.size // 200_000)]
    ranks = ranks_of_numbers(table, values, sample, question)[block.codes]
    rows, counts = zip(*voters.distinct_rows(ranks, block), strict=True)
    check_size(len(names), len(rows))
    names = declared(names, table.notes)
    if unranked := [quoted(names[at]) for at in np.flatnonzero(~ranks.any(axis=0))]:
        table.notes.append(
            f"Kept {counted(len(unranked), 'candidate')} whom nobody ranks: {listed(unranked)}."
        )
    about = About(title=table.title or question)
    return Election.from_ranks(
        names, ranks[list(rows)], counts, labels=block.labels, notes=table.notes, about=about
    )
