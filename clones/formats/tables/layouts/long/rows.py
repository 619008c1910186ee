"""Finding the rows that belong to one voter."""

import numpy as np

from clones.election import Array
from clones.formats.tables.columns.table import Table

SOME_VOTERS, SOME_ROWS = 60, 3000
RECURS = 0.75
"""A column's values count as recurring if it has at most this many different ones for each row."""


def filled_down(who: Array) -> Array:
    """Where most rows lack their voter, as when cells were merged, each belongs to the one above."""
    if not who[0] or 3 * np.count_nonzero(who) > 2 * len(who):
        return who
    return who[np.maximum.accumulate(np.where(who > 0, np.arange(len(who)), 0))]


def rows_of_some_voters(table: Table, voter: int) -> tuple[Array, Array]:
    """The voter and the cells of each row of the first voters, wherever in the table it is."""
    who = filled_down(table.codes[:, voter])
    is_seen = np.zeros(len(table.texts), bool)
    is_seen[list(dict.fromkeys(who[:SOME_ROWS].tolist()))[:SOME_VOTERS]] = True
    some = np.flatnonzero(is_seen[who[:SOME_ROWS]])
    if len(some) < SOME_ROWS:
        some = np.flatnonzero(is_seen[who])[:SOME_ROWS]
    return who[some].astype(np.int64), table.codes[some]


def different(values: Array) -> int:
    return len(np.unique(values))


def pair_codes(first: Array, second: Array) -> Array:
    """One number for each pair of cell codes, which have 31 bits. `first` must be of 64 bits."""
    return first << 31 | second
