"""IDA*. Swaps that share no cell commute, so only one order of them is tried."""

import numpy as np

from solver.compiled import Ints, kernel
from solver.swap.position import Position, moves_of, swap_within

_PAUSED, _FOUND, _EXHAUSTED = range(3)
_ANY = 1 << 20


@kernel
def _search(
    position: Position, touches: Ints, path: Ints, asleep: Ints, depth: int, budget: int
) -> tuple[int, int, int]:
    """`path[depth]` is the next edge to try. An edge sleeps from when an elder branch has tried it
    until a swap touches one of its cells."""
    nodes, count = 0, len(position.edges)
    while nodes < budget:
        edge = path[depth]
        if edge == count:
            if depth == 0:
                return _EXHAUSTED, depth, nodes
            depth -= 1
            swap_within(position, path[depth], _ANY, True)
            path[depth] += 1
            continue
        left = len(path) - depth - 2
        if asleep[depth, edge] or swap_within(position, edge, left, True) > left:
            path[depth] += 1
            continue
        if left == 0:
            return _FOUND, depth, nodes
        for other in range(count):
            asleep[depth + 1, other] = (asleep[depth, other] | (other < edge)) & ~touches[
                edge, other
            ]
        depth, nodes = depth + 1, nodes + 1
        asleep[depth, edge], path[depth] = True, 0
    return _PAUSED, depth, nodes


class Deepening:
    """Seeks a solution of exactly `length` swaps, and can pause. It spoils the position it gets."""

    def __init__(self, position: Position, length: int) -> None:
        cells = position.edges[:, :2]
        self._touches = (
            (cells[:, None, :, None] == cells[None, :, None, :]).any(axis=(2, 3)).astype(np.int32)
        )
        self._position, self._depth, self.length = position, 0, length
        self._path = np.zeros(length + 1, np.int32)
        self._asleep = np.zeros((length + 1, len(cells)), np.int32)

    def advance(self, budget: int) -> tuple[Ints | None, bool, int]:
        outcome, self._depth, nodes = _search(
            self._position, self._touches, self._path, self._asleep, self._depth, budget
        )
        solution = moves_of(self._position, self._path[:-1]) if outcome == _FOUND else None
        return solution, outcome == _EXHAUSTED, nodes
