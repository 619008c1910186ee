"""A count in stages as a Sankey diagram, with a lane for each candidate."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import plotly.graph_objects as go

from clones.analysis.spoilers.outcome_words import labels
from clones.drawing.canvas import LABELLED_AXIS, PLAIN_AXIS, Trace, finish, named_ticks, scatter
from clones.drawing.labels import plain
from clones.drawing.palette import GREY, Group, faded
from clones.election import Array, Election
from clones.words import counted

_BARS_HEIGHT = 330  # Pixels, for all lanes at their fullest.
_ABOVE_BAR = 17  # Room for a bar's number.
_HALF_BAR = 0.06
_CURVE = np.linspace(0, 1, 14)
_ROUNDING = 1e-9  # Of the votes, which need not be whole.


class Stages(NamedTuple):
    """Its lanes are `followed`, all others, and the ballots with no choice left."""

    followed: Sequence[str]
    num_others: int
    votes: Array
    """`[stage, lane]`."""
    sources: Sequence[int]
    """The lane that votes leave after each stage but the last."""
    titles: Sequence[str]
    events: Mapping[tuple[int, int], str]
    """A word such as "out", by stage and lane."""


def flows(election: Election, stages: Stages, colours: Mapping[Group, str], key: Sequence[str]) -> go.Figure:
    """The members of each coloured group have neighbouring lanes."""
    followed, votes = stages.followed, stages.votes
    home = {name: group for group in colours for name in group}
    names = [*labels(election, followed, 26), counted(stages.num_others, "other"), "no choice left"]
    fills = [*(colours[home[name]] if name in home else GREY for name in followed), GREY, GREY]
    best_mate = {home.get(name, name): lane for lane, name in reversed(list(enumerate(followed)))}
    lanes = sorted(range(len(followed)), key=lambda lane: best_mate[home.get(followed[lane], followed[lane])])
    lanes += [lane for lane in (len(names) - 2, len(names) - 1) if votes[:, lane].any()]
    pixels = votes * (_BARS_HEIGHT / (votes.max(axis=0).sum() or 1))
    room = pixels.max(axis=0)[lanes] + _ABOVE_BAR + 3
    tops = np.zeros(len(names))
    tops[lanes] = np.cumsum(room) - room + _ABOVE_BAR

    traces, last = [], len(pixels) - 1
    for x, source in enumerate(stages.sources):
        leaving = tops[source] + pixels[x + 1, source]
        for lane in lanes:
            if stays := min(pixels[x, lane], pixels[x + 1, lane]):
                traces.append(_band(x, tops[lane], tops[lane], stays, faded(fills[lane], 0.16)))
            if (gain := votes[x + 1, lane] - votes[x, lane]) > _ROUNDING * votes[0].sum():
                story = f"{gain:,.0f} from {plain(names[source])} to {plain(names[lane])}"
                height = pixels[x + 1, lane] - stays
                traces.append(
                    _band(x, leaving, tops[lane] + stays, height, faded(fills[source], 0.55), story)
                )
                leaving += height
    cells = [
        (x, lane)
        for x in range(last + 1)
        for lane in lanes
        if votes[x, lane] or (lane < len(followed) and lane not in stages.sources[:x])
    ]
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
    numbers = {cell: number for cell in cells if (number := _number(stages, *cell))}
    spots = [(x, tops[lane] - 8) for x, lane in numbers]
    traces += [bars, scatter("numbers", "text", spots, cliponaxis=False, zorder=2, text=[*numbers.values()])]
    across = PLAIN_AXIS | {"side": "top", "range": [-0.45, last + 0.5], "tickangle": 0}
    down = LABELLED_AXIS | {
        "range": [room.sum(), 0],
        "tickvals": (tops + pixels[0] / 2)[lanes].tolist(),
        "ticktext": [plain(names[lane]) for lane in lanes],
    }
    return finish(
        traces,
        [*key, "Colours are the groups." if any(fill != GREY for fill in fills) else ""],
        room.sum() + 38,
        margin={"l": 8, "r": 8, "t": 30, "b": 8},
        xaxis=across | named_ticks(stages.titles),
        yaxis=down,
    )


def _number(stages: Stages, x: int, lane: int) -> str:
    """A total that stays as it was is not repeated."""
    number = f"{stages.votes[x, lane]:,.0f}"
    if event := stages.events.get((x, lane)):
        return f"<b>{number} {event}</b>"
    is_repeat = 0 < x < len(stages.sources) and stages.votes[x, lane] == stages.votes[x - 1, lane]
    return "" if is_repeat else number


def _band(x: int, start: float, end: float, height: float, fill: str, story: str = "") -> Trace:
    along: Array = _CURVE if start != end else _CURVE[[0, -1]]
    xs = x + _HALF_BAR + along * (1 - 2 * _HALF_BAR)
    ys = start + (end - start) * along**2 * (3 - 2 * along)
    outline = np.column_stack(([*xs, *xs[::-1]], [*ys, *(ys[::-1] + height)])).round(3).tolist()
    band = scatter("moves" if story else "stays", "none", outline, fill="toself", fillcolor=fill)
    return band | ({"text": story, "hoverinfo": "text", "hoveron": "fills"} if story else {})
