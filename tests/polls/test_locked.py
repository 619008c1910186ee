"""Another program holds the file. The clock is the test's own: `benchmarks/poll.py` measures real waits."""

import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from clones.polls import NotSaved, Polls, limits, patience
from tests.polls.clock import Clock


@pytest.fixture
def poll(polls):
    return polls.create("Lunch?", ["Pizza", "Soup"])


@pytest.fixture
def other_program(path):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        yield connection


@pytest.fixture
def clock(monkeypatch):
    monkeypatch.setattr(patience, "time", Clock())
    return patience.time


def test_calls_that_share_a_wait_are_all_refused_at_its_end(polls, poll, other_program, clock):
    polls.cast(poll.code, "a", ["Soup"])
    other_program.execute("BEGIN IMMEDIATE")
    with patience.one_wait():
        for voter in "abcde":
            with pytest.raises(NotSaved, match=r"another program is holding the file\. Try again"):
                polls.cast(poll.code, voter, ["Pizza"])
        assert clock.now == pytest.approx(limits.SECONDS_TO_WAIT, abs=0.1)
        other_program.rollback()
        polls.cast(poll.code, "f", ["Soup"])  # A wait that is used up refuses nobody while the file is free.
    assert polls.election(poll.key).ballots == ((2, (("Soup",),)),)


def test_a_waiting_ballot_holds_up_no_reader_and_is_saved_when_the_lock_goes(
    polls, poll, other_program, clock
):
    other_program.execute("BEGIN IMMEDIATE")
    with ThreadPoolExecutor(1) as pool, clock.stopped():
        casting = pool.submit(polls.cast, poll.code, "a", ["Soup"])
        assert clock.has_sleeper.wait(60)
        assert polls.for_voter(poll.code).num_voters == 0
        other_program.rollback()
    casting.result()
    assert polls.for_voter(poll.code).num_voters == 1


def test_a_file_that_is_being_written_opens_without_a_wait(path, poll, other_program, clock):
    other_program.execute("BEGIN IMMEDIATE")
    with closing(Polls(path)) as again:
        assert again.for_voter(poll.code).question == "Lunch?" and clock.now == 0


def test_a_file_that_cannot_even_be_read_is_refused_after_one_wait(path, other_program, clock):
    Polls(path).close()
    other_program.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE")
    with pytest.raises(NotSaved, match="another program is holding"):
        Polls(path)
    assert clock.now == pytest.approx(limits.SECONDS_TO_WAIT, abs=0.1)


def test_a_poll_deleted_under_a_reader_leaves_the_disk_with_the_next_change(
    path, polls, poll, other_program, clock
):
    def is_on_disk():
        return any(b"Lunch?" in file.read_bytes() for file in (path, path.with_name(f"{path.name}-wal")))

    other_program.executescript("BEGIN; SELECT * FROM polls")
    polls.delete(poll.key)
    other_program.rollback()
    assert is_on_disk()
    polls.create("Dinner?", ["Pizza", "Soup"])
    assert not is_on_disk()
