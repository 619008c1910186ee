import os
import socket
from pathlib import Path

import pytest


@pytest.fixture(scope="session", autouse=True)
def surroundings(tmp_path_factory):
    """Polls and downloads, also those of servers that tests start, stay out of the real user's folders."""
    with pytest.MonkeyPatch.context() as patch:
        for variable in ("CLONES_DATA", "CLONES_CACHE"):
            patch.setenv(variable, str(tmp_path_factory.mktemp(variable.lower())))
        # Bound but not listening, so a download that no test has mocked is refused on loopback.
        with socket.socket() as unanswered:
            unanswered.bind(("127.0.0.1", 0))
            patch.setenv("CLONES_MIRROR", f"http://127.0.0.1:{unanswered.getsockname()[1]}")
            patch.setenv("no_proxy", "*")
            yield


@pytest.fixture(scope="session")
def corpus():
    """The folder of real elections, which are not part of the project."""
    folder = os.environ.get("CLONES_CORPUS")
    if not folder:
        pytest.skip("CLONES_CORPUS does not name a folder of real elections")
    return Path(folder)
