"""The functions that programs may rely on. docs/python.md describes them."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from solver.core.game import DEFAULT_ALGORITHM, Json
from solver.core.solving import Result, run_algorithm
from solver.formats.limits import COMMAND_LINE
from solver.formats.text import open_text
from solver.formats.validation import seconds, settings_from
from solver.games.registry import find_game


@dataclass(frozen=True)
class Puzzle:
    """A puzzle of any game, from `generate` or `load`."""

    game: str
    _position: Any = field(repr=False)

    def to_json(self) -> Json:
        return find_game(self.game).to_json(self._position)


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
