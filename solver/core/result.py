"""The outcome of one algorithm on one puzzle."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, BinaryIO, Literal

from solver.core.game import AnyGame, Json
from solver.core.run import Answer, Outline
from solver.formats.limits import MAX_LISTED_COST
from solver.formats.writing import replace_file
from solver.messages.errors import InputError, Kind, TrieurError
from solver.messages.strings import Translatable

Status = Literal["solved", "unsolvable", "limit", "failed", "error"]

_KEYS = (
    *("game", "algorithm", "status", "cost", "lower_bound", "optimal"),
    *("moves", "work", "seconds", "interpreted", "rule", "goal", "message", "verdict"),
)
_STATUS_OF: dict[Kind, Status] = {"time": "limit", "memory": "limit", "unsolvable": "unsolvable"}


@dataclass(frozen=True)
class Solved:
    game: AnyGame
    puzzle: Any
    answer: Answer | None  # None for a puzzle proven unsolvable
    outline: Outline | None = None


@dataclass(frozen=True)
class Search:
    """How a student's Python searched."""

    is_guided: bool = False  # whether Trieur's A* did, with their heuristic
    repeats: int | None = None  # expansions of a state that had been expanded, if counted


@dataclass(frozen=True)
class Result:
    """docs/reference/command-line.md defines each field."""

    game: str
    algorithm: str
    status: Status
    cost: int | None = None
    lower_bound: int | None = None
    work: int | None = None
    seconds: float | None = None
    interpreted: bool = False
    verdict: str | None = None  # the reader's, on what a program wrote
    _problem: TrieurError | None = field(default=None, repr=False)
    _solved: Solved | None = field(default=None, repr=False)
    _cpu_seconds: float | None = field(default=None, repr=False, compare=False)
    _has_rivals: bool = field(default=False, repr=False, compare=False)
    _search: Search = field(default=Search(), repr=False, compare=False)

    @property
    def optimal(self) -> bool:
        return self.cost is not None and self.cost == self.lower_bound

    @property
    def message(self) -> str | None:
        return str(self._problem) if self._problem else None

    @property
    def rule(self) -> str | None:
        return self._solved.game.rule(self._solved.puzzle) if self._solved else None

    @property
    def goal(self) -> Any:
        return self._solved.game.goal(self._solved.puzzle) if self._solved else None

    @cached_property
    def moves(self) -> Any:
        if not (self._solved and self._solved.answer) or (self.cost or 0) > MAX_LISTED_COST:
            return None
        return self._solved.game.json_moves(self._solved.puzzle, self._solved.answer.solution)

    def to_json(self, *, moves: bool = True) -> Json:
        wanted = {
            "moves": moves,
            "interpreted": self.interpreted,
            "rule": self.rule is not None,
            "goal": self.goal is not None,
            "message": self._problem is not None,
            "verdict": self.verdict is not None,
        }
        return {key: getattr(self, key) for key in _KEYS if wanted.get(key, True)}

    def save(self, path: str) -> None:
        """Write the game's own solution file."""
        if not self._solved:
            raise InputError("error.nothing_to_save")
        with replace_file(path) as output:
            write_solution(self, output)


def write_solution(result: Result, output: BinaryIO) -> None:
    solved = result._solved
    assert solved
    if solved.answer:
        solved.game.files.write_solution(solved.puzzle, solved.answer.solution, output)
    else:
        solved.game.files.write_unsolvable(solved.puzzle, output)


def failure(
    game: str, algorithm: str, problem: TrieurError, seconds: float | None = None
) -> Result:
    status = _STATUS_OF.get(problem.kind, "error")
    return Result(game, algorithm, status, seconds=seconds, _problem=problem)


def answer_of(result: Result) -> Answer | None:
    return result._solved.answer if result._solved else None


def outline_of(result: Result) -> Outline:
    return (result._solved and result._solved.outline) or Outline()


def cpu_seconds_of(result: Result) -> float | None:
    return result._cpu_seconds


def has_rivals(result: Result) -> bool:
    """Whether a program wrote other solutions too, none of them shorter."""
    return result._has_rivals


def search_of(result: Result) -> Search:
    return result._search


def problem_of(result: Result) -> TrieurError | None:
    return result._problem


def message_of(result: Result) -> Translatable | None:
    return Translatable(result._problem.text) if result._problem else None
