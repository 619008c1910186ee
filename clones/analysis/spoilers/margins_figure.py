"""The head-to-head contests among the leaders, from which five of the rules choose."""

from collections.abc import Collection, Sequence

import numpy as np
import plotly.graph_objects as go

from clones.analysis.spoilers.outcome_words import labels
from clones.counting import tallies
from clones.deadline import NEVER
from clones.drawing.canvas import LABELLED_AXIS, finish, labels_of, named_ticks, scatter
from clones.drawing.labels import plain
from clones.drawing.palette import COLOURS, faded
from clones.election import Election

_MOST_SHOWN = 8


def head_to_head(election: Election, members: Collection[str], winners: Collection[str]) -> go.Figure:
    """The `winners` and `members`, which are in bold, and then those who win the most contests."""
    margins = tallies.margins(election, NEVER)
    ranked = election.names(np.argsort(-np.sign(margins).sum(axis=1), kind="stable").tolist())
    wanted = sorted(ranked, key=lambda name: (name not in winners, name not in members))[:_MOST_SHOWN]
    names = [name for name in ranked if name in wanted]
    among = margins[np.ix_(election.indices(names), election.indices(names))]
    widest = max(1, int(among.max()))
    scale = [
        [0, faded(COLOURS[1], 0.6)],
        [0.5, faded(COLOURS[1], 0)],
        [0.5, faded(COLOURS[0], 0)],
        [1, faded(COLOURS[0], 0.6)],
    ]
    cells = {"type": "heatmap", "name": "margins", "z": among, "zmin": -widest, "zmax": widest}
    cells |= {"colorscale": scale, "showscale": False, "hoverinfo": "skip", "xgap": 2, "ygap": 2}
    spots = [(x, y) for y in range(len(names)) for x in range(len(names)) if x != y]
    numbers = scatter("numbers", "text", spots, text=[f"{among[y, x]:+,}" for x, y in spots])

    def ticks(shown: Sequence[str]) -> list[str]:
        pairs = zip(names, map(plain, shown), strict=True)
        return [f"<b>{label}</b>" if name in members else label for name, label in pairs]

    columns, rows = ticks(labels_of(election, names, 14)), ticks(labels(election, names, 26))
    key = [
        "Each row's lead over each column, head to head. The chosen set is in bold.",
        "A withdrawal takes away a row and a column, and changes no other number.",
        f"Only {len(names)} of the {len(ranked):,} are shown." if len(names) < len(ranked) else "",
    ]
    return finish(
        [cells, numbers],
        key,
        40 * len(names) + 40,
        xaxis=LABELLED_AXIS | named_ticks(columns) | {"side": "top", "range": [-0.5, len(names) - 0.5]},
        yaxis=LABELLED_AXIS | named_ticks(rows) | {"range": [len(names) - 0.5, -0.5]},
    )
