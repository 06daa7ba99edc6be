"""The sliding puzzle as the command line prints it."""

from solver.formats.directions import ARROWS
from solver.formats.pictures import table
from solver.games.sliding import files
from solver.games.tiles.board import Board
from solver.games.tiles.wording import TileWording
from solver.messages.strings import FALLBACK, t
from solver.native.kernels import Ints


class SlidingWording(TileWording):
    moves_label = "sliding.moves_label"

    def picture(self, puzzle: Board, language: str = FALLBACK) -> list[str]:
        return [*table(files.entries_of(puzzle)), *files.goal_line(puzzle, language)]

    def spoken_moves(self, puzzle: Board, solution: Ints, language: str = FALLBACK) -> str:
        return " ".join(ARROWS[letter] for letter in self.game.json_moves(puzzle, solution))

    def field_text(self, puzzle: Board, name: str, value: int) -> str | int:
        if name == "move":
            return t(f"sliding.going.{'NWSE'[value % 4]}")
        return super().field_text(puzzle, name, value)
