"""What a check says of a program."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from solver.core.game import Json
from solver.exercises.exercise import Case
from solver.messages.errors import TrieurError
from solver.messages.strings import FALLBACK, in_language


@dataclass(frozen=True)
class Message:
    """A locale string's key and values, and then the problem that caused it, if any."""

    key: str
    values: Mapping[str, object] = field(default_factory=dict)
    cause: TrieurError | None = None

    def text(self, language: str = FALLBACK) -> str:
        own = in_language(language, self.key, self.values)
        return f"{own} {self.cause.text(language)}" if self.cause else own

    def __str__(self) -> str:
        return self.text()

    def to_json(self) -> Json:
        cause = self.cause and self.cause.to_json()
        return {"key": self.key, "values": dict(self.values), "cause": cause}


@dataclass(frozen=True)
class Departure:
    """The first move that is not the algorithm's."""

    rank: int  # from 1
    position: Any  # the puzzle as it then stood
    before: list[int]  # the moves that lead there, as in a solution
    found: Message  # the program's choice
    expected: Message  # the algorithm's
    rule: Message  # how the algorithm chooses


@dataclass(frozen=True)
class CheckResult:
    kind: str
    passed: bool | None  # None if a person must decide
    points: float | None  # earned; None likewise
    out_of: float
    message: Message
    case: Case | None = None  # the first puzzle on which it went wrong
    departure: Departure | None = None  # for `like`
    # For `heuristic`, the example from its findings, whose `position` is the board as a puzzle.
    example: Json | None = None

    @property
    def needs_review(self) -> bool:
        return self.passed is None

    def to_json(self) -> Json:
        figures = {"kind": self.kind, "passed": self.passed, "points": self.points}
        return {**figures, "message": self.message.text()}
