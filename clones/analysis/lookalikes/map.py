"""An election's map: where its candidates lie, and its look-alike groups."""

from collections import Counter
from dataclasses import replace

from clones.analysis.lookalikes.colours import lookalike_colours
from clones.drawing.labels import spoken_names
from clones.drawing.map import Map, Place, line_map, plane_map
from clones.drawing.scenes import by_candidate
from clones.election import Election
from clones.lookalikes import Axis, find_axis, find_lookalikes
from clones.words import told_apart

_LABEL_ON_A_LINE = 32
_FEW = 16  # So many have room for most of their names.
_LONG_LABEL, _SHORT_LABEL = 22, 17
_WIDER_LABELS = 26, 36, 48


def shown_axis(election: Election) -> Axis | None:
    """The axis, if there is anything to see in it. Among very few voters only a group vouches for one."""
    found, axis = find_lookalikes(election), find_axis(election)
    return axis if axis.dimensions and (found.enough_voters or found.families) else None


def _labels(election: Election, width: int) -> list[str]:
    """Those that would read the same are given more room."""
    names = election.plain_names if max(map(len, election.plain_names)) <= width else spoken_names(election)
    labels = told_apart(names, width)
    for wider in _WIDER_LABELS:
        uses, longer = Counter(labels), told_apart(names, max(width, wider))
        labels = [label if uses[label] == 1 else longer[c] for c, label in enumerate(labels)]
    return labels


def map_of(election: Election) -> Map | None:
    if (axis := shown_axis(election)) is None:
        return None
    names, is_line = axis.order[: len(axis.order) - len(axis.left_out)], axis.dimensions == 1
    width = _LABEL_ON_A_LINE if is_line else _LONG_LABEL if len(names) <= _FEW else _SHORT_LABEL
    labels = _labels(election, width)
    support = election.counts @ ((election.first == 0) & election.chosen)
    places = {
        name: Place(c, labels[c], axis.points[name], float(support[c]))
        for name, c in zip(names, election.indices(names), strict=True)
    }
    drawn = (line_map if is_line else plane_map)(places, lookalike_colours(election))
    if not drawn.rings:  # The heatmap is then coloured along the axis, and the dots are its key.
        tints = by_candidate(election, order=tuple(election.indices(axis.order))).tints
        drawn = replace(drawn, dots=[dot._replace(colour=tints[dot.candidate]) for dot in drawn.dots])
    shape = "The line could as well be upside down." if is_line else "Directions have no names."
    if axis.dimensions > 2:
        shape = "But no flat map fits these ballots well, so some dots look nearer than they are."
        shape += " The rings show the groups exactly." if drawn.rings else ""
    key = [
        f"Nearer means more alike. {shape}",
        f"Larger dots have more {election.ballot_type.votes}.",
    ]
    if len(drawn.labels) < len(names):
        key.append("Point at a dot for its name.")
    return replace(drawn, key=" ".join(key))
