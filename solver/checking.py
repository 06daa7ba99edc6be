"""Checking a solution file, and placing it against the best that can be proven."""

import hashlib
import os
from dataclasses import asdict, dataclass
from typing import Any

from solver.api import Puzzle
from solver.errors import InputError
from solver.game import DEFAULT_ALGORITHM, Json
from solver.limits import COMMAND_LINE
from solver.registry import GAMES, game_of
from solver.solving import AnyGame, run_algorithm
from solver.text import open_text

_BOUND_SECONDS = 5.0
_BOUNDS_KEPT = 1000
_bounds: dict[bytes, int | None] = {}  # A class hands in many files for few puzzles.


@dataclass(frozen=True)
class Report:
    """The verdict on one file. docs/command-line.md defines each field."""

    file: str
    game: str | None = None
    valid: bool = False
    solved: bool = False
    cost: int | None = None
    lower_bound: int | None = None
    message: str | None = None
    rule: str | None = None

    def to_json(self) -> Json:
        return {
            key: value
            for key, value in asdict(self).items()
            if value or key not in ("message", "rule")
        }


def lower_bound(game: AnyGame, puzzle: Any) -> int | None:
    """The best bound that a few seconds can prove."""
    if (quick := game.quick_bound(puzzle)) is not None:
        return quick
    key = hashlib.sha256((game.name + game.key(puzzle)).encode()).digest()
    if key not in _bounds:
        if len(_bounds) == _BOUNDS_KEPT:
            _bounds.clear()
        best = run_algorithm(game, puzzle, game.algorithm(DEFAULT_ALGORITHM), _BOUND_SECONDS)
        _bounds[key] = best.lower_bound
    return _bounds[key]


def check(path: str | os.PathLike[str], puzzle: Puzzle | None = None) -> Report:
    """Replay a solution file. Raises InputError if it cannot be read as one.

    A file of the swap puzzle holds only moves, and needs `puzzle`. Any other must then be for it.
    """
    with open_text(path) as file:
        game = GAMES[puzzle.game] if puzzle else game_of(file, GAMES["robot"])
        document = game.read_solution(file, COMMAND_LINE, False, puzzle and puzzle._position)
        if (verdict := document.verdict) is None:
            raise InputError("error.no_moves")
        if puzzle and game.to_json(document.puzzle) != puzzle.to_json():
            raise InputError("error.other_puzzle")
    return Report(
        os.fspath(path),
        game.name,
        verdict.valid,
        verdict.solved,
        verdict.cost if verdict.valid else None,
        lower_bound(game, document.puzzle),
        str(verdict.fault) if verdict.fault else None,
        game.rule(document.puzzle),
    )
