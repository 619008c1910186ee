"""CSV, TSV and their relatives."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from itertools import chain, islice

import numpy as np

from clones.election import MAX_CELLS
from clones.errors import InputError
from clones.formats.options import SEPARATORS
from clones.formats.tables.sheets.sheet import Piece, Sheet, build_sheet, pieces_of
from clones.formats.text import MAX_LINE, raw_lines

_HINT = re.compile(rb'"?sep=(.)"?[,;\t]*(?=[\r\n])', re.I)
_LINE_END = re.compile(rb"\r\n?|\n")
_NARROW = 5
_END = "\uffff"
_BLOCK = 1 << 18
_THREADS = 2
_WORTH_ARROW = 2_000_000  # Bytes. A smaller file is read before Arrow would have loaded.
_TOO_WIDE_FOR_ARROW = 300
# If this share of the lines have equally many commas, the commas divide cells even where spaces follow them,
# as they do in prose.
_REGULAR = 0.9
_MOSTLY_REGULAR = 0.7  # If a header has that many commas too, this smaller share is enough.
_LONGEST_FOR_ARROW = 4 * _BLOCK  # Bytes. Only a huge line stretches a block so far.


def separator_of(data: bytes) -> str:
    """The name of the separator. Commas also occur in names and numbers, so any rarer mark goes first."""
    if hint := _HINT.match(data):
        return next((name for name, mark in SEPARATORS.items() if mark.encode() == hint[1]), "comma")
    text = data[: 4 * _BLOCK].decode(errors="ignore")
    lines = list(islice((line[:100_000] for line in raw_lines(text) if line.strip()), 200))
    by_comma = _widths(lines, ",")
    usual, times = Counter(by_comma).most_common(1)[0]
    bare_commas = any(re.search(r",\S", line) for line in lines) or times >= _REGULAR * len(by_comma)
    for name in ("tab", "semicolon", "bar"):
        split = [width > 1 for width in _widths(lines, SEPARATORS[name])]
        if not any(split) or (2 * sum(split) < len(split) and usual > 1 and bare_commas):
            continue
        # Quotes around a whole line show that the mark is inside the cells of a single column.
        if not split[0] and any(
            re.fullmatch(f'"[^"]*[{SEPARATORS[name]}][^"]*"\\s*', line) for line in lines[1:]
        ):
            continue
        # The mark may only be inside the cells of a comma table, whose header then comes before it.
        above = zip(lines[: split.index(True)], by_comma, strict=False)
        header = any(width == usual and (usual > 2 or re.search(r",\S", line)) for line, width in above)
        if not (usual > 1 and header and times >= _MOSTLY_REGULAR * len(by_comma)):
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


def sheet(data: bytes, separator: str) -> Sheet:
    return build_sheet(_pieces(data, SEPARATORS[separator]), _count_lines(data) + 1)


def rows(data: bytes, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each row as it is written, with the number of its first line."""
    _refuse_if_vast(data, SEPARATORS[separator])
    return _split(data, _first_byte(data), 1, SEPARATORS[separator])


def _first_byte(data: bytes) -> int:
    return hint.end() if (hint := _HINT.match(data)) else 0


def _pieces(data: bytes, mark: str) -> Iterator[Piece]:
    """Arrow splits a large file's regular blocks. Python's `csv` takes the others, up to a row's end."""
    _refuse_if_vast(data, mark)
    start, line = _first_byte(data), 1
    ahead: dict[int, tuple[int, Future[Piece | None]]] = {}
    with ThreadPoolExecutor(_THREADS) as threads:
        while start < len(data):
            # The next blocks are split meanwhile, in the hope that each starts with a row.
            ahead = ahead if start in ahead else {}
            stop = max((stop for stop, _ in ahead.values()), default=start)
            while len(data) > _WORTH_ARROW and len(ahead) <= _THREADS and stop < len(data):
                first, stop = stop, _line_end(data, stop + _BLOCK)
                ahead[first] = stop, threads.submit(_split_regular, data, first, stop, mark)
            stop, future = ahead.pop(start, (start, None))
            if piece := future and future.result():
                yield piece._replace(lines=piece.lines + line)
                start, line = stop, line + len(piece.lines)
            else:
                taken: list[bytes] = []
                yield from pieces_of(_split(data, start, line, mark, taken))
                start, line = start + sum(map(len, taken)), line + sum(map(_count_lines, taken))


def _line_end(data: bytes, start: int) -> int:
    end = _LINE_END.search(data, start)
    return end.end() if end else len(data)


def _block(data: bytes, start: int, line: int, least: int) -> bytes:
    """Whole lines from `start` on, which is on that line."""
    stop = _line_end(data, start + least)
    if stop - start > MAX_LINE + least:
        line += _count_lines(data[start : start + least])
        raise InputError(f"Line {line} is longer than the limit of {MAX_LINE:,} characters.")
    return data[start:stop]


def _count_lines(block: bytes) -> int:
    return block.count(b"\n") + (block.count(b"\r") - block.count(b"\r\n") if b"\r" in block else 0)


def _split(
    data: bytes, start: int, line: int, mark: str, taken: list[bytes] | None = None
) -> Iterator[tuple[int, list[str]]]:
    """The rows from `start` on. With `taken`, only a block of them, and the bytes that they took."""
    first_line, lines_given = line, 0

    def blocks(start: int) -> Iterator[Iterable[str]]:
        nonlocal lines_given
        while start < len(data):
            block = _block(data, start, first_line + lines_given, 0 if taken else _BLOCK)
            start += len(block)
            lines_given += _count_lines(block) + (not block.endswith((b"\r", b"\n")))
            if taken is not None:
                taken.append(block)
            yield io.StringIO(block.decode(), newline="")
        yield [_END]  # Shows whether a quote was left open, which would swallow every later row.

    reader = _reader(chain.from_iterable(blocks(start)), mark)
    with suppress(csv.Error):
        for row in reader:
            if row and row[-1].endswith(_END):
                if row == [_END] and reader.line_num > lines_given:
                    return
                break
            yield line, row
            line = first_line + reader.line_num
            if taken and reader.line_num == lines_given:
                return
    raise InputError(f"A quote that opens on line {line} is never closed, or a cell there is too long.")


def _split_regular(data: bytes, start: int, stop: int, mark: str) -> Piece | None:
    """Split a block of lines with Arrow, or return None if Python's `csv` must do it.

    Arrow is used only if each line is one row, all rows are equally long, and no quote follows a space.
    """
    import pyarrow as pa
    from pyarrow import compute
    from pyarrow import csv as arrow_csv

    if stop - start > _LONGEST_FOR_ARROW:
        return None
    block = data[start:stop]
    width = _widths([block[: _line_end(block, 0)].decode()], mark)[0]
    if mark == " " or not 0 < width <= _TOO_WIDE_FOR_ARROW or block.startswith(codecs.BOM_UTF8):
        return None
    if not block.endswith((b"\r", b"\n")):
        block += b"\n"  # An open quote then shows as a line break in a cell.
    names, pool = list(map(str, range(width))), pa.system_memory_pool()
    try:
        table = arrow_csv.read_csv(
            pa.BufferReader(block),
            arrow_csv.ReadOptions(column_names=names, use_threads=False, block_size=len(block) + 1),
            arrow_csv.ParseOptions(delimiter=mark, newlines_in_values=True, ignore_empty_lines=False),
            arrow_csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
            memory_pool=pool,
        )
    except pa.ArrowInvalid:
        return None
    cells = pa.chunked_array([chunk for column in table.columns for chunk in column.chunks])
    chunks = compute.dictionary_encode(cells, memory_pool=pool).chunks
    values = chunks[-1].dictionary
    if b'"' in block and compute.match_substring_regex(values, r'[\r\n]|^ +"', memory_pool=pool).true_count:
        return None
    codes = np.concatenate([np.from_dlpack(chunk.indices) for chunk in chunks]).astype(
        np.min_scalar_type(len(values))
    )
    return Piece(values, codes.reshape(width, -1).T, np.arange(len(table)))


def _refuse_if_vast(data: bytes, mark: str) -> None:
    """Counting separators takes a moment, where splitting every cell first would take many seconds."""
    separator = mark.encode()
    if len(data) <= MAX_CELLS or data.count(separator) <= MAX_CELLS:
        return
    # This is a lower bound on the cells of votes. It leaves out two columns, which may be an id and a count,
    # and counts equal rows once.
    counts = ((line, line.count(separator)) for line in io.BytesIO(data))
    cells = {hash(line): count - 1 for line, count in counts if count > _NARROW}
    if sum(cells.values()) > MAX_CELLS:
        raise InputError(
            f"The table has over {sum(cells.values()):,} cells in {len(cells):,} different rows: "
            f"the limit is {MAX_CELLS:,} cells of ballots times candidates."
        )
