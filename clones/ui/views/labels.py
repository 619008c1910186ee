"""The view of Look-alikes that asks whether the ballots agree with the candidates' parties or categories."""

from functools import partial

from clones.analysis.labels import words
from clones.analysis.labels.check import check_labels
from clones.analysis.labels.figure import labels_chart
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import pictures, text
from clones.ui.visit import Visit


def show(trait: str, visit: Visit) -> None:
    election = visit.election
    checks = check_labels(election, trait)
    visit.result = Result(
        "labels",
        words.headline(election, trait, checks),
        f"{visit.title}. {words.lead(election, trait)}",
        partial(records.label_rows, checks),
        partial(records.of_labels, election, trait),
        f"from clones.figures import labels_chart\nchecks = clones.check_labels(e, {trait!r})\n"
        f"labels_chart(e, {trait!r}).show()",
    )
    text.answer(visit.result.headline, visit.result.lead)
    pictures.show(labels_chart(election, trait), "labels", "fitted")
    if differences := words.differences(election, trait, checks):
        text.answer("Where the ballots and the labels differ", level=2)
        text.bullets(differences)
    text.aside(election.about.credit)
