"""Where the points and names of a network go, in pixels."""

from collections.abc import Hashable, Mapping, Sequence

import numpy as np

from clones.election import Array

WIDTH = 880
_LINK, _SIDE, _ABOVE = 84, 52, 30
_FEW_LINKS = 8
_LETTER, _LINE = 6.6, 15
# Plotly's name for each side of a point, and the way from the point to the label's middle.
_SIDES = {
    "top center": (0, -1),
    "bottom center": (0, 1),
    "middle right": (1, 0),
    "middle left": (-1, 0),
    "top right": (1, -1),
    "bottom right": (1, 1),
    "top left": (-1, -1),
    "bottom left": (-1, 1),
}

Link = tuple[Hashable, Hashable]


def place(components: Sequence[Sequence[Link]]) -> tuple[dict[Hashable, Array], float]:
    """Lay out each connected component, and shelve them. Returns the places and the total height."""
    shelves: list[list[tuple[list[Hashable], Array, Array]]] = []
    length = _LINK * (1.6 if sum(map(len, components)) <= _FEW_LINKS else 1)
    laid_out = [_laid_out(links, length) for links in components]
    for points, spots in sorted(laid_out, key=lambda laid: -np.ptp(laid[1][:, 1]).round()):
        box = np.ptp(spots, axis=0) + 2 * np.array([_SIDE, _ABOVE])
        shelf = next((s for s in shelves if sum(size[0] for *_, size in s) + box[0] <= WIDTH), None)
        if shelf is None:
            shelves.append(shelf := [])
        shelf.append((points, spots - spots.min(axis=0) + (_SIDE, _ABOVE), box))
    places: dict[Hashable, Array] = {}
    top = 0.0
    for shelf in shelves:
        boxes = np.array([box for *_, box in shelf])
        left = gap = (WIDTH - boxes[:, 0].sum()) / (len(shelf) + 1)
        for points, spots, box in shelf:
            corner = np.array([left, top + (boxes[:, 1].max() - box[1]) / 2])
            places |= dict(zip(points, spots + corner, strict=True))
            left += box[0] + gap
        top += boxes[:, 1].max()
    return places, top


def _laid_out(links: Sequence[Link], length: float) -> tuple[list[Hashable], Array]:
    import networkx as nx

    graph = nx.Graph(links)
    # From a circle, long chains come out tangled. The spectral layout starts them nearly straight.
    nudges = np.random.default_rng(0).normal(0, 0.05, (len(graph), 2))
    start = dict(zip(graph, np.array(list(nx.spectral_layout(graph).values())) + nudges, strict=True))
    layout = nx.kamada_kawai_layout(graph, pos=start)
    spots = np.array([layout[point] for point in graph])
    spots -= spots.mean(axis=0)
    spots = spots @ np.linalg.svd(spots, full_matrices=False)[2].T  # The long way lies across the page.
    typical = np.mean([np.linalg.norm(layout[one] - layout[other]) for one, other in links])
    crowding = np.sqrt(max(1.0, len(links) / len(graph)))
    spots *= length * crowding / typical * np.array([1, 0.7])  # Names are wide and low, and so are screens.
    room = np.array([WIDTH - 2 * _SIDE, np.clip(14 * len(graph), 140, 700)])
    return list(graph), spots * np.minimum(1, room / np.maximum(np.ptp(spots, axis=0), 1))


def label_sides(
    labels: Mapping[Hashable, str], places: Mapping[Hashable, Array], links: Sequence[Link]
) -> dict[Hashable, str]:
    """For each label, the side of its point where it covers the least."""
    steps = np.linspace(0, 1, 12)[:, None]
    along = np.concatenate([places[one] * steps + places[other] * (1 - steps) for one, other in links])
    points = np.array(list(places.values()))
    # Each obstacle is a middle, half a width and height, and what it costs to cover it.
    obstacles = [*([*spot, 1, 1, 1] for spot in along), *([*spot, 6, 6, 8] for spot in points)]
    ways, sides = np.array(list(_SIDES.values())), {}
    for point, label in labels.items():
        half = np.array([_LETTER * len(label), _LINE]) / 2
        middles = places[point] + ways * (half + 9)
        known = np.array(obstacles)
        covers = (abs(middles[:, None] - known[:, :2]) < half + known[:, 2:4]).all(axis=2)
        is_outside = abs(middles[:, 0] - WIDTH / 2) + half[0] > WIDTH / 2
        best = int(np.argmin(covers @ known[:, 4] + 100 * is_outside))
        sides[point] = list(_SIDES)[best]
        obstacles.append([*middles[best], *(half + 2), 20])
    return sides
