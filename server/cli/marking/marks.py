"""One student's mark, and its forms for a terminal, a spreadsheet and a program."""

from collections.abc import Sequence
from dataclasses import dataclass

from server.cli.marking.hand_ins import Student
from solver.core.game import Json
from solver.exercises.exercise import Exercise
from solver.exercises.results import CheckResult
from solver.messages.errors import TrieurError
from solver.messages.strings import FALLBACK, number, spoken, t

_WIDEST_NAME = 40


def tidy(points: float | None) -> float | None:
    """4 rather than 4.0, and 0.3 rather than 0.1 + 0.2."""
    if points is None:
        return None
    return int(rounded) if (rounded := round(points, 6)) == int(rounded) else rounded


@dataclass(frozen=True)
class Mark:
    student: Student
    out_of: float
    checks: Sequence[CheckResult] = ()
    problem: TrieurError | None = None  # why no check could be made
    build_output: str = ""  # if the build failed

    @property
    def points(self) -> float | None:
        if self.problem or any(check.needs_review for check in self.checks):
            return None
        return tidy(sum(check.points or 0 for check in self.checks))

    @property
    def share(self) -> float | None:
        return None if self.points is None else self.points / (self.out_of or 1)

    def message(self, language: str = FALLBACK) -> str | None:
        if self.problem:
            return self.problem.text(language)
        doubts = (check.message.text(language) for check in self.checks if check.needs_review)
        return next(doubts, None)

    def remark(self, language: str = FALLBACK) -> str | None:
        """For a marked student, the message of the first check that failed."""
        failures = (check.message.text(language) for check in self.checks if not check.passed)
        return self.message(language) or next(failures, None)

    def to_json(self) -> Json:
        return {
            "student": self.student.name,
            "id": self.student.id,
            "status": "review" if self.points is None else "marked",
            "points": self.points,
            "out_of": tidy(self.out_of),
            "message": self.message(),
            "checks": [check.to_json() for check in self.checks],
        }


def _check_columns(exercise: Exercise) -> list[str]:
    return [f"{rank}_{check.kind}" for rank, check in enumerate(exercise.checks, 1)]


def csv_columns(exercise: Exercise) -> list[str]:
    return ["student", "id", "status", "points", "out_of", *_check_columns(exercise), "message"]


def csv_row(exercise: Exercise, mark: Mark) -> Json:
    earned = zip(_check_columns(exercise), mark.checks, strict=False)
    row = mark.to_json() | {column: tidy(check.points) for column, check in earned}
    return row | {"message": mark.remark()}


class Table:
    """Printed a row at a time, so its widths are fixed beforehand."""

    def __init__(self, exercise: Exercise, students: Sequence[Student]) -> None:
        names = ["student", "mark", *(check.kind for check in exercise.checks)]
        self._headings = [t(f"cli.mark.heading.{name}") for name in names]
        longest = max(map(len, [self._headings[0], *(student.name for student in students)]))
        self._widths = [
            min(longest, _WIDEST_NAME),
            9,
            *(max(4, len(h)) for h in self._headings[2:]),
        ]

    def _line(self, cells: Sequence[str], message: str = "") -> str:
        name, *figures = cells
        figures += [""] * (len(self._widths) - len(cells))
        aligned = map(str.rjust, figures, self._widths[1:])
        return "  ".join([name.ljust(self._widths[0]), *aligned, message]).rstrip()

    def heading(self) -> str:
        return self._line(self._headings)

    def line(self, mark: Mark) -> str:
        total = t("cli.mark.review")
        if mark.points is not None:
            total = f"{number(mark.points, 'g')}/{number(mark.out_of, 'g')}"
        earned = ("?" if each.points is None else number(each.points, "g") for each in mark.checks)
        message = mark.remark(spoken()) or ""
        printable = "".join(letter if letter.isprintable() else " " for letter in message)
        return self._line([mark.student.name, total, *earned], printable)
