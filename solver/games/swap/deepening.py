"""IDA*. Swaps that share no cell commute, so only one order of them is tried.

An edge *sleeps* from when an elder branch has tried it until a swap touches one of its cells. Sets
of edges are rows of 64-bit words.
"""

import numpy as np

from solver.games.swap.position import Position, moves_of, swap_within
from solver.native.kernels import UNSIGNED, Flags, Ints, Longs, kernel
from solver.native.primitives import int64, trailing_zeros

_PAUSED, _FOUND, _EXHAUSTED = range(3)
_ANY = 1 << 20


@kernel
def _search(
    position: Position, wakes: Longs, path: Ints, awake: Longs, depth: int, budget: int
) -> tuple[int, int, int]:
    """`awake[depth]` holds the edges that are left to try there."""
    nodes, words = 0, awake.shape[1]
    while nodes < budget:
        depth &= UNSIGNED
        left, edge = len(path) - depth - 1, -1
        for word in range(words):
            rest = awake[depth, word]
            while rest and edge < 0:
                tried, rest = 64 * word + trailing_zeros(rest), rest & int64(rest - 1)
                if swap_within(position, tried & UNSIGNED, left, True) <= left:
                    edge = tried
            awake[depth, word] = rest
        if edge < 0:
            if depth == 0:
                return _EXHAUSTED, depth, nodes
            depth -= 1
            swap_within(position, path[depth], _ANY, True)
            continue
        path[depth] = edge
        if left == 0:
            return _FOUND, depth, nodes
        for word in range(words):
            awake[depth + 1, word] = awake[depth, word] | wakes[edge, word]
        depth, nodes = depth + 1, nodes + 1
    return _PAUSED, depth, nodes


def _as_words(sets: Flags) -> Longs:
    padded = np.pad(sets, ((0, 0), (0, -sets.shape[1] % 64)))
    return np.packbits(padded, axis=1, bitorder="little").view("<i8")


class Deepening:
    """Seeks a solution of exactly `length` swaps, and can pause. It spoils the position it gets."""

    def __init__(self, position: Position, length: int) -> None:
        cells = position.edges[:, :2]
        touches = (cells[:, None, :, None] == cells[None, :, None, :]).any(axis=(2, 3))
        self._wakes = _as_words(touches & ~np.eye(len(cells), dtype=bool))
        self._awake = _as_words(np.ones((length, len(cells)), bool))
        self._position, self._depth, self.length = position, 0, length
        self._path = np.zeros(length, np.int32)

    def advance(self, budget: int) -> tuple[Ints | None, bool, int]:
        outcome, self._depth, nodes = _search(
            self._position, self._wakes, self._path, self._awake, self._depth, budget
        )
        solution = moves_of(self._position, self._path) if outcome == _FOUND else None
        return solution, outcome == _EXHAUSTED, nodes
