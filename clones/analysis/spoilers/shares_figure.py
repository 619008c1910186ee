"""Shares of the first choices or of the Borda points, in two elections by the same voters."""

from collections.abc import Mapping, Sequence
from itertools import cycle

import plotly.graph_objects as go

from clones.counting import tallies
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
    for name, fill in fills:
        values = [score.get(name, 0) for score in scores]
        room = min(value / total for value, total in zip(values, totals, strict=True) if value)
        label = shortened(name, max(4, int(room * _LETTERS_ACROSS)))
        stars = ["★ " * (value == lead) for value, lead in zip(values, leads, strict=True)]
        numbers = [f"{value:,.1f}".removesuffix(".0") for value in values]
        bars.append(
            go.Bar(
                x=[value / total for value, total in zip(values, totals, strict=True)], name=plain(name),
                text=[f"{s}{plain(label)}<br>{n}" for s, n in zip(stars, numbers, strict=True)],
                hovertext=[f"{plain(name)}<br>{unit}: {number}" for number in numbers],
                marker={"color": fill, "line": {"color": COLOURS[1], "width": 2 * (name in members)}},
            )
        )  # fmt: skip
    if len(fills) < len(ranked):
        rest = [
            1 - sum(score.get(name, 0) for name, _ in fills) / total
            for score, total in zip(scores, totals, strict=True)
        ]
        words = [f"the rest<br>{percent(max(0, share))}" for share in rest]
        bars.append(go.Bar(x=rest, name="the rest", text=words, hovertext=words, marker_color=_REST_FILL))
    figure = go.Figure(bars).update_traces(
        y=list(range(len(stages))), orientation="h", hoverinfo="text", textposition="inside",
        insidetextanchor="middle", textangle=0, textfont={"size": 13, "color": ink_on(_REST_FILL)},
    )  # fmt: skip
    what = "First choices, which decide plurality." if rule == "Plurality" else "Borda points."
    return figure.update_layout(
        barmode="stack", bargap=0.18, height=58 * len(stages) + 8, margin={"l": 8, "r": 8, "t": 4, "b": 4},
        xaxis={"visible": False, "range": [-0.003, 1.003], "fixedrange": True},
        yaxis={
            "tickvals": list(range(len(stages))), "ticktext": list(map(plain, stages)), "showgrid": False,
            "range": [len(stages) - 0.5, -0.5], "fixedrange": True, "automargin": True, "zeroline": False,
        },
        uniformtext={"mode": "hide", "minsize": 10}, showlegend=False, plot_bgcolor="rgba(0,0,0,0)",
        meta={"key": [what, "Any that the clones get come first, outlined in orange. ★ marks the most."]},
    )  # fmt: skip


def _scores(election: Election, rule: str) -> dict[str, float]:
    if rule == "Borda":
        scores = [halves / 2 for halves in tallies.borda_half_points(election)]
    else:
        scores = tallies.first_choices(election, range(election.num_candidates)).tolist()
    return dict(zip(election.candidates, scores, strict=True))
