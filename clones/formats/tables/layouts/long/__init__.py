"""A row for each voter's rank or score of one candidate."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from clones.election import Array
from clones.errors import InputError
from clones.formats.marks import padded
from clones.formats.outline import Role
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.rankings import LOOKS_RANKED, PLAINLY_RANKED, ranking_fit
from clones.formats.tables.columns.sifting import HIGHEST_SCORE
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.long import pairs
from clones.formats.tables.layouts.long.reading import COLUMNS_NEEDED, LAYOUT, read
from clones.formats.tables.layouts.long.rows import (
    RECURS,
    SOME_ROWS,
    SOME_VOTERS,
    different,
    pair_codes,
    rows_of_some_voters,
)
from clones.formats.tables.layouts.proposal import CLEAR_LEAN, Evidence, Proposal
from clones.formats.text import quoted

__all__ = ["LAYOUT", "propose"]

Merit = tuple[float, ...]

_MOST_COLUMNS = 30
_MOST_NUMBERS = 4
"""With more columns of numbers than this, only a heading can single out the one with the votes."""
_FEW_ROWS = 12  # In fewer rows, any pattern may be chance.
# If a heading says that a column holds voters, it is enough that there are at most this many ballots for each
# row.
_RECURS_AT_ALL = 0.99
_MOSTLY_ONCE, _NEARLY_ALWAYS_ONCE = 0.6, 0.9  # A voter lists a candidate once, but marks such as skips recur.
_UNTIED = 0.95  # Ranks differ within a ballot, unlike the numbers that describe its voter.
# A column can divide the rows into contests only if that leaves at most this many ballots for each row.
_SEVERAL_ROWS_EACH = 0.7
_MOST_CONTEST_COLUMNS = 4  # Each is tried with every other column, so this bounds the time.
# A column holds batches of one contest if a candidate is in this many of them on average. In separate
# contests, each candidate would be in only one.
_IN_SEVERAL_BATCHES = 1.5
_MOST_PADDED_CELLS = 100 * SOME_ROWS  # Every ballot is padded to the longest, so this bounds the memory.


def propose(table: Table) -> Iterator[Proposal]:
    insists = table.options.layout == LAYOUT
    if insists and len(table.chosen) == 1:
        raise InputError(COLUMNS_NEEDED)
    pool = table.chosen or [at for at in table.pool if table.has_cells[at]]
    if len(pool) > _MOST_COLUMNS:
        return
    found: list[tuple[Merit, Proposal]] = []
    if len(table.chosen) > 2 and insists:
        found += _with_voter(table, pool[-3], pool[-2:], insists)
    elif len(pool) > 2 and all(_is_batch(table, at) for at in table.chosen[:-3]):
        pool = table.chosen[-3:] or pool
        for voter in pool:
            found += _with_voter(table, voter, [at for at in pool if at != voter], insists)
    best = max((merit for merit, _ in found), default=None)
    proposals = [proposal for merit, proposal in found if merit == best]
    evidence = max((proposal.evidence for proposal in proposals), default=Evidence.NONE)
    if evidence < Evidence.RANKS and not (found and table.chosen):
        # Numbers that only describe the candidates, such as costs, are no scores.
        plain = [
            one
            for one in pairs.propose(table, pool, insists)
            if not evidence or one.evidence > Evidence.FAINT
        ]
        proposals = plain or proposals
    yield from proposals


def _with_voter(table: Table, voter: int, rest: list[int], insists: bool) -> Iterator[tuple[Merit, Proposal]]:
    """The readings in which this column names the voter, each with its merit among long readings."""
    is_fixed = bool(table.chosen and insists)
    values = rest[1:] if is_fixed else _possible_values(table, rest, insists)
    if not values:
        return
    who, codes = rows_of_some_voters(table, voter)
    if not (insists or _may_be_voters(table, voter, who)):
        return
    numbers = {at: table.sample.numbers_in(codes[:, at]) for at in values}
    for rows in _groupings(table, voter, who, codes, numbers):
        weighed = (
            _weigh(table, rows, voter, candidate, value)
            for candidate in (rest[:1] if is_fixed else rest)
            for value in (values if insists else rows.values_for(candidate))
            if candidate != value and rows.allows(candidate, value)
        )
        yield from ((merit, proposal) for merit, proposal in weighed if proposal.evidence or insists)


def _groupings(
    table: Table, voter: int, who: Array, codes: Array, numbers: dict[int, Array]
) -> Iterator["_Rows"]:
    """A ballot is a voter's rows, perhaps only those of one batch, or of one contest."""
    others = [at for at in table.present[:_MOST_COLUMNS] if at != voter and at not in table.chosen]
    contests = [at for at in others if _may_be_contests(table, at, codes[:, at], who)]
    ways = [table.chosen[:-3]]
    if not table.chosen:
        batches = [
            at
            for at in others
            if _is_batch(table, at) and different(pair_codes(who, codes[:, at])) > different(who)
        ]
        ways += [batches] if batches else []
    for batches in ways:
        for contest in [None, *contests[:_MOST_CONTEST_COLUMNS]]:
            if contest not in batches:
                yield _Rows(table, codes, who, numbers, batches, contest)


def _is_batch(table: Table, column: int) -> bool:
    return says(headings.BATCH, table.headings[column])


def _possible_values(table: Table, columns: list[int], insists: bool) -> list[int]:
    """The columns that could hold the ranks or scores."""
    values = [at for at in columns if table.sample.numeric[at]]
    if insists:
        return values
    if len(table.codes) > SOME_VOTERS:
        values = [at for at in values if not table.sample.is_serial(at)]
    return [at for at in values if _is_value(table, at)] if len(values) > _MOST_NUMBERS else values


def _may_be_voters(table: Table, column: int, who: Array) -> bool:
    if says(headings.VOTER, table.headings[column]):
        return len(who) < _FEW_ROWS or different(who) < len(who)
    return different(who) <= RECURS * len(who)


class _Rows:
    """All the rows of some voters, grouped into ballots."""

    def __init__(
        self,
        table: Table,
        codes: Array,
        who: Array,
        numbers: dict[int, Array],
        batches: list[int],
        contest: int | None,
    ) -> None:
        self._table, self.codes, self._numbers = table, codes, numbers
        self.batches, self.contest = batches, contest
        self.all_have_voters = bool(who.all())
        self.ballot = np.unique(who, return_inverse=True)[1]
        for at in batches if contest is None else [*batches, contest]:
            self.ballot = np.unique(pair_codes(self.ballot, codes[:, at]), return_inverse=True)[1]
        self.lengths = np.bincount(self.ballot)
        self._called_values = [at for at in numbers if _is_value(table, at)]
        self.once_each, self.fit = cache(self._once_each), cache(self._fit)

    def allows(self, candidate: int, value: int) -> bool:
        """Say whether these two columns can hold the candidate and the vote.

        Neither may already stand for a batch or a contest. The same candidates must also recur across
        batches, unless the caller has named the columns.
        """
        if not {candidate, value}.isdisjoint([*self.batches, self.contest]):
            return False
        whom = self.codes[:, candidate].astype(np.int64)
        return bool(self._table.chosen) or all(
            different(pair_codes(whom, self.codes[:, at])) >= _IN_SEVERAL_BATCHES * different(whom)
            for at in self.batches
        )

    def values_for(self, candidate: int) -> list[int]:
        """The columns that could rank this one's names: a quick test that spares weighing most others."""
        if says(headings.CANDIDATE, self._table.headings[candidate]):
            return list(self._numbers)
        values = self._called_values if self._table.sample.numeric[candidate] else list(self._numbers)
        return values if values and self.once_each(candidate) > _MOSTLY_ONCE else []

    def _once_each(self, column: int) -> float:
        """The share of the column's cells that are new to their ballot."""
        return different(pair_codes(self.ballot, self.codes[:, column])) / len(self.codes)

    def _fit(self, column: int) -> float:
        """How well each ballot's values read as ranks. A lone 1 says little."""
        values = self._numbers[column]
        if self.lengths.max() * len(self.lengths) > _MOST_PADDED_CELLS or not (values > 1).any():
            return 0.0
        return ranking_fit(padded(values[np.argsort(self.ballot, kind="stable")], self.lengths, np.nan))


def _is_value(table: Table, column: int) -> bool:
    return any(says(word, table.headings[column]) for word in (headings.RANK, headings.SCORE, headings.VOTE))


def _weigh(table: Table, rows: _Rows, voter: int, candidate: int, value: int) -> tuple[Merit, Proposal]:
    contest = rows.contest
    is_voter = says(headings.VOTER, table.headings[voter])
    is_named, is_value = says(headings.CANDIDATE, table.headings[candidate]), _is_value(table, value)
    hints, is_words = is_voter + is_named + is_value, not table.sample.numeric[candidate]
    whom, size = rows.codes[:, candidate], len(rows.codes)
    fits = rows.fit(value) >= PLAINLY_RANKED
    comes_back = different(whom) <= RECURS * size
    plausible = (
        len(rows.lengths) <= (_RECURS_AT_ALL if is_voter else RECURS) * size
        and rows.once_each(candidate) > (_MOSTLY_ONCE if fits and hints > 1 else _NEARLY_ALWAYS_ONCE)
        and (comes_back or (is_voter and (fits or (is_value and len(table.pool) == 3))))
        and (is_words or is_value or is_named)
        and (is_named or bool(whom.all()))
        and (is_voter or rows.all_have_voters)
    )
    roles: dict[int, Role] = {voter: "voter", candidate: "candidate"}
    roles |= dict.fromkeys(rows.batches, "voter")
    roles |= {} if contest is None else {contest: "contest"}
    evidence = Evidence.NONE
    if (plausible and (fits or is_value)) or (hints == 3 and is_words):
        evidence = Evidence.RANKS
    elif (len(table.pool) == 3) + plausible + (is_voter and is_named) > 1:
        evidence = Evidence.NAMES
    # With more numbers beside them, a few rows can look long by chance.
    if evidence and (hints < 3 or not is_words) and not (fits and size >= _FEW_ROWS):
        spare = [at for at in table.pool if table.sample.numeric[at] and at not in (*roles, value)]
        most_spare = hints if is_words and hints > 1 else hints - 1
        if len(spare) > most_spare and _leaves_numbers(table, rows, candidate, spare):
            evidence = Evidence.NUMBERS if hints == 3 else Evidence.NONE
    called = contest is not None and says(headings.CONTEST, table.headings[contest])
    merit = (
        evidence,
        plausible,
        comes_back,
        plausible and fits,
        rows.fit(value) >= LOOKS_RANKED,
        rows.once_each(candidate) == 1,
        hints + called,
        contest is None or called,
        not rows.batches,
        not _is_batch(table, voter),
        is_words,
        rows.once_each(value) > _UNTIED,
    )
    columns = [*rows.batches, voter, candidate, value]
    words = "each {} judges each {}, by {}".format(*map(quoted, table.named(columns[-3:])))
    is_contested = evidence and not (hints == 3 and is_words) and _could_be_wide(table, voter, evidence)
    lean = None if is_contested else 1.0 + 2 * CLEAR_LEAN * hints + fits
    return merit, Proposal(LAYOUT, read, columns, evidence, lean, words=words, roles=roles)


def _may_be_contests(table: Table, column: int, cells: Array, who: Array) -> bool:
    """Do voters have several rows under each of a few values?"""
    if says(headings.CONTEST, table.headings[column]):
        return different(cells) > 1
    ballots = different(pair_codes(who, cells))
    return different(who) < ballots <= _SEVERAL_ROWS_EACH * len(who) and different(cells) <= different(who)


def _leaves_numbers(table: Table, rows: _Rows, candidate: int, spare: list[int]) -> bool:
    """Is there a column of small numbers that describes neither the voter nor the candidate?"""
    keys = rows.ballot, rows.codes[:, candidate].astype(np.int64)
    return any(
        np.nanmax(table.sample.numbers[:, at]) <= HIGHEST_SCORE
        and not table.sample.is_serial(at)
        and (
            len(rows.codes) < _FEW_ROWS
            or all(different(pair_codes(key, rows.codes[:, at])) > different(key) for key in keys)
        )
        for at in spare
    )


def _could_be_wide(table: Table, voter: int, evidence: Evidence) -> bool:
    """Is each row a ranking by itself? Then the headings may just be odd names."""
    numeric = [at for at in table.pool if table.sample.numeric[at]]
    return evidence == Evidence.NUMBERS or any(
        len(some) > 1 and ranking_fit(table.sample.numbers[:, some]) == 1
        for some in (numeric, [at for at in numeric if at != voter])
    )
