"""The open cells by colour and row, as bit sets. A *place* is a position in `strips.order`."""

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
from solver.games.robot.searches.buckets import Strips, bisect
from solver.native.kernels import Flags, Ints, helper, kernel

LOW, HIGH = 0, 1
_BROKEN = -(1 << 30)


class RowIndex(NamedTuple):
    strips: Strips
    shift: Ints  # by strip: cell minus place if it is one unbroken run, as most are; or _BROKEN
    open_places: BitSet
    live_strips: BitSet
    strip_ends: Ints  # by strip: its first and last open places
    colour_ends: Ints  # by colour: its first and last live strips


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


def index_rows(strips: Strips, open_places: Flags) -> RowIndex:
    firsts, lasts = strips.start[:-1], strips.start[1:] - 1
    shift = strips.order[firsts] - firsts
    shift[strips.order[lasts] - lasts != shift] = _BROKEN
    strip_ends = _ends(open_places, strips.start)
    live = strip_ends[:, LOW] <= strip_ends[:, HIGH]
    colour_ends = _ends(live, strips.first)
    return RowIndex(strips, shift, bit_set(open_places), bit_set(live), strip_ends, colour_ends)


@helper
def _place_from(index: RowIndex, strip: int, cell: Cell) -> int:
    if index.shift[strip] != _BROKEN:
        return int(cell - index.shift[strip])
    low, high = index.strip_ends[strip, LOW], index.strip_ends[strip, HIGH]
    return bisect(index.strips.order, low, high, cell)


@helper
def nearest_in_strip(index: RowIndex, strip: int, level: Cell) -> Cell:
    """A live strip's open cell nearest to `level`, a cell of the same row; the left one of two."""
    low, high = index.strip_ends[strip, LOW], index.strip_ends[strip, HIGH]
    place = _place_from(index, strip, level)
    left = previous_member(index.open_places, min(max(place - 1, low), high))
    right = next_member(index.open_places, min(max(place, low), high))
    shift = index.shift[strip]
    if shift == _BROKEN:
        left, right = index.strips.order[left], index.strips.order[right]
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
def close_cell(index: RowIndex, colour: int, strip: int, cell: Cell) -> None:
    if _remove(index.open_places, index.strip_ends, strip, _place_from(index, strip, cell)):
        _remove(index.live_strips, index.colour_ends, colour, strip)
