"""The published findings: how they are made, and how they are shown."""

from pathlib import Path

import pandas as pd
import pytest
from streamlit.testing.v1 import AppTest

from benchmarks import survey_summary
from clones import Election
from clones.analysis.survey import figure as figures
from clones.analysis.survey import survey_election
from clones.analysis.survey.findings import published_findings
from clones.analysis.survey.standing import in_words, standing
from clones.ui.sources import Source
from clones.ui.visit import Visit

FINDINGS = published_findings()
UNANIMOUS = Election("ABCDEFGH", [(10, "ABCDEFGH")])
CLONELESS = Election("ABCDEFGH", [(6, "ABCDEFGH"), (4, "BDFHACEG")])


def test_a_twin_counts_for_the_elections_of_its_data_set_that_have_none():
    cases = [("large", "real", CLONELESS)] * 3 + [("small", "real", UNANIMOUS)]
    for model in ("mallows", "impartial"):
        cases += [("large", model, UNANIMOUS), ("small", model, CLONELESS)]
    rows = pd.DataFrame(
        survey_election(election) | {"file": "", "data_set": data_set, "source": source}
        for data_set, source, election in cases
    )
    findings = survey_summary.summarize(survey_summary.weighted(rows))
    real, mallows, _ = findings.main.shares.values()
    assert (findings.main.elections, real.with_clone["perfect"], mallows.with_clone["perfect"]) == (
        4,
        0.25,
        0.75,
    )
    assert (real.median_support, real.merged["perfect"]) == (0.6, pytest.approx(5 / 8 / 4, abs=1e-4))
    assert findings.levels["pair"]["real"].by_percent[60:62] == [1, 0.25]
    assert findings.levels["pair"]["real"].by_q[0] == 0.25


def test_the_docs_table_is_that_of_the_published_findings():
    docs = (Path(__file__).parents[3] / "docs" / "survey.md").read_text(encoding="utf-8")
    assert sum(group.elections for group in FINDINGS.data_sets) == FINDINGS.main.elections
    for group in (FINDINGS.main, *FINDINGS.apart, *FINDINGS.data_sets):
        assert f"| {' | '.join(survey_summary.table_row(group))} |" in docs


def test_an_election_is_placed_by_its_best_pair():
    own = standing(CLONELESS, "pair", time_limit=60)
    assert (own.members, own.support, own.least_q) == (("A", "B"), 6, 1)
    by_voters, by_intruders = in_words(CLONELESS, own, FINDINGS)
    levels = FINDINGS.levels["pair"]["real"]
    assert f"{levels.by_percent[60]:.0%} have a pair that reaches 60%" in by_voters
    assert f"{levels.by_q[1]:.0%} have one as close" in by_intruders
    assert standing(CLONELESS, "pair", time_limit=0) is None


def test_a_mark_beyond_the_chart_stays_at_its_edge():
    figure = figures.by_level(FINDINGS, "triple", marks=(0.4, 500))
    assert [line.x0 for line in figure.layout.shapes] == [0.4, survey_summary.MOST_Q]
    assert "500" in figure.layout.annotations[-1].text


def page():
    import streamlit as st

    from clones.ui.views import survey

    survey.lesson(st.session_state["visit"])


@pytest.mark.parametrize(
    ("election", "words"),
    [
        (Election("A", [(1, "A")]), "too few candidates"),
        (Election("ABCDE", [(10**12, "A")]), "no voter ranks any pair"),
        (Election(["*A*", "B", "C"], [(1, ["*A*", "B", "C"])]), r"\*A\* \+ B"),
        (Election("ABCD", [(3, "ABCD")]), "clones come easily by chance"),
    ],
)
def test_the_lesson_in_every_view(election, words):
    app = AppTest.from_function(page, default_timeout=120)
    app.session_state["visit"] = visit = Visit.of(Source(election, "Test"))
    assert words in app.run().markdown[0].value
    for view in ("triple", "kinds", "data-sets"):
        assert not app.radio[0].set_value(view).run().exception
    assert list(visit.figures) == ["survey-pairs", "survey-triples", "survey-by-kind", "survey-by-data-set"]
