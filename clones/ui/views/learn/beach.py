"""A made-up beach: its election, and a picture of where its bathers and stalls are."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from clones.drawing.map import Dot, Label, Map, Ring
from clones.drawing.palette import Group
from clones.election import Array, Election
from clones.ui.views.learn import pieces
from clones.words import Noun

STALLS = (
    "Acorn",
    "Beacon",
    "Coral",
    "Dune",
    "Ebb",
    "Foam",
    "Gull",
    "Harbour",
    "Inlet",
    "Jetty",
    "Kelp",
    "Lagoon",
)
CLUMP = 4
_BATHERS, _NOISE = 300, 0.04

# The picture stands upright, so that the names can be read across. These are in pixels.
_WIDTH, _TOP, _LENGTH = 250, 26, 400
_SEA, _SAND = (4, 30), (40, 84)  # The left edge and the width of each.
_STALLS_AT, _NAMES_AT = 146, 166
_NAME_STEP = 14
_SEA_BLUE, _SAND_YELLOW = "#56B4E9", "#D9B96A"
_SCENERY = -1  # In place of a candidate's number.


@dataclass(frozen=True)
class Beach:
    """Bathers lie all along it, and rank the stalls by distance, roughly."""

    pull: float
    """How far each stall has moved towards the middle of its clump, in per cent."""

    @property
    def stalls(self) -> Array:
        """Where each is, from 0 at one end of the beach to 1 at the other."""
        even = (np.arange(len(STALLS)) + 0.5) / len(STALLS)
        return even + (_clump_middles(even) - even) * self.pull / 100

    def _bathers_and_ranks(self) -> tuple[Array, Array]:
        rng = np.random.default_rng(0)
        bathers = rng.random(_BATHERS)
        distances = np.abs(bathers[:, None] - self.stalls)
        return bathers, (distances + rng.normal(0, _NOISE, distances.shape)).argsort().argsort() + 1

    @lru_cache(maxsize=16)  # noqa: B019  # The cache keeps at most 16 beaches alive, and each is one number.
    def __call__(self, _: object = None) -> Election:
        about = pieces.made_up("The beach", Noun("bather", "bathers"), Noun("stall", "stalls"))
        return Election.from_ranks(STALLS, self._bathers_and_ranks()[1], about=about)

    def picture(self, colours: Sequence[str], groups: Mapping[Group, str]) -> Map:
        """The beach from above. `colours` has one for each stall, and each of `groups` gets a ring."""
        bathers, ranks = self._bathers_and_ranks()
        across = _SAND[0] + _SAND[1] * np.random.default_rng(0).permutation(np.linspace(0.2, 0.8, _BATHERS))
        stalls = (_TOP + _LENGTH * self.stalls).tolist()
        dots = [Dot(stall, _STALLS_AT, y, 6, colours[stall]) for stall, y in enumerate(stalls)]
        favourites, along = ranks.argmin(axis=1).tolist(), (_TOP + _LENGTH * bathers).tolist()
        dots += [
            Dot(stall, x, y, 2, colours[stall])
            for stall, x, y in zip(favourites, across.tolist(), along, strict=True)
        ]
        rings = [
            Ring((), left, _TOP - 10, width, _LENGTH + 34, colour)
            for (left, width), colour in ((_SEA, _SEA_BLUE), (_SAND, _SAND_YELLOW))
        ]
        for group, colour in groups.items():
            members = tuple(sorted(map(STALLS.index, group)))
            top, bottom = stalls[members[0]], stalls[members[-1]]
            rings.append(Ring(members, _STALLS_AT - 11, top - 11, 22, bottom - top + 22, colour))
        labels = [Label(stall, STALLS[stall], _NAMES_AT, y) for stall, y in enumerate(self._name_heights())]
        headings = ("Sea", _SEA[0] + 4), ("Bathers", _SAND[0] + 20), ("Stalls", _STALLS_AT - 8)
        labels += [Label(_SCENERY, heading, x, 7) for heading, x in headings]
        key = "The beach from above. Each small dot is a bather, in the colour of their first choice."
        return Map(_WIDTH, _TOP + _LENGTH + 28, dots, rings, labels, key=key)

    def _name_heights(self) -> list[float]:
        """Each name is beside its stall, until a clump is so tight that the names would touch."""
        stalls = _TOP + _LENGTH * self.stalls
        step = max(_NAME_STEP, stalls[1] - stalls[0])
        places = np.arange(len(STALLS)) % CLUMP - (CLUMP - 1) / 2
        return list((_clump_middles(stalls) + step * places).tolist())


def _clump_middles(places: Array) -> Array:
    return places.reshape(-1, CLUMP).mean(axis=1).repeat(CLUMP)
