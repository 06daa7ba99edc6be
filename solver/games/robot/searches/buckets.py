"""A *strip* is the cells of one colour in one row. Only those that exist take any memory."""

from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import group_by_colour
from solver.native.kernels import Ints, helper


class Strips(NamedTuple):
    order: Ints  # every cell, by colour and then in row-major order
    start: Ints  # by strip, and one more: its first place in `order`
    row: Ints  # by strip
    first: Ints  # by colour, and one more: its first strip


def find_strips(cells: Ints, columns: int) -> Strips:
    order, colour_starts = group_by_colour(cells, int(cells.max()) + 1)
    rows = order // columns
    is_start = np.ones(len(cells) + 1, np.bool_)
    is_start[1:-1] = rows[1:] != rows[:-1]
    is_start[colour_starts] = True
    start = np.flatnonzero(is_start)
    first = np.searchsorted(start, colour_starts)
    return Strips(order, start.astype(np.int32), rows[start[:-1]], first.astype(np.int32))


@helper
def bisect(values: Ints, low: int, high: int, value: int) -> int:
    """The first place from `low` up to `high` whose value is not below `value`."""
    while low < high:
        middle = (low + high) >> 1
        if values[middle] < value:
            low = middle + 1
        else:
            high = middle
    return low


@helper
def strip_from(strips: Strips, colour: int, row: int) -> int:
    """The colour's first strip in this row or below it; one past its last if there is none."""
    return bisect(strips.row, strips.first[colour], strips.first[colour + 1], row)
