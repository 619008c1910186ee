"""A row for each voter, and a column of ranks or scores for each candidate."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from clones.election import Election, check_size
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.rankings import (
    LOOKS_RANKED,
    PLAINLY_RANKED,
    ranking_fit,
    side_by_side,
    unconnected,
)
from clones.formats.tables.columns.sifting import Sifted, hinted, places, ranking_among, scores_among
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts import sides
from clones.formats.tables.layouts.proposal import CLEAR_LEAN, Evidence, Proposal
from clones.formats.tables.layouts.shared_names import by_question, clusters
from clones.formats.tables.sheets.cells import is_error
from clones.formats.tables.votes import ballots, voters

LAYOUT = "candidate-columns"

_MOST_QUESTIONS_WITHOUT_HEADINGS = 8
MOST_GRADES = 20
_ROWS_FOR_EACH_COLUMN = 3  # A table so much longer than wide has its voters in the rows.
_FEWEST_ROWS_TO_SPLIT = 5  # In fewer, some runs of columns are rankings by chance.
_FEWEST_COLUMNS_TO_SPLIT, _FEWEST_BALLOTS_OF_A_PART = 5, 3  # Smaller tables fall apart by chance.
_MOST_MISTYPED = 4  # Different words in a column of numbers. With more, it is a column of words.


def propose(table: Table) -> Iterator[Proposal]:
    numeric = sides.numeric_columns(table)
    said = sides.rows_are_voters(table)
    words = [] if table.chosen else _grids_of_words(table)
    if table.chosen:
        found = [Sifted(table.chosen)]
    elif len(numeric) > 1:
        found = _contests(table, numeric)
    else:
        found = [] if words else [Sifted(numeric)]
    for columns in words:
        question = table.questions[columns[0]].strip()
        yield Proposal(LAYOUT, _read, columns, Evidence.FAINT if question else Evidence.NONE, title=question)
    yield from (_of_numbers(table, sifted, numeric, said) for sifted in found if sifted.votes)


def _of_numbers(table: Table, sifted: Sifted, numeric: list[int], said: bool | None) -> Proposal:
    evidence, lean = _weigh(table, sifted, numeric, said)
    questions = {table.questions[at] for at in sifted.sure}
    return Proposal(
        LAYOUT,
        _read,
        table.chosen or _with_unranked(table, sifted.votes),
        evidence,
        lean if any(table.headings) else None,
        title=questions.pop().strip() if len(questions) == 1 else "",
        left_out=sifted.left_out,
        doubts=sifted.doubts,
        parts=[] if table.chosen or sifted.doubts else _parts(table, _with_unranked(table, sifted.sure)),
    )


def _weigh(table: Table, sifted: Sifted, numeric: list[int], said: bool | None) -> tuple[Evidence, float]:
    """`said` is whether the table's words call its rows voters."""
    sure = sifted.sure
    fit = _fit(table, sure) if len(sure) > 1 and any(table.headings) else 0.0
    evidence, lean = sides.weigh(places(table, sure), fit, said is True)
    if said is not True and set(numeric) - set(sure) - hinted(table, numeric):
        # Some numbers are left unexplained, which taking the rows for candidates might explain.
        lean -= CLEAR_LEAN
    # With nothing else to go by, many rows of ratings are voters, unless a column sums them up.
    many = (
        len(table.codes) >= _ROWS_FOR_EACH_COLUMN * len(sure)
        and sifted.votes == numeric
        and not sifted.doubts
    )
    if said is None and many and sides.are_ratings(table, sure):
        lean += CLEAR_LEAN
    if len(sifted.votes) < 2 or not any(table.sample.numeric[at] for at in sifted.votes):
        return Evidence.NONE, lean
    plain = [at for at in sure if not headings.is_aside(table.headings[at] or "-")]
    is_told = table.chosen or table.options.higher_is_better is not None
    if evidence == Evidence.NUMBERS and len(plain) < 2 and not is_told:
        return Evidence.FAINT, lean  # So few numbers may be just an id and an age.
    return evidence, lean


def of_words(columns: list[int]) -> Proposal:
    """The reading in which the cells are ranks in words that are not known."""
    return Proposal(LAYOUT, _read, columns, Evidence.NAMES)


def _fit(table: Table, columns: list[int]) -> float:
    return max(
        ranking_fit(table.sample.numbers[:, columns]), ranking_fit(places(table, columns), strict=True)
    )


def _contests(table: Table, numeric: list[int]) -> list[Sifted]:
    """The sets of columns that are rankings, then those that may be scores."""
    grids: dict[str, list[int]] = {}
    for at in numeric:
        if table.questions[at] and not table.headings[at].endswith(" - Text"):
            grids.setdefault(table.questions[at], []).append(at)
    grids = {question: columns for question, columns in grids.items() if len(columns) > 1}
    # What looks like a question may be part of some names, as in "Bach - Air".
    whole = ranking_among(table, numeric)
    if whole and len({table.questions[at] for at in whole.sure}) > 1 and _holds_together(table, whole, grids):
        grids = {}
    found, scores = [], []
    for columns in grids.values():
        rankings = _rankings(table, columns)
        found += rankings
        scores += [] if rankings else [Sifted(columns)]
    rest = sorted(set(numeric).difference(*grids.values()))
    rankings = _side_by_side(table, rest) or _rankings(table, rest, whole if rest == numeric else None)
    if len(scores) == 1 and not found and not table.headings[scores[0].votes[0]].endswith("]"):
        _doubt_neighbours(table, scores[0], rest)
    elif not rankings and not grids:
        scores = [scores_among(table, rest, hinted(table, rest))]
    return found + rankings + scores


def _holds_together(table: Table, whole: Sifted, grids: dict[str, list[int]]) -> bool:
    """Say whether columns that seem to belong to several questions are really one ranking.

    The ranking must include all the columns of each question, and some ballot must rank across questions.
    """
    sure = whole.sure
    items = [headings.question_and_item(table.headings[at])[1] for at in sure]
    if len(set(items)) < len(items) or sum(table.headings[at].endswith("]") for at in sure) > 1:
        return False
    crossing = np.isfinite(places(table, sure))
    questions = np.array([table.questions[at] for at in sure])
    across = sum(crossing[:, questions == question].any(axis=1) for question in set(questions))
    strict = ranking_fit(places(table, sure), strict=True)
    alone = [ranking_fit(places(table, columns), strict=True) for columns in grids.values()]
    is_whole = all(set(columns) <= set(sure) for columns in grids.values())
    return (
        is_whole
        and bool(np.any(across > 1))
        and _fit(table, sure) >= PLAINLY_RANKED
        and strict >= min(alone, default=0)
    )


def _side_by_side(table: Table, columns: list[int]) -> list[Sifted]:
    """Find several rankings that stand next to each other, with no question above them to tell them apart.

    Any other columns between two rankings are sifted together with the ranking on their left.
    """
    if len(table.codes) < _FEWEST_ROWS_TO_SPLIT:
        return []
    plain = sorted(set(columns) - hinted(table, columns))
    starts = [columns.index(plain[run[0]]) for run in side_by_side(places(table, plain))[1:]]
    parts = [columns[start:stop] for start, stop in pairwise([0, *starts, len(columns)])] if starts else []
    found = [sifted for part in parts if (sifted := ranking_among(table, part))]
    return found if len(found) == len(parts) else []


def _rankings(table: Table, columns: list[int], first: Sifted | None = None) -> list[Sifted]:
    """A ranking among the columns, and any more among those that it leaves."""
    found: list[Sifted] = []
    while len(columns) > 1 and len(found) < _MOST_QUESTIONS_WITHOUT_HEADINGS:
        sifted = first if first and not found else ranking_among(table, columns)
        if sifted is None or (found and not _is_another_ranking(table, sifted)):
            break
        for earlier in found:
            for at in earlier.doubts.keys() & sifted.sure:
                earlier.votes.remove(at)
                del earlier.doubts[at]
        if found:
            sifted = Sifted(sifted.sure)
        found.append(sifted)
        columns = sorted(set(columns) - set(sifted.sure))
    return found


def _is_another_ranking(table: Table, sifted: Sifted) -> bool:
    """Flags and batch numbers are also rows of ones and twos, but a ranking's order varies."""
    values = places(table, sifted.sure)
    firsts = (values == 1).any(axis=0).sum()
    asides = sum(headings.is_aside(table.headings[at]) for at in sifted.sure)
    return (
        firsts > 1
        and ranking_fit(values, strict=True) > LOOKS_RANKED
        and asides < len(sifted.sure) - 1
        and np.nanmax(values) > 1
    )


def _doubt_neighbours(table: Table, grid: Sifted, rest: list[int]) -> None:
    """Add columns of similar scores beside the only question's grid, as doubtful candidates.

    What looks like a question may just be the start of some names, as in "Bach - Air".
    """
    top = np.nanmax(table.sample.numbers[:, grid.votes])
    for at in rest:
        is_plain = not headings.is_aside(table.headings[at]) and "?" not in table.headings[at]
        if is_plain and np.nanmax(table.sample.numbers[:, at]) <= top:
            grid.votes = sorted([*grid.votes, at])
            grid.doubts[at] = "has numbers like the others, but a heading unlike theirs"


def _parts(table: Table, columns: list[int]) -> list[list[int]]:
    """Runs of columns that each have their own voters, as above and below the line on a Senate ballot."""
    values = places(table, columns)
    runs = (
        unconnected(values) if len(columns) >= _FEWEST_COLUMNS_TO_SPLIT and np.isfinite(values).any() else []
    )
    several = [int((np.isfinite(values[:, run]).sum(axis=1) > 1).sum()) for run in runs]
    return (
        [[columns[at] for at in run] for run in runs]
        if len(runs) > 1 and min(several) >= _FEWEST_BALLOTS_OF_A_PART
        else []
    )


def _with_unranked(table: Table, columns: list[int]) -> list[int]:
    """Add the neighbouring columns of candidates whom the sample never ranks."""
    sample = table.sample
    questions = {table.questions[at] for at in columns}
    near = [at for at in table.pool if table.questions[at] in questions or len(questions) > 1]
    near = [at for at in near if not table.headings[at].endswith(" - Text")]
    empty = [at for at in near if not sample.filled[at]]
    odd = headings.odd_ones([table.headings[at] for at in columns + empty])[len(columns) :]
    silent = {
        at for at, is_odd in zip(empty, odd, strict=True) if not is_odd and "?" not in table.headings[at]
    }
    first, last = columns[0], columns[-1]
    while first - 1 in silent:
        first -= 1
    while last + 1 in silent:
        last += 1
    # Among candidates, a column with some numbers is more likely mistyped than an aside.
    mistyped = {
        at
        for at in near
        if first - 1 <= at <= last + 1
        and not sample.numeric[at]
        and not headings.is_aside(table.headings[at])
        and (
            _fills_gaps(table, columns, at) or (first < at < last and any(map(is_error, sample.columns[at])))
        )
    }
    return sorted({*columns, *mistyped, *(at for at in silent if first <= at <= last)})


def _fills_gaps(table: Table, columns: list[int], at: int) -> bool:
    """Are the few numbers in a column of words like those of the candidates?"""
    values = table.sample.numbers[:, at]
    values = values[np.isfinite(values)]
    if not len(values) or len(set(table.sample.filled[at])) > len(set(values)) + _MOST_MISTYPED:
        return False
    return bool(values.max() <= max(len(columns) + 1, np.nanmax(table.sample.numbers[:, columns])))


def _grids_of_words(table: Table) -> list[list[int]]:
    """The sets of columns that share a few words, which could be grades such as "good" and "poor"."""
    sample = table.sample
    few = [at for at in table.pool if not sample.numeric[at] and 0 < len(sample.uses[at]) <= MOST_GRADES]
    grids = []
    for cluster in clusters(table, few):
        # A lone question on the same scale is no item of a form's grid.
        sizes = Counter(table.questions[at] for at in cluster)
        in_grids = [at for at in cluster if sizes[table.questions[at]] > 1]
        grids += by_question(table, in_grids if any(table.questions[at] for at in in_grids) else cluster)
    return grids


def _read(table: Table, proposal: Proposal) -> Election:
    check_size(len(proposal.votes))
    block = voters.by_rows(table, proposal)
    question, names = headings.without_question(block.headings)
    return ballots.of_numbers(table, block, names, question or proposal.title)
