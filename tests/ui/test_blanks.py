import pytest

import clones
from clones.sharing.report import Result
from clones.ui import links, sharing
from clones.ui.sources import Selection, Source, from_sample
from clones.ui.views.upload.state import Upload
from clones.ui.visit import Visit
from tests.formats.test_blanks import RATINGS, SCORES, table
from tests.ui.showing import give_role

RATED = table(RATINGS).encode()
OFFER_LAST, OFFER_UNKNOWN = "Count blanks as last", "Read blanks as “I don't know it”"


def ratings():
    return clones.read(RATED, **SCORES)


def folds(app):
    return [(fold.label, fold.proto.expanded) for fold in app.sidebar.expander]


def press(app, label):
    (button,) = (button for button in app.button if button.label == label)
    assert not button.click().run().exception


def test_rankings_have_a_closed_fold_whose_choice_goes_into_the_address(open_page):
    app = open_page("Look-alikes", sample="council")
    assert folds(app) == [("A blank comes last", False)]
    assert "blanks" not in app.query_params
    press(app, OFFER_UNKNOWN)
    assert folds(app) == [("A blank means “I don't know it”", True)]
    assert links.parameters_of(app.session_state["visit"])["blanks"] == "unknown"
    assert from_sample("council").election.about.blanks == "last"
    press(app, OFFER_LAST)
    assert app.session_state["visit"].election is from_sample("council").election
    assert "blanks" not in app.query_params


def test_ratings_have_an_open_fold(open_page):
    app = open_page("Look-alikes", ratings())
    assert folds(app) == [("A blank means “I don't know it”", True)]
    press(app, OFFER_LAST)
    assert folds(app) == [("A blank comes last", True)]
    assert app.session_state["visit"].to_save.about.blanks == "last"


@pytest.mark.parametrize("model", ["impartial", "random-approvals"])
def test_nothing_is_offered_for_complete_rankings_or_approvals(open_page, model):
    assert folds(open_page("Look-alikes", generate=model)) == []


@pytest.mark.parametrize("blanks", ["last", "unknown"])
@pytest.mark.parametrize(
    "selection", [Selection(), Selection(without_candidates=(1,))], ids=["whole", "cut down"]
)
@pytest.mark.parametrize("is_own", [True, False], ids=["own", "sample"])
def test_the_link_and_the_python_give_the_reading_in_use(is_own, selection, blanks, tmp_path, monkeypatch):
    visit = Visit.of(Source(ratings(), "Trees") if is_own else from_sample("council"))
    visit.read_blanks_as(blanks)
    visit.select(selection)
    again = links.visit_from(links.parameters_of(visit, with_election=True))
    assert (again.election.about.blanks, again.messages) == (blanks, [])
    assert again.election.ballots == visit.election.ballots

    monkeypatch.chdir(tmp_path)
    clones.write(visit.to_save, "election.csv")
    code, names = sharing.python_for(visit, Result("test", "", "", list, dict, "found = e")), {}
    exec(code, names)
    assert names["found"].about.blanks == blanks
    assert ('"unknown"' in code) == (blanks == "unknown")


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"sample": "council", "blanks": "first"}, "blanks=first was ignored"),
        ({"generate": "random-approvals", "blanks": "unknown"}, "On an approval ballot"),
    ],
)
def test_a_links_impossible_reading_leaves_a_message(parameters, words):
    visit = links.visit_from(parameters)
    assert visit.election.about.blanks == "last"
    assert "blanks" not in links.parameters_of(visit)
    assert len(visit.messages) == 1 and words in visit.messages[0]


def test_the_choice_outlasts_a_correction_of_the_upload_but_not_another_election():
    visit, upload = Visit.of(from_sample("council")), Upload("trees.csv", RATED, options=dict(SCORES))
    upload.read(visit)
    visit.read_blanks_as("last")
    give_role(visit, upload, "Elm", "ignored")
    assert (visit.election.num_candidates, visit.election.about.blanks) == (3, "last")
    Upload("again.csv", RATED, options=dict(SCORES)).read(visit)
    assert (visit.election.about.blanks, visit.blanks) == ("unknown", None)


def test_an_upload_with_unknown_blanks_can_still_be_read_as_approvals():
    visit, upload = Visit.of(from_sample("council")), Upload("trees.txt", b"2: Ash > Birch\nElm")
    upload.read(visit)
    visit.read_blanks_as("unknown")
    upload.correct(visit, "approval", True)
    assert (visit.election.is_approval, visit.election.about.blanks, visit.messages) == (True, "last", [])
