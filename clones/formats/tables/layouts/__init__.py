"""Step 3: a module for each layout. Its `propose(table)` yields the readings, for the judge to weigh.

A proposal without evidence is used only if the caller asked for its layout.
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
