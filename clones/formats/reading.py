"""Telling a file's format by its content, and handing it to that format's reader."""

import os
import re
from pathlib import Path
from typing import IO, Any

from clones.election import Election
from clones.errors import InputError
from clones.formats import abif, blt, preflib, preflib_2013, scottish, tables, typed
from clones.formats.options import FORMATS, ReadOptions
from clones.formats.outline import Outline, ReadError, Reading
from clones.formats.tables import export, workbook
from clones.formats.text import MAX_BYTES, check_bytes, decode

Source = str | os.PathLike[str] | bytes | bytearray | memoryview | IO[bytes]

_DOCUMENT = re.compile(r"\s*+(?:\[\s*+[\[{]|\{ *[\r\n]|<(?:\?xml|!doctype|html))", re.I)

# In the order they are tried: the stricter a format, the earlier. Whatever is left is a table.
_LINE_FORMATS = {
    "preflib": preflib,
    "preflib-2013": preflib_2013,
    "blt": blt,
    "scottish": scottish,
    "abif": abif,
    "typed": typed,
}


def read(source: Source, **options: Any) -> Election:
    """Read an election from a path, bytes or a binary file, whatever its format. Raises `InputError`.

    The options are the fields of `ReadOptions`.

    >>> read(b"3: Ash > Birch = Cedar").ballots
    (Ballot(count=3, tiers=(('Ash',), ('Birch', 'Cedar'))),)
    """
    return read_with_outline(source, **options).election


def read_with_outline(source: Source, **options: Any) -> Reading:
    """Like `read`, but also say how the file was read. Every refusal is a `ReadError` with an outline."""
    outline = Outline()
    try:
        outline.options = ReadOptions.from_keywords(options)
        return Reading(_parse(_load(source), outline), outline)
    except InputError as error:
        refusal = error if isinstance(error, ReadError) else ReadError(str(error))
        refusal.outline = outline
        raise refusal from None


def _load(source: Source) -> bytes:
    try:
        if isinstance(source, str | os.PathLike):
            check_bytes(Path(source).stat().st_size)
            with Path(source).open("rb") as file:
                data = _read_capped(file)
        elif isinstance(source, bytes | bytearray | memoryview):
            data = bytes(source)
        elif hasattr(source, "read"):
            data = _read_capped(source)
        else:
            raise InputError(f"Expected a path, bytes or a binary file, not {type(source).__name__}.")
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(
            f"Cannot open {str(source)[:200]!r}: {getattr(error, 'strerror', None) or error}."
        ) from None
    check_bytes(len(data))
    return data


def _read_capped(file: IO[bytes]) -> bytes:
    if not isinstance(file.read(0), bytes):
        raise InputError("The file must be opened in binary mode.")
    pieces, size = [], 0
    while size <= MAX_BYTES and (piece := file.read(1 << 20)):
        pieces.append(piece)
        size += len(piece)
    check_bytes(size)
    return b"".join(pieces)


def _parse(data: bytes, outline: Outline) -> Election:
    if workbook.is_workbook(data):
        if outline.options.format not in (None, "table"):
            raise InputError(f"The file is a workbook, so its format cannot be {outline.options.format}.")
        outline.settle(format="table")
        return tables.parse_workbook(data, outline)
    text, encoding, notes = decode(data, outline.options.encoding)
    del data
    if not text or text.isspace():
        raise InputError("The file is empty.")
    name = outline.options.format or _format_of(text, outline.options)
    outline.settle(format=name, encoding=encoding)
    if name == "table":
        election = tables.parse_text(text, outline)
    else:
        if unused := sorted(outline.options.given().keys() - {"format", "encoding"}):
            notes.append(
                f"Ignored options that only tables have ({', '.join(unused)}): this is {FORMATS[name]}."
            )
            outline.options = ReadOptions(format=name, encoding=encoding)
        election = _LINE_FORMATS[name].parse(text)
    election.notes = (*notes, *election.notes)
    return election


def _format_of(text: str, options: ReadOptions) -> str:
    if _DOCUMENT.match(text):
        raise InputError("The file is JSON, XML or a web page. Save the votes as CSV or xlsx.")
    if options.layout or options.separator or export.separator_of(text):
        return "table"
    return next((name for name, module in _LINE_FORMATS.items() if module.recognizes(text)), "table")
