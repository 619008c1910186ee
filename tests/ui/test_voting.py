"""The voters' addresses, on a web server that has nothing else."""

import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from benchmarks.voter import ask, vote
from clones import InputError
from clones.paths import data_folder
from clones.polls import limits, patience
from clones.ui.voting import addresses, results, routes
from clones.ui.voting.rates import Allowance
from clones.ui.voting.served import polls
from tests.polls.clock import Clock
from tests.ui.web import serving


@pytest.fixture
def url(request, monkeypatch):
    for name, value in getattr(request, "param", {}).items():
        monkeypatch.setattr(routes, name, value)
    with serving(routes.routes()) as origin:
        yield f"{origin}/vote"


@pytest.fixture
def poll():
    return polls().create("<b>Lunch</b>?", ['"><i>Pizza', "Soup"])


def test_a_code_typed_loosely_leads_to_a_ballot_paper_whose_text_stays_text(url, poll):
    for way in (f"/{poll.code.lower()}", f"/{poll.code}/", f"?code={poll.code[:3]}+{poll.code[3:]}"):
        status, page = ask(url + way)
        assert status == 200 and "&lt;b&gt;Lunch" in page
        assert "<i>" not in page and "<b>" not in page and poll.key not in page


def test_no_address_lists_polls_or_takes_the_key_for_a_code(url, poll):
    for way, expected in (("", 200), ("/", 200), ("/AAAAAA", 404), (f"/{poll.key}", 404)):
        status, page = ask(url + way)
        assert status == expected and "Join a poll" in page and poll.code not in page


@pytest.mark.parametrize(
    ("body", "content_type", "status", "words"),
    [
        (b'{"voter": "a", "choices": ["Soup"]}', "text/plain", 400, "as JSON"),
        (b"[1]", "application/json", 400, "JSON object"),
        (b"\xff{", "application/json", 400, "JSON object"),
        (b"[" * 30_000, "application/json", 400, "JSON object"),
        (b'{"choices": ["Soup"]}', "application/json", 400, "id is empty"),
        (b'{"voter": "a", "choices": ["\\ud800"]}', "application/json", 400, "not an option"),
        (b" " * 40_000, "application/json", 413, "at most"),
    ],
    ids=["type", "list", "bytes", "nested", "no voter", "half a letter", "large"],
)
def test_a_bad_ballot_is_refused_in_words(url, poll, body, content_type, status, words):
    answer = ask(f"{url}/{poll.code}", body, content_type)
    assert answer[0] == status and words in answer[1]
    assert polls().for_host(poll.key).num_voters == 0


@pytest.mark.parametrize("url", [{"REQUESTS_AT_ONCE": 2, "REQUESTS_A_SECOND": 0.001}], indirect=True)
def test_past_the_rate_a_ballot_is_refused(url, poll):
    assert [vote(f"{url}/{poll.code}", voter, ["Soup"])[0] for voter in "abc"] == [200, 200, 429]
    assert polls().for_host(poll.key).num_voters == 2


@pytest.mark.parametrize("url", [{"WRONG_CODES_AT_ONCE": 2, "WRONG_CODES_A_SECOND": 0.001}], indirect=True)
def test_wrong_codes_are_limited_without_shutting_the_hall_out(url, poll):
    ask(f"{url}/{poll.code}")
    assert [ask(f"{url}/AAAAAA")[0] for _ in range(3)] == [404, 404, 429]
    assert ask(f"{url}/{polls().create('Other?', ['A', 'B']).code}")[0] == 429
    assert vote(f"{url}/{poll.code}", "a", ["Soup"]) == (200, {"saved": True})


def test_a_hall_behind_a_locked_file_is_refused_after_one_wait_and_can_vote_again(url, poll, monkeypatch):
    address, hall = f"{url}/{poll.code}", [str(n) for n in range(100)]  # The server has 40 threads.
    clock, arrived, read = Clock(), threading.Semaphore(0), routes.sent_object
    monkeypatch.setattr(patience, "time", clock)
    monkeypatch.setattr(routes, "sent_object", lambda *given: arrived.release() or read(*given))
    with (
        closing(sqlite3.connect(data_folder() / "polls.sqlite")) as other,
        ThreadPoolExecutor(len(hall)) as pool,
    ):
        other.execute("BEGIN IMMEDIATE")
        with clock.stopped():
            answers = pool.map(lambda voter: vote(address, voter, ["Soup"]), hall)
            assert all(arrived.acquire(timeout=60) for _ in hall)
            assert ask(address)[0] == 200
        for status, answer in answers:
            assert status == 503 and "another program is holding the file" in answer["error"]
        assert clock.now == pytest.approx(limits.SECONDS_TO_WAIT, abs=0.1)
        other.rollback()
        assert polls().for_host(poll.key).num_voters == 0
        assert {status for status, _ in pool.map(lambda voter: vote(address, voter, ["Soup"]), hall)} == {200}
    assert polls().for_host(poll.key).num_voters == len(hall)


def test_an_allowance_comes_back_with_time_and_is_each_clients_own():
    now = [0.0]
    allowance = Allowance(2, 0.5, lambda: now[0])
    allowance.spend(b"a")
    allowance.spend(b"a")
    assert allowance.is_spent(b"a") and not allowance.is_spent(b"b")
    now[0] = 2
    assert not allowance.is_spent(b"a")


def test_the_result_is_made_once_for_a_hall_and_only_while_it_is_shared(url, poll, monkeypatch):
    made = []
    monkeypatch.setattr(results, "_made", lambda poll: made.append(poll) or f"{poll.num_voters} ballots")
    address = f"{url}/{poll.code}/result"
    polls().cast(poll.code, "a", ["Soup"])
    assert ask(address)[0] == 403
    polls().update(poll.key, shares_result=True)
    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(ask, [address] * 16)) == {(200, "1 ballots")}
    polls().cast(poll.code, "b", ["Soup"])
    assert ask(address) == (200, "2 ballots") and len(made) == 2
    polls().update(poll.key, shares_result=False)
    assert ask(address)[0] == 403
    polls().update(poll.key, shares_result=True)
    polls().delete(poll.key)
    assert ask(address)[0] == 404


def test_a_link_opens_a_poll_only_while_it_is_shared(open_page, poll):
    polls().cast(poll.code, "a", ["Soup"])
    assert open_page("Election", poll=poll.code).session_state["visit"].source.sample
    polls().update(poll.key, shares_result=True)
    assert open_page("Election", poll=poll.code).session_state["visit"].election.candidates == poll.options


@pytest.mark.parametrize(
    ("page", "listening", "more", "expected"),
    [
        ("http://localhost:8501/Poll", "localhost", (), []),
        ("http://[::1]:8501/Poll", "::1", (), []),
        ("http://localhost:8501/Poll", "0.0.0.0", (), ["http://192.0.2.7:8501"]),
        ("http://localhost:8501/Poll", "2001:db8::1", ("/a/",), ["http://[2001:db8::1]:8501/a"]),
        ("https://class.example/a/Poll", "localhost", ("a",), ["https://class.example/a"]),
        ("http://localhost:8501/a/Poll", "localhost", ("a", ["https://b.example"]), ["https://b.example/a"]),
    ],
)
def test_the_address_for_phones_is_never_the_phone_itself(monkeypatch, page, listening, more, expected):
    monkeypatch.setattr(addresses, "network_addresses", lambda: ["127.0.0.1", "192.0.2.7"])
    assert addresses.for_phones(page, listening, 8501, *more) == expected


@pytest.mark.parametrize(
    "typed", [" class.example:80/ ", "http://class.example:80/Poll?a=1", "class.example:80/vote/B2"]
)
def test_a_typed_address_is_tidied(typed):
    assert addresses.corrected(typed) == "http://class.example:80"


@pytest.mark.parametrize(
    "typed", ["two words", "ftp://a", "a:99999", "http://[:]", "127.0.0.1:80", "localhost"]
)
def test_a_typed_address_that_phones_cannot_use_is_refused(typed):
    with pytest.raises(InputError, match=r"no web address|the phone itself"):
        addresses.corrected(typed)
