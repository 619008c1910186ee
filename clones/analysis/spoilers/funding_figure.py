"""Each group's share of a budget's money, beside its share of the support."""

from collections.abc import Iterable, Mapping, Sequence

import plotly.graph_objects as go

from clones.analysis.spoilers.funding import GroupFunding, group_funding
from clones.analysis.spoilers.funding_story import Measure, definitions, measure_of
from clones.analysis.spoilers.outcome_words import labels
from clones.drawing.canvas import (
    HIDDEN_AXIS,
    LABELLED_AXIS,
    LEGEND_ABOVE,
    Trace,
    finish,
    named_ticks,
    scatter,
)
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, Group, assign_colours
from clones.election import CandidateSet, Election, listed_sets
from clones.words import percent

_MOST_GROUPS = 15
_MOST_LINES = 3
_NAME_WIDTH = 54
_ROW_PIXELS = 68
_BAR_STYLES = (0.62, 0.35), (0.26, 1.0)  # The thickness and opacity for the support, and for the money.
_ROOM_FOR_WORDS = 2.2  # The axis is this many times the longest bar, so that the words after it fit.
_GAP_BEFORE_WORDS = 0.02


def funding_bars(
    election: Election, groups: Iterable[CandidateSet], colours: Mapping[Group, str] | None = None
) -> go.Figure:
    """A pale bar for each group's support and a strong one for its money, beside its projects' names.

    Parameters
    ----------
    election : Election
        A participatory budget.
    groups : iterable of sets
        The records of `spoilers.group_funding`, or any sets. The first 15 are drawn.
    colours : dict, optional
        A colour for each set of names. Without them, colours are given out in order.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones.analysis.spoilers import group_funding
    >>> from clones.generate import samples
    >>> e = samples()["neighbourhood-budget"].election
    >>> [bars.name for bars in funding_bars(e, group_funding(e, [e.candidates[:2]])).data[:2]]
    ['Share of the support', 'Share of the money']
    """
    groups = [
        group if isinstance(group, GroupFunding) else group_funding(election, [group])[0]
        for group in listed_sets(election, groups)
    ]
    if not groups:
        return finish([], ["There is no group to draw."], _ROW_PIXELS, xaxis=HIDDEN_AXIS, yaxis=HIDDEN_AXIS)
    shown = groups[:_MOST_GROUPS]
    palette = assign_colours([group.members for group in shown if len(group.members) > 1], colours)
    fills = [palette.get(frozenset(group.members), GREY) for group in shown]
    measures = [Measure("Share of the support", [group.voter_share for group in shown])]
    measures += filter(None, [measure_of(shown)])
    # One bar lies inside the other, since bars one above the other would seem to belong to single projects.
    bars = [_bars(measure, fills, *style) for measure, style in zip(measures, _BAR_STYLES, strict=False)]
    ends = [max(shares) for shares in zip(*(measure.shares for measure in measures), strict=True)]
    longest = max(ends) or 1
    words = scatter(
        "shares",
        "text",
        [(end + _GAP_BEFORE_WORDS * longest, row) for row, end in enumerate(ends)],
        text=[_shares_in_words(measures, row) for row in range(len(shown))],
        textposition="middle right",
        textfont={"size": 13},
        cliponaxis=False,
        showlegend=False,
    )
    key = [
        "✓ was funded, and ✗ was not." if shown[0].funded is not None else "",
        f"{len(shown)} of the {len(groups):,} groups are drawn." if len(shown) < len(groups) else "",
        *definitions(election, shown),
    ]
    return finish(
        [*bars, words],
        key,
        _ROW_PIXELS * len(shown) + 50,
        barmode="overlay",
        **LEGEND_ABOVE,
        xaxis=HIDDEN_AXIS | {"range": [0, _ROOM_FOR_WORDS * longest]},
        yaxis=LABELLED_AXIS
        | named_ticks([_label(election, group) for group in shown])
        | {"range": [len(shown) - 0.5, -0.5], "tickfont": {"size": 13}, "ticklabelstandoff": 8},
    )


def _bars(measure: Measure, fills: Sequence[str], thickness: float, opacity: float) -> Trace:
    return {
        "type": "bar",
        "name": measure.title,
        "orientation": "h",
        "y": list(range(len(fills))),
        "x": measure.shares,
        "width": thickness,
        "hoverinfo": "skip",
        "opacity": opacity,
        "marker": {"color": list(fills)},
    }


def _shares_in_words(measures: Sequence[Measure], row: int) -> str:
    voters, *money = (
        f"{percent(shares[row]) if shares[row] else 'none'} {title.removeprefix('Share ')}"
        for title, shares in measures
    )
    return ", ".join([voters, *(f"<b>{words}</b>" for words in money)])


def _label(election: Election, group: GroupFunding) -> str:
    """A line for each project, the funded first."""
    funded = group.funded or ()
    members = sorted(group.members, key=lambda name: name not in funded)
    named = members if len(members) <= _MOST_LINES else members[: _MOST_LINES - 1]
    lines = list(map(plain, labels(election, named, _NAME_WIDTH)))
    if group.funded is not None:
        lines = [f"<b>{line} ✓</b>" if at < len(funded) else f"{line} ✗" for at, line in enumerate(lines)]
    if rest := members[len(named) :]:
        more_funded = "" if group.funded is None else f", {len(funded[len(named) :]) or 'none'} funded"
        lines.append(f"and {len(rest):,} more{more_funded}")
    return "<br>".join(lines)
