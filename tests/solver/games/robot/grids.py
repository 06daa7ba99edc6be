"""Grids to test on, and a plain solver that shares nothing with the product."""

from collections import deque

import numpy as np

from solver.core.solving import run_algorithm
from solver.formats.limits import COMMAND_LINE
from solver.games.registry import GAMES
from solver.games.robot.generator import generate
from solver.games.robot.grid import NONE, Grid, Settings

ROBOT = GAMES["robot"]
SEARCHES = ("naive", "circular", "by-colour", "avl", "nearest")


def seeded(*numbers):
    return generate(Settings(*numbers), COMMAND_LINE)


def solved(grid, algorithm, time_limit=None):
    result = run_algorithm(ROBOT, grid, ROBOT.algorithm(algorithm), time_limit)
    assert result.status == "solved", result.message
    return result


def scattered(random, rows, columns, colours):
    cells = [random.randrange(colours) for _ in range(rows * columns)]
    pieces = random.sample(cells, len(cells))
    return Grid(rows, columns, np.array(cells, np.int32), np.array(pieces, np.int32))


def wander(random, grid, actions):
    """Legal letters from the top left, a third of them swaps."""
    letters, row, column = "", 0, 0
    while len(letters) < actions:
        letter = random.choice("LRUDSS")
        to = row + (letter == "D") - (letter == "U"), column + (letter == "R") - (letter == "L")
        if 0 <= to[0] < grid.rows and 0 <= to[1] < grid.columns:
            letters, (row, column) = letters + letter, to
    return letters


def mid_game(random, grid):
    return ROBOT.apply(grid, wander(random, grid, random.randrange(14)))[0]


def optimum(grid):
    """Breadth-first search over every state, in which swaps cost nothing."""
    cells = tuple(grid.cells.tolist())
    queue, seen = deque([(0, tuple(grid.pieces.tolist()), grid.robot, grid.held)]), set()
    while True:
        steps, *state = queue.popleft()
        pieces, at, held = state
        if pieces == cells:
            assert held == NONE
            return steps
        if (pieces, at, held) in seen:
            continue
        seen.add((pieces, at, held))
        if pieces[at] != cells[at]:
            queue.appendleft((steps, (*pieces[:at], held, *pieces[at + 1 :]), at, pieces[at]))
        row, column = divmod(at, grid.columns)
        for r, c in ((row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1)):
            if 0 <= r < grid.rows and 0 <= c < grid.columns:
                queue.append((steps + 1, pieces, r * grid.columns + c, held))
