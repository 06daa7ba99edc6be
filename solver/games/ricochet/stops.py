"""Where a robot stops when it is alone, and the bound that follows from stopping anywhere."""

from bisect import bisect_right
from functools import lru_cache

import numpy as np

from solver.games.ricochet.board import ACROSS, ALONG, LONGEST_SIDE, TURNED, Board
from solver.native.kernels import Ints, Longs, helper

Cells = int  # a bit for each

NEVER = 1 << 20


def stop_table(board: Board) -> Ints:
    """By cell and direction, found by binary search in the wall lists."""
    table = np.empty((board.rows, board.columns, 4), np.int32)
    for row, lines in enumerate(board.row_walls):
        for column in range(board.columns):
            after = bisect_right(lines, column)
            table[row, column, 1::2] = (
                row * board.columns + lines[after - 1],
                row * board.columns + lines[after] - 1,
            )
    for column, lines in enumerate(board.column_walls):
        for row in range(board.rows):
            after = bisect_right(lines, row)
            table[row, column, ::2] = (
                lines[after - 1] * board.columns + column,
                (lines[after] - 1) * board.columns + column,
            )
    return table.reshape(-1, 4)


@helper
def slide(stops: Ints, columns: int, robots: Longs, cell: int, direction: int) -> int:
    """The table's stop, corrected for any robot on the way."""
    stop = stops[cell, direction]
    step = ((direction & 2) - 1) * (1 if direction & 1 else columns)
    for other in robots:
        if 0 < (other - cell) * step <= (stop - cell) * step and (other - cell) % step == 0:
            stop = other - step
    return int(stop)


def wall_masks(board: Board) -> list[int]:
    """By row, then from LONGEST_SIDE on by column: a bit for each line that is a wall."""
    masks = [0] * (2 * LONGEST_SIDE)
    masks[: board.rows] = map(_mask, board.row_walls)
    masks[LONGEST_SIDE : LONGEST_SIDE + board.columns] = map(_mask, board.column_walls)
    return masks


@lru_cache(4096)
def _mask(lines: tuple[int, ...], step: int = 1) -> int:
    return sum(1 << line * step for line in lines)


def _leaps(step: int, is_open: Cells) -> list[tuple[int, Cells]]:
    """For 1, 2, 4… cells along an axis: that step, and the cells with no wall on its way."""
    leaps = []
    while is_open:
        leaps.append((step, is_open))
        step, is_open = 2 * step, is_open & is_open >> step
    return leaps


def _in_line(cells: Cells, leaps: list[tuple[int, Cells]]) -> Cells:
    """Where a move along one axis can lead from these cells."""
    ahead = behind = cells
    for step, is_open in leaps:
        ahead |= (ahead & is_open) << step
        behind |= behind >> step & is_open
    step, is_open = leaps[0] if leaps else (0, 0)
    return (ahead & is_open) << step | behind >> step & is_open


def free_moves(board: Board) -> Ints:
    """By axes so far, then cell: the moves to the target, if the robot could stop anywhere.

    It is a breadth-first search backwards from the target, a whole depth at a time. Without the
    must-turn rule there is one row, so the last is always that of a robot which has turned.
    """
    columns, size, last = board.columns, board.rows * board.columns, TURNED * board.must_turn
    right = below = 0  # the cells that have a wall on that side
    for row, lines in enumerate(board.row_walls):
        right |= _mask(lines) >> 1 << row * columns
    for column, lines in enumerate(board.column_walls):
        below |= _mask(lines, columns) >> columns << column
    every = (1 << size) - 1
    axes_leaps = (ACROSS, _leaps(1, every ^ right)), (ALONG, _leaps(columns, every ^ below))
    steps = [  # where the cells are kept before and after a move, and its leaps
        (axes * size, (axes | axis & last) * size, leaps)
        for axes in range(last + 1)
        for axis, leaps in axes_leaps
    ]
    within = [0, 1 << last * size + board.target]  # by depth: the cells, for each axes in turn
    while (reached := within[-1]) != within[-2]:
        for before, after, leaps in steps:
            reached |= _in_line(within[-1] >> after & every, leaps) << before
        within.append(reached)
    count, depths = (last + 1) * size, within[1:-1]
    packed = b"".join(
        [(~cells).to_bytes(count // 8 + 1, "little", signed=True) for cells in depths]
    )
    is_beyond = np.unpackbits(np.frombuffer(packed, np.uint8), bitorder="little")
    moves = np.add.reduce(is_beyond.reshape(len(depths), -1)[:, :count], dtype=np.int32)
    moves[moves == len(depths)] = NEVER
    return np.asarray(moves, np.int32).reshape(-1, size)


def least_moves(board: Board, free: Ints) -> int:
    """The least of `free_moves` among the robots that may win, or NEVER."""
    return min(
        int(free.item(board.axes[robot] * board.must_turn, cell))
        for robot, cell in enumerate(board.robots)
        if board.may_win(robot)
    )
