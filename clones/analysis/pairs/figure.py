"""The candidate-by-candidate heatmap."""

from typing import Any

import numpy as np
import plotly.graph_objects as go

from clones.analysis.pairs.digest import block_size, in_blocks
from clones.analysis.pairs.table import PairTable, check_measure
from clones.drawing.canvas import (
    HOVER,
    LABELLED_AXIS,
    Trace,
    finish,
    labels_of,
    scatter,
)
from clones.drawing.labels import plain
from clones.drawing.palette import COLOURS, GREY, faded, ink_on
from clones.election import Array, Election
from clones.words import percent, shortened

MOST_NAMED = 45
_MOST_NUMBERED = 32
_MOST_LEVEL = 10
_MOST_IN_LARGE_FONT = 20
_MOST_ROOMY = 16  # So many cells a side have room for a unit.
_BLUES = COLOURS[0], COLOURS[5]  # For a light page and a dark one.
_STRONG_FROM = 0.6
_NUMBERED_FROM = 0.2  # In a cramped picture, the numbers of fainter cells would be clutter.
_TITLES = {"share": "side by side", "average": "intruders<br>on average", "worst": "intruders<br>at worst"}
_DECIMALS_BELOW = 10  # A cell has room for two digits.


def pair_heatmap(
    election: Election, table: PairTable, measure: str = "share", *, dark: bool = False
) -> go.Figure:
    """Draw how close every pair is. With many candidates, a cell is a block of pairs.

    Parameters
    ----------
    election : Election
    table : PairTable
        From `pair_table`.
    measure : {"share", "average", "worst"}, default="share"
        The share of voters who rank the pair side by side, or its average or worst number of intruders.
    dark : bool, default=False
        Whether it is for a dark page.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones.analysis.pairs import pair_table
    >>> e = Election("ABC", [(3, "ACB"), (1, "BAC")])
    >>> figure = pair_heatmap(e, pair_table(e))
    """
    check_measure(measure, table)
    m, colour = len(table.candidates), _BLUES[dark]
    if m > MOST_NAMED:
        return pair_overview(election, in_blocks(table), measure, m, dark=dark)
    is_level = m <= _MOST_LEVEL
    down = labels_of(election, table.candidates, 26)
    across = labels_of(election, table.candidates, min(26, 72 // max(1, m)) if is_level else 16)
    ticks = {"tickvals": list(range(m)), "tickfont": {"size": 13 if m <= _MOST_IN_LARGE_FONT else 11}}
    cells, strength = _cells(table, measure, 1, colour)
    key = [_meaning(election, measure), "Similar ones stand next to each other, so clones show as blocks."]
    return finish(
        [cells, *(_numbers(table, measure, strength, colour) if m <= _MOST_NUMBERED else [])],
        key,
        float(np.clip(m * 46, 140, max(380, 15 * m))) + (40 if is_level else 30 + 5 * max(map(len, across))),
        xaxis=_axis(m)
        | ticks
        | {"ticktext": [*map(plain, across)], "side": "top", "tickangle": 0 if is_level else -50},
        yaxis=_axis(m) | ticks | {"ticktext": [*map(plain, down)], "range": [m - 0.5, -0.5]},
    )


def pair_overview(
    election: Election,
    blocks: PairTable,
    measure: str,
    total: int,
    frame: range | None = None,
    dark: bool = False,
) -> go.Figure:
    """`blocks` stands for `total` candidates, of whom those in `frame` are marked."""
    size, m = block_size(total), len(blocks.candidates)
    traces = [_cells(blocks, measure, size, _BLUES[dark])[0]]
    noun = election.about.candidate
    key = [f"All {noun.count(total)} compared, with similar ones next to each other."]
    if size > 1:
        key.append(f"A cell is {size} by {size} of them, and shows its closest pair.")
    key.append(_meaning(election, measure))
    if frame:
        near, far = frame.start / size - 0.5, frame.stop / size - 0.5
        corners = [(near, near), (far, near), (far, far), (near, far), (near, near)]
        traces.append(scatter("frame", "lines", corners, line={"color": COLOURS[1], "width": 2.5}))
        key.append("The frame is the close-up.")
    unnamed = _axis(m) | {"showticklabels": False}
    return finish(traces, key, 560, xaxis=unnamed, yaxis=unnamed | {"range": [m - 0.5, -0.5]})


def _axis(m: int) -> dict[str, Any]:
    return LABELLED_AXIS | {"range": [-0.5, m - 0.5]}


def _meaning(election: Election, measure: str) -> str:
    voter = election.about.voter
    if not election.ballot_type.has_places:
        return f"Stronger colour: more of the {voter.many} who chose either chose both."
    return {
        "share": f"Stronger colour: more {voter.many} rank the two side by side.",
        "average": f"Stronger colour: the average {voter.one} ranks fewer others between the two.",
        "worst": f"Stronger colour: no {voter.one} ranks many others between the two.",
    }[measure]


def _cells(table: PairTable, measure: str, block: int, colour: str) -> tuple[Trace, Array]:
    """The heatmap, and the strength of each cell's colour from 0 to 1."""
    m = len(table.candidates)
    values = getattr(table, measure).astype(np.float32) * (100 if measure == "share" else 1)
    if block == 1:
        np.fill_diagonal(values, np.nan)
    known = values[~np.isnan(values)]
    bottom = float(known.min()) if len(known) and measure != "share" else 0.0
    top = float(known.max(initial=0))
    if top == bottom:  # All pairs are alike.
        bottom, top = 0.0, top or 1.0
    stops = np.linspace(0, 1, 21)

    def strength(fraction: Array) -> Array:
        # Most pairs are far apart, so the colour is spent on telling the close ones apart.
        return fraction if measure == "share" else (1 - fraction) ** 2.5

    opacities = (0.04 + 0.96 * strength(stops)).round(3).tolist()
    trace = {
        "type": "heatmap",
        "name": "pairs",
        "z": values,
        "zmin": bottom,
        "zmax": top,
        "colorscale": [[at, faded(colour, o)] for at, o in zip(stops.tolist(), opacities, strict=True)],
        "colorbar": {
            "title": {"text": _TITLES[measure] if table.overlap is None else "overlap", "font": {"size": 12}},
            "ticksuffix": "%" if measure == "share" else "",
            "thickness": 12,
            "len": min(1, 6 / max(1, m) + 0.4),
            "outlinewidth": 0,
        },
        "xgap": int(m <= MOST_NAMED),
        "ygap": int(m <= MOST_NAMED),
        "hoverongaps": False,
    }
    return trace | _hovers(table, block), strength((values - bottom) / (top - bottom))


def _hovers(table: PairTable, block: int) -> Trace:
    is_large = len(table.candidates) > MOST_NAMED
    names = [plain(shortened(name, 18 if is_large else 40)) for name in table.candidates]
    if is_large:  # A sentence for each of so many cells would be megabytes.
        near = "Near " if block > 1 else ""
        return {
            "hovertext": [[f"{near}{one}, {other}" for other in names] for one in names],
            "hovertemplate": "%{hovertext}: %{z:,.1~f}<extra></extra>",
        }
    if table.overlap is not None:
        return HOVER | {
            "hovertext": [
                [
                    f"<b>{one} + {other}</b><br>{both:,} chose both: {percent(share)} of those who chose"
                    " either"
                    for other, both, share in zip(names, *values, strict=True)
                ]
                for one, *values in zip(
                    names, table.side_by_side.tolist(), table.overlap.tolist(), strict=True
                )
            ]
        }
    rows = zip(names, table.side_by_side.tolist(), table.average.tolist(), table.worst.tolist(), strict=True)
    return HOVER | {
        "hovertext": [
            [
                f"<b>{one} + {other}</b><br>Side by side for {voters:,} of {table.num_voters:,}"
                f"<br>Intruders: {average:,.2f} on average, {worst:,} at worst"
                for other, voters, average, worst in zip(names, *values, strict=True)
            ]
            for one, *values in rows
        ]
    }


def _numbers(table: PairTable, measure: str, strength: Array, colour: str) -> list[Trace]:
    m = len(table.candidates)
    values, is_roomy = getattr(table, measure), m <= _MOST_ROOMY

    def written(value: float) -> str:
        if measure == "share":
            return f"{min(round(100 * value), 99 + (value == 1))}{'%' if is_roomy else ''}"
        return f"{value:.1f}" if measure == "average" and value < _DECIMALS_BELOW else f"{value:.0f}"

    size = 13 if is_roomy else 10
    sorts = {
        "strong": (strength >= _STRONG_FROM, {"size": size, "color": ink_on(colour), "weight": 700}),
        "weak": (
            (strength < _STRONG_FROM) & (strength >= (0 if is_roomy else _NUMBERED_FROM)),
            {"size": size},
        ),
    }
    diagonal = [(-0.5, -0.5), (m - 0.5, m - 0.5)]
    traces = [scatter("diagonal", "lines", diagonal, line={"color": faded(GREY, 0.35), "width": 1})]
    for name, (chosen, font) in sorts.items():
        cells, numbers = np.argwhere(chosen).tolist(), list(map(written, values[chosen].tolist()))
        traces.append(scatter(f"{name} labels", "text", cells, text=numbers, textfont=font))
    return traces
