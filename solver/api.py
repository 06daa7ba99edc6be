"""The functions that programs may rely on. docs/python.md describes them."""

import os
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from solver.core.checking import lower_bound, replay_file
from solver.core.game import DEFAULT_ALGORITHM, Json
from solver.core.result import Result
from solver.core.solving import run_algorithm
from solver.formats.limits import COMMAND_LINE
from solver.formats.text import open_text
from solver.formats.validation import seconds, settings_from
from solver.games.registry import find_game, guess_game


@dataclass(frozen=True)
class Puzzle:
    """A puzzle of any game, from `generate` or `load`."""

    game: str
    _position: Any = field(repr=False)

    def to_json(self) -> Json:
        return find_game(self.game).to_json(self._position)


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


def generate(game: str, **settings: int) -> Puzzle:
    rules = find_game(game)
    return Puzzle(game, rules.generate(settings_from(settings, rules.settings), COMMAND_LINE))


def load(game: str, source: str | os.PathLike[str] | Mapping[str, Any]) -> Puzzle:
    """Read a puzzle from a file, or from what `Puzzle.to_json` gives."""
    rules = find_game(game)
    if not isinstance(source, str | os.PathLike):
        return Puzzle(game, rules.from_json(source, COMMAND_LINE))
    with open_text(source) as file:
        return Puzzle(game, rules.read_puzzle(file, COMMAND_LINE))


def solve(
    puzzle: Puzzle, algorithm: str = DEFAULT_ALGORITHM, *, time_limit: float | None = None
) -> Result:
    rules = find_game(puzzle.game)
    return run_algorithm(rules, puzzle._position, rules.algorithm(algorithm), seconds(time_limit))


def algorithms(game: str) -> list[str]:
    return [algorithm.name for algorithm in find_game(game).algorithms]


def check(path: str | os.PathLike[str], puzzle: Puzzle | None = None) -> Report:
    """Replay a solution file. Raises InputError if it cannot be read as one.

    A file of the swap puzzle holds only moves, and needs `puzzle`. Any other must then be for it.
    """
    return check_as(os.fspath(path), path, puzzle)


def check_as(name: str, path: str | os.PathLike[str], puzzle: Puzzle | None) -> Report:
    """`check`, for a copy of the file called `name`."""
    with open_text(path, name) as file:
        game = find_game(puzzle.game) if puzzle else guess_game(file)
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
