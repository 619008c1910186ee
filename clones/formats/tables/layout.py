"""Telling what a table's rows and columns stand for."""

from clones.election import Election
from clones.errors import InputError
from clones.formats.options import LAYOUTS
from clones.formats.outline import AmbiguousInput
from clones.formats.tables import headings, long, numbered_candidates, one_column, ranked_names
from clones.formats.tables.cells import worded_rank
from clones.formats.tables.headings import says
from clones.formats.tables.numbers import LOOKS_RANKED, ranking_fit
from clones.formats.tables.table import Table, rough_numbers
from clones.structure.spans import count_voters

_READERS = {
    "rank-columns": ranked_names.read_rank_columns,
    "candidate-columns": numbered_candidates.read_candidate_columns,
    "candidate-rows": numbered_candidates.read_candidate_rows,
    "rank-rows": ranked_names.read_rank_rows,
    "long": long.read_long,
    "one-column": one_column.read_one_column,
}
_LONGEST_LIKELY_NAME = 40


def read_table(table: Table) -> Election:
    given = table.outline.options.layout
    layout = given or _layout(table)
    table.outline.settle(layout=layout)
    election = _READERS[layout](table)
    if not given and _is_like_prose(election):
        raise _ask("Hardly any name recurs, so this may not be an election. Read it anyway?", layout)
    return election


def _is_like_prose(election: Election) -> bool:
    """Any text with commas splits into names, but only in an election do the same ones come back."""
    voters = count_voters(election, (election.first < election.num_ranked[:, None]).T)
    could_tell = election.num_voters > 4 or max(map(len, election.candidates)) > _LONGEST_LIKELY_NAME
    rare = voters <= (2 if election.num_voters > 8 else 1)
    return could_tell and bool(voters[rare].sum() > 0.75 * voters.sum(dtype=float))


def _layout(table: Table) -> str:
    """The surest signs are tried first: headings, then cells that are rankings, then anything that fits."""
    contests = list(ranked_names.headed_contests(table).values())
    if any(not any(table.sample.numeric[at] for at in columns) for columns in contests):
        return "rank-columns"
    sets = list(numbered_candidates.candidate_sets(table).values())
    fit = max((numbered_candidates.row_fit(table, columns) for columns in sets), default=0.0)
    whole_rankings = fit < LOOKS_RANKED and one_column.ranking_columns(table)
    if fit < 1 and not whole_rankings and long.likely_roles(table):
        return "long"
    if contests and (layout := _numbers_under_ranks(table, contests[0], fit)):
        return layout
    if whole_rankings:
        return "one-column"
    if fit < LOOKS_RANKED and (layout := _layout_of_names(table)):
        return layout
    if any(len(columns) > 1 for columns in sets) or (sets and _column_fit(table) == 1):
        return _layout_of_numbers(table, fit)
    raise InputError(
        f"Found no rankings in the columns {table.listed(table.pool)}. "
        "If they are there, set the options layout and columns, or separator."
    )


def _ask(question: str, *layouts: str) -> AmbiguousInput:
    return AmbiguousInput(question, "layout", {layout: LAYOUTS[layout] for layout in layouts})


def _numbers_under_ranks(table: Table, columns: list[int], fit: float) -> str | None:
    """Under "Rank 1" a number is a candidate's. Under "Choice 1" or "1" it may be that candidate's rank."""
    names = [table.headings[at].lower() for at in columns]
    if any(worded_rank(cell) for cell in table.sample.filled[columns[0]]):
        return None
    if all("choice" not in name or not name[-1].isdigit() for name in names) and any(map(str.islower, names)):
        return "rank-columns"
    if numbered_candidates.name_column(table) is not None and not _rows_are_voters(table):
        return None
    if fit >= LOOKS_RANKED or any("choice" in name for name in names):
        raise _ask("Are the numbers in the cells candidates or ranks?", "rank-columns", "candidate-columns")
    return None


def _layout_of_names(table: Table) -> str | None:
    columns = [table.sample.columns[at] for at in ranked_names.name_columns(table)]
    if len(columns) < 2:
        return None
    down = ranked_names.repeating_share(columns)
    across = ranked_names.repeating_share([list(row) for row in zip(*columns, strict=True)])
    numbered = all(
        says(headings.NUMBERED_VOTER, table.headings[at]) for at in ranked_names.name_columns(table)
    )
    if down < 0.5 and (
        numbered or ranked_names.rank_column(table) is not None or (down == 0 and across > 0.5)
    ):
        return "rank-rows"
    return "rank-columns" if across < 0.5 else None


def _column_fit(table: Table) -> float:
    """How well the columns read as rankings of the rows."""
    if numbered_candidates.name_column(table) is None:
        return 0.0
    columns = numbered_candidates.number_columns(table)[: max(5, 50_000 // len(table.codes))]
    return ranking_fit(rough_numbers(table.texts, table.codes[:, columns]).T)


def _rows_are_voters(table: Table) -> bool | None:
    """What the words in the header and the first column say, if anything."""
    key = numbered_candidates.name_column(table)
    if key is None:
        return True
    corner, side = table.headings[key], table.sample.filled[key]
    top = [table.headings[at] for at in numbered_candidates.number_columns(table)]
    if says(headings.COUNT, corner):
        return False  # It stands over names, so the counts are beside it.
    for rows_are_voters, word, down, across in (
        (False, headings.CANDIDATE, headings.NUMBERED_CANDIDATE, headings.NUMBERED_VOTER),
        (True, headings.VOTER, headings.NUMBERED_VOTER, headings.NUMBERED_CANDIDATE),
    ):
        if (
            says(word, corner)
            or all(says(down, text) for text in side)
            or all(says(across, text) for text in top)
        ):
            return rows_are_voters
    asked = all(headings.question_and_item(text)[0] for text in top)
    return True if asked or (headings.is_aside(corner) and corner.lower() not in ("", "name")) else None


def _layout_of_numbers(table: Table, row_fit: float) -> str:
    column_fit = _column_fit(table)
    if not any(table.headings) and column_fit < max(LOOKS_RANKED, row_fit):
        raise _ask(
            "There is no header. Are the numbers candidates or ranks?", "rank-columns", "candidate-columns"
        )
    said = _rows_are_voters(table)
    better, worse = max(row_fit, column_fit), min(row_fit, column_fit)
    by_numbers = better >= LOOKS_RANKED and (better - worse >= 0.25 or better == 1 > worse)
    if by_numbers and (said is None or better - worse > 0.5):
        said = row_fit > column_fit
    if said is None and len(table.codes) >= 3 * len(numbered_candidates.number_columns(table)):
        table.notes.append("Took the rows for the voters, since they far outnumber the columns.")
        said = True
    if said is None:
        raise _ask("Are the candidates in the columns or in the rows?", "candidate-columns", "candidate-rows")
    return "candidate-columns" if said else "candidate-rows"
