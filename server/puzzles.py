"""Puzzles as they travel: `{"settings": {...}}` for a seeded one, `{"data": {...}}` for any."""

from dataclasses import dataclass
from typing import Any

from solver.errors import InputError
from solver.game import DEFAULT_ALGORITHM, Json
from solver.inputs import seconds, settings_from
from solver.limits import BROWSER
from solver.registry import find_game
from solver.solving import AnyGame

DEFAULT_SECONDS = 30
LONGEST_SECONDS = 120


def puzzle_from(game: AnyGame, given: Any) -> Any:
    if isinstance(given, dict) and given.get("settings") is not None:
        return game.generate(settings_from(given["settings"], game.settings), BROWSER)
    if isinstance(given, dict) and "data" in given:
        return game.from_json(given["data"], BROWSER)
    raise InputError("error.message", name="puzzle")


def describe(game: AnyGame, puzzle: Any) -> Json:
    return {
        "settings": game.settings_of(puzzle),
        "data": game.to_json(puzzle),
        "annotations": game.annotations(puzzle),
    }


@dataclass(frozen=True)
class Request:
    """An algorithm to run on a puzzle, perhaps after some moves of the player's."""

    game: str
    algorithm: str
    puzzle: Any
    played: Any
    time_limit: float

    def position(self) -> Any:
        game = find_game(self.game)
        puzzle = puzzle_from(game, self.puzzle)
        if not self.played:
            return puzzle
        position, verdict = game.apply(puzzle, self.played)
        if verdict.fault and not verdict.valid:
            raise InputError(verdict.fault.key, **verdict.fault.values)
        return position


def read_request(message: Json) -> Request:
    game = find_game(message.get("game"))
    algorithm = game.algorithm(message.get("algorithm", DEFAULT_ALGORITHM))
    limit = seconds(message.get("time_limit"), LONGEST_SECONDS)
    limit = limit or algorithm.default_seconds or DEFAULT_SECONDS
    return Request(game.name, algorithm.name, message.get("puzzle"), message.get("played"), limit)
