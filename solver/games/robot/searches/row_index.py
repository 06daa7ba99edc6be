"""The open cells by colour and row, as bit sets. A *place* is a position in `buckets.order`."""

from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import Cell
from solver.games.robot.searches.bit_set import (
    BitSet,
    bit_set,
    discard,
    next_member,
    previous_member,
)
from solver.games.robot.searches.buckets import Buckets, bisect
from solver.native.kernels import Flags, Ints, helper, kernel

LOW, HIGH = 0, 1
_BROKEN = -(1 << 30)


class RowIndex(NamedTuple):
    buckets: Buckets
    shift: Ints  # by bucket: cell minus place if it is one unbroken run, as most are; or _BROKEN
    open_places: BitSet
    live_buckets: BitSet
    bucket_ends: Ints  # by bucket: its first and last open places
    colour_ends: Ints  # by colour: its first and last live buckets


@kernel
def _find_ends(members: Flags, starts: Ints, ends: Ints) -> None:
    for group in range(len(ends)):
        low, high = starts[group], starts[group + 1] - 1
        while low <= high and not members[low]:
            low += 1
        while low <= high and not members[high]:
            high -= 1
        ends[group, LOW], ends[group, HIGH] = low, high


def _ends(members: Flags, starts: Ints) -> Ints:
    ends = np.empty((len(starts) - 1, 2), np.int32)
    _find_ends(members, starts, ends)
    return ends


def index_rows(buckets: Buckets, open_places: Flags) -> RowIndex:
    firsts, lasts = buckets.start[:-1], buckets.start[1:] - 1
    shift = buckets.order[firsts] - firsts
    shift[buckets.order[lasts] - lasts != shift] = _BROKEN
    bucket_ends = _ends(open_places, buckets.start)
    live = bucket_ends[:, LOW] <= bucket_ends[:, HIGH]
    colour_ends = _ends(live, buckets.first)
    return RowIndex(buckets, shift, bit_set(open_places), bit_set(live), bucket_ends, colour_ends)


@helper
def _place_from(index: RowIndex, bucket: int, cell: Cell) -> int:
    if index.shift[bucket] != _BROKEN:
        return int(cell - index.shift[bucket])
    low, high = index.bucket_ends[bucket, LOW], index.bucket_ends[bucket, HIGH]
    return bisect(index.buckets.order, low, high, cell)


@helper
def nearest_in_bucket(index: RowIndex, bucket: int, level: Cell) -> Cell:
    """A live bucket's open cell nearest to `level`, a cell of the same row; the left one of two."""
    low, high = index.bucket_ends[bucket, LOW], index.bucket_ends[bucket, HIGH]
    place = _place_from(index, bucket, level)
    left = previous_member(index.open_places, min(max(place - 1, low), high))
    right = next_member(index.open_places, min(max(place, low), high))
    shift = index.shift[bucket]
    if shift == _BROKEN:
        left, right = index.buckets.order[left], index.buckets.order[right]
    else:
        left, right = left + shift, right + shift
    return int(left if abs(level - left) <= abs(right - level) else right)


@helper
def _remove(bits: BitSet, ends: Ints, group: int, member: int) -> bool:
    """Take a member out of its group, and say whether it was the last."""
    discard(bits, member)
    low, high = ends[group, LOW], ends[group, HIGH]
    if low == high:
        return True
    if member == low:
        ends[group, LOW] = next_member(bits, member)
    elif member == high:
        ends[group, HIGH] = previous_member(bits, member)
    return False


@helper
def close_cell(index: RowIndex, colour: int, bucket: int, cell: Cell) -> None:
    if _remove(index.open_places, index.bucket_ends, bucket, _place_from(index, bucket, cell)):
        _remove(index.live_buckets, index.colour_ends, colour, bucket)
