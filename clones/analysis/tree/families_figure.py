"""The look-alike groups as a tree, with its leaves on the left, where their names can be read."""

import plotly.graph_objects as go

from clones.analysis.lookalikes.colours import lookalike_colours
from clones.drawing.canvas import (
    LABELLED_AXIS,
    PLAIN_AXIS,
    Trace,
    finish,
    named_ticks,
    scatter,
)
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, Group
from clones.election import Election
from clones.lookalikes import find_axis, find_lookalikes
from clones.words import told_apart

_MOST_ROWS = 80
_MOST_ALONE = 12
_FEW_ROWS = 14  # So many fit a screen in tall rows.


def family_tree(election: Election) -> go.Figure:
    """Draw the look-alike groups as a tree. The tighter a group, the nearer to its names it joins.

    Parameters
    ----------
    election : Election

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import generate
    >>> council = generate.samples()["council"].election
    >>> figure = family_tree(council)
    """
    found, colours = find_lookalikes(election), lookalike_colours(election)
    grouped: set[str] = set()
    for family in found.outermost:
        if not grouped or len(grouped) + len(family.members) <= _MOST_ROWS:
            grouped.update(family.members)
    has_room = election.num_candidates - len(grouped) <= _MOST_ALONE
    names = [name for name in find_axis(election).order if has_room or name in grouped]
    ends: dict[Group, tuple[float, float]] = {frozenset([name]): (0, row) for row, name in enumerate(names)}
    traces: list[Trace] = [scatter("leaves", "markers", ends.values(), marker={"color": GREY, "size": 7})]
    for family in reversed(found.families):
        if grouped.issuperset(group := frozenset(family.members)):
            parts = sorted((ends.pop(part) for part in list(ends) if part < group), key=lambda end: end[1])
            x = max(1 - min(family.likeness, 0.95), *(start + 0.08 for start, _ in parts))
            twigs = [point for part in parts for point in (part, (x, part[1]), (None, None))]
            ends[group] = x, (parts[0][1] + parts[-1][1]) / 2
            line = {"color": colours[group], "width": 3}
            traces.append(scatter("twigs", "lines", [*twigs, (x, parts[0][1]), (x, parts[-1][1])], line=line))
            story = f"A group of {len(group):,}, with likeness {min(1, family.likeness):.2f}"
            marker = {"color": colours[group], "size": 14}
            traces.append(scatter("group", "markers", [ends[group]], marker=marker, hovertext=[story]))
    key = ["Each fork is a look-alike group. The further left it is, the more alike its members are."]
    if rest := election.num_candidates - len(names):
        key.append(f"{election.about.candidate.count(rest)} are not drawn.")
    ticks = named_ticks(list(map(plain, told_apart(names, 36))))
    return finish(
        traces,
        key,
        24 + len(names) * (30 if len(names) <= _FEW_ROWS else 20),
        xaxis=PLAIN_AXIS | {"range": [-0.02, 1.4], "showticklabels": False},
        yaxis=LABELLED_AXIS | ticks | {"range": [len(names) - 0.4, -0.6]},
    )
