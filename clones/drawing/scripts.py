"""The component that draws answers in a browser, for the dashboard and for reports."""

from functools import cache
from pathlib import Path

_ASSETS = Path(__file__).parent / "assets"


@cache
def script() -> str:
    """It defines the classes `Board` and `Stage`."""
    board = ("svg", "text", "heatmap", "blocks", "rows", "map", "curve", "figures", "export", "board")
    parts = (*board, "marks", "slides", "staged", "present")
    return "\n".join((_ASSETS / f"{name}.js").read_text(encoding="utf-8") for name in parts)


@cache
def export_script() -> str:
    """It defines `standalone`, which makes a picture into a file, and has no board."""
    return "\n".join(
        (_ASSETS / f"{name}.js").read_text(encoding="utf-8") for name in ("svg", "text", "export")
    )


@cache
def style() -> str:
    """It needs the colours --ink, --paper, --panel, --line and --main."""
    parts = ("board", "crowd", "present")
    return "\n".join((_ASSETS / f"{name}.css").read_text(encoding="utf-8") for name in parts)
