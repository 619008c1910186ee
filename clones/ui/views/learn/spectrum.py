"""The lesson on telling a group from a stretch of a line."""

from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from clones.analysis.answer import Answer
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.slider import Slider
from clones.election import Election
from clones.kinds import Independent
from clones.lookalikes import find_axis, find_lookalikes
from clones.sharing import records
from clones.sharing.report import Result, Row
from clones.ui import text
from clones.ui.sources import Source
from clones.ui.views.learn import pieces
from clones.ui.visit import Visit
from clones.words import Noun

_STALLS = (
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
_CLUMP, _BATHERS, _NOISE = 4, 300, 0.04
_SLIDER = Slider("Pull the stalls into clumps", tuple(range(0, 101, 20)), 0, 100, "%")


@dataclass(frozen=True)
class Beach:
    """Bathers lie all along it, and rank the stalls by distance, roughly."""

    pull: float

    @lru_cache(maxsize=16)  # noqa: B019  # Equal beaches are one key, and hold nothing.
    def __call__(self, _: object = None) -> Election:
        rng = np.random.default_rng(0)
        even = (np.arange(len(_STALLS)) + 0.5) / len(_STALLS)
        clumps = even.reshape(-1, _CLUMP).mean(axis=1).repeat(_CLUMP)
        distances = np.abs(rng.random((_BATHERS, 1)) - (even + (clumps - even) * self.pull / 100))
        ranks = (distances + rng.normal(0, _NOISE, distances.shape)).argsort().argsort() + 1
        about = pieces.made_up("The beach", Noun("bather", "bathers"), Noun("stall", "stalls"))
        return Election.from_ranks(_STALLS, ranks, about=about)


def answer_at(_: Election, pull: float, time_limit: float) -> Answer:
    answer = lookalike_answer(Beach(pull)())
    return replace(
        answer,
        lead="",
        pictures=[replace(picture, of=Beach(pull)) for picture in answer.pictures],
        cards=[replace(card, closer=None) for card in answer.cards],
    )


def _rows(election: Election) -> list[Row]:
    """Of the stalls, since an even beach has no group to list."""
    homes = {name: " + ".join(g.members) for g in find_lookalikes(election).groups for name in g.members}
    return [{"stall": name, "group": homes.get(name, "")} for name in find_axis(election).order]


def lesson(visit: Visit) -> None:
    text.answer(
        "A group, or a stretch of a spectrum?",
        "Twelve ice-cream stalls line a beach, and bathers rank them by distance. Every two neighbours are "
        "alike, yet no set is a group: the next stall is just as close. A group must stand apart.",
    )
    pieces.task("Pull the stalls together. When do the three clumps become groups?")
    pull = pieces.sliding_board(visit, Beach(0)(), "pull", _SLIDER, 0, answer_at)
    election = Beach(pull)()
    found = find_lookalikes(election)
    visit.result = Result(
        "lesson",
        lookalike_answer(election).headline,
        election.about.title,
        partial(_rows, election),
        partial(records.of_lookalikes, election, found, find_axis(election)),
        f"lesson = {pieces.election_code(election)}\nfound = clones.find_lookalikes(lesson)\n"
        "print(found.families, clones.find_axis(lesson).order)",
    )
    pieces.offer_to_open(
        visit, Source(election, election.about.title), Independent(100, _CLUMP), "Look-alikes"
    )
