"""From a block of cells to an election: names in order, or a number or a tick for each candidate."""

from array import array
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from clones.election import MAX_CANDIDATES, About, Array, Election, check_size
from clones.errors import InputError
from clones.formats.marks import FILLER, OVERVOTE, SKIP, different_ballots, election_of_marks, padded
from clones.formats.names import MOST_SPELLINGS, count_spellings, declared, loose_key, merge_spellings
from clones.formats.options import NONE
from clones.formats.outline import AmbiguousInput
from clones.formats.tables.columns.numbers import (
    MOST_WORDS,
    exact_numbers,
    ranks_of_numbers,
    refuse_errors,
    uses_of,
)
from clones.formats.tables.columns.table import Table
from clones.formats.tables.sheets.cells import is_error, is_maybe, marker, tick
from clones.formats.tables.votes.voters import Block
from clones.formats.text import quoted
from clones.words import counted, listed

Tiers = list[list[str]]


def candidates_of(
    table: Table, cells: Iterable[tuple[Iterable[str], int]]
) -> tuple[list[str], dict[str, int]]:
    """From each cell's names and uses: the candidates, and every text's column or marker."""
    uses = count_spellings(cells)
    markers = {text: mark for text in uses if (mark := marker(text)) is not None}
    for words, mark in ((table.options.unranked, SKIP), (table.options.overvotes, OVERVOTE)):
        if keys := set(map(loose_key, words or ())) - {NONE}:
            markers |= {text: mark for text in uses if loose_key(text) in keys}
    names, columns = merge_spellings({text: uses[text] for text in uses if text not in markers}, table.notes)
    return names, columns | markers


def of_names(table: Table, block: Block, tiers_of: Callable[[str], Tiers] | None = None) -> Election:
    """Each row has names, best first. A cell is one rank, unless `tiers_of` splits it into several."""
    uses = uses_of(block.codes)
    used = np.flatnonzero(uses)
    refuse_errors(table, block.codes, block.place)
    times = uses[used].tolist()
    spellings, flat, ties, lengths = _split(table, used, tiers_of or _one_rank(table, used, times))
    mentions = (
        np.bincount(flat, np.repeat(times[: len(lengths)], lengths), len(spellings)).astype(int).tolist()
    )
    names, columns = candidates_of(table, (([name], n) for name, n in zip(spellings, mentions, strict=True)))
    position = np.zeros(len(uses), np.min_scalar_type(len(used)))
    position[used] = np.arange(len(used))

    def spread(values: Array, filler: int) -> Array:
        """Put each cell's values in the cell's place."""
        slots = padded(values, lengths, filler).T
        check_size(len(slots), block.codes.size // 4)
        spread = np.empty((block.codes.shape[1], len(slots), len(block.codes)), values.dtype)
        for at, column in enumerate(block.codes.T):
            spread[at] = slots.take(position.take(column), axis=1)
        return spread.reshape(-1, len(block.codes)).T

    marks = np.array([columns[name] for name in spellings], np.int8 if len(names) < 128 else np.int16)
    return election_of_marks(
        names,
        spread(marks[flat], FILLER),
        block.counts,
        tied=spread(ties, False) if ties.any() else None,
        labels=block.labels,
        notes=table.notes,
        title=table.title,
        at_overvote=table.options.at_overvote,
        records=block.records,
    )


def _split(
    table: Table, used: Array, tiers_of: Callable[[str], Tiers]
) -> tuple[list[str], Array, Array, Array]:
    """Split each different cell into the names that it mentions.

    The result has four parts: the different spellings, each mention as an index into them, whether each
    mention is tied with the one before, and the number of mentions in each cell.
    """
    spellings: dict[str, int] = {}
    flat, ties, lengths = array("i"), array("b"), array("i")
    for code in used.tolist():
        before = len(flat)
        for tier in tiers_of(table.texts[code]):
            for place, name in enumerate(tier):
                flat.append(spellings.setdefault(name, len(spellings)))
                ties.append(place > 0)
        lengths.append(len(flat) - before)
        if len(spellings) > MOST_SPELLINGS:
            break  # The table is refused when its names are counted, so the rest need not be read.
    return list(spellings), np.asarray(flat), np.asarray(ties).view(bool), np.asarray(lengths)


def _one_rank(table: Table, used: Array, times: list[int]) -> Callable[[str], Tiers]:
    """Several names in a cell are a tie, or an overvote where bars divide them as in cast vote records."""
    texts = table.texts.decode(used[: 10 * MAX_CANDIDATES + 1])
    known = set(map(loose_key, texts))
    several: dict[str, list[str]] = {}
    for text in texts:
        for divider in filter(text.__contains__, ",;|="):
            parts = [part.strip() for part in text.split(divider)]
            if all(marker(part) is None and loose_key(part) in known for part in parts):
                several[text] = ["overvote"] if divider == "|" else parts
    if ties := {text: n for text, n in zip(texts, times, strict=False) if len(several.get(text, "")) > 1}:
        table.notes.append(
            f"Read {counted(sum(ties.values()), 'cell')} such as {quoted(next(iter(ties)))} as a tie."
        )
    return lambda text: [several.get(text, [text])]


def ticked(table: Table, block: Block, at: int, names: Sequence[str] = ()) -> Array:
    """Say for each voter whether the box in column `at` is ticked.

    Some forms mark a tick with the candidate's name, which is `names[at]`.
    """
    ticks = _ticks(table, block, at, names)
    if None in ticks.values():
        raise _ask_about_ticks(table, block, at, names)
    return np.isin(block.codes[:, at], [code for code, is_ticked in ticks.items() if is_ticked])


def _ticks(table: Table, block: Block, at: int, names: Sequence[str]) -> dict[int, bool | None]:
    """For each of a column's codes whether it is a tick, or `None` if that is not known."""
    dismissed = table.options.unranked or ()

    own = [*names[at : at + 1], block.headings[at]] if names else []

    def meaning(text: str) -> bool | None:
        if text in dismissed:
            return False
        if tick(text) is None and (text in own or (NONE in dismissed and is_maybe(text))):
            return True
        return tick(text)

    return {
        code: meaning(table.texts[code]) for code in np.flatnonzero(np.bincount(block.codes[:, at])).tolist()
    }


def _ask_about_ticks(table: Table, block: Block, at: int, names: Sequence[str]) -> InputError:
    """One question for the unknown words of all columns, of which this is the first to have any."""
    columns = (_ticks(table, block, column, names) for column in range(at, block.codes.shape[1]))
    strange = [[code for code, is_ticked in ticks.items() if is_ticked is None] for ticks in columns]
    row = int(np.isin(block.codes[:, at], strange[0]).argmax())
    message = (
        f"Expected a tick, 0 or 1 on {block.place(row, at)}, not {quoted(table.texts[block.codes[row, at]])}."
    )
    words = list(dict.fromkeys(table.texts[code] for codes in strange for code in codes))
    if len(words) > MOST_WORDS:
        return InputError(message)
    dismissed = table.options.unranked or ()
    choices = {(*dismissed, *words): f"read {listed(list(map(quoted, words)), 4)} as no vote"}
    if maybes := list(filter(is_maybe, words)):
        others = [word for word in words if word not in maybes]
        choices[*dismissed, *others, NONE] = f"read {listed(list(map(quoted, maybes)), 4)} as a tick"
    return AmbiguousInput(message, "unranked", choices)


def of_ticks(table: Table, block: Block, names: list[str], question: str) -> Election:
    """Each row has a box for each of the candidates."""
    check_size(len(names))
    refuse_errors(table, block.codes, block.place)
    chosen = np.stack([ticked(table, block, at, names) for at in range(len(names))]).T
    table.notes.append("Read the ticks as approvals.")
    return _of_ranks(table, block, names, chosen.view(np.uint8), question, approval=True)


def of_numbers(table: Table, block: Block, names: list[str], question: str) -> Election:
    """Each row has a rank or a score for each of the candidates."""
    check_size(len(names))
    sample = block.codes[:: max(1, block.codes.size // 200_000)]
    values = exact_numbers(table, block.codes, block.place, ballots=sample)
    rank_of = ranks_of_numbers(table, values, sample, question)
    ranks = np.stack([rank_of.take(column) for column in block.codes.T]).T
    return _of_ranks(table, block, names, ranks, question, table.options.approves_all_chosen)


def _of_ranks(
    table: Table, block: Block, names: list[str], ranks: Array, question: str, approval: bool
) -> Election:
    if broken := next(filter(is_error, names), None):
        raise InputError(f"A candidate's name is the error {broken}.")
    counts, records = block.counts, block.records
    if block.labels is None:
        rows, counts, records = different_ballots(len(names), list(ranks.T), counts, records)
        ranks = ranks[rows] if len(rows) < len(ranks) else ranks
    check_size(len(names), len(ranks))
    names = declared(names, table.notes)
    if unranked := [quoted(names[at]) for at in np.flatnonzero(~ranks.any(axis=0))]:
        verb = "approves" if approval else "ranks"
        table.notes.append(
            f"Kept {counted(len(unranked), 'candidate')} whom nobody {verb}: {listed(unranked)}."
        )
    about = About(title=table.title or question)
    return Election.from_ranks(
        names,
        ranks,
        counts,
        labels=block.labels,
        notes=table.notes,
        about=about,
        approval=approval,
        voter_traits=records,
    )
