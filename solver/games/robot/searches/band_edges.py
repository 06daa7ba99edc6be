"""A *band* is a thick block of one colour's buckets in consecutive rows.

The robot eats a band from its edges and leaves them ragged, so that from outside it would ask many
rows in vain. An *edge* instead holds each column's outermost open cell, for one side of a band.

A *find* is `distance << 32 | cell`: the least is the nearest cell, ties settled, with no branch.
"""

from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import NONE, Cell, Grid
from solver.games.robot.searches.buckets import Buckets
from solver.native.kernels import Ints, Longs, helper, kernel
from solver.native.primitives import uint64

STEP = 1 << 32
NOTHING = 1 << 60
TOP, BOTTOM = 0, 1
_THINNEST = 4  # open or not, cells for each column: this keeps the edges linear in the grid
_WIDEST = 100  # columns for each row: beyond, asking the few rows beats scanning an edge


class BandEdges(NamedTuple):
    band: Ints  # by bucket; NONE outside any band
    buckets: Ints  # by band and side: its outermost bucket
    rows: Ints  # by band and side: its outermost row
    finds: Longs  # by band, side and column, as seen from row 0


@helper
def _settle(
    edges: BandEdges, cells: Ints, pieces: Ints, band: int, side: int, colour: int, cell: Cell
) -> None:
    """Move a column's edge inwards from `cell` to the next open cell of the band."""
    columns = edges.finds.shape[2]
    row, column = divmod(cell, columns)
    step, last = 1 - 2 * side, edges.rows[band, 1 - side]
    while (last - row) * step >= 0:
        if cells[cell] == colour and pieces[cell] != colour:
            edges.finds[band, side, column] = row * step * STEP + cell
            return
        row, cell = row + step, cell + step * columns
    edges.finds[band, side, column] = NOTHING


@kernel
def _settle_all(edges: BandEdges, cells: Ints, pieces: Ints, colours: Ints) -> None:
    bands, sides, columns = edges.finds.shape
    for band in range(bands):
        for side in range(sides):
            first = edges.rows[band, side] * columns
            for cell in range(first, first + columns):
                _settle(edges, cells, pieces, band, side, colours[band], cell)


def find_band_edges(grid: Grid, buckets: Buckets) -> BandEdges:
    starts_block = np.ones(len(buckets.row) + 1, np.bool_)
    starts_block[1:-1] = np.diff(buckets.row) != 1
    starts_block[buckets.first] = True
    bounds = np.flatnonzero(starts_block)
    sizes, heights = np.diff(buckets.start[bounds]), np.diff(bounds)
    is_band = sizes >= grid.columns * np.maximum(_THINNEST, heights // 2)
    is_band &= heights * _WIDEST >= grid.columns
    band = np.repeat(np.where(is_band, is_band.cumsum() - 1, NONE), heights).astype(np.int32)
    ends = np.column_stack((bounds[:-1][is_band], bounds[1:][is_band] - 1)).astype(np.int32)
    edges = BandEdges(
        band, ends, buckets.row[ends], np.empty((len(ends), 2, grid.columns), np.int64)
    )
    colours = grid.cells[buckets.order[buckets.start[ends[:, TOP]]]]
    _settle_all(edges, grid.cells, grid.pieces, colours)
    return edges


@helper
def update_edges(edges: BandEdges, cells: Ints, pieces: Ints, bucket: int, cell: Cell) -> None:
    """Keep the edges true after a cell has turned black."""
    band = edges.band[bucket]
    if band != NONE:
        column = cell % edges.finds.shape[2]
        for side in range(2):
            if edges.finds[band, side, column] & (STEP - 1) == cell:
                _settle(edges, cells, pieces, band, side, cells[cell], cell)


@helper
def scan_edge(
    edge: Longs, column: int, rows_to_zero: int, rows_apart: int, best: int
) -> tuple[int, int]:
    """The better of `best` and the edge's nearest cell, and the columns read.

    No cell of the edge is fewer than `rows_apart` rows from the robot.
    """
    reach, last = 0, len(edge) - 1
    best -= rows_to_zero * STEP
    floor = (rows_apart - rows_to_zero) * STEP
    while floor + reach * STEP <= best and reach <= last:
        left, right = uint64(max(column - reach, 0)), uint64(min(column + reach, last))
        best = min(best, min(edge[left], edge[right]) + reach * STEP)
        reach += 1
    return best + rows_to_zero * STEP, 2 * reach
