"""The lesson on telling real duplicates from unrelated projects that one district wants."""

from functools import cache

from clones import generate
from clones.analysis import sentences
from clones.analysis.lookalikes import verdicts
from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.lookalikes.figure import against_reshuffles
from clones.analysis.segments.figure import segment_backers
from clones.election import Election
from clones.lookalikes import check_group
from clones.reshape import only_voters
from clones.structure import measure
from clones.ui import pictures, text
from clones.ui.sources import from_sample
from clones.ui.views.learn import pieces
from clones.ui.visit import Visit

_SAMPLE, _TRAIT, _DISTRICT = "four-districts", "district", "Riverside"
_PAIRS = ("Ticket machine", "Ticket kiosk"), ("Computer course", "Safe road to school")
_WHOSE = {"town": "The whole town", "district": f"{_DISTRICT} only"}


@cache
def _district() -> Election:
    return only_voters(generate.samples()[_SAMPLE].election, _TRAIT, [_DISTRICT])


def lesson(visit: Visit) -> None:
    sample = generate.samples()[_SAMPLE]
    town = sample.election
    text.answer(
        "Copies, or neighbours?",
        "A ticket machine and a ticket kiosk do the same job. A computer course and a safe road to school do"
        f" not, but both are in {_DISTRICT}. Either pair is often chosen together. To tell why, ask only"
        " people who live in the same place.",
    )
    with pieces.beside_task(f"Count only {_DISTRICT}'s ballots. Which pair is still alike?"):
        is_whole = pieces.switch(visit, "whose", "Whose ballots", _WHOSE) == "town"
    election = town if is_whole else _district()
    checks = [check_group(election, pair) for pair in _PAIRS]
    alike = " and ".join(sentences.joined(check.members) for check in checks if check.is_striking)
    headline = f"Alike in {'the whole town' if is_whole else _DISTRICT}: {alike}"
    figures = (f"{sentences.joined(check.members)}: {verdicts.cohesion_in_brief(check)}." for check in checks)
    text.answer(headline, " ".join(figures), level=2)
    if not is_whole:
        gone = " and ".join(sentences.joined(check.members) for check in checks if not check.is_striking)
        pieces.say_solved(
            f"{alike} are still alike, as copies would be. {gone} are only neighbours:"
            f" they looked alike because {_DISTRICT} wants both."
        )
    pictures.show(
        against_reshuffles(election, checks, lookalike_colours(town)), "against-reshuffles", "fitted"
    )
    text.answer(
        "These copies are backed everywhere, and the neighbours in one place",
        "Where a file has each voter's district, the Voters view of Look-alikes draws this for every group.",
        level=2,
    )
    by_district = segment_backers(town, _TRAIT, _PAIRS, pictures.is_dark())
    pictures.show(by_district, "who-backs-each-group", with_key=False)
    text.aside("Each column is a district. A cell shows the percentage there who chose the project.")
    code = [pieces.sample_code(_SAMPLE)]
    if not is_whole:
        code.append(f"lesson = clones.reshape.only_voters(lesson, {_TRAIT!r}, [{_DISTRICT!r}])")
    code.append("print(clones.find_lookalikes(lesson).groups)")
    pairs = [measure(election, sample.kind, pair) for pair in _PAIRS]
    visit.result = pieces.result_of_sets(
        election, sample.kind, pairs, headline, sample.title, "\n".join(code)
    )
    pieces.offer_to_open(visit, from_sample(_SAMPLE), sample.kind, "Look-alikes")
