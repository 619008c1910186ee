"""The puzzles that the reductions start from: a small graph, and a family of sets."""

from collections.abc import Collection, Mapping, Sequence
from math import cos, sin, tau

import plotly.graph_objects as go

from clones.drawing.canvas import (
    HIDDEN_AXIS,
    LABELLED_AXIS,
    finish,
    lines,
    named_ticks,
    scatter,
)
from clones.drawing.labels import plain
from clones.drawing.palette import COLOURS, GREY, faded, ink, ink_on

_SHAPES = ("circle", "square", "diamond", "pentagon", "hexagon")


def graph_picture(
    classes: Sequence[Sequence[str]],
    edges: Sequence[Sequence[str]],
    chosen: Mapping[str, str],
    bold: Collection[Sequence[str]] = (),
    dark: bool = False,
) -> go.Figure:
    """Vertices on a ring, with a shape for each class. `chosen` maps a solution's vertices to colours."""
    homes = {vertex: number for number, members in enumerate(classes) for vertex in members}
    angles = {vertex: tau * (place - 0.5) / len(homes) for place, vertex in enumerate(homes)}
    spots = {vertex: (sin(angle), cos(angle)) for vertex, angle in angles.items()}
    own = {v: COLOURS[home % len(COLOURS)] if len(classes) > 1 else GREY for v, home in homes.items()}
    marker = {"size": 38, "symbol": [_SHAPES[home % len(_SHAPES)] for home in homes.values()]}
    points = list(spots.values())
    traces = [
        lines("edges", [[spots[u], spots[v]] for u, v in edges], GREY, 2),
        lines("solution edges", [[spots[u], spots[v]] for u, v in bold], ink(dark), 4.5),
        # Opaque, so that no edge shows through a pale vertex.
        scatter("backing", "markers", points, marker=marker | {"color": ink(not dark)}),
        scatter(
            "vertices",
            "markers+text",
            points,
            text=list(map(plain, spots)),
            textfont={
                "size": 16,
                "weight": 700,
                "color": [ink_on(chosen[v]) if v in chosen else ink(dark) for v in spots],
            },
            marker=marker
            | {
                "color": [chosen.get(v, faded(own[v], 0.25)) for v in spots],
                "line": {
                    "color": [ink(dark) if v in chosen else own[v] for v in spots],
                    "width": [3 if v in chosen else 1.5 for v in spots],
                },
            },
        ),
    ]
    key = [
        "Each shape is one colour." if len(classes) > 1 else "",
        "Strong colour: the solution." if chosen else "",
    ]
    return finish(
        traces,
        key,
        270,
        xaxis=HIDDEN_AXIS | {"range": [-1.3, 1.3]},
        yaxis=HIDDEN_AXIS | {"range": [-1.15, 1.15], "scaleanchor": "x"},
    )


def family_picture(sets: Sequence[Sequence[str]], chosen: Mapping[int, str], dark: bool = False) -> go.Figure:
    """A row for each set and a column for each item. `chosen` maps the indices of a cover to colours."""
    items = sorted({item for members in sets for item in members})
    traces = []
    for row, members in enumerate(sets):
        columns = sorted(map(items.index, members))
        colour = chosen.get(row, faded(GREY, 0.5))
        traces.append(
            scatter(
                f"set {row + 1}",
                "lines+markers",
                [(column, row) for column in columns],
                line={"color": colour, "width": 4 if row in chosen else 1.5},
                marker={
                    "color": colour,
                    "size": 18,
                    "line": {"color": ink(dark), "width": 2 if row in chosen else 0},
                },
            )
        )

    across = {"side": "top", "showgrid": True, "title": {"text": "item", "standoff": 4}}
    rows = named_ticks([f"set {row + 1}" for row in range(len(sets))])
    return finish(
        traces,
        ["A dot: this set holds this item.", "Outlined: the cover, one in each column." if chosen else ""],
        270,
        xaxis=LABELLED_AXIS | named_ticks(list(map(plain, items))) | across,
        yaxis=LABELLED_AXIS | rows | {"range": [len(sets) - 0.5, -0.5]},
    )
