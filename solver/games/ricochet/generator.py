"""Seeded puzzles. One that needs a given number of moves depends on true optima only."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import product

from solver.core.seeded_random import SeededRandom
from solver.formats.validation import whole
from solver.games.ricochet.board import LONGEST_SIDE, MOST_ROBOTS, Board
from solver.games.ricochet.shortest import optimum_within
from solver.games.ricochet.stops import NEVER
from solver.games.ricochet.walls import (
    CLASSIC_SIDE,
    centre_lines,
    classic_walls,
    corners,
    seeded_walls,
)
from solver.messages.errors import InputError
from solver.native.interpreter import soonest

SHORTEST_SIDE = 8
_ATTEMPTS = 1500
_OFTEN_UNSOLVABLE = 2  # robots, or fewer. Such puzzles are also quick to try.


def require_settings(settings: Mapping[str, int]) -> None:
    size = whole(settings["size"], "size", SHORTEST_SIDE, LONGEST_SIDE)
    robots = whole(settings["robots"], "robots", 1, MOST_ROBOTS)
    whole(settings["must_turn"], "must_turn", 0, 1)
    if whole(settings["classic"], "classic", 0, 1):
        whole(size, "size", CLASSIC_SIDE, CLASSIC_SIDE)
    # Finding such a puzzle takes hundreds of searches, so each must be quick.
    most = 15 - 5 * (robots == MOST_ROBOTS) - 3 * (size > CLASSIC_SIDE)
    whole(settings["moves"], "moves", 0, most)


def generate(settings: Mapping[str, int]) -> Board:
    require_settings(settings)
    return soonest(lambda: _draw(settings))


def _draw(settings: Mapping[str, int]) -> Board:
    random, side, wanted = SeededRandom(settings["seed"]), settings["size"], settings["moves"]
    walls = classic_walls() if settings["classic"] else seeded_walls(side, random)
    targets = corners(*walls) or [0]
    closed = {row * side + column for row, column in product(centre_lines(side), repeat=2)}
    free = [cell for cell in range(side * side) if cell not in closed]

    target = random.choice(targets)
    robots = tuple(random.shuffled([cell for cell in free if cell != target])[: settings["robots"]])
    chosen, must_turn = random.below(len(robots)), bool(settings["must_turn"])
    board = Board(side, side, *walls, robots, target, chosen, must_turn, settings=dict(settings))
    if not wanted and len(robots) > _OFTEN_UNSOLVABLE:
        return board

    # Move the target or one robot, and keep the change unless it is easier, or too hard.
    best = 0
    for _ in range(_ATTEMPTS):
        cells = list(board.robots)
        if random.below(3):
            cells[random.below(len(cells))] = random.choice(
                [cell for cell in free if cell not in cells]
            )
            changed = replace(board, robots=tuple(cells))
        else:
            changed = replace(board, target=random.choice(targets), chosen=random.below(len(cells)))
        moves = optimum_within(changed, wanted or NEVER) or 0
        if moves and wanted in (0, moves):
            return changed
        if moves >= best:
            board, best = changed, moves
    raise InputError("ricochet.error.no_puzzle", found=wanted, best=best)
