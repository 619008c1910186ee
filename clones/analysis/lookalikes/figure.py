"""Each set's cohesion beside that of the reshuffles, with its verdict."""

from collections.abc import Iterable, Mapping, Sequence

import plotly.graph_objects as go

from clones.analysis.lookalikes import verdicts
from clones.analysis.lookalikes.names import name_of
from clones.analysis.wording import wording_of
from clones.drawing.canvas import PLAIN_AXIS, finish, lines, scatter
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, Group, assign_colours, faded
from clones.election import CandidateSet, Election, listed_sets, members_of_each
from clones.lookalikes import GroupCheck, check_group, rule
from clones.words import percent

_MOST_ROWS = 24
_ROW_HEIGHT = 46
_NEAR_ALL = 70  # Per cent. Past this, the room for the labels nears 100%.
_OUTSIDE_THE_BAND = {
    rule.LEFT_OVER: "A group that sticks together pushes the others together, so those pass the band too.",
    rule.TOO_FEW: "Among many sets, some pass the band by luck: of those we cannot tell.",
}


def against_reshuffles(
    election: Election,
    groups: Iterable[CandidateSet],
    colours: Mapping[Group, str] | None = None,
    *,
    names: Sequence[str] = (),
) -> go.Figure:
    """Draw the cohesion of up to 24 sets beside that of the reshuffles. Look-alike groups get a colour.

    Parameters
    ----------
    election : Election
    groups : iterable of sets
        Each is a list of names or a record, as in a result's `groups`.
    colours : dict, optional
        A colour for each frozenset of names. By default they are given out in order.
    names : sequence of str, optional
        A caption for each row.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import generate
    >>> council = generate.samples()["council"].election
    >>> figure = against_reshuffles(council, [["Maple", "Oak"]])
    """
    groups = listed_sets(election, groups)
    first = groups[:_MOST_ROWS]
    shown = [
        group if isinstance(group, GroupCheck) else check_group(election, members)
        for group, members in zip(first, members_of_each(election, first), strict=True)
        if len(members) > 1
    ]
    palette = assign_colours((group.members for group in shown if group.reason == rule.GROUP), colours)
    real = [(100 * group.cohesion, y) for y, group in enumerate(shown)]
    mean = [(100 * group.expected_cohesion, y) for y, group in enumerate(shown)]
    gaps = [point for pair in zip(mean, real, strict=True) for point in (*pair, (None, None))]
    bands = [[(100 * end, y) for end in band(group)] for y, group in enumerate(shown)]
    dotted = {"color": faded(GREY, 0.6), "width": 1.5, "dash": "dot"}
    traces = [
        scatter("gap", "lines", gaps, line=dotted, showlegend=False),
        lines("about as much", bands, faded(GREY, 0.45), 12),
        scatter(
            "popularity alone",
            "markers",
            mean,
            cliponaxis=False,
            marker={"symbol": "line-ns", "size": 14, "line": {"width": 2.5, "color": GREY}},
            hovertext=[f"In the reshuffles: {percent(group.expected_cohesion)}" for group in shown],
        ),
        scatter(
            "the real ballots",
            "markers+text",
            real,
            marker={"color": [palette.get(frozenset(group.members), GREY) for group in shown], "size": 15},
            cliponaxis=False,
            text=[f" <b>{percent(group.cohesion)}</b> " for group in shown],
            textposition=[
                "middle left" if x < tick else "middle right"
                for (x, _), (tick, _) in zip(real, mean, strict=True)
            ],
            hovertext=[plain(verdicts.why(election, group)) for group in shown],
        ),
    ]
    above_row = {"x": 0, "xref": "paper", "xanchor": "left", "yshift": 17, "showarrow": False}
    names = names or [name_of(election, group.members) for group in shown]
    captions = [
        above_row | {"text": f"{plain(name)} <i>({plain(verdicts.verdict(election, group))})</i>", "y": y}
        for y, (name, group) in enumerate(zip(names, shown, strict=False))
    ]
    furthest = max([1, *(100 * max(group.cohesion, band(group)[1]) for group in shown)])
    title = plain(wording_of(election).cohesion_axis)
    key = ["A dot inside its grey band is about what popularity and luck would give."]
    reasons = {group.reason for group in shown if group.cohesion > band(group)[1]}
    key += [sentence for reason, sentence in _OUTSIDE_THE_BAND.items() if reason in reasons]
    if len(groups) > _MOST_ROWS:
        key.append(f"The first {_MOST_ROWS} of {len(groups):,} sets are drawn.")
    across = {"range": [0, furthest * 1.15], "ticksuffix": "%", "showgrid": True, "automargin": True}
    return finish(
        traces,
        key,
        _ROW_HEIGHT * len(shown) + 100,
        annotations=captions,
        showlegend=True,
        legend={"orientation": "h", "y": 1, "yanchor": "bottom", "x": 0, "traceorder": "reversed"},
        margin={"l": 14, "r": 8, "t": 34, "b": 50},
        xaxis=PLAIN_AXIS | across | {"title": {"text": title, "font": {"size": 13}}} | _up_to_all(furthest),
        yaxis=PLAIN_AXIS | {"range": [len(shown) - 0.6, -0.7], "showticklabels": False},
    )


def band(group: GroupCheck) -> tuple[float, float]:
    """It reaches as far as the test of popularity, so that no set beyond it is put down to popularity."""
    low, high = group.cohesion_spread
    return low, high if group.is_striking else max(high, rule.least_cohesion(group.expected_cohesion))


def _up_to_all(furthest: float) -> dict[str, list[int]]:
    """The room for the last label must get no tick past 100%."""
    return {"tickvals": list(range(0, 101, 20))} if furthest > _NEAR_ALL else {}
