"""The columns beside the votes that say something of each row's voter."""

from dataclasses import replace

import numpy as np

from clones.election import Array, Trait, VoterRecords
from clones.election.voter_traits import MOST_SEGMENTS
from clones.formats import personal, voter_traits
from clones.formats.tables.columns.headings import is_aside
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.proposal import Proposal
from clones.formats.tables.sheets.cells import marker, rank_in_heading

_ROWS_AT_A_GLANCE = 3 * MOST_SEGMENTS
_MOST_COLUMNS = 200


def records(
    table: Table, proposal: Proposal, counts: Array, ballot: Array | None = None
) -> VoterRecords | None:
    """The chosen traits of each ballot. A ballot is a row, unless `ballot` gives each row's, or -1."""
    given = [_name_of(table, name) for name in table.options.voter_traits or ()]
    # A long table's precinct also tells its voters apart, where each precinct numbers its own.
    batches = [at for at, role in proposal.roles.items() if role == "voter"][:-1]
    taken = {*proposal.votes, *proposal.roles, *proposal.elsewhere} - set(batches)
    spare = [at for at in table.present if at not in taken and not personal.by_heading(table.headings[at])]
    spare.sort(key=lambda at: not (table.names[at] in given or personal.is_usual(table.headings[at])))
    votes = {cell for at in proposal.votes for cell in table.sample.filled[at]} if spare else set()
    columns, doubtful = {}, []
    for at in sorted(spare[:_MOST_COLUMNS]):
        name, is_usual = table.names[at], personal.is_usual(table.headings[at])
        if not (is_usual or name in given) and _has_many_values(table.codes[:, at]):
            continue
        trait = _of_rows(table, at)
        if of_voters := trait if ballot is None else _of_ballots(trait, ballot, len(counts)):
            columns[name] = of_voters
            if _may_hold_votes(table, at, trait, votes, is_usual) or (
                at in proposal.left_out and not is_usual
            ):
                doubtful.append(name)
    asked = replace(table.outline, options=replace(table.options, voter_traits=tuple(given) or None))
    chosen = voter_traits.choose(columns, counts, asked, doubtful)
    table.outline.voter_traits = asked.voter_traits
    return VoterRecords.of_rows(chosen, counts) if chosen else None


def _name_of(table: Table, name: str) -> str:
    return name and table.names[table.find(name)]


def _has_many_values(cells: Array) -> bool:
    """A glance at some rows, which spares a column of a million ids from being read."""
    return len(np.unique(cells[:: max(1, len(cells) // _ROWS_AT_A_GLANCE)])) > MOST_SEGMENTS


def _of_rows(table: Table, column: int) -> Trait:
    cells = table.codes[:, column]
    is_used = np.zeros(int(cells.max()) + 1, bool)
    is_used[cells] = True
    used = np.flatnonzero(is_used)
    texts = table.texts.decode(used)
    values, codes = Trait((), np.arange(len(used))).renamed(texts)
    code_of = np.zeros(len(is_used), codes.dtype)
    code_of[used] = codes
    return Trait(values, code_of[cells])


def _of_ballots(trait: Trait, ballot: Array, size: int) -> Trait | None:
    """None if a voter's rows disagree. The value may stand on only some of them, as under merged cells."""
    values = trait.values if "" in trait.values else (*trait.values, "")
    filled = (ballot >= 0) & (trait.codes != values.index(""))
    who, cells = ballot[filled], trait.codes[filled]
    codes = np.full(size, values.index(""), np.min_scalar_type(len(values)))
    codes[who] = cells
    return Trait(values, codes) if (codes[who] == cells).all() else None


def _may_hold_votes(table: Table, column: int, trait: Trait, votes: set[str], is_usual: bool) -> bool:
    """Could it be another contest, a rank that was left out, or a form's own bookkeeping?"""
    heading, cells = table.headings[column], set(trait.values) - {""}
    if rank_in_heading(heading) and cells <= votes and not all(map(str.isdecimal, cells)):
        return True
    if any(marker(cell) is not None and "vote" in cell.lower() for cell in cells):
        return True
    is_like_votes = 2 * len(cells & votes) > len(cells) or bool(table.questions[column])
    return not is_usual and (is_like_votes or not heading or is_aside(heading))
