"""A poll is deleted by its host, or behind the dashboard's back as by another program or its expiry."""

import pytest

from clones.ui import keeping
from clones.ui.keyring import HOST_KEYS
from clones.ui.sources import Selection, Source, from_sample
from clones.ui.voting.served import polls


@pytest.fixture
def poll():
    poll = polls().create("Lunch?", ["Pizza", "Pasta", "Soup"])
    polls().cast(poll.code, "a", ["Soup", "Pizza"])
    return polls().update(poll.key, shares_result=True)


@pytest.fixture(params=["hosted", "poll"])
def app(request, open_page, poll):
    """The Election page with the poll's ballots, as its host or a voter opens them."""
    app = open_page("Election", poll=poll.code.lower()) if request.param == "poll" else open_page("Election")
    if request.param == "hosted":
        app.session_state[HOST_KEYS.cookie] = {poll.key: True}
        app.query_params["hosted"] = poll.code
    assert app.run().session_state["visit"].election == polls().election(poll.key)
    return app


def test_a_cut_down_copy_closes_and_leaves_the_cache(app, poll):
    visit = app.session_state["visit"]
    secret = visit.source.secret
    visit.select(Selection(without_candidates=(1,)))
    assert app.run().session_state["visit"].election.candidates == ("Pizza", "Soup")
    polls().delete(poll.key)
    assert "is deleted" in app.run().warning[0].value
    assert visit.source.sample and "Soup" not in visit.election.candidates and not visit.put_aside
    assert keeping.cache.get(secret) is None and not {"kept", "poll"} & set(app.query_params)


def test_a_copy_that_was_put_aside_goes_and_other_elections_stay(app, poll):
    visit, mine = app.session_state["visit"], Source(from_sample("council").election, "Mine")
    visit.open(mine)
    visit.open(from_sample("council"))
    assert len(app.run().session_state["visit"].put_aside) == 2
    polls().delete(poll.key)
    assert not app.run().warning and visit.put_aside == [mine]


def test_the_host_who_deletes_an_open_poll_is_told_once(open_page, poll):
    app = open_page("Poll")
    app.session_state[HOST_KEYS.cookie] = {poll.key: True}
    app.query_params["hosted"] = poll.code
    visit = app.run().session_state["visit"]
    assert visit.poll_codes == {poll.code}
    next(button for button in app.button if button.label == "Delete for good").click().run()
    assert not app.exception and not visit.poll_codes
    assert sum("deleted" in warning.value for warning in app.warning) == 1
