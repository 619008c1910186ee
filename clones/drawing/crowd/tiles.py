"""How each block of voters is shown: its colour, its label and the words under the pointer."""

from collections.abc import Sequence

from clones.drawing.crowd.bands import ByFirstChoice
from clones.drawing.crowd.blocks import NOBODY, Tile
from clones.drawing.crowd.dividing import NO_POOL, Block
from clones.drawing.labels import spoken_names
from clones.drawing.palette import GREY, STRONG, Shade
from clones.drawing.scene import EMPTY
from clones.words import listed, percent

ALONE, OTHERS = Shade(GREY, 0.42, 0.46), Shade(GREY, 0.14, 0.17)
_FAINT, _TINTED = (0.36, 0.4), (0.8, 0.7)
_MOST_IN_LABEL, _MOST_IN_STORY = 3, 5


def tiles_of(band: ByFirstChoice, shades: dict[Shade, int]) -> list[Tile]:
    """`shades` gains each shade that is used, with its number."""
    tiles: list[Tile] = []
    # For each block of the column before: the block itself, the number of its tile, and its path.
    before: list[tuple[Block, int, list[str]]] = []
    for blocks in band.division.columns:
        now = []
        for block in blocks:
            parent, number, path = before[block.parent] if block.column else (None, 0, [])
            if parent and _only_goes_on(band, parent, block):
                tiles[number] = tiles[number]._replace(columns=tiles[number].columns + 1)
                now.append((block, number, path))
                continue
            is_of_candidates = not block.is_others and block.choices[0] < band.numbering.first_tie
            candidate = block.choices[0] if is_of_candidates and len(block.choices) == 1 else NOBODY
            label = _label(band, block) if candidate == NOBODY else ""
            path = [*path, label or spoken_names(band.election)[candidate]]
            shade = _shade(band, block)
            now.append((block, len(tiles), path))
            tiles.append(
                Tile(
                    block.column,
                    1,
                    block.above,
                    block.voters,
                    candidate,
                    shades.setdefault(shade, len(shades)) if shade else EMPTY,
                    label,
                    percent(block.voters / band.election.num_voters),
                    _story(band, block, path, parent),
                    _in_all(band, block, blocks),
                    block.choices[0] if is_of_candidates else NOBODY,
                )
            )
        before = now
    return tiles


def _in_all(band: ByFirstChoice, block: Block, blocks: Sequence[Block]) -> str:
    if block.column or len(block.choices) > 1:
        return ""
    total = sum(other.voters for other in blocks if other.choices == block.choices)
    return f"{percent(total / band.election.num_voters)} in all" if total > block.voters else ""


def _only_goes_on(band: ByFirstChoice, parent: Block, block: Block) -> bool:
    has_ended = parent.choices == (band.numbering.ended,)
    return has_ended or (parent.is_others and block.is_others and parent.voters == block.voters)


def _label(band: ByFirstChoice, block: Block) -> str:
    ties = list(map(band.numbering.is_tie, block.choices))
    if block.choices == (band.numbering.ended,):
        return band.when_ended(block.column)
    if all(ties):
        return "a tie"
    if block.is_others or any(ties) or len(block.choices) > _MOST_IN_LABEL:
        return "others"
    return " or ".join(spoken_names(band.election)[c] for c in block.choices)


def _story(band: ByFirstChoice, block: Block, path: Sequence[str], parent: Block | None) -> str:
    election, choices = band.election, block.choices
    size = f"{election.about.voter.count(block.voters)}, {percent(block.voters / election.num_voters)} of all"
    if parent:
        size += f" and {percent(block.voters / parent.voters)} of the block before"
    lines = [" → ".join(path), size]
    if len(choices) > 1 or block.is_others:
        names = [spoken_names(election)[c] for c in choices if c < band.numbering.first_tie]
        lines.append(f"Pooled: {listed([*names, *['ties'] * (len(names) < len(choices))], _MOST_IN_STORY)}")
    is_grouped = not block.is_others and band.numbering.inner[choices[0]] < band.homes.count
    if band.kind and (is_grouped or block.is_strong):
        lines.append(
            f"They {'accept' if block.is_strong else 'do not accept'} the {band.colouring.set_noun.one}"
        )
    return "\n".join(lines)


def _shade(band: ByFirstChoice, block: Block) -> Shade | None:
    choice, groups = block.choices[0], band.colouring.groups
    if block.is_others:
        return OTHERS
    if choice == band.numbering.ended:
        return Shade(groups[0][1], *STRONG) if block.is_strong else None
    if (home := band.numbering.inner[choice]) < band.homes.count:
        return Shade(groups[home][1], *(STRONG if block.is_strong else _FAINT))
    if band.pools[choice] != NO_POOL:
        return Shade(band.colouring.tints[choice], *(_TINTED if groups else STRONG))
    return ALONE
