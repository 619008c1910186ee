"""Cells that hold several names: a whole ranking, or a tie."""

import re
from collections import Counter
from itertools import chain, combinations

ARROW = r"(?<!<\w)(?<!</\w)>|≻"
DIVIDERS = (";", ARROW, r"\|", ",", " ")
MOSTLY_SHARED = 0.6
"""The share of names that other lists have too. Comments split into pieces that nobody repeats."""
_SOME_LISTS = 1 / 3  # The share of cells with several names. Many voters name only one.
_MOSTLY_LISTS = 0.6  # Arrows in so many cells are rankings, even if no name comes back.


def split(cell: str, divider: str) -> list[str]:
    return list(filter(None, map(str.strip, re.split(divider, cell))))


def same_names(cell: str, other: str) -> bool:
    """Do two cells list the same three or more names?"""
    return any(
        len(names := sorted(split(cell, divider))) > 2 and names == sorted(split(other, divider))
        for divider in DIVIDERS
    )


def are_reordered(lists: list[list[str]]) -> bool:
    """Do some names come in both orders? Ticked boxes are lists too, but most forms keep their order."""
    pairs = {pair for names in lists for pair in combinations(names[:10], 2)}
    orders, sets = set(map(tuple, lists)), set(map(frozenset, lists))
    return any(pair[::-1] in pairs for pair in pairs) or len(orders) > len(sets)


def divider_of(cells: list[str]) -> str | None:
    """The mark that splits most cells into names that other cells have too."""
    text = "\n".join(cells)
    found = [divider for divider in DIVIDERS if re.search(divider, text)]
    # Beside a plainer mark, commas and spaces are parts of names.
    for divider in [one for one in found if one in (";", ARROW)] or found:
        lists = [split(cell, divider) for cell in cells]
        uses = Counter(chain(*map(set, lists)))
        shared = sum(times for times in uses.values() if times > 1 or len(cells) == 1)
        several = sum(len(names) > 1 for names in lists) / max(1, len(cells))
        if several > _SOME_LISTS and (
            shared > MOSTLY_SHARED * uses.total() or (divider == ARROW and several > _MOSTLY_LISTS)
        ):
            return divider
    return None
