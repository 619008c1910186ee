"""The Learn page's section on how often clones appear in real elections."""

from functools import partial

import streamlit as st

from clones.analysis.survey import figure as figures
from clones.analysis.survey.findings import published_findings
from clones.analysis.survey.row import INTRUDERS, SIZES
from clones.analysis.survey.standing import Standing, in_words, standing
from clones.election import Election
from clones.errors import InputError
from clones.ui import jobs, links, pictures, text, widgets
from clones.ui.searches import QUICK, TIME_LIMITS
from clones.ui.visit import Visit
from clones.words import percent

_VIEWS = {"pair": "Pairs", "triple": "Triples", "kinds": "By kind", "data-sets": "By data set"}


def lesson(visit: Visit) -> None:
    findings = published_findings()
    real = findings.main.shares["real"].with_clone
    text.answer(
        "In real rankings perfect clones are rare, and imperfect ones are common",
        f"Of {findings.main.elections:,} real elections, {percent(real['perfect'])} have two or three "
        f"candidates whom every voter ranks side by side. Allow {INTRUDERS} intruders, and "
        f"{percent(real['approximate'])} do. Or settle for half of the voters, and "
        f"{percent(real['independent'])} do. That does not make them alike: candidates of similar standing "
        "are often neighbours for that reason alone.",
    )
    view = links.page_setting(visit, "survey", links.one_of(_VIEWS), "pair")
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
    elif view == "kinds":
        pictures.show(figures.by_kind(findings), "survey-by-kind")
    else:
        pictures.show(figures.by_data_set(findings), "survey-by-data-set", "wide")
    text.aside(
        "The elections are PrefLib's (Mattei and Walsh), and Boehmer and Schaar collected most of them.",
        "Nearly all are sports rankings, races and music charts: a voter is a week, a lap or a pundit.",
        "The random elections beside them do not keep each candidate's standing, so the gap is no measure of"
        " likeness.",
        f"Another {sum(group.elections for group in findings.apart):,} are too small to count.",
    )


def _among_real_elections(election: Election, size: str) -> None:
    findings, marks = published_findings(), None
    if election.is_approval:
        words = ["The open election has approval ballots, so it is not placed among these rankings."]
    elif election.num_candidates <= SIZES[size]:
        words = [f"The open election has too few {election.about.candidate.many} to compare its {size}s."]
    elif own := election.derived(f"survey {size}", partial(_standing, election, size)):
        words, marks = in_words(election, own, findings), (own.support / election.num_voters, own.least_q)
    else:
        words = ["The open election is too large to be measured here. The command “clones survey” can do it."]
    pictures.show(figures.by_level(findings, size, marks), f"survey-{size}s")
    st.markdown("\n".join(f"- {text.literal(sentence)}" for sentence in words))


def _standing(election: Election, size: str) -> Standing | None:
    if quick := standing(election, size, QUICK):
        return quick
    with st.spinner("Measuring the open election"):
        try:
            measured: Standing | None = jobs.run_apart(partial(standing, election, size, TIME_LIMITS[0]))
        except InputError:
            return None
    return measured
