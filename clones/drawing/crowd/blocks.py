"""The scene of a crowd's rankings: nested blocks, each as tall as its share of the voters."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from clones.drawing.palette import Shade, ink_on
from clones.drawing.scene import EMPTY, Patch, plain_key

NOBODY = -1
"""The candidate of a tile that holds several, a tie or the end of the ballot."""


class Tile(NamedTuple):
    """One block as it is drawn. One that only goes on unchanged spans several columns."""

    column: int
    columns: int
    above: int
    """The voters who are drawn above it in its band."""
    voters: int
    candidate: int
    shade: int
    label: str
    """Written in place of a candidate's name."""
    share: str
    """Of all the voters."""
    story: str
    """The path of choices that leads to it, and its number of voters."""
    note: str
    """The candidate's whole share, where the first column has them in two blocks."""
    member: int
    """One of its candidates, so that a click on a pool can pick their group."""


class Bracket(NamedTuple):
    """Beside a run of the first column's blocks."""

    above: int
    voters: int
    members: tuple[int, ...]
    colour: str
    depth: int
    title: str
    note: str


class Band(NamedTuple):
    """All the voters, divided once. A picture that is lined up on its groups has a band for each."""

    tiles: Sequence[Tile]
    brackets: Sequence[Bracket]
    to_scale: int
    """So many voters fill its height. Those below them rank no member, and get only a strip."""
    framed: int = 0
    """So many voters at its top get a frame."""


@dataclass(frozen=True, eq=False)
class Blocks:
    bands: Sequence[Band]
    headings: Sequence[str]
    shades: Sequence[Shade]
    key: Sequence[str]
    legend: Sequence[tuple[str, str]]

    def plain(self) -> dict[str, Any]:
        """As JSON, for `assets/blocks.js`."""
        bands = [
            {
                "tiles": band.tiles,
                "brackets": [bracket._asdict() for bracket in band.brackets],
                "toScale": band.to_scale,
                "framed": band.framed,
            }
            for band in self.bands
        ]
        shades = [[*shade, ink_on(shade.colour)] for shade in self.shades]
        shown = {"form": "blocks", "bands": bands, "headings": self.headings, "shades": shades}
        return shown | plain_key(self.key, self.legend)

    def patches(self) -> Iterator[Patch]:
        width, height = 1 / len(self.headings), 1 / len(self.bands)
        for number, band in enumerate(self.bands):
            for tile in band.tiles:
                if tile.shade != EMPTY and tile.above < band.to_scale:
                    top, tall = number + tile.above / band.to_scale, tile.voters / band.to_scale
                    area = tile.column * width, top * height, tile.columns * width, tall * height
                    yield Patch(*area, self.shades[tile.shade])
