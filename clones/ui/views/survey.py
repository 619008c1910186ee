"""The Learn page's section on how often clones appear in real elections."""

from collections.abc import Callable
from functools import partial

import plotly.graph_objects as go
import streamlit as st

from clones.election import Election
from clones.errors import InputError
from clones.survey import figure as figures
from clones.survey import words
from clones.survey.columns import SIZES
from clones.survey.findings import Findings, published_findings
from clones.survey.standing import Standing, in_words, standing
from clones.ui import jobs, links, pictures, text, widgets
from clones.ui.searches import QUICK, TIME_LIMITS
from clones.ui.visit import Visit
from clones.work import Died

_VIEWS = {
    "lookalikes": "Shapes",
    "data-sets": "By data set",
    "kinds": "Clones",
    "pair": "Pairs",
    "triple": "Triples",
    "spoilers": "Seats",
    "single-peaked": "Single-peaked",
    "budgets": "Budgets",
}
_SHOWN: dict[
    str, tuple[Callable[[Findings], tuple[str, str]], str, Callable[[Findings], go.Figure], pictures.Room]
] = {
    "lookalikes": (words.shapes, "survey-shapes", figures.shapes, "wide"),
    "data-sets": (words.shapes, "survey-by-data-set", figures.by_data_set, "narrow"),
    "kinds": (words.kinds, "survey-by-kind", figures.by_kind, "wide"),
    "spoilers": (words.seats, "survey-seats", figures.seats, "narrow"),
    "single-peaked": (words.single_peaked, "survey-single-peaked", figures.single_peaked, "wide"),
    "budgets": (words.budgets, "survey-budgets", figures.funded_twice, "fitted"),
}


def lesson(visit: Visit) -> None:
    findings = published_findings()
    view = links.page_setting(visit, "survey", links.one_of(_VIEWS), "lookalikes")
    say, name, draw, room = _SHOWN["kinds" if view in SIZES else view]
    text.answer(*say(findings))
    widgets.choice(
        st.radio,
        "What the survey found",
        list(_VIEWS),
        view,
        partial(links.store_page_setting, visit, "survey"),
        format_func=_VIEWS.get,
        horizontal=True,
        label_visibility="collapsed",
    )
    if view in SIZES:
        _among_real_elections(visit.election, view)
    else:
        pictures.show(draw(findings), name, room)
    text.aside(
        f"The survey has {sum(body.elections for body in findings.bodies.values()):,} real elections.",
        "The wards were collected by David McCune and published by MGGG. The budgets are Pabulib's.",
        "The others are PrefLib's (Mattei and Walsh), most of them collected by Boehmer and Schaar.",
        "In sports and charts a voter is a week, a lap or a pundit: they are not independent, and pass the"
        " test too easily.",
    )


def _among_real_elections(election: Election, size: str) -> None:
    findings, marks = published_findings(), None
    if not election.ballot_type.has_places:
        lines = ["The open election has approval ballots, so it is not placed among these rankings."]
    elif election.num_candidates <= SIZES[size]:
        lines = [f"The open election has too few {election.about.candidate.many} to compare its {size}s."]
    else:
        lines = ["The open election is too large to be measured here. The command “clones survey” can do it."]
        try:
            if own := election.derived(f"survey {size}", partial(_standing, election, size)):
                lines = in_words(election, own, findings)
                marks = own.support / election.num_voters, own.least_q
        except Died as error:
            lines = [f"The open election was not measured. {error}"]
    pictures.show(figures.by_level(findings, size, marks), f"survey-{size}s")
    st.markdown("\n".join(f"- {text.literal(sentence)}" for sentence in lines))


def _standing(election: Election, size: str) -> Standing | None:
    if quick := standing(election, size, QUICK):
        return quick
    with st.spinner("Measuring the open election"):
        try:
            measured: Standing | None = jobs.SEARCHES.run(partial(standing, election, size, TIME_LIMITS[0]))
        except Died:
            raise  # This says nothing about the election, so it must not be remembered with it.
        except InputError:
            return None
    return measured
