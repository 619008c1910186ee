"""Reading and writing elections. `docs/formats.md` describes the formats."""

from clones.formats.grid import Grid, from_grid, to_grid
from clones.formats.libraries.to_pref_voting import to_pref_voting
from clones.formats.options import FORMATS, LAYOUTS, ReadOptions
from clones.formats.outline import AmbiguousInput, Column, Outline, ReadError, Reading
from clones.formats.preflib import data_type as preflib_type
from clones.formats.preflib import to_preflib
from clones.formats.preflib_library import WELL_KNOWN, KnownElection, fetch_preflib
from clones.formats.reading import read, read_with_outline
from clones.formats.tables.sheets.export import spreadsheet_safe, to_csv
from clones.formats.text import MAX_BYTES
from clones.formats.typed import to_typed
from clones.formats.writing import write

__all__ = [
    "FORMATS",
    "LAYOUTS",
    "MAX_BYTES",
    "WELL_KNOWN",
    "AmbiguousInput",
    "Column",
    "Grid",
    "KnownElection",
    "Outline",
    "ReadError",
    "ReadOptions",
    "Reading",
    "fetch_preflib",
    "from_grid",
    "preflib_type",
    "read",
    "read_with_outline",
    "spreadsheet_safe",
    "to_csv",
    "to_grid",
    "to_pref_voting",
    "to_preflib",
    "to_typed",
    "write",
]
