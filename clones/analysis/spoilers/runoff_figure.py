"""Where the votes go in instant runoff: a Sankey diagram with a lane for each candidate."""

from collections.abc import Iterable, Mapping

import numpy as np
import plotly.graph_objects as go

from clones.counting.runoff import Runoff
from clones.drawing.canvas import (
    LABELLED_AXIS,
    PLAIN_AXIS,
    Trace,
    finish,
    named_ticks,
    scatter,
)
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, Group, assign_colours, faded
from clones.election import Array, Election
from clones.words import counted, shortened

_BARS_HEIGHT = 330  # Pixels, for all lanes at their fullest.
_ABOVE_BAR = 17  # Room for a bar's number.
_HALF_BAR = 0.06
_CURVE = np.linspace(0, 1, 14)
_ROUNDING = 1e-9  # Of the voters. Tied favourites share a vote, so counts are not whole.


def runoff_flows(
    election: Election,
    count: Runoff,
    groups: Iterable[Iterable[str]] = (),
    colours: Mapping[Group, str] | None = None,
) -> go.Figure:
    """A column for each round. The members of each of `groups` have neighbouring lanes, in its colour."""
    about, palette = election.about, assign_colours(groups, colours)
    home = {name: group for group in palette for name in group}
    names = [*count.followed, counted(count.num_others, "other"), "no choice left"]
    fills = [*(palette[home[name]] if name in home else GREY for name in count.followed), GREY, GREY]
    best_mate = {home.get(name, name): lane for lane, name in reversed(list(enumerate(count.followed)))}
    lanes = sorted(range(len(count.followed)), key=lambda lane: best_mate[home.get(names[lane], names[lane])])
    lanes += [lane for lane in (len(names) - 2, len(names) - 1) if count.votes[:, lane].any()]
    pixels = count.votes * (_BARS_HEIGHT / count.votes.max(axis=0).sum())
    room = pixels.max(axis=0)[lanes] + _ABOVE_BAR + 3
    tops = np.zeros(len(names))
    tops[lanes] = np.cumsum(room) - room + _ABOVE_BAR

    traces, last = [], len(pixels) - 1
    for x, out in enumerate(count.out):
        leaving = tops[out]
        for lane in lanes:
            stays = 0 if lane == out else pixels[x, lane]
            if stays:
                traces.append(_band(x, tops[lane], tops[lane], stays, faded(fills[lane], 0.16)))
            if (gain := count.votes[x + 1, lane] - count.votes[x, lane]) > _ROUNDING * election.num_voters:
                story = f"{gain:,.0f} from {plain(names[out])} to {plain(names[lane])}"
                height = pixels[x + 1, lane] - stays
                traces.append(_band(x, leaving, tops[lane] + stays, height, faded(fills[out], 0.55), story))
                leaving += height
    cells = [(x, lane) for x in range(last + 1) for lane in lanes if lane not in count.out[:x]]
    cells = [(x, lane) for x, lane in cells if lane < len(count.followed) or count.votes[x, lane]]
    endings = dict.fromkeys(enumerate(count.out), "<b>{} out</b>") | {(last, 0): "<b>{} wins</b>"}
    bars = {
        "type": "bar",
        "name": "votes",
        "width": 2 * _HALF_BAR,
        "hoverinfo": "skip",
        "zorder": 1,
        "x": [x for x, _ in cells],
        "base": [tops[lane] for _, lane in cells],
        "y": [max(1.0, pixels[cell]) for cell in cells],
        "marker": {"color": [fills[lane] for _, lane in cells]},
    }
    spots = [(x, tops[lane] - 8) for x, lane in cells]
    numbers = [endings.get(cell, "{}").format(f"{count.votes[cell]:,.0f}") for cell in cells]
    traces += [bars, scatter("numbers", "text", spots, cliponaxis=False, zorder=2, text=numbers)]
    m = election.num_candidates
    rounds = [
        f"{m - (count.num_others + x - 1 if count.num_others and x else x):,} left" for x in range(last + 1)
    ]
    key = ["Whoever has the fewest votes goes out, and each of those ballots moves to its next choice."]
    if any(fill != GREY for fill in fills):
        key.append("Colours are the groups.")
    if count.num_others > 1:
        key.append(f"The first {about.candidate.count(count.num_others)} to go out are drawn as one.")
    if election.has_ties:
        key.append(
            "A ballot with tied favourites is drawn as shared, though each has a full vote in deciding who"
            " goes out."
        )
    if count.broke_ties:
        key.append(
            "A tie for last went against the worse average place; another tie-break could end differently."
        )
    across = PLAIN_AXIS | {"side": "top", "range": [-0.3, last + 0.35], "tickangle": 0}
    across |= named_ticks(["first choices", *rounds[1:]])
    down = LABELLED_AXIS | {
        "range": [room.sum(), 0],
        "tickvals": (tops + pixels[0] / 2)[lanes].tolist(),
        "ticktext": [plain(shortened(names[lane], 26)) for lane in lanes],
    }
    margin = {"l": 8, "r": 8, "t": 30, "b": 8}
    return finish(traces, key, room.sum() + 38, margin=margin, xaxis=across, yaxis=down)


def _band(x: int, start: float, end: float, height: float, fill: str, story: str = "") -> Trace:
    along: Array = _CURVE if start != end else _CURVE[[0, -1]]
    xs = x + _HALF_BAR + along * (1 - 2 * _HALF_BAR)
    ys = start + (end - start) * along**2 * (3 - 2 * along)
    outline = np.column_stack(([*xs, *xs[::-1]], [*ys, *(ys[::-1] + height)])).round(3).tolist()
    band = scatter("moves" if story else "stays", "none", outline, fill="toself", fillcolor=fill)
    return band | ({"text": story, "hoverinfo": "text", "hoveron": "fills"} if story else {})
