"""`brute-force`: try every sequence of one move, then of two, and so on, remembering nothing."""

from itertools import count
from math import comb
from typing import NamedTuple

import numpy as np

from solver.core.game import Algorithm
from solver.core.run import Answer, Run
from solver.core.trace import ALL_THE_REST, Tape, ask, emit, event_kind
from solver.games.ricochet.board import ACROSS, ALONG, TURNED, Board
from solver.games.ricochet.stops import NEVER, free_moves, least_moves, slide, stop_table
from solver.messages.errors import OutOfTimeError, UnsolvableError
from solver.native.kernels import Ints, Longs, kernel

TRIED = event_kind("ricochet.event.tried", "length count", silent=True)
STATES = event_kind("ricochet.event.states", "count", silent=True)
DEEPEN = event_kind("ricochet.event.deepen", "length choices count")
TRY = event_kind("ricochet.event.try_move", "robot cell other rank", work=1)
REST = event_kind("ricochet.event.try_rest", "length count", work=ALL_THE_REST)
WINS = event_kind("ricochet.event.try_wins", "length")
ask("ricochet.question.slide", TRY, field="other")
ask("ricochet.question.sequences", DEEPEN, field="count")

_TOLD_MOVES = 24  # of each length; the rest go in bulk
_MOST_COUNTED = 2**53
_SLICE = 1_000_000
_DEPTH, _WORK, _HAS_WON = range(3)
_DONE = _NO_MOVE = -1


class _Path(NamedTuple):
    """The sequence being tried. It is all that the search keeps."""

    stops: Ints
    columns: int
    target: int
    may_win: Longs  # by robot
    needed_axes: int
    cells: Longs  # by robot, as is `axes`
    axes: Longs
    moves: Longs  # by depth: the move being tried
    before: Longs  # by depth: 4 × the cell that its robot left, plus the axes that it had
    cursor: Longs


@kernel
def _try_moves(path: _Path, budget: int, tape: Tape) -> None:
    """Depth first. Pauses at a win, or once so many moves have been tried."""
    last_work = path.cursor[_WORK] + budget
    cursor, moves, cells, axes = path.cursor, path.moves, path.cells, path.axes
    depth, work = cursor[_DEPTH], cursor[_WORK]
    while depth != _DONE and work < last_work and not cursor[_HAS_WON]:
        if moves[depth] != _NO_MOVE:
            robot = moves[depth] >> 2
            cells[robot], axes[robot] = path.before[depth] >> 2, path.before[depth] & 3
        moves[depth] += 1
        if moves[depth] == 4 * len(cells):
            moves[depth], depth = _NO_MOVE, depth - 1
            continue
        robot, direction = moves[depth] >> 2, moves[depth] & 3
        cell = cells[robot]
        path.before[depth] = 4 * cell + axes[robot]
        cells[robot] = stop = slide(path.stops, path.columns, cells, cell, direction)
        if stop == cell:
            continue
        work += 1
        emit(tape, TRY, robot, cell, stop, depth + 1)
        axes[robot] |= ACROSS if direction & 1 else ALONG
        if stop == path.target and path.may_win[robot] and axes[robot] >= path.needed_axes:
            cursor[_HAS_WON] = 1
        elif depth + 1 < len(moves):
            depth += 1
    cursor[_DEPTH], cursor[_WORK] = depth, work


def _empty_path(board: Board, stops: Ints, length: int) -> _Path:
    robots = range(len(board.robots))
    return _Path(
        stops,
        board.columns,
        board.target,
        np.array([board.may_win(robot) for robot in robots], np.int64),
        TURNED * board.must_turn,
        np.array(board.robots, np.int64),
        np.array([board.axes[robot] for robot in robots], np.int64),
        np.full(length, _NO_MOVE, np.int64),
        np.zeros(length, np.int64),
        np.zeros(3, np.int64),
    )


def _state_count(board: Board) -> int:
    """The ways to place the robots, of which only a chosen one differs from the rest."""
    robots = len(board.robots)
    return comb(board.rows * board.columns, robots) * (1 if board.chosen is None else robots)


def _try_length(board: Board, path: _Path, earlier: list[int], run: Run) -> None:
    """One chapter: every sequence of one length."""
    length, cursor = len(path.moves), path.cursor
    trace = run.trace if run.trace and run.trace.recording else None
    if trace:
        trace.emit(STATES, _state_count(board))
        trace.emit_many(TRIED, range(1, length), earlier)
        choices = 4 * len(board.robots)
        trace.emit(DEEPEN, length, choices, min(choices**length, _MOST_COUNTED))
    _try_moves(path, _TOLD_MOVES, trace.tape if trace else None)
    while cursor[_DEPTH] != _DONE and not cursor[_HAS_WON]:
        if run.seconds_left <= 0:
            raise OutOfTimeError("ricochet.error.out_of_time", depth=length - 1)
        run.report(lower_bound=length)
        _try_moves(path, _SLICE, None)
    if trace and cursor[_WORK] > _TOLD_MOVES:
        trace.emit(REST, length, cursor[_WORK])
    if trace and cursor[_HAS_WON]:
        trace.emit(TRIED, length, cursor[_WORK])
        trace.emit(WINS, length)


def solve(board: Board, run: Run) -> Answer:
    least = least_moves(board, free_moves(board))
    if least >= NEVER:  # With no memory, the search could not find that out.
        raise UnsolvableError("ricochet.error.walled_off")
    stops, tried = stop_table(board), list[int]()
    for length in count(1) if least else ():
        run.check_time()
        run.proven = length
        _try_length(board, path := _empty_path(board, stops, length), tried, run)
        tried.append(int(path.cursor[_WORK]))
        run.end_chapter(moves=0, work=sum(tried))
        if path.cursor[_HAS_WON]:
            return Answer(path.moves.astype(np.int32), sum(tried), length)
    return Answer(np.empty(0, np.int32), 0, 0)


BRUTE_FORCE = Algorithm("brute-force", solve, default_seconds=10)
