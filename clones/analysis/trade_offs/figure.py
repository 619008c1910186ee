"""The fewest parts as curves over q or w, and as a grid over b.

Each marker's `customdata` is its index in `TradeOffs.points`, so that a click can be traced to a setting.
"""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import Any

import plotly.graph_objects as go

from clones.analysis.partition.answer import Reshuffled
from clones.analysis.sentences import value_of
from clones.analysis.trade_offs.advice import setting_in_words
from clones.analysis.trade_offs.answer import Point, TradeOffs, loosened
from clones.drawing.canvas import (
    LABELLED_AXIS,
    Trace,
    finish,
    named_ticks,
    scatter,
    whole_ticks,
)
from clones.drawing.labels import plain
from clones.drawing.palette import COLOURS, GREY, faded
from clones.election import Election
from clones.errors import InputError
from clones.kinds import Kind
from clones.words import counted

_STYLES = {
    "overlap": (COLOURS[2], "circle"),
    "approximate": (COLOURS[2], "circle"),
    "independent": (COLOURS[0], "circle"),
    "subelection": (COLOURS[1], "square"),
    "hybrid": (COLOURS[3], "diamond"),
}
_OTHER_STYLE = COLOURS[6], "triangle-up"
_MARGIN = {"l": 52, "r": 8, "t": 8, "b": 8}
_MOST_COLUMNS = 24
_THREE_DIGITS = 100  # Such numbers need a smaller font to fit a cell.
_FLAT_TAIL = 2  # Settings shown after the last change.


def curves(
    election: Election,
    found: TradeOffs,
    parameter: str,
    suggested: Point | None = None,
    reshuffled: Mapping[Kind, Reshuffled] | None = None,
) -> go.Figure:
    """The kinds that loosen by `parameter`, "w" or else "q" or "share", with looser settings to the right."""
    if parameter not in found.parameters:
        raise InputError("The parameter must be {!r} or {!r}, not {!r}.".format(*found.parameters, parameter))
    rows = {name: row for name, row in found.curves.items() if loosened(row[0].kind)[0] == parameter}
    shown = _changing(list(rows.values()))
    traces = [_curve(found, name, [p for p in row[shown] if p.is_reached]) for name, row in rows.items()]
    if reshuffled and found.kind.name in rows:
        traces.append(
            _reshuffled_curve({kind: groups for kind, groups in reshuffled.items() if groups.is_proved})
        )
    if suggested and suggested.kind.name in rows:
        ring = {"symbol": "circle-open", "size": 22, "color": COLOURS[4], "line": {"width": 3}}
        traces.append(scatter("suggested", "markers", [_spot(suggested)], marker=ring))
    values = [loosened(point.kind)[1] for point in next(iter(rows.values()))[shown]]
    span, m = abs(values[-1] - values[0]), election.num_candidates
    pad = max(0.02 if parameter == "share" else 0.4, span / 25) * (1 if parameter == "q" else -1)
    ticks = {"tickformat": ".0%"} if parameter == "share" else whole_ticks(span)
    return finish(
        traces,
        [],
        330,
        margin=_MARGIN,
        xaxis=_axis(_title(election, parameter), range=[values[0] - pad, values[-1] + pad], **ticks),
        yaxis=_axis("fewest parts", range=[0, m * 1.07], **whole_ticks(m), showgrid=True),
        showlegend=True,
        legend={"orientation": "h", "y": 1, "yanchor": "bottom", "x": 0, "itemdoubleclick": False},
    )


def _spot(point: Point) -> tuple[float, int]:
    return loosened(point.kind)[1], point.num_groups


def _curve(found: TradeOffs, name: str, points: Sequence[Point]) -> Trace:
    colour, symbol = _STYLES.get(name, _OTHER_STYLE)
    is_chosen = name == found.kind.name
    gaps = [point.num_groups - point.lower_bound for point in points]
    size = 10 if is_chosen else 8
    return scatter(
        f"hybrid (q = {found.curves[name][0].kind.allowed_intruders(2)})" if name == "hybrid" else name,
        "lines+markers",
        map(_spot, points),
        line={"color": colour, "width": 3 if is_chosen else 1.5},
        marker={
            "symbol": [f"{symbol}-open" if gap else symbol for gap in gaps],
            "size": size - 2 if len(points) > _MOST_COLUMNS else size,
        },
        error_y={
            "array": [0] * len(gaps),
            "arrayminus": gaps,
            "width": 0,
            "thickness": 1,
            "visible": any(gaps),
        },
        **_clickable(found, points),
    )


def _reshuffled_curve(reshuffled: Mapping[Kind, Reshuffled]) -> Trace:
    return scatter(
        "reshuffled",
        "lines+markers",
        [(loosened(kind)[1], fmean(groups.found)) for kind, groups in reshuffled.items()],
        line={"color": GREY, "width": 2, "dash": "dash"},
        marker={"symbol": "x-thin", "size": 7, "line": {"color": GREY, "width": 2}},
        zorder=-1,
        hovertext=[
            f"{kind.name}, {setting_in_words(kind)}<br>reshuffled ballots: {groups.in_words()}"
            for kind, groups in reshuffled.items()
        ],
    )


def size_grid(election: Election, found: TradeOffs) -> go.Figure:
    """The fewest parts of the explored kind, with a row for each b."""
    shown = range(len(found.curve))[_changing(list(found.grid.values()))]
    step = -(-len(shown) // _MOST_COLUMNS)
    columns = [*shown[:-1:step], shown[-1]]
    rows = [[row[column] for column in columns] for row in found.grid.values()]
    cells = [(x, y, p) for y, row in enumerate(rows) for x, p in enumerate(row) if p.is_reached]
    colour = _STYLES.get(found.kind.name, _OTHER_STYLE)[0]
    shading = {
        "type": "heatmap",
        "z": [[point.num_groups if point.is_reached else None for point in row] for row in rows],
        "zmin": 0,
        "zmax": election.num_candidates,
        "colorscale": [[0, faded(colour, 0.45)], [1, faded(GREY, 0.08)]],
        "xgap": 2,
        "ygap": 2,
        "showscale": False,
        "hoverinfo": "skip",
    }
    # A heatmap's cells cannot be selected, so unseen markers take the clicks.
    numbers = scatter(
        "settings",
        "markers+text",
        [(x, y) for x, y, _ in cells],
        text=[f"{'' if point.optimal else '≤'}{point.num_groups}" for _, _, point in cells],
        marker={"symbol": "square", "size": 28, "color": faded(colour, 0)},
        textfont={"size": 14 if election.num_candidates < _THREE_DIGITS else 11, "weight": 700},
        **_clickable(found, [point for _, _, point in cells]),
    )
    values = [value_of(*loosened(point.kind)) for point in rows[0]]
    key = [
        "Each cell is the fewest parts.",
        "≤ marks the best found, not proved smallest." if any(not p.optimal for _, _, p in cells) else "",
        "Blank cells have not been searched." if len(cells) < len(rows) * len(columns) else "",
    ]
    return finish(
        [shading, numbers],
        key,
        34 * max(3, len(rows)) + 80,
        margin=_MARGIN,
        xaxis=_named_axis(_title(election, loosened(found.kind)[0]), values),
        yaxis=_named_axis("largest clone (b)", [f"{b:,}" for b in found.grid]),
    )


def _changing(rows: Sequence[Sequence[Point]]) -> slice:
    """The columns that are left when long flat ends are cut."""
    columns = [[(p.num_groups, p.optimal) for p in column] for column in zip(*rows, strict=True)]
    changes = [x for x in range(1, len(columns)) if columns[x] != columns[x - 1]]
    if not changes or len(columns) <= _MOST_COLUMNS // 2:
        return slice(None)
    starts_at_zero = loosened(rows[0][0].kind)[0] == "q"
    return slice(0 if starts_at_zero else max(0, changes[0] - _FLAT_TAIL), changes[-1] + _FLAT_TAIL + 1)


def _clickable(found: TradeOffs, points: Sequence[Point]) -> dict[str, Any]:
    numbers = {point.kind: number for number, point in enumerate(found.points)}
    return {
        "customdata": [numbers[point.kind] for point in points],
        "hovertext": [
            f"{point.kind.name}, {setting_in_words(point.kind)}, b = {point.kind.b:,}<br>"
            f"<b>{counted(point.num_groups, 'part')}</b>, "
            + ("proved fewest" if point.optimal else f"not proved: at least {point.lower_bound:,}")
            for point in points
        ],
    }


def _title(election: Election, parameter: str) -> str:
    who = f"{plain(election.about.voter.many)} who must agree (w)"
    titles = {"q": "intruders allowed (q)", "share": "overlap needed (share)", "w": who}
    return f"{titles[parameter]}, looser →"


def _axis(title: str, **more: Any) -> dict[str, Any]:
    return LABELLED_AXIS | {"title": {"text": title, "standoff": 16, "font": {"size": 13}}, **more}


def _named_axis(title: str, labels: Sequence[str]) -> dict[str, Any]:
    return _axis(title, range=[-0.5, len(labels) - 0.5], **named_ticks(labels))
