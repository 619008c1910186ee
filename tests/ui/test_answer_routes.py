"""What a board fetches for itself."""

import gc
import json
from urllib.error import HTTPError
from urllib.request import urlopen

import pytest

from clones.ui import answer_routes, origins
from clones.ui.keyring import HOST_KEYS
from clones.ui.voting.served import polls
from tests.ui.web import serving


def fetched(address):
    """The JSON, or the status of a refusal."""
    try:
        with urlopen(address) as reply:
            assert reply.headers["Cache-Control"] == "no-store"
            return json.load(reply)
    except HTTPError as refusal:
        return refusal.code


def address_of(app):
    return answer_routes.address(app.session_state["visit"].providers["main"].token)


@pytest.mark.parametrize("base", ["", "/class/clones"])
def test_a_stop_and_a_scene_are_those_of_the_page_and_nothing_else_is_found(open_page, monkeypatch, base):
    app = open_page("Clones", sample="film-night", w="5")
    shown = app.session_state["visit"].boards["main"]
    closer = shown.answer.cards[-1].closer
    monkeypatch.setattr(origins.st, "get_option", {"server.baseUrlPath": base.lstrip("/")}.get)
    with serving(answer_routes.routes()) as origin:
        assert address_of(app).startswith(f"{base}/answers/")
        provider = origin + address_of(app)
        assert fetched(f"{provider}/stop/5")["answer"] == json.loads(json.dumps(shown.answer.plain()))
        assert fetched(f"{provider}/stop/10")["answer"]["cards"] == []
        scene = fetched(f"{provider}/scene/{closer.key}")["scenes"][closer.key]
        assert scene["shade"] == closer.scene(shown.election).shade.ravel().tolist()
        for unknown in ("x/stop/5", "/stop/11", "/stop/5.5", "/stop/five", "/scene/0123456789abcdef"):
            assert fetched(provider + unknown) == 404


def test_a_deleted_polls_ballots_are_served_no_longer(open_page):
    poll = polls().create("Lunch?", ["Pizza", "Pasta", "Soup"])
    polls().cast(poll.code, "a", ["Soup", "Pizza"])
    app = open_page("Partition")
    app.session_state[HOST_KEYS.cookie] = {poll.key: True}
    app.query_params["hosted"] = poll.code
    visit = app.run().session_state["visit"]
    key, stop = visit.boards["main"].answer.pictures[0].key, visit.providers["main"].slider.stops[0]
    gc.disable()  # Or a collection that happened to run could hide a reference that is left.
    try:
        with serving(answer_routes.routes()) as origin:
            addresses = [f"{origin}{address_of(app)}/{path}" for path in (f"scene/{key}", f"stop/{stop}")]
            assert all(fetched(address)["scenes"] for address in addresses)
            polls().delete(poll.key)
            app.run()
            assert list(map(fetched, addresses)) == [404, 404]
    finally:
        gc.enable()
