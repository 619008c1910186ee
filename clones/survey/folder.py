"""Surveying every file under a folder."""

import math
import numbers
import os
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from clones.errors import InputError, whole_number
from clones.formats.text import check_bytes
from clones.survey import backends, results
from clones.survey.columns import Row
from clones.survey.results import cell

_FILES_PER_SLOT = 2  # One at work and one waiting: enough to keep a slot busy, and memory stays flat.
_CHECK_SECONDS = 2  # A cluster may grow or shrink.


class Totals(NamedTuple):
    files: int
    resumed: int
    """How many of the files had a row already."""
    errors: int


def survey_folder(
    folder: str | os.PathLike[str],
    out: str | os.PathLike[str],
    *,
    match: str = "*",
    time_limit: float = 60,
    jobs: int | None = None,
    scheduler: str | None = None,
    retry: bool = False,
    progress: bool = False,
) -> Totals:
    """Add a row to the CSV file `out` for each file under `folder` whose name fits `match` and has none.

    A file gets `time_limit` seconds. The work runs in `jobs` processes, by default one for each core, or
    on the Dask cluster at `scheduler`. With `retry`, files whose rows have an error, or are from an
    earlier version, are measured again.
    """
    from tqdm import tqdm

    _check(time_limit, jobs, scheduler)
    root, target = Path(folder), Path(os.path.realpath(out))
    present = _files(root, but=target)
    names = [name for name in present if fnmatchcase(name.rpartition("/")[2], match)]
    if not names:
        raise InputError(f"There are no files {'' if match == '*' else f'named {match} '}in {folder}.")
    where = backends.local(jobs) if scheduler is None else backends.cluster(scheduler)
    with where as backend, results.opened(target) as table:
        if table.failed and table.failed.keys().isdisjoint(map(cell, present)):
            raise InputError(f"{out} holds the survey of another folder. Move it, or choose another file.")
        if retry:
            table.drop(
                {name for name in map(cell, names) if table.failed.get(name) or name in table.outdated}
            )
        waiting = [name for name in names if cell(name) not in table.failed]
        resumed = len(names) - len(waiting)
        with tqdm(
            total=len(names), initial=resumed, unit="file", smoothing=0.02, disable=not progress
        ) as bar:
            for row in _rows(root, waiting, backend, time_limit, on_wait=bar.set_postfix_str):
                table.add(row)
                bar.update()
        return Totals(len(names), resumed, sum(table.failed[cell(name)] for name in names))


def _check(time_limit: float, jobs: int | None, scheduler: str | None) -> None:
    if not (isinstance(time_limit, numbers.Real) and time_limit > 0):
        raise InputError(f"The time limit must be a number of seconds above 0, not {time_limit!r}.")
    if jobs is not None:
        whole_number(jobs, "The number of jobs", 1)
        if scheduler is not None:
            raise InputError(
                "A cluster's workers set its number of jobs: give jobs or a scheduler, not both."
            )


def _files(root: Path, but: Path) -> list[str]:
    """Paths from `root`, hidden ones left out. A folder that cannot be listed is one, to get an error row."""
    try:
        os.scandir(root).close()
    except OSError as error:
        raise InputError(f"Cannot open the folder {root}: {error.strerror}.") from None
    found: list[Path] = []
    unlisted: list[OSError] = []
    for parent, folders, files in os.walk(root, onerror=unlisted.append):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += [Path(parent, name) for name in files if not name.startswith(".")]
    found += [Path(error.filename) for error in unlisted]
    return sorted(path.relative_to(root).as_posix() for path in found if Path(os.path.realpath(path)) != but)


def _content(path: Path) -> bytes:
    try:
        check_bytes(path.stat().st_size)
        if not path.is_file():  # Reading a pipe would never end.
            raise InputError("It is not a regular file, or it is a folder that cannot be listed.")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot open it: {error.strerror}.") from None


def _rows(
    root: Path,
    names: Sequence[str],
    backend: backends.Backend,
    time_limit: float,
    on_wait: Callable[[str], object],
) -> Iterator[Row]:
    """Rows as they finish. Workers get a file's content and never its path, so they need no shared disk."""
    waiting, running, slots, checked = deque(names), dict[Future[Row], str](), 0, -math.inf
    while waiting or running:
        if time.monotonic() >= checked + _CHECK_SECONDS:
            slots, checked = backend.slots(), time.monotonic()
            on_wait("" if slots else "waiting for the cluster to have a worker")
        while waiting and len(running) < _FILES_PER_SLOT * max(1, slots):
            name = waiting.popleft()
            try:
                content = _content(root / name)
            except InputError as error:
                yield {"file": name, "error": str(error)}
            else:
                running[backend.submit(content, time_limit)] = name
        for future in wait(running, _CHECK_SECONDS, FIRST_COMPLETED).done:
            yield {"file": running.pop(future), **future.result()}
