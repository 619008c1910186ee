"""From a crowd's rankings to their blocks: by first choice, or lined up on groups that are seldom first."""

from collections.abc import Sequence

import numpy as np

from clones.drawing.crowd.bands import MOST_COLUMNS, ByFirstChoice, LinedUp
from clones.drawing.crowd.blocks import Band, Blocks
from clones.drawing.crowd.tiles import ALONE, OTHERS, tiles_of
from clones.drawing.palette import Shade
from clones.drawing.scene import EMPTY, Colouring
from clones.election import Election

_FEWEST_COLUMNS, _MOST_BANDS = 3, 6
_WORTH_A_COLUMN = 0.25  # A later column is drawn only if so much of it has room for names.
_SELDOM_FIRST = 0.15  # Of the voters who rank a member.
_TOO_THIN_TO_SHOW = 0.08  # A group with fewer of the first choices cannot show how its voters go on.


def block_scene(election: Election, colouring: Colouring) -> Blocks:
    if colouring.focus in dict(colouring.groups):
        colouring = colouring.within(colouring.focus or frozenset())
    sets = [group for group, _ in colouring.groups]
    outermost = [group for group in sets if not any(group < other for other in sets)]
    lined_up = outermost[:_MOST_BANDS] if _needs_lining_up(election, colouring, outermost) else []
    drafts: list[ByFirstChoice] = [LinedUp(election, colouring.within(g), len(lined_up)) for g in lined_up]
    drafts = drafts or [ByFirstChoice(election, colouring)]
    first, last = (not lined_up and colouring.positions) or (1, election.num_candidates)
    _add_columns(drafts, min(last - first + 1, MOST_COLUMNS, int(election.num_ranked.max())))
    shades: dict[Shade, int] = {}
    bands = [
        Band(
            tiles_of(each, shades),
            list(each.brackets()),
            each.to_scale,
            each.is_framed * each.division.part_sizes[0],
        )
        for each in drafts
    ]
    key = _key(drafts[0], set(shades), any(tile.shade == EMPTY for band in bands for tile in band.tiles))
    if 0 < len(lined_up) < len(outermost):
        key.append(f"The first {len(bands)} of {len(outermost):,} {colouring.set_noun.many} are drawn.")
    legend = [entry for draft in drafts for entry in draft.legend()]
    return Blocks(bands, drafts[0].headings(), list(shades), key, legend)


def _add_columns(drafts: Sequence[ByFirstChoice], most: int) -> None:
    for column in range(max(1, most)):
        worth = np.mean([draft.add_column() for draft in drafts])
        if column >= _FEWEST_COLUMNS and worth < _WORTH_A_COLUMN:
            for draft in drafts:
                draft.division.columns.pop()
            return


def _needs_lining_up(election: Election, colouring: Colouring, groups: Sequence[frozenset[str]]) -> bool:
    """One set is lined up if it is seldom first. Several are if, besides, most voters do rank them."""
    if colouring.close_up and len(groups) == 1:
        return True
    if not groups or (colouring.positions or (1,))[0] > 1:
        return False
    is_picked = len(groups) == 1 and bool(colouring.focus or colouring.kind)
    hidden = []
    for members in map(election.indices, groups):
        places = election.first[:, members]
        is_first = ((places == 0) & (election.last[:, members] == 0)).any(axis=1)
        firsts, rankers = (
            election.counts @ is_first,
            election.counts @ (places.min(axis=1) < election.num_ranked),
        )
        is_thin = firsts < _TOO_THIN_TO_SHOW * election.num_voters
        is_seldom_first = rankers and (is_thin or firsts < _SELDOM_FIRST * rankers)
        hidden.append(bool(is_seldom_first and (is_picked or rankers > election.num_voters / 2)))
    return bool(hidden[0] or np.mean(hidden) > 0.5)


def _key(draft: ByFirstChoice, shades: set[Shade], has_blanks: bool) -> list[str]:
    colouring, voter = draft.colouring, draft.election.about.voter
    colours, noun = [colour for _, colour in colouring.groups], colouring.set_noun
    framed = voter.count(draft.division.part_sizes[0])
    said = [
        (True, draft.how_to_read()),
        (colours, draft.strong_and_faint()),
        (True, f"Percentages are of all {voter.many}."),
        (colours and colouring.tints, "Muted colours only tell the others apart."),
        (not colours and colouring.order, "Colour shows where each lies on the map of who is like whom."),
        (colours and ALONE in shades, f"Grey: {draft.outside(noun.one)}."),
        (OTHERS in shades, "Pale grey: choices too rare to draw apart."),
        (has_blanks, "Blank: the ballot has ended."),
        (len(set(colours)) < len(colours), f"With this many {noun.many}, colours repeat."),
        (draft.is_framed, f"Thick frame: the {framed} for whom every clone is side by side."),
    ]
    return [sentence for applies, sentence in said if applies]
