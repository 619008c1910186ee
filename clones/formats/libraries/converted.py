"""Another library's object, written out as a file."""

from typing import Any, NamedTuple


class Converted(NamedTuple):
    text: str
    options: dict[str, Any]
    """The reading options that the object itself settles."""
    index_width: int = 0
    """How many of a table's first columns come from a DataFrame's index, and so hold no votes."""
