"""IDA*: depth-first search that turns back wherever g + h passes a threshold.

On a square board, mirroring in the diagonal gives another board just as far from the goal, so h is
the larger of the two sums. The stack is explicit, so that the search can pause for the clock.
"""

from typing import NamedTuple

import numpy as np

from solver.games.sliding.patterns import Patterns, entries_of, mirror_of
from solver.games.sliding.rules import blank_of, edges_along
from solver.games.tiles.board import NONE, Board
from solver.native.kernels import UNSIGNED, Ints, Longs, helper, kernel
from solver.native.primitives import int64

_PAUSED, _FOUND, _EXHAUSTED = range(3)
_BLANK, _TRIED, _PLAIN, _MIRRORED = range(4)
_DEPTH, _NODES = range(2)


class _Stack(NamedTuple):
    neighbours: Ints
    mirror: Ints  # by cell or tile; itself, on a board without that symmetry
    tiles: Ints
    entries: Ints  # by view (plain, mirrored) and group
    frames: Ints  # by depth
    counters: Longs


@helper
def _shift(patterns: Patterns, entries: Ints, view: int, tile: int, by: int) -> int:
    """Move a tile in its group's entry, and return the change in that group's distance."""
    group = patterns.group[tile & UNSIGNED] & UNSIGNED
    before = entries[view, group] & UNSIGNED
    after = (before + by * patterns.weight[tile & UNSIGNED]) & UNSIGNED
    entries[view, group] = after
    return int64(patterns.table[after]) - int64(patterns.table[before])


@kernel
def _search(stack: _Stack, patterns: Patterns, threshold: int, budget: int) -> int:
    neighbours, mirror, tiles, entries, frames, counters = stack
    depth, nodes = counters[_DEPTH], 0
    outcome = _PAUSED
    while nodes < budget:
        depth &= UNSIGNED
        blank, tried = frames[depth, _BLANK] & UNSIGNED, frames[depth, _TRIED] & UNSIGNED
        came_from = frames[depth - 1, _BLANK] if depth else NONE
        if tried == 4:
            if depth == 0:
                outcome = _EXHAUSTED
                break
            tile = tiles[blank] = tiles[came_from]
            _shift(patterns, entries, 0, tile, blank - came_from)
            _shift(patterns, entries, 1, mirror[tile], mirror[blank] - mirror[came_from])
            depth -= 1
            continue
        frames[depth, _TRIED] = tried + 1
        cell = neighbours[blank, tried]
        if cell == NONE or cell == came_from:  # noqa: SIM109 (Numba would loop over a tuple)
            continue
        cell &= UNSIGNED
        tile, nodes = tiles[cell] & UNSIGNED, nodes + 1
        plain = frames[depth, _PLAIN] + _shift(patterns, entries, 0, tile, blank - cell)
        across = mirror[blank] - mirror[cell]
        mirrored = frames[depth, _MIRRORED] + _shift(patterns, entries, 1, mirror[tile], across)
        f = depth + 1 + max(plain, mirrored)
        if f > threshold:
            _shift(patterns, entries, 0, tile, cell - blank)
            _shift(patterns, entries, 1, mirror[tile], -across)
            continue
        tiles[blank], depth = tile, depth + 1
        frames[depth, _BLANK], frames[depth, _TRIED] = cell, 0
        frames[depth, _PLAIN], frames[depth, _MIRRORED] = plain, mirrored
        if plain == 0:
            outcome = _FOUND
            break
    counters[_DEPTH], counters[_NODES] = depth, nodes
    return outcome


class Deepening:
    """Seeks a solution of at most `length` moves, and can pause."""

    def __init__(self, board: Board, patterns: Patterns, length: int) -> None:
        self._board, self._patterns, self.length = board, patterns, length
        entries, tiles = entries_of(board, patterns), np.array(board.tiles, np.int32)
        frames = np.zeros((length + 1, 4), np.int32)
        frames[0] = blank_of(board), 0, *patterns.table[entries].sum(axis=1)
        self._stack = _Stack(
            board.neighbours, mirror_of(board), tiles, entries, frames, np.zeros(2, np.int64)
        )

    def advance(self, budget: int) -> tuple[Ints | None, bool, int]:
        outcome = _search(self._stack, self._patterns, self.length, budget)
        depth, nodes = self._stack.counters.tolist()
        blanks = self._stack.frames[: depth + 1, _BLANK]
        solution = edges_along(self._board, blanks) if outcome == _FOUND else None
        return solution, outcome == _EXHAUSTED, nodes
