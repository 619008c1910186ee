"""Columns that only their cells show to be ranks: the same names come back in them."""

import re
from bisect import insort
from collections import Counter
from itertools import pairwise

import numpy as np

from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import is_aside, says
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts import candidate_columns
from clones.formats.tables.layouts.proposal import Evidence, Proposal
from clones.formats.tables.layouts.rank_columns.reading import proposal_for
from clones.formats.tables.layouts.shared_names import (
    REPEATS_OFTEN,
    REPEATS_SELDOM,
    by_question,
    clusters,
    is_unique,
    may_be_names,
    repeats_across,
    vocabulary,
)
from clones.formats.tables.sheets.cells import Numbering, numbering

_FEW_BALLOTS = 4  # So few may all repeat a name by chance.
_SKIPPERS = 0.1  # At most this share of the voters who fill in a rank may have skipped the rank before it.


def contests(table: Table, columns: list[int]) -> list[Proposal]:
    """The contests that no heading states."""
    numbered = {at: one for at in columns if (one := numbering(table.headings[at]))}
    runs: dict[str, list[int]] = {}
    for at in sorted(numbered, key=lambda at: numbered[at].number):
        runs.setdefault(numbered[at].rest, []).append(at)
    groups = [
        run
        for run in runs.values()
        if _is_a_run([numbered[at] for at in run])
        and (
            clusters(table, run)
            or (numbered[run[0]].is_ordinal and not all(table.sample.numeric[at] for at in run))
        )
    ]
    rest = sorted(set(columns).difference(*groups))
    loose = [one for cluster in clusters(table, rest) for one in by_question(table, cluster)]
    rest = sorted(set(rest).difference(*loose))
    for later in range(len(loose) - 1, 0, -1):
        if _continues(table, loose[later - 1][-1], loose[later][0]):
            loose[later - 1] += loose.pop(later)
    found = []
    for group in groups + loose:
        proposal = proposal_for(group, Evidence.NAMES)
        if group in loose and not table.chosen and repeats_across(table, group[1:-1]) < REPEATS_OFTEN:
            _drop_strangers(table, proposal)
            _add_neighbours(table, proposal, rest)
        if len(proposal.votes) < 2 or repeats_across(table, proposal.sure) >= REPEATS_OFTEN:
            proposal.evidence = Evidence.NONE
        elif group in loose and _may_be_ranks_in_words(table, proposal.sure):
            found.append(candidate_columns.of_words(proposal.sure))
        found.append(proposal)
    return found


def _continues(table: Table, last: int, first: int) -> bool:
    """Without a header, the names that only a few long ballots reach are no contest of their own."""
    is_sparse = 2 * table.sample.uses[first].total() <= len(table.sample.codes)
    return (
        not any(table.headings) and first == last + 1 and is_sparse and not _follows_gaps(table, first, last)
    )


def _is_a_run(found: list[Numbering]) -> bool:
    return (
        len(found) > 1
        and [one.number - found[0].number for one in found] == list(range(len(found)))
        and found[0].number <= 1
    )


def _drop_strangers(table: Table, proposal: Proposal) -> None:
    """Drop or doubt the first and the last column, if they hold candidates' names but may be no ranks.

    Such a column may name the voter, where people rank each other, or repeat the voter's favourite.
    """
    odd = dict(
        zip(proposal.votes, headings.odd_ones([table.headings[at] for at in proposal.votes]), strict=True)
    )
    for at in dict.fromkeys([proposal.votes[0], proposal.votes[-1]]):
        rest = [other for other in proposal.votes if other != at]
        reason = ""
        if table.headings[at] and odd[at]:
            reason = "has the same names, but its heading is not a rank's"
            if not is_unique(table, at):
                proposal.doubts[at] = reason
                continue
        elif (
            len(rest) > 1
            and len(table.codes) > _FEW_BALLOTS
            and repeats_across(table, proposal.votes) > 1 - REPEATS_SELDOM
            and repeats_across(table, rest) < REPEATS_SELDOM
        ):
            proposal.doubts[at] = "repeats names from the other columns"
        if reason and len(rest) > 1:
            proposal.votes.remove(at)
            proposal.left_out[at] = reason


def _add_neighbours(table: Table, proposal: Proposal, rest: list[int]) -> None:
    """Add adjacent columns that may be ranks although they share no names with the others.

    That happens when all voters put the same candidate at a rank, or when only rare names reach it.
    """
    votes = proposal.votes
    for at in [*(at for at in rest if at > votes[0]), *(at for at in reversed(rest) if at < votes[0])]:
        if votes[0] - 1 <= at <= votes[-1] + 1 and (is_rank := _neighbour(table, at, votes)) is not None:
            insort(votes, at)
            if not is_rank:
                proposal.doubts[at] = "stands beside the ranks, but has other names"


def _neighbour(table: Table, at: int, votes: list[int]) -> bool | None:
    """True for a rank, False for a column that may be one, and None for any other."""
    sample, heading = table.sample, table.headings[at]
    before = max((other for other in votes if other < at), default=None)
    after = min((other for other in votes if other > at), default=None)
    is_inside = before is not None and after is not None
    if not may_be_names(table, at, votes) or (heading and (is_aside(heading) or heading.endswith("?"))):
        return None
    if (before is not None and _follows_gaps(table, at, before)) or (
        after is not None and _follows_gaps(table, after, at)
    ):
        return None
    if is_unique(table, at) and before is None:
        return None  # It names the voters.
    templates = {headings.template(table.headings[other]) for other in [*votes, at]}
    if before is None and says(headings.FIRST, heading):
        return True
    if not heading and not vocabulary(table, votes).isdisjoint(sample.uses[at]):
        return True
    if (heading and len(templates) == 1) or (not heading and (is_inside or len(sample.uses[at]) == 1)):
        return True
    # A first choice that varies would come up again in complete ballots.
    lengths = [sum(map(bool, row)) for row in zip(*(sample.names[other] for other in votes), strict=True)]
    if len(sample.uses[at]) > 1 and np.mean(lengths) == len(vocabulary(table, votes)):
        return None
    return False


def _follows_gaps(table: Table, column: int, before: int) -> bool:
    """Is the column often filled where the one before it is not? Then it is no later rank."""
    own, other = (np.array(table.sample.names[at]) != "" for at in (column, before))
    return bool((own & ~other).sum() > _SKIPPERS * own.sum())


def _may_be_ranks_in_words(table: Table, columns: list[int]) -> bool:
    """Say whether the headings may be the candidates, and the cells their ranks in unknown words.

    Such a table looks just like one with ranks as headings and names in the cells. But words for ranks are
    few, and tend to have a word in common, such as "choice".
    """
    sample = table.sample
    cells = sample.spellings(columns)
    if not all(table.headings[at] for at in columns) or not 1 < len(cells) <= len(columns) + 1:
        return False
    if all(says(headings.NUMBERED_CANDIDATE, cell) for cell in cells):
        return False
    words = Counter(word for cell in cells for word in set(re.findall(r"[^\W\d]+", cell.lower())))
    items = [headings.question_and_item(table.headings[at])[1].lower() for at in columns]
    if any(says(headings.END_OF_SCALE, item) for item in items):
        return False
    if sum(says(headings.END_OF_SCALE, cell) for cell in cells) > 1:
        return True
    headed_alike = set.intersection(*(set(item.split()) for item in items))
    in_grid = all(table.questions[at] for at in columns)
    scattered = any(_follows_gaps(table, at, before) for before, at in pairwise(columns))
    return scattered or (
        not headed_alike and (in_grid or max(words.values(), default=0) >= max(3, len(cells) - 1))
    )
