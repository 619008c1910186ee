"""The CSV file of a survey, which is also its only record of what is done.

A row is one line, appended at once. So whatever a kill leaves half written is the text after the last
line end, and dropping that is all that resuming takes.
"""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from clones.errors import InputError
from clones.formats import spreadsheet_safe
from clones.survey.columns import COLUMNS, VERSION_1, VERSION_2, Row
from clones.words import shortened

_UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_LONGEST_CELL = 10_000  # More than any path, and less than CSV readers and spreadsheets take.


def cell(text: str) -> str:
    """Text as the file holds it: on one line, valid UTF-8, and never a formula."""
    return spreadsheet_safe(shortened(_UNWRITABLE.sub(lambda c: ascii(c[0])[1:-1], text), _LONGEST_CELL))


def _line(values: Iterable[object]) -> bytes:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(cell(v) if isinstance(v, str) else v for v in values)
    return text.getvalue().encode()


_HEADER = _line(COLUMNS)
_EARLIER = {_line(columns): columns for columns in (VERSION_1, VERSION_2)}


class Results:
    def __init__(self, path: Path) -> None:
        self._path = path
        self.failed: dict[str, bool] = {}
        """For the `file` cell of each row, whether the row has an error."""
        self.outdated: set[str] = set()
        """The `file` cells of rows from an earlier version, which lack the later columns."""
        _migrate(path)
        with path.open("a+b") as file:
            file.seek(0)
            if not _HEADER.startswith(file.readline(len(_HEADER))):
                raise InputError(f"{path} exists and is not a survey's file. Move it, or choose another.")
            file.seek(0)
            whole = 0
            for line, row in _rows(file, path, COLUMNS):
                whole += len(line)
                self.failed[row["file"]] = bool(row["error"])
                if not (row["error"] or row["shape"]):
                    self.outdated.add(row["file"])
            file.truncate(whole + len(_HEADER) if whole else 0)
            file.write(b"" if whole else _HEADER)

    def add(self, row: Row) -> None:
        with self._path.open("ab") as file:
            file.write(_line(map(row.get, COLUMNS)))
        self.failed[cell(row["file"])] = bool(row.get("error"))

    def drop(self, names: set[str]) -> None:
        """Remove the rows with these `file` cells, all at once or not at all."""
        draft = _beside(self._path, "new")
        with self._path.open("rb") as old, draft.open("wb") as new:
            new.write(_HEADER)
            new.writelines(line for line, row in _rows(old, self._path, COLUMNS) if row["file"] not in names)
        draft.replace(self._path)
        self.failed = {name: failed for name, failed in self.failed.items() if name not in names}


def _rows(file: IO[bytes], path: Path, columns: Sequence[str]) -> Iterator[tuple[bytes, dict[str, str]]]:
    file.readline()
    for number, line in enumerate(file, 2):
        if not line.endswith(b"\n"):
            return
        try:
            row = dict(zip(columns, next(csv.reader([line.decode()])), strict=True))
        except (ValueError, csv.Error):
            raise InputError(f"Line {number} of {path} is damaged. Delete it to resume.") from None
        yield line, row


def _migrate(path: Path) -> None:
    """Give a file of an earlier version the later columns, empty, all at once or not at all."""
    with path.open("a+b") as old:
        old.seek(0)
        if (columns := _EARLIER.get(old.readline(len(_HEADER)))) is None:
            return
        old.seek(0)
        padding = b"," * (len(COLUMNS) - len(columns)) + b"\n"
        lines = [line[:-1] + padding for line, _ in _rows(old, path, columns)]
    draft = _beside(path, "new")
    draft.write_bytes(b"".join([_HEADER, *lines]))
    draft.replace(path)


def _beside(path: Path, suffix: str) -> Path:
    """A hidden file, so that a survey of the same folder passes over it."""
    return path.with_name(f".{path.name}.{suffix}")


@contextmanager
def opened(path: Path) -> Iterator[Results]:
    """The results so far. Two surveys of one file would double its rows, so a second is refused."""
    from filelock import FileLock, Timeout

    if path.exists() and not path.is_file():
        raise InputError(f"Cannot write the results to {path}: it is not a regular file.")
    lock = _beside(path, "lock")
    try:
        with FileLock(lock, blocking=False):
            try:
                yield Results(path)
            finally:
                with suppress(OSError):
                    lock.unlink()
    except Timeout:
        raise InputError(f"Another survey is writing to {path}.") from None
    except OSError as error:
        raise InputError(f"The survey into {path} stopped: {error}.") from None
