from contextlib import closing

import pytest

from clones.polls import Polls


@pytest.fixture
def path(tmp_path):
    return tmp_path / "polls.sqlite"


@pytest.fixture
def polls(path):
    with closing(Polls(path)) as opened:
        yield opened
