"""CSV, TSV and their relatives."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice

from clones.election import MAX_CELLS
from clones.errors import InputError
from clones.formats.options import SEPARATORS
from clones.formats.text import raw_lines

_HINT = re.compile(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', re.I)
_NARROW = 5
_END = "\uffff"


def separator_of(text: str) -> str:
    """The name of the separator. Commas also occur in names and numbers, so any rarer mark goes first."""
    if hint := _HINT.match(text):
        return next((name for name, mark in SEPARATORS.items() if mark == hint[1]), "comma")
    lines = list(islice((line[:100_000] for line in raw_lines(text) if line.strip()), 200))
    by_comma = _widths(lines, ",")
    usual, times = Counter(by_comma).most_common(1)[0]
    bare_commas = any(re.search(r",\S", line) for line in lines) or times >= 0.9 * len(by_comma)
    for name in ("tab", "semicolon", "bar"):
        split = [width > 1 for width in _widths(lines, SEPARATORS[name])]
        if not any(split) or (2 * sum(split) < len(split) and usual > 1 and bare_commas):
            continue
        # The mark may only be inside the cells of a comma table, whose header then comes before it.
        above = zip(lines[: split.index(True)], by_comma, strict=False)
        header = any(width == usual and (usual > 2 or re.search(r",\S", line)) for line, width in above)
        if not (usual > 1 and header and times >= 0.7 * len(by_comma)):
            return name
    return "comma"


def _widths(lines: list[str], mark: str) -> list[int]:
    widths = []
    with suppress(csv.Error):
        for row in _reader(lines, mark):
            widths.append(len(row))
    return widths or [1]


def _reader(lines: Iterable[str], mark: str) -> "csv.Reader":  # type: ignore[name-defined]
    return csv.reader(lines, delimiter=mark, skipinitialspace=True)


def _refuse_if_vast(text: str, mark: str) -> None:
    """Counting separators takes a moment, where splitting every cell first would take many seconds."""
    if text.count(mark) <= MAX_CELLS:
        return
    # Two columns may be an id and a count, and repeated rows are merged.
    cells = {hash(line): count - 1 for line in raw_lines(text) if (count := line.count(mark)) > _NARROW}
    if sum(cells.values()) > MAX_CELLS:
        raise InputError(
            f"The table has over {sum(cells.values()):,} cells in {len(cells):,} different rows: "
            f"the limit is {MAX_CELLS:,} cells of ballots times candidates."
        )


def rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with the number of its first line."""
    if hint := _HINT.match(text):
        text = text[hint.end() :]
    _refuse_if_vast(text, SEPARATORS[separator])
    # An extra line at the end shows whether a quote was left open, which would swallow every later row.
    reader = _reader(chain(raw_lines(text), [_END]), SEPARATORS[separator])
    line = 1
    with suppress(csv.Error):
        for row in reader:
            if row and row[-1].endswith(_END):
                if row == [_END]:
                    return
                break
            yield line, row
            line = reader.line_num + 1
    raise InputError(f"A quote that opens on line {line} is never closed, or a cell there is too long.")
