"""Running an algorithm: at once if it can be, timed, and replayed before anyone sees it."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import partial
from typing import Any

from solver.core.game import Algorithm, AnyGame, Json
from solver.core.preparing import prepare
from solver.core.result import Result, Solved, failure
from solver.core.run import Answer, Outline, Progress, Run
from solver.core.trace import EVENT_WIDTH, Trace, WindowFull
from solver.messages.errors import (
    InternalError,
    LimitError,
    OutOfMemoryError,
    UnsolvableError,
)
from solver.native.browser import IN_BROWSER, checking
from solver.native.interpreter import Attempt, Interrupted, soonest, without_large_tables

_FIRST_ANSWER_SECONDS = 1e-9


class Start(Enum):
    """When a run may use the interpreter instead of waiting for compiled code."""

    SOONEST = auto()  # whenever that answers sooner
    LOADED = auto()  # only if the code has yet to be compiled
    COMPILED = auto()  # never, because its time is to be compared


def processor_clock() -> Callable[[], float]:
    """A Dask worker runs several trials at once, each in a thread of its own."""
    is_alone = threading.current_thread() is threading.main_thread()
    return time.process_time if is_alone else time.thread_time


def _cells(puzzle: Any) -> int:
    return int(puzzle.rows * puzzle.columns)


class _Hurried(Exception):  # noqa: N818
    """Ends the preparation: the user has settled for the best so far."""


@dataclass(frozen=True)
class _Task:
    game: AnyGame
    puzzle: Any
    algorithm: Algorithm[Any]
    listener: Callable[[Progress], None] | None
    is_outlined: bool

    def run(self, time_limit: float | None, hurried: Callable[[], bool]) -> Result:
        game, puzzle, name = self.game, self.puzzle, self.algorithm.name
        run, outline = Run(), Outline() if self.is_outlined else None
        clock = processor_clock()
        try:
            self.algorithm.load(puzzle, lambda _: None)
            started = clock()
            run = Run(time_limit, listener=self.listener, hurried=hurried, outline=outline)
            with checking(partial(run.stop_if_overdue, self.algorithm.default_seconds is not None)):
                answer = self.algorithm.solve(puzzle, run)
        except UnsolvableError as problem:
            return self.unsolvable(problem, run.seconds)
        except LimitError as problem:
            return replace(failure(game.name, name, problem, run.seconds), lower_bound=run.proven)
        seconds, cpu_seconds = run.seconds, clock() - started
        verdict = game.replay(puzzle, answer.solution)
        if not verdict.solved or (answer.lower_bound or 0) > verdict.cost:
            rejection = InternalError("error.refused_by_rules", algorithm=name)
            return failure(game.name, name, rejection, seconds)
        figures = verdict.cost, answer.lower_bound, answer.work, seconds
        solved = Solved(game, puzzle, answer, outline)
        return Result(game.name, name, "solved", *figures, _solved=solved, _cpu_seconds=cpu_seconds)

    def unsolvable(self, reason: UnsolvableError, seconds: float) -> Result:
        result = failure(self.game.name, self.algorithm.name, reason, seconds)
        return replace(result, _solved=Solved(self.game, self.puzzle, None))

    def is_final(self, result: Result) -> bool:
        """Whether a faster run would have ended in the same way."""
        improves = self.algorithm.default_seconds is not None
        return result.status != "limit" and not (result.cost and improves and not result.optimal)

    def run_prepared(
        self, time_limit: float | None, hurried: Callable[[], bool], best: Result | None
    ) -> Result:
        """`best` is offered while the preparation lasts."""

        def tell(progress: Progress) -> None:
            if best and hurried():
                raise _Hurried
            if self.listener:
                figures = {"cost": best.cost, "lower_bound": best.lower_bound or 0} if best else {}
                self.listener(progress | figures)

        try:
            prepare(self.game, self.algorithm, self.puzzle, tell)
        except _Hurried:
            assert best
            return best
        result = self.run(time_limit, hurried)
        is_worse = best and best.cost and (result.cost is None or result.cost > best.cost)
        return best if best and is_worse else result

    def run_soonest(
        self, time_limit: float | None, hurried: Callable[[], bool], start: Start
    ) -> Result:
        attempt, best = Attempt(_cells(self.puzzle), prefers_compiled=start is Start.LOADED), None
        with suppress(Interrupted):
            result = attempt.run(lambda: self.run(time_limit, lambda: attempt.is_over or hurried()))
            if attempt.is_interpreted:
                result = replace(result, interpreted=True)
            if not attempt.lacks_something or self.is_final(result) or hurried():
                return result
            best = result if result.status == "solved" else None
        if not best and self.listener and self.algorithm.default_seconds and attempt.must_compile:
            # Too large for the interpreter: compile just what a first answer takes.
            self.listener({"preparing": 0, "stage": "code"})
            for _ in range(2):  # The first run's time counts the compiler.
                best = without_large_tables(lambda: self.run(_FIRST_ANSWER_SECONDS, hurried))
        return self.run_prepared(time_limit, hurried, best)


def run_algorithm(
    game: AnyGame,
    puzzle: Any,
    algorithm: Algorithm[Any],
    time_limit: float | None = None,
    listener: Callable[[Progress], None] | None = None,
    hurried: Callable[[], bool] = lambda: False,
    *,
    start: Start = Start.LOADED,
    is_outlined: bool = False,
) -> Result:
    """Raises UnsuitedError if the algorithm does not fit; any other outcome is a Result."""
    algorithm.require(puzzle)
    task, whole = _Task(game, puzzle, algorithm, listener, is_outlined), Run()
    limit = time_limit or algorithm.default_seconds
    try:
        game.require_solvable(puzzle)
        if IN_BROWSER:  # where the processor's clock only tells elapsed time
            return replace(task.run(limit, hurried), interpreted=True, _cpu_seconds=None)
        if start is Start.COMPILED:
            return task.run_prepared(limit, hurried, None)
        return task.run_soonest(limit, hurried, start)
    except UnsolvableError as reason:
        return task.unsolvable(reason, whole.seconds)
    except MemoryError:
        return failure(
            game.name, algorithm.name, OutOfMemoryError("error.out_of_memory"), whole.seconds
        )


def trace_window(
    puzzle: Any,
    algorithm: Algorithm[Any],
    earlier: Answer,
    first: int,
    hurried: Callable[[], bool] = lambda: False,
) -> Json:
    """Run again, recording a window of chapters from `first` on."""

    def record() -> Json:
        trace = Trace(first)
        with suppress(WindowFull):
            algorithm.solve(puzzle, Run(hurried=hurried, trace=trace, earlier=earlier))
        return trace.to_json()

    return soonest(record, _cells(puzzle))


def events_of(
    puzzle: Any, algorithm: Algorithm[Any], earlier: Answer, chapters: int, first: int = 0
) -> Iterator[list[tuple[Json, dict[str, int]]]]:
    """The trace from chapter `first` on: each event's kind, and its values by name."""
    told = first
    while told < chapters:
        window = trace_window(puzzle, algorithm, earlier, told)
        for values in window["chapters"]:
            rows = (
                values[start : start + EVENT_WIDTH] for start in range(0, len(values), EVENT_WIDTH)
            )
            kinds = window["kinds"]
            yield [
                (kinds[code], dict(zip(kinds[code]["fields"], rest, strict=False)))
                for code, *rest in rows
            ]
        told += len(window["chapters"]) or chapters
