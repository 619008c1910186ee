"""Telling a report of results, whose numbers are totals, from a table of ballots."""

import re
from collections import Counter

import numpy as np

from clones.election import Array
from clones.errors import InputError
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.table import Table
from clones.formats.tables.sheets.cells import any_number, is_missing, worded_rank
from clones.formats.tables.sheets.lists import divider_of
from clones.formats.tables.sheets.sheet import Sheet
from clones.formats.text import quoted

_ROWS_AT_EACH_END, _MOST_COLUMNS = 40, 100  # A report has its headings on top and its tallies below.
_FEWEST_ROUNDS = 3  # Two columns of scores may look like rounds by chance.

_TALLY = re.compile(
    r"(?:total )?(?:exhausted|inactive|continuing|blanks?|invalid|rejected|spoil(?:t|ed)|informal"
    r"|non ?transferable|(?:over|under) ?vote[sd]|(?:active|valid) (?:ballots|votes))"
    r"(?: ballots| votes| papers)?(?: total| by .*)?"
    r"|(?:winning )?threshold|quota|residual surplus"
    r"|(?:registered|eligible) voters|(?:ballots|times|cards) cast|electorate|turnout"
)
_ROUND = re.compile(r"(?:round|count|stage) ?\d+(?: .*)?|\d+(?:st|nd|rd|th) (?:round|count)")
_TRANSFER = re.compile(r"(?:.* )?transfer(?:s|red)?")
_VOTES = re.compile(r"(?:total |number of |first preference )?votes|vote (?:count|total)|stimmen|voix|votos")
_CHOICE = re.compile("choice|answer|name")
_PLACE = re.compile(r"(?:precinct|county|ward|district|town|municipality|polling (?:place|station))(?: \w+)?")
_BESIDE_VOTES = re.compile(
    rf"|{_PLACE.pattern}|(?:vote )?(?:share|percent(?:age)?|pct)(?: .*)?|of votes?|party|office|contest"
    r"|round|status|result|elected|winner|transfers?|place|rank"
)


class ReportOfResults(InputError):
    """The table has totals where ballots were expected."""


def refuse_a_report(sheet: Sheet, table: Table) -> None:
    height = len(sheet.codes)
    ends = [*range(min(height, _ROWS_AT_EACH_END))]
    ends += range(max(len(ends), height - _ROWS_AT_EACH_END), height)
    rows = {int(sheet.lines[at]): sheet.texts.decode(sheet.codes[at, :_MOST_COLUMNS]) for at in ends}
    if sign := _in_rows(rows, sheet.unit) or _in_header(table) or _in_numbers(table):
        raise ReportOfResults(
            f"This is a report of results, with no ballots in it: {sign}. Look for the cast vote records, "
            "or set the options layout and columns to read the totals as votes."
        )


def _in_rows(rows: dict[int, list[str]], unit: str) -> str:
    """Reports count the ballots that went to nobody, and what moved between rounds."""
    filled = {line: cells for line, row in rows.items() if (cells := list(filter(None, row)))}
    labels = Counter(cells[0] for cells in filled.values())
    tallies = [
        f"{unit} {line} counts {quoted(label)}"
        for line, (label, *rest) in filled.items()
        if rest and labels[label] == 1 and says(_TALLY, label) and all(map(_is_figure, rest))
    ]
    texts = set().union(*filled.values())
    has_rounds = sum(says(_ROUND, text) for text in texts) > 1
    if tallies and (len(tallies) > 1 or has_rounds or any(says(_VOTES, text) for text in texts)):
        return tallies[0]
    if has_rounds and any(says(_TRANSFER, text) for text in texts) and "votes" in " ".join(texts).lower():
        return "it has the votes and transfers of each round"
    return ""


def _is_figure(text: str) -> bool:
    return any_number(text) is not None or is_missing(text)


def _are_large(table: Table, column: int) -> bool:
    """Say whether a column's numbers are too large to describe one ballot, and so must be totals.

    One ballot cannot have more undervotes, for example, than the table has columns.
    """
    return bool((table.sample.numbers[:, column] > len(table.headings)).any())


def _in_header(table: Table) -> str:
    names, sample = table.headings, table.sample
    tallies = [name for at, name in enumerate(names) if says(_TALLY, name) and _are_large(table, at)]
    places = [at for at in table.present if says(_PLACE, names[at])]
    if (
        tallies
        and len(table.codes) > 1
        and any(len(set(sample.columns[at])) == len(sample.codes) for at in places)
    ):
        return f"it has a row for each place, with a count of {quoted(tallies[0])}"
    votes = [name for name in names if says(_VOTES, name)]
    rest = [at for at in table.present if names[at] not in votes and not says(_BESIDE_VOTES, names[at])]
    is_plain = bool(votes) and len(rest) == 1 and all(names[at] for at in table.present)
    if is_plain and any(says(word, names[rest[0]]) for word in (headings.CANDIDATE, _CHOICE)):
        are_lists = divider_of(sample.filled[rest[0]]) not in (None, " ")
        return "" if are_lists else f"the column {quoted(votes[0])} has each candidate's total"
    return ""


def _in_numbers(table: Table) -> str:
    """Describe any sign of a report that the numbers alone give, or return "".

    The rounds of a runoff can be recognised whatever the language, and whether they are rows or columns.
    """
    if len(table.codes) > _ROWS_AT_EACH_END:
        return ""
    sample = table.sample
    columns = [at for at in table.present if sample.numeric[at] and (at or not sample.is_serial(at))]
    votes, names = np.nan_to_num(sample.numbers[:, columns]), [table.headings[at] for at in columns]
    if len(columns) < 2 or len(votes) < 2:
        return ""
    is_enough = min(votes.shape) >= _FEWEST_ROUNDS or all(says(_ROUND, name) for name in names)
    if is_enough and (_are_rounds(votes) or _are_rounds(votes.T)):
        return "in each round the last candidate's votes pass to the others"
    by_rank = says(headings.CANDIDATE, table.headings[0]) and all(map(worded_rank, names))
    if by_rank and not np.ptp(votes.sum(axis=0)) and votes.max() > sum(votes.shape):
        return "it counts how often each candidate has each rank"
    return ""


def _are_rounds(votes: Array) -> bool:
    """`votes[candidate, round]`. The weakest drop out, and the others gain no more than those had."""
    if not votes[:, -1].any():
        return False
    before, after = votes[:, :-1], votes[:, 1:]
    stays, drops = after > 0, (before > 0) & (after == 0)
    weakest_to_stay = np.where(stays, before, np.inf).min(axis=0)
    return bool(
        drops.any(axis=0).all()
        and (weakest_to_stay > 0).all()
        and (before <= weakest_to_stay)[drops].all()
        and (after >= before)[stays].all()
        and (after > before).any(axis=0).all()
        and (after.sum(axis=0) <= before.sum(axis=0)).all()
    )
