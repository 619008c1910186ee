"""A board's requests for its slider's other stops, and for its cards' scenes."""

import json
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from urllib.error import HTTPError
from urllib.request import urlopen

import pytest

from clones import Independent, Subelection, generate
from clones.analysis.answer import plain_scenes
from clones.analysis.partition.answer import partition_at
from clones.analysis.slider import Slider
from clones.ui import answer_routes, jobs, searches, stops
from clones.ui.providers import AnswerProvider
from clones.ui.voting.served import polls
from clones.work import MEMORY, Pool
from tests.ui.web import serving

FILMS, KIND = generate.samples()["film-night"].election, Independent(6, 2)


@pytest.fixture(autouse=True)
def fresh(monkeypatch):
    MEMORY.clear()
    monkeypatch.setattr(stops, "EASY_SECONDS", 30)  # However busy the machine is.
    pools = {
        name: Pool(1, 600, low_priority=False, interrupts=False) for name in ("EASY_STOPS", "HARD_STOPS")
    }
    for name, pool in pools.items():
        monkeypatch.setattr(jobs, name, pool)
    yield
    for pool in pools.values():
        pool.close()


@pytest.fixture(scope="module")
def origin():
    with serving(answer_routes.routes()) as origin:
        yield origin


def provider_for(election=FILMS, kind=KIND, method="auto", **more):
    slider = Slider("w", tuple(range(1, 15)), 1, 14)
    return AnswerProvider(
        election, (election.fingerprint, method), slider, partial(partition_at, kind, method), **more
    )


def fetch(origin, provider, path):
    try:
        with urlopen(f"{origin}{answer_routes.address(provider.token)}/{path}", timeout=120) as reply:
            return json.load(reply)
    except HTTPError as error:
        with error:
            return error.code


def as_json(value):
    return json.loads(json.dumps(value))


def until(condition):
    for _ in range(3000):
        if condition():
            return True
        time.sleep(0.01)
    return False


def test_a_stop_is_worked_out_once_for_all_visitors_and_for_the_page(origin, monkeypatch):
    provider, expected = provider_for(), partition_at(KIND, "auto", FILMS, 7, 30)
    parcel, closer = fetch(origin, provider, "stop/7"), expected.cards[0].closer or expected.pictures[0]
    assert parcel == as_json({"answer": expected.plain(), "scenes": plain_scenes(FILMS, expected.pictures)})
    assert fetch(origin, provider, f"scene/{closer.key}") == as_json(
        {"scenes": plain_scenes(FILMS, [closer])}
    )
    jobs.EASY_STOPS.close()
    assert fetch(origin, provider_for(), "stop/7") == parcel
    monkeypatch.setattr(searches, "QUICK", -1)  # A search would refuse it.
    assert searches.Searches().partition(FILMS, Independent(7, 2)).best.optimal
    assert [fetch(origin, provider, path) for path in ("stop/7.5", "stop/99", "scene/other")] == [404] * 3


def test_a_hard_slider_queues_apart_and_is_not_remembered_for_good(origin, monkeypatch):
    hard = provider_for(generate.impartial(60, 40), Subelection(12, 3), "guess-voters")
    blocking = jobs.HARD_STOPS.submit(partial(time.sleep, 600))
    with monkeypatch.context() as patch, ThreadPoolExecutor() as threads:
        patch.setattr(stops, "EASY_SECONDS", 0)
        patch.setattr(stops, "HARD_SECONDS", 0)
        waiting = threads.submit(fetch, origin, hard, "stop/12")
        assert until(lambda: jobs.HARD_STOPS._waiting)
        patch.setattr(stops, "EASY_SECONDS", 30)
        assert fetch(origin, provider_for(), "stop/7")["answer"]["isFinal"] and not waiting.done()
        jobs.HARD_STOPS._cancel(blocking)
        assert not waiting.result()["answer"]["isFinal"]
    assert not MEMORY._entries[hard.question, 12].is_final


def test_a_request_whose_visitor_has_gone_is_dropped(origin):
    provider = provider_for()
    jobs.EASY_STOPS.submit(partial(time.sleep, 600))
    with socket.create_connection(("127.0.0.1", int(origin.rpartition(":")[2]))) as visitor:
        visitor.sendall(
            f"GET {answer_routes.address(provider.token)}/stop/7 HTTP/1.1\r\nHost: a\r\n\r\n".encode()
        )
        assert until(lambda: jobs.EASY_STOPS._waiting)
    assert until(lambda: not jobs.EASY_STOPS._waiting)


def test_nothing_of_a_deleted_poll_is_served(origin):
    poll = polls().create("Lunch?", ["Pizza", "Pasta", "Soup"])
    polls().cast(poll.code, "a", ["Soup", "Pizza"])
    provider = provider_for(polls().election(poll.key), Independent(1, 2), ballots_of=poll.code)
    (scene,) = fetch(origin, provider, "stop/1")["scenes"]
    polls().delete(poll.key)
    assert [fetch(origin, provider, path) for path in ("stop/1", f"scene/{scene}")] == [404, 404]
