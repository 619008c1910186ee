"""Ballots as they were marked, with skipped ranks, repeats and overvotes, mended a whole table at a time."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from clones.election import (
    MAX_CELLS,
    MAX_VOTERS,
    About,
    Array,
    Election,
    VoterRecords,
    check_size,
    distinct_rows,
    row_chunks,
)
from clones.errors import InputError
from clones.words import counted

SKIP, OVERVOTE, FILLER = -1, -2, -3
"""What a rank can hold in place of a candidate. `FILLER` only makes rows equally long."""

_ROWS_AT_ONCE = 1 << 15
_REPAIRS = {
    "skip": ("Passed over a skipped rank on {}.", "ballot"),
    "repeat": ("Counted a repeated candidate at its first rank on {}.", "ballot"),
    "end overvote": ("Ended {} at an overvote.", "ballot"),
    "skip overvote": ("Passed over an overvote on {}.", "ballot"),
    "uncast": ("Ignored {} with a count of 0.", "ranking"),
}


def repair_notes(repairs: Mapping[str, int]) -> list[str]:
    return [
        note.format(counted(repairs[repair], noun))
        for repair, (note, noun) in _REPAIRS.items()
        if repairs.get(repair)
    ]


def about_marks(title: str, repairs: Mapping[str, int], at_overvote: str) -> About:
    return About(title=title, at_overvote=at_overvote if repairs.get(f"{at_overvote} overvote") else "")


def different_ballots(
    num_candidates: int, columns: Sequence[Array], counts: Array, records: VoterRecords | None
) -> tuple[Array, Array, VoterRecords | None]:
    """`distinct_rows`, refusing too many. The first rows often show that, long before all are sorted.

    The voters' records come back pointing to the rows that are left.
    """
    if counts.sum(dtype=float) > MAX_VOTERS:
        raise InputError(f"The counts add up to more than the limit of {MAX_VOTERS:,} voters.")
    plenty = 2 * MAX_CELLS // max(1, num_candidates)
    places = None if records is None else np.empty(len(counts), np.int32)
    for stop in (plenty, len(counts)) if 2 * plenty < len(counts) else (len(counts),):
        some = (column[:stop] for column in columns)
        rows, totals = distinct_rows(some, counts[:stop], places if stop == len(counts) else None)
        check_size(num_candidates, len(rows))
    return rows, totals, None if records is None or places is None else records.moved(places)


def padded(values: Array, lengths: Array, filler: float) -> Array:
    """A table whose rows take the next `lengths` of the values."""
    width = max(1, int(lengths.max(initial=0)))
    if len(values) == width * len(lengths):
        return values.reshape(-1, width)
    check_size(width, len(lengths) // 2)
    table = np.full((len(lengths), width), filler, values.dtype)
    table[np.arange(width) < lengths[:, None]] = values
    return table


def election_of_marks(
    names: Sequence[str],
    marks: Array,
    counts: Array,
    *,
    tied: Array | None = None,
    labels: Sequence[str] | None = None,
    notes: Sequence[str] = (),
    title: str = "",
    at_overvote: str | None = None,
    records: VoterRecords | None = None,
) -> Election:
    """`marks[ballot]` has candidates' numbers, best first. Where `tied`, one equals the one before it."""
    if not names:
        raise InputError("The election is empty: it has no candidates.")
    at_overvote = at_overvote or "end"
    repairs = Counter(uncast=int((counts == 0).sum()))
    marks, tied = np.asfortranarray(marks), None if tied is None else np.asfortranarray(tied)
    if labels is None:
        columns = [*marks.T, *([] if tied is None else tied.T)]
        rows, counts, records = different_ballots(len(names), columns, counts, records)
        del columns
    else:
        rows = np.arange(len(marks))
        check_size(len(names), len(rows))
    ranks = np.zeros((len(rows), len(names)), np.min_scalar_type(len(names)))
    for some in row_chunks(len(rows), 1, _ROWS_AT_ONCE):
        ties = None if tied is None else tied.T.take(rows[some], axis=1)
        for repair, where in _mend(marks.T.take(rows[some], axis=1), ties, ranks[some], at_overvote).items():
            repairs[repair] += int(counts[some][where].sum())
    del rows, marks
    return Election.from_ranks(
        names,
        ranks,
        counts,
        labels=labels,
        notes=[*notes, *repair_notes(repairs)],
        about=about_marks(title, repairs, at_overvote),
        voter_traits=records,
    )


def _mend(marks: Array, tied: Array | None, ranks: Array, at_overvote: str) -> dict[str, Array]:
    """Fill `ranks[ballot, candidate]` from `marks[place, ballot]`. Returns who needed each repair."""
    cells, starts = ranks.reshape(-1), np.arange(len(ranks)) * ranks.shape[1]
    reached = np.zeros(len(ranks), ranks.dtype)
    overvoted, after_gap, skipped, repeated, rank_is_open, rank_is_void = np.zeros((6, len(ranks)), bool)
    for place, mark in enumerate(marks):
        overvoted |= mark == OVERVOTE
        after_gap |= mark == SKIP
        is_tied = False if tied is None else tied[place]
        rank_is_void = overvoted if at_overvote == "end" else (rank_is_void & is_tied) | (mark == OVERVOTE)
        voting = (mark >= 0) & ~rank_is_void
        skipped |= after_gap & voting
        cell = starts + mark * voting
        earlier = cells.take(cell)
        repeated |= voting & (earlier > 0)
        voting &= earlier == 0
        rank_is_open &= is_tied
        reached += voting & ~rank_is_open
        rank_is_open |= voting
        cells[cell] = earlier + reached * voting
    return {"skip": skipped, "repeat": repeated, f"{at_overvote} overvote": overvoted}
