"""Questions that a teacher puts to the class, and the students' answers."""

import json
import sqlite3
import time
from collections import Counter
from typing import Any

from server.common.errors import DeniedError
from server.rooms.admission import Membership
from server.rooms.database import Database
from server.rooms.presence import Presence
from server.rooms.rate_limit import RateLimit
from solver.core.game import Json
from solver.formats.validation import whole
from solver.messages.errors import InputError

MOST_QUESTIONS = 500
_MOST_CHOICES, _LONGEST_TEXT = 26, 500


def _text(value: Any, name: str) -> str:
    if not isinstance(value, str) or len(value) > _LONGEST_TEXT:
        raise InputError("error.message", name=name)
    return value.encode(errors="replace").decode()  # SQLite refuses half a surrogate pair.


def _tally(connection: sqlite3.Connection, question: sqlite3.Row) -> Json:
    query = "SELECT choice FROM answers WHERE question = ?"
    counts = Counter(choice for [choice] in connection.execute(query, (question["id"],)))
    choices = range(len(json.loads(question["choices"])))
    return {"question": question["id"], "counts": [counts[choice] for choice in choices]}


def _find(connection: sqlite3.Connection, room: int, question: int) -> sqlite3.Row:
    query = "SELECT id, choices, closed FROM questions WHERE room = ? AND id = ?"
    found: sqlite3.Row | None = connection.execute(query, (room, question)).fetchone()
    if found is None:
        raise InputError("room.error.gone")
    return found


class Questions:
    def __init__(self, database: Database, presence: Presence) -> None:
        self._database, self._presence = database, presence
        self._answers = RateLimit(25, 1, "room.error.many_attempts")  # by member

    def ask(self, room: int, fields: Json) -> int:
        """A new question closes those before it. The one that is open is not asked again."""
        choices = fields.get("choices")
        if not isinstance(choices, list) or not 2 <= len(choices) <= _MOST_CHOICES:
            raise InputError("error.message", name="choices")
        others = fields.get("also_right", [])
        if not isinstance(others, list) or len(others) > _MOST_CHOICES:
            raise InputError("error.message", name="also_right")
        values = (
            room,
            _text(fields.get("subject", ""), "subject"),
            _text(fields.get("text"), "text"),
            json.dumps([_text(choice, "choices") for choice in choices]),
            whole(fields.get("right"), "right", 0, len(choices) - 1),
            json.dumps([whole(rank, "also_right", 0, len(choices) - 1) for rank in others]),
        )

        def insert(connection: sqlite3.Connection) -> int:
            if found := connection.execute(
                "SELECT id FROM questions WHERE NOT closed"
                " AND (room, subject, text, choices, right_choice, other_rights)"
                " = (?, ?, ?, ?, ?, ?)",
                values,
            ).fetchone():
                return int(found["id"])
            closing = "UPDATE questions SET closed = 1 WHERE room = ?"
            if connection.execute(closing, (room,)).rowcount >= MOST_QUESTIONS:
                raise InputError("room.error.many_questions", limit=MOST_QUESTIONS)
            statement = (
                "INSERT INTO questions (room, subject, text, choices, right_choice, other_rights)"
                " VALUES (?, ?, ?, ?, ?, ?)"
            )
            return connection.execute(statement, values).lastrowid or 0

        return self._database.write(insert)

    def answer(self, membership: Membership, question: int, choice: Any) -> None:
        """While the question is open, a later answer replaces an earlier one."""
        if membership.is_teacher:
            raise DeniedError("room.error.students_only")
        self._answers.spend(membership.member)

        def insert(connection: sqlite3.Connection) -> Json:
            found = _find(connection, membership.room, question)
            if found["closed"]:
                raise InputError("room.error.question_closed")
            rank = whole(choice, "choice", 0, len(json.loads(found["choices"])) - 1)
            connection.execute(
                "INSERT OR REPLACE INTO answers SELECT ?, id, ?, ? FROM members WHERE id = ?",
                (question, rank, time.time(), membership.member),
            )
            return _tally(connection, found)

        self._presence.tell_teachers(membership.room, "room:answers", self._database.write(insert))

    def close(self, room: int, question: int) -> Json:
        def update(connection: sqlite3.Connection) -> Json:
            found = _find(connection, room, question)
            connection.execute("UPDATE questions SET closed = 1 WHERE id = ?", (question,))
            return _tally(connection, found)

        return self._database.write(update)

    def asked(self, room: int) -> list[Json]:
        """The earliest first. `rights` has the ranks of the right choices."""
        return [
            {
                **row,
                "choices": json.loads(row["choices"]),
                "rights": sorted({row["right_choice"], *json.loads(row["other_rights"])}),
            }
            for row in self._database.read(
                "SELECT * FROM questions WHERE room = ? ORDER BY id", room
            )
        ]

    def answers_of(self, member: int) -> dict[int, sqlite3.Row]:
        """By question: the `choice`, and when it was `submitted`."""
        query = "SELECT question, choice, submitted FROM answers WHERE member = ?"
        return {row["question"]: row for row in self._database.read(query, member)}
