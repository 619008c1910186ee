"""A heatmap as a tiny SVG image without text, for galleries."""

from collections.abc import Sequence

import numpy as np

from clones.drawing.approvals import Arrangement
from clones.drawing.palette import ALONE, GREY, PALE, STRONG, assign_colours
from clones.drawing.rows import choose_rows, places_in_use
from clones.election import Election
from clones.kinds import Kind
from clones.structure import Clone

_WIDTH, _HEIGHT = 300, 72
_MOST_ROWS = 16


def thumbnail(election: Election, kind: Kind, groups: Sequence[Clone]) -> str:
    m = places_in_use(election)
    fills = np.full(election.first.shape, f'fill="{GREY}" opacity="{ALONE}"', object)
    for group, colour in assign_colours(clone.members for clone in groups).items():
        members = election.indices(group)
        shades = np.array([f'fill="{colour}" opacity="{opacity}"' for opacity in (PALE, STRONG)], object)
        fills[:, members] = shades[kind.accepting(election, members) * 1, None]
    if election.is_approval:
        arranged = Arrangement(
            election, [frozenset(clone.members) for clone in groups if len(clone.members) > 1]
        )
        ballots = choose_rows(election, m, arranged.sort_keys(), most=_MOST_ROWS).ballots
        cells = np.tile(arranged.columns, (len(ballots), 1))
    else:
        ballots = choose_rows(election, m, list(election.order.T[:m]), most=_MOST_ROWS).ballots
        cells = election.order[ballots, :m]
    paths: dict[str, str] = {}
    width, height = _WIDTH / m, _HEIGHT / len(ballots)
    drawn = width - (m <= 40)
    for (row, place), candidate in np.ndenumerate(cells):
        if election.chosen[ballots[row], candidate]:
            cell = f"M{place * width:.1f} {row * height:.1f}h{drawn:.1f}v{height - 1:.1f}h-{drawn:.1f}z"
            paths[fills[ballots[row], candidate]] = paths.get(fills[ballots[row], candidate], "") + cell
    body = "".join(f'<path {fill} d="{path}"/>' for fill, path in paths.items())
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}">{body}</svg>'
