"""The survey's findings: real elections beside random ones of the same sizes."""

from typing import Any

import plotly.graph_objects as go
from plotly.subplots import make_subplots

from clones.analysis.survey.findings import DISTINCT_KINDS, SOURCES, Findings
from clones.analysis.survey.row import INTRUDERS, LARGEST, PERCENT_OF_VOTERS
from clones.drawing.palette import COLOURS, GREY, faded
from clones.kinds import parameters
from clones.words import percent

_NAMES = {"real": "Real elections", "mallows": "Mallows twins", "impartial": "Impartial twins"}
_COLOURS = {"real": COLOURS[0], "mallows": COLOURS[4], "impartial": GREY}
_DASHES = {"real": "solid", "mallows": "dash", "impartial": "dot"}
_SYMBOLS = {"real": "circle", "mallows": "diamond-open", "impartial": "x-thin-open"}
_PATTERNS = {"real": "", "mallows": "/", "impartial": "."}
_TWINS = (
    "Twins are random elections with as many candidates and voters. Impartial voters shuffle the "
    "candidates; Mallows voters make noisy copies of one ranking, and disagree as much as the real ones."
)
_SETTINGS = f"Clones here have 2 to {LARGEST} members."
_SHARE = {"tickformat": ".0%", "hoverformat": ".1%"}


def by_kind(findings: Findings) -> go.Figure:
    """For each kind, how many elections have a clone, and how far clones shorten the list of candidates."""
    titles = ["Elections with a clone", "How much the clones shrink the field"]
    figure = make_subplots(1, 2, shared_yaxes=True, subplot_titles=titles, horizontal_spacing=0.05)
    for column, measure in enumerate(("with_clone", "merged"), 1):
        for source in SOURCES:
            values = getattr(findings.main.shares[source], measure)
            figure.add_bar(
                x=list(values.values()),
                y=[_kind_label(kind) for kind in values],
                orientation="h",
                marker={"color": _COLOURS[source], "pattern": {"shape": _PATTERNS[source], "size": 5}},
                texttemplate="%{x:.1%}",
                textposition="outside",
                cliponaxis=False,
                hovertemplate="%{x}",
                **_in_panel(source, column),
            )
        most = max(max(getattr(shares, measure).values()) for shares in findings.main.shares.values())
        figure.update_xaxes(range=[0, 1.18 * most], col=column, **_SHARE)
    figure.update_yaxes(autorange="reversed")
    shrinking = "The field shrinks by 10% when 20 candidates fall into 18 groups; the average is shown."
    return _finished(figure, 420, _SETTINGS, shrinking, _TWINS)


def by_level(findings: Findings, size: str = "pair", marks: tuple[float, int] | None = None) -> go.Figure:
    """How many elections have a clone of this size, "pair" or "triple", as more imperfection is allowed.

    `marks` places one election: the share of its voters who keep its best set together, and its least q.
    """
    figure = make_subplots(1, 2, shared_yaxes=True, horizontal_spacing=0.05)
    most_q = len(findings.levels[size]["real"].by_q) - 1
    for source, levels in findings.levels[size].items():
        curves = ([p / 100 for p in range(101)], levels.by_percent), (list(range(most_q + 1)), levels.by_q)
        for column, (x, y) in enumerate(curves, 1):
            line = {"color": _COLOURS[source], "dash": _DASHES[source], "width": 3 if source == "real" else 2}
            figure.add_scatter(x=x, y=y, mode="lines", line=line, **_in_panel(source, column))
    figure.update_xaxes(title="Voters who must agree (w)", range=[1.02, -0.02], col=1, **_SHARE)
    figure.update_xaxes(title="Intruders allowed (q)", range=[-0.6, most_q + 0.6], col=2)
    figure.update_yaxes(range=[0, 1.03], **_SHARE).update_yaxes(title=f"Elections with such a {size}", col=1)
    if marks:
        share, q = marks
        _mark(figure, 1, share, f"This election: {percent(share)}", on_left=share < 0.5)
        _mark(figure, 2, min(q, most_q), f"This election: {q:,}{' →' * (q > most_q)}", on_left=q > most_q / 2)
    figure.update_layout(hovermode="x unified")
    return _finished(figure, 360, "Each chart starts at perfect clones, and loosens to the right.", _TWINS)


def by_data_set(findings: Findings) -> go.Figure:
    """For each data set and kind, how many elections have a clone."""
    groups = sorted(findings.data_sets, key=lambda group: group.shares["real"].median_support)
    names = [f"{group.name} ({group.elections:,})" for group in groups]
    titles = [_kind_label(kind) for kind in DISTINCT_KINDS]
    figure = make_subplots(1, len(titles), shared_yaxes=True, subplot_titles=titles, horizontal_spacing=0.025)
    for column, kind in enumerate(DISTINCT_KINDS, 1):
        for source in SOURCES:
            figure.add_scatter(
                x=[group.shares[source].with_clone[kind] for group in groups],
                y=names,
                mode="markers",
                marker={"color": _COLOURS[source], "symbol": _SYMBOLS[source], "size": 9, "line_width": 1.5},
                **_in_panel(source, column),
            )
    figure.update_xaxes(range=[-0.12, 1.12], dtick=0.5, tickangle=0, zeroline=False, **_SHARE)
    figure.update_yaxes(showgrid=True, gridcolor=faded(GREY, 0.2), dtick=1, range=[-0.6, len(names) - 0.4])
    figure.update_layout(hovermode="y unified")
    counted = "The share of each data set's elections that have a clone; their number is in brackets."
    return _finished(figure, 130 + 23 * len(groups), counted, _SETTINGS)


def _kind_label(kind: str) -> str:
    share = PERCENT_OF_VOTERS[kind]
    settings = [f"q = {INTRUDERS}"] * ("q" in parameters(kind)) + [f"w = {share}%"] * (share < 100)
    return f"<b>{kind.capitalize()}</b><br>{', '.join(settings) or 'every voter'}"


def _in_panel(source: str, column: int) -> dict[str, Any]:
    return {"name": _NAMES[source], "legendgroup": source, "showlegend": column == 1, "row": 1, "col": column}


def _mark(figure: go.Figure, column: int, x: float, label: str, on_left: bool) -> None:
    figure.add_vline(x, line={"color": COLOURS[3], "width": 2.5}, opacity=1, row=1, col=column)
    figure.add_annotation(
        x=x, y=1.03, text=f"<b>{label}</b>", xanchor="right" if on_left else "left", yanchor="bottom",
        showarrow=False, row=1, col=column,
    )  # fmt: skip


def _finished(figure: go.Figure, height: int, *key: str) -> go.Figure:
    figure.update_annotations(font_size=13).update_xaxes(fixedrange=True)
    figure.update_yaxes(fixedrange=True, ticksuffix="  ", automargin=True)
    return figure.update_layout(
        height=height,
        margin={"l": 10, "r": 20, "t": 70, "b": 10},
        legend={"orientation": "h", "yref": "container", "y": 1, "yanchor": "top", "x": 0},
        meta={"key": list(key)},
    )
