"""The published findings: how they are made, and how they are shown."""

from pathlib import Path

import pandas as pd
import pytest
from streamlit.testing.v1 import AppTest

from benchmarks import survey_summary
from clones import Election
from clones.survey import figure as figures
from clones.survey.findings import published_findings
from clones.survey.standing import in_words, standing
from clones.ui.sources import Source
from clones.ui.visit import Visit

FINDINGS = published_findings()
CLONELESS = Election("ABCDEFGH", [(6, "ABCDEFGH"), (4, "BDFHACEG")])


def test_an_election_in_several_files_counts_once_and_tiny_ones_not_at_all():
    rows = pd.DataFrame(
        [
            ("1 - a/1.soi", "Mayor - Full", "x", 9, 50),
            ("1 - a/2.soi", "Mayor - No Write In", "y", 5, 50),
            ("1 - a/3.soi", "Chair", "z", 5, 50),
            ("2 - b/3.toc", "The chair", "z", 5, 50),
            ("2 - b/4.toc", None, "few", 5, 9),
            ("p/US_Town_2020_vote_approvals.pb", None, "v", 5, 50),
            ("p/US_Town_2020_vote_rankings.pb", None, "w", 5, 50),
            ("5_cands/east_lothian_2012_ward1.csv", None, "u", 5, 50),
        ],
        columns=["file", "title", "digest", "candidates", "voters"],
    )
    kept = survey_summary.counted_once(rows.assign(longest_ballot=3))
    assert dict(zip(kept.digest, kept.cluster, strict=True)) == {
        "y": "a",
        "z": "a",
        "v": "US_Town",
        "u": "east_lothian",
    }


def test_an_interval_is_as_wide_as_the_clusters_are_few():
    hits = pd.Series([True] * 200 + [False] * 200)

    def rate(clusters):
        return survey_summary.contrast(pd.DataFrame({"cluster": clusters}), hits, ~hits).real

    assert rate(hits) == (200, 400, 0, 1)
    assert 0.44 < rate(range(400)).low < rate(range(400)).high < 0.56


def test_the_docs_table_is_that_of_the_published_findings():
    docs = (Path(__file__).parents[2] / "docs" / "survey.md").read_text(encoding="utf-8")
    assert (
        sum(c.real.total for c in FINDINGS.data_sets.values()) == FINDINGS.bodies["preflib-all-soc"].elections
    )
    for row in (*survey_summary.lookalike_rows(FINDINGS), *survey_summary.peaked_rows(FINDINGS)):
        assert f"| {' | '.join(row)} |" in docs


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
def test_the_lesson_in_every_view(no_component_search, election, words):
    app = AppTest.from_function(page, default_timeout=120)
    app.session_state["visit"] = visit = Visit.of(Source(election, "Test"))
    assert words in app.run().radio[0].set_value("pair").run().markdown[0].value
    for view in ("triple", "kinds", "data-sets", "spoilers", "single-peaked", "budgets"):
        assert not app.radio[0].set_value(view).run().exception
    assert len(visit.figures) == 8
