"""What all scenes share. A scene is a picture as plain data, so whatever draws it decides only pixels."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from clones.drawing.palette import Group, Shade
from clones.election import Election
from clones.errors import InputError
from clones.kinds import Kind
from clones.words import Noun, listed

_BRIEF_SENTENCES = 2  # Of the key. The rest is a click away.
EMPTY = -1
"""The shade of a cell that is not filled."""


@dataclass(frozen=True)
class Colouring:
    """What to show in an election's heatmap."""

    groups: tuple[tuple[Group, str], ...] = ()
    """Each with its colour. They are disjoint under a `kind`, and may nest without one."""
    kind: Kind | None = None
    """Says where a group is strong. Without one, a member is strong beside any other member."""
    focus: Group | None = None
    order: tuple[int, ...] = ()
    """A line of all the candidates, to sort by."""
    is_line: bool = field(default=False, kw_only=True)
    """Is that line the election's whole shape? If so, a crowd's groups keep their places on it."""
    positions: tuple[int, int] | None = None
    """The first and last column, from 1."""
    close_up: bool = False
    """Slide each row to centre the focused group, if there are too many places for names."""
    tints: tuple[str, ...] = ()
    """A colour for each candidate, for those in no group."""
    trait: str = ""
    """Draw a column for each segment of the voters by this trait, whatever the ballots."""
    framed: tuple[tuple[Group, int], ...] = ()
    """With a `trait`: groups, each with the number of a segment to frame."""

    @property
    def set_noun(self) -> Noun:
        """What to call the coloured sets. One set by itself may be on trial, and so is not called a clone."""
        word = "group" if self.kind is None else "clone" if len(self.groups) > 1 else "set"
        return Noun(word, f"{word}s")

    def within(self, group: Group) -> "Colouring":
        """With only that group and those inside it."""
        return replace(self, groups=tuple(each for each in self.groups if each[0] <= group), tints=())


class Patch(NamedTuple):
    """A coloured area of a thumbnail, in shares of its width and its height."""

    left: float
    top: float
    width: float
    height: float
    shade: Shade


def plain_key(key: Sequence[str], legend: Sequence[tuple[str, str]]) -> dict[str, Any]:
    """The part of its JSON that every scene has. `legend` has colours, each with what it stands for."""
    return {"key": " ".join(key), "brief": " ".join(key[:_BRIEF_SENTENCES]), "legend": list(legend)}


class Homes:
    """For each candidate, the number of its innermost and its outermost group. `count` stands for none."""

    def __init__(self, election: Election, groups: Sequence[Group], may_nest: bool) -> None:
        self.members = [sorted(election.indices(group)) for group in groups]
        self.count = len(groups)
        self.inner, self.outer = np.full((2, election.num_candidates), self.count)
        self.depths = [0] * self.count
        for number in sorted(range(self.count), key=lambda number: -len(groups[number])):
            members = self.members[number]
            around = set(self.inner[members].tolist())
            if around == {self.count}:
                self.outer[members] = number
            elif may_nest and len(around) == 1:
                self.depths[number] = self.depths[around.pop()] + 1
            else:
                raise InputError(f"{listed(election.names(members))} overlap another group: draw them apart.")
            self.inner[members] = number
        self.outermost = [number for number, depth in enumerate(self.depths) if not depth]
