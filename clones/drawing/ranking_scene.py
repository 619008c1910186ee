"""The scene of few rankings: a row is a voter, a column a place, and a cell a candidate."""

import numpy as np

from clones.drawing.ballot_rows import BallotRows, CellTexts, blocks, distinct, runs
from clones.drawing.labels import group_name
from clones.drawing.palette import BEHIND, GREY, STRONG, Shade, alone, faint
from clones.drawing.rows import (
    MOST_ROOMY,
    about_places_left_out,
    choose_rows,
    places_in_use,
)
from clones.drawing.scene import Colouring, Homes
from clones.election import Array, Election
from clones.kinds import Perfect, intruders
from clones.structure.spans import consensus_order
from clones.words import counted

MOST_NAMED_PLACES = 45
"""With more places than this, names no longer fit in the cells."""
_CLOSE_UP_PLACES = 20
_MOST_ROOMY_PLACES = 60
_PLACES_SORTED = 6
_MOST_MARKED = 0.3  # When more of the cells than this are intruders, marking them all shows nothing.
_MOST_IN_LEGEND = 12
_TINTED = 0.6, 0.5


def ranking_scene(election: Election, colouring: Colouring) -> BallotRows:
    groups = _Groups(election, colouring)
    first, last = colouring.positions or (1, places_in_use(election))
    is_slid = colouring.close_up and groups.focus is not None and places_in_use(election) > _CLOSE_UP_PLACES
    width = _CLOSE_UP_PLACES if is_slid else last - first + 1
    rows = choose_rows(election, groups.sort_keys(), groups.agreeing, bool(colouring.order))
    starts = groups.centred(rows.ballots, width) if is_slid else np.full(len(rows.ballots), first - 1)
    cells = _Cells(groups, rows.ballots, starts, width)
    shades, shade, legend, key = (
        cells.tinted(colouring.tints) if colouring.tints and not colouring.groups else cells.coloured()
    )
    marked = cells.intruders()
    together = cells.together()
    if groups.allows_intruders and len(together):
        key.append("Boxed: side by side.")
    if () in marked:
        key.append(f"▲ An intruder: ranked in among a {colouring.set_noun.one}'s members.")
    if groups.agreeing is not None:
        voters = election.about.voter.count(int(election.counts @ groups.agreeing))
        key.append(f"Thick frame: the {voters} for whom every clone is side by side.")
    if not is_slid and width <= places_in_use(election):
        key.append(about_places_left_out(election, last))
    if cells.is_unranked.any():
        key.append("Hatched: not ranked.")
    if cells.is_tied.any():
        key.append("An = sign: tied." if cells.is_roomy else "Dotted: tied.")
    return BallotRows(
        rows,
        cells.candidates,
        shades,
        shade,
        cells.places(),
        cells.stories(),
        [sentence for sentence in (rows.note, *key) if sentence],
        legend,
        cells.is_roomy,
        axis_title=f"rows slid to line up the {colouring.set_noun.one} (better to the left)"
        if is_slid
        else "place in the ranking (1 = best)",
        first_place=None if is_slid else first,
        marks={
            "side by side": together,
            "unranked": runs(cells.is_unranked * 1),
            "ties": runs(np.where(cells.is_tied, cells.first + 1, 0)),
        },
        intruders=marked,
        frames=[] if groups.agreeing is None else blocks(groups.agreeing[rows.ballots]),
    )


class _Groups:
    """Arrays by `[group, ballot]` have an extra last row for the candidates who stand alone."""

    def __init__(self, election: Election, colouring: Colouring) -> None:
        self.election, self.colouring = election, colouring
        sets, kind = [group for group, _ in colouring.groups], colouring.kind or Perfect(2)
        self.homes = homes = Homes(election, sets, may_nest=colouring.kind is None)
        self.dims_others = colouring.focus in sets
        self.focus = sets.index(colouring.focus) if colouring.focus in sets else None
        if len(sets) == 1 and colouring.kind:
            self.focus = 0
        nothing = np.zeros(election.num_ballots, np.int16)
        self.between = np.array([*(intruders(election, members) for members in homes.members), nothing])
        self.tops = np.array([*(election.first.T[members].min(axis=0) for members in homes.members), nothing])
        allowed = [kind.allowed_span(election, size) - size for size in map(len, homes.members)]
        self.accepts = self.between <= np.array([*allowed, -1])[:, None]
        self.allows_intruders = any(allowed)
        shares_voters = kind.shares_voters and len(sets) > 1
        self.agreeing = np.asarray(self.accepts[:-1].all(axis=0)) if shares_voters else None

    def sort_keys(self) -> list[Array]:
        """Voters fall into blocks by the first group that they accept, then by where they rank it."""
        count, election = self.homes.count, self.election
        if not (count and election.is_complete and self.colouring.kind):
            return self._by_choices()
        priority = np.array(sorted(range(count), key=lambda group: group != self.focus))
        accepts = self.accepts[priority]
        block = np.where(accepts.any(axis=0), accepts.argmax(axis=0), count)
        shown = priority[block % count], np.arange(election.num_ballots)
        tops = np.where(accepts, self.tops[priority], election.num_candidates)
        leaders = election.order[shown[1], self.tops[shown]]
        return [block, self.tops[shown], self.between[shown], leaders, *tops[:4], election.num_ranked]

    def _by_choices(self) -> list[Array]:
        """By first choice, then second, with a group's members together, so that blocs show as blocks."""
        election, homes, m = self.election, self.homes, self.election.num_candidates
        standing = np.argsort(self.colouring.order or consensus_order(election))
        units = np.where(homes.inner == homes.count, homes.count + standing, homes.inner)
        if self.colouring.order:
            starts = [*(standing[members].min() for members in homes.members), 0]
            units = np.where(homes.inner == homes.count, standing, np.array(starts)[homes.inner])
        keys = []
        for place, chosen in enumerate(election.order.T[:_PLACES_SORTED]):
            is_split = ~self.accepts[homes.inner[chosen], np.arange(election.num_ballots)]
            key = (units[chosen] * 2 + is_split) * m + standing[chosen]
            keys.append(np.where(place < election.num_ranked, key, 4 * m * m + 2 * m))
        return keys

    def centred(self, ballots: Array, width: int) -> Array:
        """Where each row starts so that the focused group, or its middle member, is in the centre."""
        places = np.sort(self.election.first[ballots][:, self.homes.members[self.focus or 0]], axis=1)
        middles = np.where(
            np.ptp(places, axis=1) < width,
            (places[:, 0] + places[:, -1] + 1) // 2,
            places[:, (places.shape[1] - 1) // 2],
        )
        starts: Array = np.clip(middles - width // 2, 0, self.election.num_candidates - width)
        return starts


_Painted = tuple[list[Shade], Array, list[tuple[str, str]], list[str]]
"""The shades, each cell's shade, the legend and the key."""


class _Cells:
    """Row r shows `width` places from `starts[r]`. Within a tier, a group's members go together."""

    def __init__(self, groups: _Groups, ballots: Array, starts: Array, width: int) -> None:
        self.groups, self.ballots = groups, ballots[:, None]
        self.election = election = groups.election
        first, homes = election.first[ballots], groups.homes
        standing = np.argsort(consensus_order(election))
        order = np.lexsort(np.broadcast_arrays(standing, homes.inner, homes.outer, first), axis=1)
        self.positions = starts[:, None] + np.arange(width)
        self.candidates = np.take_along_axis(order, self.positions, axis=1)
        self.first = np.take_along_axis(first, self.candidates, axis=1)
        self.last = np.take_along_axis(election.last[ballots], self.candidates, axis=1)
        self.is_unranked = self.first >= election.num_ranked[self.ballots]
        self.is_tied = (self.last > self.first) & ~self.is_unranked
        self.is_roomy = len(ballots) <= MOST_ROOMY and width <= _MOST_ROOMY_PLACES
        self.homes = homes.inner[self.candidates]
        self.is_alone = self.homes == homes.count
        self.is_behind = np.zeros(self.homes.shape, bool)
        if groups.dims_others:
            self.is_behind = ~np.isin(self.candidates, homes.members[groups.focus or 0])
        self.is_strong = groups.accepts[self.homes, self.ballots]
        if groups.colouring.kind is None:
            is_ranked = np.take_along_axis(first, order, axis=1) < election.num_ranked[self.ballots]
            self.fellows = np.where(is_ranked & (homes.outer[order] < homes.count), homes.outer[order] + 1, 0)
            self.is_strong = np.take_along_axis(self._are_joined(ballots), self.candidates, axis=1)

    def _are_joined(self, ballots: Array) -> Array:
        """By `[row, candidate]`: is another of its group tied with it, or in the next tier?"""
        election, homes = self.election, self.groups.homes
        joined = np.zeros((len(ballots), election.num_candidates), bool)
        for members in (homes.members[number] for number in homes.outermost):
            first, last = (places[ballots][:, members] for places in (election.first, election.last))
            is_ranked = first < election.num_ranked[ballots, None]
            touch = (first[:, :, None] <= last[:, None] + 1) & (first[:, None] <= last[:, :, None] + 1)
            joined[:, members] = is_ranked & ((touch & is_ranked[:, None]).sum(axis=2) > 1)
        return joined

    def coloured(self) -> _Painted:
        groups, election = self.groups, self.election
        colours = [colour for _, colour in groups.colouring.groups]
        is_blank = self.is_unranked & ~self.is_strong & ((self.homes != groups.focus) | (not self.is_roomy))
        levels = np.select([self.is_behind | is_blank, self.is_strong], [2, 0], 1)
        # Hatched over many faint colours, a crowd's unranked would read as noise.
        homes = self.homes if self.is_roomy else np.where(is_blank, len(colours), self.homes)
        shades = [Shade(c, *level) for c in colours for level in (STRONG, faint(self.is_roomy), BEHIND)]
        shades += [Shade(GREY, *level) for level in (alone(self.is_roomy), alone(self.is_roomy), BEHIND)]
        shade, is_grey = 3 * homes + levels, self.is_alone & ~self.is_behind
        if tints := groups.colouring.tints:
            others, numbers = np.unique(tints, return_inverse=True)
            shade = np.where(is_grey & ~is_blank, len(shades) + numbers[self.candidates], shade)
            shades += [Shade(str(tint), *_TINTED) for tint in others]
        shown, voter, noun = ~self.is_behind, election.about.voter.one, groups.colouring.set_noun
        strong, weak = "beside another of its group", "away from its group"
        if groups.colouring.kind:
            how = "close enough together" if groups.allows_intruders else "side by side"
            strong = f"this {voter} ranks the {noun.one} {how}"
            weak = (
                f"the {noun.one} is split"
                if election.is_complete
                else f"the {noun.one} is split, or only partly ranked"
            )
        said = [
            (is_grey.any() and bool(tints), "Muted colours only tell the others apart."),
            ((self.is_strong & shown).any(), f"Strong colour: {strong}."),
            ((~self.is_strong & ~self.is_alone & shown).any(), f"Faint: {weak}."),
            (
                is_grey.any() and not tints,
                "Grey: the others." if len(colours) == 1 else f"Grey: in no {noun.one}.",
            ),
            (
                len(set(colours)) < len(colours) and not groups.dims_others,
                f"With this many {noun.many}, colours repeat.",
            ),
        ]
        legend = [(c, group_name(election, m)) for c, m in zip(colours, groups.homes.members, strict=True)]
        return shades, shade, legend, [sentence for applies, sentence in said if applies]

    def tinted(self, tints: tuple[str, ...]) -> _Painted:
        election, colours = self.election, list(dict.fromkeys(tints))
        numbers = np.array(list(map(colours.index, tints)))
        shades = [*(Shade(colour, *STRONG) for colour in colours), Shade(GREY, *BEHIND)]
        own = [c for c in consensus_order(election).tolist()[:_MOST_IN_LEGEND] if tints[c] != GREY]
        legend = [(tints[c], election.plain_names[c]) for c in own]
        key = f"Each {election.about.candidate.one} has its own colour."
        if GREY in tints:
            key = "The leaders have a colour each."
        elif len(tints) > _MOST_IN_LEGEND or self.groups.colouring.order:
            meaning = "place along the map" if self.groups.colouring.order else "average place"
            ends = "" if self.groups.colouring.order else ", from yellow (best) to purple (worst)"
            legend, key = [], f"Colour is a {election.about.candidate.one}'s {meaning}{ends}."
        return shades, np.where(self.is_unranked, len(colours), numbers[self.candidates]), legend, [key]

    def together(self) -> Array:
        if not self.is_roomy:
            return np.zeros((0, 3), int)
        if self.groups.colouring.kind is None:
            fellows = np.take_along_axis(self.fellows, self.positions, axis=1)
            found = runs(fellows * (self.is_strong & ~self.is_behind))
            several: Array = found[found[:, 2] > found[:, 1]]
            return several
        is_together = self.groups.between[self.homes, self.ballots] == 0
        return runs((self.homes + 1) * (is_together & ~self.is_alone & ~self.is_behind))

    def intruders(self) -> dict[tuple[int, ...], Array]:
        """Those of each group, and with none picked those of the focused one, or of all where accepted."""
        groups, found = self.groups, {}
        if len(self.ballots) > MOST_ROOMY:
            return {}
        usual = np.zeros(self.homes.shape, bool)
        for number, members in enumerate(groups.homes.members):
            offsets = self.positions - groups.tops[number, self.ballots]
            is_within = (offsets >= 0) & (offsets < len(members) + groups.between[number, self.ballots])
            is_intruder = is_within & ~np.isin(self.candidates, members) & ~self.is_unranked
            if groups.focus in (None, number):
                usual |= is_intruder & (groups.accepts[number, self.ballots] | (groups.focus == number))
            if groups.focus is None and self.is_roomy:
                found[tuple(members)] = np.flatnonzero(is_intruder)
        if usual.any() and (groups.focus is not None or usual.mean() <= _MOST_MARKED):
            found[()] = np.flatnonzero(usual)
        return found

    def places(self) -> CellTexts:
        spans, index = distinct(np.where(self.is_unranked, 0, self.first + 1), (self.last + 1) * self.is_tied)
        texts = [
            f"tied in places {first} to {last}" if last else f"place {first}" if first else "not ranked"
            for first, last in spans
        ]
        return CellTexts(texts, index)

    def stories(self) -> CellTexts:
        groups, at = self.groups, (self.homes, self.ballots)
        names = [group_name(self.election, members) for members in groups.homes.members]

        def story(home: int, between: int, is_accepted: int) -> str:
            if home == len(names):
                return ""
            verdict = f"{counted(between, 'intruder')} here" if between else "Side by side here"
            if groups.colouring.kind and not is_accepted:
                verdict += ": split"
            elif groups.allows_intruders:
                verdict += ": close enough"
            return f"{groups.colouring.set_noun.one.capitalize()}: {names[home]}\n{verdict}"

        cases, index = distinct(self.homes, groups.between[at], groups.accepts[at] * 1)
        return CellTexts([story(*case) for case in cases], index)
