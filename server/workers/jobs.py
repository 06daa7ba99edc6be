"""The jobs that workers run."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any
from uuid import UUID, uuid4

from server.common.puzzles import Request, describe
from server.workers.job_context import JobContext
from solver.core.checking import replay_file
from solver.core.game import Json
from solver.core.run import Answer, Outline
from solver.core.solving import answer_of, prepare, problem_of, run_algorithm, trace_window
from solver.formats.limits import BROWSER
from solver.formats.text import open_text
from solver.games.registry import GAMES, find_game, game_of
from solver.lab import experiment
from solver.messages.errors import InputError

_BRIEF_SECONDS = 0.005
_REPEATS = 2


@dataclass(frozen=True)
class Solved:
    summary: Json
    answer: Answer | None
    outline: Outline
    identity: UUID = field(default_factory=uuid4)  # Two runs of one request may differ.


def solve(context: JobContext, request: Request) -> Solved:
    game, outline = find_game(request.game), Outline()
    algorithm = game.algorithm(request.algorithm)
    puzzle = request.position()
    result = run_algorithm(
        game, puzzle, algorithm, request.time_limit, context.report, context.hurried, outline
    )
    if result.status == "solved" and (result.seconds or 0) < _BRIEF_SECONDS:
        # One interruption would outweigh so short a run, so the best of a few stands for it.
        times = [
            run_algorithm(game, puzzle, algorithm, request.time_limit).seconds
            for _ in range(_REPEATS)
        ]
        result = replace(result, seconds=min(filter(None, (result.seconds, *times))))
    problem = problem_of(result)
    summary = {**result.to_json(moves=False), "problem": problem and problem.to_json()}
    return Solved(summary, answer_of(result), outline)


def trace(context: JobContext, request: Request, answer: Answer, first: int) -> str:
    """As JSON, which would take the server a while to write for each of a class."""
    algorithm = find_game(request.game).algorithm(request.algorithm)
    window = trace_window(request.position(), algorithm, answer, first, context.hurried)
    return json.dumps(window, separators=(",", ":"))


def read_file(_: JobContext, game_name: str, path: str, name: str, given: Any) -> Json:
    with open_text(path, name) as file:
        game = game_of(file, find_game(game_name))
        document = game.read_solution(
            file, BROWSER, True, given if game.name == game_name else None
        )
    verdict = document.verdict
    check = verdict and {**vars(verdict), "fault": verdict.fault and verdict.fault.to_json()}
    return {
        "game": game.name,
        "puzzle": describe(game, document.puzzle),
        "check": check,
        "moves": document.moves,
    }


def referee(
    _: JobContext, game_name: str, path: str, name: str, puzzle: Any
) -> tuple[int, list[Any]]:
    """The cost and the moves of a file that solves `puzzle`. Any other file is refused."""
    game = find_game(game_name)
    with open_text(path, name) as file:
        if game_of(file, game) is not game:
            raise InputError("error.other_puzzle")
        document, verdict = replay_file(file, game, puzzle, BROWSER, keep=True)
        if fault := verdict.fault:
            raise InputError(fault.key, **fault.values).at(line=fault.line)
    return verdict.cost, list(document.moves or [])


def call(_: JobContext, function: Callable[[Any], Any], item: Any) -> Any:
    return function(item)


def measure(context: JobContext, trial: experiment.Trial) -> experiment.Row:
    return experiment.measure(trial, context.hurried)


def warm_up(_: JobContext) -> None:
    """Compile, or load from the cache, everything that a page may ask for."""
    for game in GAMES.values():
        for algorithm in sorted(game.algorithms, key=lambda algorithm: bool(algorithm.prepare)):
            prepare(game, algorithm)
            if answer := answer_of(run_algorithm(game, game.sample(), algorithm)):
                trace_window(game.sample(), algorithm, answer, 0)
