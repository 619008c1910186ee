"""Clones as a network: a line for a pair, and a diamond with spokes for a larger clone."""

from collections.abc import Hashable, Iterable, Mapping, Sequence

import numpy as np
import plotly.graph_objects as go

from clones.analysis import sentences
from clones.analysis.network import answer as network
from clones.analysis.network.layout import WIDTH, Link, label_sides, place
from clones.drawing.canvas import PLAIN_AXIS, Trace, finish, labels_of, scatter
from clones.drawing.labels import plain
from clones.drawing.palette import Group, assign_colours, faded
from clones.election import Array, CandidateSet, Election, listed_sets
from clones.errors import InputError
from clones.kinds import Kind
from clones.structure import Clone, measure
from clones.structure.approvals import overlap
from clones.words import counted, shortened

_FEW_NAMES = 40  # So many have room for long labels.


def network_diagram(
    election: Election, kind: Kind, clones: Iterable[CandidateSet], colours: Mapping[Group, str] | None = None
) -> go.Figure:
    """Draw clones as links between candidates. Clones that overlap share a colour.

    Parameters
    ----------
    election : Election
    kind : Kind
        What counts as a clone.
    clones : iterable of sets
        Records or lists of names. The first that fit in 120 points are drawn.
    colours : dict, optional
        A colour for each frozenset of names. By default they are given out in order.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import Perfect
    >>> figure = network_diagram(Election("ABC", [(2, "ABC")]), Perfect(b=2), ["AB", "BC"])
    """
    measured = [
        one if isinstance(one, Clone) else measure(election, kind, one)
        for one in listed_sets(election, clones)
    ]
    clones = network.drawable(election, [clone for clone in measured if len(clone.members) > 1])
    if not clones:
        raise InputError("There is no clone to draw as a network.")
    families = network.families(election, clones)
    palette = assign_colours((family.members for family in families), colours)
    components = [[link for clone in family.clones for link in _links(clone)] for family in families]
    places, height = place(components)
    names = [name for family in families for name in family.members]
    width = 24 if len(names) <= _FEW_NAMES else 14
    labels: dict[Hashable, str] = dict(zip(names, labels_of(election, names, width), strict=True))
    sides = label_sides(labels, places, [link for links in components for link in links])
    strengths, meaning = _strengths(election, clones)

    lines, marks = list[Trace](), list[Trace]()
    for family, colour in zip(families, palette.values(), strict=True):
        lines += [_lines(clone, places, colour, strengths[clone]) for clone in family.clones]
        marks.append(_clone_marks(election, kind, family.clones, places, colour, strengths))
        stories = [
            f"<b>{plain(shortened(name, 60))}</b><br>"
            f"In {counted(sum(name in clone.members for clone in family.clones), 'clone')} drawn"
            for name in family.members
        ]
        marks.append(
            scatter(
                "candidates",
                "markers+text",
                (places[name].tolist() for name in family.members),
                text=[plain(labels[name]) for name in family.members],
                hovertext=stories,
                textposition=[sides[name] for name in family.members],
                textfont={"size": 13},
                marker={"color": colour, "size": 14},
                cliponaxis=False,
            )
        )
    sizes = {min(3, len(clone.members)) for clone in clones}
    key = [
        "A line joins a clone of two." if 2 in sizes else "",
        "◆ A larger clone, with a dotted line to each member." if 3 in sizes else "",
        meaning,
        "A family, in one colour, is linked by clones; as a whole it need not be one.",
    ]
    hidden = PLAIN_AXIS | {"showticklabels": False}
    across, down = hidden | {"range": [0, WIDTH]}, hidden | {"range": [height, 0]}
    return finish([*lines, *marks], key, height + 16, xaxis=across, yaxis=down)


def _links(clone: Clone) -> list[Link]:
    if len(clone.members) == 2:
        return [(clone.members[0], clone.members[1])]
    return [(clone, name) for name in clone.members]


def _strengths(election: Election, clones: Sequence[Clone]) -> tuple[dict[Clone, float], str]:
    """From 0 to 1, by support or, where that is all alike, by having few intruders."""
    if not election.ballot_type.has_places:
        shares = [overlap(election, election.indices(clone.members)) for clone in clones]
        return dict(zip(clones, shares, strict=True)), "Thicker: more of those who chose one chose all."
    for values, meaning in (
        (np.array([c.support for c in clones]), f"Thicker: more {election.about.voter.many} accept it."),
        (np.array([-c.intruders for c in clones]), "Thicker: fewer intruders at worst."),
    ):
        if spread := np.ptp(values):
            return dict(zip(clones, ((values - values.min()) / spread).tolist(), strict=True)), meaning
    return dict.fromkeys(clones, 0.5), ""


def _lines(clone: Clone, places: Mapping[Hashable, Array], colour: str, strength: float) -> Trace:
    ends = [end for a, b in _links(clone) for end in (places[a].tolist(), places[b].tolist(), (None, None))]
    line = {"color": faded(colour, 0.7), "width": 1.5 + 6 * strength}
    if len(clone.members) > 2:
        line |= {"width": 1.2 + 1.3 * strength, "dash": "dot"}
    return scatter("clone", "lines", ends, line=line)


def _clone_marks(
    election: Election,
    kind: Kind,
    clones: Sequence[Clone],
    places: Mapping[Hashable, Array],
    colour: str,
    strengths: Mapping[Clone, float],
) -> Trace:
    """The diamonds, and an unseen mark halfway along each line for the pointer to find."""
    spots = [places.get(c, (places[c.members[0]] + places[c.members[1]]) / 2).tolist() for c in clones]
    marker = {
        "symbol": "diamond",
        "color": colour,
        "size": [8 + 5 * strengths[clone] for clone in clones],
        "opacity": [int(clone in places) for clone in clones],
    }
    stories = [
        f"<b>{plain(sentences.joined(c.members, 5, 24))}</b><br>"
        + plain(sentences.evidence(election, kind, c))
        for c in clones
    ]
    return scatter("clones", "markers", spots, marker=marker, hovertext=stories)
