"""Putting data and scripts inside a page, so that it needs no network."""

import base64
import gzip
from functools import cache
from pathlib import Path

NO_NETWORK = (
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; "
    "img-src data: blob:; font-src data:"
)
"""A Content Security Policy."""


def packed(name: str, text: str) -> str:
    """Compressed to about a third, and in letters that no name can break out of."""
    letters = base64.b64encode(gzip.compress(text.encode(errors="replace"), mtime=0)).decode()
    return f'<script type="text/plain" id="packed-{name}">{letters}</script>'


@cache
def packed_plotly() -> str:
    from plotly.offline import get_plotlyjs

    return packed("plotly", get_plotlyjs())


@cache
def unpacking_script() -> str:
    """It defines `unpacked(name)`."""
    return (Path(__file__).parent / "unpacking.js").read_text(encoding="utf-8")
