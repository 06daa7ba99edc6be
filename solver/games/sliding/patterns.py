"""Additive pattern databases: for a group of tiles, the fewest moves *of those tiles* to get home.

No move counts in two groups, so their sum is a bound. A group's entry is at Σ cell × sizeᵏ over
its tiles. Past 16 cells, and until the tables are built, each tile is a group of its own, which
gives Manhattan distance.
"""

from dataclasses import replace
from functools import partial
from math import perm
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.games.sliding.textbook import manhattan_table
from solver.games.tiles.board import Board, sorted_board
from solver.native.kernels import Ints, helper, kernel
from solver.native.tables import UNREACHED, MissingTableError, Report, Table, cached_table

CellSets = NDArray[np.uint16]

MOST_CELLS = 16
_GROUP_SIZE = 6
_FEW_CELLS, _SMALL_GROUP_SIZE = 9, 4  # Such tables need no compiled code, and are enough.
_FIFTEEN_GROUPS = [[0, 4, 5, 8, 9, 12], [6, 7, 10, 11, 13, 14], [1, 2, 3]]
_SHAPES_KEPT = 3


class Patterns(NamedTuple):
    table: Table  # every group's, end to end
    start: Ints  # by group: its first entry
    group: Ints  # by tile
    weight: Ints  # by tile: what one cell adds to its group's entry

    @property
    def has_databases(self) -> bool:
        return bool(self.weight.max() > 1)


_loaded: dict[tuple[int, int, int], Patterns] = {}


def _numbered(board: Board) -> list[int]:
    return [tile for tile in range(board.size) if tile != board.blank]


def groups_of(board: Board) -> list[list[int]]:
    if (board.rows, board.columns) == (4, 4):
        return [
            [15 if tile == board.blank else tile for tile in tiles] for tiles in _FIFTEEN_GROUPS
        ]
    tiles = _numbered(board)
    size = _SMALL_GROUP_SIZE if board.size <= _FEW_CELLS else _GROUP_SIZE
    if board.columns > board.rows:  # Compact groups get in each other's way the most.
        tiles.sort(key=lambda tile: tile % board.columns)
    return [tiles[start : start + size] for start in range(0, len(tiles), size)]


@helper
def _flood(region: int, free: int, width: int, inner: int) -> int:
    """The free cells connected to a set of them. `inner` is the cells with a right neighbour."""
    while True:
        wider = (
            region
            | (region << width | region >> width | (region & inner) << 1 | region >> 1 & inner)
            & free
        )
        if wider == region:
            return region
        region = wider


@kernel
def _expand_level(
    table: Table,
    seen: CellSets,
    now: CellSets,
    later: CellSets,
    neighbours: Ints,
    width: int,
    depth: int,
    cells: Ints,
) -> int:
    """One level of breadth-first search. With each entry goes the set of cells of the blank."""
    size, inner, reached = len(neighbours), 0, 0
    for cell in range(size):
        inner |= (cell % width != width - 1) << cell
    for entry in range(len(table)):
        blanks = now[entry] & ~seen[entry]
        if not blanks:
            continue
        free, rest = (1 << size) - 1, entry
        for rank in range(len(cells)):
            rest, cells[rank] = divmod(rest, size)
            free ^= 1 << cells[rank]
        blanks = _flood(blanks | 0, free, width, inner)
        seen[entry] |= blanks
        if table[entry] == UNREACHED:
            table[entry], reached = depth, reached + 1
        weight = 1
        for cell in cells:
            for direction in range(4):
                other = neighbours[cell, direction]
                if other >= 0 and blanks >> other & 1:
                    later[entry + (other - cell) * weight] |= 1 << cell
            weight *= size
    return reached


def build_table(board: Board, tiles: list[int], report: Report) -> Table:
    size = board.size ** len(tiles)
    table = np.full(size, UNREACHED, np.uint8)
    seen, now, later = np.zeros((3, size), np.uint16)
    now[sum(tile * board.size**rank for rank, tile in enumerate(tiles))] = 1 << board.blank
    depth = reached = 0
    while now.any():
        reached += _expand_level(
            table,
            seen,
            now,
            later,
            board.neighbours,
            board.columns,
            depth,
            np.array(tiles, np.int32),
        )
        report(reached / perm(board.size, len(tiles)))
        now[:] = 0
        now, later, depth = later, now, depth + 1
    return table


def _joined(board: Board, groups: list[list[int]], table: Table) -> Patterns:
    sizes = [board.size ** len(tiles) for tiles in groups]
    group, weight = np.zeros((2, board.size), np.int32)
    for number, tiles in enumerate(groups):
        group[tiles], weight[tiles] = number, board.size ** np.arange(len(tiles))
    return Patterns(table, np.cumsum([0, *sizes[:-1]], dtype=np.int32), group, weight)


def _manhattan(board: Board) -> Patterns:
    tiles = _numbered(board)
    table = manhattan_table(board).T[tiles].astype(np.uint8).ravel()
    return _joined(board, [[tile] for tile in tiles], table)


def _databases(board: Board, report: Report) -> Patterns:
    groups, tables = groups_of(board), list[Table]()
    total = sum(board.size ** len(tiles) for tiles in groups)
    for tiles in groups:
        size, done = board.size ** len(tiles), sum(map(len, tables))

        def advance(share: float, size: int = size, done: int = done) -> None:
            report((done + share * size) / total)

        name = f"sliding-{board.rows}x{board.columns}-{'.'.join(map(str, tiles))}"
        name += f"-blank-{board.blank}" * (board.blank != board.size - 1)
        tables.append(cached_table(name, size, partial(build_table, board, tiles, advance)))
    return _joined(board, groups, np.concatenate(tables))


def load_patterns(puzzle: Board, report: Report = lambda _: None) -> Patterns:
    shape = puzzle.rows, puzzle.columns, puzzle.blank
    if shape not in _loaded:
        board = replace(sorted_board(puzzle.rows, puzzle.columns), goal=puzzle.goal)
        try:
            patterns = _manhattan(board) if board.size > MOST_CELLS else _databases(board, report)
        except MissingTableError:
            return _manhattan(board)
        if len(_loaded) == _SHAPES_KEPT:
            _loaded.clear()
        _loaded[shape] = patterns
    return _loaded[shape]


def mirror_of(board: Board) -> Ints:
    """By cell or tile: its image in the diagonal, if that leaves the goal the same; else itself."""
    cells = np.arange(board.size, dtype=np.int32)
    is_symmetric = board.rows == board.columns and board.blank % (board.columns + 1) == 0
    return cells.reshape(board.rows, -1).T.ravel() if is_symmetric else cells


def entries_of(board: Board, patterns: Patterns) -> Ints:
    """By view (the board, then its mirror image) and group: its entry in the table."""
    entries = np.stack((patterns.start, patterns.start))
    for view, image in enumerate((np.arange(board.size, dtype=np.int32), mirror_of(board))):
        tiles = image[list(board.tiles)]
        np.add.at(entries[view], patterns.group[tiles], image * patterns.weight[tiles])
    return entries
