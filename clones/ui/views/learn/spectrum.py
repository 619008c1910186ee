"""The lesson on telling a group from a stretch of a line."""

from dataclasses import replace
from functools import partial

from clones.analysis.answer import Answer, Picture
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.slider import Slider
from clones.drawing.palette import GREY
from clones.election import Election
from clones.kinds import Independent
from clones.lookalikes import find_axis, find_lookalikes
from clones.sharing import records
from clones.sharing.report import Result, Row
from clones.ui import text
from clones.ui.sources import Source
from clones.ui.views.learn import pieces
from clones.ui.views.learn.beach import CLUMP, STALLS, Beach
from clones.ui.visit import Visit

_SLIDER = Slider("Pull the stalls into clumps", tuple(range(0, 101, 20)), 0, 100, "%")


def answer_at(_: Election, pull: float, time_limit: float) -> Answer:
    beach = Beach(pull)
    answer = lookalike_answer(beach())
    colouring = answer.pictures[0].colouring
    groups = dict(colouring.groups)
    colours = dict(zip(STALLS, colouring.tints or [GREY] * len(STALLS), strict=True))
    colours |= {stall: colour for group, colour in groups.items() for stall in group}
    clumps = {frozenset(STALLS[first : first + CLUMP]) for first in range(0, len(STALLS), CLUMP)}
    verdict = None
    if clumps <= groups.keys():
        verdict = pieces.solved("Wide gaps have opened between the clumps, so each stands apart as a group.")
    elif groups:
        verdict = False, "Not yet. In between a spectrum and three groups, luck can decide who stands out."
    return Answer(
        answer.headline,
        "There are too many bathers for a row each, so blocks count them by first, second and third choice.",
        [Picture(replace(colouring, positions=(1, 3)), election_from=beach)],
        verdict=verdict,
        map=beach.picture(list(colours.values()), groups),
    )


def _rows(election: Election) -> list[Row]:
    """Return the rows to export: one for each stall, since evenly spaced stalls have no groups to list."""
    homes = {name: " + ".join(g.members) for g in find_lookalikes(election).groups for name in g.members}
    return [{"stall": name, "group": homes.get(name, "")} for name in find_axis(election).order]


def lesson(visit: Visit) -> None:
    text.answer(
        "A group, or a stretch of a spectrum?",
        "Twelve ice-cream stalls line a beach, and bathers rank them roughly by distance. Each stall is like "
        "its neighbour, but the next is just as close, all along the line. That is a spectrum. A group is a "
        "set of look-alikes that stands apart from the rest.",
    )
    pieces.task("Pull the stalls together until the ballots show three groups.")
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
        visit, Source(election, election.about.title), Independent(100, CLUMP), "Look-alikes"
    )
