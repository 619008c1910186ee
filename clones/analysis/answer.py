"""An answer as plain data: its sentence, its cards and its pictures. One component draws them all."""

import hashlib
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from clones.drawing.labels import short_labels, spoken_names, written_names
from clones.drawing.map import Map
from clones.drawing.scene import Colouring
from clones.drawing.scenes import Scene, scene_of
from clones.election import Election
from clones.words import shortened, told_apart

_LABEL_WIDTHS = (3, 4, 5, 6, 8, 10, 14, 20)
_HEADING_WIDTH, _LONGEST_NAME = 24, 300

Scenes = dict[str, dict[str, Any]]
"""As JSON, by the keys of their pictures."""


@dataclass(frozen=True)
class Picture:
    """A heatmap that is yet to be drawn."""

    colouring: Colouring
    title: str = ""
    election_from: Callable[[Election], Election] | None = None
    """Gives another election of the same candidates, to draw instead. Its `repr` must say which."""

    @cached_property
    def key(self) -> str:
        """Equal for two pictures of one election if their scenes are, as at many values of w."""
        colouring, kind = self.colouring, self.colouring.kind
        rule = kind and (kind.shares_voters, [kind.allowed_intruders(len(g)) for g, _ in colouring.groups])
        groups = [(sorted(group), colour) for group, colour in colouring.groups]
        framed = [(sorted(group), segment) for group, segment in colouring.framed]
        rest = vars(colouring) | {
            "groups": groups,
            "framed": framed,
            "kind": rule,
            "focus": sorted(colouring.focus or ()),
        }
        return hashlib.sha256(ascii((rest, self.election_from)).encode()).hexdigest()[:16]

    def scene(self, election: Election) -> Scene:
        return scene_of(self.election_from(election) if self.election_from else election, self.colouring)


@dataclass(frozen=True)
class Card:
    members: tuple[int, ...]
    title: str
    full: str
    """Every name, uncut, and the figure behind the verdict."""
    colour: str
    lines: tuple[str, ...] = ()
    verdict: str = ""
    is_muted: bool = False
    bar: tuple[float, float] | None = None
    """Its cohesion, and the expected."""
    depth: int = 0
    """It is drawn inside the last card of a lower depth."""
    closer: Picture | None = None
    """What to show when it is picked, if not the same picture with all else faded."""
    name: str = ""
    """With `evidence`, what a picture of a crowd writes beside the set."""
    evidence: str = ""
    gloss: str = ""
    """What the figures in `evidence` mean, for that picture's key."""

    def plain(self) -> dict[str, Any]:
        return vars(self) | {"closer": self.closer and self.closer.key}


@dataclass(frozen=True)
class Answer:
    headline: str = ""
    lead: str = ""
    pictures: Sequence[Picture] = ()
    cards: Sequence[Card] = ()
    verdict: tuple[bool, str] | None = None
    """Whether the answer can be trusted, and why."""
    aside: str = ""
    map: Map | None = None
    curve: tuple[int, int, int] | None = None
    """Its point on the curve over the slider, and the least and the most that reshuffles give there."""
    is_list: bool = False
    """Are the cards alternatives, of which one is always picked?"""
    control: Picture | None = None
    """The first picture drawn from reshuffled ballots, where its sorting alone would make a pattern."""
    is_final: bool = True
    """False while a longer search could change it."""
    searches: Mapping[Hashable, Any] = field(default_factory=dict, compare=False)
    """What it was made from, by `work.key_of` each call, so that a page need not search again."""

    def all_pictures(self) -> Iterator[Picture]:
        yield from self.pictures
        yield from filter(None, [self.control])
        yield from (card.closer for card in self.cards if card.closer)

    def shown(self, picked: tuple[int, ...] | None) -> list[Picture]:
        """The pictures that it opens on."""
        cards = [card for card in self.cards if card.members == picked] or self.cards[: self.is_list]
        return [*self.pictures, *(card.closer for card in cards if card.closer)]

    def plain(self) -> dict[str, Any]:
        """As JSON, for `drawing/assets/board.js`. Scenes are named by their keys."""
        return {
            "headline": self.headline,
            "lead": self.lead,
            "pictures": [{"title": picture.title, "scene": picture.key} for picture in self.pictures],
            "cards": [card.plain() for card in self.cards],
            "verdict": self.verdict,
            "aside": self.aside,
            "map": self.map and vars(self.map),
            "curve": self.curve,
            "control": self.control and {"title": self.control.title, "scene": self.control.key},
            "isList": self.is_list,
            "isFinal": self.is_final,
        }


def plain_scenes(election: Election, pictures: Sequence[Picture]) -> Scenes:
    return {picture.key: picture.scene(election).plain() for picture in pictures}


def drawn_ahead(election: Election, ask: Callable[[], Answer]) -> tuple[Answer, Scenes]:
    """An answer and the scenes that it opens on, for a worker process to send back."""
    answer = ask()
    return answer, plain_scenes(election, answer.shown(None))


def names_of(election: Election) -> dict[str, Any]:
    """What all of an election's scenes share: its candidates' names, at each length that may fit."""

    def compute() -> dict[str, Any]:
        return {
            "full": [shortened(name, 120) for name in election.candidates],
            "whole": [shortened(name, _LONGEST_NAME) for name in written_names(election).values()],
            "short": [shortened(name, _LONGEST_NAME) for name in spoken_names(election)],
            "parties": [shortened(party or "", 40) for party in election.candidate_traits.get("party", ())],
            "headings": told_apart(election.candidates, _HEADING_WIDTH),
            "labels": [short_labels(election, width) for width in _LABEL_WIDTHS],
        }

    return election.derived("names", compute)
