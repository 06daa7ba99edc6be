"""A *bucket* is the cells of one colour in one row. Only those that exist take any memory."""

from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import group_by_colour
from solver.native.kernels import Ints, helper


class Buckets(NamedTuple):
    order: Ints  # every cell, by colour and then in row-major order
    start: Ints  # by bucket, and one more: its first place in `order`
    row: Ints  # by bucket
    first: Ints  # by colour, and one more: its first bucket


def find_buckets(cells: Ints, columns: int) -> Buckets:
    order, colour_starts = group_by_colour(cells, int(cells.max()) + 1)
    rows = order // columns
    is_start = np.ones(len(cells) + 1, np.bool_)
    is_start[1:-1] = rows[1:] != rows[:-1]
    is_start[colour_starts] = True
    start = np.flatnonzero(is_start)
    first = np.searchsorted(start, colour_starts)
    return Buckets(order, start.astype(np.int32), rows[start[:-1]], first.astype(np.int32))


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
def bucket_from(buckets: Buckets, colour: int, row: int) -> int:
    """The colour's first bucket in this row or below it; one past its last if there is none."""
    return bisect(buckets.row, buckets.first[colour], buckets.first[colour + 1], row)
