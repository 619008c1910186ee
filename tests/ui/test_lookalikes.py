"""The fair baseline on the pages."""

import json

import pytest

from clones import Election, generate
from clones.sharing import report
from clones.ui import links
from tests import wording
from tests.ui.reading import board, written


def result_of(app):
    return app.session_state["visit"].result


@pytest.mark.parametrize(
    ("link", "headline"),
    [
        ({}, wording.COUNCIL),
        ({"generate": "impartial", "voters": "200"}, wording.NOTHING_ALIKE),
        ({"generate": "impartial", "voters": "5"}, wording.TOO_FEW),
    ],
)
def test_the_page_answers_in_one_sentence(open_page, link, headline):
    assert board(open_page("Look-alikes", **link)).headline == headline


@pytest.mark.parametrize("link", [{"sample": "council"}, {"generate": "mallows"}])
def test_the_switch_draws_a_reshuffle_beside_the_ballots(open_page, link):
    app = open_page("Look-alikes", **link)
    app.toggle[0].set_value(True).run()
    assert [bool(picture.election_from) for picture in board(app).pictures] == [False, True]
    assert app.query_params["reshuffled"] in ("shown", ["shown"])


def test_the_front_runners_are_marked_and_sort_below_the_slates(open_page):
    at_first, by_support, by_ratio = (
        json.loads(report.to_json(result_of(open_page("Clones", sample="council", **link))))["clones"]
        for link in ({}, {"sort": "support"}, {"sort": "striking"})
    )
    assert [clone["members"][0] for clone in at_first[:2]] == ["Alder (Harbour)", "Bay (Meadow)"]
    verdicts = [clone["verdict"].endswith("alike") for clone in at_first]
    assert verdicts == sorted(verdicts, reverse=True)
    assert (by_support[1]["members"], by_support[1]["striking"]) == (["Maple", "Oak"], False)
    assert by_ratio[0]["members"] == ["Bay (Meadow)", "Birch (Meadow)"]
    marks = [clone["striking"] for clone in by_ratio]
    assert marks == sorted(marks, reverse=True)


def test_random_ballots_get_no_claim_on_any_page(open_page, unhurried):
    results = {title: result_of(open_page(title, generate="impartial")) for title in CLAIMS}
    for title, words in CLAIMS.items():
        assert words in f"{results[title].headline} {results[title].lead}", title
    assert "No setting finds more" in written(open_page("Trade-offs", generate="impartial"))
    assert (
        "meet the definition, but"
        in result_of(open_page("Clones", generate="impartial", **{"clones-view": "check"})).headline
    )


CLAIMS = {
    "Clones": "this may be only noise",
    "Partition": "Cannot tell with so few voters",
    "Spoilers": "Too few voters to tell which candidates are look-alikes",
}


def test_an_upload_starts_at_the_setting_that_shows_its_look_alikes(open_page):
    council = generate.samples()["council"].election
    app = open_page("Partition", Election.from_ranks(council.candidates, council.ranks, council.counts))
    groups = json.loads(report.to_json(result_of(app)))["groups"]
    assert {"Bay (Meadow)", "Alder (Harbour)"} <= {
        group["members"][0] for group in groups if group["striking"]
    }


def test_spoilers_opens_with_the_answer_over_all_groups(open_page):
    assert result_of(open_page("Spoilers")).headline.endswith("split their vote")


def test_only_a_bare_address_opens_the_default_sample():
    assert links.visit_from({}).source.sample == "council"
    assert links.visit_from({"kind": "independent", "w": "5"}).source.sample == "europe-income"


def test_the_lesson_parts_the_teas_and_not_the_favourites(open_page):
    real, reshuffled = (
        result_of(open_page("Learn", lesson="lookalikes", ballots=ballots)).rows()
        for ballots in ("real", "reshuffled")
    )
    assert [row["striking"] for row in real] == [False, True]
    assert reshuffled[0]["support"] > 0.8 * real[0]["support"]
    assert reshuffled[1]["support"] < 0.6 * real[1]["support"]


def test_the_question_about_the_winner_opens_its_answer_whatever_was_tried_before(open_page):
    app = open_page("Look-alikes", sample="council", experiment="add")
    next(button for button in app.button if button.label == "Did they change the winner?").click().run()
    assert result_of(app).headline == "Oak wins under plurality, where Harbour's three split their vote"
    figures = app.session_state["visit"].figures
    bars = [figures[f"first-choices-{name}"].data[0] for name in (1, 2)]
    assert [max(zip(each.x, each.y, strict=True))[1] for each in bars] == ["Oak", "Alder"]
