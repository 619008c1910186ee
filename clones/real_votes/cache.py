"""Downloading a real vote once, checking it, and keeping it on disk for when there is no network."""

import hashlib
import os
import threading
import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from urllib.parse import quote

from clones.election import Election
from clones.errors import InputError
from clones.formats import read
from clones.formats.download import download, github_files
from clones.formats.errata import corrected
from clones.paths import cache_folder
from clones.real_votes.entries import RealVote, named
from clones.words import Noun

_SECONDS = 60
_turns: defaultdict[str, threading.Lock] = defaultdict(threading.Lock)
_opened: dict[tuple[Path, str], Election] = {}


def fetch(name: str, at_overvote: str = "end") -> Election:
    """A vote of the catalogue. A class that asks all at once shares one download and one election."""
    vote, deadline = named(name), time.monotonic() + _SECONDS
    key = _file(vote), at_overvote
    with _turns[name]:
        if key not in _opened:
            if (data := _saved(vote)) is None:
                data = _downloaded(vote, deadline)
                with suppress(InputError):  # It opens all the same, and stays in memory.
                    _write(vote, data)
            _opened[key] = corrected(_credited(read(data, at_overvote=at_overvote), vote), data)
        return _opened[key]


def save(name: str) -> Path:
    """Download it unless it is on disk already. Gives the file."""
    vote = named(name)
    if _saved(vote) is None:
        _write(vote, _downloaded(vote, time.monotonic() + _SECONDS))
    return _file(vote)


def is_saved(name: str) -> bool:
    """A quick look, which leaves the checksum to `fetch`."""
    return os.path.isfile(_file(named(name)))  # noqa: PTH113  # Path.is_file raises where a folder is shut.


def _file(vote: RealVote) -> Path:
    return cache_folder() / "real-votes" / f"{vote.name}{Path(vote.path).suffix}"


def _is_whole(vote: RealVote, data: bytes) -> bool:
    return hashlib.sha256(data).hexdigest() == vote.sha256


def _saved(vote: RealVote) -> bytes | None:
    """A damaged copy counts as none."""
    try:
        data = _file(vote).read_bytes()
    except OSError:
        return None
    return data if _is_whole(vote, data) else None


def _downloaded(vote: RealVote, deadline: float) -> bytes:
    url = f"{github_files()}/{vote.repository}/{vote.commit}/{quote(vote.path)}"
    try:
        if (data := download(url, "GitHub", deadline)) is None:
            raise InputError(f"{vote.repository} on GitHub no longer has the file.")
        if not _is_whole(vote, data):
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


def _credited(election: Election, vote: RealVote) -> Election:
    nouns = Noun(*vote.voter), Noun(*vote.candidate)
    election.about = replace(
        election.about,
        title=vote.title,
        credit=vote.credit,
        voter=nouns[0],
        candidate=nouns[1],
        seats=vote.seats or election.about.seats,
    )
    return election
