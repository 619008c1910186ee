"""Which column names the candidates, where a reading tells them apart by their ids."""

import re

import numpy as np

from clones.formats.names import loose_key
from clones.formats.options import NONE
from clones.formats.outline import AmbiguousInput
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.long.rows import different, pair_codes
from clones.formats.tables.layouts.proposal import Proposal
from clones.formats.text import quoted

_ID = re.compile(r"\S*\d\S*|[0-9a-f]{6,}", re.I)
_SOME_ROWS = 3000
_NEARLY_ONE_TO_ONE = 0.7  # A remake shares its title, and a title may have several spellings.


def settle(table: Table, proposal: Proposal) -> None:
    """Give the role "names" to a column of titles beside the ids. Asks unless one heading says so."""
    key = proposal.column_of("names" if proposal.across else "candidate")
    options = table.options
    if key is None:
        return
    if options.name_column is not None:
        if options.name_column:
            proposal.roles[table.find(options.name_column)] = "names"
        return
    if (options.layout and table.chosen) or not _are_ids(table, key):
        return
    others = sorted(set(table.present) - {*proposal.votes, *proposal.roles})
    others = [at for at in others if _could_name(table, at, key)]
    titles = [at for at in others if headings.says(headings.TITLE, table.headings[at])]
    if len(titles) == 1 and not proposal.across and _is_one_to_one(table, key, titles[0]):
        # The titles do all that the ids do, so the option `columns` alone can state this reading.
        proposal.votes = [titles[0] if at == key else at for at in proposal.votes]
        proposal.roles[titles[0]] = proposal.roles.pop(key)
    elif len(titles) == 1:
        if proposal.across:
            del proposal.roles[key]
        proposal.roles[titles[0]] = "names"
        table.outline.settle(name_column=table.names[titles[0]])
    elif titles or (others and not table.sample.numeric[key]):
        choices = {table.names[at]: _with_example(table, at) for at in others}
        choices[table.names[key] if proposal.across else NONE] = _with_example(table, key)
        question = f"{table.listed([key])} holds ids. Which column names the candidates?"
        raise AmbiguousInput(question, "name_column", choices)


def _are_ids(table: Table, column: int) -> bool:
    cells = table.sample.filled[column]
    return bool(cells) and all(map(_ID.fullmatch, cells))


def _could_name(table: Table, column: int, key: int) -> bool:
    if table.sample.numeric[column] or not table.sample.filled[column] or _are_ids(table, column):
        return False
    pairs = np.unique(table.codes[:_SOME_ROWS, [key, column]], axis=0)
    return min(len(np.unique(side)) for side in pairs.T) >= _NEARLY_ONE_TO_ONE * len(pairs)


def _is_one_to_one(table: Table, key: int, titles: int) -> bool:
    ids, names = table.codes[:, key].astype(np.int64), table.codes[:, titles]
    spellings = {loose_key(text) for text in table.texts.decode(np.unique(names))}
    return bool(names.all()) and different(pair_codes(ids, names)) == different(ids) == len(spellings)


def _with_example(table: Table, column: int) -> str:
    return f"{table.listed([column])}, as in {quoted(table.sample.filled[column][0])}"
