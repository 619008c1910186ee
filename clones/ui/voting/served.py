"""The polls of this server."""

import threading
from contextlib import suppress
from pathlib import Path

from cachetools import cached

from clones.paths import data_folder
from clones.polls import NoSuchPoll, NotSaved, Polls


def polls() -> Polls:
    """The file is made when it is first needed."""
    return _opened(data_folder() / "polls.sqlite")


@cached({}, lock=threading.Lock())
def _opened(path: Path) -> Polls:
    return Polls(path)


def is_gone(code: str) -> bool:
    with suppress(NotSaved):  # A file that cannot be read just now does not show that the poll is gone.
        try:
            polls().for_voter(code)
        except NoSuchPoll:
            return True
    return False
