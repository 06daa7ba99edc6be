"""A board under search, whose bound follows each swap in constant time.

The bound is the sum of the two axes' distances or, if barriers make it larger, half the sum of the
tiles' own distances.
"""

from typing import NamedTuple

import numpy as np

from solver.games.swap.axes import Axis, load_axis, rank_shift, term
from solver.games.swap.paths import distance_table
from solver.games.tiles.board import Board
from solver.native.kernels import UNSIGNED, Ints, fill, helper, kernel
from solver.native.primitives import row_of
from solver.native.threads import Report

ACROSS, DOWN = 0, 1
_RANK, _DISTANCE, _TOTAL = 0, 2, 4  # The first two are by axis.


class Position(NamedTuple):
    across: Axis
    down: Axis
    edges: Ints  # by rank: its two cells, its axis, and the first cell's line
    line_of: Ints  # by axis and cell
    distance: Ints  # by cell and tile
    tiles: Ints
    codes: Ints  # by axis and line
    rests: Ints  # by axis and line: the code of all tiles from that line on
    values: Ints


def load_axes(board: Board, report: Report = lambda _: None) -> tuple[Axis, Axis]:
    return load_axis(board.columns, board.rows, report), load_axis(
        board.rows, board.columns, report
    )


def position_of(board: Board) -> Position:
    line_of = np.array(np.divmod(np.arange(board.size), board.columns)[::-1], np.int32)
    edges = [(*board.ends(edge), edge % 2, line_of[edge % 2, edge // 2]) for edge in board.edges()]
    lines = np.zeros((2, 2, max(board.rows, board.columns) + 1), np.int32)
    tiles = np.array(board.tiles, np.int32)
    position = Position(
        *load_axes(board),
        np.array(edges, np.int32).reshape(-1, 4),
        line_of,
        distance_table(board),
        tiles,
        lines[0],
        lines[1],
        np.zeros(5, np.int32),
    )
    _settle(position)
    return position


def moves_of(position: Position, ranks: Ints) -> Ints:
    edges = position.edges[ranks]
    return 2 * edges[:, 0] + edges[:, 2]


def axis_distances(position: Position) -> list[int]:
    return [int(position.values[_DISTANCE + side]) for side in (ACROSS, DOWN)]


@helper
def _settle_axis(position: Position, axis: Axis, side: int) -> None:
    codes, rests = row_of(position.codes, side), row_of(position.rests, side)
    line_of = row_of(position.line_of, side)
    fill(codes, 0)
    rank = crossings = 0
    for cell in range(len(position.tiles)):
        home = line_of[position.tiles[cell]]
        codes[line_of[cell]] += axis.digit[home]
        crossings += max(0, home - line_of[cell])
    if len(axis.table):
        rests[0] = len(axis.code_rank) - 1
        for line in range(len(axis.digit)):
            rank += term(axis, line, rests[line], codes[line])
            rests[line + 1] = rests[line] - codes[line]
        crossings = axis.table[rank]
    position.values[_RANK + side], position.values[_DISTANCE + side] = rank, crossings


@helper
def settle(position: Position) -> None:
    """Work everything out from `tiles`."""
    _settle_axis(position, position.across, ACROSS)
    _settle_axis(position, position.down, DOWN)
    position.values[_TOTAL] = 0
    for cell in range(len(position.tiles)):
        position.values[_TOTAL] += position.distance[cell, position.tiles[cell]]


@kernel
def _settle(position: Position) -> None:
    settle(position)


@helper
def bound(position: Position) -> int:
    values = position.values
    return int(max(values[_DISTANCE] + values[_DISTANCE + 1], (values[_TOTAL] + 1) >> 1))


@helper
def slack_of(position: Position, swaps: int) -> int:
    """How many more swaps these are than if each took two tiles nearer home."""
    return int(swaps - (position.values[_TOTAL] >> 1))


@helper
def change_in(table: Ints, tiles: Ints, one: int, other: int) -> int:
    """What exchanging two cells' tiles adds to the sum of `table[cell, tile]`."""
    first, second = tiles[one] & UNSIGNED, tiles[other] & UNSIGNED
    return int(table[one, second] + table[other, first] - table[one, first] - table[other, second])


@helper
def _axis_after(
    position: Position, axis: Axis, side: int, line: int, sinking: int, rising: int
) -> tuple[int, int, int]:
    rank, distance = position.values[_RANK + side], position.values[_DISTANCE + side]
    if sinking == rising or not len(axis.table):
        return rank, distance + (rising > line) - (sinking > line), 0
    change = axis.digit[rising] - axis.digit[sinking]
    upper, lower = position.codes[side, line], position.codes[side, line + 1]
    rank += rank_shift(axis, line, position.rests[side, line], upper, lower, change)
    return rank, axis.table[rank & UNSIGNED] | 0, change


@helper
def swap_within(position: Position, edge: int, most: int, does_swap: bool) -> int:
    """The bound after a swap. The swap is made if `does_swap` and that bound is at most `most`."""
    edges, tiles, values = position.edges, position.tiles, position.values
    one, other = edges[edge, 0] & UNSIGNED, edges[edge, 1] & UNSIGNED
    side, line = edges[edge, 2] & 1, edges[edge, 3] & UNSIGNED
    sinking = position.line_of[side, tiles[one] & UNSIGNED] & UNSIGNED
    rising = position.line_of[side, tiles[other] & UNSIGNED] & UNSIGNED
    if side == DOWN:
        rank, distance, change = _axis_after(position, position.down, DOWN, line, sinking, rising)
    else:
        rank, distance, change = _axis_after(
            position, position.across, ACROSS, line, sinking, rising
        )
    after = distance + values[_DISTANCE + 1 - side]
    if after > most:
        return int(after)
    total = values[_TOTAL] + change_in(position.distance, tiles, one, other)
    after = max(after, (total + 1) >> 1)
    if does_swap and after <= most:
        values[_RANK + side], values[_DISTANCE + side], values[_TOTAL] = rank, distance, total
        position.codes[side, line] += change
        position.codes[side, line + 1] -= change
        position.rests[side, line + 1] -= change
        tiles[one], tiles[other] = tiles[other], tiles[one]
    return int(after)
