"""Ways across a board with barriers: distances, parts, and orders that keep the rest connected."""

from collections.abc import Sequence
from heapq import heappop, heappush

import numpy as np

from solver.games.tiles.board import NONE, Board, Cell
from solver.messages.errors import UnsolvableError
from solver.native.interpreter import stop_attempt
from solver.native.kernels import Flags, Ints, fill, helper, kernel
from solver.native.primitives import row_of

APART = 1 << 14  # the distance between cells that no way connects
_INTERPRETED_CELLS = 400  # The table, and the searches that read it, grow as the square.


@helper
def flood(neighbours: Ints, is_free: Flags, source: Cell, distance: Ints, queue: Ints) -> int:
    """Distances from `source` over free cells. `queue` gets those reached, nearest first."""
    fill(distance, APART)
    distance[source], queue[0], head, tail = 0, source, 0, 1
    while head < tail:
        for direction in range(4):
            other = neighbours[queue[head], direction]
            if other != NONE and is_free[other] and distance[other] == APART:
                distance[other], queue[tail], tail = distance[queue[head]] + 1, other, tail + 1
        head += 1
    return tail


@kernel
def flood_from(
    neighbours: Ints, is_free: Flags, sources: Ints, distances: Ints, queue: Ints
) -> None:
    for rank in range(len(sources)):
        flood(neighbours, is_free, sources[rank], row_of(distances, rank), queue)


def distance_table(board: Board) -> Ints:
    """By cell and tile: the fewest swaps that would bring that tile home from there."""
    if board.size > _INTERPRETED_CELLS:
        stop_attempt()
    cells, table = (
        np.arange(board.size, dtype=np.int32),
        np.empty((board.size, board.size), np.int32),
    )
    flood_from(board.neighbours, np.ones(board.size, np.bool_), cells, table, np.empty_like(cells))
    return table


def grow_parts(board: Board, rank: Sequence[float]) -> list[list[Cell]]:
    """The board's parts. Each grows from its cell of least rank by always adding the least
    neighbour, so that taking cells off in reverse never cuts what remains."""
    neighbours, seen, parts = board.neighbours.tolist(), {NONE}, []
    for first in sorted(range(board.size), key=rank.__getitem__):
        if first in seen:
            continue
        seen.add(first)
        part, rim = [], [(rank[first], first)]
        while rim:
            part.append(cell := heappop(rim)[1])
            for other in set(neighbours[cell]) - seen:
                seen.add(other)
                heappush(rim, (rank[other], other))
        parts.append(part)
    return parts


def removal_order(board: Board, rank: Sequence[float]) -> list[Cell]:
    return [cell for part in grow_parts(board, rank) for cell in part][::-1]


def require_solvable(board: Board) -> None:
    parts = grow_parts(board, range(board.size))
    part_of = {cell: number for number, part in enumerate(parts) for cell in part}
    for cell, tile in enumerate(board.tiles):
        if part_of[cell] != part_of[tile]:
            row, column = divmod(cell, board.columns)
            raise UnsolvableError("swap.error.cut_off", tile=tile + 1, row=row, column=column)
