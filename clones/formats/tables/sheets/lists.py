"""Cells that hold several names: a whole ranking, or a tie."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import chain, combinations, pairwise

from clones.formats.tables.sheets.texts import Texts

ARROW = r"(?<!<\w)(?<!</\w)>|≻"
DIVIDERS = (";", ARROW, r"\|", ",", " ")
MOSTLY_SHARED = 0.6
"""The share of names that other lists have too. Comments split into pieces that nobody repeats."""
_SOME_LISTS = 1 / 3  # The share of cells with several names. Many voters name only one.
_MOSTLY_LISTS = 0.6  # Arrows in so many cells are rankings, even if no name comes back.
_RANK_BEFORE = r"#?(\d{1,3})(?:st|nd|rd|th)?(?:[:.)]| [-–])(?!\d)\s*"
_NUMBERED_LINE, _NEXT_NUMBER = (
    re.compile(f"^{_RANK_BEFORE}"),
    re.compile(rf"(?:^|(?<![\s,;|])[\s,;|]++){_RANK_BEFORE}"),
)
_RANK_AFTER = re.compile(r"(.+?)(?:: ?| \()(\d{1,3})\)?")


def split(cell: str, divider: str) -> list[str]:
    return list(filter(None, map(str.strip, re.split(divider, cell))))


def split_each(cells: list[str], divider: str) -> list[list[str]]:
    """Most columns have few different cells, so each is split once."""
    lists = {cell: split(cell, divider) for cell in set(cells)}
    return list(map(lists.__getitem__, cells))


def lines_as_items(texts: Texts, cells: list[str]) -> Callable[[str], str]:
    """Puts semicolons between a cell's lines, if nothing plainer divides the column's lists."""
    broken = sum(len(texts.lines_of(cell)) > 1 for cell in cells) if texts.has_lines else 0
    if broken > _SOME_LISTS * len(cells) and not re.search(f";|{ARROW}", " ".join(cells)):
        return lambda cell: ";".join(texts.lines_of(cell))
    return str


def numbered_items(lines: list[str]) -> list[tuple[int, str]]:
    """The ranks and names in "1: Ash 2: Birch" or "Ash: 2; Birch: 1", if that is all that a cell has."""
    pattern = _NUMBERED_LINE if len(lines) > 1 else _NEXT_NUMBER
    pieces = [pattern.split(line.rstrip(",;")) for line in lines]
    if not any(first for first, *_ in pieces):
        items = [(int(rank), name) for one in pieces for rank, name in zip(one[1::2], one[2::2], strict=True)]
    else:
        found = [_RANK_AFTER.fullmatch(one[:300]) for line in lines for one in split(line, ";")]
        items = [(int(match[2]), match[1]) for match in found if match] if all(found) else []
    return items if all(name for _, name in items) else []


def are_numbered_rankings(lists: list[list[tuple[int, str]]]) -> bool:
    """Are the numbers ranks from 1? One that always goes with the same name may be a part of it."""
    ranks = [[rank for rank, _ in items] for items in lists]
    proper = sum(bool(one) and sorted(one) == list(range(1, len(one) + 1)) for one in ranks)
    if proper < _MOSTLY_LISTS * len(lists) or max(map(len, lists)) < 2:
        return False
    pairs = set(chain(*lists))
    in_order = all(one < other for numbers in ranks for one, other in pairwise(numbers))
    return in_order or len(pairs) > len({name for _, name in pairs})


def same_names(cell: str, other: str) -> bool:
    """Do two cells list the same three or more names?"""
    return any(
        len(names := sorted(split(cell, divider))) > 2 and names == sorted(split(other, divider))
        for divider in DIVIDERS
    )


def are_reordered(lists: list[list[str]]) -> bool:
    """Do some names come in both orders? Ticked boxes are lists too, but most forms keep their order."""
    orders = set(map(tuple, lists))
    pairs = {pair for names in orders for pair in combinations(names[:10], 2)}
    sets = set(map(frozenset, orders))
    return any(pair[::-1] in pairs for pair in pairs) or len(orders) > len(sets)


def divider_of(cells: list[str]) -> str | None:
    """The mark that splits most cells into names that other cells have too."""
    text = "\n".join(cells)
    found = [divider for divider in DIVIDERS if re.search(divider, text)]
    # Beside a plainer mark, commas and spaces are parts of names.
    for divider in [one for one in found if one in (";", ARROW)] or found:
        lists = split_each(cells, divider)
        uses = Counter(chain(*map(set, lists)))
        shared = sum(times for times in uses.values() if times > 1 or len(cells) == 1)
        several = sum(len(names) > 1 for names in lists) / max(1, len(cells))
        if several > _SOME_LISTS and (
            shared > MOSTLY_SHARED * uses.total() or (divider == ARROW and several > _MOSTLY_LISTS)
        ):
            return divider
    return None
