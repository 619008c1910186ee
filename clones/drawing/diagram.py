"""What the small teaching diagrams share: no axes, and ink that suits the page."""

from collections.abc import Sequence
from typing import Any

import plotly.graph_objects as go

BARE_AXIS = {"visible": False, "fixedrange": True}


def ink(dark: bool) -> str:
    return "#F2F3F5" if dark else "#1F2328"


def scatter(name: str, points: Sequence[Sequence[float | None]], **style: Any) -> dict[str, Any]:
    x, y = ([point[axis] for point in points] for axis in (0, 1))
    return {"type": "scatter", "name": name, "x": x, "y": y, "hoverinfo": "skip", **style}


def lines(name: str, paths: Sequence[Sequence[Sequence[float]]], colour: str, width: float) -> dict[str, Any]:
    points: list[Sequence[float | None]] = [point for path in paths for point in (*path, (None, None))]
    return scatter(name, points, mode="lines", line={"color": colour, "width": width})


def diagram(traces: Sequence[dict[str, Any]], height: int, key: Sequence[str], **layout: Any) -> go.Figure:
    """`layout.meta["key"]` holds the sentences that explain it."""
    frame = {
        "height": height,
        "margin": {"l": 8, "r": 8, "t": 8, "b": 8},
        "showlegend": False,
        "plot_bgcolor": "rgba(0,0,0,0)",
        "dragmode": False,
        "meta": {"key": [sentence for sentence in key if sentence]},
    }
    return go.Figure({"data": list(traces), "layout": frame | layout})
