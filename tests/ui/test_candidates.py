from clones.ui import links
from clones.ui.sources import from_sample
from clones.ui.views.upload.state import Upload
from clones.ui.visit import Visit


def paste(app, cells):
    app.session_state["election tab"] = "Names and parties"
    app.run().text_area[0].set_value(cells)
    app.session_state["election tab"] = "Names and parties"
    next(button for button in app.button if button.label == "Use the pasted cells").click().run()
    assert not app.exception
    return app.session_state["visit"]


def test_pasted_parties_keep_the_settings_and_travel_in_a_link(open_page):
    visit = paste(open_page("Election", sample="council", without="1"), "Name\tParty\nOak\tRiver")
    again = links.visit_from(links.parameters_of(visit, with_election=True)).election
    assert again.candidate_traits == visit.election.candidate_traits
    assert again.candidate_traits["party"] == ("Harbour", "Harbour", "Meadow", "Meadow", "", "River", "", "")
    assert "River" not in from_sample("council").election.candidate_traits["party"]


def test_a_bad_paste_changes_nothing(open_page):
    app = open_page("Election", sample="council")
    assert paste(app, "Name\tLatitude\nOak\tnorth").source.sample == "council"
    assert "latitude of" in app.error[0].value and app.text_area[0].value.endswith("north")


def test_corrections_hold_when_the_file_is_read_another_way():
    visit, upload = (
        Visit.of(from_sample("council")),
        Upload("mine", b"2: A > B", candidate_traits={"party": {"B": "Red"}}),
    )
    upload.correct(visit, "approve_top", 1)
    assert visit.election.is_approval and visit.election.candidate_traits == {"party": ("", "Red")}
