"""Each group's support beside the spread of the reshuffles."""

from collections.abc import Mapping, Sequence

import plotly.graph_objects as go

from clones.analysis import sentences
from clones.analysis.lookalikes import words
from clones.analysis.wording import wording_of
from clones.drawing.canvas import (
    PLAIN_AXIS,
    finish,
    lines,
    scatter,
)
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, Group, assign_colours, faded
from clones.election import Election
from clones.lookalikes import Comparison

_MOST_ROWS = 24
_ROW_HEIGHT = 46
_NEAR_ALL = 70  # Per cent. Past this, the room for the labels nears 100%.


def against_reshuffles(
    election: Election, groups: Sequence[Comparison], colours: Mapping[Group, str] | None = None
) -> go.Figure:
    """A row for each of the first 24 sets. Only those that are striking get a colour."""
    shown = groups[:_MOST_ROWS]
    palette = assign_colours((group.members for group in shown if group.is_striking), colours)
    fills = [palette.get(frozenset(group.members), GREY) for group in shown]
    # A little-known group would vanish on a scale of all voters.
    is_short = any(group.rankers < election.num_voters for group in shown)
    bases = [max(group.rankers, group.support, group.spread[1], 1) / 100 for group in shown]
    rows = list(enumerate(zip(shown, bases, strict=True)))
    voters = plain(election.about.voter.many)
    real = [(group.support / base, y) for y, (group, base) in rows]
    mean = [(group.expected / base, y) for y, (group, base) in rows]
    gaps = [point for pair in zip(mean, real, strict=True) for point in (*pair, (None, None))]
    bands = [[(end / base, y) for end in group.spread] for y, (group, base) in rows]
    dotted = {"color": faded(GREY, 0.6), "width": 1.5, "dash": "dot"}
    traces = [
        scatter("gap", "lines", gaps, line=dotted, showlegend=False),
        lines("reshuffles (19 in 20)", bands, faded(GREY, 0.45), 12),
        scatter(
            "expected from popularity",
            "markers",
            mean,
            cliponaxis=False,
            marker={"symbol": "line-ns", "size": 14, "line": {"width": 2.5, "color": GREY}},
            hovertext=[
                f"Reshuffles: {words.expected(g)} on average, mostly {g.spread[0]:,.0f} to {g.spread[1]:,.0f}"
                for g in shown
            ],
        ),
        scatter(
            "the real ballots",
            "markers+text",
            real,
            marker={"color": fills, "size": 15},
            cliponaxis=False,
            text=[f" <b>{words.times(group)}</b>" for group in shown],
            textposition="middle right",
            hovertext=[f"{group.support:,} {voters}: {words.against_standing(group)}" for group in shown],
        ),
    ]
    above_row = {"x": 0, "xref": "paper", "xanchor": "left", "yshift": 17, "showarrow": False}
    names = [above_row | {"text": _caption(group), "y": y} for y, group in enumerate(shown)]
    furthest = max([1, *(max(g.support, g.spread[1]) / base for _, (g, base) in rows)])
    title = plain(wording_of(election).share_axis(not is_short))
    key = ["The further a dot is from its grey band, the less popularity explains it."]
    if any(group.is_left_over for group in shown):
        key.append(
            "Left over: a group that sticks together crowds the others into each other, and that explains"
            " this one."
        )
    if len(groups) > _MOST_ROWS:
        key.append(f"The {_MOST_ROWS} most striking of {len(groups):,} groups are drawn.")
    across = {"range": [0, furthest * 1.25], "ticksuffix": "%", "showgrid": True, "automargin": True}
    return finish(
        traces,
        key,
        _ROW_HEIGHT * len(shown) + 100,
        annotations=names,
        showlegend=True,
        legend={"orientation": "h", "y": 1, "yanchor": "bottom", "x": 0, "traceorder": "reversed"},
        margin={"l": 14, "r": 8, "t": 34, "b": 50},
        xaxis=PLAIN_AXIS | across | {"title": {"text": title, "font": {"size": 13}}} | _up_to_all(furthest),
        yaxis=PLAIN_AXIS | {"range": [len(shown) - 0.6, -0.7], "showticklabels": False},
    )


def _caption(group: Comparison) -> str:
    name = sentences.joined(group.members, width=max(16, 54 // len(group.members)))
    return f"{plain(name)} <i>({words.verdict(group)})</i>"


def _up_to_all(furthest: float) -> dict[str, list[int]]:
    """The room for the last label must get no tick past 100%."""
    return {"tickvals": list(range(0, 101, 20))} if furthest > _NEAR_ALL else {}
