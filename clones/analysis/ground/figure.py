"""The candidates on the ground, with a line from each member to the middle of its group."""

import numpy as np
import plotly.graph_objects as go

from clones.analysis.ground.answer import distance, places_of, spreads
from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.lookalikes.names import name_of
from clones.drawing.canvas import finish, lines, scatter
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, faded
from clones.election import Election
from clones.errors import InputError
from clones.lookalikes.sample import times_named

_HEIGHT = 600
_SMALLEST_DOT, _LARGEST_DOT = 6, 26


def ground_map(election: Election) -> go.Figure:
    """Draw the candidates at their latitude and longitude, coloured by outermost look-alike group.

    Parameters
    ----------
    election : Election

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import reshape
    >>> e = Election.from_approvals("ABC", [(5, "AB"), (3, "C")])
    >>> placed = reshape.with_candidate_traits(e, latitude=[50.2, 50.3, 50.4], longitude=[19, 19.2, 19.1])
    >>> figure = ground_map(placed)
    """
    if not (places := places_of(election)):
        raise InputError(
            f"A map needs a latitude and a longitude for three or more {election.about.candidate.many}."
        )
    named = dict(zip(election.candidates, times_named(election).tolist(), strict=True))
    colours, most = lookalike_colours(election), max(named[name] for name in places) or 1

    def dots(title: str, members: list[str], colour: str, **more: object) -> dict[str, object]:
        sizes = [max(_SMALLEST_DOT, _LARGEST_DOT * (named[name] / most) ** 0.5) for name in members]
        stories = [f"{plain(name)}<br>{election.about.voter.count(named[name])}" for name in members]
        marker = {"size": sizes, "color": colour, "line": {"width": 0}, "opacity": 0.9}
        return scatter(
            title, "markers", [places[name] for name in members], marker=marker, hovertext=stories, **more
        )

    found, traces, numbers = spreads(election), [], []
    grouped = {name for each in found for name in each.members}
    traces.append(
        dots("the others", [n for n in places if n not in grouped], faded(GREY, 0.4), legendrank=2000)
    )
    for number, each in enumerate(found, 1):
        members, colour = [name for name in each.members if name in places], colours[frozenset(each.members)]
        x, y = np.mean([places[name] for name in members], axis=0).tolist()
        traces.append(
            lines("links", [[(x, y), places[name]] for name in members], colour, 1.5) | {"showlegend": False}
        )
        traces.append(
            dots(f"{number}. {plain(name_of(election, each.members))} ({distance(each.km)})", members, colour)
        )
        numbers.append({"x": x, "y": y, "text": f"<b>{number}</b>", "showarrow": False, "yshift": 17})
    (left, bottom), (right, _) = np.min(list(places.values()), axis=0), np.max(list(places.values()), axis=0)
    bottom -= max(right - left, 0.1) / 12  # The scale bar stands below the dots.
    scale = float(10 ** np.floor(np.log10(max(right - left, 0.1) / 2)))
    traces.append(lines("scale", [[(left, bottom), (left + scale, bottom)]], GREY, 3) | {"showlegend": False})
    numbers.append(
        {"x": left + scale / 2, "y": bottom, "text": distance(scale), "showarrow": False, "yshift": -11}
    )
    key = [
        f"North is up, and larger dots are chosen by more {election.about.voter.many}.",
        "Lines join each group, and the list gives the median distance between two of its members.",
    ]
    return finish(
        traces,
        key,
        _HEIGHT,
        annotations=numbers,
        showlegend=True,
        legend={"itemsizing": "constant"},
        xaxis={"visible": False},
        yaxis={"visible": False, "scaleanchor": "x"},
    )
