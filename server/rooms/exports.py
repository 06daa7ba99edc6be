"""A room's results and answers as CSV.

They are written one student at a time, and others are served while that student's answers are read.
A full room has 250,000 rows of answers, which take seconds.
"""

from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from functools import partial

from server.rooms.questions import Questions
from server.rooms.records import Room
from solver.core.game import Json
from solver.formats.spreadsheet import to_csv

_RESULT_COLUMNS = (
    *("rank", "nickname", "puzzle", "game", "settings"),
    *("cost", "best", "lower_bound", "above_best", "optimal", "submitted"),
    *("questions", "answered", "answered_right"),
)
_ANSWER_COLUMNS = (
    *("nickname", "question", "subject", "text"),
    *("answer", "right_answer", "is_right", "submitted"),
)


def _written(columns: Sequence[str], batches: Iterable[Iterable[Json]], semicolons: bool) -> bytes:
    write = partial(to_csv, columns, semicolons=semicolons)
    head = write([])
    return b"".join([head, *(write(rows).removeprefix(head) for rows in batches)])


def _date(seconds: float) -> str:
    return datetime.fromtimestamp(seconds, UTC).isoformat(timespec="seconds")


def results_csv(
    room: Room, table: Json, questions: Questions, *, semicolons: bool = False
) -> bytes:
    """A row for each member and puzzle, solved or not."""
    right = {question["id"]: question["rights"] for question in questions.asked(room.id)}

    def rows_of(row: Json) -> Iterator[Json]:
        answers = questions.answers_of(row["id"])
        marks = [answers[asked]["ranks"] == right[asked] for asked in right.keys() & answers]
        person = {"rank": row["rank"], "nickname": row["nickname"], "questions": len(right)}
        person |= {"answered": len(marks), "answered_right": sum(marks)}
        if not room.puzzles:
            yield person
        for number, puzzle in enumerate(room.puzzles, 1):
            best, settings = table["best"][puzzle["id"]], puzzle["puzzle"].get("settings", {})
            line = person | {
                "puzzle": number,
                "game": puzzle["game"],
                "settings": " ".join(f"{name}={value}" for name, value in settings.items()),
                "best": best,
                "lower_bound": puzzle["lower_bound"],
            }
            if score := row["scores"].get(puzzle["id"]):
                line |= {
                    "cost": score["cost"],
                    "above_best": score["cost"] - best,
                    "optimal": score["cost"] == puzzle["lower_bound"],
                    "submitted": _date(score["submitted"]),
                }
            yield line

    return _written(_RESULT_COLUMNS, map(rows_of, table["rows"]), semicolons)


def answers_csv(
    room: Room, nicknames: dict[int, str], questions: Questions, *, semicolons: bool = False
) -> bytes:
    """A row for each member and question, answered or not."""
    asked = questions.asked(room.id)

    def rows_of(member: int) -> Iterator[Json]:
        answers = questions.answers_of(member)
        for number, question in enumerate(asked, 1):
            choices, rights = question["choices"], question["rights"]
            right = " | ".join(choices[rank] for rank in rights)
            row = {"nickname": nicknames[member], "question": number, "text": question["text"]}
            row |= {"subject": question["subject"], "right_answer": right}
            if answer := answers.get(question["id"]):
                row |= {
                    "answer": " | ".join(choices[rank] for rank in answer["ranks"]),
                    "is_right": answer["ranks"] == rights,
                    "submitted": _date(answer["submitted"]),
                }
            yield row

    return _written(_ANSWER_COLUMNS, map(rows_of, nicknames), semicolons)
