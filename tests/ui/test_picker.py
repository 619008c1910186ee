"""The sidebar's choice of election."""

from clones import generate, real_votes
from clones.ui.sources import Source
from clones.ui.widgets import _distinct


def test_an_own_election_with_a_gallery_votes_title_is_told_apart(open_page):
    app, title = open_page("Look-alikes", generate.impartial(4, 20)), real_votes.catalogue()["meath"].title
    app.session_state["visit"].open(Source(generate.impartial(4, 20), title))
    (picker,) = (box for box in app.run().sidebar.selectbox if box.label == "Election")
    assert picker.options[0] == f"{title} (yours)" and picker.options.count(title) == 1


def test_equal_labels_are_numbered():
    assert _distinct(["A", "A (2)", "A", "B"]) == ("A", "A (2)", "A (3)", "B")
