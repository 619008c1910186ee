"""The rankings by themselves, before any clones are looked for."""

import numpy as np
import plotly.graph_objects as go
from plotly.colors import sample_colorscale, unlabel_rgb

from clones.drawing.approvals import approval_grid
from clones.drawing.grid import WIDTH, Grid
from clones.drawing.palette import BEHIND, COLOURS, GREY, STRONG
from clones.drawing.rows import choose_rows, places_in_use
from clones.election import Election
from clones.structure.spans import consensus_order

_GRADES = 32


def has_own_colours(election: Election) -> bool:
    return not election.is_approval and places_in_use(election) <= len(COLOURS)


def candidate_colours(election: Election) -> dict[str, str]:
    """By average place: where rankings are short a colour each for the leaders, and otherwise a gradient."""
    names = election.names(consensus_order(election))
    if has_own_colours(election):
        return dict.fromkeys(names, GREY) | dict(zip(names, COLOURS, strict=False))
    grades = [
        "#{:02X}{:02X}{:02X}".format(*map(round, unlabel_rgb(c)))
        for c in sample_colorscale("Viridis_r", _GRADES, 0.03, 0.9)
    ]
    return {name: grades[place * _GRADES // len(names)] for place, name in enumerate(names)}


def rankings(
    election: Election,
    *,
    positions: tuple[int, int] | None = None,
    dark: bool = False,
    pixels: int = WIDTH,
    coloured_like: Election | None = None,
) -> go.Figure:
    """The voters' rankings, coloured by candidate. `positions` is the first and last place to show."""
    m = election.num_candidates
    first, last = positions or (1, places_in_use(election))
    if election.is_approval:
        return approval_grid(election, {}, None, (first, last), dark, pixels)
    by_name = candidate_colours(coloured_like or election)
    colours = list(dict.fromkeys(by_name.values()))
    shades = np.array([colours.index(by_name[name]) for name in election.candidates])
    standing = np.argsort(consensus_order(election))
    leaders = np.where(np.arange(m)[:4] < election.num_ranked[:, None], standing[election.order[:, :4]], m)
    rows = choose_rows(election, last - first + 1, list(leaders.T))
    grid = Grid(
        election, rows, np.full(len(rows.ballots), first - 1), last - first + 1, standing, dark, pixels
    )
    cells = np.where(grid.unranked, len(colours), shades[grid.candidates])
    grid.paint([*((colour, STRONG) for colour in colours), (GREY, BEHIND)], cells, np.array("", object))
    noun = election.about.candidate.one
    gradient = f"Colour is a {noun}'s average place, from yellow (best) to purple (worst)."
    own = f"Each {noun} has its own colour." if m <= len(COLOURS) else "The leaders have a colour each."
    return grid.figure([own if has_own_colours(election) else gradient])
