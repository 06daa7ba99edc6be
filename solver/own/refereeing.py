"""From what a user's code answered to a Result, by the game's own rules."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from solver.core.checking import proof_of_no_solution
from solver.core.files import Document, Reading
from solver.core.game import AnyGame, Json
from solver.core.result import Result, Search, Solved, failure
from solver.core.run import Answer
from solver.formats.limits import COMMAND_LINE
from solver.messages.errors import (
    InputError,
    LimitError,
    OutOfMemoryError,
    OutOfTimeError,
    TrieurError,
)
from solver.messages.strings import Translatable, number


@dataclass(frozen=True)
class Judge:
    """Gives the Result of one run, whose figures are known."""

    game: AnyGame
    puzzle: Any
    name: str
    seconds: float | None = None
    cpu_seconds: float | None = None
    work: int | None = None

    @property
    def reading(self) -> Reading:
        return Reading(COMMAND_LINE, self.puzzle, keeps_moves=True)

    def _timed(self, result: Result) -> Result:
        return replace(result, work=self.work, seconds=self.seconds, _cpu_seconds=self.cpu_seconds)

    def fault(self, problem: TrieurError) -> Result:
        result = self._timed(failure(self.game.name, self.name, problem))
        return result if isinstance(problem, LimitError) else replace(result, status="failed")

    def document(self, document: Document[Any]) -> Result:
        verdict = document.verdict
        assert verdict
        if verdict.fault:
            return self.fault(verdict.fault)
        result = self._timed(Result(self.game.name, self.name, "solved", verdict.cost))
        if document.moves is None:  # Too many to keep.
            return result
        answer = Answer(np.array(document.moves, np.int32), self.work or 0)
        return replace(result, _solved=Solved(self.game, self.puzzle, answer))

    def moves(self, moves: Any) -> Result:
        """As a student's `solve` gives them."""
        if moves is None:
            return self.no_solution("own.error.returned_none")
        try:
            return self.document(self.game.programs.read_answer(self.puzzle, moves, self.reading))
        except InputError as problem:
            return self.fault(problem)

    def no_solution(self, if_wrong: str = "own.error.solvable") -> Result:
        """The claim stands only if Trieur proves it too."""
        try:
            reason = proof_of_no_solution(self.game, self.puzzle)
        except InputError:
            return self.fault(OutOfTimeError("own.error.unproven"))
        if not reason:
            return self.fault(InputError(if_wrong))
        proven = failure(self.game.name, self.name, reason)
        return self._timed(replace(proven, _solved=Solved(self.game, self.puzzle, None)))


def out_of_time(seconds: float) -> LimitError:
    written = Translatable(partial(number, seconds, "g"))
    return OutOfTimeError("own.error.out_of_time", seconds=written)


def referee_outcome(
    judge: Judge, outcome: Json, file: str | None, time_limit: float | None
) -> Result:
    """From what `attempt` gives, here or in the page."""
    figures = {name: outcome[name] for name in ("work", "seconds", "cpu_seconds")}
    judge, fault = replace(judge, **figures), outcome.get("fault")
    is_late = time_limit is not None and outcome["seconds"] > time_limit
    if time_limit is not None and is_late:
        result = judge.fault(out_of_time(time_limit))
    elif fault:
        error = OutOfMemoryError if fault["kind"] == "memory" else InputError
        result = judge.fault(error(fault["key"], **fault["values"]))
    else:
        result = judge.moves(outcome["moves"])
    if result._problem and result.status != "unsolvable":
        result._problem.at(file=file, line=outcome["line"])
        if inside := outcome.get("inside"):
            result._problem.with_hint("own.error.inside", **inside)
    return replace(result, _search=Search(outcome["is_guided"], outcome.get("repeats")))
