"""Drawing approval ballots as a grid: a row is a voter, and a column a candidate."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import plotly.graph_objects as go

from clones.drawing.canvas import PLAIN_AXIS, Trace, finish, scatter
from clones.drawing.labels import plain
from clones.drawing.palette import COLOURS, FAINT, GREY, STRONG, Group, discrete_scale, faded
from clones.drawing.rows import FEW_RANKERS, Rows, choose_rows, is_crowd, row_axis
from clones.election import Array, Election
from clones.kinds import approving
from clones.structure.approvals import approvers
from clones.structure.spans import consensus_order
from clones.words import shortened, told_apart

NAMED_COLUMN, SLANTED_COLUMN = 13, 20  # The pixels that an upright name needs, and a slanted one.
_GREY_TICK = 0.5
_COLUMNS_SORTED = 12
_BAR = -8  # Where the bars that span the groups lie, above the first row.
_SLANT = 55


class Arrangement:
    """Groups stand first, with the `focus` leading. Arrays by group end with a row for those alone."""

    def __init__(self, election: Election, groups: Sequence[Group], focus: Group | None = None) -> None:
        self.election = election
        self.has_focus = focus in groups or len(groups) == 1
        self.groups = sorted(groups, key=lambda group: group != focus)
        self.homes = np.full(election.num_candidates, len(groups))
        self.every, self.some = np.zeros((2, len(groups) + 1, election.num_ballots), bool)
        for number, group in enumerate(self.groups):
            self.homes[election.indices(group)] = number
            self.every[number], self.some[number] = approving(election, election.indices(group))
        popular = consensus_order(election)
        self.columns = popular[np.argsort(self.homes[popular], kind="stable")]

    def rows(self, width: int, shares_voters: bool) -> tuple[Rows, Array | None]:
        """The rows to draw, and for a subelection the ballots that accept every group."""
        election = self.election
        only = self.some[0] if self.has_focus and is_crowd(election) else None
        if only is not None and not 0 < election.counts @ only < FEW_RANKERS * election.num_voters:
            only = None
        agree = (self.every | ~self.some).all(axis=0) if shares_voters and len(self.groups) > 1 else None
        return choose_rows(election, width, self.sort_keys(), agree, only), agree

    def sort_keys(self) -> list[Array]:
        """A voter joins the block of the rarest group that it approves whole, so that small ones show."""
        election, count = self.election, len(self.groups)
        rarest_first = np.argsort(self.every[:-1] @ election.counts, kind="stable")
        blocks = np.full(election.num_ballots, count)
        for group in rarest_first[::-1].tolist():
            blocks[self.every[group]] = group
        leading = list(~election.chosen.T[self.columns[:_COLUMNS_SORTED]])
        if self.has_focus:
            return [~self.every[0], *leading[: len(self.groups[0])], blocks, *leading]
        first_chosen = election.chosen[:, self.columns].argmax(axis=1)
        return [blocks, *leading, first_chosen]


def approval_grid(
    election: Election,
    palette: Mapping[Group, str],
    focus: Group | None,
    positions: tuple[int, int],
    dark: bool,
    pixels: int,
    shares_voters: bool = False,
) -> go.Figure:
    arranged = Arrangement(election, list(palette), focus)
    columns = arranged.columns[positions[0] - 1 : positions[1]]
    rows, agree = arranged.rows(len(columns), shares_voters)
    colours = [
        palette[group] if focus not in palette or group == focus else GREY for group in arranged.groups
    ]
    ink, edges = "#F2F3F5" if dark else "#1F2328", rows.edges
    is_roomy = bool(edges[-1] / len(rows.ballots) >= 9)
    traces = [
        _cells(arranged, rows, columns, colours, is_roomy),
        *_group_marks(arranged, columns, colours, edges),
    ]

    noun, voter = election.about.candidate, election.about.voter
    is_named = len(columns) * NAMED_COLUMN <= pixels
    key = [
        rows.note,
        "Only those who chose a member are drawn." * (rows.num_voters < election.num_voters),
        f"A cell is filled if that {voter.one} chose that {noun.one}.",
        f"A bar spans each group. Strong colour: the whole group was chosen. {'Dim' if dark else 'Pale'}:"
        " only part of it." * bool(palette),
        f"Grey: {'the others' if arranged.has_focus else 'on its own'}."
        * (bool(palette) and bool((np.array([*colours, GREY])[arranged.homes[columns]] == GREY).any())),
        "The most chosen stand on the left." * (not palette),
        f"Shown: {len(columns):,} of the {noun.count(election.num_candidates)}."
        * (len(columns) < election.num_candidates),
    ]
    if agree is not None and not election.labels and (last := int(agree[rows.ballots].sum())):
        corners = [
            (0.5, 0),
            (len(columns) + 0.5, 0),
            (len(columns) + 0.5, edges[last]),
            (0.5, edges[last]),
        ]
        traces.append(
            scatter("subelection", "lines", [*corners, corners[0]], line={"color": ink, "width": 3})
        )
        key.append(
            f"Thick frame: the {voter.count(int(election.counts @ agree))} who chose all or none of every"
            " group."
        )
    row_ticks, left = row_axis(election, rows, edges, is_roomy)
    names, top, right = (
        _column_axis(election, columns, pixels) if is_named else ({"showticklabels": False}, 8, 8)
    )
    return finish(
        traces, key, edges[-1] + top + 24, margin={"l": left, "r": right, "t": top, "b": 8},
        xaxis=PLAIN_AXIS | {"range": [0.45, len(columns) + 0.55], "side": "top", **names},
        yaxis=PLAIN_AXIS | {"range": [edges[-1] + 1, 2 * _BAR if palette else -1], **row_ticks},
    )  # fmt: skip


def _cells(
    arranged: Arrangement, rows: Rows, columns: Array, colours: Sequence[str], is_roomy: bool
) -> Trace:
    election, homes = arranged.election, arranged.homes[columns]
    chosen = election.chosen[np.ix_(rows.ballots, columns)]
    is_whole = arranged.every[np.ix_(homes, rows.ballots)].T
    shades = [(c, _GREY_TICK if c == GREY else level) for c in colours for level in (FAINT, STRONG)]
    shades.append((GREY, _GREY_TICK) if colours else (COLOURS[0], STRONG))
    totals = approvers(election).totals
    names = np.array([_heading(election, c, int(totals[c])) for c in columns.tolist()], object)
    endings = np.array(["<br>Here, without the rest of its group", "<br>Here, with its whole group"], object)
    stories = np.where(homes < len(colours), endings[is_whole * 1], "")
    if is_roomy or election.labels:
        stories = stories + np.array([f"<br>{plain(label)}" for label in rows.labels], object)[:, None]
    return {
        "type": "heatmap", "name": "approvals", "x0": 1, "dx": 1, "y": rows.edges,
        "z": np.where(chosen, 2 * homes + is_whole, np.nan).astype(np.float32), **discrete_scale(shades),
        "xgap": 1.5 * (len(columns) <= 100), "ygap": 3 * is_roomy, "hoverongaps": False,
        "text": np.asarray(np.where(chosen, names + stories, ""), str),
        "hovertemplate": "%{text}<extra></extra>",
    }  # fmt: skip


def _heading(election: Election, candidate: int, total: int) -> str:
    lines = textwrap.wrap(shortened(election.candidates[candidate], 120), 50)
    return f"<b>{'<br>'.join(map(plain, lines))}</b><br>Chosen by {plain(election.about.voter.count(total))}"


def _group_marks(arranged: Arrangement, columns: Array, colours: Sequence[str], edges: Array) -> list[Trace]:
    """A bar over each group, and a line down either side of it."""
    homes = arranged.homes[columns]
    bars: dict[str, list[tuple[Any, Any]]] = {}
    sides = {0.5, len(columns) + 0.5}
    for group in np.unique(homes[homes < len(colours)]).tolist():
        own = np.flatnonzero(homes == group) + 1
        bars.setdefault(colours[group], []).extend(
            [(own[0] - 0.35, _BAR), (own[-1] + 0.35, _BAR), (None, None)]
        )
        sides |= {own[0] - 0.5, own[-1] + 0.5}
    lines = [end for x in sorted(sides) for end in ((x, 0), (x, edges[-1]), (None, None))]
    return [
        scatter("between groups", "lines", lines, line={"color": faded(GREY, 0.35), "width": 1}),
        *(
            scatter("groups", "lines", ends, line={"color": colour, "width": 7})
            for colour, ends in bars.items()
        ),
    ]


def _column_axis(election: Election, columns: Array, pixels: int) -> tuple[dict[str, Any], int, int]:
    """The names, as level as they fit, and the top and right margins that they need."""
    room, names = pixels / len(columns), election.names(columns.tolist())
    size = float(np.clip(room / 1.5, 10, 13))
    is_level = max(map(len, names)) * 0.58 * size <= room
    labels = told_apart(names, 32 if pixels > 500 else 20)
    length = 0 if is_level else 0.5 * size * max(map(len, labels))
    degrees = 0 if is_level else _SLANT if room >= SLANTED_COLUMN and pixels > 500 else 90
    slant = np.radians(degrees)
    ticks = {
        "tickvals": list(range(1, len(columns) + 1)), "ticktext": list(map(plain, labels)),
        "tickangle": -degrees, "tickfont": {"size": size},
    }  # fmt: skip
    return ticks, int(24 + length * np.sin(slant)), int(max(8, length * np.cos(slant) - room / 2))
