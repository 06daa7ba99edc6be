"""Checking a solution file, and placing it against the best that can be proven."""

import hashlib
import os
from dataclasses import asdict, dataclass
from typing import Any

from solver.errors import InputError
from solver.game import DEFAULT_ALGORITHM, Json
from solver.limits import COMMAND_LINE
from solver.registry import GAMES
from solver.solving import AnyGame, run_algorithm
from solver.text import open_text

_BOUND_SECONDS = 5.0
_BOUNDS_KEPT = 1000
_bounds: dict[bytes, int | None] = {}  # A class hands in many files for few puzzles.


@dataclass(frozen=True)
class Report:
    """The verdict on one file. docs/command-line.md defines each field."""

    file: str
    valid: bool = False
    solved: bool = False
    cost: int | None = None
    lower_bound: int | None = None
    message: str | None = None

    def to_json(self) -> Json:
        return {key: value for key, value in asdict(self).items() if key != "message" or value}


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


def check(path: str | os.PathLike[str]) -> Report:
    """Replay a solution file. Raises InputError if it cannot be read as one."""
    game = GAMES["robot"]
    with open_text(path) as file:
        document = game.read_solution(file, COMMAND_LINE, keep=False)
        if (verdict := document.verdict) is None:
            raise InputError("error.no_moves")
    return Report(
        os.fspath(path),
        verdict.valid,
        verdict.solved,
        verdict.cost if verdict.valid else None,
        lower_bound(game, document.puzzle),
        str(verdict.fault) if verdict.fault else None,
    )
