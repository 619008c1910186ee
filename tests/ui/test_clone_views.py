import json

import plotly.graph_objects as go
import pytest

from clones import Election
from clones.analysis.tree.story import tell
from clones.figures import family_tree
from clones.sharing import report
from clones.ui import sharing
from clones.ui.views.clone_views import VIEWS
from tests import wording
from tests.odd_elections import ODD_PAGES


def view(open_page, name, **parameters):
    return open_page("Clones", **{"clones-view": name}, **parameters)


def headline(app):
    return app.session_state["visit"].result.headline


@pytest.mark.parametrize("election", ODD_PAGES)
def test_every_view_answers_and_exports_for_odd_elections(open_page, election):
    app = open_page("Clones", election)
    visit = app.session_state["visit"]
    for name in list(VIEWS)[1:]:
        visit.extras["clones-view"] = name
        app.run()
        assert not app.exception, name
        assert visit.figures or visit.boards, name
        assert json.loads(report.to_json(visit.result))["candidates"] == list(election.candidates)
        assert len(report.to_csv(visit.result).splitlines()) == len(visit.result.rows()) + 1


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("pairs", "No pair is closer than Apple + Pear: alike"),
        ("tree", "One tree holds all 3 perfect clones"),
        ("check", "Lemon + Lime + Orange are perfect clones, and alike"),
    ],
)
def test_the_python_of_each_view_draws_its_picture(open_page, monkeypatch, name, expected):
    app = view(open_page, name, sample="fruit-bowl")
    visit, shown = app.session_state["visit"], []
    assert headline(app) == expected
    monkeypatch.setattr(go.Figure, "show", lambda figure: shown.append(figure))
    exec(sharing.python_for(visit, visit.result), {})
    assert shown[0].to_json() == next(iter(visit.figures.values())).to_json()


def test_without_perfect_clones_the_tree_is_of_the_lookalikes(open_page):
    app = view(open_page, "tree", sample="council")
    visit = app.session_state["visit"]
    assert headline(app) == wording.COUNCIL
    assert visit.figures["tree"].data == family_tree(visit.election).data


def test_the_tree_of_the_voters_who_share_a_pair_can_be_chosen(open_page):
    app = open_page("Clones", Election("ABCD", [(5, "ABCD"), (1, "BDAC"), (1, "DBAC")]))
    app.session_state["visit"].extras["clones-view"] = "tree"
    assert headline(app.run()) == wording.TOO_FEW
    best = tell(app.session_state["visit"].election, ()).offers[0].members
    assert "6 of 7 voters share 2 clones" in headline(app.main.selectbox[0].set_value(best).run())


def test_a_link_with_a_set_that_nobody_keeps_is_explained(open_page):
    app = open_page("Clones", Election("ABC", [(1, "ABC")]))
    app.session_state["visit"].extras |= {"clones-view": "tree", "tree-keeping": "1-3"}
    assert "no voter ranks" in app.run().warning[0].value
    assert headline(app) == "One tree holds both perfect clones"


def test_a_saved_link_to_the_network_opens_the_lookalikes(open_page):
    assert headline(view(open_page, "network", sample="council")) == wording.COUNCIL


def test_the_examined_set_can_be_emptied_and_begun_again(open_page):
    app = view(open_page, "check", sample="fruit-bowl")
    assert app.multiselect[0].set_value([]).run().multiselect[0].value == []
    assert "pick another fruit" in headline(app.multiselect[0].set_value(["Lime"]).run())
    assert headline(app.button(key="add-0").click().run()).startswith("Lemon + Lime are not clones")


def test_a_large_election_can_be_looked_at_in_parts(open_page):
    names = [f"c{number}" for number in range(80)]
    app = open_page("Clones", Election(names, [(1, names), (1, [names[place ^ 1] for place in range(80)])]))
    visit = app.session_state["visit"]
    for name, setting, rows in (("tree", {"tree-top": "41"}, 2), ("pairs", {"pair-centre": "80"}, 30)):
        visit.extras = {"clones-view": name} | setting
        app.run()
        while not (visit.result or app.exception):  # On a busy machine, the work moves to the background.
            app.run()
        shown = visit.figures[name].layout.yaxis.ticktext
        assert len(shown) == rows
        assert "c79" in shown
