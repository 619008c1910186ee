"""The Look-alikes page's two pictures as Plotly figures."""

import plotly.graph_objects as go

from clones.analysis.lookalikes.answer import lookalike_colouring
from clones.analysis.lookalikes.map import map_of
from clones.drawing.canvas import finish, scatter
from clones.drawing.heatmap import figure_of
from clones.drawing.labels import plain
from clones.drawing.map import FONT_SIZE, Map
from clones.drawing.palette import GREY, faded
from clones.drawing.scenes import scene_of
from clones.election import Election


def lookalike_heatmap(election: Election, dark: bool = False) -> go.Figure:
    """Draw the ballots, coloured by look-alike group and sorted along the axis.

    Parameters
    ----------
    election : Election
    dark : bool, default=False
        Whether it is for a dark page.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import generate
    >>> council = generate.samples()["council"].election
    >>> figure = lookalike_heatmap(council)
    """
    return figure_of(election, scene_of(election, lookalike_colouring(election)), dark)


def candidate_map(election: Election) -> go.Figure:
    """Draw the candidates as dots, with a ring around each look-alike group.

    Parameters
    ----------
    election : Election

    Returns
    -------
    plotly.graph_objects.Figure
        It is empty if no direction stands out from the reshuffles.

    Examples
    --------
    >>> from clones import generate
    >>> council = generate.samples()["council"].election
    >>> figure = candidate_map(council)
    """
    drawn = map_of(election) or Map(300, 60, (), (), (), key="No direction stands out, so there is no map.")
    sizes = [2 * dot.radius for dot in drawn.dots]
    traces = [
        scatter(
            "candidates",
            "markers",
            [(dot.x, dot.y) for dot in drawn.dots],
            marker={"size": sizes, "color": [dot.colour for dot in drawn.dots], "opacity": 1},
            hovertext=[plain(election.candidates[dot.candidate]) for dot in drawn.dots],
        ),
        scatter(
            "labels",
            "text",
            [(label.x, label.y) for label in drawn.labels],
            text=[plain(label.text) for label in drawn.labels],
            textposition="middle right",
            textfont={"size": FONT_SIZE},
        ),
    ]
    if drawn.line:
        x, top, bottom = drawn.line
        traces.insert(
            0, scatter("line", "lines", [(x, top), (x, bottom)], line={"color": GREY, "width": 1.5})
        )
    rings = [
        {
            "type": "rect" if drawn.line else "circle",
            **{"x0": ring.x, "y0": ring.y, "x1": ring.x + ring.width, "y1": ring.y + ring.height},
            "line": {"color": ring.colour},
            "fillcolor": faded(ring.colour, 0.1),
            "layer": "below",
        }
        for ring in drawn.rings
    ]
    return finish(
        traces,
        [drawn.key],
        drawn.height + 16,
        width=int(drawn.width) + 16,
        shapes=rings,
        xaxis={"visible": False, "range": [0, drawn.width]},
        yaxis={"visible": False, "range": [drawn.height, 0]},
    )
