"""Gathering a long table's rows into ballots."""

from collections import Counter

import numpy as np

from clones.election import MAX_CELLS, Array, Election, check_size, row_chunks
from clones.errors import InputError
from clones.formats.approvals import recast
from clones.formats.marks import FILLER, SKIP, election_of_marks, padded
from clones.formats.names import loose_key
from clones.formats.outline import AmbiguousInput
from clones.formats.tables.columns.numbers import exact_numbers, ranks_of_numbers, refuse_errors, uses_of
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.long.rows import SOME_VOTERS, filled_down, pair_codes
from clones.formats.tables.layouts.proposal import Proposal
from clones.formats.tables.sheets.cells import is_maybe, tick
from clones.formats.tables.sheets.lists import are_reordered
from clones.formats.tables.votes import ballots, counts, traits, voters
from clones.words import counted

LAYOUT = "long"
COLUMNS_NEEDED = (
    "The long layout takes three columns: the voter, the candidate, and the rank or score. "
    "Two will do where a voter has a row for each approved candidate."
)
# With more different spellings of voters than this, even merging them would leave too many to keep as labels.
_MOST_SPELLINGS = 10 * voters.MOST_LABELS


def read(table: Table, proposal: Proposal) -> Election:
    named = [at for at in proposal.votes if at in proposal.roles]
    *batches, voter, candidate = named
    value = None if named == proposal.votes else proposal.votes[-1]
    refuse_errors(table, table.codes[:, named], lambda row, at: table.place(row, named[at]))
    whom = table.codes[:, candidate]
    uses = uses_of(whom[:, None])
    used = np.flatnonzero(uses)
    texts = _called(table, used, candidate, proposal.column_of("names"))
    mentions = (([text], times) for text, times in zip(texts, uses[used].tolist(), strict=True))
    names, columns = ballots.candidates_of(table, mentions)
    mark_of = np.zeros(len(uses), np.int16)
    mark_of[used] = [columns[text] for text in texts]
    ballot, labels = _ballots(table, voter, whom)
    for batch in batches:
        ballot, labels = _within_batches(table, ballot, batch), None
    _refuse_if_vast(len(names), ballot, whom, whom if value is None else table.codes[:, value])

    rows = np.flatnonzero(ballot >= 0)
    rows = rows[np.argsort(ballot[rows], kind="stable")]
    lengths = np.bincount(ballot[rows])
    if value is None:
        ranks, approves = _of_listing(table, whom[rows], lengths)
    elif approves := has_ticks(table, value):
        ranks = padded(ballots.ticked(table, _one_column(table, value), 0)[rows].view(np.uint8), lengths, 0)
        table.notes.append("Read the ticks as approvals.")
    else:
        ranks = _of_numbers(table, value, rows, lengths)
    marks = np.where(ranks > 0, padded(mark_of[whom[rows]], lengths, FILLER), FILLER)
    # Within a rank an overvote comes first, and a skip says nothing if a candidate has that rank too.
    order = np.lexsort((np.where(marks == SKIP, len(names), marks), ranks), axis=1)
    marks, ranks = np.take_along_axis(marks, order, axis=1), np.take_along_axis(ranks, order, axis=1)
    tied = np.zeros(marks.shape, bool)
    tied[:, 1:] = (ranks[:, 1:] == ranks[:, :-1]) & (ranks[:, 1:] > 0)
    marks[tied & (marks == SKIP)] = FILLER
    times = _counts(table, rows, lengths)
    election = election_of_marks(
        names,
        marks,
        times,
        tied=tied,
        labels=labels,
        notes=table.notes,
        title=table.title,
        at_overvote=table.options.at_overvote,
        records=traits.records(table, proposal, times, ballot),
    )
    return recast(election, True) if approves else election


def _called(table: Table, used: Array, candidate: int, titles: int | None) -> list[str]:
    """The name for each code of the candidates' column: its usual title, if another column has those."""
    ids = table.texts.decode(used)
    if titles is None:
        return ids
    keys = pair_codes(table.codes[:, candidate].astype(np.int64), table.codes[:, titles])
    _, rows, times = np.unique(keys, return_index=True, return_counts=True)
    pairs = table.codes[rows[np.argsort(times, kind="stable")]][:, [candidate, titles]].tolist()
    usual = {code: table.texts[title] for code, title in pairs if code and title}
    names = [usual.get(code, text) for code, text in zip(used.tolist(), ids, strict=True)]
    # Namesakes would be merged, so they keep their ids.
    uses = Counter(map(loose_key, names))
    return [
        name if uses[loose_key(name)] == 1 else f"{name} [{text}]"
        for name, text in zip(names, ids, strict=True)
    ]


def has_ticks(table: Table, column: int) -> bool:
    """Does the column say yes or no in words?"""
    cells = set(table.sample.filled[column])
    are_answers = all(tick(cell) is not None or is_maybe(cell) for cell in cells)
    return are_answers and any(map(tick, cells)) and not table.sample.numeric[column]


def _one_column(table: Table, column: int) -> voters.Block:
    ones = np.ones(len(table.codes), np.int64)
    return voters.Block(table.codes[:, [column]], [""], ones, None, lambda row, _: table.place(row, column))


def _of_numbers(table: Table, value: int, rows: Array, lengths: Array) -> Array:
    """For each ballot, the ranks of its rows."""
    cells = table.codes[:, value]
    sample = padded(cells[rows[: lengths[:100].sum()]], lengths[:100], 0)
    values = exact_numbers(table, cells[:, None], lambda row, _: table.place(row, value), ballots=sample)
    return padded(ranks_of_numbers(table, values, sample, table.headings[value])[cells[rows]], lengths, 0)


def _of_listing(table: Table, whom: Array, lengths: Array) -> tuple[Array, bool]:
    """Return the ranks for a table that only lists each voter's candidates, and whether they are approvals.

    Approvals usually list the candidates in one order for all voters. If the orders differ, we ask.
    """
    options = table.options
    if options.approval is None and options.approve_top is None:
        if lengths.max() == 1:
            raise InputError(COLUMNS_NEEDED)
        some = np.split(whom, np.cumsum(lengths[:SOME_VOTERS]))[:-1]
        if are_reordered([table.texts.decode(codes) for codes in some]):
            choices = {True: "they are approvals", False: "they are a ranking, best first"}
            raise AmbiguousInput("Is a voter's order of rows of no account?", "approval", choices)
    listed = padded(np.ones(len(whom), bool), lengths, False)
    if options.approval is False or options.approve_top is not None:
        table.notes.append("Read each voter's rows as a ranking, best first.")
        return listed.cumsum(axis=1) * listed, False
    table.notes.append("Read each row as an approval.")
    return listed.view(np.uint8), True


def _within_batches(table: Table, ballot: Array, column: int) -> Array:
    """The ballots, where each batch has numbered its own."""
    used, batch = np.unique(filled_down(table.codes[:, column]), return_inverse=True)
    keys = table.texts.kinds(used)[batch].astype(np.int64) << 31 | ballot
    apart = np.full(len(ballot), -1, np.intc)
    apart[ballot >= 0] = np.unique(keys[ballot >= 0], return_inverse=True)[1]
    return apart


def _ballots(table: Table, voter: int, whom: Array) -> tuple[Array, list[str] | None]:
    """Each row's ballot, numbered in the order of the file or -1, and the voters' labels if they are kept."""
    who = filled_down(table.codes[:, voter])
    if filled := int(np.count_nonzero(who) - np.count_nonzero(table.codes[:, voter])):
        table.notes.append(f"Gave {counted(filled, 'row')} without a voter to the voter above.")
    if len(nobody := np.flatnonzero((who == 0) & (whom > 0))):
        raise InputError(f"The voter is missing on {table.place(nobody[0], voter)}.")
    firsts = np.full(len(table.texts), len(who), np.intc)
    np.minimum.at(firsts, who, np.arange(len(who), dtype=np.intc))
    codes = who[np.sort(firsts[1:][firsts[1:] < len(who)])]
    if not len(codes):
        raise InputError("The election is empty: no row has a voter.")
    ballot_of = np.full(len(table.texts), -1, np.intc)
    ballot_of[codes] = kinds = table.texts.kinds(codes)
    wanted, labels = table.options.label_column, None
    if len(codes) <= _MOST_SPELLINGS or wanted:
        texts = table.texts.decode(codes)
        labels = [texts[at] for at in np.unique(kinds, return_index=True)[1].tolist()]
        if merged := len(set(texts)) - len(labels):
            table.notes.append(
                f"Merged {counted(merged, 'spelling')} of voters that differed in case or spacing."
            )
        labels = labels if (voters.are_meaningful(labels) if wanted is None else wanted) else None
    return ballot_of.take(who), labels


def _refuse_if_vast(num_candidates: int, ballot: Array, marks: Array, ranks: Array) -> None:
    """Refuse a table with too many different ballots, before the work of building them.

    The ballots are counted by a hash that sums over their rows, so the rows need not be sorted first.
    """
    sums = np.zeros(int(ballot.max()) + 1, np.uint64)
    if num_candidates * len(sums) <= MAX_CELLS:
        return
    rng = np.random.default_rng(0)
    by_mark, by_rank = (
        rng.integers(1 << 63, size=int(one.max()) + 4, dtype=np.uint64) for one in (marks, ranks)
    )
    for rows in row_chunks(len(ballot), 1):
        np.add.at(sums, ballot[rows], by_mark[marks[rows]] * by_rank[ranks[rows]])
    sums.sort()
    check_size(num_candidates, int(np.count_nonzero(np.diff(sums))))


def _counts(table: Table, rows: Array, lengths: Array) -> Array:
    times = counts.of_rows(table)[rows]
    firsts = times[np.cumsum(lengths) - lengths]
    if len(other := np.flatnonzero(times != np.repeat(firsts, lengths))):
        raise InputError(
            f"The count on {table.unit} {table.lines[rows[other[0]]]} differs from that voter's first."
        )
    return firsts
