"""The PQ-tree of perfect clones, with its leaves on the left, where their names can be read."""

from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

import plotly.graph_objects as go

from clones.analysis import sentences
from clones.analysis.lookalikes.colours import palette
from clones.analysis.tree import story as tree_story
from clones.drawing.canvas import (
    LABELLED_AXIS,
    PLAIN_AXIS,
    Trace,
    finish,
    named_ticks,
    scatter,
)
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, Group, assign_colours, faded, ink_on
from clones.election import Election
from clones.errors import whole_number
from clones.kinds import Perfect
from clones.structure import CloneTree, TreeNode
from clones.words import counted, shortened

_MOST_ROWS = 60
_MOST_LEVELS = 12
_MOST_ALONE = 6  # More of a P-node's single candidates than this share a row, unless the tree is small.
_SMALL = 16
_FEW_ROWS = 12  # So many fit a screen in tall rows.
_NODE_KEYS = {
    "P": "A circle (P) is a clone whose parts make no smaller clone with each other.",
    "Q": "A bar (Q) is a chain, ranked in this order or its reverse: any run of its parts is a clone too.",
}


@dataclass
class _Branch:
    """A node, a candidate, or several parts that share a row."""

    names: tuple[str, ...]
    node: TreeNode | None = None
    label: str = ""
    parts: list["_Branch"] = field(default_factory=list)


def tree_diagram(
    tree: CloneTree,
    top: int = 0,
    colours: Mapping[Group, str] | None = None,
    election: Election | None = None,
) -> go.Figure:
    """Draw the tree of perfect clones, as far down as 60 rows allow.

    Parameters
    ----------
    tree : CloneTree
        From `clone_tree`.
    top : int, default=0
        The index in `tree.nodes` of the node to start from.
    colours : dict, optional
        A colour for each frozenset of names. By default they are given out in order.
    election : Election, optional
        With it, each main branch has the colour that the dashboard gives it.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import clone_tree
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DCAB")])
    >>> figure = tree_diagram(clone_tree(e), election=e)
    """
    whole_number(top, "The top node", 0, max(0, len(tree.nodes) - 1))
    root = _unfolded(tree, tree.nodes[top]) if tree.nodes else _Branch(tree.order)
    branches = tree_story.branches(tree)
    if election is not None:
        colours = {**palette(election, Perfect(2), branches), **(colours or {})}
    drawing = _Drawing(tree, assign_colours(branches, colours))
    levels, _ = drawing.add(root)
    rows = len(drawing.labels)
    types = {node.type for node in drawing.nodes}
    key = [sentence for node_type, sentence in _NODE_KEYS.items() if node_type in types]
    if drawing.is_folded:
        key.append("A square stands for several candidates.")
    across = PLAIN_AXIS | {"range": [-0.08, max(levels + 0.9, 4)], "showticklabels": False}
    down = (
        LABELLED_AXIS | named_ticks(drawing.labels) | {"range": [rows - 0.4, -0.6], "tickfont": {"size": 13}}
    )
    height = 24 + rows * (32 if rows <= _FEW_ROWS else 23)
    return finish([*drawing.lines, *drawing.marks], key, height, xaxis=across, yaxis=down)


def fits_one_picture(tree: CloneTree) -> bool:
    branches = [_unfolded(tree, root) for root in tree.nodes[:1]]
    for branch in branches:
        branches += branch.parts
    return sum(bool(branch.parts) for branch in branches) == len(tree.nodes)


def _unfolded(tree: CloneTree, top: TreeNode) -> _Branch:
    """Open the nodes level by level while there are rows left."""
    nodes = {(node.cuts[0], node.cuts[-1]): node for node in tree.nodes}
    root = _Branch(tree.members(top), top)
    waiting, room = deque([(root, top, 1)]), _MOST_ROWS - 1
    while waiting:
        branch, node, level = waiting.popleft()
        parts = [
            _Branch(tree.order[start:stop], nodes.get((start, stop))) for start, stop in pairwise(node.cuts)
        ]
        if node.type == "P":
            parts.sort(key=lambda part: -len(part.names))
            alone = tuple(part.names[0] for part in parts if not part.node)
            if len(alone) > _MOST_ALONE and top.size > _SMALL:
                label = f"{len(alone):,}{' others' if len(alone) < len(parts) else ''}, in no smaller clone"
                parts[-len(alone) :] = [_Branch(alone, label=label)]
        if branch is root and len(parts) > _MOST_ROWS:
            rest = parts[_MOST_ROWS - 1 :]
            names = tuple(name for part in rest for name in part.names)
            parts[_MOST_ROWS - 1 :] = [_Branch(names, label=f"and {len(names):,} more")]
        if len(parts) - 1 <= room and level <= _MOST_LEVELS:
            branch.parts, room = parts, room - len(parts) + 1
            waiting += [(part, part.node, level + 1) for part in parts if part.node]
    return root


class _Drawing:
    def __init__(self, tree: CloneTree, palette: Mapping[Group, str]) -> None:
        self.tree = tree
        self.homes = {name: (len(group), colour) for group, colour in palette.items() for name in group}
        self.labels: list[str] = []
        self.nodes: list[TreeNode] = []
        self.lines: list[Trace] = []
        self.marks: list[Trace] = []
        self.is_folded = False

    def add(self, branch: _Branch) -> tuple[int, float]:
        """Draw a branch below those drawn so far, and return where it ends."""
        size, colour = self.homes.get(branch.names[0], (0, GREY))
        colour = colour if len(branch.names) <= size else GREY
        if not (branch.parts and branch.node):
            return self._leaf(branch, colour)
        node, ends = branch.node, [self.add(part) for part in branch.parts]
        x, top, bottom = max(x for x, _ in ends) + 1, ends[0][1], ends[-1][1]
        middle = (top + bottom) / 2
        twigs = [point for end in ends for point in (end, (x, end[1]), (None, None))]
        line = {"color": faded(colour, 0.6 if colour == GREY else 1), "width": 2}
        self.lines.append(scatter("twigs", "lines", [*twigs, (x, top), (x, bottom)], line=line))
        story = f"<b>{plain(tree_story.in_words(self.tree, node, 4))}</b><br>"
        story += f"{counted(node.size, 'candidate')}, {counted(node.num_clones, 'clone')} at this node"
        if node.type == "Q":
            bar = [(x, top - 0.25), (x, bottom + 0.25)]
            self.marks.append(scatter("chain", "lines", bar, line={"color": colour, "width": 22}))
        marker = {"color": colour, "size": 22 if node.type == "P" else 18}
        letter = {"text": [node.type], "textfont": {"color": ink_on(colour), "size": 12, "weight": 700}}
        self.marks.append(
            scatter("node", "markers+text", [(x, middle)], hovertext=[story], marker=marker, **letter)
        )
        if node.size == len(self.tree.order):
            words = {"text": [f"all {node.size:,}"], "textposition": "middle right"}
            gap = {"size": 26, "opacity": 0}  # An unseen marker keeps the words clear of the node.
            self.lines.append(scatter("root", "markers+text", [(x, middle)], marker=gap, **words))
        self.nodes.append(node)
        return x, middle

    def _leaf(self, branch: _Branch, colour: str) -> tuple[int, float]:
        is_folded = len(branch.names) > 1
        self.is_folded |= is_folded
        label = sentences.joined(branch.names, 2, 16) if is_folded else shortened(branch.names[0], 30)
        place = 0, float(len(self.labels))
        self.labels.append(plain(branch.label or label))
        marker = {
            "color": colour,
            "size": 12 if is_folded else 8,
            "symbol": "square" if is_folded else "circle",
        }
        story = plain(sentences.joined(branch.names, 6, 24 if is_folded else 60))
        self.marks.append(scatter("leaf", "markers", [place], marker=marker, hovertext=[story]))
        return place
