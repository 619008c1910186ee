"""A pandas DataFrame as the CSV table that it stands for."""

import csv
import io
import re
from collections.abc import Set
from typing import Any

import numpy as np

from clones.errors import InputError
from clones.formats.libraries.converted import Converted
from clones.formats.tables.sheets.sheet import MAX_TABLE_CELLS
from clones.formats.tables.sheets.workbooks.book import cell_text

_UNNAMED = re.compile(r"Unnamed: \d+(?:_level_\d+)?")  # What pandas calls a column without a heading.


def as_csv(source: Any) -> Converted:
    """The text of a DataFrame or a Series, and the reading options that its labels and types settle."""
    import pandas as pd

    frame = source.to_frame() if isinstance(source, pd.Series) else source
    if not isinstance(frame, pd.DataFrame):
        raise InputError(f"Expected a DataFrame or a Series, not {type(source).__name__}.")
    if frame.empty:
        raise InputError("The DataFrame is empty.")
    if frame.size > MAX_TABLE_CELLS:
        raise InputError(f"The DataFrame passes the limit of {MAX_TABLE_CELLS:,} cells.")

    levels = [frame.index.get_level_values(level) for level in range(frame.index.nlevels)]
    # Row numbers stay behind when rows are filtered or sorted, and would pass for a candidate's ranks.
    levels = [level for level in levels if level.name is not None or level.dtype.kind not in "iu"]
    columns = [*levels, *(column for _, column in frame.items())]
    options: dict[str, Any] = {"format": "table", "separator": "comma"}
    if any(column.dtype.kind == "f" for column in columns):
        options["decimal"] = "point"

    text = io.StringIO()
    writer = csv.writer(text)
    # Over names, pandas' own column numbers are no header. Over ranks, they name the candidates.
    is_numbered = frame.columns.name is None and frame.columns.equals(pd.RangeIndex(frame.shape[1]))
    if levels or not is_numbered or all(column.dtype.kind in "biuf" for column in columns):
        headings = [_heading(label) for label in frame.columns]
        writer.writerow([*(_heading(level.name) for level in levels), *headings])
        if not any(isinstance(label, str | tuple) for label in frame.columns):
            options["header_row"] = 1  # A row of numbers would otherwise be taken for a ballot.
    writer.writerows(zip(*map(_cells, columns), strict=True))
    return Converted(text.getvalue(), options, len(levels))


def _heading(label: object) -> str:
    """Several levels become "Question [Item]", as forms head the columns of a grid."""
    parts = [_text(part) for part in (label if isinstance(label, tuple) else [label])]
    *above, last = [part for part in parts if part and not _UNNAMED.fullmatch(part)] or [""]
    return f"{' '.join(above)} [{last}]" if above else last


def _cells(column: Any) -> list[str]:
    if column.dtype == object:
        return list(map(_text, column.tolist()))
    codes, values = column.factorize()
    cells: list[str] = np.array([*map(_text, values.tolist()), ""], object)[codes].tolist()  # -1 is missing.
    return cells


def _text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, list | tuple | np.ndarray):
        return " > ".join(filter(None, map(_tier, value)))
    if isinstance(value, Set | dict):
        raise InputError(
            f"A cell of the DataFrame holds a {type(value).__name__}, which has no order. "
            "Give each candidate a column, or use Election.from_approvals."
        )
    import pandas as pd

    return "" if pd.isna(value) else cell_text(value)


def _tier(names: object) -> str:
    return " = ".join(map(_text, names)) if isinstance(names, list | tuple | Set) else _text(names)
