"""The SQLite file: opening it, migrating it, and running transactions off the event loop."""

import sqlite3
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from gevent.threadpool import ThreadPool

from server.common.errors import BusyError
from server.common.threads import in_thread
from solver.messages.errors import InputError, TrieurError

Value = TypeVar("Value")

FILE_NAME = "rooms.sqlite3"
APPLICATION_ID = 0x54524945  # "TRIE"
_PATIENCE_SECONDS = 10  # for another process that is writing

# The n-th script takes a database from version n to n + 1. Add to the list; never edit it.
MIGRATIONS = (
    """
    CREATE TABLE rooms (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        code TEXT NOT NULL UNIQUE,
        key_hash TEXT NOT NULL,
        invite TEXT NOT NULL,
        title TEXT NOT NULL,
        created REAL NOT NULL,
        started REAL,
        deadline REAL
    );
    CREATE TABLE members (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        room INTEGER NOT NULL REFERENCES rooms ON DELETE CASCADE,
        nickname TEXT NOT NULL,
        folded TEXT NOT NULL,
        token_hash TEXT NOT NULL UNIQUE,
        joined REAL NOT NULL,
        UNIQUE (room, folded)
    );
    CREATE TABLE puzzles (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        room INTEGER NOT NULL REFERENCES rooms ON DELETE CASCADE,
        game TEXT NOT NULL,
        spec TEXT NOT NULL,
        cost INTEGER,
        lower_bound INTEGER
    );
    CREATE TABLE entries (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        puzzle INTEGER NOT NULL REFERENCES puzzles ON DELETE CASCADE,
        cost INTEGER NOT NULL,
        submitted REAL NOT NULL,
        moves BLOB NOT NULL
    );
    CREATE INDEX entries_by_member ON entries (member, puzzle, cost, submitted);
    CREATE INDEX entries_by_puzzle ON entries (puzzle, cost)
    """,
    """
    ALTER TABLE rooms ADD COLUMN hosted INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE rooms ADD COLUMN locked INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE puzzles ADD COLUMN waiting INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE members ADD COLUMN offered_until REAL NOT NULL DEFAULT 0
    """,
    """
    CREATE TABLE questions (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        room INTEGER NOT NULL REFERENCES rooms ON DELETE CASCADE,
        subject TEXT NOT NULL,
        text TEXT NOT NULL,
        choices TEXT NOT NULL,
        right_choice INTEGER NOT NULL,
        closed INTEGER NOT NULL DEFAULT 0
    );
    CREATE TABLE answers (
        question INTEGER NOT NULL REFERENCES questions ON DELETE CASCADE,
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        choice INTEGER NOT NULL,
        submitted REAL NOT NULL,
        PRIMARY KEY (question, member)
    );
    CREATE INDEX questions_by_room ON questions (room);
    CREATE INDEX answers_by_member ON answers (member)
    """,
    """
    ALTER TABLE rooms ADD COLUMN opened REAL;
    ALTER TABLE rooms ADD COLUMN ended INTEGER NOT NULL DEFAULT 0;
    UPDATE rooms SET opened = started;
    CREATE TABLE replaced_keys (
        room INTEGER NOT NULL REFERENCES rooms ON DELETE CASCADE,
        key_hash TEXT NOT NULL,
        PRIMARY KEY (room, key_hash)
    )
    """,
    """
    ALTER TABLE questions ADD COLUMN other_rights TEXT NOT NULL DEFAULT '[]';
    ALTER TABLE answers ADD COLUMN other_choices TEXT NOT NULL DEFAULT '[]'
    """,
)


def _migrate(connection: sqlite3.Connection, migrations: Sequence[str]) -> None:
    """Inside one transaction, so that a failure halfway leaves the old version whole."""
    [[version]] = connection.execute("PRAGMA user_version")
    [[application]] = connection.execute("PRAGMA application_id")
    [[tables]] = connection.execute("SELECT count(*) FROM sqlite_master")
    if version > len(migrations):
        raise InputError("error.newer_database", found=version, known=len(migrations))
    if tables and application != APPLICATION_ID:
        raise InputError("error.other_database")
    for number, script in enumerate(migrations[version:], version + 1):
        for statement in script.split(";"):  # `executescript` would commit first.
            connection.execute(statement)
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        connection.execute(f"PRAGMA user_version = {number}")


class Database:
    """One connection on one thread, so that this process never competes with itself.

    It keeps SQLite's rollback journal: unlike WAL, that works in a home folder on a network
    drive, and leaves a single file to copy.
    """

    def __init__(self, folder: Path, migrations: Sequence[str] = MIGRATIONS) -> None:
        self._thread = ThreadPool(1)
        self._connection: sqlite3.Connection | None = None
        self._path = folder / FILE_NAME
        try:
            self.write(lambda connection: _migrate(connection, migrations))
        except TrieurError as error:
            self.close()
            raise error.at(file=str(self._path)) from None

    def _connected(self) -> sqlite3.Connection:
        if self._connection is None:
            self._connection = connection = sqlite3.connect(
                self._path, _PATIENCE_SECONDS, isolation_level=None, check_same_thread=False
            )
            connection.row_factory = sqlite3.Row
            for setting in ("foreign_keys = ON", "synchronous = FULL", "secure_delete = ON"):
                connection.execute(f"PRAGMA {setting}")
        return self._connection

    def _transact(self, begin: str, work: Callable[[sqlite3.Connection], Value]) -> Value:
        def transaction() -> Value:
            with self._connected() as connection:
                connection.execute(begin)
                return work(connection)

        try:
            return in_thread(transaction, self._thread)
        except sqlite3.Error as error:
            raise BusyError("error.database", reason=str(error)) from None

    def write(self, work: Callable[[sqlite3.Connection], Value]) -> Value:
        """Returns once the change is on the disk."""
        return self._transact("BEGIN IMMEDIATE", work)

    def change(self, statement: str, *values: object) -> list[sqlite3.Row]:
        return self.write(lambda connection: connection.execute(statement, values).fetchall())

    def read(self, query: str, *values: object) -> list[sqlite3.Row]:
        return self._transact("BEGIN", lambda link: link.execute(query, values).fetchall())

    def outside_version(self) -> int:
        """A number that changes whenever another process has written."""
        return int(self.read("PRAGMA data_version")[0][0])

    def close(self) -> None:
        if self._connection:
            in_thread(self._connection.close, self._thread)
        self._thread.kill()
