"""What the diagrams have in common: plain axes, and a key that travels with the figure."""

from collections.abc import Iterable, Sequence
from typing import Any

import plotly.graph_objects as go

from clones.drawing.labels import short_labels
from clones.election import Election

Trace = dict[str, Any]

PLAIN_AXIS = {"showgrid": False, "zeroline": False, "showline": False, "fixedrange": True}
HOVER = {"hovertemplate": "%{hovertext}<extra></extra>"}


def scatter(name: str, mode: str, points: Iterable[tuple[Any, Any]], **style: Any) -> Trace:
    """A point of None, None breaks a line. Only a trace with a `hovertext` answers the pointer."""
    x, y = list(zip(*points, strict=True)) or ((), ())
    hover = HOVER if "hovertext" in style else {"hoverinfo": "skip"}
    return {"type": "scatter", "name": name, "mode": mode, "x": list(x), "y": list(y), **hover, **style}


def labels_of(election: Election, names: Sequence[str], width: int) -> list[str]:
    """The names themselves if all of them fit, whatever the length of other candidates' names."""
    if all(len(name) <= width for name in names):
        return list(names)
    labels = short_labels(election, width)
    return [labels[column] for column in election.indices(names)]


def finish(traces: Iterable[Trace], key: Iterable[str], height: float, **layout: Any) -> go.Figure:
    defaults = {
        "height": int(height),
        "margin": {"l": 8, "r": 8, "t": 8, "b": 8},
        "showlegend": False,
        "plot_bgcolor": "rgba(0,0,0,0)",
        "dragmode": False,
        "hovermode": "closest",
        "hoverlabel": {"align": "left"},
        "meta": {"key": [sentence for sentence in key if sentence]},
    }
    return go.Figure({"data": list(traces), "layout": defaults | layout}, _validate=False)
