"""The survey's findings: real elections beside their reshuffles, and look-alikes beside other sets."""

from collections.abc import Mapping, Sequence
from typing import Any

import plotly.graph_objects as go
from plotly.subplots import make_subplots

from clones.drawing.palette import COLOURS, GREY, faded
from clones.kinds import parameters
from clones.survey.columns import (
    INTRUDERS,
    LARGEST,
    OVERLAP,
    PERCENT_OF_VOTERS,
)
from clones.survey.findings import BUDGETS, Findings
from clones.words import percent

_COLOURS = COLOURS[0], GREY
_AGAINST_RESHUFFLES = "Real ballots", "Reshuffled: the same popularity, nothing else"
_AGAINST_CONTROLS = "Look-alike groups", "Other sets, as large and as popular"
_RESHUFFLES = "A reshuffle keeps each candidate's standing, and gives the places to random voters."
_WHISKERS = "Whiskers are 95% intervals, from resampling whole data sets, councils or cities."
_MATCHED = "Only the groups for which there is such another set are counted."
_SHARE = {"tickformat": ".0%", "hoverformat": ".1%"}


def by_kind(findings: Findings) -> go.Figure:
    """For each body and kind, how many elections have a clone."""
    panels = {
        body.title: {_kind_label(kind): contrast for kind, contrast in body.clones.items()}
        for body in findings.bodies.values()
    }
    about = f"The share of the elections with a clone of 2 to {LARGEST} members."
    return _finished(_bars(panels, _AGAINST_RESHUFFLES), 400, about, _RESHUFFLES, _WHISKERS)


def shapes(findings: Findings) -> go.Figure:
    panels = {
        f"{body.title} ({body.elections:,})": {name.capitalize(): each for name, each in body.shapes.items()}
        for body in findings.bodies.values()
    }
    about = "Of the elections, whose number is in brackets. A spectrum is a line or a map, with no group."
    return _finished(_bars(panels, _AGAINST_RESHUFFLES), 340, about, _RESHUFFLES, _WHISKERS)


def by_data_set(findings: Findings) -> go.Figure:
    sets = sorted(findings.data_sets.items(), key=lambda item: -item[1].real.share)
    rows = {f"{name} ({contrast.real.total:,})": contrast for name, contrast in sets}
    figure = _bars({"Complete rankings with look-alikes": rows}, _AGAINST_RESHUFFLES)
    return _finished(figure, 110 + 34 * len(rows), "The number of elections is in brackets.", _RESHUFFLES)


def seats(findings: Findings) -> go.Figure:
    """What became of the wards' party slates. Each bar stands alone."""
    labels = {
        "slates_won_seat": "Won a seat by running this many",
        "slates_lost_seat": "Lost one, as the ballots stand",
        "slates_lost_if_loyal": "Lost one, if the weakest's votes had all stayed in the party",
        "slates_over_first_choices": "More seats than by first choices alone",
        "slates_under_first_choices": "Fewer seats than by first choices alone",
    }
    rows = {label: [findings.slates[column]] for column, label in labels.items()}
    title = f"Of {findings.slates['slates_won_seat'].total:,} party slates in Scottish wards"
    about = "A slate is a party's two or more candidates. Each is counted again with its weakest withdrawn."
    return _finished(_bars({title: rows}, ["Slates"], ".1%"), 300, about, _WHISKERS).update_layout(
        showlegend=False, margin_t=30
    )


def single_peaked(findings: Findings) -> go.Figure:
    labels = {"real": "Real ballots", "reshuffled": "Reshuffled", "by_length": "Random, of the same lengths"}
    panels = {
        body.title: {label: body.peaked[whose] for whose, label in labels.items()}
        for body in findings.bodies.values()
    }
    about = "The share of the voters who fit a line, with each set as one candidate: the mean over elections."
    figure = _bars(panels, ("Look-alike groups merged", "Random sets of the same sizes merged"))
    return _finished(figure.update_traces(hoverinfo="skip"), 300, about, _WHISKERS)


def funded_twice(findings: Findings) -> go.Figure:
    rows = {findings.bodies[BUDGETS].title: findings.funded_twice}
    figure = _bars({"Groups with two or more members funded": rows}, _AGAINST_CONTROLS)
    return _finished(figure, 210, _MATCHED, _WHISKERS)


def _bars(
    panels: Mapping[str, Mapping[str, Sequence[Any]]], names: Sequence[str], digits: str = ".0%"
) -> go.Figure:
    """Panels side by side, on one scale, whose rows start with a `Rate` for each of `names`."""
    figure = make_subplots(
        1, len(panels), shared_yaxes=True, subplot_titles=list(panels), horizontal_spacing=0.03
    )
    most = max(
        max(rate.high, rate.share) for rows in panels.values() for c in rows.values() for rate in c[:2]
    )
    for column, rows in enumerate(panels.values(), 1):
        for side, name in enumerate(names):
            rates = [row[side] for row in rows.values()]
            where = {"y": list(rows), "orientation": "h", "offsetgroup": name}
            figure.add_bar(
                x=[rate.share for rate in rates],
                **where,
                **_in_panel(name, column),
                marker_color=faded(_COLOURS[side], 0.85 - 0.3 * side),
                marker_pattern={"shape": "/" if side else "", "size": 5},
                error_x={
                    "array": [rate.high - rate.share for rate in rates],
                    "arrayminus": [rate.share - rate.low for rate in rates],
                    "width": 0,
                    "thickness": 1.5,
                    "color": GREY,
                },
                hovertext=[f"{rate.hits:,} of {rate.total:,}" for rate in rates],
                hoverinfo="text",
            )
            figure.add_scatter(
                x=[rate.high for rate in rates],
                text=[f" {rate.share:{digits}}" for rate in rates],
                **where,
                mode="text",
                textposition="middle right",
                textfont={"size": 12},
                cliponaxis=False,
                hoverinfo="skip",
                showlegend=False,
                row=1,
                col=column,
            )
    figure.update_xaxes(range=[0, most * (1 + 0.09 * len(panels))], showticklabels=False, showgrid=False)
    return figure.update_yaxes(autorange="reversed").update_layout(
        scattermode="group", scattergap=0.25, bargap=0.25
    )


def by_level(findings: Findings, size: str = "pair", marks: tuple[float, int] | None = None) -> go.Figure:
    """How many elections have a clone of this size, "pair" or "triple", as more imperfection is allowed.

    `marks` places one election: the share of its voters who keep its best set together, and its least q.
    """
    figure = make_subplots(1, 2, shared_yaxes=True, horizontal_spacing=0.05)
    most_q = len(findings.levels[size]["real"].by_q) - 1
    for source, levels in findings.levels[size].items():
        curves = ([p / 100 for p in range(101)], levels.by_percent), (list(range(most_q + 1)), levels.by_q)
        for column, (x, y) in enumerate(curves, 1):
            line = {
                "color": _COLOURS[source != "real"],
                "dash": "solid" if source == "real" else "dash",
                "width": 3,
            }
            figure.add_scatter(
                x=x, y=y, mode="lines", line=line, **_in_panel(_AGAINST_RESHUFFLES[source != "real"], column)
            )
    figure.update_xaxes(title="Voters who must agree (w)", range=[1.02, -0.02], col=1, **_SHARE)
    figure.update_xaxes(title="Intruders allowed (q)", range=[-0.6, most_q + 0.6], col=2)
    figure.update_yaxes(range=[0, 1.03], **_SHARE).update_yaxes(title=f"Elections with such a {size}", col=1)
    if marks:
        share, q = marks
        _mark(figure, 1, share, f"This election: {percent(share)}", on_left=share < 0.5)
        _mark(
            figure,
            2,
            min(q, most_q),
            f"This election: {q:,}{' →' if q > most_q else ''}",
            on_left=q > most_q / 2,
        )
    figure.update_layout(hovermode="x unified")
    return _finished(
        figure, 360, "Each chart starts at perfect clones, and loosens to the right.", _RESHUFFLES
    )


def _kind_label(kind: str) -> str:
    settings = [f"q = {INTRUDERS}"] if "q" in parameters(kind) else []
    if "w" in parameters(kind):
        settings.append(f"w = {PERCENT_OF_VOTERS[kind]}%")
    if "share" in parameters(kind):
        settings.append(f"share = {OVERLAP:.0%}")
    return f"<b>{kind.capitalize()}</b><br>{', '.join(settings) or 'every voter'}"


def _in_panel(name: str, column: int) -> dict[str, Any]:
    return {"name": name, "legendgroup": name, "showlegend": column == 1, "row": 1, "col": column}


def _mark(figure: go.Figure, column: int, x: float, label: str, on_left: bool) -> None:
    figure.add_vline(x, line={"color": COLOURS[3], "width": 2.5}, opacity=1, row=1, col=column)
    figure.add_annotation(
        x=x,
        y=1.03,
        text=f"<b>{label}</b>",
        xanchor="right" if on_left else "left",
        yanchor="bottom",
        showarrow=False,
        row=1,
        col=column,
    )


def _finished(figure: go.Figure, height: int, *key: str) -> go.Figure:
    figure.update_annotations(font_size=13).update_xaxes(fixedrange=True)
    figure.update_yaxes(fixedrange=True, ticksuffix="  ", automargin=True)
    return figure.update_layout(
        height=height,
        margin={"l": 10, "r": 20, "t": 70, "b": 10},
        legend={"orientation": "h", "yref": "container", "y": 1, "yanchor": "top", "x": 0},
        meta={"key": list(key)},
    )
