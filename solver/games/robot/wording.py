"""The Sorting Robot as the command line prints it."""

from collections.abc import Iterator, Mapping, Sequence

from solver.core.programs import Words
from solver.core.wording import Wording
from solver.games.robot import files
from solver.games.robot.drawing import draw
from solver.games.robot.explanation import explain_grid
from solver.games.robot.grid import NONE, Grid, Walk
from solver.messages.errors import cell_name
from solver.messages.strings import FALLBACK


class RobotWording(Wording[Grid]):
    def picture(self, puzzle: Grid, language: str = FALLBACK) -> list[str]:
        return files.draw(puzzle, language)

    def drawing(self, puzzle: Grid, choices: Sequence[Mapping[str, object]]) -> tuple[str, Words]:
        cells = {cell_name(cell, puzzle.columns): cell for cell in range(puzzle.size)}
        framed = [cells.get(str(choice.get("cell"))) for choice in choices]
        key = "robot.drawing.empty" if puzzle.held == NONE else "robot.drawing.holding"
        values = {"cell": cell_name(puzzle.robot, puzzle.columns), "colour": puzzle.held}
        return draw(puzzle, framed), Words(key, values)

    def spoken_moves(self, puzzle: Grid, solution: Walk, language: str = FALLBACK) -> str:
        return " ".join(self.game.json_moves(puzzle, solution))

    def explain(self, puzzle: Grid) -> Iterator[str]:
        return explain_grid(puzzle)

    def field_text(self, puzzle: Grid, name: str, value: int) -> str | int:
        return value + 1 if name == "circuit" else super().field_text(puzzle, name, value)
