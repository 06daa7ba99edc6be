"""Where a robot stops when it is alone, and the bound that follows from stopping anywhere."""

from bisect import bisect_right

import numpy as np

from solver.games.ricochet.board import ACROSS, ALONG, LONGEST_SIDE, TURNED, Board
from solver.native.kernels import Ints, Longs, helper, kernel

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


def wall_masks(board: Board) -> Longs:
    """By row, then from LONGEST_SIDE on by column: a bit for each line that is a wall."""
    masks = [0] * (2 * LONGEST_SIDE)
    for first, walls in ((0, board.row_walls), (LONGEST_SIDE, board.column_walls)):
        for place, lines in enumerate(walls, first):
            for line in lines:
                masks[place] |= 1 << line
    return np.array(masks, np.int64)


@kernel
def _relax(walls: Longs, columns: int, target: int, counted: int, moves: Ints, queue: Ints) -> None:
    """Breadth-first search backwards from the target. An entry is 4 × cell + axes."""
    moves[4 * target + TURNED], queue[0], head, tail = 0, 4 * target + TURNED, 0, 1
    while head < tail:
        cell, axes, count = queue[head] >> 2, queue[head] & TURNED, moves[queue[head]]
        row, column = cell // columns, cell % columns
        for direction in range(4):
            axis, sign = (ACROSS if direction & 1 else ALONG), (direction & 2) - 1
            line, at = (row, column) if axis == ACROSS else (LONGEST_SIDE + column, row)
            other = cell
            while axes & axis and not walls[line] >> (at + (sign > 0)) & 1:
                at, other = at + sign, other + sign * (1 if axis == ACROSS else columns)
                for is_first_on_axis in range(2):
                    entry = 4 * other + (axes ^ axis & counted * is_first_on_axis)
                    if moves[entry] == NEVER:
                        moves[entry], queue[tail], tail = count + 1, entry, tail + 1
                if moves[4 * other + axes] <= count:
                    break  # That cell sees the rest of the line.
        head += 1


def free_moves(board: Board, walls: Longs | None = None) -> Ints:
    """By cell and axes so far: the moves to the target, if the robot could stop anywhere.

    Without the must-turn rule, only the column TURNED is filled.
    """
    moves = np.full(4 * board.rows * board.columns, NEVER, np.int32)
    walls = wall_masks(board) if walls is None else walls
    counted = TURNED * board.must_turn
    _relax(walls, board.columns, board.target, counted, moves, np.empty_like(moves))
    return moves.reshape(-1, 4)


def least_moves(board: Board, free: Ints) -> int:
    """The least of `free_moves` among the robots that may win, or NEVER."""
    return min(
        int(free.item(cell, board.axes[robot] if board.must_turn else TURNED))
        for robot, cell in enumerate(board.robots)
        if board.may_win(robot)
    )
