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


def _ranks(value: Any, name: str, count: int) -> tuple[int, str]:
    """A rank or a list of them, as the tables hold it: the first, and the others in JSON."""
    given = value if isinstance(value, list) else [value]
    if not 1 <= len(given) <= count:
        raise InputError("error.message", name=name)
    first, *others = sorted({whole(rank, name, 0, count - 1) for rank in given})
    return first, json.dumps(others)


def _stored(first: int, others: str) -> list[int]:
    return [first] if others == "[]" else [first, *json.loads(others)]


def _takes_several(question: sqlite3.Row) -> bool:
    return bool(question["other_rights"] != "[]")


def _tally(connection: sqlite3.Connection, question: sqlite3.Row) -> Json:
    query = "SELECT choice, other_choices FROM answers WHERE question = ?"
    answers = connection.execute(query, (question["id"],)).fetchall()
    counts = Counter(rank for answer in answers for rank in _stored(*answer))
    choices = range(len(json.loads(question["choices"])))
    tally = {"question": question["id"], "counts": [counts[choice] for choice in choices]}
    return tally | ({"answered": len(answers)} if _takes_several(question) else {})


def _find(connection: sqlite3.Connection, room: int, question: int) -> sqlite3.Row:
    query = "SELECT id, choices, closed, other_rights FROM questions WHERE room = ? AND id = ?"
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
        values = (
            room,
            _text(fields.get("subject", ""), "subject"),
            _text(fields.get("text"), "text"),
            json.dumps([_text(choice, "choices") for choice in choices]),
            *_ranks(fields.get("right"), "right", len(choices)),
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
            first, others = _ranks(choice, "choice", len(json.loads(found["choices"])))
            if others != "[]" and not _takes_several(found):
                raise InputError("error.message", name="choice")
            connection.execute(
                "INSERT OR REPLACE INTO answers SELECT ?, id, ?, ?, ? FROM members WHERE id = ?",
                (question, first, time.time(), others, membership.member),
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
                "rights": _stored(row["right_choice"], row["other_rights"]),
            }
            for row in self._database.read(
                "SELECT * FROM questions WHERE room = ? ORDER BY id", room
            )
        ]

    def answers_of(self, member: int) -> dict[int, Json]:
        """By question: the `ranks` that were chosen, and when they were `submitted`."""
        query = "SELECT question, choice, other_choices, submitted FROM answers WHERE member = ?"
        return {
            question: {"ranks": _stored(first, others), "submitted": submitted}
            for question, first, others, submitted in self._database.read(query, member)
        }
