"""Refereeing and judging what a student's Python did in their browser. No code is run here."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from server.common.puzzles import describe
from server.workers.job_context import JobContext
from solver.core.game import AnyGame, Json
from solver.core.result import Result, problem_of
from solver.exercises.exercise import Case, Exercise
from solver.exercises.judging import judge
from solver.exercises.references import References, reference_results
from solver.exercises.results import CheckResult
from solver.games.registry import find_game
from solver.messages.errors import InputError
from solver.own.refereeing import Judge, out_of_time, referee_outcome


@contextmanager
def _from_a_page() -> Iterator[None]:
    """Any visitor can send anything in place of what our Python gives."""
    try:
        yield
    except (AttributeError, LookupError, OverflowError, TypeError, ValueError):
        raise InputError("error.message", name="outcome") from None


def _refereed(judge: Judge, outcome: Json, time_limit: float | None) -> Result:
    """A worker that had to be ended gives a fault and no figures."""
    usual = {"work": 0, "seconds": 0.0, "cpu_seconds": None, "line": None, "is_guided": False}
    if fault := outcome.get("fault"):
        outcome = {**outcome, "fault": {**fault, "values": fault.get("values") or {}}}
        outcome["seconds"] = float("inf") if fault["kind"] == "time" else 0.0
    return referee_outcome(judge, usual | outcome, None, time_limit)


def referee(
    _: JobContext, game_name: str, puzzle: Any, outcome: Json, time_limit: float | None
) -> Json:
    """With the legal moves, which the page plays even if they are no solution."""
    game, moves = find_game(game_name), []
    judge = Judge(game, puzzle, "program")
    with _from_a_page():
        result = _refereed(judge, outcome, time_limit)
        if outcome.get("moves") is not None:
            with suppress(InputError):
                read = game.programs.read_answer(puzzle, outcome["moves"], judge.reading)
                moves = list(read.moves or [])
        problem = problem_of(result)
        return {"status": result.status, "problem": problem and problem.to_json(), "moves": moves}


def references(_: JobContext, exercise: Exercise) -> References:
    return reference_results(exercise)


@dataclass(frozen=True)
class _Reported:
    """A runner whose runs have been made, and are given by the name of their puzzle."""

    exercise: Exercise
    outcomes: Json
    findings: Json

    def solve(self, case: Case) -> Result:
        judge, limit = Judge(self.exercise.game, case.puzzle, "program"), self.exercise.time_limit
        if case.name not in self.outcomes:  # The page gave up, after runs that reached the limit.
            return judge.fault(out_of_time(limit))
        return _refereed(judge, self.outcomes[case.name], limit)

    def check_heuristic(self, case: Case) -> Json:
        found: Json = self.findings.get(case.name, {})
        return {**found, "fault": {"values": {}, **found["fault"]}} if "fault" in found else found


def _for_page(game: AnyGame, result: CheckResult) -> Json:
    told = {**result.to_json(), "message": result.message.to_json()}
    told["case"] = result.case and result.case.name
    if (departure := result.departure) and result.case:
        told["departure"] = {
            "puzzle": describe(game, result.case.puzzle),
            "moves": departure.before,
            **{name: getattr(departure, name).to_json() for name in ("found", "expected", "rule")},
        }
    return told


def judge_reported(
    _: JobContext, exercise: Exercise, known: References, outcomes: Json, findings: Json
) -> list[Json]:
    with _from_a_page():
        results = judge(exercise, known, _Reported(exercise, outcomes, findings))
        return [_for_page(exercise.game, result) for result in results]
