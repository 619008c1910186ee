"""The lesson on why approval ballots need a kind of clone of their own."""

from itertools import combinations

from clones.analysis import sentences
from clones.drawing.scenes import by_groups
from clones.election import Election
from clones.kinds import Independent, Overlap
from clones.structure import measure
from clones.structure.approvals import overlap
from clones.ui import board, text
from clones.ui.sources import Source
from clones.ui.views.learn import pieces
from clones.ui.visit import Visit
from clones.words import Noun

_ALIKE, _IGNORED = ("Meadow", "Flower beds"), ("Statue", "Chess tables")
_PROJECTS = [*_ALIKE, "Playground", "Street lights", *_IGNORED]
_BALLOTS = [
    (5, ["Meadow", "Flower beds"]),
    (3, ["Meadow", "Flower beds", "Playground"]),
    (2, ["Meadow", "Flower beds", "Street lights"]),
    (2, ["Meadow"]),
    (1, ["Flower beds", "Playground"]),
    (5, ["Playground"]),
    (3, ["Playground", "Street lights"]),
    (7, ["Street lights"]),
    (1, ["Statue", "Playground"]),
    (1, ["Chess tables"]),
]
_COUNTING = {"agreement": "Who chose both or neither", "overlap": "The overlap"}


def lesson(visit: Visit) -> None:
    about = pieces.made_up("The street's budget", Noun("resident", "residents"), Noun("project", "projects"))
    election = Election.from_approvals(_PROJECTS, _BALLOTS, about=about)
    text.answer(
        "Alike, or just both ignored?",
        "On an approval ballot, voters tick all that they want, in no order. You might call two projects"
        " clones if nearly everyone treats them the same. But whoever ignores both does that too. So count"
        " only those who chose either: the share of them who chose both is the pair's overlap.",
    )
    with pieces.beside_task("Change what is counted. Which pair is the closest now?"):
        by_overlap = pieces.switch(visit, "counting", "Count", _COUNTING) == "overlap"
    kind = Overlap(0.5, 2) if by_overlap else Independent(1, 2)
    pairs = [measure(election, kind, pair) for pair in combinations(_PROJECTS, 2)]
    best = max(
        pairs, key=lambda c: overlap(election, election.indices(c.members)) if by_overlap else c.support
    )
    headline = (
        f"The closest pair is {sentences.joined(best.members)}: {sentences.evidence(election, kind, best)}"
    )
    lead = f"Look at {sentences.joined(_IGNORED)}: {sentences.chosen_together(election, _IGNORED)}."
    text.answer(headline, lead, level=2)
    if set(best.members) == set(_ALIKE):
        pieces.say_solved(
            f"The same people want {sentences.joined(_ALIKE)}. {sentences.joined(_IGNORED)} only had in"
            " common that hardly anyone wants them."
        )
    board.picture(visit, by_groups(kind, [_ALIKE, _IGNORED]), election)
    text.aside("That is why the other pages start with overlap clones when the ballots are approvals.")
    code = (
        f"lesson = clones.Election.from_approvals({_PROJECTS!r}, {_BALLOTS!r})\n"
        f"print(clones.measure(lesson, clones.{kind!r}, {list(best.members)!r}))"
    )
    visit.result = pieces.result_of_sets(election, kind, pairs, headline, about.title, code)
    pieces.offer_to_open(visit, Source(election, about.title), Overlap(0.5, 2), "Partition")
