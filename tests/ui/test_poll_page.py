import pytest

from clones.ui.keyring import HOST_KEYS
from clones.ui.voting.served import polls


def start(app):
    next(button for button in app.button if button.label == "Start the poll").click().run()
    assert not app.exception


@pytest.mark.parametrize("ballot", ["Ranking", "Approval"])
def test_a_ready_question_starts_with_the_chosen_ballot(open_page, ballot):
    app = open_page("Poll")
    app.radio[0].set_value(ballot)
    start(app)
    [key] = app.session_state[HOST_KEYS.cookie]
    poll = polls().for_host(key)
    assert "Popcorn" in poll.options and poll.approval == (ballot == "Approval")


def test_a_refused_poll_keeps_what_was_typed(open_page):
    app = open_page("Poll")
    app.text_area[0].set_value("Tea\n\nCoffee\ntea")
    start(app)
    assert "Options 1 and 3" in app.error[0].value and app.text_area[0].value == "Tea\n\nCoffee\ntea"


def test_a_hosts_link_opens_nothing_without_the_key(open_page):
    poll = polls().create("Lunch?", ["Pizza", "Soup"])
    polls().cast(poll.code, "a", ["Soup"])
    app = open_page("Election", hosted=poll.code)
    assert app.session_state["visit"].source.sample and "hosted" not in app.query_params
    app.session_state[HOST_KEYS.cookie] = {poll.key: True}
    app.query_params["hosted"] = poll.code
    assert app.run().session_state["visit"].election == polls().election(poll.key)
