"""The view of Look-alikes that shows the candidates on the ground."""

from functools import partial

from clones.analysis.ground import answer
from clones.analysis.ground.figure import ground_map
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import pictures, text
from clones.ui.visit import Visit


def show(visit: Visit) -> None:
    election = visit.election
    visit.result = Result(
        "ground",
        answer.headline(election),
        f"{visit.title}. {answer.lead(election)}",
        partial(records.place_rows, election),
        partial(records.of_ground, election),
        "from clones.figures import ground_map\nground_map(e).show()",
    )
    text.answer(visit.result.headline, visit.result.lead)
    pictures.show(ground_map(election), "ground")
    text.aside(election.about.credit)
