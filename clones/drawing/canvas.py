"""What the Plotly figures have in common: plain axes, and a key that travels with the figure."""

from collections.abc import Iterable, Sequence
from typing import Any

import plotly.graph_objects as go

from clones.drawing.labels import short_labels
from clones.election import Election

Trace = dict[str, Any]

PLAIN_AXIS = {"showgrid": False, "zeroline": False, "showline": False, "fixedrange": True}
LABELLED_AXIS = PLAIN_AXIS | {"automargin": True}
HIDDEN_AXIS = {"visible": False, "fixedrange": True}
LEGEND_ABOVE: dict[str, Any] = {
    "showlegend": True,
    "legend": {"orientation": "h", "y": 1.02, "yanchor": "bottom"},
    "margin": {"l": 8, "r": 8, "t": 34, "b": 8},
}
HOVER = {"hovertemplate": "%{hovertext}<extra></extra>"}


def scatter(name: str, mode: str, points: Iterable[tuple[Any, Any]], **style: Any) -> Trace:
    """A point of None, None breaks a line. Only a trace with a `hovertext` answers the pointer."""
    x, y = list(zip(*points, strict=True)) or ((), ())
    hover = HOVER if "hovertext" in style else {"hoverinfo": "skip"}
    return {"type": "scatter", "name": name, "mode": mode, "x": list(x), "y": list(y), **hover, **style}


def lines(name: str, paths: Iterable[Iterable[Any]], colour: str, width: float, **style: Any) -> Trace:
    """Separate paths in one trace."""
    points = [point for path in paths for point in (*path, (None, None))]
    return scatter(name, "lines", points, line={"color": colour, "width": width}, **style)


def named_ticks(labels: Sequence[str]) -> dict[str, Any]:
    """For an axis whose values are indices into `labels`."""
    return {"tickvals": list(range(len(labels))), "ticktext": list(labels)}


def whole_ticks(span: float, most: int = 12) -> dict[str, Any]:
    """A tick at every whole number, up to `most`. On a longer axis Plotly picks whole numbers by itself."""
    return {"dtick": 1} if span <= most else {}


def labels_of(election: Election, names: Sequence[str], width: int) -> list[str]:
    """The names themselves if all of them fit, whatever the length of other candidates' names."""
    if all(len(name) <= width for name in names):
        return list(names)
    labels = short_labels(election, width)
    return [labels[column] for column in election.indices(names)]


def finish(traces: Iterable[Trace], key: Iterable[str], height: float, **layout: Any) -> go.Figure:
    """`layout.meta["key"]` holds the sentences that explain the figure, less the empty ones."""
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
