"""Columns whose headings give their ranks, such as "Mayor, 2nd choice"."""

from collections import Counter
from itertools import chain

from clones.election import Election
from clones.errors import InputError
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import is_aside, says
from clones.formats.tables.columns.rankings import LOOKS_RANKED, ranking_fit
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts import sides
from clones.formats.tables.layouts.proposal import Evidence, Proposal
from clones.formats.tables.layouts.rank_columns.reading import proposal_for
from clones.formats.tables.layouts.shared_names import (
    REPEATS_OFTEN,
    SHARES_NAMES,
    is_unique,
    may_be_names,
    repeating_share,
    repeats_across,
    shared_share,
    vocabulary,
)
from clones.formats.tables.sheets.cells import rank_in_heading, worded_rank

_MORE_REPEATS = 0.3  # A column that adds a repeat to this share of ballots asks another question.


def contests(table: Table) -> list[tuple[str, list[int]]]:
    """Each contest whose headings give ranks, with its columns in the order of the ranks."""
    ranked = {at: one for at in table.pool if (one := rank_in_heading(table.headings[at]))}
    one_contest = len({rank for _, rank in ranked.values()}) == len(ranked)
    seen: Counter[tuple[str, str, int]] = Counter()
    contests: dict[tuple[str, str, int], list[int]] = {}
    for at, (question, rank) in ranked.items():
        words = ("", "") if one_contest else (question, table.questions[at])
        seen[*words, rank] += 1
        contests.setdefault((*words, seen[*words, rank]), []).append(at)
    found = []
    for (question, above, _), columns in contests.items():
        columns.sort(key=lambda at: ranked[at][1])
        bare_repeats = max(seen.values()) > 1 and table.headings[columns[0]].isdigit()
        if (
            len(columns) > 1
            and ranked[columns[0]][1] <= 2
            and not bare_repeats
            and not _are_names(table, columns)
        ):
            found.append((above.strip() or _as_written(question, table.headings[columns[0]]), columns))
    return found


def _are_names(table: Table, columns: list[int]) -> bool:
    """In a grid of numbers, "[1]" and "[007]" are candidates like the other items of their question."""
    question = table.questions[columns[0]]
    items = [
        at for at in table.pool if question and table.questions[at] == question and table.sample.numeric[at]
    ]
    return not set(items) <= set(columns) and not all(rank_in_heading(table.headings[at]) for at in items)


def _as_written(question: str, heading: str) -> str:
    """A question in the capitals that its heading has."""
    words = {word.lower(): word for word in heading.split()}
    return " ".join(words.get(word, word) for word in question.split())


def weigh(table: Table, title: str, columns: list[int], rest: list[int]) -> Proposal:
    sample = table.sample
    filled = [at for at in columns if sample.uses[at]]
    if not filled:
        return proposal_for(columns, Evidence.NONE, title=title)
    if all(sample.numeric[at] for at in filled if sample.filled[at]) and any(
        sample.numeric[at] for at in filled
    ):
        return proposal_for(columns, *_numbers_as_names(table, columns), title=title)
    is_bare = all(table.headings[at].isdigit() for at in columns)
    proposal = proposal_for(columns, Evidence.RANKS if is_bare else Evidence.STATED, title=title)
    _add_unnumbered(table, proposal, rest)
    return proposal


def _numbers_as_names(table: Table, columns: list[int]) -> tuple[Evidence, float | None]:
    """Under "Rank 1" a number is a candidate's. Under "Choice 1" or "1" it may be that candidate's rank."""
    sample = table.sample
    names = [table.headings[at].lower() for at in columns]
    cells = set(chain(*(sample.filled[at] for at in columns)))
    if all(worded_rank(cell) or sample.rank_in_words(cell) for cell in cells):
        return Evidence.NONE, None
    nonzero = [["" if name == "0" else name for name in sample.names[at]] for at in columns]
    if repeating_share(zip(*nonzero, strict=True)) > REPEATS_OFTEN or (
        cells <= {"0", "1"} and len(columns) > 2
    ):
        return Evidence.NONE, None
    if all("choice" not in name or not name[-1].isdigit() for name in names) and any(map(str.islower, names)):
        return Evidence.STATED, 0.0
    if sides.name_column(table) is not None and not sides.rows_are_voters(table):
        return Evidence.NONE, None
    if ranking_fit(sample.numbers[:, columns]) >= LOOKS_RANKED:
        return Evidence.RANKS, None
    return Evidence.NUMBERS if any("choice" in name for name in names) else Evidence.NONE, None


def _add_unnumbered(table: Table, proposal: Proposal, rest: list[int]) -> None:
    """Place the columns that have the same names under other headings, such as "Top" and "Last choice"."""
    votes = proposal.votes
    ranks = [rank[1] for at in votes if (rank := rank_in_heading(table.headings[at]))]
    missing = sorted(set(range(1, ranks[-1])) - set(ranks))
    names = vocabulary(table, votes)
    for at in (at for at in rest if min(votes) - 1 <= at <= max(votes) + 1):
        heading, shares = table.headings[at], shared_share(table, at, names) >= SHARES_NAMES
        if missing and (shares or may_be_names(table, at, votes)) and not (is_aside(heading) and not shares):
            votes.insert(missing.pop(0) - 1, at)
        elif not shares or table.sample.numeric[at] or (is_aside(heading) and is_unique(table, at)):
            continue
        elif repeats_across(table, [*votes, at]) - repeats_across(table, votes) > _MORE_REPEATS:
            proposal.left_out[at] = "repeats names from the ranking"
        elif not says(headings.LAST, heading):
            votes.insert(len(votes) if at > min(votes) else 0, at)
            proposal.doubts[at] = "has the same names, but its heading gives no rank"
        elif len(votes) + 1 >= len(names | vocabulary(table, [at])):
            votes.append(at)
        else:
            proposal.left_out[at] = "is a last choice, with unknown places before it"
    if missing[:1] == [1]:
        proposal.read = _refuse_without_first


def _refuse_without_first(table: Table, proposal: Proposal) -> Election:
    raise InputError("The column of the first choice is missing. Set the option columns.")
