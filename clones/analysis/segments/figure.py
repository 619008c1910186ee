"""Who backs each group, as a row for each member, and who keeps it together, as a dot for each segment."""

import textwrap
from collections.abc import Iterable

import plotly.graph_objects as go

from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.lookalikes.names import title_of
from clones.analysis.segments.answer import by_segment
from clones.analysis.segments.findings import findings, shown_groups
from clones.drawing.canvas import LABELLED_AXIS, finish, lines, scatter
from clones.drawing.heatmap import figure_of
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, faded, ink
from clones.drawing.scene import Colouring
from clones.drawing.scenes import scene_of
from clones.election import CandidateSet, Election, members_of_each
from clones.words import percent

_NAME_WIDTH, _MOST_LINES = 50, 3


def segment_backers(
    election: Election, trait: str, sets: Iterable[CandidateSet] | None = None, dark: bool = False
) -> go.Figure:
    """Draw who chose each member of each look-alike group, with a column for each segment.

    Parameters
    ----------
    election : Election
    trait : str
        One of `election.voter_traits`.
    sets : iterable of sets, optional
        Records or lists of names, to draw instead of the groups.
    dark : bool, default=False
        Whether it is for a dark page.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import generate
    >>> segment_backers(generate.samples()["four-districts"].election, "district").layout.xaxis.ticktext
    ('Hillside', 'Old Town', 'Riverside', 'Westfield', 'Chosen by')
    """
    return figure_of(election, scene_of(election, backers_colouring(election, trait, sets)), dark)


def backers_colouring(
    election: Election, trait: str, sets: Iterable[CandidateSet] | None = None
) -> Colouring:
    colours, values = lookalike_colours(election), list(election.voter_traits.get(trait, ()))
    drawn = members_of_each(election, shown_groups(election) if sets is None else sets)
    totals = [by_segment(election, members, trait) for members in drawn]
    groups = {frozenset(each.members): each.mostly for each in totals}
    return Colouring(
        tuple((group, colours.get(group, GREY)) for group in groups),
        trait=trait,
        framed=tuple((group, values.index(value)) for group, value in groups.items() if value),
    )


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
