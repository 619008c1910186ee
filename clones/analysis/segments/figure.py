"""Who backs each group, as a row for each member, and who keeps it together, as a dot for each segment."""

import textwrap
from collections.abc import Iterable, Sequence
from os.path import commonprefix
from typing import Any

import numpy as np
import plotly.graph_objects as go

from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.lookalikes.names import title_of, written_names
from clones.analysis.segments.answer import BySegment, by_segment
from clones.analysis.segments.division import Division, division_of
from clones.analysis.segments.findings import findings, shown_groups, weight
from clones.drawing.canvas import HOVER, LABELLED_AXIS, Trace, finish, lines, scatter
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, faded, ink, ink_on
from clones.election import NOT_STATED, POOLED, Array, Election
from clones.words import percent, told_apart

_NAME_WIDTH, _MOST_LINES, _LABEL_WIDTH = 50, 3, 30
_LINE, _PADDING, _GAP, _TALLEST, _LEAST_PICTURE = 15, 10, 12, 50, 240  # In pixels.
_LABEL_ROOM = 0.027  # The share of the picture's width that a slanted label needs.
_MOST_LABELLED = 30
_LETTERS_ACROSS = 90  # About so many fit over the columns.
_ROOM_FOR_FIGURE, _DECIMALS_BELOW = 0.026, 0.05
_FAINTEST, _INKED_FROM = 0.04, 0.7


def segment_backers(
    election: Election, trait: str, sets: Iterable[Iterable[str]] | None = None, dark: bool = False
) -> go.Figure:
    """Draw who chose each member of each look-alike group, with a column for each segment.

    Parameters
    ----------
    election : Election
    trait : str
        One of `election.voter_traits`.
    sets : iterable of iterables of str, optional
        Sets of candidates to draw instead of the groups.
    dark : bool, default=False
        Whether it is for a dark page.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import generate
    >>> segment_backers(generate.samples()["four-districts"].election, "district").layout.xaxis.ticktext
    ('Hillside', 'Old Town', 'Riverside', 'Westfield')
    """
    division, colours = division_of(election, trait), lookalike_colours(election)
    totals = [
        by_segment(election, each, trait) for each in (shown_groups(election) if sets is None else sets)
    ]
    widths = _widths(division)
    edges = np.concatenate([[0], widths.cumsum()])
    least_height = min(_TALLEST, _LEAST_PICTURE / max(1, sum(len(each.members) for each in totals)))
    traces, names, frames, top = [], {}, [], 0.0
    for each in totals:
        colour, start = colours.get(frozenset(each.members), GREY), top
        chose = [division.voters_of(election.first[:, c] == 0) for c in election.indices(each.members)]
        shares = np.array(chose) / division.sizes
        for name, voters, share in zip(each.members, chose, shares, strict=True):
            wrapped = _wrapped(written_names(election)[name])
            height = max(least_height, _PADDING + _LINE * len(wrapped))
            names[top + height / 2] = "<br>".join(wrapped)
            stories = [
                "<br>".join([*wrapped, f"{plain(value)}: {own:,} of {size:,} ({percent(own / size)})"])
                for value, own, size in zip(division.values, voters, division.sizes, strict=True)
            ]
            cells = _cells(share, max(shares.max(), 1e-9), edges, colour, dark)
            traces.append(cells | {"base": top, "y": [height - 1] * len(share), "hovertext": stories})
            top += height
        if each.mostly:
            left, right = edges[division.values.index(each.mostly) :][:2].tolist()
            frames.append([(left, start), (right, start), (right, top), (left, top), (left, start)])
        top += _GAP
    traces.append(lines("mostly", frames, ink(dark), 2, cliponaxis=False))
    columns, room_above = _column_axis(division, edges, totals)
    rows = {"tickvals": list(names), "ticktext": list(names.values()), "range": [top - _GAP + 2, -2]}
    about, is_many = election.about, len(widths) > _MOST_LABELLED
    deed = (
        f"chose the {about.candidate.one}" if election.is_approval else f"put the {about.candidate.one} first"
    )
    key = [
        f"A column is one segment of the {about.voter.many}, and is wider if it has more of them.",
        f"A cell shows the percentage of them who {deed}.",
        "Each group's colour runs from faint at 0 to full at its own highest cell.",
        "A frame marks a segment that holds over half of a group's backers." if frames else "",
        f"Only some of the {len(widths):,} segments are named. Point at a cell for its own." * is_many,
    ]
    return finish(
        traces,
        key,
        top + room_above + 16,
        barmode="overlay",
        margin={"l": 8, "r": room_above // 2, "t": room_above, "b": 8},
        xaxis=LABELLED_AXIS | columns | {"tickfont": {"size": 11, "color": ink(dark)}},
        yaxis=LABELLED_AXIS | rows | {"tickfont": {"size": 12, "color": ink(dark)}},
    )


def _widths(division: Division) -> Array:
    """Shares of the picture's width. Where all the labels can fit, each column gets room for its own."""
    shares, count = np.array(division.sizes) / sum(division.sizes), len(division.sizes)
    least = _LABEL_ROOM if count <= _MOST_LABELLED else 0
    widths: Array = least + shares * (1 - least * count)
    return widths


def _cells(shares: Array, highest: float, edges: Array, colour: str, dark: bool) -> Trace:
    """One member's row. `highest` is the largest share in its group."""
    widths, opacities = np.diff(edges), (_FAINTEST + (1 - _FAINTEST) * shares / highest).round(3).tolist()
    digits = int(highest < _DECIMALS_BELOW)
    is_labelled = (widths >= _ROOM_FOR_FIGURE) & ((100 * shares).round(digits) > 0)
    return HOVER | {
        "type": "bar",
        "x": (edges[:-1] + widths / 2).tolist(),
        "width": (widths - (0.0015 if len(widths) <= _MOST_LABELLED else 0)).tolist(),
        "marker": {"color": [faded(colour, opacity) for opacity in opacities], "line": {"width": 0}},
        "text": [
            f"{100 * share:.{digits}f}" * bool(shown)
            for share, shown in zip(shares, is_labelled, strict=True)
        ],
        "textposition": "inside",
        "insidetextanchor": "middle",
        "textangle": 0,
        "constraintext": "none",
        "textfont": {
            "size": 11,
            "color": [ink_on(colour) if o > _INKED_FROM else ink(dark) for o in opacities],
        },
    }


def _column_axis(division: Division, edges: Array, totals: Sequence[BySegment]) -> tuple[dict[str, Any], int]:
    """The labels that fit, with those that the page names placed first, and the pixels that they need."""
    middles, labels = ((edges[:-1] + edges[1:]) / 2).tolist(), _labels(division.values)
    named = [each.stronghold.value for each in sorted(totals, key=weight, reverse=True) if each.stronghold]
    shown: list[int] = []
    for column in [*map(division.values.index, named), *range(len(labels))]:
        if all(abs(middles[column] - middles[other]) >= _LABEL_ROOM for other in shown):
            shown.append(column)
    shown.sort()
    is_level = all(len(labels[c]) <= _LETTERS_ACROSS * (edges[c + 1] - edges[c]) for c in shown)
    axis = {
        "tickvals": [middles[column] for column in shown],
        "ticktext": [plain(labels[column]) for column in shown],
        "tickangle": 0 if is_level else -55,
        "ticks": "outside" if len(shown) < len(labels) else "",
        "ticklabeloverflow": "allow",
        "side": "top",
        "range": [-0.003, 1.003],
    }
    return axis, 28 if is_level else 20 + 5 * max(len(labels[column]) for column in shown)


def _labels(values: Sequence[str]) -> list[str]:
    """Long labels lose the words that all of them start with, such as the city's name before a precinct."""
    own = [value for value in values if value not in (NOT_STATED, POOLED)]
    shared = commonprefix(own).rpartition(" ")[0] if len(own) > 1 else ""  # noqa: RUF071
    if max(map(len, values)) <= _LABEL_WIDTH // 2:
        shared = ""
    return told_apart([value.removeprefix(shared).strip() for value in values], _LABEL_WIDTH)


def _wrapped(name: str) -> list[str]:
    return list(map(plain, textwrap.wrap(name, _NAME_WIDTH, max_lines=_MOST_LINES, placeholder="…")))


def segment_cohesion(election: Election, trait: str, dark: bool = False) -> go.Figure:
    """Draw each look-alike group's cohesion in each segment.

    Parameters
    ----------
    election : Election
    trait : str
        One of `election.voter_traits`.
    dark : bool, default=False
        Whether it is for a dark page.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import generate
    >>> segment_cohesion(generate.samples()["four-districts"].election, "district").layout.meta["key"][1]
    'The upright line is for all residents.'
    """
    found, colours, traces = findings(election, trait), lookalike_colours(election), []
    for at, each in enumerate(found):
        colour, odd_one = colours[frozenset(each.group.members)], each.difference and each.difference.value
        rows = [row for row in each.totals.rows if row.cohesion is not None]
        most = max([1, *(row.backers for row in rows)])
        marker = {
            "size": [5 + 15 * (row.backers / most) ** 0.5 for row in rows],
            "color": [colour if row.value == odd_one else faded(colour, 0.4) for row in rows],
            "line": {"color": ink(dark), "width": [2 * (row.value == odd_one) for row in rows]},
            "opacity": 1,
        }
        traces.append(
            scatter(
                "segments",
                "markers+text",
                [(row.cohesion, at) for row in rows],
                marker=marker,
                text=[plain(row.value) * (row.value == odd_one) for row in rows],
                textposition="top center",
                cliponaxis=False,
                hovertext=[
                    f"{plain(row.value)}: {percent(row.cohesion or 0)}; backers: {row.backers:,}"
                    for row in rows
                ],
            )
        )
    ticks = [[(each.group.cohesion, at + end) for end in (-0.25, 0.25)] for at, each in enumerate(found)]
    names = ["<br>".join(_wrapped(title_of(election, each.group.members))) for each in found]
    key = [
        "A dot is the group's cohesion in one segment, and is larger if it has more backers there.",
        f"The upright line is for all {election.about.voter.many}.",
        "A ring marks the segment that differs most clearly from the rest, beyond luck and popularity."
        * any(each.difference for each in found),
    ]
    rows_axis = {"tickvals": list(range(len(found))), "ticktext": names, "range": [len(found) - 0.5, -0.7]}
    return finish(
        [*traces, lines("all", ticks, ink(dark), 2)],
        key,
        60 + 48 * len(found),
        xaxis=LABELLED_AXIS | {"rangemode": "tozero", "tickformat": ".0%", "showgrid": True},
        yaxis=LABELLED_AXIS | rows_axis | {"tickfont": {"size": 12, "color": ink(dark)}},
    )
