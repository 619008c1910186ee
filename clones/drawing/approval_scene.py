"""The scene of few approval ballots: a row is a voter, and a column a candidate."""

import numpy as np

from clones.drawing.ballot_rows import BallotRows, Bar, CellTexts, blocks, distinct
from clones.drawing.labels import group_name
from clones.drawing.palette import COLOURS, GREY, STRONG, Shade, faint
from clones.drawing.rows import MOST_ROOMY, choose_rows
from clones.drawing.scene import EMPTY, Colouring, Homes
from clones.election import Array, Election
from clones.structure.approvals import approvers
from clones.structure.spans import consensus_order

_GREY_TICK = 0.5, 0.5
_COLUMNS_SORTED = 12


def approval_scene(election: Election, colouring: Colouring) -> BallotRows:
    groups = _Groups(election, colouring)
    first, last = colouring.positions or (1, election.num_candidates)
    columns, homes = groups.columns[first - 1 : last], groups.homes
    rows = choose_rows(election, groups.sort_keys(), groups.agreeing)
    chosen = election.chosen[np.ix_(rows.ballots, columns)]
    inner = homes.inner[columns]
    is_strong = groups.is_strong[np.ix_(inner if colouring.kind else homes.outer[columns], rows.ballots)].T
    shades = [Shade(c, *level) for c in groups.colours for level in (faint(False), STRONG)]
    shades.append(Shade(GREY, *_GREY_TICK) if groups.colours else Shade(COLOURS[0], *STRONG))
    is_grey = (inner == homes.count) | (groups.has_focus & ~np.isin(columns, groups.focused))
    names = [group_name(election, members) for members in homes.members]
    totals, voter = approvers(election).totals, election.about.voter

    def story(candidate: int, members_chosen: int) -> str:
        lines, home = [f"Chosen by {voter.count(int(totals[candidate]))}"], homes.inner[candidate]
        if home < homes.count:
            lines += [
                f"{colouring.set_noun.one.capitalize()}: {names[home]}",
                f"Here {members_chosen} of its {len(homes.members[home])} are chosen",
            ]
        return "\n".join(lines)

    cases, index = distinct(columns[None], groups.num_chosen[np.ix_(inner, rows.ballots)].T)
    return BallotRows(
        rows,
        np.broadcast_to(columns, chosen.shape),
        shades,
        np.where(chosen, np.where(is_grey, len(shades) - 1, 2 * inner + is_strong), EMPTY),
        CellTexts(["not chosen", "chosen"], chosen * 1),
        CellTexts([story(*case) for case in cases], index),
        [rows.note, *groups.key(len(columns), bool(is_grey.any()))],
        list(zip(groups.colours, names, strict=True)),
        len(rows.ballots) <= MOST_ROOMY,
        has_headings=True,
        frames=[] if groups.agreeing is None else blocks(groups.agreeing[rows.ballots]),
        bars=groups.bars(columns),
    )


class _Groups:
    """Arrays by `[group, ballot]` have an extra last row for the candidates who stand alone."""

    def __init__(self, election: Election, colouring: Colouring) -> None:
        self.election, self.colouring = election, colouring
        coloured = sorted(colouring.groups, key=lambda item: item[0] != colouring.focus)
        sets, self.colours = [group for group, _ in coloured], [colour for _, colour in coloured]
        self.homes = homes = Homes(election, sets, may_nest=colouring.kind is None)
        self.has_focus = colouring.focus in sets or (len(sets) == 1 and colouring.kind is not None)
        self.focused = homes.members[0] if self.has_focus else []
        self.num_chosen = np.zeros((homes.count + 1, election.num_ballots), np.int16)
        for number, members in enumerate(homes.members):
            self.num_chosen[number] = election.chosen.T[members].sum(axis=0)
        is_whole = self.num_chosen == np.array([*map(len, sets), -1])[:, None]
        self.is_strong = is_whole if colouring.kind else self.num_chosen > 1
        popular = consensus_order(election)
        self.columns = np.array(
            colouring.order or popular[np.lexsort((homes.inner[popular], homes.outer[popular]))]
        )
        self.agreeing = None
        if colouring.kind and colouring.kind.shares_voters and len(sets) > 1:
            self.agreeing = (is_whole | (self.num_chosen == 0)).all(axis=0)

    def sort_keys(self) -> list[Array]:
        """A voter joins the block of the rarest group that it has strong, so that small ones show."""
        election, homes = self.election, self.homes
        if self.has_focus:
            return [
                -self.num_chosen[0],
                *~election.chosen.T[self.focused[:_COLUMNS_SORTED]],
                *self._by_blocks(),
            ]
        if self.colouring.order and not homes.count:
            return [self._middles()]
        return self._by_blocks()

    def _by_blocks(self) -> list[Array]:
        election, homes = self.election, self.homes
        if self.colouring.order:
            # Each goes to the group of which it chose the most, and the groups follow the line.
            middles, places = self._middles(), np.argsort(self.columns)
            centres = np.array([*(places[members].mean() for members in homes.members), 0])
            shares = self.num_chosen / np.sqrt([*map(len, homes.members), 1])[:, None] * self.is_strong
            return [np.where(shares.any(axis=0), centres[shares.argmax(axis=0)], middles), middles]
        block = np.full(election.num_ballots, homes.count)
        for group in np.argsort(self.is_strong[:-1] @ election.counts, kind="stable")[::-1].tolist():
            block[self.is_strong[group]] = group
        leading = ~election.chosen.T[self.columns[:_COLUMNS_SORTED]]
        return [block, *leading, election.chosen[:, self.columns].argmax(axis=1)]

    def _middles(self) -> Array:
        """Where along the columns each ballot's approvals lie, on average."""
        middles: Array = self.election.chosen @ np.argsort(self.columns).astype(np.float32)
        return middles / self.election.num_ranked

    def bars(self, columns: Array) -> list[Bar]:
        found = []
        for members, colour, depth in zip(self.homes.members, self.colours, self.homes.depths, strict=True):
            if len(own := np.flatnonzero(np.isin(columns, members))):
                is_behind = self.has_focus and not set(members) <= set(self.focused)
                found.append(Bar(int(own[0]), int(own[-1]), GREY if is_behind else colour, depth))
        return found

    def key(self, num_columns: int, has_grey: bool) -> list[str]:
        election, count, sets = self.election, self.homes.count, self.colouring.set_noun
        noun, voter, m = election.about.candidate, election.about.voter, election.num_candidates
        strong = "Strong colour: chosen with another of its group. Faint: chosen without them."
        if self.colouring.kind:
            strong = f"Strong colour: the whole {sets.one} was chosen. Faint: only part of it."
        agree = 0 if self.agreeing is None else int(election.counts @ self.agreeing)
        said = [
            (True, f"A cell is filled if that {voter.one} chose that {noun.one}."),
            (count, f"A bar spans each {sets.one}. {strong}"),
            (count and has_grey, "Grey: the others." if self.has_focus else f"Grey: in no {sets.one}."),
            (not count and not self.colouring.order, "The most chosen stand on the left."),
            (num_columns < m, f"Shown: {num_columns:,} of the {noun.count(m)}."),
            (agree, f"Thick frame: the {voter.count(agree)} who chose all or none of every clone."),
        ]
        return [sentence for applies, sentence in said if applies]
