"""Tables with the whole ranking in one cell, as Microsoft Forms exports them: `Ash;Birch;Cedar;`."""

import re
from collections import Counter
from itertools import chain, pairwise

from clones.election import Election
from clones.errors import InputError
from clones.formats.outline import AmbiguousInput
from clones.formats.tables import voters
from clones.formats.tables.cells import any_number, candidates_of
from clones.formats.tables.table import Table
from clones.formats.tally import Tally

_DIVIDERS = (";", r"(?<!<\w)(?<!</\w)>|≻", r"\|", ",", " ")


def _split(cell: str, divider: str) -> list[str]:
    return list(filter(None, map(str.strip, re.split(divider, cell))))


def same_names(cell: str, other: str) -> bool:
    """Do two cells list the same three or more names?"""
    return any(
        len(names := sorted(_split(cell, divider))) > 2 and names == sorted(_split(other, divider))
        for divider in _DIVIDERS
    )


def _divider(cells: list[str]) -> str | None:
    """The mark that splits most cells into names that other cells have too."""
    for divider in _DIVIDERS:
        lists = [_split(cell, divider) for cell in cells]
        uses = Counter(chain(*map(set, lists)))
        shared = sum(times for times in uses.values() if times > 1 or len(cells) == 1)
        if 3 * sum(len(names) > 1 for names in lists) > len(cells) and shared > 0.6 * uses.total():
            return divider
    return None


def _strength(cells: list[str]) -> int:
    """2 for orders of one set of names, 1 for lists in different orders, and 0 for anything else."""
    divider = _divider(cells)
    if divider is None or any(
        re.search(r"\d:\d\d", cell) or any_number(cell) is not None for cell in cells[:5]
    ):
        return 0
    lists = [_split(cell.casefold(), divider) for cell in cells]
    # Ticked boxes are lists too, but they always come in the same order.
    pairs = {pair for names in lists for pair in pairwise(names)}
    usual = Counter(map(frozenset, lists)).most_common(1)[0][1]
    reordered = any(pair[::-1] in pairs for pair in pairs) or len(set(map(tuple, lists))) > len(
        set(map(frozenset, lists))
    )
    if usual >= 0.8 * len(lists):
        return 2 if reordered else int(divider in _DIVIDERS[:2])
    return int(divider == _DIVIDERS[1] or (divider != " " and reordered))


def ranking_columns(table: Table) -> list[int]:
    """The columns that look most like whole rankings."""
    strengths = {at: _strength(table.sample.filled[at]) for at in table.pool if table.sample.filled[at]}
    best = max([1, *strengths.values()])
    return [at for at, strength in strengths.items() if strength == best]


def read_one_column(table: Table) -> Election:
    found = table.chosen or ranking_columns(table) or table.pool
    if len(found) > 1:
        choices = {(name,): name for name in table.named(found)}
        raise AmbiguousInput("Which one column holds the ranking?", "columns", choices)
    if not found:
        raise InputError("No column holds a ranking. Set the option columns.")
    cells = table.sample.filled[found[0]]
    divider = _divider(cells) or next(
        (mark for mark in _DIVIDERS[:-1] if re.search(mark, " ".join(cells))), ";"
    )
    block = voters.by_rows(table, found)

    def tiers(row: int) -> list[list[str]]:
        ranks = _split(block.texts[block.codes[row, 0]], divider)
        return [_split(rank, "=") or [rank] if divider == _DIVIDERS[1] else [rank] for rank in ranks]

    rows = list(voters.distinct_rows(block.codes, block))
    names, columns = candidates_of(((chain(*tiers(row)), count) for row, count in rows), table.notes)
    tally = Tally(len(names))
    for row, count in rows:
        tally.add_marks(count, ([columns[name] for name in tier] for tier in tiers(row)), block.label(row))
    return tally.election(names, table.notes, table.title)
