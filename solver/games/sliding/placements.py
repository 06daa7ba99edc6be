"""The states of one group of tiles, when all the other tiles are taken to be alike.

region     a set of cells that the blank can go round in without moving the group
placement  which cells the group covers, and which region holds the blank
order      which of its tiles is on the first of those cells, the second, and so on
rank       a tile's place in that order

A state is a placement and an order. Neither depends on where the tiles belong, so all groups of one
size share these arrays. Sets of cells are bits.
"""

from functools import cache
from itertools import chain, combinations, permutations
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.games.tiles.board import NONE, Cell, sorted_board
from solver.native.kernels import Ints, Longs

Orders = NDArray[np.uint16]

RANK_BITS = 3
OWN_RANK = 7  # Groups have seven tiles at most, which leaves this column of `orders_of` free.


class Shape(NamedTuple):
    rows: int
    columns: int

    @property
    def size(self) -> int:
        return self.rows * self.columns

    def distance(self, one: Cell, other: Cell) -> int:
        return sorted_board(*self).distance(one, other)


class Placements(NamedTuple):
    keys: Longs  # in rising order: the covered cells, and in the lower bits the region
    links: Ints  # by placement, rank and the way a tile slides: the next placement, then its rank


def _flood(regions: Longs, free: Longs, shape: Shape) -> Longs:
    width = shape.columns
    inner = sum(1 << cell for cell in range(shape.size) if (cell + 1) % width)
    while True:
        around = regions << width | regions >> width | (regions & inner) << 1 | regions >> 1 & inner
        wider = regions | around & free
        if np.array_equal(wider, regions):
            return regions
        regions = wider


def _regions(covered: Longs, shape: Shape) -> Longs:
    """For each region of each set of covered cells, in order: that set's index, then the region."""
    owners = np.arange(len(covered), dtype=np.int64)
    rest, found = covered ^ (1 << shape.size) - 1, []
    while len(owners):
        regions = _flood(rest & -rest, rest, shape)
        found.append(owners << shape.size | regions)
        owners, rest = owners[rest != regions], (rest ^ regions)[rest != regions]
    return np.sort(np.concatenate(found))


def placements_of(shape: Shape, count: int) -> Placements:
    falling = chain.from_iterable(combinations(range(shape.size)[::-1], count))
    cells = np.fromiter(falling, np.int64).reshape(-1, count)[::-1, ::-1]
    covered = (1 << cells).sum(axis=1)
    owners, regions = np.divmod(_regions(covered, shape), 1 << shape.size)
    with_blank = np.zeros((len(covered), shape.size), np.int32)
    for cell in range(shape.size):
        holding = np.flatnonzero(regions >> cell & 1)
        with_blank[owners[holding], cell] = holding

    neighbours = sorted_board(*shape).neighbours.astype(np.int64)
    links = np.full((len(regions), count, 4), NONE, np.int32)
    for rank, way in np.ndindex(count, 4):
        ahead = neighbours[cells[owners, rank], way]
        able = np.flatnonzero((ahead != NONE) & (regions >> ahead % shape.size & 1 == 1))
        left, entered = cells[owners[able], rank], 1 << ahead[able]
        after = covered[owners[able]] ^ 1 << left | entered
        placements = with_blank[np.searchsorted(covered, after), left]
        links[able, rank, way] = placements << RANK_BITS | np.bitwise_count(after & entered - 1)
    return Placements(covered[owners] << shape.size | regions, links)


def find_placement(keys: Longs, shape: Shape, cells: tuple[Cell, ...], blank: Cell) -> int:
    placement = int(np.searchsorted(keys, sum(1 << cell for cell in cells) << shape.size))
    while not keys[placement] >> blank & 1:
        placement += 1
    return placement


@cache
def orders_of(count: int) -> Orders:
    """By order and tile: the order once that tile has gone to each rank, and then its own rank.

    Order 0 is that of the goal. The orders of a smaller group are the first ones here.
    """
    ranks = np.array(list(permutations(range(count)[::-1])))[:, ::-1]  # by order and tile
    weights = count ** np.arange(count)
    orders = np.zeros((len(ranks), count, OWN_RANK + 1), np.uint16)
    orders[:, :, OWN_RANK] = ranks
    for tile, rank in np.ndindex(count, count):
        after = ranks - (ranks > ranks[:, tile, None])
        after += after >= rank
        after[:, tile] = rank
        orders[:, tile, rank] = np.searchsorted(-ranks @ weights, -after @ weights)
    return orders
