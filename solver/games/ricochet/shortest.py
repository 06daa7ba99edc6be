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
    MASK,
    MOST_RISE,
    SLOT,
    SPARE,
    Found,
    Rules,
    Seen,
    grow,
)
from solver.games.ricochet.stops import NEVER, free_moves, least_moves
from solver.messages.errors import OutOfMemoryError, OutOfTimeError, UnsolvableError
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
_FIRST_ROOM = 2700
_EXTRA_PER_STATE = 512  # So many entries of the table of extra moves cost as much as one state.
_PARTS, _SMALLEST_PART, _LARGEST_PART = 16, 256, 131_072
_SHARED_PART = 4096  # From this size on, a part is worth a thread.
_SLICE = 1_000_000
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
        if board.chosen is None or count == 1:
            self.rules = Rules(count, 0, self.layout.free, 0)
        else:
            self.rules = Rules(count, 1, _NO_SHARES, 0)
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
        self.room = min(_FIRST_ROOM, MOST_STATES)
        self.found = _empty_found(self.room)
        padded = slots + [ABSENT] * (MOST_ROBOTS - len(slots))
        self.found.states[0] = sum(slot << SLOT * place for place, slot in enumerate(padded))
        self.earlier_work = self.anytime.work
        self.starts = [0] * (MOST_RISE + 1)  # of each layer, after some empty ones
        self.followed = self.tail = 0
        self.waiting = 1  # states after `tail`, which have yet to be looked up
        self.seen = self._hash_table()
        row = slots[0] * rules.stride
        shares = [rules.shares.item(row + slot) for slot in slots[rules.chosen :]]
        self.f: int = self.layout.free.item(slots[0]) * rules.chosen + min(shares)

    def _strengthen_bound(self) -> None:
        """Add the extra moves, once their table costs less than the search has."""
        layout = self.layout
        entries = layout.cells**2 * (len(layout.free) // AXIS)
        if self.rules.shares is _NO_SHARES and self.tail * _EXTRA_PER_STATE > entries:
            self.rules = Rules(len(self.slots), 1, extra_moves(layout), layout.cells)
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
        self._grow_into(self.found, 0, 0, 0, 0, count, 0)

    def _grow_into(
        self, found: Found, head: int, last: int, followed: int, tail: int, end: int, most: int
    ) -> tuple[int, int, int, bool]:
        known = self.layout, self.rules, self.seen, self.found.states
        starts = self.starts[-2], self.starts[-3], self.starts[-4]
        return grow(*known, starts, head, last, found, followed, tail, end, most)

    def _advance(self, head: int, last: int) -> tuple[int, bool]:
        """Returns how far it got among the earlier states, and whether it met a goal."""
        end, most = self.tail + self.waiting, min(self.room, self.tail + _SLICE)
        head, self.followed, self.tail, is_found = self._grow_into(
            self.found, head, last, self.followed, self.tail, end, most
        )
        self.waiting, self.anytime.work = 0, self.earlier_work + self.tail
        return head, is_found

    def _grow(self, head: int, last: int) -> bool:
        """Whether the states from `head` to `last`, or those of this layer, lead to a goal."""
        while head < last or self.followed < self.tail + self.waiting:
            if self.tail >= self.room:
                self._make_room()
            head, is_found = self._advance(head, last)
            if is_found:
                return True
            self._check_time()
        return False

    def _grow_on_two_cores(self, parts: list[tuple[int, int]]) -> bool:
        """One core lists where the next part leads, while the other follows up the last.

        States are added in the same order as on one core, so the moves are the same.
        """
        most = 4 * MOST_ROBOTS * _LARGEST_PART
        listed = _empty_found(most)
        for head, last in parts:
            calls: list[Callable[[], Any]] = [
                partial(self._advance, 0, 0),
                partial(self._grow_into, listed, head, last, -1, 0, 0, most),
            ]
            (_, is_found), (_, _, count, leads_to_goal) = together(calls)
            if is_found or self._grow(0, 0):
                return True
            if leads_to_goal or self.tail + count >= self.room:
                if self._grow(head, last):
                    return True
                continue
            self.found.states[self.tail :][:count] = listed.states[:count]
            self.found.parents[self.tail :][:count] = listed.parents[:count]
            self.waiting = count
            self._check_time()
        return self._grow(0, 0)

    def _check_time(self) -> None:
        if self.anytime.is_over():
            raise OutOfTimeError("ricochet.error.out_of_time", depth=self.anytime.bound - 1)

    def _grow_layer(self) -> bool:
        """Whether the layer holds a goal. Each part is followed up at once, to find one early."""
        first, last = self.starts[-1 - MOST_RISE], self.starts[-1]
        size = min(max(_SMALLEST_PART, (last - first) // _PARTS), _LARGEST_PART)
        if last - first <= size:
            return self._grow(first, last)
        parts = [(head, min(last, head + size)) for head in range(first, last, size)]
        if size >= _SHARED_PART and thread_count() > 1:
            return self._grow_on_two_cores(parts)
        return any(self._grow(*part) for part in parts)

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
        while self.f and anytime.bound <= longest and not self._grow_layer():
            if self.starts[-MOST_RISE] == self.tail:
                raise UnsolvableError("ricochet.error.exhausted", count=self.tail)
            self.starts.append(self.tail)
            self.f = proven = self.f + 1
            self._strengthen_bound()  # If it begins again, it goes back over depths ruled out.
            if (proven := max(proven, self.f)) > anytime.bound:
                anytime.rule_out(proven)
                self.run.proven = proven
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
