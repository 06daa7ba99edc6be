"""`bfs`: the textbook method, with a table of stops and a growing hash table.

A state's key is the textbook's hash before its `mod`: Σ (row + column × N) × N²ⁱ over the chosen
robot and then the others, sorted. Under the must-turn rule each digit also holds the robot's axes.
"""

from typing import NamedTuple

import numpy as np

from solver.core.game import Algorithm
from solver.core.run import Answer, Run
from solver.core.trace import ALL_THE_REST, Tape, Trace, ask, emit, event_kind
from solver.games.ricochet import hash_table
from solver.games.ricochet.board import ACROSS, ALONG, TURNED, Board, moves_through
from solver.games.ricochet.hash_table import NONE, Table, add, is_crowded
from solver.games.ricochet.stops import slide, stop_table
from solver.messages.errors import OutOfMemoryError, OutOfTimeError, UnsolvableError
from solver.native.interpreter import stop_attempt
from solver.native.kernels import Ints, Longs, helper, kernel

LEVEL = event_kind("ricochet.event.level", "depth count", silent=True)
REACHED = event_kind("ricochet.event.reached", "cell depth", silent=True)
LOAD = event_kind("ricochet.event.load", "count width", silent=True)
BUCKET = event_kind("ricochet.event.bucket", "count", silent=True)
ROBOT = event_kind("ricochet.event.robot", "place cell", silent=True)
STOP_ROW = event_kind("ricochet.event.stop_row", "north west south east", silent=True)
STOPS = event_kind("ricochet.event.stops", "count")
FRONTIER = event_kind("ricochet.event.frontier", "depth count")
TAKE = event_kind("ricochet.event.take", "node depth", work=1)
NEW = event_kind("ricochet.event.new", "cell other node bucket")
CUT_SHORT = event_kind("ricochet.event.cut_short", "cell other end")
OLD = event_kind("ricochet.event.old", "cell other bucket")
TRIPLE = event_kind("ricochet.event.triple", "count was width")
BULK = event_kind("ricochet.event.bulk", "count met", work=ALL_THE_REST)
ARRIVE = event_kind("ricochet.event.arrive", "cost")
ask("ricochet.question.slide", NEW, field="other")
ask("ricochet.question.buckets", TRIPLE, field="width")

MOST_STATES = 3**15  # The table is full here, and would triple to 43 million entries.
_TOLD_STATES = 3  # of each depth; the rest go in bulk
_SHOWN_BUCKETS = 81
_SLICE = 200_000
_INTERPRETED_STATES = 3000  # in one level: with the next, it would take longer than compiling
_NODE, _MOVE, _COUNT, _GOAL = range(4)


class _Space(NamedTuple):
    columns: int
    side: int  # N
    radix: int
    sorted_from: int  # 1 if a robot is chosen, else 0
    axes: int  # TURNED under the must-turn rule, else 0
    goal: int  # the digit that wins
    stops: Ints
    digits: Longs  # scratch, by place, as are the next two
    cells: Longs
    after: Longs
    reached: Ints  # by cell: the depth at which a robot that may win first stops there
    cursor: Longs


@helper
def _digit(space: _Space, cell: int, axes: int) -> int:
    return cell // space.columns + cell % space.columns * space.side + axes * space.side**2


@helper
def _decode(space: _Space, key: int) -> None:
    for place in range(len(space.digits)):
        key, space.digits[place] = divmod(key, space.radix)
        column, row = divmod(space.digits[place] % space.side**2, space.side)
        space.cells[place] = row * space.columns + column


@helper
def _key_after(space: _Space, place: int, direction: int, stop: int) -> tuple[int, bool]:
    """The key once a robot has moved, and whether that wins."""
    after, may_win = space.after, place == 0 or space.sorted_from == 0
    axes = space.digits[place] // space.side**2 | (ACROSS if direction & 1 else ALONG)
    digit = _digit(space, stop, axes & space.axes if may_win else 0)
    for other in range(len(after)):
        after[other] = digit if other == place else space.digits[other]
        while other > space.sorted_from and after[other] < after[other - 1]:
            after[other], after[other - 1], other = after[other - 1], after[other], other - 1
    key = 0
    for other in range(len(after) - 1, -1, -1):
        key = key * space.radix + after[other]
    return key, may_win and digit == space.goal


@kernel
def _expand(space: _Space, table: Table, last: int, depth: int, tape: Tape) -> None:
    """Try every move of the nodes up to `last`. Pauses at the goal, or for the table to grow."""
    cursor, width = space.cursor, len(table.first)
    while cursor[_NODE] < last:
        node = cursor[_NODE]
        _decode(space, table.key[node])
        if tape is not None and cursor[_MOVE] == 0:
            for place in range(len(space.cells)):
                emit(tape, ROBOT, place, space.cells[place], 0, 0)
            emit(tape, TAKE, node, depth, 0, 0)
        while cursor[_MOVE] < 4 * len(space.cells):
            place, direction = divmod(cursor[_MOVE], 4)
            cursor[_MOVE] += 1
            cell = space.cells[place]
            stop = slide(space.stops, space.columns, space.cells, cell, direction)
            if stop == cell:
                continue
            if stop != space.stops[cell, direction]:
                emit(tape, CUT_SHORT, cell, stop, space.stops[cell, direction], 0)
            key, wins = _key_after(space, place, direction, stop)
            if not add(table, cursor[_COUNT], key, node):
                emit(tape, OLD, cell, stop, key % width, 0)
                continue
            emit(tape, NEW, cell, stop, cursor[_COUNT], key % width)
            if (place == 0 or space.sorted_from == 0) and space.reached[stop] == NONE:
                space.reached[stop] = depth + 1
            cursor[_GOAL] = cursor[_COUNT] if wins else NONE
            cursor[_COUNT] += 1
            if wins or is_crowded(table, cursor[_COUNT]):
                return
        cursor[_NODE], cursor[_MOVE] = node + 1, 0


class _Search:
    def __init__(self, board: Board, run: Run) -> None:
        self.board, self.run = board, run
        side, axes = max(board.rows, board.columns), TURNED * board.must_turn
        digits, cells, after = np.empty((3, len(board.robots)), np.int64)
        reached, cursor = (
            np.full(board.rows * board.columns, NONE, np.int32),
            np.array([0, 0, 1, NONE], np.int64),
        )
        space = _Space(
            board.columns,
            side,
            side**2 * (axes + 1),
            int(board.chosen is not None),
            axes,
            0,
            stop_table(board),
            digits,
            cells,
            after,
            reached,
            cursor,
        )
        self.space, self.cursor = space._replace(goal=_digit(space, board.target, axes)), cursor
        winners = [robot for robot in range(len(board.robots)) if board.may_win(robot)]
        own = [
            _digit(space, cell, board.axes[robot] & axes if robot in winners else 0)
            for robot, cell in enumerate(board.robots)
        ]
        order = sorted(range(len(own)), key=lambda robot: (robot != board.chosen, own[robot]))
        self.table = hash_table.empty_table()
        add(
            self.table,
            0,
            sum(own[robot] * space.radix**place for place, robot in enumerate(order)),
            NONE,
        )
        reached[[board.robots[robot] for robot in winners]] = 0
        cursor[_GOAL] = 0 if self.space.goal in (own[robot] for robot in winners) else NONE
        self.levels = [1]

    def show(self, trace: Trace) -> None:
        trace.emit_many(LEVEL, range(len(self.levels)), self.levels)
        cells = np.flatnonzero(self.space.reached != NONE)
        trace.emit_many(REACHED, cells, self.space.reached[cells])
        self.show_table(trace)

    def show_table(self, trace: Trace) -> None:
        lengths = np.empty(min(_SHOWN_BUCKETS, len(self.table.first)), np.int32)
        hash_table.chain_lengths(self.table, lengths)
        trace.emit(LOAD, self.cursor[_COUNT], len(self.table.first))
        trace.emit_many(BUCKET, lengths)

    def expand(self, last: int, trace: Trace | None, is_told: bool) -> None:
        cursor, depth = self.cursor, len(self.levels) - 1
        while cursor[_NODE] < last and cursor[_GOAL] == NONE:
            if self.run.seconds_left <= 0:
                raise OutOfTimeError("ricochet.error.out_of_time", depth=depth)
            self.run.report(lower_bound=depth + 1)
            stop = min(last, int(cursor[_NODE]) + _SLICE)
            _expand(self.space, self.table, stop, depth, trace.tape if trace and is_told else None)
            count, width = int(cursor[_COUNT]), len(self.table.first)
            if is_crowded(self.table, count) and cursor[_GOAL] == NONE:
                if count > MOST_STATES:
                    raise OutOfMemoryError("error.many_states", limit=MOST_STATES)
                self.table = hash_table.tripled(self.table, count)
                if trace:
                    self.show_table(trace)
                    trace.emit(TRIPLE, count, width, 3 * width)

    def next_level(self) -> None:
        """One chapter: every state of one depth."""
        run, cursor = self.run, self.cursor
        trace = run.trace if run.trace and run.trace.recording else None
        first, last, depth = int(cursor[_NODE]), int(cursor[_COUNT]), len(self.levels) - 1
        run.proven = depth + 1
        if last - first > _INTERPRETED_STATES:
            stop_attempt()
        if trace:
            trace.emit_many(STOP_ROW, *self.space.stops.T)
            self.show(trace)
            trace.emit(FRONTIER, depth, last - first)
        self.expand(min(last, first + _TOLD_STATES), trace, is_told=True)
        told = int(cursor[_NODE])
        is_told = told == last or cursor[_GOAL] != NONE
        self.expand(last, trace, is_told=False)
        self.levels.append(int(cursor[_COUNT]) - last)
        if trace and not is_told:
            self.show(trace)
            trace.emit(BULK, self.work - told, cursor[_COUNT])
        if trace and cursor[_GOAL] != NONE:
            trace.emit(ARRIVE, depth + 1)
        run.end_chapter(moves=0, work=self.work)

    @property
    def work(self) -> int:
        return int(self.cursor[_NODE]) + int(self.cursor[_MOVE] > 0)

    def moves(self) -> Ints:
        stages, node = [], int(self.cursor[_GOAL])
        while node:
            _decode(self.space, int(self.table.key[node]))
            stages.append(set(self.space.cells.tolist()))
            node = int(self.table.predecessor[node])
        return moves_through(self.board.robots, self.board.columns, stages[::-1])


def solve(board: Board, run: Run) -> Answer:
    search = _Search(board, run)
    if run.trace:
        run.trace.emit_many(STOP_ROW, *search.space.stops.T)
        search.show(run.trace)
        run.trace.emit(STOPS, len(search.space.stops))
    run.end_chapter(moves=0, work=0)
    while search.cursor[_GOAL] == NONE:
        if not search.levels[-1]:
            raise UnsolvableError("ricochet.error.exhausted", count=search.work)
        search.next_level()
    moves = search.moves()
    return Answer(moves, search.work, len(moves))


BFS = Algorithm("bfs", solve, is_compiled_at_install=True)
