"""Two questions about the same candidates, under headings such as "Approval of Ash" and "Score of Ash"."""

import re
from collections.abc import Callable

from clones.formats.tables.columns.headings import better_end
from clones.formats.tables.sheets.cells import rank_in_heading

# Fewer items can share their words by chance, as in "Start date", "Start time", "End date" and "End time".
_FEWEST_ITEMS = 3
_MOST_COLUMNS, _MOST_CUTS = 1000, 12  # Each heading is cut at each of its gaps.
_GAP = re.compile(r"[\s_.:()-]+")
_APPROVAL = re.compile(r"approv|approb|zustimm", re.I)


def questions_and_items(
    names: list[str], has_only_ticks: Callable[[int], bool]
) -> dict[int, tuple[str, str]]:
    """For each such column, the words that it shares with its neighbours, and the candidate's name."""
    found: dict[int, tuple[str, str]] = {}
    families: dict[frozenset[str], dict[str, dict[str, int]]] = {}
    for question, columns in _groups(names if len(names) <= _MOST_COLUMNS else []).items():
        if len(columns) >= _FEWEST_ITEMS and not _is_numbered(question):
            families.setdefault(frozenset(columns), {})[question] = columns
    # The shortest items come last, and win: "Ash", not "of Ash".
    for items in sorted(families, key=lambda items: (len(items), -sum(map(len, items)))):
        family = families[items]
        if len(family) > 1 and not all(map(_is_numbered, items)) and _are_questions(family, has_only_ticks):
            found |= {at: (one, item) for one, columns in family.items() for item, at in columns.items()}
    return found


def _groups(names: list[str]) -> dict[str, dict[str, int]]:
    """Group the headings by the words that they start or end with.

    Each such start or end maps the rest of a heading to that heading's column.
    """
    groups: dict[str, dict[str, int]] = {}
    for at, name in enumerate(names):
        for gap in list(_GAP.finditer(name[:200]))[:_MOST_CUTS]:
            start, end = name[: gap.start()], name[gap.end() :]
            if start and end:
                groups.setdefault(start, {})[end] = at
                groups.setdefault(end.removesuffix(")"), {})[start] = at
    return groups


def _is_numbered(words: str) -> bool:
    return words.isdecimal() or bool(rank_in_heading(words))


def _are_questions(family: dict[str, dict[str, int]], has_only_ticks: Callable[[int], bool]) -> bool:
    """Say whether the shared words are different ways of voting, judging by the words or by the cells.

    Without this check, a date poll's "Monday 9:00" and "Tuesday 9:00" would pass for two questions.
    """
    if all(better_end(question) is not None or _APPROVAL.search(question) for question in family):
        return True
    kinds = {frozenset(map(has_only_ticks, columns.values())) for columns in family.values()}
    return {frozenset([True]), frozenset([False])} <= kinds and all(
        len(columns) > len(family) for columns in family.values()
    )
