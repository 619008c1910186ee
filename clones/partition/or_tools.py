"""Going on without OR-Tools, which cannot be installed everywhere."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec

MISSING = (
    "OR-Tools is not installed, so a hard partition may not be the smallest and stays unproved. Run “pip "
    "install ortools”. On Windows on ARM, that needs the x64 build of Python."
)


def is_installed() -> bool:
    return find_spec("ortools") is not None


@contextmanager
def if_installed() -> Iterator[None]:
    """Ends a search, with a warning, at the point where it would need the missing solver."""
    try:
        yield
    except ModuleNotFoundError as error:
        if (error.name or "").partition(".")[0] != "ortools":
            raise
        warnings.warn(MISSING, stacklevel=4)
