"""The heatmap of clones: every cell has the colour of its candidate's group."""

from collections.abc import Iterable, Mapping

import numpy as np
import plotly.graph_objects as go

from clones.drawing.approvals import approval_grid
from clones.drawing.grid import WIDTH, Grid
from clones.drawing.labels import plain
from clones.drawing.palette import (
    ALONE,
    BEHIND,
    DIM,
    FAINT,
    FAINT_ALONE,
    GREY,
    PALE,
    STRONG,
    Group,
    assign_colours,
)
from clones.drawing.rows import FEW_RANKERS, Rows, choose_rows, is_crowd, places_in_use
from clones.election import Array, Election
from clones.errors import InputError, whole_number
from clones.kinds import Kind, intruders
from clones.structure import Clone
from clones.structure.spans import consensus_order
from clones.words import counted, listed, shortened

_CLOSE_UP_CELL = 35  # Pixels.
_PLACES_SORTED = 6
_MOST_MARKED = 0.3  # When more of the cells than this are intruders, marking them all shows nothing.


def heatmap(
    election: Election,
    kind: Kind,
    groups: Iterable[Clone | Iterable[str]],
    *,
    focus: Iterable[str] | None = None,
    positions: tuple[int, int] | None = None,
    close_up: bool = False,
    colours: Mapping[Group, str] | None = None,
    dark: bool = False,
    pixels: int = WIDTH,
) -> go.Figure:
    """The voters' rankings, coloured by disjoint groups such as a partition's.

    `focus` names the members of a group to bring forward. `positions` is the first and last place to
    show, from 1; `close_up` instead slides each row to centre the focused group. Labels are sized for
    a picture at least `pixels` wide.

    Approval ballots get a column for each candidate, with groups together. `positions` then counts columns.
    """
    kind.check_suits(election)
    sets = [frozenset(group.members if isinstance(group, Clone) else group) for group in groups]
    palette = assign_colours(sets, colours)
    focus = None if focus is None else frozenset(focus)
    _check_disjoint(election, palette)
    first, last = positions or (1, places_in_use(election))
    whole_number(last, "The last place", whole_number(first, "The first place", 1), election.num_candidates)
    if election.is_approval:
        return approval_grid(election, palette, focus, (first, last), dark, pixels, kind.shares_voters)
    picture = _Picture(election, kind, list(palette), focus)
    aligned = close_up and picture.focus is not None and places_in_use(election) > pixels // _CLOSE_UP_CELL
    width = pixels // _CLOSE_UP_CELL if aligned else last - first + 1
    rows = choose_rows(election, width, picture.sort_keys(), picture.subelection, picture.rankers)
    starts = picture.centred(rows.ballots, width) if aligned else np.full(len(rows.ballots), first - 1)
    grid = Grid(election, rows, starts, width, picture.homes, dark, pixels)
    return grid.figure(picture.draw(grid, list(palette.values())), aligned)


def heatmap_rows(election: Election, kind: Kind, groups: Iterable[Iterable[str]], width: int) -> Rows:
    """The rows that `heatmap` draws for these groups of two or more."""
    picture = _Picture(election, kind, [frozenset(group) for group in groups], None)
    return choose_rows(election, width, picture.sort_keys(), picture.subelection, picture.rankers)


def _check_disjoint(election: Election, groups: Iterable[Group]) -> None:
    taken: set[int] = set()
    for members in (sorted(election.indices(group)) for group in groups):
        if not taken.isdisjoint(members):
            raise InputError(f"{listed(election.names(members))} overlap another group: draw them apart.")
        taken.update(members)


class _Picture:
    """Arrays by `[group, ballot]` have an extra last row for the candidates who stand alone."""

    def __init__(self, election: Election, kind: Kind, groups: list[Group], focus: Group | None) -> None:
        self.election = election
        self.members = [sorted(election.indices(group)) for group in groups]
        self.homes = np.full(election.num_candidates, len(groups))
        for number, members in enumerate(self.members):
            self.homes[members] = number
        self.focus = groups.index(focus) if focus in groups else 0 if len(groups) == 1 else None
        self.dims_others = focus in groups
        nothing = np.zeros(election.num_ballots, np.int16)
        self.between = np.array([*(intruders(election, members) for members in self.members), nothing])
        self.tops = np.array([*(election.first.T[members].min(axis=0) for members in self.members), nothing])
        self.sizes = np.array([*map(len, self.members), 0])
        allowed = [kind.allowed_span(election, size) - size for size in map(len, self.members)]
        self.accepts = self.between <= np.array([*allowed, -1])[:, None]
        self.allows_intruders = any(allowed)
        shares_voters = kind.shares_voters and len(groups) > 1
        self.subelection = np.asarray(self.accepts[:-1].all(axis=0)) if shares_voters else None
        self.rankers = None
        if self.focus is not None and is_crowd(election):
            rankers = self.tops[self.focus] < election.num_ranked
            if 0 < election.counts @ rankers < FEW_RANKERS * election.num_voters:
                self.rankers = rankers

    def sort_keys(self) -> list[Array]:
        """Voters fall into blocks by the first group that they accept, then by where they rank it."""
        if not self.members or (self.rankers is None and not self.election.is_complete):
            return self._by_choices()
        priority = np.array(sorted(range(len(self.members)), key=lambda group: group != self.focus))
        accepts = self.accepts[priority]
        block = np.where(accepts.any(axis=0), accepts.argmax(axis=0), len(priority))
        shown = priority[block % len(priority)], np.arange(self.election.num_ballots)
        tops = np.where(accepts, self.tops[priority], self.election.num_candidates)
        leaders = self.election.order[shown[1], self.tops[shown]]
        return [block, self.tops[shown], self.between[shown], leaders, *tops[:4], self.election.num_ranked]

    def _by_choices(self) -> list[Array]:
        """By first choice, then second, with a group's members together, so short ballots form blocks."""
        election = self.election
        standing = np.argsort(consensus_order(election))
        is_alone = self.homes == len(self.members)
        units = np.where(is_alone, len(self.members) + standing, self.homes)
        keys = []
        for place, chosen in enumerate(election.order.T[:_PLACES_SORTED]):
            is_split = ~self.accepts[self.homes[chosen], np.arange(election.num_ballots)]
            is_ranked = place < election.num_ranked
            keys += [
                np.where(is_ranked, key, units.max() + 1)
                for key in (units[chosen], is_split, standing[chosen])
            ]
        return keys

    def centred(self, ballots: Array, width: int) -> Array:
        """Where each row starts so that the focused group, or its middle member, is in the centre."""
        places = np.sort(self.election.first[ballots][:, self.members[self.focus or 0]], axis=1)
        middles = np.where(
            np.ptp(places, axis=1) < width,
            (places[:, 0] + places[:, -1] + 1) // 2,
            places[:, (places.shape[1] - 1) // 2],
        )
        starts: Array = np.clip(middles - width // 2, 0, self.election.num_candidates - width)
        return starts

    def draw(self, grid: Grid, colours: list[str]) -> list[str]:
        """Paint and mark the grid, and return the sentences that explain it."""
        voter = self.election.about.voter.one
        homes = self.homes[grid.candidates]
        cells = homes, grid.rows.ballots[:, None]
        accepted, alone = self.accepts[cells], homes == len(colours)
        behind = (homes != self.focus) & self.dims_others
        levels = np.select(
            [behind | (grid.unranked & ~accepted & ((homes != self.focus) | (not grid.is_roomy))), accepted],
            [2, 0],
            1,
        )
        pale, grey = (DIM if grid.dark else PALE, ALONE) if grid.is_roomy else (FAINT, FAINT_ALONE)
        shades = [(colour, level) for colour in colours for level in (STRONG, pale, BEHIND)]
        shades += [(GREY, grey), (GREY, grey), (GREY, BEHIND)]
        if not grid.is_roomy:  # Hatched over many faint colours, a crowd's unranked would read as noise.
            is_blank = grid.unranked & ~accepted
            homes, levels = np.where(is_blank, len(colours), homes), np.where(is_blank, 2, levels)
        grid.paint(shades, 3 * homes + levels, self._stories(cells))

        how = "close enough together" if self.allows_intruders else "side by side"
        key = [
            "Only those who rank a member are drawn." * (self.rankers is not None),
            f"Strong colour: this {voter} ranks the group {how}." * bool((accepted & ~behind).any()),
            f"{'Dim' if grid.dark else 'Pale'}: the group is"
            f" split{', or only partly ranked' * (not self.election.is_complete)}."
            * bool((~accepted & ~alone & ~behind).any()),
            f"Grey: {'the others' if len(colours) == 1 else 'on its own'}." * bool((alone & ~behind).any()),
        ]
        if len(set(colours)) < len(colours) and not self.dims_others:
            key.append("With this many groups, colours repeat.")
        if grid.is_roomy:
            blocks = np.where((self.between[cells] == 0) & ~alone & ~behind, homes + 1, 0)
            grid.boxes("side by side", grid.runs(blocks), 1.5, line={"color": grid.ink, "width": 1.3})
            key.append("Boxed: side by side." * bool(self.allows_intruders and blocks.any()))
        if grid.height / len(grid.rows.ballots) >= 9:
            key.append(self._mark_intruders(grid, cells[0]))
        if self.subelection is not None:
            key.append(self._mark_subelection(grid, self.subelection))
        return key

    def _stories(self, cells: tuple[Array, Array]) -> Array:
        names = [
            listed([shortened(name, 24) for name in self.election.names(members)], 4)
            for members in self.members
        ]
        groups = np.array([*(f"<br>Group: {plain(name)}<br>" for name in names), ""], object)
        words = np.array(
            [
                "Side by side here",
                *(f"{counted(k, 'intruder')} here" for k in range(1, self.between.max() + 1)),
            ],
            object,
        )
        verdicts = np.array([": split", ": close enough" if self.allows_intruders else ""], object)
        stories = groups[cells[0]] + words[self.between[cells]] + verdicts[self.accepts[cells] * 1]
        return np.where(cells[0] == len(names), "", stories)

    def _mark_intruders(self, grid: Grid, homes: Array) -> str:
        """Of the focused group, or else of every group where it is accepted."""
        marked = np.zeros(homes.shape, bool)
        ballots = grid.rows.ballots[:, None]
        for group in range(len(self.members)) if self.focus is None else [self.focus]:
            offsets = grid.positions - self.tops[group, ballots]
            inside = (offsets >= 0) & (offsets < self.sizes[group] + self.between[group, ballots])
            marked |= inside & (homes != group) & (self.accepts[group, ballots] | (self.focus is not None))
        if self.focus is None and marked.mean() > _MOST_MARKED:
            return "Pick a group to see its intruders."
        if not marked.any():
            return ""
        rows, columns = np.nonzero(marked)
        if grid.is_roomy:
            marker = {
                "symbol": "triangle-up",
                "size": 10 if grid.height / len(ballots) > 22 else 6,
                "color": grid.ink,
                "line": {"width": 0.8, "color": grid.paper},
            }
            grid.points("intruders", columns + 1, grid.edges[rows + 1] - 3, mode="markers", marker=marker)
        else:
            marker = {"symbol": "triangle-up", "size": 4, "color": GREY, "line": {"width": 0}}
            grid.points("intruders", columns + 1, grid.middles[rows], mode="markers", marker=marker)
        return "▲ An intruder: ranked in among a group's members."

    def _mark_subelection(self, grid: Grid, agrees: Array) -> str:
        _, tops, bottoms = grid.runs(agrees[grid.rows.ballots][None, :] * 1)
        right = grid.positions.shape[1] + 0.5
        for top, bottom in zip(grid.edges[tops].tolist(), grid.edges[bottoms + 1].tolist(), strict=True):
            x, y = [0.5, right, right, 0.5, 0.5], [top, top, bottom, bottom, top]
            grid.points("subelection", x, y, mode="lines", line={"color": grid.ink, "width": 3.5})
        voters = self.election.about.voter.count(int(self.election.counts @ agrees))
        return f"Thick frame: the {voters} for whom every group is side by side."
