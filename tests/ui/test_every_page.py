import pytest

from clones.kinds import kinds_for, usual_kind
from clones.ui import frame
from tests.odd_elections import ODD_PAGES
from tests.ui.reading import board, has_headline


@pytest.mark.parametrize("election", ODD_PAGES)
def test_every_page_answers_for_odd_elections(open_page, election):
    app = open_page("Start", election)
    for title, (path, _) in frame.PAGES.items():
        app.switch_page(path)
        for kind in kinds_for(election) if title in ("Clones", "Partition") else [usual_kind(election)]:
            app.session_state["visit"].settings["kind"] = kind
            app.run()
            assert not app.exception, (title, kind)
            assert has_headline(app), (title, kind)


def test_a_method_that_does_not_apply_is_explained_and_replaced(open_page):
    app = open_page("Partition", method="segments")
    assert "does not apply" in app.warning[0].value
    assert "11 parts" in app.session_state["visit"].result.headline


@pytest.mark.parametrize(
    ("size", "headline"), [("3", "A clone of exactly 3 teas: "), ("2", "There is no clone")]
)
def test_an_approximate_clone_of_an_exact_size(open_page, size, headline):
    app = open_page("Clones", sample="tea-tasting", q="1" if size == "3" else "0", size=size)
    assert app.session_state["visit"].result.headline.startswith(headline)


def test_planted_groups_are_compared_with_those_found(open_page):
    app = open_page("Partition", generate="planted-independent", noise="0.1")
    assert list(app.table[0].value["Result"]) == ["found"] * 4


def test_the_start_pages_example_follows_its_slider(open_page):
    visit = open_page("Start").session_state["visit"]
    provider = visit.providers["main"]
    pairs = [frozenset(pair.split()) for pair in ("Horror Thriller", "Comedy Romance", "Sci-fi Fantasy")]
    for w, shown in ((15, 3), (23, 3), (25, 2), (27, 1), (30, 0)):
        groups = provider.answer_at(provider.election, w, 600).pictures[0].colouring.groups
        assert {group for group, _ in groups} == set(pairs[:shown])


def test_the_suggested_setting_is_adopted(open_page, unhurried):
    app = open_page("Trade-offs", sample="tea-tasting", q="3")
    next(button for button in app.button if button.label == "Use this setting").click().run()
    assert "3 parts: all three groups" in board(app).headline
