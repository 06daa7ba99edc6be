"""The bounds that guide `shortest`.

slot     a robot's cell and axes, as cell + axes × AXIS. Here a row is a power of two wide.
helper   a robot that is not the chosen one
free     the moves that a robot would need if it could stop anywhere
extra    what must be added to that, up to 2, if a given helper is the first to stop it
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.games.ricochet.board import ACROSS, ALONG, LONGEST_SIDE, TURNED, Board
from solver.games.ricochet.stops import wall_masks
from solver.native.kernels import UNSIGNED, Ints, Longs, helper, kernel
from solver.native.primitives import leading_zeros, trailing_zeros, uint64

Bytes = NDArray[np.uint8]

AXIS = LONGEST_SIDE**2
_ONES = 0x0101010101010101
_FAR = 250  # A bound that is cut off here is still one, and fits in a byte.


class Layout(NamedTuple):
    shift: int  # of a row, in a cell's number
    cells: int
    axes: int  # TURNED × AXIS under the must-turn rule, else 0
    walls: Longs  # by row, then from LONGEST_SIDE on by column: a bit for each line
    free: Bytes  # by slot


def lay_out(board: Board, free_moves: Ints) -> Layout:
    shift = max(3, (board.columns - 1).bit_length())  # A row of bytes fills whole words.
    free = np.full((len(free_moves), AXIS >> shift, 1 << shift), _FAR + 1, np.uint8)
    moves = np.minimum(free_moves, _FAR).reshape(-1, board.rows, board.columns)
    free[:, : board.rows, : board.columns] = moves
    axes, walls = TURNED * AXIS * board.must_turn, np.array(wall_masks(board), np.int64)
    return Layout(shift, board.rows << shift, axes, walls, free.ravel())


@helper
def room(walls: int, robots: int, at: int) -> tuple[int, int]:
    """How far a robot can go backwards and forwards along a row or a column."""
    behind, ahead = (walls | robots << 1) << (63 - at), (walls | robots) >> at >> 1
    return leading_zeros(behind), trailing_zeros(ahead)


@helper
def _line(layout: Layout, cell: int, axis: int) -> tuple[int, int, int]:
    """The first and last cells that are in line with this one, and the step between two."""
    row, column = cell >> layout.shift, cell & ((1 << layout.shift) - 1)
    line, at, step = row, column, 1
    if axis == ALONG:
        line, at, step = LONGEST_SIDE + column, row, 1 << layout.shift
    behind, ahead = room(layout.walls[line & UNSIGNED], 0, at)
    return cell - behind * step, cell + ahead * step, step


@kernel
def _count_extra(layout: Layout, order: Longs, extra: Bytes, words: Longs) -> None:
    """Lower each slot's row by each of its moves. A move *wastes* 1 if it gets no nearer.

    Here 0, 1 and 2 are written as so many ones, so that `&` takes the least of eight at once.
    """
    width = layout.cells >> 3
    for turn in range(2 * len(order)):  # The second round sees the rows that are equally near.
        slot = order[uint64(turn % len(order))]
        cell, row = slot & (AXIS - 1), slot * layout.cells
        for axis in range(ALONG, ACROSS + 1):
            first, last, step = _line(layout, cell, axis)
            axes, stop = (slot | layout.axes & axis * AXIS) - cell, first
            while stop <= last:
                waste = layout.free[uint64(axes + stop)] + 1 - layout.free[uint64(slot)]
                if (stop != cell) & (waste < 2):
                    if first < stop < last:
                        blocker = stop + (step if stop > cell else -step)
                        extra[uint64(row + blocker)] &= waste
                        for its_axis in range(ALONG, ALONG if waste else ACROSS + 1):
                            other, end, stride = _line(layout, blocker, its_axis)
                            while other <= end:
                                extra[uint64(row + other)] &= 1
                                other += stride
                    else:
                        for word in range(width):
                            later = words[uint64((axes + stop) * width + word)]
                            words[uint64(slot * width + word)] &= later << waste | _ONES * waste
                stop += step if turn < len(order) or first == last else last - first


def extra_moves(layout: Layout) -> Bytes:
    """By the chosen robot's slot, and then by a helper's cell."""
    free = layout.free[: layout.axes + layout.cells]
    order = free.argsort(kind="stable")[: np.count_nonzero(free <= _FAR)].astype(np.int64)
    extra = np.full(len(free) * layout.cells, 0b11, np.uint8)
    extra.reshape(len(free), -1)[order[0]] = 0
    _count_extra(layout, order, extra, extra.view(np.int64))
    extra -= extra >> 1
    return extra
