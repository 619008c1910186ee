"""The SQLite file behind the polls: its tables, and transactions that are on disk when they end."""

import sqlite3
import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from clones.polls.poll import NotSaved

SCHEMA_VERSION = 1
_APPLICATION_ID = int.from_bytes(b"CLPO")
_TABLES = (
    """CREATE TABLE polls (
        code TEXT PRIMARY KEY,
        key_hash TEXT NOT NULL UNIQUE,
        question TEXT NOT NULL,
        options TEXT NOT NULL,
        approval INTEGER NOT NULL,
        is_open INTEGER NOT NULL DEFAULT 1,
        hides_ballots INTEGER NOT NULL DEFAULT 0,
        shares_result INTEGER NOT NULL DEFAULT 0,
        address TEXT NOT NULL DEFAULT '',
        num_voters INTEGER NOT NULL DEFAULT 0,
        revision INTEGER NOT NULL DEFAULT 0,
        created INTEGER NOT NULL,
        changed INTEGER NOT NULL
    )""",
    # Without row ids, the table does not record who voted after whom.
    """CREATE TABLE ballots (
        code TEXT NOT NULL REFERENCES polls ON DELETE CASCADE,
        voter_hash TEXT NOT NULL,
        choices TEXT NOT NULL,
        PRIMARY KEY (code, voter_hash)
    ) WITHOUT ROWID""",
)
_SETTINGS = ("synchronous = FULL", "fullfsync = ON", "foreign_keys = ON", "secure_delete = ON")
_CAUSES = {
    sqlite3.SQLITE_FULL: "the server's disk is full",
    sqlite3.SQLITE_IOERR: "the server's disk is full or failing",
    sqlite3.SQLITE_BUSY: "another program is holding the file",
    sqlite3.SQLITE_READONLY: "the server may not write to the file",
    sqlite3.SQLITE_CANTOPEN: "the server cannot open the file",
}


class Database:
    """One connection, which threads take turns with."""

    def __init__(self, path: Path) -> None:
        self._name, self._lock = path.name, threading.Lock()
        with self._in_plain_words():
            path.parent.mkdir(parents=True, exist_ok=True)
            self._connection = sqlite3.connect(path, isolation_level=None, check_same_thread=False)
            self.close = weakref.finalize(self, self._connection.close)
            self._connection.row_factory = sqlite3.Row
            for setting in _SETTINGS:
                self._connection.execute(f"PRAGMA {setting}")
            with self.transaction(writes=True) as connection:
                self._prepare(connection)
            self._connection.execute("PRAGMA journal_mode = WAL")

    def _prepare(self, connection: sqlite3.Connection) -> None:
        if not connection.execute("SELECT 1 FROM sqlite_master").fetchone():
            for table in _TABLES:
                connection.execute(table)
            connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {SCHEMA_VERSION}")
        elif connection.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID:
            raise NotSaved(f"{self._name} is another program's database, so it was left as it is.")
        elif connection.execute("PRAGMA user_version").fetchone()[0] > SCHEMA_VERSION:
            raise NotSaved(f"{self._name} was written by a later version of Clone Explorer. Update this one.")

    @contextmanager
    def transaction(self, writes: bool = False) -> Iterator[sqlite3.Connection]:
        with self._lock, self._in_plain_words(), self._connection:
            self._connection.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
            yield self._connection

    def wipe_log(self) -> None:
        """What was deleted would otherwise linger in SQLite's write-ahead log."""
        with self._lock, self._in_plain_words():
            self._connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")

    @contextmanager
    def _in_plain_words(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            primary_code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            cause = _CAUSES.get(primary_code) or getattr(error, "strerror", None) or error
            raise NotSaved(f"Nothing was saved to {self._name}: {cause}.") from error
