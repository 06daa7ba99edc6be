"""Finding early that a board will waste more steps than it can afford.

want    a tile wants each neighbouring cell that is nearer its home
waste   a step that a tile does not want. A solution takes half the sum of the tiles' distances,
        plus one swap for each waste; its *slack* is how much waste it may still make
useful  a swap that both its tiles want
closed  a set of cells whose tiles want no cell outside it
stuck   a closed set with a tile away from home, and no useful swap that is awake (deepening.py)

The first swap to touch a stuck set wastes a step of one of its tiles. So stuck sets that share no
cell cost one waste each. Sets of cells are bits, and an edge is the bit of its first cell.
"""

import numpy as np

from solver.games.tiles.board import EAST, NONE, NORTH, SOUTH, WEST, Board
from solver.native.kernels import Ints, Longs, helper
from solver.native.primitives import count_ones

MOST_CELLS = 62

Wants = tuple[int, int, int, int]  # by direction: the cells whose tile wants to go that way


def wants_table(board: Board, distance: Ints) -> Longs:
    """By cell, tile and direction: the cell's bit if that tile, there, wants to go that way."""
    if board.size > MOST_CELLS:
        return np.zeros((0, 0, 4), np.int64)
    is_wanted = (distance[board.neighbours] < distance[:, None]) & (board.neighbours != NONE)[
        ..., None
    ]
    cells = np.arange(board.size, dtype=np.int64)
    bits: Longs = is_wanted.transpose(0, 2, 1) * (1 << cells)[:, None, None]
    return np.ascontiguousarray(bits)


@helper
def _closure(wants: Wants, width: int, cells: int) -> int:
    """The smallest closed set that holds these cells."""
    while True:
        wider = cells | (cells & wants[EAST]) << 1 | (cells & wants[WEST]) >> 1
        wider |= (cells & wants[SOUTH]) << width | (cells & wants[NORTH]) >> width
        if wider == cells:
            return cells
        cells = wider


@helper
def _leading_to(wants: Wants, width: int, cells: int) -> int:
    """The cells whose closure holds one of these."""
    while True:
        wider = cells | wants[EAST] & cells >> 1 | wants[WEST] & cells << 1
        wider |= wants[SOUTH] & cells >> width | wants[NORTH] & cells << width
        if wider == cells:
            return cells
        cells = wider


@helper
def _stuck_sets(wants: Wants, width: int, useful: int, slack: int) -> tuple[int, int]:
    """Their number, counted until it passes `slack`, and their cells."""
    astray = wants[NORTH] | wants[WEST] | wants[SOUTH] | wants[EAST]
    rest, count, cells = astray & ~_leading_to(wants, width, useful), 0, 0
    while rest and count <= slack:
        least = untried = rest  # Smaller sets leave room for more of them.
        while untried:
            least = _closure(wants, width, untried & -untried)
            untried &= (untried - 1) & least
        rest, count, cells = rest & ~_leading_to(wants, width, least), count + 1, cells | least
    return count, cells


@helper
def _tightest(wants: Wants, width: int, across: int, down: int) -> int:
    """The closed set with the fewest of these useful swaps: it is the soonest to get stuck."""
    rest, best, fewest = across | down, 0, 1 << 30
    while rest:
        cells, rest = _closure(wants, width, rest & -rest), rest & (rest - 1)
        size = 64 * (count_ones(cells & across) + count_ones(cells & down)) + count_ones(cells)
        if size < fewest:
            best, fewest = cells, size
    return best


@helper
def edges_to_try(
    wants: Wants, width: int, across: int, down: int, slack: int, wastes_first: bool
) -> tuple[int, int]:
    """Of the edges that are awake, across and down, those to try next: none if it is hopeless."""
    east, west, south, north = wants[EAST], wants[WEST], wants[SOUTH], wants[NORTH]
    useful_across, useful_down = across & east & west >> 1, down & south & north >> width
    owed, stuck = _stuck_sets(wants, width, useful_across | useful_down, slack)
    if owed > slack:
        return 0, 0
    across, down = across ^ useful_across, down ^ useful_down
    if owed == slack:  # Only the stuck tiles may waste a step.
        across &= (east | stuck) & (west | stuck) >> 1
        down &= (south | stuck) & (north | stuck) >> width
    if (wastes_first and across | down) or not useful_across | useful_down:
        return across, down
    cells = _tightest(wants, width, useful_across, useful_down)
    return useful_across & cells, useful_down & cells
