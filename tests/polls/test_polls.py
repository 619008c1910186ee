import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from clones import Election, InputError
from clones.polls import NoSuchPoll, NotSaved, Polls, limits
from clones.polls.ready import READY

OPTIONS = ["Pizza", "Pasta", "Soup"]
VERSION_1 = Path(__file__).with_name("version_1.sql").read_text(encoding="utf-8")


@pytest.fixture
def poll(polls):
    return polls.create("Lunch?", OPTIONS)


def run_sql(path, script):
    with closing(sqlite3.connect(path)) as db:
        db.executescript(script)


def on_disk(path):
    return b"".join(file.read_bytes() for file in path.parent.iterdir() if not file.name.endswith("-shm"))


def test_voting_again_replaces_the_ballot(polls, poll):
    polls.cast(poll.code, "a", ["Soup"])
    polls.cast(poll.code.lower(), "b", ["Soup", "Pizza"])
    polls.cast(poll.code, "a", ["Pasta", "Pizza"])
    assert polls.election(poll.key) == Election(OPTIONS, [(1, ["Soup", "Pizza"]), (1, ["Pasta", "Pizza"])])
    assert polls.for_host(poll.key).num_voters == 2


def test_an_approval_poll_gives_sets(polls):
    poll = polls.create("Lunch?", OPTIONS, approval=True)
    polls.cast(poll.code, "a", ["Soup", "Pizza"])
    polls.cast(poll.code, "b", ["Pizza", "Soup"])
    assert polls.election(poll.key) == Election.from_approvals(OPTIONS, [(2, ["Pizza", "Soup"])])


def test_the_code_opens_and_changes_nothing(polls, poll):
    polls.cast(poll.code, "a", ["Soup"])
    assert polls.for_voter(poll.code).key == ""
    for action in (polls.election, polls.for_host, polls.update, polls.delete, polls.result):
        for guess in (poll.code, "", "%"):
            with pytest.raises(NoSuchPoll):
                action(guess)
    polls.update(poll.key, shares_result=True)
    assert polls.result(poll.code) == polls.election(poll.key)


def test_a_closed_poll_takes_no_ballot_until_it_is_reopened(polls, poll):
    polls.update(poll.key, is_open=False)
    with pytest.raises(InputError, match="closed"):
        polls.cast(poll.code, "a", ["Soup"])
    polls.update(poll.key, is_open=True)
    polls.cast(poll.code, "a", ["Soup"])
    assert polls.election(poll.key).num_voters == 1


@pytest.mark.parametrize(
    ("choices", "words"),
    [([], "at least one"), (["Soup", "Soup"], "twice"), (["Cake"], "“Cake” is not"), ("Soup", "a list"),
     ([["Soup"]], "is not an option"), (None, "a list")],
)  # fmt: skip
def test_a_bad_ballot_leaves_the_earlier_one(polls, poll, choices, words):
    polls.cast(poll.code, "a", ["Pasta"])
    with pytest.raises(InputError, match=words):
        polls.cast(poll.code, "a", choices)
    assert polls.election(poll.key) == Election(OPTIONS, [(1, ["Pasta"])])


@pytest.mark.parametrize(
    ("question", "options", "words"),
    [(" ", OPTIONS, "question is empty"), ("?" * 201, OPTIONS, "limit is 200"), ("Q", ["One"], "2 to 30"),
     ("Q", map(str, range(31)), "has 31"), ("Q", ["A", "B" * 81], "Option 2 has 81"),
     ("Q", ["Tea", "B", " tea"], "Options 1 and 3"), ("Q", ["A", "B\0"], "U.0000"), ("Q", "AB", "a list"),
     ("Q", ["A", "\ud800"], "U.D800"), ("Q", ["A", 2], "Option 2 must be text")],
)  # fmt: skip
def test_a_bad_poll_is_refused_with_its_cause(polls, question, options, words):
    with pytest.raises(InputError, match=words):
        polls.create(question, options)


@pytest.mark.parametrize("ready", READY.values(), ids=READY)
def test_a_ready_poll_is_within_the_limits(polls, ready):
    assert polls.create(*ready).options == ready.options


def test_a_full_poll_still_lets_its_voters_change_their_minds(polls, poll, monkeypatch):
    monkeypatch.setattr(limits, "MOST_BALLOTS", 1)
    polls.cast(poll.code, "a", ["Soup"])
    with pytest.raises(InputError, match="full"):
        polls.cast(poll.code, "b", ["Soup"])
    polls.cast(poll.code, "a", ["Pasta"])
    assert polls.election(poll.key) == Election(OPTIONS, [(1, ["Pasta"])])


@pytest.mark.parametrize("limit", ["MOST_POLLS", "MOST_NEW_POLLS_AN_HOUR"])
def test_polls_are_limited(polls, poll, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InputError, match="limit of 1 poll"):
        polls.create("More?", OPTIONS)


def test_ballots_from_many_threads_all_count(polls, poll):
    with ThreadPoolExecutor(16) as pool:
        list(pool.map(lambda n: polls.cast(poll.code, str(n % 60), ["Soup"]), range(120)))
    assert polls.election(poll.key).num_voters == polls.for_host(poll.key).num_voters == 60


def test_the_file_holds_no_key_no_voter_and_nothing_deleted(polls, poll, path):
    polls.cast(poll.code, "a-browser's-id", ["Soup"])
    assert b"Lunch?" in on_disk(path)
    assert poll.key.encode() not in on_disk(path) and b"a-browser's-id" not in on_disk(path)
    polls.delete(poll.key)
    assert b"Lunch?" not in on_disk(path) and poll.code.encode() not in on_disk(path)


def test_a_poll_is_kept_for_its_days_after_the_last_ballot(polls, poll, path, monkeypatch):
    def days_later(days, start=time.time()):  # noqa: B008
        monkeypatch.setattr(time, "time", lambda: start + days * 24 * 3600)

    days_later(limits.DAYS_KEPT - 1)
    polls.cast(poll.code, "a", ["Soup"])
    days_later(2 * limits.DAYS_KEPT - 2)
    assert polls.election(poll.key).num_voters == 1
    days_later(2 * limits.DAYS_KEPT)
    with pytest.raises(NoSuchPoll):
        polls.for_voter(poll.code)
    Polls(path).close()
    assert b"Lunch?" not in on_disk(path)


def test_a_file_of_version_1_opens_whole(path):
    run_sql(path, VERSION_1)
    key, options = "0123456789abcdef" * 2, ["Pizza", "Pasta", "Crêpe"]
    with closing(Polls(path)) as polls:
        poll = polls.for_host(key)
        assert (poll.code, poll.question, poll.address) == ("BCD234", "Lunch?", "http://class.example")
        assert poll.is_open and poll.hides_ballots and not poll.shares_result
        polls.cast("BCD234", "second", ["Pizza"])
        assert polls.election(key) == Election(options, [(1, ["Crêpe", "Pizza"]), (1, ["Pizza"])])


def test_a_new_file_is_version_1(polls, path, tmp_path):
    """A change to the tables needs a new version, and a way to it from this one."""

    def described(file):
        with closing(sqlite3.connect(file)) as db:
            tables = [sql.split() for (sql,) in db.execute("SELECT sql FROM sqlite_master") if sql]
            return tables, [db.execute(f"PRAGMA {n}").fetchone() for n in ("user_version", "application_id")]

    run_sql(tmp_path / "pinned", VERSION_1)
    assert described(path) == described(tmp_path / "pinned")


@pytest.mark.parametrize(
    ("script", "words"),
    [
        (f"{VERSION_1} PRAGMA user_version = 2;", "later version"),
        ("CREATE TABLE mine (x);", "another program"),
    ],
    ids=["later", "foreign"],
)
def test_a_file_that_is_not_ours_is_left_alone(path, script, words):
    run_sql(path, script)
    before = path.read_bytes()
    with pytest.raises(NotSaved, match=words):
        Polls(path)
    assert path.read_bytes() == before
