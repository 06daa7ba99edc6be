"""A good solution of any size, at once: make every swap that is worth it, then fix one outer cell.

A tile's *strain* is the square of its distance from home, so that far tiles get the right of way.
"""

from typing import NamedTuple

import numpy as np

from solver.core.seeded_random import SeededRandom
from solver.games.swap.paths import APART, flood, removal_order
from solver.games.swap.position import Position, change_in
from solver.games.tiles.board import NONE, Board
from solver.games.tiles.strain import squared_distances
from solver.native.kernels import Flags, Ints, helper, kernel


class _Partial(NamedTuple):
    columns: int
    neighbours: Ints
    edges: Ints
    distance: Ints
    strain: Ints
    tiles: Ints
    is_free: Flags
    moves: Ints  # the first entry counts the rest
    away: Ints  # scratch, by cell, as are the next three
    queue: Ints
    harm: Ints
    ahead: Ints


def strain_table(board: Board, distance: Ints) -> Ints:
    """Without barriers the axes count apart, which draws tiles along the diagonal."""
    return np.minimum(distance, 255) ** 2 if board.barriers else squared_distances(board)


@helper
def _swap(partial: _Partial, one: int, other: int) -> None:
    partial.tiles[one], partial.tiles[other] = partial.tiles[other], partial.tiles[one]
    partial.moves[0] += 1
    if partial.moves[0] < len(partial.moves):
        partial.moves[partial.moves[0]] = 2 * min(one, other) + (
            abs(one - other) == partial.columns
        )


@helper
def _descend(partial: _Partial, worth: int, wanted: int) -> None:
    """Swap where both tiles gain, or where strain falls by `worth`; the greatest gains first."""
    while wanted > 0:
        greatest = 0
        for edge in range(len(partial.edges)):
            one, other = partial.edges[edge, 0], partial.edges[edge, 1]
            if partial.is_free[one] and partial.is_free[other]:
                gain = -change_in(partial.strain, partial.tiles, one, other)
                if gain >= worth or change_in(partial.distance, partial.tiles, one, other) < 0:
                    greatest = max(greatest, gain)
                    if gain >= wanted:
                        _swap(partial, one, other)
        wanted = min(wanted, greatest)


@helper
def _fetch(partial: _Partial, home: int) -> None:
    """Bring a tile home by the shortest way that does the tiles on it the most good."""
    reached = flood(partial.neighbours, partial.is_free, home, partial.away, partial.queue)
    here, partial.harm[home] = home, 0
    for cell in partial.queue[1:reached]:
        if partial.tiles[here] == home:
            break
        here, partial.harm[cell] = cell, APART * APART
        for direction in range(4):
            ahead = partial.neighbours[cell, direction]
            if ahead != NONE and partial.away[ahead] < partial.away[cell]:
                tile = partial.tiles[ahead]
                harm = (
                    partial.harm[ahead] + partial.strain[cell, tile] - partial.strain[ahead, tile]
                )
                if harm < partial.harm[cell]:
                    partial.harm[cell], partial.ahead[cell] = harm, ahead
    while here != home:
        _swap(partial, here, partial.ahead[here])
        here = partial.ahead[here]


@kernel
def _fix_all(partial: _Partial, order: Ints, worth: int) -> None:
    for home in order:
        _descend(partial, worth, APART)
        _fetch(partial, home)
        partial.is_free[home] = False


def solve_outside_in(
    board: Board, position: Position, strain: Ints, attempt: int, longest: int
) -> Ints | None:
    """One attempt, each with its own centre and thrift; None if it takes more than `longest`."""
    random = SeededRandom(attempt)
    middle = board.rows // 2 * board.columns + board.columns // 2
    centre = random.below(board.size) if attempt % 4 == 3 else middle
    rank = [int(far) + random.below(1000) / 500 for far in strain[centre]]
    worth = 4 + 2 * random.below(2 + max(board.rows, board.columns) // 2) if attempt else APART
    moves, is_free = np.zeros(longest + 1, np.int32), np.ones(board.size, np.bool_)
    tiles, scratch = np.array(board.tiles, np.int32), np.empty((4, board.size), np.int32)
    state = _Partial(
        board.columns,
        board.neighbours,
        position.edges,
        position.distance,
        strain,
        tiles,
        is_free,
        moves,
        *scratch,
    )
    _fix_all(state, np.array(removal_order(board, rank), np.int32), worth)
    return moves[1 : 1 + moves[0]] if moves[0] <= longest else None
