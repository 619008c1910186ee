"""Our own CSV: a count, perhaps a label, then a column of ranks or approvals for each candidate.

Its first heading marks it, so that reading it back needs no guess and changes no name. Files that were
exported stay readable only as long as the headings below and the escaping stay as they are.
"""

import csv
import io
import re
from typing import Any

from clones.election import About, Election, Project
from clones.election.stating import SHORT_NAMES, to_state
from clones.errors import InputError
from clones.formats import budgets
from clones.formats.blanks import with_stated_blanks
from clones.formats.candidate_traits import with_traits
from clones.formats.names import declared, numbered_apart
from clones.formats.options import SEPARATORS, ReadOptions
from clones.formats.outline import FIRST_ROWS, Column, Outline
from clones.formats.seats import with_seats
from clones.formats.tables.sheets import delimited
from clones.formats.tables.sheets.sheet import Sheet
from clones.formats.tally import Tally, parse_count
from clones.formats.text import quoted

COUNT = "Voters with these ranks"
APPROVAL_COUNT = "Voters with these approvals"
LABEL = "Label of these voters"
_AS_WRITTEN = {
    COUNT: {"layout": "candidate-columns", "header_row": 1, "count_column": COUNT, "higher_is_better": False},
    APPROVAL_COUNT: {"layout": "tick-columns", "header_row": 1, "count_column": APPROVAL_COUNT},
}
_ALWAYS_APPLY = (
    "format",
    "encoding",
    "separator",
    "member",
    "merge",
    "approval",
    "approve_top",
    "at_overvote",
    "blanks",
)
_START = re.compile(rf'"?({COUNT}|{APPROVAL_COUNT})"?([{"".join(SEPARATORS.values())}])')
_TRAITS = {
    "Party": "party",
    "Category of candidate": "category",  # A row named "Category" makes the candidates a budget's projects.
    "Latitude": "latitude",
    "Longitude": "longitude",
    "Short name": SHORT_NAMES,
}
# Rows about the seats, the blanks and the candidates have these words in place of a count.
_ABOUT = re.compile(rf"(Seats|Blanks|Cost|Category|Funded|{'|'.join(_TRAITS)})(?: in (.+))?", re.S)
_FUNDED = {"yes": True, "no": False, "": None}

# A spreadsheet that expects other separators starts a cell after each of them, quotes or not.
_CELL_START = r"(^|[;\t\r\n])"
_RISKY = re.compile(_CELL_START + r"""(?=[ "]*[=+\-@＝＋－＠]|')""")
_ESCAPED = re.compile(_CELL_START + "'")
_RANK = re.compile(r"(\d{1,9})(?:[.,]0*)?")
_MOST_DIGITS = 9  # Such a rank fits 32 bits.


def spreadsheet_safe(text: str) -> str:
    """Text that no spreadsheet runs as a formula: an apostrophe goes before whatever could start one.

    >>> spreadsheet_safe("=1+1"), spreadsheet_safe("Ash")
    ("'=1+1", 'Ash')
    """
    safe = _RISKY.sub(r"\1'", text)
    return f"'{safe}" if text != text.strip() and not safe.startswith("'") else safe


def _restored(cell: str) -> str:
    return _ESCAPED.sub(r"\1", cell if cell.startswith("'") else cell.strip())


def to_csv(election: Election) -> str:
    """The text of a CSV file. Equal ranks are ties, and an empty cell is unranked. 1 approves."""
    labels = election.labels
    unranked = 0 if election.is_approval else ""
    text = io.StringIO()
    writer = csv.writer(text)
    names = [f"'{name}" if name == LABEL else spreadsheet_safe(name) for name in election.candidates]
    writer.writerow([APPROVAL_COUNT if election.is_approval else COUNT, *([LABEL] if labels else []), *names])
    for heading, cells in _rows_about(election).items():
        safe = [spreadsheet_safe(cell) if isinstance(cell, str) else cell for cell in cells]
        writer.writerow([spreadsheet_safe(heading), *([""] if labels else []), *safe])
    for row, (count, ranks) in enumerate(zip(election.counts.tolist(), election.ranks, strict=True)):
        label = [spreadsheet_safe(labels[row])] if labels else []
        writer.writerow([count, *label, *(rank or unranked for rank in ranks.tolist())])
    return text.getvalue()


def _rows_about(election: Election) -> dict[str, list[Any]]:
    about, padding = election.about, [""] * (election.num_candidates - 1)
    rows = {"Seats": [str(about.seats), *padding]} if about.seats else {}
    if about.blanks != "last":
        rows["Blanks"] = [about.blanks, *padding]
    traits = to_state(election, about.projects)
    rows |= {heading: list(traits[trait]) for heading, trait in _TRAITS.items() if trait in traits}
    return rows | _project_rows(about)


def _project_rows(about: About) -> dict[str, list[str]]:
    if not about.projects:
        return {}
    costs, categories, funded = zip(*about.projects, strict=True)
    words = {value: word for word, value in _FUNDED.items()}
    return {
        f"Cost in {about.currency}" if about.currency else "Cost": [
            "" if cost is None else str(cost) for cost in costs
        ],
        "Category": list(categories),
        "Funded": [words[one] for one in funded],
    }


def describes_projects(header: list[str], row: list[str]) -> bool:
    """Is this one of our rows about the seats, blanks or candidates, in an export that was edited since?"""
    return any(
        heading.capitalize() in _AS_WRITTEN and _ABOUT.fullmatch(cell)
        for heading, cell in zip(header, row, strict=True)
    )


def stated_blanks(sheet: Sheet) -> str | None:
    """What a blank means in an export that is read as any other table, or `None` if it is no export."""
    header = sheet.row(0)
    if _AS_WRITTEN.keys().isdisjoint(header):
        return None
    for row in map(sheet.row, range(1, len(sheet.codes))):
        if not describes_projects(header, row):
            break
        if {"Blanks", "unknown"} <= set(row):
            return "unknown"
    return "last"


def _start(data: bytes) -> re.Match[str] | None:
    return _START.match(data[:40].decode(errors="ignore"))


def separator_of(data: bytes) -> str | None:
    """The name of the separator after our first heading, if the text starts with that."""
    start = _start(data)
    return next((name for name, mark in SEPARATORS.items() if start and start[2] == mark), None)


def is_as_written(data: bytes, options: ReadOptions) -> bool:
    """Whether this is our CSV, and the options leave it as we wrote it. If not, it is any other table."""
    start = _start(data)
    return start is not None and all(
        name in _ALWAYS_APPLY or _AS_WRITTEN[start[1]].get(name) == value
        for name, value in options.given().items()
    )


def parse(data: bytes, outline: Outline) -> Election:
    separator = outline.options.separator or separator_of(data) or "comma"
    rows = delimited.rows(data, separator)
    header = next(rows)[1]
    while not header[-1]:
        header.pop()
    first = 2 if header[1:2] == [LABEL] else 1
    notes: list[str] = []
    names = declared(map(_restored, header[first:]), notes)
    is_approval = header[0].startswith(APPROVAL_COUNT)
    outline.settle(separator=separator, **_AS_WRITTEN[APPROVAL_COUNT if is_approval else COUNT])
    outline.columns = tuple(numbered_apart([*header[:first], *names]))
    roles = [Column("count"), Column("label")][:first] + [Column("votes")] * len(names)
    outline.roles = dict(zip(outline.columns, roles, strict=False))
    tally = Tally(len(names))
    projects: list[Project] = []
    currency = ""
    stated = {"Seats": "", "Blanks": ""}
    traits: dict[str, list[str]] = {}
    for line, row in rows:
        if row and not tally.num_voters and (about := _ABOUT.fullmatch(_restored(row[0]))):
            cells = [*map(_restored, row[first:]), *[""] * len(names)]
            if about[1] in stated:
                stated[about[1]] = cells[0]
                continue
            if about[1] in _TRAITS:
                traits[_TRAITS[about[1]]] = cells[: len(names)]
                continue
            earlier = zip(projects or [Project()] * len(names), cells, strict=False)
            projects = [_described(project, about[1], cell, line) for project, cell in earlier]
            currency = about[2] or currency
            continue
        if len(outline.first_rows) < FIRST_ROWS:
            outline.first_rows += (tuple((row + [""] * len(header))[: len(header)]),)
        if any(map(str.strip, row[len(header) :])):
            raise InputError(f"There are more cells on line {line} than in the header.")
        if any(map(str.strip, row)):
            ranks = {at: rank for at, cell in enumerate(row[first:]) if cell and (rank := _rank(cell, line))}
            dense = {rank: place for place, rank in enumerate(sorted(set(ranks.values())), 1)}
            label = _restored("".join(row[1:2])) if first == 2 else None
            tally.add(parse_count(row[0], line), list(ranks), [dense[rank] for rank in ranks.values()], label)
    election = with_seats(tally.election(names, notes, approval=is_approval), stated["Seats"])
    election = with_stated_blanks(election, stated["Blanks"])
    return with_traits(budgets.with_projects(election, projects, currency), traits)


def _described(project: Project, field: str, cell: str, line: int) -> Project:
    if field == "Category":
        return project._replace(category=cell)
    if field == "Funded" and cell.lower() in _FUNDED:
        return project._replace(funded=_FUNDED[cell.lower()])
    if field == "Cost" and (not cell or budgets.cost_in(cell) is not None):
        return project._replace(cost=budgets.cost_in(cell))
    wanted = "a cost" if field == "Cost" else "yes or no"
    raise InputError(f"Expected {wanted} on line {line}, not {quoted(cell)}.")


def _rank(cell: str, line: int) -> int:
    if len(cell) <= _MOST_DIGITS and cell.isdecimal():
        return int(cell)
    if match := _RANK.fullmatch(cell.strip() or "0"):
        return int(match[1])
    raise InputError(f"Expected a rank on line {line}, not {quoted(cell)}.")
