"""The seven reductions as the visitor meets them: small puzzles to start from, and the words around them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from clones import generate
from clones.generate.hardness.reduction import indexed

VERTICES = "ABCDEF"
FAMILIES = {
    "six": ("6 items, with a cover", ("124", "145", "156", "235", "236", "346")),
    "six-without": ("6 items, without", ("126", "135", "145", "234", "256", "346")),
    "nine": ("9 items, with a cover", ("127", "157", "168", "257", "289", "348", "349", "369", "456")),
    "nine-without": ("9 items, without", ("123", "139", "178", "248", "269", "346", "457", "568", "579")),
}


@dataclass(frozen=True)
class Puzzle:
    title: str
    question: str
    reduce: Callable[..., generate.Reduction]
    trick: str
    """How the election is built."""
    way_back: str
    shows: str
    examples: tuple[str, str] | None = None
    """For a puzzle about a graph: edges with a solution, and edges without."""
    classes: tuple[str, ...] = (VERTICES,)
    k: int | None = None
    anchor: Callable[[int, Any], str] | None = None
    """Given the number of a piece of the solution and the piece, it names a candidate in that piece's clone.

    It is needed only where the clone contains none of the piece's own vertices or items.
    """


_COVER = "Do some of the sets hold every item exactly once?"
PUZZLES = {
    "independent-set": Puzzle(
        "Independent Set → one approximate clone",
        "Are there 3 vertices with no edge among them?",
        generate.independent_set_to_approximate_clone,
        "Each vertex is a candidate. Each edge gets a voter who ranks its two ends just too far apart for "
        "one clone. The other voters keep two dummy candidates, d₁ and d₂, away from every vertex.",
        "A clone can hold neither a dummy nor both ends of an edge, so its members are the vertices we want.",
        "finding one approximate clone of a given size is hard",
        ("AB BC CD DE EF AF AD", "AB BC AC DE EF DF CD"),
        k=3,
    ),
    "independent-sets": Puzzle(
        "Partition into Independent Sets → approximate partition",
        "Can the vertices be split into 3 pairs, with no edge inside a pair?",
        generate.independent_sets_to_approximate_partition,
        "Each vertex is a candidate, and each edge gets a voter who ranks its ends too far apart. The other "
        "voters keep each dummy away from each vertex, so the dummies use up one part.",
        "The other parts must all be full, and none holds both ends of an edge. They are the pairs we want.",
        "approximate partitions are hard, even with 4 parts or with clones of 3",
        ("AB BC AC DE EF DF AD BE", "AB AC AD BC BD CD DE EF"),
        k=3,
    ),
    "cover-approximate": Puzzle(
        "Exact Cover → approximate partition",
        _COVER,
        generate.exact_cover_to_approximate_partition,
        "Each item is a candidate, and each set has a token t. Hundreds of dummies act as a tape measure: "
        "they hold a token just within reach of its own set, and out of reach of the others.",
        "Every part must be full. One has room for two thirds of the tokens. Each other token must take its "
        "own three items, so their sets are the cover.",
        "approximate partitions are hard, even with 17 voters",
    ),
    "cover-independent": Puzzle(
        "Exact Cover → independent partition",
        _COVER,
        generate.exact_cover_to_independent_partition,
        "Each item is a candidate. Two voters rank each set's items side by side. Everywhere else walls of "
        "dummies stand between the items, and no two voters use the same wall.",
        "Every part must have three members, and three items have two supporters only if they are a set. So "
        "the parts of items are the cover.",
        "independent partitions are hard, even with clones of 3, w = 2 and 14 voters",
    ),
    "cover-subelection": Puzzle(
        "Exact Cover → subelection partition",
        _COVER,
        generate.exact_cover_to_subelection_partition,
        "Each set is a switch: s pairs with s⁺ (chosen) or with s⁻ (not chosen). Each item has three voters, "
        "and each of them insists that a different one of its sets is chosen, and the other two are not.",
        "Enough voters agree only if one of each item's three is satisfied. So the switches that are on are "
        "the cover.",
        "subelection partitions are hard, even into pairs",
        anchor=lambda _, index: indexed("s", index + 1),
    ),
    "perfect-code": Puzzle(
        "Multicolored Perfect Code → independent partition",
        "Can we pick one vertex of each colour, so that every vertex is, or is joined to, exactly one pick?",
        generate.perfect_code_to_independent_partition,
        "Each vertex has two voters, who start with it and its neighbours, between the markers s and t of "
        "its colour. Further down, dummies fence everyone in, differently on every ballot.",
        "The dummies use up 8 parts, which leaves one for each colour. It runs from s to t, so it is one "
        "vertex with its neighbours, and that vertex is the pick.",
        "independent partitions are steep in the number of parts",
        ("AB BC CD DE EF", "AB BC CD DE EF BE"),
        ("ABC", "DEF"),
    ),
    "clique": Puzzle(
        "Multicolored Clique → subelection partition",
        "Can we pick one vertex of each colour, so that all three are joined to each other?",
        generate.clique_to_subelection_partition,
        "Each colour is a block of candidates that must be cut in two, and where its ruler c is cut names "
        "a vertex. Each edge is a voter who forces the cuts for its two ends. Walls of dummies part the "
        "blocks.",
        "Three voters agree only if their edges name one vertex of each colour. Three edges on three "
        "vertices are a triangle.",
        "subelection partitions are steep in the number of parts and of voters who must agree",
        ("AC BC BF CF DE AD", "AC CE BE BD DF AF"),
        ("AB", "CD", "EF"),
        anchor=lambda colour, _: indexed("c", colour + 1, 1),
    ),
}
