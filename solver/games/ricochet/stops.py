"""Where a robot stops when it is alone, and the bound that follows from stopping anywhere."""

from bisect import bisect_right

import numpy as np

from solver.games.ricochet.board import ACROSS, ALONG, TURNED, Board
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


def _open_sides(board: Board) -> dict[int, tuple[int, Cells]]:
    """By axis: the step to the next cell, and the cells that have no wall on that side."""
    columns, right, below = board.columns, 0, 0
    for row, lines in enumerate(board.row_walls):
        for line in lines[1:]:
            right |= 1 << row * columns + line - 1
    for column, lines in enumerate(board.column_walls):
        for line in lines[1:]:
            below |= 1 << (line - 1) * columns + column
    every = (1 << board.rows * columns) - 1
    return {ACROSS: (1, every ^ right), ALONG: (columns, every ^ below)}


def _in_line(cells: Cells, step: int, is_open: Cells) -> Cells:
    """Where a move along one axis can lead from these cells. Each turn doubles the reach."""
    ahead, behind = (cells & is_open) << step, cells >> step & is_open
    while is_open:
        ahead |= (ahead & is_open) << step
        behind |= behind >> step & is_open
        is_open &= is_open >> step
        step *= 2
    return ahead | behind


def free_moves(board: Board) -> Ints:
    """By cell and axes so far: the moves to the target, if the robot could stop anywhere.

    It is a breadth-first search backwards from the target, a whole depth at a time. Without the
    must-turn rule, only the column TURNED is filled.
    """
    size, sides = board.rows * board.columns, _open_sides(board).items()
    every, counted = (1 << size) - 1, range(0 if board.must_turn else TURNED, TURNED + 1)
    within = [1 << TURNED * size + board.target]  # by depth: the cells, for each axes in turn
    while len(within) < 2 or within[-1] != within[-2]:
        reached = within[-1]
        for axes in counted:
            for axis, (step, is_open) in sides:
                ends = within[-1] >> (axes | axis) * size & every
                reached |= _in_line(ends, step, is_open) << axes * size
        within.append(reached)
    rows = b"".join([cells.to_bytes(size // 2 + 1, "little") for cells in within])
    bits = np.unpackbits(np.frombuffer(rows, np.uint8), bitorder="little").reshape(len(within), -1)
    moves = len(within) - np.add.reduce(bits[:, : 4 * size], dtype=np.int32)
    moves[moves == len(within)] = NEVER
    return np.asarray(moves, np.int32).reshape(4, -1).T


def least_moves(board: Board, free: Ints) -> int:
    """The least of `free_moves` among the robots that may win, or NEVER."""
    return min(
        int(free.item(cell, board.axes[robot] if board.must_turn else TURNED))
        for robot, cell in enumerate(board.robots)
        if board.may_win(robot)
    )
