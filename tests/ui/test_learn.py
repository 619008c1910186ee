import json

import pytest

import clones
from clones.sharing import report
from clones.ui.views.learn.contents import LESSONS
from clones.ui.views.learn.puzzles import PUZZLES
from tests.ui.reading import written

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
        ({"lesson": "independent", "lesson-w": "3"}, "4 groups"),
        ({"lesson": "subelection", "lesson-judges": "7"}, "no clones"),
        ({"lesson": "same-voters", "supporters": "subelection"}, "5 groups"),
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
    assert "That is the answer" not in written(open_page("Learn", lesson="neighbours"))
    said = written(open_page("Learn", lesson="neighbours", whose="district"))
    assert "That is the answer: Ticket machine + Ticket kiosk are still alike" in said
    assert "Computer course + Safe road to school are only neighbours" in said
