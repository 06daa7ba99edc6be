"""The jobs that workers run."""

import gc
import json
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any
from uuid import UUID, uuid4

from server.common.puzzles import LONGEST_SECONDS, Request, describe
from server.workers.job_context import JobContext
from solver.core.checking import finding_of, replay_file
from solver.core.files import Document, Reading
from solver.core.game import DEFAULT_ALGORITHM, AnyGame, Json
from solver.core.preparing import fill_cache
from solver.core.result import answer_of, outline_of, problem_of
from solver.core.run import Answer, Outline
from solver.core.solving import Start, run_algorithm, trace_window
from solver.formats.limits import BROWSER
from solver.formats.text import open_text
from solver.games.registry import GAMES, find_game, game_of, read_as_any
from solver.lab import experiment
from solver.messages.errors import InputError
from solver.native.tables import is_finished


@dataclass(frozen=True)
class Solved:
    summary: Json
    answer: Answer | None
    outline: Outline
    identity: UUID = field(default_factory=uuid4)  # Two runs of one request may differ.

    def result(self) -> Json:
        """Worked out as it is sent, since the tables may have been built since it was kept."""
        moves = len(self.answer.solution) if self.answer else 0
        result = self.summary | {"move_count": moves, "chapter_count": len(self.outline.work)}
        if offer := self.answer and self.answer.proof:
            result["proof"] = {
                "time_limit": LONGEST_SECONDS,
                "is_built": is_finished(offer.tables),
                "megabytes": offer.megabytes,
                "build_seconds": offer.build_seconds,
            }
        return result


def solve(context: JobContext, request: Request) -> Solved:
    game = find_game(request.game)
    result = run_algorithm(
        game,
        request.position(),
        game.algorithm(request.algorithm),
        request.time_limit,
        context.report,
        context.hurried,
        start=Start.SOONEST,
        is_outlined=True,
    )
    problem = problem_of(result)
    summary = {**result.to_json(moves=False), "problem": problem and problem.to_json()}
    return Solved(summary, answer_of(result), outline_of(result))


def trace(context: JobContext, request: Request, answer: Answer, first: int) -> str:
    """As JSON, which would take the server a while to write for each of a class."""
    algorithm = find_game(request.game).algorithm(request.algorithm)
    window = trace_window(request.position(), algorithm, answer, first, context.hurried)
    return json.dumps(window, separators=(",", ":"))


def distances(_: JobContext, request: Request) -> Json:
    return find_game(request.game).survey_heuristics(request.puzzle)


def read_file(_: JobContext, game_name: str, path: str, name: str, given: Any) -> Json:
    usual = find_game(game_name)

    def read(game: AnyGame) -> Document[Any]:
        return game.files.read_solution(
            file, Reading(BROWSER, given if game is usual else None, keeps_moves=True)
        )

    with open_text(path, name) as file:
        game, document = read_as_any(file, usual, read)
        finding = finding_of(game, document)
    check = finding and {
        "verdict": finding.verdict,
        "valid": finding.valid,
        "solved": finding.verdict == "solved",
        "cost": finding.cost,
        "fault": finding.problem and finding.problem.to_json(),
    }
    return {
        "game": game.name,
        "puzzle": describe(game, document.puzzle),
        "check": check,
        "moves": finding and finding.moves,
        "notes": [note.to_json() for note in document.notes],
    }


def referee(
    _: JobContext, game_name: str, path: str, name: str, puzzle: Any
) -> tuple[int, list[Any]]:
    """The cost and the moves of a file that solves `puzzle`. Any other file is refused."""
    game = find_game(game_name)
    with open_text(path, name) as file:
        is_other_game = game_of(file, game) is not game
        try:
            finding = replay_file(file, game, Reading(BROWSER, puzzle, keeps_moves=True))[1]
        except InputError as error:
            raise InputError("error.other_puzzle") if is_other_game else error from None
        if finding.problem:
            raise finding.problem.as_input_error()
    return finding.cost, list(finding.moves or [])


def call(_: JobContext, function: Callable[[Any], Any], item: Any) -> Any:
    return function(item)


def measure(context: JobContext, trial: experiment.Trial) -> experiment.Row:
    return experiment.measure(trial, context.hurried)


def compile_all(_: JobContext) -> None:
    """Fill the cache with all that a lesson or an opening puzzle may ask for."""
    # Backwards, since the robot's lessons are those that lose least by being interpreted.
    for game in reversed(GAMES.values()):
        for algorithm in game.algorithms:
            fill_cache(game, algorithm, loads=False)
        for settings in game.worth_preparing:
            puzzle = game.generate({**game.settings, **settings}, BROWSER)
            game.algorithm(DEFAULT_ALGORITHM).load(puzzle, lambda _: None)


def load_all(_: JobContext) -> None:
    for game in GAMES.values():
        for algorithm in game.algorithms:
            fill_cache(game, algorithm, loads=True)
    gc.freeze()  # A full pass over Numba's objects would hold up some job by 50 ms.
