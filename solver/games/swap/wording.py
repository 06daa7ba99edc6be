"""The swap puzzle as the command line prints it."""

from solver.formats.pictures import table
from solver.games.swap import files
from solver.games.tiles.board import Board, Edge
from solver.games.tiles.wording import TileWording
from solver.messages.errors import cell_name
from solver.messages.strings import FALLBACK, in_language, t
from solver.native.kernels import Ints


class SwapWording(TileWording):
    def picture(self, puzzle: Board, language: str = FALLBACK) -> list[str]:
        rows = [[str(number) for number in row] for row in self.game.notation.numbers(puzzle)]
        is_line = 1 in (puzzle.rows, puzzle.columns)  # Its numbers could be a size or a square.
        size = [f"{puzzle.rows} {puzzle.columns}"] if is_line else []
        barriers = files.barrier_lines(puzzle, in_language(language, "swap.barrier_label", {}))
        return [*size, *table(rows), *map(str.strip, barriers)]

    def _pair_name(self, puzzle: Board, edge: Edge) -> str:
        return "-".join(cell_name(cell, puzzle.columns) for cell in puzzle.ends(edge))

    def spoken_moves(self, puzzle: Board, solution: Ints, language: str = FALLBACK) -> str:
        return ", ".join(self._pair_name(puzzle, edge) for edge in solution.tolist())

    def field_text(self, puzzle: Board, name: str, value: int) -> str | int:
        if name == "move":
            return t("swap.swapping", pair=self._pair_name(puzzle, value // 4))
        return super().field_text(puzzle, name, value)
