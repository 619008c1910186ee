"""The contests within one reading of a table: sets of its columns, or of its rows."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from clones.election import Array
from clones.errors import InputError
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.proposal import Proposal

ALL_TOGETHER = "All together"
_MOST_CONTESTS = 1000
# Each contest needs this many ballots, since fewer may have names that no others have by chance.
_FEWEST_BALLOTS = 3
_FEWEST_OWN_NAMES = 3


class Offer(NamedTuple):
    title: str
    proposal: Proposal
    rows: Callable[[], Array] | None = None


def within(table: Table, proposal: Proposal) -> list[Offer]:
    title = proposal.title or _span(table, proposal.votes)
    whole = [Offer(ALL_TOGETHER, proposal)]
    if proposal.parts:
        parts = [
            replace(proposal, votes=part, parts=[], left_out=dict(proposal.left_out))
            for part in proposal.parts
        ]
        return [Offer(_span(table, part.votes), part) for part in parts] + whole
    known = proposal.column_of("contest")
    column = _contest_column(table, proposal) if known is None else known
    if column is None:
        return [Offer(title, proposal)]
    cells = table.codes[:, column]
    codes, firsts = np.unique(cells, return_index=True)
    if len(codes) > _MOST_CONTESTS:
        raise InputError(f"The column {table.listed([column])} names over {_MOST_CONTESTS:,} contests.")
    same: dict[str, list[int]] = {}
    for code in codes[np.argsort(firsts)].tolist():
        same.setdefault(table.texts[code] or "(empty)", []).append(code)
    part = replace(proposal, roles=proposal.roles | {column: "contest"})
    offers = [Offer(name, part, partial(np.isin, cells, codes)) for name, codes in same.items()]
    if known is None:
        return offers + whole
    if headings.says(headings.CONTEST, table.headings[known]):
        return offers
    # The column may be a batch, in each of which the voters are numbered afresh.
    together = replace(proposal, votes=[known, *proposal.votes], roles=proposal.roles | {known: "voter"})
    return [*offers, Offer(ALL_TOGETHER, together)]


def across_groups(table: Table, parts: list[Proposal]) -> Offer | None:
    """A row above the names may sort one contest's boxes into groups, rather than ask several questions."""
    votes = [at for part in parts for at in part.votes]
    names = {table.headings[at] for at in votes}
    are_groups = all(
        part.approves and part.title and "?" not in part.title and not part.doubts for part in parts
    ) and not any(table.questions[at] in table.headings[at] for at in votes)
    if len(parts) < 2 or not are_groups or not len(names) == len(votes) == max(votes) - min(votes) + 1:
        return None
    return Offer(ALL_TOGETHER, replace(parts[0], votes=votes, title="", left_out={}))


def _span(table: Table, columns: list[int]) -> str:
    questions = {table.questions[at] for at in columns}
    if len(questions) == 1 and all(questions):
        return questions.pop()
    return " to ".join(dict.fromkeys(table.named([columns[0], columns[-1]])))


def _contest_column(table: Table, proposal: Proposal) -> int | None:
    """A column of a few values that its heading calls contests, or that each have candidates of their own."""
    if proposal.across:
        return None
    sample = table.sample
    named = filter(None, [table.options.count_column, table.options.label_column])
    for at in sorted(set(table.present) - {*proposal.votes, *proposal.roles, *map(table.find, named)}):
        values = len(set(sample.columns[at]))
        if values <= len(sample.codes) / 2:
            if headings.says(headings.CONTEST, table.headings[at]):
                if (table.codes[:, at] != table.codes[0, at]).any():
                    return at
            elif values > 1 and _divides_candidates(table, at, proposal):
                return at
    return None


def _divides_candidates(table: Table, column: int, proposal: Proposal) -> bool:
    """Does each value come with several ballots, and with names that no other value has?"""
    sample, votes = table.sample, proposal.votes
    if (voter := proposal.column_of("voter")) is not None:
        # A column of parties also divides the candidates. But one voter's rows span several parties, and only
        # one contest.
        if len(set(zip(sample.columns[voter], sample.columns[column], strict=True))) > len(
            sample.uses[voter]
        ):
            return False
        votes = [at for at in votes if proposal.roles.get(at) == "candidate"]
    elif len(votes) < 2 or any(sample.numeric[at] for at in votes):
        return False
    rows: dict[str, list[set[str]]] = {}
    for value, *ballot in zip(sample.columns[column], *(sample.names[at] for at in votes), strict=True):
        rows.setdefault(value, []).append(set(ballot) - {""})
    names = [set().union(*ballots) for ballots in rows.values()]
    everyone = set().union(*names)
    shared = sum(map(len, names)) - len(everyone)
    # A name for write-ins may be in all of them, if each has enough names of its own besides.
    may_be_shared = len(names) - 1 if len(everyone) > _FEWEST_OWN_NAMES * len(names) else 0
    return (
        min(map(len, rows.values())) >= _FEWEST_BALLOTS
        and min(map(len, names)) >= 2
        and shared <= may_be_shared
    )
