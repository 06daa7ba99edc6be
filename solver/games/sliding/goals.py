"""The goals. Tiles are stored as their homes, so to a solver a goal is only its blank's place."""

from dataclasses import replace
from typing import Any

from solver.games.tiles.board import Board

Goal = tuple[int, ...]  # by cell: its number, with 0 for the blank

NAMES = ("blank-last", "blank-first", "snail")


def _spiral(cells: list[list[int]]) -> list[int]:
    order: list[int] = []
    while cells:
        order += cells[0]
        cells = [list(column) for column in zip(*cells[1:], strict=True)][::-1]
    return order


def named_goal(name: str, rows: int, columns: int) -> Goal:
    size = rows * columns
    if name == "blank-first":
        return tuple(range(size))
    cells = [list(range(start, start + columns)) for start in range(0, size, columns)]
    order = _spiral(cells) if name == "snail" else range(size)
    number_at = {cell: (rank + 1) % size for rank, cell in enumerate(order)}
    return tuple(number_at[cell] for cell in range(size))


def goal_of(board: Board) -> Goal:
    return board.goal or named_goal(NAMES[0], board.rows, board.columns)


def with_goal(board: Board, goal: Goal) -> Board:
    """The same numbers on the same cells, to be brought to another goal."""
    numbers, home = goal_of(board), {number: cell for cell, number in enumerate(goal)}
    is_usual = goal == named_goal(NAMES[0], board.rows, board.columns)
    tiles = tuple(home[numbers[tile]] for tile in board.tiles)
    return replace(board, tiles=tiles, goal=None if is_usual else goal)


def goal_to_json(board: Board) -> Any:
    """Its name if it has one, or else its rows."""
    goal, width = goal_of(board), board.columns
    rows = [list(goal[start : start + width]) for start in range(0, board.size, width)]
    return next((name for name in NAMES if named_goal(name, board.rows, width) == goal), rows)


def goal_text(board: Board) -> str:
    goal = goal_to_json(board)
    return goal if isinstance(goal, str) else " / ".join(" ".join(map(str, row)) for row in goal)
