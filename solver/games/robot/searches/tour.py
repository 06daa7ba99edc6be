"""What the five searches share: the greedy robot, and the loop that drives it in slices."""

from collections.abc import Callable
from time import perf_counter
from typing import NamedTuple, TypeVar

import numpy as np

from solver.core.run import Answer, Run
from solver.core.trace import Tape, ask, emit, event_kind
from solver.games.robot.grid import NONE, Cell, Colour, Grid
from solver.native.kernels import Ints, Longs, helper, kernel

SEEK_PIECE = event_kind("robot.event.seek_piece", "cell")
SEEK_CELL = event_kind("robot.event.seek_cell", "cell colour")
BETTER = event_kind("robot.event.better", "cell distance")
FETCH = event_kind("robot.event.fetch", "cell distance colour", plays=True)
DELIVER = event_kind("robot.event.deliver", "cell distance colour", plays=True)
ask("robot.question.stop", FETCH, DELIVER, field="cell", after=(SEEK_PIECE, SEEK_CELL))

FAR = 1 << 30
_AT, _HELD, _OPEN, _TURN, _WORK = range(5)
_SLICE_SECONDS = 0.01

Structure = TypeVar("Structure")


class Tour(NamedTuple):
    rows: int
    columns: int
    cells: Ints
    pieces: Ints
    stops: Ints  # NONE until searched for
    work: Longs  # the total after each search
    robot: Longs


@helper
def goes_on(tour: Tour, last_turn: int) -> bool:
    return bool(tour.robot[_TURN] < last_turn and tour.robot[_OPEN] > 0)


@helper
def robot_of(tour: Tour) -> tuple[Cell, Colour]:
    """Where the robot stands, and what it holds."""
    return tour.robot[_AT], tour.robot[_HELD]


@helper
def start_turn(tour: Tour, tape: Tape) -> Cell:
    """The next stop if an earlier run has found it already, else NONE: search for it."""
    at, held = robot_of(tour)
    emit(tape, SEEK_PIECE if held == NONE else SEEK_CELL, at, held, 0, 0)
    return int(tour.stops[tour.robot[_TURN]])


@helper
def suits(tour: Tour, cell: Cell, held: Colour) -> bool:
    """Whether the robot may stop here. Empty-handed, it finds a piece on every open cell."""
    colour = tour.cells[cell]
    return bool((held == NONE or colour == held) and tour.pieces[cell] != colour)


@helper
def count_work(tour: Tour, examined: int) -> None:
    tour.robot[_WORK] += examined


@helper
def visit(tour: Tour, cell: Cell, tape: Tape) -> None:
    """Walk to the cell and swap. Unless the robot came empty-handed, the cell turns black."""
    at, held = robot_of(tour)
    if tape is not None:
        row, column = divmod(at, tour.columns)
        distance = abs(cell // tour.columns - row) + abs(cell % tour.columns - column)
        if held == NONE:
            emit(tape, FETCH, cell, distance, tour.pieces[cell], 0)
        else:
            emit(tape, DELIVER, cell, distance, held, 0)
    robot = tour.robot
    robot[_AT], robot[_HELD], tour.pieces[cell] = cell, tour.pieces[cell], held
    robot[_OPEN] -= held != NONE
    tour.stops[robot[_TURN]], tour.work[robot[_TURN]] = cell, robot[_WORK]
    robot[_TURN] += 1


def advancing_by(search: Callable[[Tour, Tape], Cell]) -> Callable[[Tour, None, int, Tape], None]:
    """The kernel that plays turns, for a search that keeps no structure of its own."""

    def advance(tour: Tour, _: None, last_turn: int, tape: Tape) -> None:
        while goes_on(tour, last_turn):
            known = start_turn(tour, tape)
            visit(tour, search(tour, tape) if known == NONE else known, tape)

    advance.__module__ = search.__module__  # Compiled code is cached by its module's source.
    return kernel(advance)


def drive(
    grid: Grid,
    run: Run,
    structure: Structure,
    advance: Callable[[Tour, Structure, int, Tape], None],
) -> Answer:
    """Have `advance` play every turn, one search a chapter, with a look at the clock between."""
    open_count = int(np.count_nonzero(grid.cells != grid.pieces))
    most_turns = open_count * 3 // 2 + 1  # A circuit has two cells or more, and one extra stop.
    robot = np.array([grid.robot, grid.held, open_count, 0, 0], np.int64)
    stops, work = np.full(most_turns, NONE, np.int32), np.zeros(most_turns, np.int64)
    tour = Tour(grid.rows, grid.columns, grid.cells, grid.pieces.copy(), stops, work, robot)
    untraced = max(0, run.trace.first - run.trace.chapter) if run.trace else most_turns
    if run.earlier:
        known = run.earlier.solution[:untraced]
        stops[: len(known)] = known

    turn, stride = 0, 16
    while robot[_OPEN]:
        run.check_time()
        if run.trace and turn >= untraced:
            advance(tour, structure, turn + 1, run.trace.tape)
            run.end_chapter(moves=turn + 1, work=int(robot[_WORK]))
        else:
            started = perf_counter()
            advance(tour, structure, min(turn + stride, untraced), None)
            is_quick = perf_counter() - started < _SLICE_SECONDS
            stride = stride * 2 if is_quick else max(1, stride // 2)
            run.end_chapters(np.arange(turn, robot[_TURN]) + 1, work[turn : robot[_TURN]])
        turn = int(robot[_TURN])
        run.report(fraction=1 - int(robot[_OPEN]) / open_count)
    return Answer(stops[:turn].copy(), int(robot[_WORK]))
