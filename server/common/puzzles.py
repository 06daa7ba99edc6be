"""Puzzles as they travel: `{"settings": {...}}` for a seeded one, `{"data": {...}}` for any."""

import hashlib
import json
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from server.common.threads import in_thread
from solver.core.game import DEFAULT_ALGORITHM, AnyGame, Json
from solver.formats.limits import BROWSER
from solver.formats.validation import seconds
from solver.games.registry import find_game
from solver.messages.errors import InputError, UnsolvableError
from solver.native.browser import making_puzzle

DEFAULT_SECONDS = 30
LONGEST_SECONDS = 120


@lru_cache(maxsize=32)
def _seeded(game: AnyGame, settings: tuple[tuple[str, Any], ...]) -> Any:
    with making_puzzle():
        return game.generate(dict(settings), BROWSER)


def puzzle_from(game: AnyGame, given: Any) -> Any:
    """In a thread, not a worker: a page must get its puzzle even when all of them are busy."""
    if isinstance(given, dict) and given.get("settings") is not None:
        settings = tuple(game.settings_from(given["settings"]).items())
        return in_thread(lambda: _seeded(game, settings))
    if isinstance(given, dict) and "data" in given:
        return in_thread(lambda: game.from_json(given["data"], BROWSER))
    raise InputError("error.message", name="puzzle")


def _digest(game: AnyGame, data: Json) -> str:
    return hashlib.sha256(json.dumps([game.name, data]).encode()).hexdigest()


def fingerprint(game: AnyGame, puzzle: Any) -> str:
    """The same for the same board, however it is spelt: seeded, drawn or read from a file."""
    return in_thread(lambda: _digest(game, game.canonical(puzzle)))


def describe(game: AnyGame, puzzle: Any) -> Json:
    unsolvable = None
    try:
        game.require_solvable(puzzle)
    except UnsolvableError as reason:
        unsolvable = reason.to_json()
    return {
        "settings": game.settings_of(puzzle),
        "data": game.to_json(puzzle),
        "fingerprint": _digest(game, game.canonical(puzzle)),
        "annotations": game.annotations(puzzle),
        "rule": game.rule(puzzle),
        "unsolvable": unsolvable,
    }


@dataclass(frozen=True)
class Request:
    """An algorithm to run on a puzzle, perhaps after some moves of the player's."""

    game: str
    algorithm: str
    puzzle: Any
    fingerprint: str
    spelling: str  # Runs are shared by this, since a trace speaks in the puzzle's own numbers.
    played: Any
    time_limit: float

    def position(self) -> Any:
        if not self.played:
            return self.puzzle
        position, verdict = find_game(self.game).apply(self.puzzle, self.played)
        if verdict.fault and not verdict.valid:
            raise verdict.fault.as_input_error()
        return position


def time_limit_of(message: Json, usual: float | None = None) -> float:
    return seconds(message.get("time_limit"), LONGEST_SECONDS) or usual or DEFAULT_SECONDS


def read_request(message: Json) -> Request:
    game = find_game(message.get("game"))
    algorithm = game.algorithm(message.get("algorithm", DEFAULT_ALGORITHM))
    limit = time_limit_of(message, algorithm.default_seconds)
    puzzle, played = puzzle_from(game, message.get("puzzle")), message.get("played") or None
    digests = fingerprint(game, puzzle), in_thread(lambda: _digest(game, game.to_json(puzzle)))
    return Request(game.name, algorithm.name, puzzle, *digests, played, limit)
