"""First choices as bars, to show a split vote."""

from collections.abc import Collection

import plotly.graph_objects as go

from clones.analysis.spoilers.outcome_words import labels
from clones.drawing.canvas import (
    HIDDEN_AXIS,
    finish,
)
from clones.drawing.labels import plain
from clones.drawing.palette import COLOURS, GREY
from clones.election import Election

_FEW_ROWS = 6  # So many fit a screen in tall rows.


def sole_first_choices(election: Election) -> dict[str, int]:
    """How many voters put each candidate first, alone."""
    return dict(zip(election.candidates, (election.counts @ (election.last == 0)).tolist(), strict=True))


def first_choice_bars(
    everyone: Election, running: Election, clones: Collection[str], colour: str = COLOURS[0], scale: float = 0
) -> go.Figure:
    """The count in `running`. Those of `everyone` who withdrew keep their row, so that nothing jumps."""
    votes, names = sole_first_choices(running), everyone.candidates
    most = max(votes.values())
    bars = {
        "type": "bar",
        "orientation": "h",
        "y": list(map(plain, labels(everyone, names))),
        "x": [votes.get(name, 0) for name in names],
        "text": [
            (f"<b>{votes[name]:,}: wins</b>" if votes[name] == most else f"{votes[name]:,}")
            if name in votes
            else "not running"
            for name in names
        ],
        "textposition": "outside",
        "textfont": {"size": 14},
        "cliponaxis": False,
        "hoverinfo": "skip",
        "marker": {"color": [colour if name in clones else GREY for name in names]},
    }
    return finish(
        [bars],
        ["Under plurality, the most first choices win. The set in question is in colour."],
        (44 if len(names) <= _FEW_ROWS else 28) * len(names) + 16,
        xaxis=HIDDEN_AXIS | {"range": [0, scale or everyone.num_voters]},
        yaxis={"type": "category", "autorange": "reversed", "fixedrange": True, "tickfont": {"size": 14}},
    )
