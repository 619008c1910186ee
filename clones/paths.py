"""Where files are. The dashboard's are beside the package in a checkout, and inside it in a wheel."""

import os
from pathlib import Path

_PRODUCT = "clone-explorer"
_PACKAGE = Path(__file__).resolve().parent
DASHBOARD = _PACKAGE / "_dashboard" if (_PACKAGE / "_dashboard").is_dir() else _PACKAGE.parent
SAMPLE_DATA = DASHBOARD / "sample_data"


def data_folder() -> Path:
    """For what cannot be made again: polls."""
    import platformdirs

    return Path(os.environ.get("CLONES_DATA") or platformdirs.user_data_dir(_PRODUCT, appauthor=False))


def cache_folder() -> Path:
    """For what can be downloaded again."""
    import platformdirs

    return Path(os.environ.get("CLONES_CACHE") or platformdirs.user_cache_dir(_PRODUCT, appauthor=False))
