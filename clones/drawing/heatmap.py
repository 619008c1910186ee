"""Scenes as Plotly figures, for notebooks."""

import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
import plotly.graph_objects as go

from clones.drawing.ballot_rows import BallotRows
from clones.drawing.canvas import PLAIN_AXIS, Trace, finish, scatter
from clones.drawing.crowd.blocks import Blocks
from clones.drawing.crowd.candidate_rows import CandidateRows
from clones.drawing.crowd.figures import blocks_figure, rows_figure
from clones.drawing.labels import plain, short_labels
from clones.drawing.palette import GREY, Group, faded, ink, ink_on
from clones.drawing.rows import MOST_ROOMY, Rows, places_in_use
from clones.drawing.scene import EMPTY
from clones.drawing.scenes import Scene, by_candidate, by_groups, scene_of
from clones.election import Array, CandidateSet, Election, members_of, members_of_each
from clones.kinds import Kind
from clones.words import shortened, told_apart

WIDTH = 860  # The cells' width in pixels that labels are sized for. Wider is fine.
_LEAST_FOR_TEXT, _LEAST_FOR_LABEL = 12.5, 19  # A row's height, and a column's width.
_NAMED_COLUMN, _SLANTED_COLUMN = 13, 20  # The pixels that an upright name needs, and a slanted one.
_SLANT = 55
_BAR_HEIGHT = 9
_ROW_LABEL, _PLACE_NUMBER = 12, 23  # The pixels that each needs, not to touch the next.
_WIDE_LETTER = 0.58  # Of the font size.


def heatmap(
    election: Election,
    kind: Kind,
    groups: Iterable[CandidateSet],
    *,
    focus: CandidateSet | None = None,
    positions: tuple[int, int] | None = None,
    close_up: bool = False,
    colours: Mapping[Group, str] | None = None,
    dark: bool = False,
    pixels: int = WIDTH,
) -> go.Figure:
    """Draw the ballots, coloured by disjoint sets such as a partition's.

    A crowd of more than a few dozen ballots is drawn as blocks of voters. Rankings then show up to six
    places, and approvals have a row for each candidate.

    Parameters
    ----------
    election : Election
    kind : Kind
        What counts as a clone.
    groups : iterable of sets
        Each is a list of names or a record, as in a result's `groups`.
    focus : list of str, Clone or GroupCheck, optional
        A set to bring forward.
    positions : (int, int), optional
        The first and last place to show, from 1. For a few approval ballots, it counts columns.
    close_up : bool, default=False
        Whether to slide each row so that `focus` is in the centre.
    colours : dict, optional
        A colour for each frozenset of names. By default they are given out in order.
    dark : bool, default=False
        Whether it is for a dark page.
    pixels : int, default=860
        Labels are sized for a picture at least this wide.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import Perfect
    >>> e = Election("ABC", [(2, "ABC"), (1, "CBA")])
    >>> figure = heatmap(e, Perfect(b=2), [["A", "B"]])
    """
    kind.check_suits(election)
    colouring = replace(
        by_groups(kind, members_of_each(election, groups), colours),
        focus=None if focus is None else frozenset(members_of(election, focus)),
        positions=positions or (1, places_in_use(election)),
        close_up=close_up,
    )
    return figure_of(election, scene_of(election, colouring), dark, pixels)


def rankings(
    election: Election,
    *,
    positions: tuple[int, int] | None = None,
    dark: bool = False,
    pixels: int = WIDTH,
    coloured_like: Election | None = None,
) -> go.Figure:
    """Draw the voters' rankings, coloured by candidate.

    Parameters
    ----------
    election : Election
    positions : (int, int), optional
        The first and last place to show, from 1.
    dark : bool, default=False
        Whether it is for a dark page.
    pixels : int, default=860
        Labels are sized for a picture at least this wide.
    coloured_like : Election, optional
        Another election, whose colours the candidates keep.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> figure = rankings(Election("ABC", [(2, "ABC"), (1, "CBA")]))
    """
    colouring = by_candidate(election, coloured_like)
    colouring = replace(colouring, positions=positions or (1, places_in_use(election)))
    return figure_of(election, scene_of(election, colouring), dark, pixels)


def figure_of(election: Election, scene: Scene, dark: bool = False, pixels: int = WIDTH) -> go.Figure:
    """`layout.meta["key"]` holds the sentences that explain it."""
    if isinstance(scene, Blocks):
        return blocks_figure(election, scene, dark)
    if isinstance(scene, CandidateRows):
        return rows_figure(election, scene, dark, pixels)
    plot = _Plot(election, scene, dark, pixels)
    traces = [plot.cells(), *plot.areas(), *plot.labels(), *plot.marks(), *plot.bars()]
    across, top, right = plot.headings() if scene.has_headings else plot.place_numbers()
    row_ticks, left = _row_axis(scene.rows, plot.edges)
    above = _BAR_HEIGHT * max((bar.level + 2 for bar in scene.bars), default=0)
    return finish(
        (trace for trace in traces if trace["type"] == "heatmap" or len(trace["x"])),
        scene.key,
        plot.edges[-1] + top + above + 8,
        margin={"l": left, "r": right, "t": top, "b": 8},
        xaxis=PLAIN_AXIS | {"range": [0.45, plot.width + 0.55], "side": "top", **across},
        yaxis=PLAIN_AXIS | {"range": [plot.edges[-1] + 1, -1 - above], "automargin": True, **row_ticks},
    )


def _points(name: str, x: Any, y: Any, **style: Any) -> Trace:
    return {"type": "scatter", "name": name, "x": x, "y": y, "hoverinfo": "skip", **style}


class _Plot:
    """The y axis is in pixels, and the x axis in columns from 1."""

    def __init__(self, election: Election, scene: BallotRows, dark: bool, pixels: int) -> None:
        self.election, self.scene, self.pixels = election, scene, pixels
        self.ink, self.paper = ink(dark), "#111111" if dark else "#FFFFFF"
        self.colours = [(shade.colour, shade.dark if dark else shade.light) for shade in scene.shades]
        self.edges, self.width = scene.rows.edges, scene.shade.shape[1]
        self.middles = (self.edges[:-1] + self.edges[1:]) / 2

    def cells(self) -> Trace:
        scene = self.scene

        def lines(texts: Iterable[str]) -> Array:
            return np.array([plain(text).replace("\n", "<br>") for text in texts], object)

        names = lines(textwrap.fill(shortened(name, 120), 50) for name in self.election.candidates)
        voters = lines(f"\n{label}: " for label in scene.rows.labels)[:, None]
        places = lines(scene.places.texts)[scene.places.numbers]
        stories = lines(text and f"\n{text}" for text in scene.stories.texts)[scene.stories.numbers]
        hovers = "<b>" + names[scene.candidates] + "</b>" + voters + places + stories
        return {
            "type": "heatmap",
            "name": "approvals" if scene.has_headings else "rankings",
            "z": np.where(scene.shade == EMPTY, np.nan, scene.shade).astype(np.float32),
            "x0": 1,
            "dx": 1,
            "y": self.edges,
            **_discrete_scale(self.colours),
            "xgap": 1.5 if self.pixels / self.width >= _NAMED_COLUMN else 0,
            "ygap": 3 if scene.is_roomy else 0,
            "hoverongaps": False,
            # Plotly copies an array of text at once, but a list item by item.
            "text": np.asarray(np.where(scene.shade == EMPTY, "", hovers), str),
            "hovertemplate": "%{text}<extra></extra>",
        }

    def _boxes(self, name: str, inset: float, **style: Any) -> Trace:
        rows, starts, ends = self.scene.marks.get(name, np.zeros((0, 3), int)).T
        left, right, gap = starts + 0.5, ends + 1.5, np.full(len(rows), np.nan)
        top, bottom = self.edges[rows] + inset, self.edges[rows + 1] - inset
        x, y = np.array([[left, right, right, left, left, gap], [top, top, bottom, bottom, top, gap]])
        return _points(name, x.T.ravel(), y.T.ravel(), mode="lines", **style)

    def areas(self) -> Iterator[Trace]:
        clear = {"bgcolor": "rgba(0,0,0,0)"}
        patterns = {"unranked": {"shape": "/", "size": 7, "solidity": 0.12, "fgcolor": faded(GREY, 0.7)}}
        if not self.scene.is_roomy:
            patterns["ties"] = {"shape": ".", "size": 4, "solidity": 0.2, "fgcolor": self.ink}
        for name, pattern in patterns.items():
            yield self._boxes(name, 0, fill="toself", fillpattern=pattern | clear, line={"width": 0})

    def labels(self) -> Iterator[Trace]:
        scene, room = self.scene, self.pixels / self.width
        if scene.has_headings or room < _LEAST_FOR_LABEL:
            return
        size = float(np.clip(room / 2.9, 7.5, 14))
        labels = list(map(plain, short_labels(self.election, max(3, int((room - 6) / (0.56 * size))))))
        size = min(size, max(_LEAST_FOR_TEXT, self.edges[-1] / len(self.middles)) - 2.5)
        spots = list(self._label_spots())
        for name, lowest, highest in (("accepted", 0.9, 1), ("other", 0.1, 0.9), ("behind", 0, 0.1)):
            chosen = [(at, y) for at, y in spots if lowest < self.colours[scene.shade[at]][1] <= highest]
            font: dict[str, Any] = {"size": size}
            if name == "accepted":
                font |= {
                    "weight": 700,
                    "color": [ink_on(self.colours[scene.shade[at]][0]) for at, _ in chosen],
                }
            if name != "behind" or scene.is_roomy:
                yield _points(
                    f"{name} labels",
                    np.array([column + 1 for (_, column), _ in chosen]),
                    np.array([y for _, y in chosen]),
                    mode="text",
                    text=np.array([labels[scene.candidates[at]] for at, _ in chosen], str),
                    textfont=font,
                    opacity=0.5 if name == "behind" else 1,
                )

    def _label_spots(self) -> Iterator[tuple[tuple[int, int], float]]:
        """A cell, and the height of its label. Thin rows share one label down a run of equal cells."""
        scene, edges = self.scene, self.edges.tolist()
        for column, cells in enumerate((scene.candidates * len(scene.shades) + scene.shade).T):
            breaks = np.arange(1, len(cells)) if scene.is_roomy else np.flatnonzero(np.diff(cells)) + 1
            for top, bottom in pairwise([0, *breaks.tolist(), len(cells)]):
                if edges[bottom] - edges[top] >= _LEAST_FOR_TEXT:
                    yield (top, column), (edges[top] + edges[bottom]) / 2

    def marks(self) -> Iterator[Trace]:
        scene, ink = self.scene, self.ink
        yield self._boxes("side by side", 1.5, line={"color": ink, "width": 1.3})
        rows, columns = np.divmod(scene.intruders.get((), np.zeros(0, int)), self.width)
        size = 4 if not scene.is_roomy else 10 if len(self.middles) < MOST_ROOMY / 2 else 6
        marker = {
            "symbol": "triangle-up",
            "size": size,
            "color": ink,
            "line": {"width": 0.8, "color": self.paper},
        }
        yield _points("intruders", columns + 1, self.edges[rows + 1] - 3, mode="markers", marker=marker)
        for first, last in scene.frames:
            top, bottom, right = self.edges[first], self.edges[last + 1], self.width + 0.5
            corners = [(0.5, top), (right, top), (right, bottom), (0.5, bottom), (0.5, top)]
            yield scatter("subelection", "lines", corners, line={"color": ink, "width": 3.5})
        tied = scene.marks["ties"].tolist() if scene.is_roomy and "ties" in scene.marks else []
        yield scatter(
            "ties",
            "markers+text",
            [(column + 1.5, self.middles[row]) for row, start, end in tied for column in range(start, end)],
            text="=",
            marker={"color": self.paper, "size": 13},
            textfont={"color": ink, "size": 12, "weight": 700},
        )

    def bars(self) -> Iterator[Trace]:
        levels = max((bar.level + 1 for bar in self.scene.bars), default=0)
        for start, end, colour, level in self.scene.bars:
            y = _BAR_HEIGHT * (level - levels)
            line = {"color": colour, "width": _BAR_HEIGHT - 2}
            yield scatter("groups", "lines", [(start + 0.65, y), (end + 1.35, y)], line=line)

    def place_numbers(self) -> tuple[dict[str, Any], int, int]:
        """The x axis, and the top and right margins that it needs."""
        first = self.scene.first_place
        step = next((step for step in (1, 5, 10) if step * self.pixels / self.width >= _PLACE_NUMBER), 50)
        numbers = [n for n in range(first, first + self.width) if n == 1 or n % step == 0] if first else []
        ticks = {
            "tickvals": [number - (first or 0) + 1 for number in numbers],
            "ticktext": list(map(str, numbers)),
            "tickangle": 0,
            "title": {"text": self.scene.axis_title, "standoff": 6, "font": {"size": 13}},
        }
        return ticks, 46, 8

    def headings(self) -> tuple[dict[str, Any], int, int]:
        """The same for columns that are candidates, whose names are as level as they fit."""
        room = self.pixels / self.width
        names = [self.election.plain_names[c] for c in self.scene.candidates[0].tolist()]
        if room < _NAMED_COLUMN:
            return {"showticklabels": False}, 8, 8
        size = float(np.clip(room / 1.5, 10, 13))
        is_level = max(map(len, names)) * _WIDE_LETTER * size <= room
        labels = told_apart(names, 32)
        length = 0 if is_level else 0.5 * size * max(map(len, labels))
        degrees = 0 if is_level else _SLANT if room >= _SLANTED_COLUMN else 90
        slant = np.radians(degrees)
        ticks = {
            "tickvals": list(range(1, self.width + 1)),
            "ticktext": list(map(plain, labels)),
            "tickangle": -degrees,
            "tickfont": {"size": size},
        }
        return ticks, int(24 + length * np.sin(slant)), int(max(8, length * np.cos(slant) - room / 2))


def _discrete_scale(colours: Sequence[tuple[str, float]]) -> dict[str, Any]:
    """For a heatmap whose values are indices into these pairs of a colour and an opacity."""
    scale = [
        [(shade + end) / len(colours), faded(*colour)]
        for shade, colour in enumerate(colours)
        for end in (0, 1)
    ]
    return {"zmin": -0.5, "zmax": len(colours) - 0.5, "colorscale": scale, "showscale": False}


def _row_axis(rows: Rows, edges: Array) -> tuple[dict[str, Any], int]:
    """The ticks of the y axis, and a margin for them: too narrow a one makes Plotly draw everything twice."""
    if rows.title:
        shares = (0, 25, 50, 75, 100)
        return {
            "tickvals": [float(edges[-1]) * share / 100 for share in shares],
            "ticktext": [f"{share}%" for share in shares],
            "title": {"text": plain(rows.title), "font": {"size": 13}},
        }, 84
    middles, shown, lowest = (edges[:-1] + edges[1:]) / 2, [], -np.inf
    for row, middle in enumerate(middles.tolist()):
        if middle - lowest >= _ROW_LABEL:
            shown.append(row)
            lowest = middle
    labels = [plain(rows.labels[row]) for row in shown]
    margin = 20 + 7 * max(map(len, labels), default=0)
    return {"tickvals": middles[shown].tolist(), "ticktext": labels}, margin
