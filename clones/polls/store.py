"""Making polls, voting in them, and reading them as elections."""

import hashlib
import json
import os
import secrets
import sqlite3
import time
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from clones.election import About, Election
from clones.errors import InputError
from clones.polls import limits, patience
from clones.polls.database import Database
from clones.polls.poll import NoSuchPoll, NotSaved, Poll, checked_line, checked_options
from clones.words import Noun

_CODE_LETTERS = (
    "BCDFGHJKMNPQRSTVWXZ23456789"  # Without vowels it spells no word, and nothing looks like 0 or 1.
)
_CODE_LENGTH = 6
_LONGEST_VOTER = 100
_SECONDS_KEPT = limits.DAYS_KEPT * 24 * 3600
_CREDIT = "A classroom poll, not a secure election."


class Polls:
    """The polls in one SQLite file. Threads may share it, and a change is on disk when its call returns.

    >>> polls = Polls(":memory:")
    >>> poll = polls.create("Lunch?", ["Pizza", "Pasta", "Soup"])
    >>> polls.cast(poll.code, voter="a browser's random id", choices=["Soup", "Pizza"])
    >>> polls.election(poll.key).ballots
    (Ballot(count=1, tiers=(('Soup',), ('Pizza',))),)
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        with patience.one_wait():
            self._database = Database(Path(path))
            with suppress(NotSaved):  # On a full disk, polls can still be read.
                self.delete_expired()

    def create(
        self, question: str, options: Iterable[str], approval: bool = False, *, hides_ballots: bool = False
    ) -> Poll:
        """An open poll. Only a hash of its key is stored, so a lost key cannot be recovered."""
        question = checked_line(question, "The question", limits.LONGEST_QUESTION)
        names = json.dumps(checked_options(options))
        key, now = secrets.token_hex(16), int(time.time())
        self.delete_expired()
        with self._database.transaction(writes=True) as db:
            _check_room(db, now)
            db.execute(
                "INSERT INTO polls (code, key_hash, question, options, approval, hides_ballots, created,"
                " changed) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                (_new_code(db), _hashed(key), question, names, bool(approval), bool(hides_ballots), now, now),
            )
            return _by_key(db, key)

    def for_voter(self, code: str) -> Poll:
        with self._database.transaction() as db:
            return _by_code(db, code)

    def for_host(self, key: str) -> Poll:
        with self._database.transaction() as db:
            return _by_key(db, key)

    def cast(self, code: str, voter: str, choices: Iterable[str]) -> None:
        """Store a ballot, best first, in place of this voter's earlier one."""
        voter = checked_line(voter, "The voter's id", _LONGEST_VOTER)
        with self._database.transaction(writes=True) as db:
            poll = _by_code(db, code)
            if not poll.is_open:
                raise InputError("This poll is closed.")
            ballot = json.dumps(poll.numbers_of(choices)), poll.code, _hashed(f"{poll.code} {voter}")
            replacing = "UPDATE ballots SET choices = ? WHERE code = ? AND voter_hash = ?"
            if is_new := not db.execute(replacing, ballot).rowcount:
                if poll.num_voters >= limits.MOST_BALLOTS:
                    raise InputError(f"This poll is full: the limit is {limits.MOST_BALLOTS:,} ballots.")
                db.execute("INSERT INTO ballots (choices, code, voter_hash) VALUES (?, ?, ?)", ballot)
            _change(db, poll, num_voters=poll.num_voters + is_new, revision=poll.revision + 1)

    def election(self, key: str) -> Election:
        """The ballots so far, for the host."""
        with self._database.transaction() as db:
            return _election(db, _by_key(db, key))

    def result(self, code: str) -> Election:
        """The ballots so far, for a voter, if the host shares them."""
        with self._database.transaction() as db:
            with suppress(NoSuchPoll):
                if (poll := _by_code(db, code)).shares_result:
                    return _election(db, poll)
            # The same words either way, so that they do not tell which codes are in use.
            raise NoSuchPoll("No poll with this code shares its result.")

    def update(
        self,
        key: str,
        *,
        is_open: bool | None = None,
        hides_ballots: bool | None = None,
        shares_result: bool | None = None,
        address: str | None = None,
    ) -> Poll:
        """Close, reopen or otherwise change a poll. What is not given stays."""
        switches = {"is_open": is_open, "hides_ballots": hides_ballots, "shares_result": shares_result}
        changes: dict[str, object] = {name: bool(on) for name, on in switches.items() if on is not None}
        if address is not None:
            changes["address"] = address and checked_line(address, "The address", limits.LONGEST_ADDRESS)
        with self._database.transaction(writes=True) as db:
            _change(db, _by_key(db, key), **changes)
            return _by_key(db, key)

    def delete(self, key: str) -> None:
        with self._database.transaction(writes=True) as db:
            db.execute("DELETE FROM polls WHERE code = ?", (_by_key(db, key).code,))
        self._database.wipe_log()

    def delete_expired(self) -> None:
        with self._database.transaction() as db:  # Looking first needs no lock that another program may hold.
            if not db.execute("SELECT 1 FROM polls WHERE changed <= ?", (_oldest_kept(),)).fetchone():
                return
        with self._database.transaction(writes=True) as db:
            db.execute("DELETE FROM polls WHERE changed <= ?", (_oldest_kept(),))
        self._database.wipe_log()

    def close(self) -> None:
        """Let go of the file. To close a poll, `update` it."""
        self._database.close()


def _hashed(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def _oldest_kept() -> float:
    return time.time() - _SECONDS_KEPT


def _check_room(db: sqlite3.Connection, now: int) -> None:
    total, recent = db.execute("SELECT count(*), total(created > ?) FROM polls", (now - 3600,)).fetchone()
    if total >= limits.MOST_POLLS:
        raise InputError(f"This server holds its limit of {limits.MOST_POLLS:,} polls. Delete an old one.")
    if recent >= limits.MOST_NEW_POLLS_AN_HOUR:
        raise InputError(
            f"This server has made its limit of {limits.MOST_NEW_POLLS_AN_HOUR:,} polls an hour. Try later."
        )


def _new_code(db: sqlite3.Connection) -> str:
    while True:
        code = "".join(secrets.choice(_CODE_LETTERS) for _ in range(_CODE_LENGTH))
        if not db.execute("SELECT 1 FROM polls WHERE code = ?", (code,)).fetchone():
            return code


def _by_code(db: sqlite3.Connection, code: str) -> Poll:
    tidy = "".join(filter(str.isalnum, str(code))).upper()
    if row := db.execute(
        "SELECT * FROM polls WHERE code = ? AND changed > ?", (tidy, _oldest_kept())
    ).fetchone():
        return _poll(row, key="")
    raise NoSuchPoll("No poll has this code. Check it against the screen.")


def _by_key(db: sqlite3.Connection, key: str) -> Poll:
    key = str(key).strip()
    wanted = _hashed(key), _oldest_kept()
    if row := db.execute("SELECT * FROM polls WHERE key_hash = ? AND changed > ?", wanted).fetchone():
        return _poll(row, key)
    raise NoSuchPoll("No poll has this host key. The voters' code will not do, and a deleted poll is gone.")


def _poll(row: sqlite3.Row, key: str) -> Poll:
    return Poll(
        code=row["code"],
        key=key,
        question=row["question"],
        options=tuple(json.loads(row["options"])),
        approval=bool(row["approval"]),
        is_open=bool(row["is_open"]),
        hides_ballots=bool(row["hides_ballots"]),
        shares_result=bool(row["shares_result"]),
        address=row["address"],
        num_voters=row["num_voters"],
        revision=row["revision"],
        kept_until=datetime.fromtimestamp(row["changed"] + _SECONDS_KEPT, UTC),
    )


def _change(db: sqlite3.Connection, poll: Poll, **columns: object) -> None:
    columns["changed"] = int(time.time())
    assignments = ", ".join(f"{name} = ?" for name in columns)
    db.execute(f"UPDATE polls SET {assignments} WHERE code = ?", (*columns.values(), poll.code))


def _election(db: sqlite3.Connection, poll: Poll) -> Election:
    if not poll.num_voters:
        raise InputError("Nobody has voted in this poll yet.")
    # Sorted by what they say, so that the order tells nothing of who cast them.
    rows = db.execute(
        "SELECT count(*), choices FROM ballots WHERE code = ? GROUP BY choices ORDER BY choices", (poll.code,)
    )
    ballots = [(count, [poll.options[n] for n in json.loads(choices)]) for count, choices in rows]
    about = About(poll.question, _CREDIT, candidate=Noun("option", "options"))
    return (Election.from_approvals if poll.approval else Election)(poll.options, ballots, about=about)
