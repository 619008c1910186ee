"""Tables with the whole ranking in one cell, as Microsoft Forms exports them: `Ash;Birch;Cedar;`."""

import re
from collections import Counter
from itertools import chain, combinations

from clones.election import Election
from clones.errors import InputError
from clones.formats.outline import AmbiguousInput
from clones.formats.tables import voters
from clones.formats.tables.cells import any_number, candidates_of
from clones.formats.tables.table import Table
from clones.formats.tally import Tally

_ARROW = r"(?<!<\w)(?<!</\w)>|≻"
_DIVIDERS = (";", _ARROW, r"\|", ",", " ")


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
        several = sum(len(names) > 1 for names in lists) / max(1, len(cells))
        if several > 1 / 3 and (shared > 0.6 * uses.total() or (divider == _ARROW and several > 0.6)):
            return divider
    return None


def _strength(cells: list[str]) -> int:
    """2 for cells that must be rankings, 1 for lists that may be, and 0 for anything else."""
    divider = _divider(cells)
    if divider is None or any(
        re.search(r"\d:\d\d", cell) or any_number(cell) is not None for cell in cells[:5]
    ):
        return 0
    lists = [_split(cell.casefold(), divider) for cell in cells]
    # Ticked boxes are lists too, but they always come in the same order.
    pairs = {pair for names in lists for pair in combinations(names[:10], 2)}
    usual = Counter(map(frozenset, lists)).most_common(1)[0][1]
    if divider == " " and not all(any(map(str.isalnum, name)) for name in chain(*lists)):
        return 0  # Some other mark, such as "<", divides the names.
    reordered = any(pair[::-1] in pairs for pair in pairs) or len(set(map(tuple, lists))) > len(
        set(map(frozenset, lists))
    )
    if divider == _ARROW or (reordered and usual >= 0.8 * len(lists)):
        return 2
    unanimous = usual == len(lists) and divider == ";" and not any(re.search("; ", cell) for cell in cells)
    return int(unanimous or (reordered and divider != " "))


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
        return [_split(rank, "=") or [rank] if divider == _ARROW else [rank] for rank in ranks]

    rows = list(voters.distinct_rows(block.codes, block))
    names, columns = candidates_of(((chain(*tiers(row)), count) for row, count in rows), table.notes)
    tally = Tally(len(names))
    for row, count in rows:
        tally.add_marks(count, ([columns[name] for name in tier] for tier in tiers(row)), block.label(row))
    return tally.election(names, table.notes, table.title)
