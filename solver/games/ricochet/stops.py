"""Where a robot stops when it is alone, and the bound that follows from stopping anywhere."""

from bisect import bisect_right

import numpy as np

from solver.games.ricochet.board import ACROSS, ALONG, TURNED, Board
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


def wall_masks(board: Board) -> tuple[list[int], list[int]]:
    """By row, then by column: a bit for each line that is a wall."""
    rows, columns = (
        [sum(1 << line for line in lines) for lines in walls]
        for walls in (board.row_walls, board.column_walls)
    )
    return rows, columns


@kernel
def _relax(row_masks: Longs, column_masks: Longs, target: int, moves: Ints, queue: Ints) -> None:
    """Breadth-first search backwards from the target. An entry is 4 × cell + axes."""
    columns = len(column_masks)
    moves[4 * target + TURNED], queue[0], head, tail = 0, 4 * target + TURNED, 0, 1
    while head < tail:
        cell, axes = divmod(queue[head], 4)
        for direction in range(4):
            axis, sign = (ACROSS if direction & 1 else ALONG), (direction & 2) - 1
            row, column = divmod(cell, columns)
            mask, at = (row_masks[row], column) if axis == ACROSS else (column_masks[column], row)
            other = cell
            while axes & axis and not mask >> (at + (sign > 0)) & 1:
                at, other = at + sign, other + sign * (1 if axis == ACROSS else columns)
                for entry in (4 * other + axes, 4 * other + (axes ^ axis)):
                    if moves[entry] == NEVER:
                        moves[entry], queue[tail], tail = moves[queue[head]] + 1, entry, tail + 1
        head += 1


def free_moves(board: Board) -> Ints:
    """By cell and axes so far: the moves to the target, if the robot could stop anywhere."""
    moves = np.full(4 * board.rows * board.columns, NEVER, np.int32)
    row_masks, column_masks = (np.array(masks, np.int64) for masks in wall_masks(board))
    _relax(row_masks, column_masks, board.target, moves, np.empty_like(moves))
    return moves.reshape(-1, 4)
