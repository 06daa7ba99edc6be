"""The referee. It walks a robot cell by cell, where the searches jump by tables."""

from collections.abc import Iterable
from dataclasses import replace

from solver.core.rules import Verdict
from solver.games.ricochet.board import ACROSS, ALONG, LETTERS, TURNED, Board, Cell
from solver.messages.errors import InputError, TrieurError, cell_name

_STEPS = ((-1, 0), (0, -1), (1, 0), (0, 1))


def _stop(board: Board, robots: list[Cell], robot: int, direction: int) -> Cell:
    (row, column), (down, across) = divmod(robots[robot], board.columns), _STEPS[direction]
    while True:
        if down:
            is_walled = row + (down > 0) in board.column_walls[column]
        else:
            is_walled = column + (across > 0) in board.row_walls[row]
        if is_walled or (row + down) * board.columns + column + across in robots:
            return row * board.columns + column
        row, column = row + down, column + across


def _slide(board: Board, robots: list[Cell], axes: list[int], move: int) -> bool:
    """Make a move in `robots` and `axes`, and say whether the robot could go that way."""
    robot, direction = divmod(move, 4)
    start, robots[robot] = robots[robot], _stop(board, robots, robot, direction)
    if robots[robot] == start:
        return False
    axes[robot] |= ACROSS if direction % 2 else ALONG
    return True


def moved(board: Board, move: int) -> Board | None:
    """None if the robot cannot go that way."""
    robots, axes = list(board.robots), list(board.axes)
    if not _slide(board, robots, axes, move):
        return None
    return replace(board, robots=tuple(robots), axes=tuple(axes), settings=None)


def _shortfall(board: Board) -> TrieurError | None:
    for robot, cell in enumerate(board.robots):
        if cell == board.target and board.may_win(robot):
            is_straight = board.must_turn and board.axes[robot] != TURNED
            return InputError("ricochet.error.straight") if is_straight else None
    target, *robots = (cell_name(cell, board.columns) for cell in (board.target, *board.robots))
    return InputError("ricochet.error.unfinished", target=target, robots=" ".join(robots))


def play(board: Board, moves: Iterable[int]) -> tuple[Board, Verdict]:
    robots, axes, cost, blocked = list(board.robots), list(board.axes), 0, None
    for move in moves:
        if not (0 <= move < 4 * len(robots) and _slide(board, robots, axes, move)):
            values = {"move": cost + 1, "robot": move // 4, "letter": LETTERS[move % 4]}
            blocked = InputError("ricochet.error.blocked", **values)
            break
        cost += 1
    if cost:
        board = replace(board, robots=tuple(robots), axes=tuple(axes), settings=None)
    fault = blocked or _shortfall(board)
    return board, Verdict(blocked is None, fault is None, cost, fault)
