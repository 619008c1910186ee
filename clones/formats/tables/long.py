"""Long tables: a row for each voter's rank or score of one candidate."""

from collections import Counter
from itertools import groupby, permutations

import numpy as np

from clones.election import Array, Election
from clones.errors import InputError
from clones.formats.names import loose_key
from clones.formats.outline import AmbiguousInput
from clones.formats.tables import headings, voters
from clones.formats.tables.cells import candidates_of
from clones.formats.tables.headings import says
from clones.formats.tables.numbers import exact_numbers, ranks_of_numbers
from clones.formats.tables.table import Table
from clones.formats.tally import OVERVOTE, Tally
from clones.formats.text import quoted
from clones.words import counted

Roles = tuple[int, int, int]
"""The columns of the voter, the candidate, and the rank or score."""

_MOST_COLUMNS = 20


def likely_roles(table: Table, insist: bool = False) -> list[Roles]:
    """The best ways to read the table as a long one. Without `insist`, only convincing ones."""
    pool = [at for at in table.pool if table.has_cells[at]]
    if len(pool) > _MOST_COLUMNS:
        return []
    start = table.codes[:5000]
    varied = {at: len(np.unique(start[:, at])) for at in pool}
    numeric = [at for at in pool if table.sample.numeric[at]]
    said = [
        at
        for at in numeric
        if any(says(word, table.headings[at]) for word in (headings.RANK, headings.SCORE))
    ]
    merits: dict[Roles, tuple[int, bool, bool]] = {}
    for value in said or (numeric if insist or len(pool) == 3 else []):
        for voter, candidate in permutations([at for at in pool if at != value], 2):
            words = says(headings.VOTER, table.headings[voter]) + says(
                headings.CANDIDATE, table.headings[candidate]
            )
            repeated = max(varied[voter], varied[candidate]) <= 0.75 * len(start) or len(start) < len(
                table.codes
            )
            repeated |= (
                bool(said) and says(headings.VOTER, table.headings[voter]) and varied[voter] < len(start)
            )
            named = not table.sample.numeric[candidate] or bool(said)
            plausible = repeated and named and _unique_share(start, voter, candidate) > 0.9
            if insist or plausible or (words == 2 and (said or len(pool) == 3)):
                untied = _unique_share(start, voter, value) > 0.95
                merits[voter, candidate, value] = words, plausible, untied
    best = max(merits.values(), default=None)
    return [roles for roles, merit in merits.items() if merit == best]


def _unique_share(codes: Array, column: int, other: int) -> float:
    return len(np.unique(codes[:, column].astype(np.int64) << 32 | codes[:, other])) / len(codes)


def _roles(table: Table) -> Roles:
    if table.chosen:
        if len(table.chosen) != 3:
            raise InputError(
                "The long layout takes three columns: the voter, the candidate, and the rank or score."
            )
        return table.chosen[0], table.chosen[1], table.chosen[2]
    found = likely_roles(table, insist=True)
    if not found:
        raise InputError(
            "Set the option columns to those of the voter, the candidate, and the rank or score."
        )
    if len(found) > 1:
        words = "each {} judges each {}, by {}"
        choices = {table.named(roles): words.format(*map(quoted, table.named(roles))) for roles in found[:12]}
        raise AmbiguousInput("Which column holds the voters, and which the candidates?", "columns", choices)
    return found[0]


def read_long(table: Table) -> Election:
    roles = voter, candidate, value = _roles(table)
    count = voters.count_column(table, roles)
    table.use(roles, count)
    for at in set(table.present) - set(roles):
        if says(headings.CONTEST, table.headings[at]) and len(np.unique(table.codes[:, at])) > 1:
            raise InputError(
                f"The column {quoted(table.names[at])} holds several contests. Keep the rows of one."
            )
    who, whom, cells = (table.codes[:, at] for at in roles)
    if len(nobody := np.flatnonzero((who == 0) & (whom > 0))):
        raise InputError(f"The voter is missing on {table.place(nobody[0], voter)}.")
    values = exact_numbers(table, cells[:, None], lambda row, _: table.place(row, value))
    ballots, labels = _ballot_rows(table, who)
    ranks = ranks_of_numbers(table, values, _sample(cells, ballots), table.headings[value])[cells]
    uses = Counter(whom.tolist())
    names, columns = candidates_of(
        (([table.texts[code]], times) for code, times in uses.items()), table.notes
    )
    marks = [columns[name] for name in table.column(candidate)]
    counts = voters.row_counts(table, count)
    labelled = table.outline.options.label_column
    keep_labels = voters.are_meaningful(labels) if labelled is None else bool(labelled)
    tally = Tally(len(names))
    rank_of = ranks.tolist()
    for rows, label in zip(ballots, labels, strict=True):
        if other := next((row for row in rows if counts[row] != counts[rows[0]]), None):
            raise InputError(
                f"The count on {table.unit} {table.lines[other]} differs from that voter's first."
            )
        ranked = sorted((rank_of[row], marks[row]) for row in rows if rank_of[row])
        tiers = ([mark for _, mark in tier] for _, tier in groupby(ranked, key=lambda pair: pair[0]))
        tally.add_marks(counts[rows[0]], map(_without_skips, tiers), label if keep_labels else None)
    return tally.election(names, table.notes, table.title)


def _without_skips(tier: list[int]) -> list[int]:
    """A sorted tier. Skips that share a rank with a candidate say nothing."""
    return tier if tier[0] == OVERVOTE else [mark for mark in tier if mark >= 0] or tier


def _ballot_rows(table: Table, who: Array) -> tuple[list[list[int]], list[str]]:
    """Each voter's rows and name, in the order of the file."""
    spellings: dict[str, int] = {}
    voter_of = {
        code: spellings.setdefault(loose_key(table.texts[code]), code) for code in np.unique(who).tolist()
    }
    rows: dict[int, list[int]] = {}
    for row, code in enumerate(who.tolist()):
        if code:
            rows.setdefault(voter_of[code], []).append(row)
    if merged := len(voter_of) - len(spellings):
        table.notes.append(
            f"Merged {counted(merged, 'spelling')} of voters that differed in case or spacing."
        )
    return list(rows.values()), [table.texts[code] for code in rows]


def _sample(cells: Array, ballots: list[list[int]]) -> Array:
    some = [rows[:10_000] for rows in ballots[:100]]
    sample = np.zeros((len(some), max(map(len, some), default=1)), np.intc)
    for ballot, rows in zip(sample, some, strict=True):
        ballot[: len(rows)] = cells[rows]
    return sample
