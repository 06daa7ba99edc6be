"""A position of Ricochet Robots, and the words used for it everywhere.

cell     a square, numbered in reading order
wall     a grid line that stops robots: cell (r, c) lies between lines c and c + 1 of row r
chosen   the robot that must reach the target; with none chosen, any may
move     4 × robot + direction
axes     which of ACROSS and ALONG a robot has moved on; it has *turned* once it has both
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from solver.native.kernels import Ints

Cell = int
Walls = tuple[tuple[int, ...], ...]  # by row or column, rising, borders included

LETTERS = "NWSE"
COLOURS = ("red", "green", "blue", "yellow", "silver")  # by robot
NORTH, WEST, SOUTH, EAST = range(4)
ALONG, ACROSS, TURNED = 1, 2, 3
LONGEST_SIDE, MOST_ROBOTS = 32, 5


@dataclass(frozen=True)
class Board:
    rows: int
    columns: int
    row_walls: Walls
    column_walls: Walls
    robots: tuple[Cell, ...]
    target: Cell
    chosen: int | None
    must_turn: bool = False
    axes: tuple[int, ...] = (0,) * MOST_ROBOTS  # by robot
    settings: Mapping[str, int] | None = None

    def may_win(self, robot: int) -> bool:
        return self.chosen in (None, robot)


def moves_through(cells: Iterable[Cell], columns: int, stages: list[set[Cell]]) -> Ints:
    """Searches forget which robot is which. Given their cells after each move, tell them apart."""
    robots, moves = list(cells), []
    for before, after in pairwise([set(robots), *stages]):
        (start,), (end,) = before - after, after - before
        robot, is_across = robots.index(start), start // columns == end // columns
        moves.append(4 * robot + 2 * (end > start) + is_across)
        robots[robot] = end
    return np.array(moves, np.int32)
