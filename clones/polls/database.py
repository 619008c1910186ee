"""The SQLite file behind the polls: its tables, and transactions that are on disk when they end."""

import sqlite3
import threading
import weakref
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from clones.polls import patience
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
_SETTINGS = (
    "PRAGMA synchronous = FULL",
    "PRAGMA fullfsync = ON",
    "PRAGMA foreign_keys = ON",
    "PRAGMA secure_delete = ON",
)
# Each takes at once all the locks that its transaction needs, so that only its start can find the file held.
_BEGIN_READING = ("BEGIN", "PRAGMA schema_version")
_BEGIN_WRITING = ("BEGIN EXCLUSIVE",)
_CAUSES = {
    sqlite3.SQLITE_FULL: "the server's disk is full",
    sqlite3.SQLITE_IOERR: "the server's disk is full or failing",
    sqlite3.SQLITE_BUSY: "another program is holding the file. Try again in a moment",
    sqlite3.SQLITE_READONLY: "the server may not write to the file",
    sqlite3.SQLITE_CANTOPEN: "the server cannot open the file",
}


class Database:
    """One connection, which threads take turns with. None keeps its turn while it waits for the file."""

    def __init__(self, path: Path) -> None:
        self._name, self._lock = path.name, threading.Lock()
        self._log_holds_deleted = False
        with self._in_plain_words():
            path.parent.mkdir(parents=True, exist_ok=True)
            self._connection = sqlite3.connect(path, timeout=0, isolation_level=None, check_same_thread=False)
        self.close = weakref.finalize(self, self._connection.close)
        self._connection.row_factory = sqlite3.Row
        with self._turn(*_SETTINGS, *_BEGIN_READING) as connection:
            is_new = self._is_new(connection)
        if is_new:
            with self.transaction(writes=True) as connection:
                if self._is_new(connection):  # Another thread or server may have been quicker.
                    _create_tables(connection)
        with self._turn("PRAGMA journal_mode = WAL"):
            pass

    def _is_new(self, connection: sqlite3.Connection) -> bool:
        """A file that is neither new nor ours is refused."""
        if not connection.execute("SELECT 1 FROM sqlite_master").fetchone():
            return True
        if connection.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID:
            raise NotSaved(f"{self._name} is another program's database, so it was left as it is.")
        if connection.execute("PRAGMA user_version").fetchone()[0] > SCHEMA_VERSION:
            raise NotSaved(f"{self._name} was written by a later version of Clone Explorer. Update this one.")
        return False

    @contextmanager
    def transaction(self, writes: bool = False) -> Iterator[sqlite3.Connection]:
        with self._turn(*(_BEGIN_WRITING if writes else _BEGIN_READING)) as connection:
            yield connection
        if writes and self._log_holds_deleted:
            with suppress(NotSaved):  # The transaction itself is saved.
                self._try_to_wipe_log()

    def wipe_log(self) -> None:
        """What was deleted would otherwise linger in SQLite's write-ahead log.

        If another program goes on reading, the first change after it has finished does this.
        """
        for _ in patience.tries():
            if self._try_to_wipe_log():
                return

    def _try_to_wipe_log(self) -> bool:
        with self._turn() as connection:
            is_held = connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]
            self._log_holds_deleted = bool(is_held)
            return not is_held

    @contextmanager
    def _turn(self, *opening: str) -> Iterator[sqlite3.Connection]:
        """The connection, once the statements of `opening` have got past other programs' locks."""
        for _ in patience.tries():
            with self._lock, self._in_plain_words(), self._connection:
                if self._could_run(opening):
                    yield self._connection
                    return
        raise self._refusal(_CAUSES[sqlite3.SQLITE_BUSY])

    def _could_run(self, statements: Iterable[str]) -> bool:
        try:
            for statement in statements:
                self._connection.execute(statement).fetchall()
        except sqlite3.OperationalError as error:
            if _primary_code(error) != sqlite3.SQLITE_BUSY:
                raise
            self._connection.rollback()
            return False
        return True

    @contextmanager
    def _in_plain_words(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            cause = _CAUSES.get(_primary_code(error)) or getattr(error, "strerror", None) or error
            raise self._refusal(cause) from error

    def _refusal(self, cause: object) -> NotSaved:
        return NotSaved(f"Nothing was saved to {self._name}: {cause}.")


def _primary_code(error: Exception) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def _create_tables(connection: sqlite3.Connection) -> None:
    for table in _TABLES:
        connection.execute(table)
    connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
    connection.execute(f"PRAGMA user_version = {SCHEMA_VERSION}")
