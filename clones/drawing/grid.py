"""Drawing rankings as a grid: a row is a voter, a column a position, and a cell a candidate."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import plotly.graph_objects as go

from clones.drawing.labels import plain, short_labels
from clones.drawing.palette import GREY, discrete_scale, faded, ink_on
from clones.drawing.rows import Rows, about_places_left_out, places_in_use, row_axis
from clones.election import Array, Election
from clones.words import shortened

WIDTH = 860  # The cells' width in pixels that labels are sized for. Wider is fine.
_LEAST_FOR_TEXT = 12.5
_MARGIN_TOP = 46


class Grid:
    """Arrays here are by `[row, column]`. The y axis is in pixels, and the x axis in columns from 1."""

    def __init__(
        self,
        election: Election,
        rows: Rows,
        starts: Array,
        width: int,
        beside: Array,
        dark: bool,
        pixels: int = WIDTH,
    ) -> None:
        """Row r shows `width` positions from `starts[r]`. In a tier, candidates are sorted by `beside`."""
        self.election, self.rows, self.dark, self.pixels = election, rows, dark, pixels
        self.ink, self.paper = ("#F2F3F5", "#111111") if dark else ("#1F2328", "#FFFFFF")
        first = election.first[rows.ballots]
        order = np.lexsort((np.broadcast_to(beside, first.shape), first), axis=1)
        self.positions = starts[:, None] + np.arange(width)
        self.candidates = np.take_along_axis(order, self.positions, axis=1)
        self.first = np.take_along_axis(first, self.candidates, axis=1)
        self.last = np.take_along_axis(election.last[rows.ballots], self.candidates, axis=1)
        self.unranked = self.first >= election.num_ranked[rows.ballots, None]
        self.tied = (self.last > self.first) & ~self.unranked
        count = len(rows.ballots)
        self.edges = rows.edges
        self.height = float(self.edges[-1])
        self.is_roomy = self.height / count >= 9 and width <= 60 * pixels / WIDTH
        self.traces: list[dict[str, Any]] = []

    def paint(self, colours: Sequence[tuple[str, float]], shades: Array, stories: Array) -> None:
        """Fill each cell with `colours[shade]`, a colour and an opacity. Its story ends its hover."""
        self.traces.append(
            {
                "type": "heatmap",
                "name": "rankings",
                "z": shades.astype(np.int16),
                "x0": 1,
                "dx": 1,
                "y": self.edges,
                **discrete_scale(colours),
                "xgap": 1.5 * (shades.shape[1] <= 60 * self.pixels / WIDTH),
                "ygap": 3 if self.is_roomy else int(self.height / len(shades) >= 6),
                "text": self._hovers(stories),
                "hovertemplate": "%{text}<extra></extra>",
            }
        )
        self._mark_ties_and_unranked()
        self._write_labels(colours, shades)

    def _hovers(self, stories: Array) -> Array:
        names = np.array(
            [f"<b>{plain(shortened(name, 60))}</b><br>" for name in self.election.candidates], object
        )
        voters = np.array([f"{plain(label)}: " for label in self.rows.labels], object)
        numbers = np.arange(1, self.election.num_candidates + 1).astype(str).astype(object)
        places = np.where(
            self.tied,
            "tied in places " + numbers[self.first] + " to " + numbers[self.last],
            "place " + numbers[self.first],
        )
        hovers = (
            names[self.candidates] + voters[:, None] + np.where(self.unranked, "not ranked", places) + stories
        )
        return np.asarray(hovers, str)  # Plotly copies an array of text at once, but a list item by item.

    def _mark_ties_and_unranked(self) -> None:
        hatching = {
            "shape": "/",
            "size": 7,
            "solidity": 0.12,
            "fgcolor": faded(GREY, 0.7),
            "bgcolor": "rgba(0,0,0,0)",
        }
        self.boxes(
            "unranked",
            self.runs(self.unranked * 1),
            0,
            fill="toself",
            fillpattern=hatching,
            line={"width": 0},
        )
        tiers = np.where(self.tied, self.first + 1, 0)
        if self.is_roomy:
            rows, columns = np.nonzero(self.tied[:, 1:] & (tiers[:, 1:] == tiers[:, :-1]))
            self.points(
                "ties",
                columns + 1.5,
                self.middles[rows],
                mode="markers+text",
                text="=",
                marker={"color": self.paper, "size": 13},
                textfont={"color": self.ink, "size": 12, "weight": 700},
            )
        else:
            dots = hatching | {"shape": ".", "size": 4, "solidity": 0.2, "fgcolor": self.ink}
            self.boxes("ties", self.runs(tiers), 0, fill="toself", fillpattern=dots, line={"width": 0})

    def _write_labels(self, colours: Sequence[tuple[str, float]], shades: Array) -> None:
        pixels = self.pixels / shades.shape[1]
        if pixels < 19:
            return
        size = float(np.clip(pixels / 2.9, 7.5, 14))
        labels = [
            plain(label) for label in short_labels(self.election, max(3, int((pixels - 6) / (0.56 * size))))
        ]
        size = min(size, max(_LEAST_FOR_TEXT, self.height / len(shades)) - 2.5)
        spots = [spot for spot in self._label_spots(colours, shades) if spot[3] - spot[2] >= _LEAST_FOR_TEXT]
        if not self.is_roomy:
            self._part_blocks(spots)
        inks = np.array([ink_on(colour) for colour, _ in colours])
        sorts = [("accepted", 0.9, 1), ("other", 0.1, 0.9), ("behind", 0, 0.1)]
        for name, lowest, highest in sorts if self.is_roomy else sorts[:2]:
            chosen = [spot for spot in spots if lowest < colours[shades[spot[:2]]][1] <= highest]
            font: dict[str, Any] = {"size": size}
            if name == "accepted":
                font |= {"weight": 700, "color": inks[[shades[spot[:2]] for spot in chosen]]}
            self.points(
                f"{name} labels",
                np.array([column + 1 for _, column, _, _ in chosen], np.int16),
                np.array([(top + bottom) / 2 for _, _, top, bottom in chosen], np.float32),
                mode="text",
                text=np.array([labels[self.candidates[spot[:2]]] for spot in chosen], str),
                textfont=font,
                opacity=0.5 if name == "behind" else 1,
            )

    def _part_blocks(self, spots: Sequence[tuple[int, int, float, float]]) -> None:
        """A line above and below each labelled run, whose neighbour may have the same colour."""
        ends = [(column, y) for _, column, top, bottom in spots for y in (top, bottom)]
        x = np.array([(column + 0.5, column + 1.5, np.nan) for column, _ in ends], np.float32)
        y = np.array([(y, y, np.nan) for _, y in ends], np.float32)
        self.points("blocks", x.ravel(), y.ravel(), mode="lines", line={"color": self.paper, "width": 1.5})

    def _label_spots(
        self, colours: Sequence[tuple[str, float]], shades: Array
    ) -> Iterator[tuple[int, int, float, float]]:
        """Row, column, top and bottom. Thin rows share one label down a run of equal cells."""
        edges = self.edges.tolist()
        is_strong = np.array([opacity == 1 for _, opacity in colours])[shades]
        runs = np.where(self.unranked & ~is_strong, -1, 2 * self.candidates + is_strong)
        for column, cells in enumerate(runs.T):
            breaks = np.arange(1, len(cells)) if self.is_roomy else np.flatnonzero(np.diff(cells)) + 1
            for top, bottom in pairwise([0, *breaks.tolist(), len(cells)]):
                yield top, column, edges[top], edges[bottom]

    @property
    def middles(self) -> Array:
        middles: Array = (self.edges[:-1] + self.edges[1:]) / 2
        return middles

    @staticmethod
    def runs(values: Array) -> tuple[Array, Array, Array]:
        """The row, first column and last column of each stretch of one value other than 0."""
        changes = np.diff(values, axis=1, prepend=0, append=0) != 0
        rows, starts = np.nonzero(changes[:, :-1] & (values != 0))
        return rows, starts, np.nonzero(changes[:, 1:] & (values != 0))[1]

    def boxes(self, name: str, runs: tuple[Array, Array, Array], inset: float, **style: Any) -> None:
        rows, starts, ends = runs
        left, right, top, bottom = (
            starts + 0.5,
            ends + 1.5,
            self.edges[rows] + inset,
            self.edges[rows + 1] - inset,
        )
        gap = np.full(len(rows), np.nan)
        x, y = np.array(
            [[left, right, right, left, left, gap], [top, top, bottom, bottom, top, gap]], np.float32
        )
        self.points(name, x.T.ravel(), y.T.ravel(), mode="lines", **style)

    def points(self, name: str, x: Any, y: Any, **style: Any) -> None:
        if len(x):
            self.traces.append(
                {
                    "type": "scatter",
                    "name": name,
                    "x": x,
                    "y": y,
                    "hoverinfo": "skip",
                    "showlegend": False,
                    **style,
                }
            )

    def figure(self, key: Sequence[str], aligned: bool = False) -> go.Figure:
        """The finished figure. `layout.meta["key"]` holds the sentences that explain it."""
        width = self.positions.shape[1]
        crowding = width * WIDTH / self.pixels
        step = 1 if crowding <= 36 else 5 if crowding <= 80 else 10 if crowding <= 200 else 50
        numbers = self.positions[0] + 1
        ticks = [] if aligned else np.flatnonzero((numbers % step == 0) | (numbers == 1)).tolist()
        title = (
            "rows slid to line up the group (better to the left)"
            if aligned
            else "place in the ranking (1 = best)"
        )
        bare = {
            "showgrid": False,
            "zeroline": False,
            "showline": False,
            "fixedrange": True,
            "automargin": True,
        }
        marks = [
            about_places_left_out(self.election) * (not aligned and width <= places_in_use(self.election)),
            "Hatched: not ranked." * bool(self.unranked.any()),
            f"{'An = sign' if self.is_roomy else 'Dotted'}: tied." * bool(self.tied.any()),
        ]
        row_ticks, left = row_axis(self.election, self.rows, self.edges, self.is_roomy)
        layout = {
            "height": int(self.height) + _MARGIN_TOP + 8,
            "margin": {"l": left, "r": 8, "t": _MARGIN_TOP, "b": 8},
            "xaxis": bare
            | {
                "range": [0.45, width + 0.55],
                "side": "top",
                "tickvals": [tick + 1 for tick in ticks],
                "ticktext": [str(numbers[tick]) for tick in ticks],
                "tickangle": 0,
                "automargin": False,
                "title": {"text": title, "standoff": 6, "font": {"size": 13}},
            },
            "yaxis": bare | {"range": [self.height + 1, -1], **row_ticks},
            "showlegend": False,
            "plot_bgcolor": "rgba(0,0,0,0)",
            "dragmode": False,
            "hovermode": "closest",
            "hoverlabel": {"align": "left"},
            "meta": {"key": [sentence for sentence in (self.rows.note, *key, *marks) if sentence]},
        }
        # Checking every label against Plotly's schema would take longer than finding the clones.
        return go.Figure(
            {"data": sorted(self.traces, key=lambda trace: trace["name"] == "ties"), "layout": layout},
            _validate=False,
        )
