"""The inputs of the reductions, checked: graphs and families of triples."""

from collections import Counter
from collections.abc import Hashable, Iterable

from clones.errors import InputError, whole_number

Edges = Iterable[Iterable[Hashable]]
Colours = Iterable[Iterable[Hashable]]
Triples = Iterable[Iterable[Hashable]]

NUM_CLASSES = 7


class Graph:
    """Vertices go by `str(vertex)`, which is also their name as candidates."""

    def __init__(self, vertices: Iterable[Hashable], edges: Edges) -> None:
        given = list(vertices)
        self._originals = {str(vertex): vertex for vertex in given}
        self.vertices = list(self._originals)
        if len(given) > len(self.vertices):
            raise InputError(f"The vertex {Counter(map(str, given)).most_common(1)[0][0]} is listed twice.")
        if len(given) < 2:
            raise InputError("The graph needs at least 2 vertices.")
        places = {name: place for place, name in enumerate(self.vertices)}
        pairs = []
        for number, edge in enumerate(edges, 1):
            ends = self.names(edge)
            if len(ends) != 2 or ends[0] == ends[1]:
                raise InputError(f"Edge {number} must join two different vertices, not {', '.join(ends)}.")
            pairs.append((min(ends, key=places.__getitem__), max(ends, key=places.__getitem__)))
        self.edges = list(dict.fromkeys(pairs))

    def names(self, vertices: Iterable[Hashable]) -> list[str]:
        names = list(map(str, vertices))
        for name in names:
            if name not in self._originals:
                raise InputError(f"The graph has no vertex {name}.")
        return names

    def originals(self, names: Iterable[str]) -> tuple[Hashable, ...]:
        """The vertices among these candidates, as they were given and in that order."""
        wanted = set(names)
        return tuple(vertex for name, vertex in self._originals.items() if name in wanted)


def coloured_graph(colours: Colours, edges: Edges) -> tuple[Graph, list[list[str]]]:
    """The graph, and the names of each colour's vertices."""
    classes = [list(colour) for colour in colours]
    if [] in classes:
        raise InputError(f"Colour {classes.index([]) + 1} has no vertices.")
    graph = Graph([vertex for colour in classes for vertex in colour], edges)
    return graph, [graph.names(colour) for colour in classes]


class SetFamily:
    """An instance of RX3C: 3k triples over 3k items, with each item in exactly three. Triples may repeat."""

    def __init__(self, triples: Triples) -> None:
        self.triples = [list(map(str, triple)) for triple in triples]
        if not self.triples:
            raise InputError("The family has no sets.")
        for number, triple in enumerate(self.triples, 1):
            if len(triple) != 3 or len(set(triple)) != 3:
                raise InputError(f"Set {number} must hold three different items, not {', '.join(triple)}.")
        uses = Counter(item for triple in self.triples for item in triple)
        for item, times in uses.items():
            if times != 3:
                raise InputError(f"Each item must be in exactly 3 sets, but {item} is in {times}.")
        self.items = list(uses)
        self.k = len(self.items) // 3

    def classes(self) -> list[list[int]]:
        """Seven classes of disjoint triples, some perhaps empty. A triple meets six others at most."""
        classes: list[list[int]] = [[] for _ in range(NUM_CLASSES)]
        for index, triple in enumerate(map(set, self.triples)):
            next(c for c in classes if all(triple.isdisjoint(self.triples[i]) for i in c)).append(index)
        return classes

    def chosen(self, indices: Iterable[object]) -> list[int]:
        """Checks the indices of a solution."""
        last = len(self.triples) - 1
        return [whole_number(index, "The index of a set", 0, last) for index in indices]
