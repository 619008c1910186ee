"""Shares of the first choices or of the Borda points, in two elections by the same voters."""

from collections.abc import Mapping, Sequence
from itertools import cycle

import plotly.graph_objects as go

from clones.analysis.spoilers.outcome_words import labels
from clones.counting import tallies
from clones.drawing.canvas import (
    HIDDEN_AXIS,
    HOVER,
    LABELLED_AXIS,
    Trace,
    finish,
    named_ticks,
)
from clones.drawing.labels import plain
from clones.drawing.palette import COLOURS, ink_on
from clones.election import Election
from clones.errors import InputError
from clones.words import percent, shortened

_MOST_RIVALS = 8
_LETTERS_ACROSS = 105
# Solid and light, for one ink in both themes: Plotly ignores the theme when it colours text in a bar.
_CLONE_FILLS, _RIVAL_FILLS, _REST_FILL = ("#EDB847", "#F4D48C"), ("#A9D6F2", "#D0E9F8"), "#DFE1E4"


def shares(stages: Mapping[str, Election], members: Sequence[str], rule: str = "Plurality") -> go.Figure:
    """A bar for each named election, split among its candidates by their score under "Plurality" or "Borda".

    The `members` of a clone come first, in one colour.
    """
    if rule not in ("Plurality", "Borda"):
        raise InputError(f"Only Plurality and Borda have scores to share out, not {rule!r}.")
    scores = [_scores(election, rule) for election in stages.values()]
    totals = [sum(score.values()) or 1 for score in scores]
    best = {name: max(score.get(name, 0) for score in scores) for score in scores for name in score}
    ranked = [name for name in sorted(best, key=lambda name: -best[name]) if best[name]]
    clones = [name for name in ranked if name in members][:_MOST_RIVALS]
    rivals = [name for name in ranked if name not in members][:_MOST_RIVALS]
    fills = [*zip(clones, cycle(_CLONE_FILLS)), *zip(rivals, cycle(_RIVAL_FILLS))]
    unit = "first choices" if rule == "Plurality" else "points"
    bars, leads = [], [max(score.values()) for score in scores]
    spoken: dict[str, str] = {}
    for election in sorted(stages.values(), key=lambda election: election.num_candidates):
        drawn = [name for name, _ in fills if name in election.candidates]
        spoken.update(zip(drawn, labels(election, drawn), strict=True))
    for name, fill in fills:
        values = [score.get(name, 0) for score in scores]
        room = min(value / total for value, total in zip(values, totals, strict=True) if value)
        label = shortened(spoken[name], max(4, int(room * _LETTERS_ACROSS)))
        stars = ["★ " if value == lead else "" for value, lead in zip(values, leads, strict=True)]
        numbers = [f"{value:,.1f}".removesuffix(".0") for value in values]
        widths = [value / total for value, total in zip(values, totals, strict=True)]
        texts = [f"{star}{plain(label)}<br>{number}" for star, number in zip(stars, numbers, strict=True)]
        hovers = [f"{plain(name)}<br>{unit}: {number}" for number in numbers]
        outline = {"color": COLOURS[1], "width": 2 if name in members else 0}
        bars.append(_bar(plain(name), widths, texts, hovers, {"color": fill, "line": outline}))
    if len(fills) < len(ranked):
        rest = [
            1 - sum(score.get(name, 0) for name, _ in fills) / total
            for score, total in zip(scores, totals, strict=True)
        ]
        words = [f"the rest<br>{percent(max(0, share))}" for share in rest]
        bars.append(_bar("the rest", rest, words, words, {"color": _REST_FILL}))
    what = "First choices, which decide plurality." if rule == "Plurality" else "Borda points."
    return finish(
        bars,
        [what, "Any that the clones get come first, outlined in orange. ★ marks the most."],
        58 * len(stages) + 8,
        barmode="stack",
        bargap=0.18,
        margin={"l": 8, "r": 8, "t": 4, "b": 4},
        xaxis=HIDDEN_AXIS | {"range": [-0.003, 1.003]},
        yaxis=LABELLED_AXIS | named_ticks(list(map(plain, stages))) | {"range": [len(stages) - 0.5, -0.5]},
        uniformtext={"mode": "hide", "minsize": 10},
    )


def _bar(name: str, widths: list[float], texts: list[str], hovers: list[str], marker: Trace) -> Trace:
    """One candidate's part of every election's bar."""
    return HOVER | {
        "type": "bar",
        "name": name,
        "orientation": "h",
        "x": widths,
        "y": list(range(len(widths))),
        "marker": marker,
        "hovertext": hovers,
        "text": texts,
        "textposition": "inside",
        "insidetextanchor": "middle",
        "textangle": 0,
        "textfont": {"size": 13, "color": ink_on(_REST_FILL)},
    }


def _scores(election: Election, rule: str) -> Mapping[str, float]:
    if rule == "Plurality":
        return tallies.first_choices_by_name(election)
    halves = tallies.borda_half_points(election)
    return {name: half / 2 for name, half in zip(election.candidates, halves, strict=True)}
