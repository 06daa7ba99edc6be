"""Ricochet Robots as whole numbers, for programs."""

from solver.core.programs import Choice, Programs, Words
from solver.formats.directions import ARROWS
from solver.games.ricochet.board import COLOURS, LETTERS, Board


def _walls(board: Board, row: int, column: int) -> int:
    """The sum of 1, 2, 4 and 8 for a wall to the north, west, south and east."""
    down, across = board.column_walls[column], board.row_walls[row]
    sides = row in down, column in across, row + 1 in down, column + 1 in across
    return sum(has_wall << side for side, has_wall in enumerate(sides))


class RicochetPrograms(Programs[Board]):
    def plain(self, puzzle: Board) -> list[list[int]]:
        rows, columns = range(puzzle.rows), range(puzzle.columns)
        chosen = -1 if puzzle.chosen is None else puzzle.chosen
        return [
            [puzzle.rows, puzzle.columns],
            *([_walls(puzzle, row, column) for column in columns] for row in rows),
            [len(puzzle.robots)],
            *(list(divmod(cell, puzzle.columns)) for cell in puzzle.robots),
            [*divmod(puzzle.target, puzzle.columns), chosen, int(puzzle.must_turn)],
        ]

    def described(self, puzzle: Board, choice: Choice, spoken: str) -> Words:
        """The robot is in the key, so that each language names it in its own words."""
        robot, way = divmod(choice.identity, 4)
        return Words(f"ricochet.plays.{COLOURS[robot]}", {"way": ARROWS[LETTERS[way]]})
