"""Signs that the row taken for a header is the first ballot, with names that few others have."""

import re

from clones.formats.names import loose_key
from clones.formats.tables.columns.headings import END_OF_SCALE, is_aside, says
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.shared_names import REPEATS_OFTEN, clusters, repeats_across, vocabulary
from clones.formats.tables.sheets.cells import any_number, marker, numbering, rank_in_heading

CONVINCING = 2
"""With this many signs, the row is taken for a ballot without asking.

One sign is not enough, since a real heading may equal a candidate's name or be left empty.
"""


def signs_of_a_ballot(table: Table) -> list[str]:
    """Each sign in words. Only a ballot of names can be mistaken, since numbers never pass for headings."""
    row, sample = table.headings, table.sample
    if not any(row) or any(table.questions):
        return []
    ranks = max(clusters(table, table.present), key=len, default=[])
    names = vocabulary(table, ranks)
    new = [row[at] for at in ranks if row[at] and loose_key(row[at]) not in names]
    others = [at for at in table.present if at not in ranks and row[at]]
    if not ranks or repeats_across(table, ranks) >= REPEATS_OFTEN or _are_headings(new):
        return []
    if any(is_aside(row[at]) and row[at] not in sample.columns[at] for at in others):
        return []
    signs = {
        "has a name from the ballots": any(loose_key(row[at]) in names for at in ranks),
        "ends early, as ballots do": bool(row[ranks[0]]) and marker(row[ranks[-1]]) is not None,
        "has a cell like those below it": any(_is_like(row[at], sample.filled[at]) for at in others),
    }
    return [sign for sign, is_there in signs.items() if is_there]


def _are_headings(texts: list[str]) -> bool:
    """Do the texts speak of ranks, or count up?"""
    numbers = [one.number for one in map(numbering, texts) if one]
    worded = sum(bool(rank_in_heading(text)) or says(END_OF_SCALE, text) for text in texts)
    return numbers[:2] == [1, 2] or 2 * worded > len(texts)


def _is_like(text: str, cells: list[str]) -> bool:
    """A number over numbers, one of a few values, or a code as long as the others."""
    if not cells:
        return False
    if any_number(text) is not None:
        return any_number(cells[0]) is not None
    is_a_code = bool(re.search(r"\d", cells[0] if text.islower() and cells[0].islower() else text))
    return text in cells or (is_a_code and set(map(len, cells[:5])) == {len(text)})
