"""Downloading a real vote once, checking it, and keeping it on disk for when there is no network."""

import os
import threading
import time
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

from clones.election import Election
from clones.errors import InputError
from clones.formats import read
from clones.formats.download import download, github_files
from clones.paths import cache_folder
from clones.real_votes.entries import RealVote, named
from clones.real_votes.knowledge import as_published, recognised

_SECONDS = 60
_turns: defaultdict[str, threading.Lock] = defaultdict(threading.Lock)
_opened: dict[tuple[Path, str], Election] = {}


def fetch(name: str, at_overvote: str = "end") -> Election:
    """Give a real vote's election, and download it the first time.

    Callers who ask at the same time share one download and one election.

    Parameters
    ----------
    name : str
        A name in `catalogue()`.
    at_overvote : {"end", "skip"}, default="end"
        Whether a ballot ends where it gives one rank to several candidates, or goes on.

    Returns
    -------
    Election

    Examples
    --------
    >>> from clones.real_votes import catalogue
    >>> catalogue()["meath"].title
    'Meath, 2002'
    >>> meath = fetch("meath")  # doctest: +SKIP
    """
    vote, deadline = named(name), time.monotonic() + _SECONDS
    key = _file(vote), at_overvote
    with _turns[name]:
        if key not in _opened:
            if saved := _saved(vote):
                data = saved[1]
            else:
                data = _downloaded(vote, deadline)
                with suppress(InputError):  # It opens all the same, and stays in memory.
                    _write(vote, data)
            _opened[key] = as_published(read(data, at_overvote=at_overvote), vote)
        return _opened[key]


def save(name: str) -> Path:
    """Download a real vote's file, unless it is on disk already.

    Parameters
    ----------
    name : str
        A name in `catalogue()`.

    Returns
    -------
    Path
        The file on disk.

    Examples
    --------
    >>> from clones.real_votes import catalogue
    >>> catalogue()["meath"].title
    'Meath, 2002'
    >>> path = save("meath")  # doctest: +SKIP
    """
    vote = named(name)
    if saved := _saved(vote):
        return saved[0]
    _write(vote, _downloaded(vote, time.monotonic() + _SECONDS))
    return _file(vote)


def is_saved(name: str) -> bool:
    """A quick look, which leaves the checksum to `fetch`."""
    return any(map(os.path.isfile, _copies(named(name))))  # Path.is_file raises where a folder is shut.


def _file(vote: RealVote) -> Path:
    return cache_folder() / "real-votes" / f"{vote.name}{Path(vote.path).suffix}"


def _copies(vote: RealVote) -> list[Path]:
    """Where it may be on disk. What an earlier release saved still opens, with no network."""
    return [_file(vote), *([_file(vote).with_suffix(vote.earlier["suffix"])] if vote.earlier else [])]


def _saved(vote: RealVote) -> tuple[Path, bytes] | None:
    """The copy on disk, and its content. A damaged copy counts as none."""
    for file in _copies(vote):
        with suppress(OSError):
            if recognised(data := file.read_bytes()) == vote:
                return file, data
    return None


def _downloaded(vote: RealVote, deadline: float) -> bytes:
    url = f"{github_files()}/{vote.repository}/{vote.commit}/{quote(vote.path)}"
    try:
        if (data := download(url, "GitHub", deadline)) is None:
            raise InputError(f"{vote.repository} on GitHub no longer has the file.")
        if recognised(data) != vote:
            raise InputError("What came has the wrong checksum. Does this network want you to sign in?")
    except InputError as error:
        raise InputError(f"“{vote.title}” was not downloaded. {error}") from None
    return data


def _write(vote: RealVote, data: bytes) -> None:
    """Half a file does no harm, since it fails its checksum."""
    file = _file(vote)
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(data)
    except OSError as error:
        raise InputError(f"“{vote.title}” cannot be saved in {file.parent}: {error.strerror}.") from None
