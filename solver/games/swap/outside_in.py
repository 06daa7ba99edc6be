"""A good solution of any size, at once: make every swap that is worth it, then fix one outer cell.

A tile's *strain* is the square of its distance from home, so that far tiles get the right of way.
"""

from typing import NamedTuple

import numpy as np

from solver.core.seeded_random import Dice
from solver.games.swap.paths import APART, flood, peeling_order
from solver.games.swap.position import Position, change_in
from solver.games.tiles.board import NONE, Board
from solver.native.kernels import Flags, Ints, helper, kernel


class _Peel(NamedTuple):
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
    if board.barriers:
        return np.minimum(distance, 255) ** 2
    rows, columns = np.divmod(np.arange(board.size, dtype=np.int32), board.columns)
    strain: Ints = (rows[:, None] - rows) ** 2 + (columns[:, None] - columns) ** 2
    return strain


@helper
def _swap(peel: _Peel, one: int, other: int) -> None:
    peel.tiles[one], peel.tiles[other] = peel.tiles[other], peel.tiles[one]
    peel.moves[0] += 1
    if peel.moves[0] < len(peel.moves):
        peel.moves[peel.moves[0]] = 2 * min(one, other) + (abs(one - other) == peel.columns)


@helper
def _descend(peel: _Peel, worth: int, wanted: int) -> None:
    """Swap where both tiles gain, or where strain falls by `worth`; the greatest gains first."""
    while wanted > 0:
        greatest = 0
        for edge in range(len(peel.edges)):
            one, other = peel.edges[edge, 0], peel.edges[edge, 1]
            if peel.is_free[one] and peel.is_free[other]:
                gain = -change_in(peel.strain, peel.tiles, one, other)
                if gain >= worth or change_in(peel.distance, peel.tiles, one, other) < 0:
                    greatest = max(greatest, gain)
                    if gain >= wanted:
                        _swap(peel, one, other)
        wanted = min(wanted, greatest)


@helper
def _fetch(peel: _Peel, home: int) -> None:
    """Bring a tile home by the shortest way that does the tiles on it the most good."""
    reached = flood(peel.neighbours, peel.is_free, home, peel.away, peel.queue)
    here, peel.harm[home] = home, 0
    for cell in peel.queue[1:reached]:
        if peel.tiles[here] == home:
            break
        here, peel.harm[cell] = cell, APART * APART
        for ahead in peel.neighbours[cell]:
            if ahead != NONE and peel.away[ahead] < peel.away[cell]:
                tile = peel.tiles[ahead]
                harm = peel.harm[ahead] + peel.strain[cell, tile] - peel.strain[ahead, tile]
                if harm < peel.harm[cell]:
                    peel.harm[cell], peel.ahead[cell] = harm, ahead
    while here != home:
        _swap(peel, here, peel.ahead[here])
        here = peel.ahead[here]


@kernel
def _peel(peel: _Peel, order: Ints, worth: int) -> None:
    for home in order:
        _descend(peel, worth, APART)
        _fetch(peel, home)
        peel.is_free[home] = False


def peel(board: Board, position: Position, strain: Ints, attempt: int, longest: int) -> Ints | None:
    """One attempt, each with its own centre and thrift; None if it takes more than `longest`."""
    dice = Dice(attempt)
    middle = board.rows // 2 * board.columns + board.columns // 2
    centre = dice.below(board.size) if attempt % 4 == 3 else middle
    rank = [int(far) + dice.below(1000) / 500 for far in strain[centre]]
    worth = 4 + 2 * dice.below(2 + max(board.rows, board.columns) // 2) if attempt else APART
    moves, is_free = np.zeros(longest + 1, np.int32), np.ones(board.size, np.bool_)
    tiles, scratch = np.array(board.tiles, np.int32), np.empty((4, board.size), np.int32)
    state = _Peel(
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
    _peel(state, np.array(peeling_order(board, rank), np.int32), worth)
    return moves[1 : 1 + moves[0]] if moves[0] <= longest else None
