"""A row for each voter, and a column of 0 or 1 for each pair of candidate and rank, as scanners export."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from clones.election import Election, check_size
from clones.formats.marks import OVERVOTE, SKIP, election_of_marks
from clones.formats.names import declared
from clones.formats.tables.columns.numbers import refuse_errors
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.proposal import Evidence, Proposal
from clones.formats.tables.sheets.cells import RANK_WORD, marker, tick
from clones.formats.tables.votes import ballots, voters

LAYOUT = "mark-columns"

_RANK = (
    rf"(?:(?:{RANK_WORD})[ _#]*(?P<rank>\d{{1,4}})"
    rf"|(?P<ordinal>\d{{1,4}})(?:st|nd|rd|th)(?: (?:{RANK_WORD}))?)"
)
_HEADINGS = [
    re.compile(pattern, re.I)
    for pattern in (
        r"Choice_\d+_\d+:(?P<contest>.+?):(?P<rank>\d{1,4}):[^:]*:(?P<name>.+?)(?::[^:]*)?",  # Clear Ballot
        r"(?P<name>.+?) ?\((?P<rank>\d{1,4})\)",  # Dominion
        rf"(?P<contest>.*?)[ _:(\[-]*(?<![a-z]){_RANK}[ _:)\[\]-]+(?P<name>[^\]]+)\]?",
        rf"(?P<name>.+?)[ _:(\[-]+{_RANK}[)\]]?",
    )
]
# Without a word for the rank, only the cells can show that the number is one.
_BARE_HEADINGS = [
    re.compile(r"(?:(?P<contest>.+?) ?[_:|.-] ?)?(?P<rank>\d{1,2}) ?[_:|.-] ?(?P<name>\D.*)"),
    re.compile(r"(?P<name>.*\D)[ _:|.#-]++(?P<rank>\d{1,2})"),
]
# This share of the different cells must be ticks or blanks. Any stray word among them is asked about later.
_MOSTLY_MARKS = 0.8
# This share of the ballots must be proper rankings. Real voters skip and repeat ranks, but far less than
# random marks would.
_MOSTLY_PROPER = 0.7


class _Oval(NamedTuple):
    contest: str
    name: str
    rank: int
    is_bare: bool


def propose(table: Table) -> Iterator[Proposal]:
    contests: dict[str, dict[int, _Oval]] = {}
    for at in table.pool:
        if oval := _oval(table, at):
            contests.setdefault(oval.contest, {})[at] = oval
    for title, ovals in contests.items():
        cells = [text for at in ovals for text in set(table.sample.columns[at])]
        are_marks = sum(tick(cell) is not None for cell in cells) > _MOSTLY_MARKS * len(cells)
        names, ranks = ({oval[part] for oval in ovals.values()} for part in (1, 2))
        if are_marks and len(names) > 1 and len(ranks) > 1 and len(ovals) > max(len(names), len(ranks)):
            is_plain = not any(oval.is_bare for oval in ovals.values()) or _are_rankings(table, ovals)
            evidence = Evidence.STATED if is_plain else Evidence.NONE
            yield Proposal(LAYOUT, _read, list(ovals), evidence, 1.0, title=title)


def _are_rankings(table: Table, ovals: dict[int, _Oval]) -> bool:
    """Do nearly all rows mark different names at the ranks 1, 2 and so on?"""
    proper = []
    for row in zip(*(table.sample.columns[at] for at in ovals), strict=True):
        marked = [oval for oval, cell in zip(ovals.values(), row, strict=True) if tick(cell)]
        ranks = sorted(oval.rank for oval in marked)
        proper.append(ranks == list(range(1, len({oval.name for oval in marked}) + 1)))
    return sum(proper) >= _MOSTLY_PROPER * len(proper)


def oval_form(heading: str) -> re.Match[str] | None:
    """The parts of a heading that may hold both a name and a rank."""
    return next(filter(None, (form.fullmatch(heading[:300]) for form in _HEADINGS + _BARE_HEADINGS)), None)


def _oval(table: Table, column: int) -> _Oval | None:
    found = oval_form(table.headings[column])
    if not found:
        return None
    parts = found.groupdict()
    above = "" if table.questions[column] in table.headings[column] else table.questions[column]
    rank = int(parts["rank"] or parts["ordinal"])
    return _Oval(parts.get("contest") or above, parts["name"].strip(" -"), rank, found.re in _BARE_HEADINGS)


def _read(table: Table, proposal: Proposal) -> Election:
    block = voters.by_rows(table, proposal)
    refuse_errors(table, block.codes, block.place)
    ovals = [oval for at in proposal.votes if (oval := _oval(table, at))]
    named = [oval.name for oval in ovals if marker(oval.name) is None]
    columns = {name: at for at, name in enumerate(dict.fromkeys(named))}
    places = {rank: at for at, rank in enumerate(sorted({oval.rank for oval in ovals}))}
    check_size(len(columns))
    marks = np.full((len(block.codes), len(places)), SKIP, np.int16, order="F")
    for at, oval in enumerate(ovals):
        if marker(oval.name) == SKIP:
            continue
        marked = ballots.ticked(table, block, at)
        rank, candidate = marks[:, places[oval.rank]], columns.get(oval.name, OVERVOTE)
        rank[marked] = np.where(np.isin(rank[marked], (SKIP, candidate)), candidate, OVERVOTE)
    names = declared(columns, table.notes)
    title = table.title or proposal.title
    return election_of_marks(
        names,
        marks,
        block.counts,
        labels=block.labels,
        notes=table.notes,
        title=title,
        at_overvote=table.options.at_overvote,
        records=block.records,
    )
