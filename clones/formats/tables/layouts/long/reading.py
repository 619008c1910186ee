"""Gathering a long table's rows into ballots."""

import numpy as np

from clones.election import MAX_CELLS, Array, Election, check_size, row_chunks
from clones.errors import InputError
from clones.formats.marks import FILLER, SKIP, election_of_marks, padded
from clones.formats.tables import ballots, counts, voters
from clones.formats.tables.numbers import exact_numbers, ranks_of_numbers, refuse_errors, uses_of
from clones.formats.tables.proposal import Proposal
from clones.formats.tables.table import Table
from clones.words import counted


def filled_down(who: Array) -> Array:
    """Where most rows lack their voter, as when cells were merged, each belongs to the one above."""
    if not who[0] or 3 * np.count_nonzero(who) > 2 * len(who):
        return who
    return who[np.maximum.accumulate(np.where(who > 0, np.arange(len(who)), 0))]


def read(table: Table, proposal: Proposal) -> Election:
    voter, candidate, value = proposal.votes
    refuse_errors(
        table, table.codes[:, [voter, candidate]], lambda row, at: table.place(row, proposal.votes[at])
    )
    whom, cells = table.codes[:, candidate], table.codes[:, value]
    uses = uses_of(whom[:, None])
    used = np.flatnonzero(uses)
    mentions = (
        ([text], times) for text, times in zip(table.texts.of(used), uses[used].tolist(), strict=True)
    )
    names, columns = ballots.candidates_of(table, mentions)
    mark_of = np.zeros(len(uses), np.int16)
    mark_of[used] = [columns[text] for text in table.texts.of(used)]
    ballot, labels = _ballots(table, voter, whom)
    _refuse_if_vast(len(names), ballot, whom, cells)

    rows = np.flatnonzero(ballot >= 0)
    rows = rows[np.argsort(ballot[rows], kind="stable")]
    lengths = np.bincount(ballot[rows])
    sample = padded(cells[rows[: lengths[:100].sum()]], lengths[:100], 0)
    values = exact_numbers(table, cells[:, None], lambda row, _: table.place(row, value), ballots=sample)
    ranks = padded(ranks_of_numbers(table, values, sample, table.headings[value])[cells[rows]], lengths, 0)
    marks = np.where(ranks > 0, padded(mark_of[whom[rows]], lengths, FILLER), FILLER)
    # Within a rank an overvote comes first, and a skip says nothing if a candidate has that rank too.
    order = np.lexsort((np.where(marks == SKIP, len(names), marks), ranks), axis=1)
    marks, ranks = np.take_along_axis(marks, order, axis=1), np.take_along_axis(ranks, order, axis=1)
    tied = np.zeros(marks.shape, bool)
    tied[:, 1:] = (ranks[:, 1:] == ranks[:, :-1]) & (ranks[:, 1:] > 0)
    marks[tied & (marks == SKIP)] = FILLER
    return election_of_marks(
        names,
        marks,
        _counts(table, rows, lengths),
        tied=tied,
        labels=labels,
        notes=table.notes,
        title=table.title,
    )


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
    if len(codes) <= 10 * voters.MOST_LABELS or wanted:
        texts = table.texts.of(codes)
        labels = [texts[at] for at in np.unique(kinds, return_index=True)[1].tolist()]
        if merged := len(set(texts)) - len(labels):
            table.notes.append(
                f"Merged {counted(merged, 'spelling')} of voters that differed in case or spacing."
            )
        labels = labels if (voters.are_meaningful(labels) if wanted is None else wanted) else None
    return ballot_of.take(who), labels


def _refuse_if_vast(num_candidates: int, ballot: Array, marks: Array, ranks: Array) -> None:
    """Tell the ballots apart by a sum over their rows, which needs no sorting of those."""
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
