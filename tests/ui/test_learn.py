import json
from collections import Counter

import numpy as np
import pytest

import clones
from clones.drawing.map import FONT_SIZE
from clones.sharing import report
from clones.ui.views.learn import spectrum
from clones.ui.views.learn.beach import STALLS, Beach
from clones.ui.views.learn.contents import LESSONS
from clones.ui.views.learn.puzzles import PUZZLES
from tests.ui.reading import board, written

OWN = clones.Election("XYZ", [(2, "XYZ"), (1, "ZXY")])


def headline(app):
    return app.session_state["visit"].result.headline


def press(app, start):
    next(button for button in app.button if button.label.startswith(start)).click().run()
    assert not app.exception


def check_exports(result):
    assert json.loads(report.to_json(result))["format"].startswith("clone-explorer/")
    assert len(report.to_csv(result).splitlines()) > 1
    exec(result.code, {"clones": clones})


def test_going_through_every_lesson_leaves_the_open_election_alone(open_page):
    app = open_page("Learn", OWN, {"kind": "perfect", "b": 2})
    visit = app.session_state["visit"]
    for name in [*list(LESSONS)[1:], next(iter(LESSONS))]:
        app.button(key="next lesson").click().run()
        assert not app.exception and not app.warning
        assert app.query_params["lesson"] == name
        assert any('<h1 class="answer">' in html.proto.body for html in app.get("html"))
        if visit.result and name != "spoilers":  # Its code would take seconds to load the voting rules.
            check_exports(visit.result)
    assert (visit.election, visit.settings) == (OWN, {"kind": "perfect", "b": 2})


@pytest.mark.parametrize(
    ("link", "words"),
    [
        ({"fruits": "Lemon-Lime"}, "is not a clone"),
        ({"fruits": "Lemon-Lime-Orange"}, "is a clone"),
        ({"fruits": "none"}, "at least two"),
        ({"lesson": "partition", "lesson-b": "2"}, "Apple + Pear; Cherry + Plum; 4 on their own"),
        ({"lesson": "approximate", "lesson-q": "0"}, "no clones"),
        ({"lesson": "independent", "lesson-w": "6"}, "3 clones"),
        ({"lesson": "subelection", "lesson-judges": "7"}, "no clones"),
        ({"lesson": "same-voters", "supporters": "subelection"}, "5 parts"),
        ({"lesson": "hybrid", "forgive": "intruder"}, "no clones"),
        ({"lesson": "spoilers", "walks": "coast"}, "Coast walk wins, with 8 of the 15"),
        ({"lesson": "search", "search-q": "1", "step": "40"}, "6 steps"),
    ],
)
def test_each_task_leads_where_it_says(open_page, link, words):
    assert words in headline(open_page("Learn", **link))


@pytest.mark.parametrize("name", PUZZLES)
def test_each_puzzle_has_an_example_with_a_solution_and_one_without(open_page, name):
    app = open_page("Learn", lesson="reductions", puzzle=name)
    visit = app.session_state["visit"]

    def decided():
        if search := next(iter(visit.searches._current.values()), None):
            assert search.job is None or search.job.finished.wait(100)
            app.run()
        check_exports(visit.result)
        return headline(app)

    assert decided().startswith("Yes: ")
    if PUZZLES[name].examples:
        press(app, "One without")
    else:
        app.main.radio[0].set_value("nine-without").run()
    assert decided().startswith("No: ")


def test_a_bad_link_is_explained_and_the_rest_applies(open_page):
    app = open_page("Learn", lesson="reductions", edges="AB-AZ")
    assert "ignored" in app.warning[0].value
    assert headline(app).startswith("Yes: ")


def test_taking_elections_along_keeps_the_visitors_own_put_aside(open_page):
    app = open_page("Learn", OWN)
    visit = app.session_state["visit"]
    for puzzle, size in [("independent-sets", 8), ("cover-subelection", 18)]:
        visit.extras = {"lesson": "reductions", "puzzle": puzzle}
        app.switch_page("pages/6_Learn.py").run()
        press(app, "Replace my open election")
        assert (visit.election.num_candidates, [own.election for own in visit.put_aside]) == (size, [OWN])
    assert visit.settings == {"kind": "subelection", "w": 78, "b": 2, "t": 12}


def test_the_lesson_on_neighbours_confirms_the_answer_only_once_it_is_on_show(open_page):
    assert "Solved" not in written(open_page("Learn", lesson="neighbours"))
    said = written(open_page("Learn", lesson="neighbours", whose="district"))
    assert "Solved. Ticket machine + Ticket kiosk are still alike" in said
    assert "Computer course + Safe road to school are only neighbours" in said


def is_solved(answer):
    return bool(answer.verdict and answer.verdict[0])


@pytest.mark.parametrize(
    ("lesson", "solving"),
    [
        ("independent", [6]),
        ("spectrum", [80, 100]),
        ("partition", [3, 4, 5, 6, 7]),
        ("approximate", [1]),
        ("subelection", [6]),
        ("hardness", [10, 11, 12]),
    ],
)
def test_each_stop_of_a_slider_knows_whether_it_solves_the_task(open_page, lesson, solving):
    app = open_page("Learn", lesson=lesson)
    assert not is_solved(board(app))
    provider = app.session_state["visit"].providers["main"]
    assert [
        at for at in provider.slider.stops if is_solved(provider.answer_at(provider.election, at, 60))
    ] == solving


@pytest.mark.parametrize(
    ("lesson", "control", "solving", "not_solving"),
    [
        ("clone", "fruits", ["Lemon-Lime-Orange"], ["Cherry-Plum", "Apple-Pear-Banana"]),
        ("lookalikes", "ballots", ["reshuffled"], []),
        ("spoilers", "walks", ["hill", "coast"], []),
        ("approvals", "counting", ["overlap"], []),
        ("same-voters", "supporters", ["subelection"], []),
        ("hybrid", "forgive", ["intruder", "ballots"], ["neither"]),
    ],
)
def test_a_choice_is_called_solved_only_if_it_does_the_task(open_page, lesson, control, solving, not_solving):
    def says_solved(**link):
        app = open_page("Learn", lesson=lesson, **link)
        return is_solved(board(app)) or "Solved." in written(app)

    assert not says_solved()
    assert [value for value in solving + not_solving if says_solved(**{control: value})] == solving


@pytest.mark.parametrize("pull", [0, 60, 100])
def test_the_picture_of_the_beach_agrees_with_its_ballots(pull):
    election, picture = Beach(pull)(), spectrum.answer_at(None, pull, 60).map
    stalls, bathers = picture.dots[: len(STALLS)], picture.dots[len(STALLS) :]
    first_choices = election.counts @ (election.first == 0)
    assert Counter(dot.candidate for dot in bathers) == Counter(dict(enumerate(first_choices.tolist())))
    assert np.corrcoef([(dot.y, stalls[dot.candidate].y) for dot in bathers], rowvar=False)[0, 1] > 0.9
    assert {election.names(ring.members) for ring in picture.rings if ring.members} == {
        family.members for family in clones.find_lookalikes(election).families
    }
    names = [label for label in picture.labels if label.text in STALLS]
    assert len(names) == len(STALLS) and min(np.diff([label.y for label in names])) > FONT_SIZE
