"""The two small puzzles inside a board, solved for every state.

Vertical swaps alone change which rows the tiles are in. Forget all else, and a state says how many
tiles of each home row lie in each row; likewise for columns. Call a row or a column a *line*. Its
*code* has a digit for each home line, and a state's *rank* is its place among all states.
"""

from itertools import combinations_with_replacement
from math import comb
from typing import NamedTuple

import numpy as np

from solver.native.kernels import Ints, helper, kernel
from solver.native.tables import MissingTableError, Part, Table, stored
from solver.native.threads import Report

_UNREACHED = 255
_MOST_OFFSETS = 6_000_000
_MOST_STATES = 25_000_000
_AXES_KEPT = 6


class Axis(NamedTuple):
    """With an empty table, the puzzle was too large, and counting crossings stands in for it."""

    digit: Ints  # by home line: what one tile adds to a code
    code_rank: Ints  # by code
    offset: Ints  # by line, the code of all tiles from that line on, and the rank of its own code
    table: Table


_NO_AXIS = Axis(
    np.zeros(64, np.int32),
    np.zeros(1, np.int32),
    np.zeros((1, 1, 1), np.int32),
    np.zeros(0, np.uint8),
)
_loaded: dict[tuple[int, int], Axis] = {}


@helper
def term(axis: Axis, line: int, rest: int, code: int) -> int:
    return int(axis.offset[line, rest, axis.code_rank[code]])


@helper
def rank_shift(axis: Axis, line: int, rest: int, upper: int, lower: int, change: int) -> int:
    """How the rank moves when `change` goes to a line's code from the next one's."""
    before = term(axis, line, rest, upper) + term(axis, line + 1, rest - upper, lower)
    upper, lower = upper + change, lower - change
    return term(axis, line, rest, upper) + term(axis, line + 1, rest - upper, lower) - before


@kernel
def _expand_level(
    axis: Axis,
    codes: Ints,
    holds: Ints,
    states: Ints,
    first: int,
    last: int,
    tail: int,
    line_codes: Ints,
) -> int:
    """Breadth-first search from `states[first:last]`: each is its codes' ranks, packed."""
    lines, radix = len(line_codes), len(codes)
    for packed in states[first:last]:
        rank, total, rest = 0, len(axis.code_rank) - 1, packed
        for line in range(lines - 1):
            rest, own = divmod(rest, radix)
            line_codes[line] = codes[own]
            rank, total = rank + axis.offset[line, total, own], total - codes[own]
        line_codes[lines - 1] = total
        total, place = len(axis.code_rank) - 1, 1
        for line in range(lines - 1):
            upper, lower = line_codes[line], line_codes[line + 1]
            up, down = axis.code_rank[upper], axis.code_rank[lower]
            others = (
                rank - axis.offset[line, total, up] - axis.offset[line + 1, total - upper, down]
            )
            for sinking in range(1, 1 + holds[up, 0]):
                for rising in range(1, 1 + holds[down, 0]):
                    change = holds[down, rising] - holds[up, sinking]
                    if not change:
                        continue
                    new_up, new_down = (
                        axis.code_rank[upper + change],
                        axis.code_rank[lower - change],
                    )
                    other = others + axis.offset[line, total, new_up]
                    other += axis.offset[line + 1, total - upper - change, new_down]
                    if axis.table[other] == _UNREACHED:
                        axis.table[other] = axis.table[rank] + 1
                        moved = new_up - up
                        if line + 2 < lines:  # The last line's code follows from the others.
                            moved += (new_down - down) * radix
                        states[tail], tail = packed + moved * place, tail + 1
            total, place = total - upper, place * radix
    return tail


def build_axis(lines: int, length: int, report: Report) -> Axis:
    code_count, radix = comb(length + lines - 1, length), length + 1
    if radix**lines * code_count * lines > _MOST_OFFSETS or code_count ** (lines - 1) >= 2**31:
        return _NO_AXIS
    digit = (radix ** np.arange(lines)).astype(np.int32)
    counts = np.array(
        [
            np.bincount(homes, minlength=lines)
            for homes in combinations_with_replacement(range(lines), length)
        ]
    )
    codes, rests = (counts @ digit).astype(np.int32), np.arange(radix**lines)
    code_rank = np.zeros(len(rests), np.int32)
    code_rank[codes] = np.arange(code_count)

    fits = (counts <= (rests[:, None] // digit % radix)[:, None, :]).all(axis=2)
    offset, ways = np.zeros((lines, *fits.shape), np.int32), (rests == 0).astype(np.int64)
    for line in reversed(range(lines)):
        each = np.where(fits, ways[rests[:, None] - codes], 0)
        offset[line], ways = each.cumsum(axis=1) - each, each.sum(axis=1)
    size = int(ways[-1])
    if size > _MOST_STATES:
        return _NO_AXIS

    def build(report: Report) -> Table:
        axis = Axis(digit, code_rank, offset, np.full(size, _UNREACHED, np.uint8))
        holds = np.zeros((code_count, lines + 1), np.int32)  # how many homes, then their digits
        for row, present in zip(holds, counts > 0, strict=True):
            row[: 1 + present.sum()] = present.sum(), *digit[present]
        goal = code_rank[length * digit]
        rest = len(rests) - 1 - np.cumsum(length * digit) + length * digit
        axis.table[offset[np.arange(lines), rest, goal].sum()] = 0
        states, head, tail = np.empty(size, np.int32), 0, 1
        states[0] = goal[:-1] @ code_count ** np.arange(lines - 1)
        while head < tail:
            last = min(tail, head + 200_000)
            head, tail = (
                last,
                _expand_level(
                    axis, codes, holds, states, head, last, tail, np.empty(lines, np.int32)
                ),
            )
            report(head / size)
        return axis.table

    content, (part,) = stored(f"swap-{lines}-lines-of-{length}", [Part(build, size)], report)
    return Axis(digit, code_rank, offset, content[part])


def load_axis(lines: int, length: int, report: Report = lambda _: None) -> Axis:
    if (lines, length) not in _loaded:
        if len(_loaded) == _AXES_KEPT:
            _loaded.clear()
        # Two lines need no table: every swap between them can be a useful one.
        try:
            _loaded[lines, length] = build_axis(lines, length, report) if lines > 2 else _NO_AXIS
        except MissingTableError:
            return _NO_AXIS
    return _loaded[lines, length]
