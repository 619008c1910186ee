"""How parts merge as a rule loosens: each candidate is a thread, and each clone a bead that gathers some."""

from collections.abc import Mapping, Sequence
from statistics import fmean

import plotly.graph_objects as go

from clones.analysis.lookalikes.colours import palette
from clones.analysis.sentences import joined
from clones.analysis.trade_offs.advice import setting_in_words
from clones.analysis.trade_offs.answer import Point, TradeOffs, drops
from clones.drawing.canvas import (
    HOVER,
    LABELLED_AXIS,
    Trace,
    finish,
    lines,
    named_ticks,
)
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, Group, faded
from clones.election import Election
from clones.structure.spans import consensus_order
from clones.words import counted, shortened

_MOST_STEPS = 10
_MOST_THREADS = 40
_FEW_THREADS = 12  # So many fit a screen in tall rows.
_APART = 0.5  # The extra space between groups, in rows.
_HALF_WIDTH = 0.13


def merging(election: Election, found: TradeOffs) -> go.Figure:
    """A column for each setting of the explored kind at which there come to be fewer groups.

    A marker's `customdata` is its setting's index in `found.points`.
    """
    changes = drops(found.curve) or found.curve[:1]
    picks = sorted({round(step * (len(changes) - 1) / (_MOST_STEPS - 1)) for step in range(_MOST_STEPS)})
    steps = [changes[pick] for pick in picks]
    names = _shown_names(election, steps)
    heights = _arranged(names, steps)
    traces = [_threads(names, heights)]
    for x, point in enumerate(steps):
        shown = (clone for clone in point.clones if any(name in heights[x] for name in clone))
        colours = palette(election, point.kind, shown)
        traces.append(_beads(x, point, heights[x], colours, found.points.index(point)))
    key = [
        "Each thread is one candidate, and each bead is a clone.",
        "Each column is solved on its own, so a candidate may move to another clone.",
    ]
    if not all(point.optimal for point in steps):
        key.append("≤ marks the best found, not proved smallest.")
    if len(steps) < len(changes):
        key.append(f"Shown: {len(steps)} of the {len(changes)} settings at which parts merge.")
    if len(names) < election.num_candidates:
        key.append(f"Shown: the first {election.about.candidate.count(len(names))} to join a clone.")
    reach = max(abs(y) for column in heights for y in column.values()) + 0.8

    def labelled(column: Mapping[str, float]) -> dict[str, object]:
        labels = [plain(shortened(name, 22)) for name in column]
        return LABELLED_AXIS | {
            "range": [reach, -reach],
            "tickvals": list(column.values()),
            "ticktext": labels,
        }

    traces.append({"type": "scatter", "yaxis": "y2"})  # Plotly draws an axis only if a trace uses it.
    across = {"side": "top", "range": [-0.35, len(steps) - 0.65], "tickangle": 0}
    return finish(
        traces,
        key,
        round(2 * reach * (24 if len(names) <= _FEW_THREADS else 15)) + 60,
        margin={"l": 8, "r": 8, "t": 44, "b": 8},
        xaxis=LABELLED_AXIS | across | named_ticks(list(map(_heading, steps))),
        yaxis=labelled(heights[0]),
        yaxis2=labelled(heights[-1]) | {"side": "right", "overlaying": "y"},
    )


def _heading(point: Point) -> str:
    parts = counted(point.num_groups, "part")
    return f"<b>{setting_in_words(point.kind)}</b><br>{parts if point.optimal else f'≤{parts}'}"


def _shown_names(election: Election, steps: Sequence[Point]) -> list[str]:
    """The candidates to show, best ranked first."""
    ranked = election.names(consensus_order(election))
    joiners = [name for point in steps for clone in point.clones for name in clone]
    shown = list(dict.fromkeys([*joiners, *ranked]))[:_MOST_THREADS]
    return [name for name in ranked if name in shown]


def _arranged(names: Sequence[str], steps: Sequence[Point]) -> list[dict[str, float]]:
    """Each candidate's height in each column. Sweeping back and forth leaves few crossings."""
    heights = {name: float(place) for place, name in enumerate(names)}
    columns = []
    for point in [*steps[::-1], *steps, *steps[::-1]]:
        homes = {name: clone for clone in point.clones for name in clone}
        groups: dict[tuple[str, ...], list[str]] = {}
        for name in heights:
            groups.setdefault(homes.get(name, (name,)), []).append(name)
        ordered = sorted(groups.values(), key=lambda group: fmean(heights[name] for name in group))
        places = [(name, number * _APART) for number, group in enumerate(ordered) for name in group]
        middle = (len(places) - 1 + places[-1][1]) / 2
        heights = {name: row + space - middle for row, (name, space) in enumerate(places)}
        columns.append(heights)
    return columns[::-1][: len(steps)]


def _threads(names: Sequence[str], heights: Sequence[Mapping[str, float]]) -> Trace:
    """Each is level through a bead, and for a little longer at both ends."""
    last = len(heights) - 1
    ends = [
        (x - (_HALF_WIDTH if x else 0.35), x + (_HALF_WIDTH if x < last else 0.35)) for x in range(last + 1)
    ]
    paths = [[(end, heights[x][name]) for x in range(last + 1) for end in ends[x]] for name in names]
    return lines("threads", paths, faded(GREY, 0.6), 1.2)


def _beads(
    x: int, point: Point, heights: Mapping[str, float], colours: Mapping[Group, str], number: int
) -> Trace:
    clones = [clone for clone in point.clones if frozenset(clone) in colours]
    rows = [[heights[name] for name in clone if name in heights] for clone in clones]
    return HOVER | {
        "type": "bar",
        "name": setting_in_words(point.kind),
        "x": [x] * len(clones),
        "base": [min(row) - 0.45 for row in rows],
        "y": [len(row) - 0.1 for row in rows],
        "width": 2 * _HALF_WIDTH,
        "offset": -_HALF_WIDTH,
        "zorder": 1,
        "marker": {"color": [colours[frozenset(clone)] for clone in clones], "cornerradius": 3},
        "hovertext": [plain(joined(clone, 8)) for clone in clones],
        "customdata": [number] * len(clones),
    }
