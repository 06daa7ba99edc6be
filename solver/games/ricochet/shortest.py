"""`shortest`: A* layer by layer (see layers.py), each of which rules out one more depth."""

from collections.abc import Callable
from functools import partial
from math import comb
from typing import Any

import numpy as np

from solver.core.game import Algorithm
from solver.core.run import Answer, Run
from solver.core.trace import Trace, ask, event_kind
from solver.games.ricochet.board import MOST_ROBOTS, Board, moves_through
from solver.games.ricochet.bounds import AXIS, extra_moves, lay_out
from solver.games.ricochet.layers import (
    ABSENT,
    MOST_RISE,
    ONE_PART,
    SLOT,
    SPARE,
    Cursor,
    Found,
    Rules,
    Seen,
    grow,
    part_size,
)
from solver.games.ricochet.stops import NEVER, free_moves, least_moves
from solver.messages.errors import OutOfMemoryError, OutOfTimeError, UnsolvableError
from solver.native.browser import IN_BROWSER
from solver.native.interpreter import is_making_do
from solver.native.kernels import Ints
from solver.native.threads import thread_count, together
from solver.search.anytime import AnytimeSearch, narrated

FREE_MOVES = event_kind("ricochet.event.free_moves", "cell count", silent=True)
START = event_kind("ricochet.event.start_bound", "cell count")
TURN = event_kind("ricochet.event.turn_bound", "count")
ask("ricochet.question.bound", START, field="count")

MOST_STATES = 120_000_000  # with a bit for each possible state
MOST_HASHED = 48_000_000  # otherwise
_MOST_BITS = 1 << 31
_FIRST_ROOM = 5800
_EXTRA_PER_STATE = 256  # So many entries of the table of extra moves cost as much as one state.
_FEWEST_STATES, _NOT_AT_ALL = 4, 1 << 62  # before that table is made
_SHARED_FROM = 65_536  # earlier states: from then on, a layer is worth a second thread
_SLICE, _INTERPRETED_SLICE = 300_000, 2000  # states between two looks at the clock
_LAYERS_AT_ONCE = 16
_NO_SHARES, _NO_RANK = np.zeros(AXIS, np.uint8), np.empty(0, np.int64)


def _empty_found(room: int) -> Found:
    """Pages cost nothing until they are written."""
    size = room + SPARE
    return Found(np.empty(size, np.int64), np.empty(size, np.int32), np.empty(SPARE, np.int64))


class _Search:
    def __init__(self, board: Board, run: Run) -> None:
        self.board, self.run, count = board, run, len(board.robots)
        moves = free_moves(board)
        first_bound = least_moves(board, moves)
        if first_bound == NEVER:
            raise UnsolvableError("ricochet.error.walled_off")
        self.anytime, run.proven = AnytimeSearch(run, first_bound), first_bound
        self.layout = lay_out(board, moves)
        self.strengthen_at = _NOT_AT_ALL  # so many states
        if board.chosen is None or count == 1:
            self.rules = Rules(count, 0, self.layout.free, 0)
        else:
            self.rules = Rules(count, 1, _NO_SHARES, 0)
            entries = self.layout.cells**2 * len(moves)
            self.strengthen_at = entries // _EXTRA_PER_STATE + _FEWEST_STATES
        order = sorted((robot != board.chosen, self._slot(robot)) for robot in range(count))
        self.slots = [slot for _, slot in order]
        self._start()

    def _slot(self, robot: int) -> int:
        board, layout = self.board, self.layout
        row, column = divmod(board.robots[robot], board.columns)
        axes = board.axes[robot] * AXIS & layout.axes if board.may_win(robot) else 0
        return axes | row << layout.shift | column

    def _start(self) -> None:
        """Begin, or begin again, with a first layer that holds only the board as it stands."""
        rules, slots = self.rules, self.slots
        self.room = min(_FIRST_ROOM, MOST_STATES, self.strengthen_at)
        self.found, self.seen = _empty_found(self.room), self._hash_table()
        padded = slots + [ABSENT] * (MOST_ROBOTS - len(slots))
        self.found.states[0] = sum(slot << SLOT * place for place, slot in enumerate(padded))
        self.earlier_work = self.anytime.work
        self.starts = np.zeros(4 * _LAYERS_AT_ONCE, np.int64)  # by layer; the first few are empty
        self.layer, self.head, self.last, self.followed, self.tail = MOST_RISE, 0, 0, 0, 0
        self.waiting = 1  # states after `tail`, which have yet to be looked up
        shares = [
            rules.shares.item(slots[0] * rules.stride + slot) for slot in slots[rules.chosen :]
        ]
        self.f: int = self.layout.free.item(slots[0]) * rules.chosen + min(shares)

    def _strengthen_bound(self) -> None:
        self.rules = Rules(len(self.slots), 1, extra_moves(self.layout), self.layout.cells)
        self.strengthen_at = _NOT_AT_ALL
        self._start()

    def _hash_table(self) -> Seen:
        return Seen(np.zeros(1 << ((self.room + SPARE) * 4 // 3).bit_length(), np.int64), _NO_RANK)

    def _bit_table(self, bits: int) -> Seen:
        """The chosen robot's cell picks a bit within the rank of the others' combination."""
        cells, rank = self.layout.cells, np.zeros((MOST_ROBOTS, 1 << SLOT), np.int64)
        for place in range(len(self.slots)):
            rank[place, :cells] = (
                [comb(cell, place) * cells if place else cell for cell in range(cells)]
                if self.rules.chosen
                else [comb(cell, place + 1) for cell in range(cells)]
            )
        return Seen(np.zeros(bits // 64 + 1, np.int64), rank.ravel())

    def _make_room(self) -> None:
        """Hash while that is smaller than a bit for every possible state."""
        cells, count = self.layout.cells, len(self.slots)
        bits = cells * comb(cells, count - 1) if self.rules.chosen else comb(cells, count)
        fits = bits <= _MOST_BITS and not self.board.must_turn
        most = MOST_STATES if fits else MOST_HASHED
        if self.room >= most:
            depth = self.anytime.bound - 1
            raise OutOfMemoryError("ricochet.error.many_states", limit=most, depth=depth)
        has_bits = fits and 4 * self.room * 500 > bits
        self.room = most if has_bits else min(4 * self.room, most)
        del self.seen  # Freed before its successor is made.
        old, self.found, count = self.found, _empty_found(self.room), self.tail
        self.found.states[:count] = old.states[:count]
        self.found.parents[:count] = old.parents[:count]
        del old
        self.seen = self._bit_table(bits) if has_bits else self._hash_table()
        self._grow(self.found, (0, 0, 0, 0, 0), count, 0, ONE_PART)

    def _grow(self, found: Found, cursor: Cursor, *limits: int) -> tuple[Cursor, bool]:
        known = self.layout, self.rules, self.seen, self.found.states, self.starts
        return grow(*known, found, cursor, *limits)

    def _advance(self, last_layer: int) -> bool:
        """Go on for a while, and say whether that met a goal."""
        cursor = self.layer, self.head, self.last, self.followed, self.tail
        budget = _INTERPRETED_SLICE if IN_BROWSER or is_making_do() else _SLICE
        end, most = self.tail + self.waiting, min(self.room, self.strengthen_at, self.tail + budget)
        cursor, is_found = self._grow(self.found, cursor, end, most, last_layer)
        self.layer, self.head, self.last, self.followed, self.tail = cursor
        self.waiting = 0
        return is_found

    def _check_limits(self) -> None:
        if self.anytime.is_over():
            raise OutOfTimeError("ricochet.error.out_of_time", depth=self.anytime.bound - 1)
        if self.tail >= self.room:
            self._make_room()

    def _finish_part(self) -> bool:
        while self.head < self.last or self.followed < self.tail + self.waiting:
            self._check_limits()
            if self._advance(ONE_PART):
                return True
        return False

    def _grow_layer_on_two_cores(self) -> bool:
        """One core lists where the next part leads, while the other follows up the last.

        States are added in the same order as on one core, so the moves are the same.
        """
        first, start = self.last, self.starts.item(self.layer)
        size = part_size(start - first)
        listed = _empty_found(most := 4 * MOST_ROBOTS * size + 1)
        for head in range(first, start, size):
            last = min(start, head + size)
            calls: list[Callable[[], Any]] = [
                partial(self._advance, ONE_PART),
                partial(self._grow, listed, (self.layer, head, last, -1, 0), 0, most, ONE_PART),
            ]
            is_found, ((*_, count), leads_to_goal) = together(calls)
            if is_found or self._finish_part():
                return True
            self._check_limits()
            self.head, self.last = head, last
            if leads_to_goal or self.tail + count >= self.room:
                if self._finish_part():
                    return True
            else:
                self.found.states[self.tail :][:count] = listed.states[:count]
                self.found.parents[self.tail :][:count] = listed.parents[:count]
                self.head, self.waiting = last, count
        return self._finish_part()

    def _grow_layers(self, most_layers: int) -> bool:
        """Go on for a while, rule out the depths of the layers made, and say if one has a goal."""
        anytime, layer = self.anytime, self.layer
        if len(self.starts) <= layer + most_layers:
            self.starts = np.tile(self.starts, 2)
        first, start = self.starts.item(layer - MOST_RISE), self.starts.item(layer)
        is_large = start - first >= _SHARED_FROM and self.strengthen_at == _NOT_AT_ALL
        is_shared = is_large and self.last == first and thread_count() > 1
        is_found = is_shared and self._grow_layer_on_two_cores()
        is_found = is_found or self._advance(layer + (most_layers - 1) * (start < _SHARED_FROM))
        while layer < self.layer:
            layer, self.f, count = layer + 1, self.f + 1, self.starts.item(layer + 1)
            if self.starts.item(layer - MOST_RISE) == count:
                raise UnsolvableError("ricochet.error.exhausted", count=count)
            anytime.work = self.earlier_work + count
            if self.f > anytime.bound:  # A search that began again goes back over some depths.
                anytime.rule_out(self.f)
        anytime.work, self.run.proven = self.earlier_work + self.tail, anytime.bound
        return is_found

    def _moves(self) -> Ints:
        states, node = [], self.tail - 1
        while node > 0:
            states.append(self.found.states.item(node))
            node = self.found.parents.item(node)
        places = range(0, SLOT * len(self.slots), SLOT)
        stages = [{state >> at & (AXIS - 1) for at in places} for state in reversed(states)]
        cells = [self._slot(robot) & (AXIS - 1) for robot in range(len(self.slots))]
        return moves_through(cells, 1 << self.layout.shift, stages)

    def solve(self, longest: int = NEVER) -> Answer | None:
        """None if it takes more than `longest` moves."""
        anytime = self.anytime
        while self.f and anytime.bound <= longest:
            if self._grow_layers(min(longest - self.f + 1, _LAYERS_AT_ONCE)):
                break
            if self.tail >= self.strengthen_at:
                self._strengthen_bound()
                if self.f > anytime.bound:
                    anytime.rule_out(self.f)
                    self.run.proven = self.f
            self._check_limits()
        if anytime.bound > longest:
            return None
        anytime.offer(self._moves())
        return anytime.answer()


def optimum_within(board: Board, longest: int) -> int | None:
    try:
        answer = _Search(board, Run()).solve(longest)
    except UnsolvableError:
        return None
    return len(answer.solution) if answer else None


def solve(board: Board, run: Run) -> Answer:
    def search() -> Answer:
        answer = _Search(board, run).solve()
        assert answer
        return answer

    def tell_bound(trace: Trace) -> None:
        """The numbers ignore the must-turn rule, so that each follows from those in line."""
        moves = (by_axes := free_moves(board))[-1]
        trace.emit_many(FREE_MOVES, np.flatnonzero(moves < NEVER), moves[moves < NEVER])
        winners = [robot for robot in range(len(board.robots)) if board.may_win(robot)]
        nearest = min((board.robots[robot] for robot in winners), key=lambda cell: moves[cell])
        if moves[nearest]:
            trace.emit(START, nearest, moves[nearest])
        if (turning := least_moves(board, by_axes)) > moves[nearest]:
            trace.emit(TURN, turning)

    return narrated(run, search, tell_bound)


def prepare() -> None:
    """Reach every kernel."""
    walls = ((0, 2),) * 2
    search = _Search(Board(2, 2, walls, walls, (0,), 1, 0), Run())
    search.solve()
    extra_moves(search.layout)


SHORTEST = Algorithm("shortest", solve, prepare=prepare)
