"""A box for each voter and candidate, ticked or not: 1 or 0, x or blank, yes or no."""

from collections import Counter
from collections.abc import Iterator

from clones.election import Election, check_size
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.rankings import zeros_among_ranks
from clones.formats.tables.columns.sifting import HIGHEST_SCORE, Sifted, hinted
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts import sides
from clones.formats.tables.layouts.proposal import Evidence, Proposal
from clones.formats.tables.layouts.shared_names import REPEATS_SELDOM, repeats_across, vocabulary
from clones.formats.tables.sheets.cells import (
    any_number,
    folded,
    is_error,
    is_maybe,
    is_missing,
    rank_in_heading,
    tick,
)
from clones.formats.tables.vendors import date_polls
from clones.formats.tables.votes import ballots, voters

COLUMNS, ROWS = "tick-columns", "tick-rows"

_OWN_NAME = "the candidate's name"
_MOST_WORDS = 50  # A column of so many different cells holds no ticks, and is slow to look through.


def propose_columns(table: Table) -> Iterator[Proposal]:
    for question, sifted in _grids(table):
        if table.options.layout == COLUMNS or _rows_are_voters(table, sifted.sure) is not False:
            yield _proposal(table, COLUMNS, question, sifted)


def propose_rows(table: Table) -> Iterator[Proposal]:
    for _, sifted in _grids(table):
        if table.options.layout == ROWS or not _rows_are_voters(table, sifted.sure):
            check_size(len(table.codes))
            proposal, key = _proposal(table, ROWS, "", sifted), sides.name_column(table)
            proposal.across, proposal.roles = True, {} if key is None else {key: "names"}
            yield proposal


def _proposal(table: Table, layout: str, question: str, sifted: Sifted) -> Proposal:
    evidence, lean = sides.weigh_ticks(table, bool(question) or len(sifted.sure) > 2)
    return Proposal(
        layout,
        _read,
        sifted.votes,
        evidence if _are_ticks(table, question, sifted.sure) else Evidence.NONE,
        lean,
        title=question,
        left_out=sifted.left_out,
        doubts=sifted.doubts,
        approves=True,
    )


def _are_ticks(table: Table, question: str, columns: list[int]) -> bool:
    options, sample = table.options, table.sample
    if len(columns) < 2 or options.approve_top:
        return False
    are_numbers = any(sample.numeric[at] for at in columns)
    if not are_numbers or all(rank_in_heading(table.headings[at]) for at in columns):
        # Candidates may be called "Yes" and "No", or "X" and "Y", but no ballot then has one twice.
        words = vocabulary(table, columns)
        could_be_names = sum(tick(word) is not None for word in words) > 1 and not options.approval
        if could_be_names and repeats_across(table, columns) < REPEATS_SELDOM:
            return False
    if not are_numbers:
        return True
    # Ones among blanks may be first places, and under a question about ranks or scores the numbers are no
    # ticks. In both cases they are ticks only if the caller asked for approvals.
    is_said = options.higher_is_better is not None or headings.better_end(question) is not None
    values = sample.numbers[:, columns]
    is_plain = (values == 0).any() and not is_said and not zeros_among_ranks(values)
    return bool(is_plain or options.approval) and not _among_scores(table, columns)


def _among_scores(table: Table, columns: list[int]) -> bool:
    """Do the zeros and ones have a 2 among them, or stand beside other small numbers that could be votes?"""
    sample, question = table.sample, table.questions[columns[0]]
    near = [
        at
        for at in table.pool
        if sample.numeric[at] and table.questions[at] == question and not sample.is_serial(at)
    ]
    others = set(near) - hinted(table, near) | set(columns)
    values = [any_number(text) for at in others for text in set(sample.filled[at])]
    return any(value not in (None, 0, 1) and value <= HIGHEST_SCORE for value in values if value)


def _grids(table: Table) -> Iterator[tuple[str, Sifted]]:
    """The columns of each question that are ticked in the same way."""
    if table.chosen:
        insists = table.options.layout in (COLUMNS, ROWS)
        if insists or all(_style(table, at) is not None for at in table.chosen):
            yield table.questions[table.chosen[0]].strip(), Sifted(table.chosen)
        return
    styles = {at: style for at in table.pool if (style := _style(table, at)) is not None}
    # Some forms mark a tick by repeating the heading. A column that does so on every row is just a constant,
    # unless other columns are ticked in that way too.
    named = [at for at in styles if styles[at] == _OWN_NAME]
    if all(all(table.sample.names[at]) and not table.questions[at] for at in named):
        styles = {at: style for at, style in styles.items() if at not in named}
    sizes = Counter(table.questions[at] for at in styles if styles[at])
    # What looks like a question may be part of a name, as in "Bach - Air".
    is_one_list = (
        sizes[""] > 0
        and not any(table.headings[at].endswith("]") for at in styles)
        and all(question in table.headings[at] for at in styles if (question := table.questions[at]))
    )
    questions: dict[str, list[int]] = {}
    for at in styles:
        question = table.questions[at]
        is_plain = is_one_list and (sizes[question] < 2 or sizes[""] > 1)
        is_plain |= table.headings[at] in table.sample.columns[at]
        questions.setdefault("" if is_plain else question, []).append(at)
    for question, columns in questions.items():
        uses = Counter(styles[at] for at in columns if styles[at])
        if uses:
            yield question.strip(), _sift(table, columns, styles, uses.most_common(1)[0][0])


def _style(table: Table, column: int) -> str | None:
    """What the column's ticks look like: "" if it has none, and `None` if it holds something else."""
    name = headings.question_and_item(table.headings[column])[1]
    cells = Counter(table.sample.columns[column])
    if len(cells) > _MOST_WORDS:
        return None
    filled = {
        text: times
        for text, times in cells.items()
        if not (is_missing(text) or is_error(text) or is_maybe(text))
    }
    if name and filled.keys() in ({name}, {table.headings[column]}) and tick(name) is None:
        return _OWN_NAME
    strange = sum(times for text, times in filled.items() if tick(text) is None)
    ticks = Counter({folded(text).removesuffix(".0"): times for text, times in filled.items() if tick(text)})
    if 2 * strange > sum(filled.values()):
        return None
    return ticks.most_common(1)[0][0] if ticks else ""


def _sift(table: Table, columns: list[int], styles: dict[int, str], style: str) -> Sifted:
    """A flag may look like a candidate's column, and a candidate whom nobody ticks like an empty one."""
    alike = [at for at in columns if styles[at] == style]
    first, last = alike[0], alike[-1]
    while first - 1 in columns and not styles[first - 1]:
        first -= 1
    while last + 1 in columns and not styles[last + 1]:
        last += 1
    sifted = Sifted([at for at in columns if first - 1 <= at <= last + 1])
    # A column that repeats its heading on only some rows is a ticked box, however odd the heading is.
    hints = {
        at for at in hinted(table, sifted.votes) if styles[at] != _OWN_NAME or all(table.sample.names[at])
    }
    for at in list(sifted.votes):
        is_inside, is_constant = alike[0] < at < alike[-1], len(set(table.sample.columns[at])) == 1
        if at in hints and len(hints) < len(sifted.votes):
            is_sure = (
                (is_constant and not is_inside)
                or styles[at] != style
                or says(headings.FLAW, table.headings[at])
            )
            is_sure |= bool((table.sample.numbers[:, at] > 1).any())
            sifted.drop(at, "has a heading unlike the candidates'", is_sure)
        elif styles[at] not in ("", style) and not is_inside:
            sifted.drop(at, "is ticked in another way than the others", False)
    return sifted


def _rows_are_voters(table: Table, columns: list[int]) -> bool | None:
    """Say whether the rows are the voters, as they are in most tables, or return None if that is unclear.

    It is unclear for a table that is wider than long, if no heading says what its rows are.
    """
    key = sides.name_column(table)
    if key is None or not any(table.headings):
        return True
    if all(says(headings.NUMBERED_VOTER, table.headings[at]) for at in columns):
        return False
    if (said := sides.rows_are_voters(table)) is not None:
        return said
    if date_polls.are_times([table.headings[at] for at in columns]):
        return True
    is_wide = len(columns) > len(table.codes) and not table.questions[columns[0]]
    return None if is_wide and not says(headings.LABEL, table.headings[key]) else True


def _read(table: Table, proposal: Proposal) -> Election:
    if proposal.across:
        block = voters.by_columns(table, proposal)
        return ballots.of_ticks(table, block, block.headings, "")
    block = voters.by_rows(table, proposal)
    question, names = headings.without_question(block.headings)
    return ballots.of_ticks(table, block, names, question or proposal.title)
