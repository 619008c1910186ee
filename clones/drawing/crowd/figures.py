"""The scenes of a crowd as Plotly figures, for notebooks. In both, the y axis is in pixels from the top."""

import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import plotly.graph_objects as go

from clones.drawing.canvas import HOVER, LABELLED_AXIS, Trace, finish, lines, scatter
from clones.drawing.crowd.blocks import NOBODY, Blocks
from clones.drawing.crowd.candidate_rows import CandidateRows
from clones.drawing.labels import plain, spoken_names, written_names
from clones.drawing.palette import faded, ink, ink_on
from clones.drawing.scene import EMPTY
from clones.election import Election

_TALLEST, _LEAST_BAND, _STRIP, _GAP, _LINE = 520, 110, 18, 12, 15  # In pixels.
_LEAST_FOR_TEXT, _LEAST_FOR_NUMBER, _LETTER = 12, 22, 6.5
_NAME_WIDTH, _BRACKET_WIDTH = 56, 26  # In characters.
_GROUND, _INKED_FROM = 0.05, 0.7  # Opacities.


class _Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float
    colour: str
    opacity: float
    text: str
    story: str


def blocks_figure(election: Election, scene: Blocks, dark: bool) -> go.Figure:
    names, tall = spoken_names(election), max(_LEAST_BAND, _TALLEST / len(scene.bands))
    boxes, marks, captions, top = list[_Box](), list[Trace](), dict[float, str](), 0.0
    for band in scene.bands:
        scale, bottom = tall / band.to_scale, top + tall
        for tile in band.tiles:
            y, height = top + tile.above * scale, tile.voters * scale
            if tile.above >= band.to_scale:
                y, height, bottom = bottom, _STRIP, bottom + _STRIP
            shade = scene.shades[tile.shade]
            opacity = 0 if tile.shade == EMPTY else shade.dark if dark else shade.light
            label = f"{tile.label if tile.candidate == NOBODY else names[tile.candidate]} {tile.share}"
            text = label if height >= _LEAST_FOR_TEXT else ""
            boxes.append(
                _Box(tile.column, y, tile.columns - 0.01, height, shade.colour, opacity, text, tile.story)
            )
        for bracket in band.brackets:
            x, y, height = -0.03 + 0.015 * bracket.depth, top + bracket.above * scale, bracket.voters * scale
            marks.append(lines("brackets", [[(x, y), (x, y + height)]], bracket.colour, 4))
            if not bracket.depth and height >= _LINE:
                title = _wrapped(bracket.title, _BRACKET_WIDTH) if height >= 3 * _LINE else []
                captions[y + height / 2] = "<br>".join([*title, f"<b>{plain(bracket.note)}</b>"])
        if band.framed:
            marks.append(_frame("subelection", 0, len(scene.headings), top, top + band.framed * scale, dark))
        top = bottom + _GAP
    across = {"tickvals": [at + 0.5 for at in range(len(scene.headings))], "ticktext": list(scene.headings)}
    return _figure(
        [_bars("blocks", boxes, dark), *marks],
        scene.key,
        across,
        (-0.05, len(scene.headings)),
        captions,
        top,
        36,
    )


def rows_figure(election: Election, scene: CandidateRows, dark: bool, pixels: int) -> go.Figure:
    edges = np.cumsum([0, *(column.width for column in scene.columns)]).tolist()
    longest = max([1, *(sum(row.chosen) for section in scene.sections for row in section.rows)])
    cells, bars, frames, shares = list[_Box](), list[_Box](), list[Trace](), []
    names, top = dict[float, str](), 0.0
    for section in scene.sections:
        if section.title:
            names[top + _GAP] = plain(f"{section.label}. " * bool(section.label) + section.title).upper()
        start = top = top + _GAP + _LINE * bool(section.title)
        for row in section.rows:
            whole = written_names(election)[election.candidates[row.candidate]]
            name = _wrapped(whole, _NAME_WIDTH)
            height = 7 + _LINE * len(name)
            names[top + height / 2] = "<br>".join(name)
            for left, column, voters, strength in zip(
                edges, scene.columns, row.chosen, row.strengths, strict=False
            ):
                share = voters / column.voters
                text = f"{100 * share:.0f}" * (
                    share >= 0.005 and column.width * pixels / 2 >= _LEAST_FOR_NUMBER
                )
                story = f"{whole}\n{column.story}\n{scene.totals_title} {voters:,} of them"
                cells.append(
                    _Box(left, top, column.width, height, section.colour, max(_GROUND, strength), text, story)
                )
            for voters, opacity in ((sum(row.chosen), 0.35), (row.together, 1)):
                story = f"{scene.totals_title} {row.share}"
                bars.append(
                    _Box(
                        1.02, top + 4, 0.15 * voters / longest, height - 8, section.colour, opacity, "", story
                    )
                )
            shares.append(((1.025 + 0.15 * sum(row.chosen) / longest, top + height / 2), row.share))
            top += height
        if section.framed is not None:
            frames.append(
                _frame("mostly", edges[section.framed], edges[section.framed + 1], start, top, dark)
            )
    points, texts = zip(*shares, strict=True) if shares else ((), ())
    totals = scatter("totals", "text", points, text=list(texts), textposition="middle right")
    across, room = _column_axis(scene, edges, pixels / 2)
    traces = [_bars("cells", cells, dark), _bars("bars", bars, dark), totals, *frames]
    return _figure(traces, scene.key, across, (0, 1.27), names, top, room)


def _column_axis(scene: CandidateRows, edges: Sequence[float], pixels: float) -> tuple[dict[str, Any], int]:
    """The labels that fit, with those of framed columns placed first, and the pixels that they need."""
    columns, shown = scene.columns, list[int]()
    middles = [left + column.width / 2 for left, column in zip(edges, columns, strict=False)]
    for at in [*(each.framed for each in scene.sections if each.framed is not None), *range(len(columns))]:
        if all(abs(middles[at] - middles[other]) * pixels >= _LEAST_FOR_TEXT for other in shown):
            shown.append(at)
    shown.sort()
    is_level = all(_LETTER * len(columns[at].label) <= max(_LINE, columns[at].width * pixels) for at in shown)
    axis = {
        "tickvals": [*(middles[at] for at in shown), 1.11],
        "ticktext": [*(plain(columns[at].label) for at in shown), scene.totals_title],
        "tickangle": 0 if is_level else -55,
        "title": {"text": plain(scene.columns_title), "font": {"size": 13}},
    }
    return axis, 60 if is_level else 50 + 5 * max(len(columns[at].label) for at in shown)


def _bars(name: str, boxes: Sequence[_Box], dark: bool) -> Trace:
    inks = [ink_on(box.colour) if box.opacity > _INKED_FROM else ink(dark) for box in boxes]
    return HOVER | {
        "type": "bar",
        "name": name,
        "x": [box.left + box.width / 2 for box in boxes],
        "width": [box.width for box in boxes],
        "base": [box.top for box in boxes],
        "y": [box.height - min(1, box.height / 4) for box in boxes],
        "marker": {"color": [faded(box.colour, box.opacity) for box in boxes], "line": {"width": 0}},
        "text": [plain(box.text) for box in boxes],
        "hovertext": [plain(box.story).replace("\n", "<br>") for box in boxes],
        "textposition": "inside",
        "insidetextanchor": "middle",
        "textangle": 0,
        "textfont": {"size": 12, "color": inks},
    }


def _frame(name: str, left: float, right: float, top: float, bottom: float, dark: bool) -> Trace:
    corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    return lines(name, [corners], ink(dark), 2.5, cliponaxis=False)


def _wrapped(text: str, width: int) -> list[str]:
    return list(map(plain, textwrap.wrap(text, width, max_lines=5, placeholder="…")))


def _figure(
    traces: Sequence[Trace],
    key: Sequence[str],
    across: dict[str, Any],
    span: tuple[float, float],
    captions: dict[float, str],
    height: float,
    room_above: int,
) -> go.Figure:
    down = {"tickvals": list(captions), "ticktext": list(captions.values()), "range": [height, -2]}
    return finish(
        traces,
        key,
        height + room_above + 8,
        barmode="overlay",
        margin={"l": 8, "r": 8, "t": room_above, "b": 8},
        xaxis=LABELLED_AXIS | across | {"side": "top", "range": list(span)},
        yaxis=LABELLED_AXIS | down,
    )
