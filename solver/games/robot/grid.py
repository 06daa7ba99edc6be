"""A position of the Sorting Robot, and the words used for it everywhere.

cell     a square, numbered in row-major order; it has a colour and holds at most one piece
black    a cell that holds a piece of its own colour; every other cell is *open*
action   one of the letters L, R, U, D (a *step*) and S (a *swap*)
stop     a cell on which the robot swaps
walk     the stops in order; between two of them the robot goes vertically, then horizontally
hole     the one empty cell, which exists exactly while the robot holds a piece
circuit  open cells such that each one's piece has the next one's colour, round to the first
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from solver.native.kernels import Ints, Longs

Cell = int
Colour = int
Walk = Ints

NONE = -1  # no piece, no cell, no node


class Settings(NamedTuple):
    rows: int
    columns: int
    colours: int
    seed: int


@dataclass(frozen=True, eq=False)
class Grid:
    rows: int
    columns: int
    cells: Ints
    pieces: Ints
    robot: Cell = 0
    held: Colour = NONE
    settings: Settings | None = None

    @property
    def size(self) -> int:
        return self.rows * self.columns

    @property
    def colours(self) -> int:
        return int(self.cells.max()) + 1

    @property
    def is_untouched(self) -> bool:
        return self.robot == 0 and self.held == NONE

    def open_cells(self) -> Ints:
        return np.flatnonzero(self.cells != self.pieces).astype(np.int32)

    def distances(self, origins: Any, targets: Any) -> Ints:
        """Manhattan distances between cells, or arrays of them that broadcast."""
        origin_rows, origin_columns = np.divmod(origins, self.columns)
        target_rows, target_columns = np.divmod(targets, self.columns)
        apart: Ints = abs(origin_rows - target_rows) + abs(origin_columns - target_columns)
        return apart

    def steps(self, walk: Walk) -> int:
        return int(self.distances(np.insert(walk, 0, self.robot)[:-1], walk).sum(dtype=np.int64))


def group_by_colour(colours: Ints, count: int) -> tuple[Ints, Longs]:
    """Indices sorted by colour, and where each colour starts among them (`count` + 1 entries)."""
    starts = np.zeros(count + 1, np.int64)
    np.cumsum(np.bincount(colours, minlength=count), out=starts[1:])
    return np.argsort(colours, kind="stable").astype(np.int32), starts
