"""Step 3: one module for each layout, which is a way to arrange ballots in a table.

A module's `propose(table)` yields the ways in which the table could have that layout, and
`choosing/decide.py` chooses among them. A proposal without evidence is used only if the caller asked for its
layout.
"""

from clones.formats.tables.layouts import (
    candidate_columns,
    candidate_rows,
    long,
    mark_columns,
    one_column,
    rank_columns,
    rank_rows,
    tick_grid,
    tick_list,
)

PROPOSERS = {
    module.LAYOUT: module.propose
    for module in (rank_columns, candidate_columns, candidate_rows, rank_rows, long, one_column, mark_columns)
} | {
    tick_grid.COLUMNS: tick_grid.propose_columns,
    tick_grid.ROWS: tick_grid.propose_rows,
    tick_list.LAYOUT: tick_list.propose,
}
