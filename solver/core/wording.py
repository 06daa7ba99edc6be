"""The part of a game that puts it into words for the command line."""

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Generic

from solver.core.programs import Words
from solver.core.rules import Puzzle, Rules
from solver.core.run import Solution
from solver.messages.errors import cell_name
from solver.messages.strings import FALLBACK


class Wording(Generic[Puzzle]):
    moves_label = "any_game.moves"  # the key of what stands before `spoken_moves`

    def __init__(self, game: Rules[Puzzle]) -> None:
        self.game = game

    def picture(self, puzzle: Puzzle, language: str = FALLBACK) -> list[str]:
        """The puzzle in lines of plain text, which the game's `Files` read back."""
        return [json.dumps(self.game.to_json(puzzle))]

    def drawing(
        self, puzzle: Puzzle, choices: Sequence[Mapping[str, object]]
    ) -> tuple[str, Words] | None:
        """SVG and its legend, for a game whose `picture` does not show all of a position.

        `choices` are the values with which a student's and an algorithm's were `described`.
        """
        return None

    def spoken_moves(self, puzzle: Puzzle, solution: Solution, language: str = FALLBACK) -> str:
        """The moves on one line, for people. The game's `Files` read it back."""
        return " ".join(map(str, solution.tolist()))

    def explain(self, puzzle: Puzzle) -> Iterator[str] | None:
        """The puzzle's structure as its course has it printed, if any, in the spoken language."""
        return None

    def field_text(self, puzzle: Any, name: str, value: int) -> str | int:
        """An event's field as its narration writes it, in the spoken language."""
        return cell_name(value, puzzle.columns) if name in ("cell", "other", "end") else value
