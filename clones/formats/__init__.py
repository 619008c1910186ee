"""Reading election files."""

from os import PathLike
from pathlib import Path

from clones.election import Election
from clones.errors import InputError
from clones.formats import preflib


def read(source: str | PathLike[str] | bytes) -> Election:
    """Read an election from a path, or from the bytes of a file. Raises `InputError`."""
    try:
        data = source if isinstance(source, bytes) else Path(source).read_bytes()
    except OSError as error:
        raise InputError(f"Cannot open {source!s}: {error.strerror}.") from None
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"Line {line} is not UTF-8 text.") from None
    return preflib.parse(text)
