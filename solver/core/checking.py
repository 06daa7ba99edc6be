"""Checking a solution file, and placing it against the best that can be proven."""

import hashlib
import os
import re
from dataclasses import asdict, dataclass
from typing import Any

from solver.api import Puzzle
from solver.core.game import DEFAULT_ALGORITHM, Document, Json, Verdict
from solver.core.solving import AnyGame, run_algorithm
from solver.formats.limits import COMMAND_LINE, Limits
from solver.formats.text import TextFile, open_text
from solver.games.registry import GAMES, game_of
from solver.messages.errors import InputError

_ROWS_OF_NUMBERS = re.compile(r"[\s\d,;]*\d[ \t,;]*\n\s*\d+[ \t,;]+\d")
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


def replay_file(
    file: TextFile, game: AnyGame, given: Any, limits: Limits, *, keep: bool
) -> tuple[Document[Any], Verdict]:
    """Raises InputError unless the file holds moves, and for the given puzzle if there is one."""
    document = game.read_solution(file, limits, keep, given)
    if document.verdict is None:
        raise InputError("error.no_moves")
    if given is not None and game.to_json(document.puzzle) != game.to_json(given):
        found, asked = (game.settings_of(puzzle) for puzzle in (document.puzzle, given))
        if found and asked:
            numbers = [" ".join(map(str, settings.values())) for settings in (found, asked)]
            raise InputError("error.other_settings", found=numbers[0], expected=numbers[1])
        raise InputError("error.other_puzzle")
    return document, document.verdict


def _guess_game(file: TextFile) -> AnyGame:
    """Only the swap puzzle's files have no mark of their own."""
    return game_of(file, GAMES["swap" if _ROWS_OF_NUMBERS.match(file.peek(200)) else "robot"])


def check(path: str | os.PathLike[str], puzzle: Puzzle | None = None) -> Report:
    """Replay a solution file. Raises InputError if it cannot be read as one.

    A file of the swap puzzle holds only moves, and needs `puzzle`. Any other must then be for it.
    """
    return check_as(os.fspath(path), path, puzzle)


def check_as(name: str, path: str | os.PathLike[str], puzzle: Puzzle | None) -> Report:
    """`check`, for a copy of the file called `name`."""
    with open_text(path, name) as file:
        game = GAMES[puzzle.game] if puzzle else _guess_game(file)
        given = puzzle and puzzle._position
        document, verdict = replay_file(file, game, given, COMMAND_LINE, keep=False)
    return Report(
        name,
        game.name,
        verdict.valid,
        verdict.solved,
        verdict.cost if verdict.valid else None,
        lower_bound(game, document.puzzle),
        str(verdict.fault) if verdict.fault else None,
        game.rule(document.puzzle),
    )
