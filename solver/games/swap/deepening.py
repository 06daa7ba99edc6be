"""IDA*. Swaps that share no cell commute, so only one order of them is tried.

An edge *sleeps* from when an elder branch has tried it until a swap touches one of its cells. A set
of edges is a row of words with a bit for each first cell: across in even words, down in odd ones.
"""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from solver.games.swap.position import Position, moves_of, position_of, slack_of, swap_within
from solver.games.swap.waste import MOST_CELLS, edges_to_try, wants_table
from solver.games.tiles.board import Board
from solver.native.kernels import UNSIGNED, Ints, Longs, helper, kernel
from solver.native.primitives import trailing_zeros
from solver.native.threads import together

_PAUSED, _FOUND, _EXHAUSTED = range(3)
_ANY = 1 << 20
_MOST_SLACK = 8  # With more, counting stuck sets would rule nothing out.
_NODES_ALONE = 10_000


class _Stack(NamedTuple):
    width: int
    edge_at: Ints  # by word and bit
    wakes: Longs  # by edge
    wants_of: Longs  # empty if the board is too large for waste.py
    path: Ints  # by depth, as are the rest
    wants: Longs
    awake: Longs
    chosen: Longs  # the edges to try before choosing again


@helper
def _choose(position: Position, stack: _Stack, depth: int, wastes_first: bool) -> bool:
    """Whether any edge is left to try."""
    wants, awake, chosen = stack.wants, stack.awake, stack.chosen
    slack, every = slack_of(position, len(stack.path) - depth), 0
    if len(stack.wants_of) and slack <= _MOST_SLACK:
        each = wants[depth, 0], wants[depth, 1], wants[depth, 2], wants[depth, 3]
        chosen[depth, 0], chosen[depth, 1] = edges_to_try(
            each, stack.width, awake[depth, 0], awake[depth, 1], slack, wastes_first
        )
        return bool(chosen[depth, 0] | chosen[depth, 1])
    for word in range(awake.shape[1]):
        chosen[depth, word] = awake[depth, word]
        every |= awake[depth, word]
    return every != 0


@helper
def _go_down(position: Position, stack: _Stack, depth: int, edge: int) -> None:
    for word in range(stack.awake.shape[1]):
        stack.awake[depth + 1, word] = stack.awake[depth, word] | stack.wakes[edge, word]
    if len(stack.wants_of):
        one, other = position.edges[edge, 0] & UNSIGNED, position.edges[edge, 1] & UNSIGNED
        first, second = position.tiles[one] & UNSIGNED, position.tiles[other] & UNSIGNED
        for way in range(4):
            kept = stack.wants[depth, way] & ~(1 << one | 1 << other)
            changed = stack.wants_of[one, first, way] | stack.wants_of[other, second, way]
            stack.wants[depth + 1, way] = kept | changed


@kernel
def _search(
    position: Position, stack: _Stack, depth: int, budget: int, wastes_first: bool
) -> tuple[int, int, int]:
    path, chosen, nodes = stack.path, stack.chosen, 0
    while nodes < budget:
        depth &= UNSIGNED
        left, edge = len(path) - depth - 1, -1
        for word in range(chosen.shape[1]):
            rest = chosen[depth, word]
            while rest and edge < 0:
                tried, rest = stack.edge_at[word, trailing_zeros(rest)], rest & (rest - 1)
                if swap_within(position, tried & UNSIGNED, left, True) <= left:
                    edge = tried
            stack.awake[depth, word] ^= chosen[depth, word] ^ rest
            chosen[depth, word] = rest
        if edge >= 0:
            path[depth] = edge
            if left == 0:
                return _FOUND, depth, nodes
            _go_down(position, stack, depth, edge & UNSIGNED)
            depth, nodes = depth + 1, nodes + 1
        if not _choose(position, stack, depth, wastes_first):
            if depth == 0:
                return _EXHAUSTED, depth, nodes
            depth -= 1
            swap_within(position, path[depth], _ANY, True)
    return _PAUSED, depth, nodes


class _Search:
    def __init__(self, board: Board, length: int, wastes_first: bool) -> None:
        position = position_of(board)
        cells, count = position.edges[:, :2], len(position.edges)
        pairs, bits = np.divmod(cells[:, 0].astype(np.int64), MOST_CELLS)
        words = 2 * pairs + position.edges[:, 2]
        alone = np.zeros((count, 2 * pairs.max() + 2), np.int64)
        edge_at = np.zeros((alone.shape[1], MOST_CELLS), np.int32)
        alone[range(count), words], edge_at[words, bits] = 1 << bits, range(count)
        touches = (cells[:, None, :, None] == cells[None, :, None, :]).any(axis=(2, 3))
        wants_of, wants = wants_table(board, position.distance), np.zeros((length, 4), np.int64)
        if len(wants_of):
            wants[0] = wants_of[range(board.size), position.tiles].sum(axis=0)
        awake, chosen = np.zeros((2, length, alone.shape[1]), np.int64)
        awake[0], path = alone.sum(axis=0), np.zeros(length, np.int32)
        wakes = touches @ alone - alone
        self._stack = _Stack(board.columns, edge_at, wakes, wants_of, path, wants, awake, chosen)
        self._position, self._depth, self._wastes_first = position, 0, wastes_first

    def advance(self, budget: int) -> tuple[Ints | None, bool, int]:
        outcome, nodes = _PAUSED, 0
        while outcome == _PAUSED and nodes < budget:
            outcome, self._depth, more = _search(
                self._position, self._stack, self._depth, budget - nodes, self._wastes_first
            )
            nodes += more
        solution = moves_of(self._position, self._stack.path) if outcome == _FOUND else None
        return solution, outcome == _EXHAUSTED, nodes


class Deepening:
    """Seeks a solution of exactly `length` swaps, and can pause.

    The inverse permutation has the same solutions, backwards, and either search may be far the
    shorter. So a long one runs both at once, each with its own order of swaps, until one ends.
    """

    def __init__(self, board: Board, length: int) -> None:
        self._board, self.length, self._nodes = board, length, 0
        self._searches = [_Search(board, length, wastes_first=True)]

    def advance(self, budget: int) -> tuple[Ints | None, bool, int]:
        if self._nodes < _NODES_ALONE:
            budget = min(budget, _NODES_ALONE)
        elif len(self._searches) == 1:
            inverse = replace(self._board, tiles=tuple(np.argsort(self._board.tiles).tolist()))
            self._searches.append(_Search(inverse, self.length, wastes_first=False))
        calls = [partial(search.advance, budget) for search in self._searches]
        solutions, ends, nodes = zip(*together(calls), strict=True)
        self._nodes += sum(nodes)
        for solution, step in zip(solutions, (1, -1), strict=False):
            if solution is not None:
                return solution[::step], False, sum(nodes)
        return None, any(ends), sum(nodes)
