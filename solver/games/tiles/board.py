"""A board of numbered tiles, and the words used for it in both games.

cell   a square, numbered in reading order
home   the cell where a tile belongs; a tile is stored as its home, and not as its number
goal   by cell, the number that belongs there, with 0 for the blank. Usually reading order
edge   two neighbouring cells: twice the first, plus 1 if the second is below it
move   an edge, whose two tiles are exchanged. The sliding puzzle's blank is a tile too
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from solver.native.kernels import Ints

Cell = int
Edge = int

NONE = -1
NORTH, WEST, SOUTH, EAST = range(4)


@dataclass(frozen=True)
class Board:
    rows: int
    columns: int
    tiles: tuple[int, ...]
    barriers: frozenset[Edge] = frozenset()
    settings: Mapping[str, Any] | None = None
    goal: tuple[int, ...] | None = None  # None for reading order, with any blank last

    @property
    def size(self) -> int:
        return self.rows * self.columns

    @cached_property
    def blank(self) -> Cell:
        """The blank's home, in the sliding puzzle."""
        return self.goal.index(0) if self.goal else self.size - 1

    def number_of(self, tile: int) -> int:
        return self.goal[tile] if self.goal else tile + 1

    @property
    def is_solved(self) -> bool:
        return self.tiles == tuple(range(self.size))

    def ends(self, edge: Edge) -> tuple[Cell, Cell]:
        return edge // 2, edge // 2 + (self.columns if edge % 2 else 1)

    def edge_between(self, one: Cell, other: Cell) -> Edge:
        return 2 * min(one, other) + (abs(one - other) == self.columns)

    def edges(self) -> Iterator[Edge]:
        """Those without a barrier, in order."""
        for cell in range(self.size):
            if cell % self.columns + 1 < self.columns and 2 * cell not in self.barriers:
                yield 2 * cell
            if cell + self.columns < self.size and 2 * cell + 1 not in self.barriers:
                yield 2 * cell + 1

    @cached_property
    def neighbours(self) -> Ints:
        """By cell and direction; NONE at a border or a barrier."""
        table = np.full((self.size, 4), NONE, np.int32)
        for edge in self.edges():
            one, other = self.ends(edge)
            table[one, SOUTH if edge % 2 else EAST] = other
            table[other, NORTH if edge % 2 else WEST] = one
        return table

    def distance(self, one: Cell, other: Cell) -> int:
        """Manhattan distance, which ignores barriers."""
        width = self.columns
        return abs(one // width - other // width) + abs(one % width - other % width)

    def manhattan_table(self) -> Ints:
        """By cell and tile."""
        rows, columns = np.divmod(np.arange(self.size, dtype=np.int32), self.columns)
        table: Ints = abs(rows[:, None] - rows) + abs(columns[:, None] - columns)
        return table

    def parity(self) -> int:
        """Of the number of exchanges, between any cells, that would sort the tiles."""
        tiles, exchanges = list(self.tiles), 0
        for cell in range(self.size):
            while (home := tiles[cell]) != cell:
                tiles[cell], tiles[home] = tiles[home], home
                exchanges += 1
        return exchanges % 2


def sorted_board(rows: int, columns: int) -> Board:
    return Board(rows, columns, tuple(range(rows * columns)))
