"""What the layouts of names share: finding the columns in which the same names come back."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from clones.formats.tables.columns.table import Table
from clones.formats.tables.sheets.cells import any_number

REPEATS_OFTEN, REPEATS_SELDOM = 0.5, 0.2
"""Shares of ballots that name somebody twice. Real voters do so seldom, and grades or ticks often."""
SHARES_NAMES = 0.25
"""The `shared_share` from which a column belongs with others. Late ranks have many rare names."""
_WORDS_IN_A_NAME = 3  # A name may have this many words, however short the other names are.


def repeating_share(ballots: Iterable[Sequence[str]]) -> float:
    """The share of ballots that name somebody twice."""
    named = [list(filter(None, ballot)) for ballot in ballots]
    return sum(len(set(ballot)) < len(ballot) for ballot in named) / max(1, len(named))


def repeats_across(table: Table, columns: Sequence[int]) -> float:
    return repeating_share(zip(*(table.sample.names[at] for at in columns), strict=True))


def vocabulary(table: Table, columns: Iterable[int]) -> set[str]:
    return set().union(*(table.sample.uses[at] for at in columns))


def shared_share(table: Table, column: int, names: set[str]) -> float:
    """The share of a column's cells that are among the names."""
    uses = table.sample.uses[column]
    return sum(times for name, times in uses.items() if name in names) / max(1, uses.total())


def clusters(table: Table, columns: Sequence[int]) -> list[list[int]]:
    """The sets of two or more columns that are linked by the names that they share."""
    sample = table.sample
    homes = Counter(name for at in columns for name in sample.uses[at])
    # Numbers are in many columns by chance. They are names only where they mix with words.
    worded = [at for at in columns if sample.filled[at] and not sample.numeric[at]]
    shared = {name for name in vocabulary(table, worded) if homes[name] > 1}
    found: list[tuple[list[int], set[str]]] = []
    for at in columns:
        uses = sample.uses[at]
        share, names = shared_share(table, at, shared), shared.intersection(uses)
        has_words = any(any_number(name) is None for name in names)
        if share == 1 or (has_words and (share >= SHARES_NAMES or 3 * len(names) > len(uses))):
            members = [at]
            for other in [other for other in found if not names.isdisjoint(other[1])]:
                found.remove(other)
                # The smaller goes into the larger, or thousands of columns would take quadratic time.
                (members, names), smaller = sorted((other, (members, names)), key=lambda two: -len(two[1]))
                members += smaller[0]
                names |= smaller[1]
            found.append((members, names))
    worded_sets = (members for members, names in found if any(any_number(name) is None for name in names))
    return sorted(sorted(members) for members in worded_sets if len(members) > 1)


def by_question(table: Table, cluster: list[int]) -> list[list[int]]:
    """Two questions about the same names are two contests."""
    parts: dict[str, list[int]] = {}
    for at in cluster:
        parts.setdefault(table.questions[at], []).append(at)
    return list(parts.values()) if min(map(len, parts.values())) > 1 else [cluster]


def may_be_names(table: Table, at: int, votes: list[int]) -> bool:
    """Are the column's cells written as the names are: not as sentences, flags, times or codes?"""
    own, names = table.sample.spellings([at]), table.sample.spellings(votes)
    if (
        not own
        or not names
        or ({text.lower() for text in own - names} & {"true", "false"} and all(table.sample.columns[at]))
    ):
        return False
    longest = max(len(name.split()) for name in names)
    if any(
        len(text.split()) > max(_WORDS_IN_A_NAME, longest + 1) or text.endswith(("!", "?"))
        for text in own - names
    ):
        return False
    with_digits = [np.mean([any(map(str.isdigit, text)) for text in texts]) for texts in (own, names)]
    is_rare = not all(table.sample.columns[at]) and len(own) < 3
    return bool(is_rare or with_digits[0] < 1 or 2 * with_digits[1] > 1)


def is_unique(table: Table, column: int) -> bool:
    uses = table.sample.uses[column]
    return len(uses) == uses.total() > 2
