"""Counting the answers that a proposal would read, and finding blocks of answers that no proposal reads."""

import re
from collections.abc import Iterable

from clones.formats.tables.columns.headings import is_aside
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts import candidate_columns
from clones.formats.tables.layouts.proposal import Proposal
from clones.formats.tables.layouts.shared_names import shared_share

_FEWEST_COLUMNS = 3  # Two neighbours may share their answers by chance.
_SAME_SCALE = 0.6  # The share of a column's cells that the columns before it have too.
_DIVIDER = re.compile(r"[;,|>≻]\s*\S|\s\d+[.:)]\s")


def answers(table: Table, proposal: Proposal) -> int:
    """How many answers a reading finds in the sample. Each item of a list is one, and so is an empty box."""
    columns = [table.sample.names[at] for at in proposal.votes]
    if len(columns) == 1:
        cells = table.sample.filled[proposal.votes[0]]
        return sum(max(len(_DIVIDER.split(cell)), len(table.texts.lines_of(cell))) for cell in cells)
    if proposal.approves:
        return len(columns) * sum(map(any, zip(*columns, strict=True)))
    return sum(table.sample.uses[at].total() for at in proposal.votes)


def unexplained(table: Table, proposals: Iterable[Proposal]) -> list[Proposal]:
    """Runs of columns that no reading uses and that are answered on one scale, each read as ratings."""
    used = {at for one in proposals for at in (*one.votes, *one.roles, *one.left_out)}
    runs: list[list[int]] = []
    scale: set[str] = set()
    for at in table.pool:
        uses = table.sample.uses[at]
        if at in used or not uses or is_aside(table.headings[at]):
            continue
        last = runs[-1][-1] if runs else None
        is_next = last is not None and at - last <= 2 and table.questions[at] == table.questions[last]
        if is_next and shared_share(table, at, scale) >= _SAME_SCALE:
            runs[-1].append(at)
            scale.update(uses)
        elif len(uses) <= candidate_columns.MOST_GRADES and len(uses) < uses.total():
            runs.append([at])
            scale = set(uses)
    return [candidate_columns.of_words(run) for run in runs if len(run) >= _FEWEST_COLUMNS]
