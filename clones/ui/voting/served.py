"""The polls of this server."""

import threading
from pathlib import Path

from cachetools import cached

from clones.paths import data_folder
from clones.polls import Polls


def polls() -> Polls:
    """The file is made when it is first needed."""
    return _opened(data_folder() / "polls.sqlite")


@cached({}, lock=threading.Lock())
def _opened(path: Path) -> Polls:
    return Polls(path)
