"""Numbers as votes: reading them exactly, and telling ranks from scores."""

import re
from collections.abc import Callable
from itertools import compress, permutations

import numpy as np

from clones.election import Array, row_chunks
from clones.errors import InputError
from clones.formats.options import DECIMALS
from clones.formats.outline import AmbiguousInput
from clones.formats.tables.columns.headings import LAST, better_end, says
from clones.formats.tables.columns.rankings import LOOKS_RANKED, faults, ranking_fit, zeros_among_ranks
from clones.formats.tables.columns.ratings import are_grades, are_ratings
from clones.formats.tables.columns.table import Table
from clones.formats.tables.sheets.cells import RESULT_CODE, UNCALCULATED, number, worded_rank
from clones.formats.text import quoted
from clones.words import counted, listed

Place = Callable[[int, int], str]
"""Says in words where a row and column of some cells are in the file."""

MOST_WORDS = 20
_MOST_ORDERED = 3  # Of more words than this, the orders are too many to offer.
# A word means "no vote" only if its ballots average at most this many gaps in their ranks. A word that stands
# for a rank leaves a gap on nearly every ballot.
_STRAY_GAPS = 0.2
# If a word's ballots average more words than this, it usually appears together with a second word.
_WITH_ANOTHER_WORD = 1.5


def uses_of(codes: Array) -> Array:
    """How many cells hold each code, up to the highest."""
    size = int(codes.max()) + 1
    uses = np.zeros(size, np.int64)
    for rows in row_chunks(len(codes), codes.shape[1], max(size, 1 << 18)):
        found = np.bincount(codes[rows].ravel("K"))
        uses[: len(found)] += found
    return uses


def refuse_errors(table: Table, codes: Array, place: Place) -> None:
    """Refuse a spreadsheet's error, or a formula without a value: the vote that it stands for is unknown."""
    allowed = table.options.unranked or ()
    errors = [code for code in table.errors if table.texts[code] not in allowed]
    if errors and np.isin(codes, errors).any():
        row, column = np.argwhere(np.isin(codes, errors))[0]
        text = table.texts[codes[row, column]]
        if text == UNCALCULATED:
            raise InputError(
                f"The formula on {place(row, column)} was never calculated. "
                "Open the workbook in a spreadsheet program and save it again."
            )
        raise InputError(
            f"There is the error {text} on {place(row, column)}. Mend it, or list it in the option unranked."
        )


def exact_numbers(
    table: Table, codes: Array, place: Place, whole: bool = False, ballots: Array | None = None
) -> Array:
    """For each code its number, or NaN where there is none. Refuses a cell that is anything else.

    Votes matter only by their order. With `whole`, the numbers are counts and matter themselves.
    `ballots` has the codes of some whole ballots, by which to tell words that mean no vote.
    """
    uses = uses_of(codes)
    used = np.flatnonzero(uses)
    refuse_errors(table, codes, place)
    sample, given = table.sample, table.options.decimal
    texts = table.texts.decode(used)
    readings = [
        np.array([sample.rank_in_words(text) or number(text, mark) for text in texts], float)
        for mark in ([given] if given else DECIMALS)
    ]
    dismissed = table.options.unranked or ()
    readable = np.isfinite(readings).any(axis=0) & np.array([text not in dismissed for text in texts])
    values = np.full(len(uses), np.nan)
    kept = list(compress(texts, readable))
    values[used[readable]] = _likelier(readings[0][readable], readings[-1][readable], kept, whole)
    words = [code for code in used[~readable].tolist() if code]
    last = [code for code in words if says(LAST, table.texts[code]) and table.texts[code] not in dismissed]
    if len(last) == 1 and kept and all(map(worded_rank, kept)):  # "Last choice" follows "4th choice".
        values[last] = np.nanmax(values) + 1
        words.remove(last[0])
    unknown = [code for code in words if not sample.is_blank(table.texts[code])]
    if strange := unknown if ballots is None else _unexplained(table, unknown, uses, values, ballots):
        row, column = np.argwhere(np.isin(codes, strange))[0]
        message = f"Expected a number on {place(row, column)}, not {quoted(table.texts[codes[row, column]])}."
        if ballots is None or len(unknown) > MOST_WORDS:
            raise InputError(message)
        raise _ask_about_words(table, message, sorted(unknown, key=lambda code: -uses[code]), bool(kept))
    if words:
        examples = listed([quoted(table.texts[code]) for code in words[:100]], 4)
        table.notes.append(f"Read {counted(int(uses[words].sum()), 'cell')} as empty: {examples}.")
    return values


def _unexplained(table: Table, words: list[int], uses: Array, values: Array, ballots: Array) -> list[int]:
    """Return the words among the numbers that may stand for a vote, and so must be asked about.

    A word is harmless if the rankings beside it have no gaps, or if it is a result code such as DQ.
    """
    if len(words) > MOST_WORDS or not np.isfinite(values).any():
        return words
    are_ranks = ranking_fit(values[ballots]) >= LOOKS_RANKED
    strange, once_each = [], []
    for code in words:
        text, times = table.texts[code], (ballots == code).sum(axis=1)
        if RESULT_CODE.fullmatch(text):
            continue
        gapless = are_ranks and times.any() and faults(values[ballots[times > 0]])[1].mean() <= _STRAY_GAPS
        if not gapless or re.search(r"\d", text) or (len(text) == 1 and uses[code] == 1):
            strange.append(code)
        elif (
            times.max() == 1
            and uses[code] > 2
            and np.isin(ballots[times > 0], words).sum(axis=1).mean() > _WITH_ANOTHER_WORD
        ):
            once_each.append(code)  # Two such words on the same ballots may be their last two ranks.
    return strange + once_each if len(once_each) > 1 else strange


def _ask_about_words(table: Table, message: str, codes: list[int], has_numbers: bool) -> AmbiguousInput:
    words = tuple(table.texts[code] for code in codes)
    if has_numbers:
        choice = f"read {listed(list(map(quoted, words)), 4)} as no vote"
        return AmbiguousInput(message, "unranked", {(*(table.options.unranked or ()), *words): choice})
    orders = permutations(words) if len(words) <= _MOST_ORDERED else [words]
    choices = {order: ", then ".join(order) for order in orders}
    return AmbiguousInput("The cells are words. What is their order, best first?", "scale", choices)


def _likelier(point: Array, comma: Array, texts: list[str], whole: bool) -> Array:
    if np.isnan(point).any() or np.isnan(comma).any():
        likely, other = sorted((point, comma), key=lambda reading: np.isnan(reading).sum())
        return np.where(np.isnan(likely), other, likely)
    differ = point != comma
    if not differ.any():
        return point
    if whole and not differ.all():
        return np.maximum(point, comma)  # Beside a plain 25, both 1,000 and 1.000 are a thousand.
    places, other_places = (np.unique(reading, return_inverse=True)[1] for reading in (point, comma))
    if not whole and np.array_equal(places, other_places):
        return point
    raise AmbiguousInput(
        f"Is the mark in {quoted(texts[differ.argmax()])} a decimal mark?", "decimal", DECIMALS
    )


def ranks_of_numbers(table: Table, values: Array, sample: Array, question: str) -> Array:
    """For each code its rank: 1 is best and 0 is unranked. `sample` has the codes of some whole ballots."""
    if table.options.approval or table.options.approve_top:
        values = np.where(values > 0, values, np.nan)
        if table.options.approves_all_chosen:
            table.notes.append("Read every number above 0 as an approval.")
            return np.isfinite(values).view(np.uint8)
    numbers = values[sample]
    higher = False if table.options.scale else table.options.higher_is_better
    zeros = (numbers == 0).sum(axis=1)
    without_zeros = np.where(numbers == 0, np.nan, numbers)
    # In 1, 2, 0, 0 the zeros are blanks. One zero on every ballot is where the ranks or points start.
    zeros_are_blank = zeros.any() and (zeros != 1).any() and ranking_fit(without_zeros) >= LOOKS_RANKED
    if higher is None:
        worded = any(
            worded_rank(text) or table.sample.rank_in_words(text)
            for text in table.texts.decode(np.unique(sample))
        )
        higher = (
            False
            if worded
            else _direction(without_zeros if zeros_among_ranks(numbers) else numbers, question)
        )
        if not worded:
            reading = "scores: the highest is best" if higher else "ranks: the lowest is best"
            table.notes.append(f"Read the numbers as {reading}.")
    table.outline.settle(higher_is_better=higher)
    if table.options.blanks is None:
        is_rated = are_grades(numbers) if table.options.scale else higher and are_ratings(numbers)
        table.outline.settle(blanks="unknown" if is_rated else "last")
    if zeros_are_blank and not higher:
        table.notes.append("Read a rank of 0 as unranked.")
        values = np.where(values == 0, np.nan, values)
    known = np.isfinite(values)
    ranks = np.zeros(len(values), np.int32)
    ranks[known] = np.unique(-values[known] if higher else values[known], return_inverse=True)[1] + 1
    return ranks.astype(np.min_scalar_type(ranks.max()))


def _direction(numbers: Array, question: str) -> bool:
    """Are high numbers better?"""
    said = better_end(question)
    if said is not None:
        return said
    if ranking_fit(numbers) >= LOOKS_RANKED:
        return False
    raise AmbiguousInput(
        "The numbers are not plainly ranks from 1. Are high numbers better?",
        "higher_is_better",
        {True: "scores: the highest is best", False: "ranks: the lowest is best"},
    )
