"""The bounded search tree as an outline: a row is a node, and a column a candidate."""

from collections.abc import Sequence

import plotly.graph_objects as go

from clones.analysis.search_steps.answer import Step
from clones.drawing.canvas import (
    HIDDEN_AXIS,
    PLAIN_AXIS,
    finish,
    lines,
    named_ticks,
    scatter,
)
from clones.drawing.labels import plain
from clones.drawing.palette import COLOURS, GREY, faded, ink

_BLUE, _ORANGE, _GREEN = COLOURS[:3]
_ROW = 25
_LEFT, _INDENT = -2.9, 0.3  # In columns.
_VERDICTS = {"split": "try both ways", "found": "<b>✓ a clone</b>", "dead end": "too few left"}


def search_outline(ballot: Sequence[str], steps: Sequence[Step], shown: int, dark: bool = False) -> go.Figure:
    """The first `shown` steps, with room left for the rest. `ballot` is the first voter's ranking."""
    rows = list(enumerate(steps[:shown]))
    right = len(ballot) + 1.3

    def spots(wanted: str) -> list[tuple[int, int]]:
        return [(ballot.index(name), row) for row, step in rows for name in getattr(step, wanted)]

    def colours(wanted: str) -> list[str]:
        return [_GREEN if steps[row].outcome == "found" else _BLUE for _, row in spots(wanted)]

    branches, latest = [], {}
    for row, step in rows:
        latest[step.depth] = row
        if step.depth:
            x = _LEFT + (step.depth - 0.7) * _INDENT
            branches.append([(x, latest[step.depth - 1] + 0.4), (x, row), (x + 0.6 * _INDENT, row)])
    culprits = [(ballot.index(step.culprit), row) for row, step in rows if step.culprit]
    traces = [
        lines("branches", branches, GREY, 1.5),
        scatter(
            "choices",
            "text",
            [(_LEFT + step.depth * _INDENT, row) for row, step in rows],
            text=[plain(step.choice) for _, step in rows],
            textposition="middle right",
            textfont={"size": 13, "color": ink(dark)},
        ),
        scatter("kept", "markers", spots("kept"), marker={"size": 16, "color": colours("kept")}),
        scatter(
            "optional",
            "markers",
            spots("optional"),
            marker={"size": 13, "symbol": "circle-open", "color": colours("optional"), "line": {"width": 2}},
        ),
        scatter("dropped", "markers", spots("dropped"), marker={"size": 10, "symbol": "x", "color": _ORANGE}),
        scatter(
            "culprits", "text", culprits, text="?", textfont={"size": 11, "weight": 700, "color": ink(dark)}
        ),
        scatter(
            "verdicts",
            "text",
            [(len(ballot) - 0.4, row) for row, _ in rows],
            text=[_VERDICTS[step.outcome] for _, step in rows],
            textposition="middle right",
            textfont={"size": 13, "color": [_GREEN if step.outcome == "found" else GREY for _, step in rows]},
        ),
    ]
    across = {"range": [_LEFT - 0.1, right], "side": "top", "tickangle": 0, "showgrid": True}
    band = {"x0": _LEFT - 0.1, "x1": right, "y0": shown - 1.5, "y1": shown - 0.5}
    return finish(
        traces,
        [
            "Columns follow the first ballot, and the shaded row is this step.",
            "● In the clone. ○ Still possible. ✕ Just ruled out. ? To be tried both ways.",
        ],
        _ROW * len(steps) + 46,
        margin={"l": 8, "r": 8, "t": 38, "b": 8},
        shapes=[
            band | {"type": "rect", "fillcolor": faded(_BLUE, 0.16), "line": {"width": 0}, "layer": "below"}
        ],
        xaxis=PLAIN_AXIS | named_ticks(list(map(plain, ballot))) | across,
        yaxis=HIDDEN_AXIS | {"range": [len(steps) - 0.5, -0.5]},
    )
