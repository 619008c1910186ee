import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def corpus():
    """The folder of real elections, which are not part of the project."""
    folder = os.environ.get("CLONES_CORPUS")
    if not folder:
        pytest.skip("CLONES_CORPUS does not name a folder of real elections")
    return Path(folder)
