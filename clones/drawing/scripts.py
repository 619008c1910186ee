"""The component that draws answers in a browser, for the dashboard, for reports and for notebooks."""

from functools import cache
from pathlib import Path

_ASSETS = Path(__file__).parent / "assets"
_BOARD = ("svg", "text", "heatmap", "blocks", "rows", "map", "curve", "figures", "export", "board", "marks")
_SAVING = ("whole_names", "plotly_picture", "saving")


def script() -> str:
    """It defines the classes `Board` and `Stage`."""
    return _joined(*_BOARD, "slides", "staged", "present")


def export_script() -> str:
    """It defines `standalone` and `savePicture`, which make a picture into a file, and has no board."""
    return _joined("svg", "text", "export", *_SAVING)


def board_and_export_script() -> str:
    """It defines `Board` and all that `export_script` does."""
    return _joined(*_BOARD, *_SAVING)


@cache
def _joined(*parts: str) -> str:
    return "\n".join((_ASSETS / f"{name}.js").read_text(encoding="utf-8") for name in parts)


@cache
def style() -> str:
    """It needs the colours --ink, --paper, --panel, --line and --main."""
    parts = ("board", "crowd", "present")
    return "\n".join((_ASSETS / f"{name}.css").read_text(encoding="utf-8") for name in parts)
