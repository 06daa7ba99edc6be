"""Running an algorithm: prepared off the clock, timed, and replayed before anyone sees it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

from solver.core.game import Algorithm, Game, Json
from solver.core.run import Answer, Outline, Progress, Run
from solver.core.trace import Trace, WindowFull
from solver.formats.limits import MAX_LISTED_COST
from solver.formats.text import replace_file
from solver.messages.errors import InputError, LimitError, TrieurError, UnsolvableError

AnyGame = Game[Any]
Status = Literal["solved", "unsolvable", "limit", "error"]

_KEYS = (
    *("game", "algorithm", "status", "cost", "lower_bound", "optimal"),
    *("moves", "work", "seconds", "rule", "message"),
)
_STATUS_OF: dict[type, Status] = {LimitError: "limit", UnsolvableError: "unsolvable"}
_prepared: set[tuple[str, str]] = set()


@dataclass(frozen=True)
class _Solved:
    game: AnyGame
    puzzle: Any
    answer: Answer | None  # None for a puzzle proven unsolvable


@dataclass(frozen=True)
class Result:
    """The outcome of one algorithm on one puzzle. docs/command-line.md defines each field."""

    game: str
    algorithm: str
    status: Status
    cost: int | None = None
    lower_bound: int | None = None
    work: int | None = None
    seconds: float | None = None
    _problem: TrieurError | None = field(default=None, repr=False)
    _solved: _Solved | None = field(default=None, repr=False)

    @property
    def optimal(self) -> bool:
        return self.cost is not None and self.cost == self.lower_bound

    @property
    def message(self) -> str | None:
        return str(self._problem) if self._problem else None

    @property
    def rule(self) -> str | None:
        return self._solved.game.rule(self._solved.puzzle) if self._solved else None

    @cached_property
    def moves(self) -> Any:
        if not (self._solved and self._solved.answer) or (self.cost or 0) > MAX_LISTED_COST:
            return None
        return self._solved.game.json_moves(self._solved.puzzle, self._solved.answer.solution)

    def to_json(self, *, moves: bool = True) -> Json:
        wanted = {
            "moves": moves,
            "rule": self.rule is not None,
            "message": self._problem is not None,
        }
        return {key: getattr(self, key) for key in _KEYS if wanted.get(key, True)}

    def save(self, path: str) -> None:
        """Write the game's own solution file."""
        if not self._solved:
            raise InputError("error.nothing_to_save")
        with replace_file(path) as output:
            solved = self._solved
            if solved.answer:
                solved.game.write_solution(solved.puzzle, solved.answer.solution, output)
            else:
                solved.game.write_unsolvable(solved.puzzle, output)


def failure(
    game: str, algorithm: str, problem: TrieurError, seconds: float | None = None
) -> Result:
    status = _STATUS_OF.get(type(problem), "error")
    return Result(game, algorithm, status, seconds=seconds, _problem=problem)


def answer_of(result: Result) -> Answer | None:
    return result._solved.answer if result._solved else None


def problem_of(result: Result) -> TrieurError | None:
    return result._problem


def is_prepared(game: AnyGame, algorithm: Algorithm[Any]) -> bool:
    return (game.name, algorithm.name) in _prepared


def prepare(game: AnyGame, algorithm: Algorithm[Any]) -> None:
    if is_prepared(game, algorithm):
        return
    if algorithm.prepare:
        algorithm.prepare()
    else:
        with suppress(TrieurError):
            algorithm.solve(game.sample(), Run(algorithm.default_seconds))
    _prepared.add((game.name, algorithm.name))


def run_algorithm(
    game: AnyGame,
    puzzle: Any,
    algorithm: Algorithm[Any],
    time_limit: float | None = None,
    listener: Callable[[Progress], None] | None = None,
    hurried: Callable[[], bool] = lambda: False,
    outline: Outline | None = None,
) -> Result:
    """Raises InputError if the algorithm does not fit; any other outcome is a Result."""
    algorithm.require(puzzle)
    run = Run()
    try:
        game.require_solvable(puzzle)
        tell = listener or (lambda _: None)
        if not is_prepared(game, algorithm):
            tell({"preparing": 0})
        prepare(game, algorithm)
        algorithm.load(puzzle, lambda share: tell({"preparing": share}))
        limit = time_limit or algorithm.default_seconds
        run = Run(limit, listener=listener, hurried=hurried, outline=outline)
        answer = algorithm.solve(puzzle, run)
    except UnsolvableError as problem:
        return replace(
            failure(game.name, algorithm.name, problem, run.seconds),
            _solved=_Solved(game, puzzle, None),
        )
    except LimitError as problem:
        return replace(
            failure(game.name, algorithm.name, problem, run.seconds), lower_bound=run.proven
        )
    except MemoryError:
        return failure(game.name, algorithm.name, LimitError("error.out_of_memory"), run.seconds)
    seconds = run.seconds

    verdict = game.replay(puzzle, answer.solution)
    if not verdict.solved or (answer.lower_bound or 0) > verdict.cost:
        rejection = TrieurError("error.refused_by_rules", algorithm=algorithm.name)
        return failure(game.name, algorithm.name, rejection, seconds)
    return Result(
        game.name,
        algorithm.name,
        "solved",
        cost=verdict.cost,
        lower_bound=answer.lower_bound,
        work=answer.work,
        seconds=seconds,
        _solved=_Solved(game, puzzle, answer),
    )


def trace_window(
    puzzle: Any,
    algorithm: Algorithm[Any],
    earlier: Answer,
    first: int,
    hurried: Callable[[], bool] = lambda: False,
) -> Json:
    """Run again, recording a window of chapters from `first` on."""
    trace = Trace(first)
    with suppress(WindowFull):
        algorithm.solve(puzzle, Run(hurried=hurried, trace=trace, earlier=earlier))
    return trace.to_json()
