"""IDA*: depth-first search that turns back wherever g + h passes a threshold.

It can pause for the clock. A long search is shared between *lanes*, one for each core: at each
pause, a lane that has run out of boards takes half of the shallowest ones that another has waiting.
"""

from functools import partial

import numpy as np

from solver.games.sliding.layers import BLANK, END, EXHAUSTED, NEXT, PARENT, PAUSED, advance
from solver.games.sliding.origin import Origin
from solver.native.kernels import Ints
from solver.native.threads import thread_count, together

_MOVES_ALONE = 400_000  # A shorter search would end before a second lane had paid its way.
_FEWEST_REMEMBERED = 1 << 10


class _Lane:
    def __init__(self, origin: Origin, length: int, expected: int) -> None:
        self._origin, self.depth, self.outcome = origin, 0, EXHAUSTED
        self.layers = origin.layers(4 * origin.batch * (length + 1), length, expected)

    def advance(self, budget: int) -> int:
        space, lookups = self._origin.space, self._origin.patterns.lookups
        self.outcome, tried = PAUSED, 0
        while self.outcome == PAUSED and tried < budget:
            self.outcome, self.depth, more = advance(
                space, lookups, self.layers, self.depth, budget - tried, True
            )
            tried += more
        return tried

    def shallowest(self) -> int:
        """The least depth at which it has boards to spare; past the last if it has none."""
        spans = self.layers.spans
        waiting = np.flatnonzero(np.diff(spans[: self.depth + 1]) > 1)
        return int(waiting[0]) if len(waiting) else len(spans)

    def take_from(self, other: "_Lane") -> None:
        depth, spans = other.shallowest(), other.layers.spans
        if depth < len(spans):
            first, end = spans[depth]
            self.layers.rows[:end], self.depth = other.layers.rows[:end], depth
            self.layers.spans[:depth] = 0
            self.layers.spans[depth] = (first + end) // 2, end
            spans[depth, END] = self.layers.spans[depth, NEXT]

    def solution(self) -> Ints:
        rows, row, blanks = self.layers.rows, self.outcome, []
        while row:
            blanks.append(rows[row, BLANK])
            row = rows[row, PARENT]
        return self._origin.moves_through(blanks)


class Deepening:
    """Seeks a solution of at most `length` moves. `work` is that of the searches before it."""

    def __init__(self, origin: Origin, work: int, length: int) -> None:
        self.length = length
        count, expected = (
            thread_count() if work > _MOVES_ALONE else 1,
            max(work, _FEWEST_REMEMBERED),
        )
        self._lanes = [_Lane(origin, length, expected) for _ in range(count)]
        self._lanes[0].layers.spans[0, END] = 1

    def advance(self, budget: int) -> tuple[Ints | None, bool, int]:
        lanes = self._lanes
        for lane in lanes:
            if lane.outcome == EXHAUSTED and len(lanes) > 1:
                lane.take_from(min(lanes, key=_Lane.shallowest))
        tried = sum(together([partial(lane.advance, budget) for lane in lanes]))
        found = next((lane.solution() for lane in lanes if lane.outcome >= 0), None)
        return found, all(lane.outcome == EXHAUSTED for lane in lanes), tried
