"""The Spoilers page for participatory budgets."""

import pytest

from clones import Election
from clones.election import About, Project

RANKED = Election(
    "ABC",
    [(3, "AB"), (1, "C")],
    about=About(projects=(Project(1, "", True), Project(3, "", True), Project(9, "", False))),
)


def test_look_alikes_leads_to_what_was_funded(open_page):
    app = open_page("Look-alikes", sample="neighbourhood-budget", experiment="add")
    next(button for button in app.button if button.label == "See what was funded").click().run()
    visit = app.session_state["visit"]
    assert (visit.result.name, list(visit.figures)) == ("funding", ["funding"])
    assert list(app.table[0].value["Voters who chose any"]) == [
        f"{row['voters']:,}" for row in visit.result.rows()
    ]


@pytest.mark.parametrize(("settings", "name"), [({}, "funding"), ({"seats": 2}, "seats")])
def test_a_ranked_budget_fills_seats_only_if_its_link_asks(open_page, settings, name):
    assert open_page("Spoilers", RANKED, settings).session_state["visit"].result.name == name
