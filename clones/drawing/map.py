"""The map of the candidates as plain data: dots, rings and labels, in pixels from the top left."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple
from unicodedata import east_asian_width

import numpy as np

from clones.drawing.palette import GREY, Group
from clones.election import Array

FONT_SIZE = 12.5
_LETTER, _CAPITAL, _NARROW = 0.6, 0.72, 0.34  # Of the font size, in a wide font.
_PLANE_WIDTH = 440
_LOWEST_PLANE, _TALLEST_PLANE = 420, 640  # It grows to leave room for names.
_LINE_WIDTH = 290
_SHORTEST_LINE, _LONGEST_LINE = 260, 500
_LEAST_STEP, _NAMED_STEP, _MOST_STEP = 5.0, 13.5, 22.0  # From one dot of a column to the next.
_RING_GAP = 4
_MOST_FILLED = 0.5  # Of the plane. Past this, columns would have to stand far from where they belong.
_GRID = 4
_MOST_STACKED = 1.5  # Heights of the plane. If all names together need more, dots do not spread out for them.


class Dot(NamedTuple):
    candidate: int
    x: float
    y: float
    radius: float
    colour: str


class Ring(NamedTuple):
    """A box whose shorter sides are half circles."""

    members: tuple[int, ...]
    x: float
    y: float
    width: float
    height: float
    colour: str


class Label(NamedTuple):
    candidate: int
    text: str
    x: float
    y: float
    """Of its left end, and its middle."""


class Place(NamedTuple):
    """What is known of a candidate before it is drawn."""

    candidate: int
    label: str
    point: tuple[float, float]
    support: float


@dataclass(frozen=True)
class Map:
    width: float
    height: float
    dots: Sequence[Dot]
    rings: Sequence[Ring]
    """The outer ones first."""
    labels: Sequence[Label]
    line: tuple[float, float, float] | None = None
    """Its x, its top and its bottom."""
    key: str = ""


class _Column:
    """Dots one above the other, with their rings, and their names to the right. It starts at the origin."""

    def __init__(
        self, places: Mapping[str, Place], groups: Mapping[Group, str], step: float, gap: float
    ) -> None:
        self.places, self.groups, self.step, self.gap = places, groups, step, gap
        row_of = {name: row for row, name in enumerate(places)}
        held = sorted((group for group in groups if min(group) in places), key=len, reverse=True)
        self.spans = {group: (min(map(row_of.__getitem__, group)), len(group)) for group in held}
        edges = np.zeros(len(places) + 1)  # How many rings begin or end above each dot, and below the last.
        for first, count in self.spans.values():
            edges[[first, first + count]] += 1
        self.y = step * (np.arange(len(places)) + 0.5) + gap * edges[:-1].cumsum()
        self.height = step * len(places) + gap * edges.sum()
        self.x = step / 2 + gap * max(map(self._levels, held), default=0)
        self.named: list[int] = []

    def _levels(self, group: Group) -> int:
        return 1 + max((self._levels(inner) for inner in self.spans if inner < group), default=0)

    @property
    def width(self) -> float:
        places = list(self.places.values())
        return 2 * self.x + max((3 + label_width(places[row].label) for row in self.named), default=0)

    def name(self, name: str) -> bool:
        """Give a dot its label, unless that would touch another."""
        row = list(self.places).index(name)
        if is_clear := all(abs(self.y[row] - self.y[other]) >= FONT_SIZE - 0.5 for other in self.named):
            self.named.append(row)
        return is_clear

    def stretch(self, along: Array, height: float) -> None:
        self.y += (height - self.height) * (along - along[0]) / (np.ptp(along) or 1)
        self.height = height

    def drawn(
        self, left: float, top: float, most_support: float
    ) -> tuple[list[Dot], list[Ring], list[Label]]:
        x, y, places = left + self.x, (top + self.y).tolist(), list(self.places.values())
        dots = []
        for row, (name, place) in enumerate(self.places.items()):
            size = max(0.35, (place.support / most_support) ** 0.5)
            around = [group for group in self.spans if name in group]
            colour = self.groups[around[-1]] if around else GREY
            dots.append(Dot(place.candidate, x, y[row], max(1.6, size * (self.step / 2 - 0.5)), colour))
        rings = []
        for group, (first, count) in self.spans.items():
            reach = self.step / 2 + self.gap * (self._levels(group) - 0.5)
            members = tuple(sorted(self.places[name].candidate for name in group))
            length = y[first + count - 1] - y[first] + 2 * reach
            rings.append(Ring(members, x - reach, y[first] - reach, 2 * reach, length, self.groups[group]))
        return (
            dots,
            rings,
            [Label(places[r].candidate, places[r].label, x + self.x + 3, y[r]) for r in self.named],
        )


def line_map(places: Mapping[str, Place], groups: Mapping[Group, str]) -> Map:
    """Upright, so that names can be read across. `places` are in the line's order."""
    height = float(np.clip(30 * len(places), _SHORTEST_LINE, _LONGEST_LINE))
    gap = min(_RING_GAP, height / 8 / max(1, len(groups)))
    column = _Column(places, groups, min(_MOST_STEP, (height - 2 * gap * len(groups)) / len(places)), gap)
    column.stretch(np.array([place.point[0] for place in places.values()]), height)
    for name in _by_importance(places, groups):
        column.name(name)
    dots, rings, labels = column.drawn(4, 2, _most_support(places))
    return Map(
        max(_LINE_WIDTH, column.width + 8),
        height + 4,
        dots,
        rings,
        labels,
        (dots[0].x, dots[0].y, dots[-1].y),
    )


def plane_map(places: Mapping[str, Place], groups: Mapping[Group, str]) -> Map:
    """A group stands in a column, as near to its members' points as the others leave room for."""
    outer = {name: group for group in sorted(groups, key=len) for name in group}
    units: dict[Group, dict[str, Place]] = {}
    for name, place in places.items():
        units.setdefault(outer.get(name, frozenset([name])), {})[name] = place
    named = sum(label_width(place.label) * (_NAMED_STEP + 2 * _GRID) for place in places.values())
    plane = _PLANE_WIDTH, int(np.clip(named / _MOST_FILLED / _PLANE_WIDTH, _LOWEST_PLANE, _TALLEST_PLANE))
    tallest = max(map(len, units.values()))
    step = float(np.clip(min(80 / len(places) ** 0.5, 0.75 * plane[1] / tallest), _LEAST_STEP, _MOST_STEP))
    step = max(step, _NAMED_STEP) if len(places) * _NAMED_STEP < _MOST_STACKED * plane[1] else step
    columns = {unit: _Column(own, groups, step, min(_RING_GAP, step / 3)) for unit, own in units.items()}
    for name in _by_importance(places, groups):
        column = columns[outer.get(name, frozenset([name]))]
        if column.name(name) and sum(map(_area, columns.values())) > _MOST_FILLED * np.prod(plane):
            column.named.pop()
    corners = _corners(list(columns.values()), plane)
    corners -= corners.min(axis=0) - 4
    parts = [
        c.drawn(x, y, _most_support(places))
        for c, (x, y) in zip(columns.values(), corners.tolist(), strict=True)
    ]
    width, height = (corners + [(c.width, c.height) for c in columns.values()]).max(axis=0).tolist()
    return Map(
        max(width, plane[0]) + 4,
        height + 8,
        [dot for part in parts for dot in part[0]],
        [ring for part in parts for ring in part[1]],
        [label for part in parts for label in part[2]],
    )


@lru_cache(maxsize=1024)
def label_width(label: str) -> float:
    return FONT_SIZE * sum(map(_letter_width, label))


def _letter_width(letter: str) -> float:
    if east_asian_width(letter) in "WF" or letter == "…":
        return 1  # Wide letters, as in Chinese, are square.
    if letter in " .,'-()ijlIrt":
        return _NARROW
    return _CAPITAL if letter.isupper() else _LETTER


def _area(column: _Column) -> float:
    return (column.width + 2 * _GRID) * (max(column.height, FONT_SIZE) + 2 * _GRID)


def _corners(columns: Sequence[_Column], plane: tuple[int, int]) -> Array:
    """The largest first, each column takes the free place that is nearest to where it belongs."""
    sizes = np.array([(c.width, max(c.height, FONT_SIZE if c.named else 0)) for c in columns])
    anchors = np.array([(c.x, c.height / 2) for c in columns])
    points = np.array([np.mean([place.point for place in c.places.values()], axis=0) for c in columns])
    points -= points.min(axis=0)
    room = np.maximum(plane - np.median(sizes, axis=0) - [20, 40], 100)
    wanted = points * (room / np.maximum(points.max(axis=0), 1e-9)).min() - anchors
    wanted -= wanted.min(axis=0)
    cells = np.ceil(sizes / _GRID).astype(int) + 1
    # Below the plane there is room for all, so that nothing is ever left out.
    is_taken = np.zeros(
        (max(plane[0] // _GRID, cells[:, 0].max()), plane[1] // _GRID + cells[:, 1].sum()), bool
    )
    corners, lowest = np.zeros_like(wanted), plane[1] // _GRID
    for at in np.argsort(-sizes[:, 1], kind="stable").tolist():
        across, down = cells[at]
        sums = np.pad(is_taken[:, : lowest + down].cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))
        taken = sums[across:, down:] - sums[:-across, down:] - sums[across:, :-down] + sums[:-across, :-down]
        free = np.argwhere(taken == 0)
        below = np.maximum(0, (free[:, 1] + down) * _GRID - plane[1])
        x, y = free[(((free * _GRID - wanted[at]) ** 2).sum(axis=1) + 4 * below**2).argmin()]
        is_taken[x : x + across, y : y + down] = True
        corners[at], lowest = (x * _GRID, y * _GRID), max(lowest, y + down)
    return corners


def _most_support(places: Mapping[str, Place]) -> float:
    return max(place.support for place in places.values()) or 1


def _by_importance(places: Mapping[str, Place], groups: Mapping[Group, str]) -> list[str]:
    """Where not all names fit: the best supported of each group, then the rest by support."""
    leaders = {max(sorted(group), key=lambda name: places[name].support) for group in groups}
    return sorted(places, key=lambda name: (name not in leaders, -places[name].support))
