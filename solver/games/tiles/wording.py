"""What the sliding and the swap puzzle print alike."""

from solver.core.informed import DECIMALS
from solver.core.wording import Wording
from solver.games.tiles.board import Board
from solver.games.tiles.game import TileGame
from solver.messages.strings import number


class TileWording(Wording[Board]):
    game: TileGame

    def field_text(self, puzzle: Board, name: str, value: int) -> str | int:
        if name in ("tile", "last"):
            return puzzle.number_of(value)
        if name == "score":
            return number(value / 10**DECIMALS, f".{DECIMALS}f").rstrip("0").rstrip(".,")
        return value + 1 if name == "group" else super().field_text(puzzle, name, value)
