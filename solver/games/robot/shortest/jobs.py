"""The jobs of a position, and the open cells that they may go to, both grouped by colour."""

from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import NONE, Grid, group_by_colour
from solver.native.kernels import Ints, Longs


class Jobs(NamedTuple):
    """Jobs and sinks are numbered alike: a colour's run from `starts[c]` to `starts[c + 1]`."""

    cell: Ints  # by job
    origin: Ints  # by job: its cell, or the robot's for the piece in hand
    sink: Ints  # by sink: its cell
    job_at_sink: Ints  # by sink: the job that starts on its cell
    colour: Ints  # by job or sink
    starts: Longs
    hole: int  # a cell, or NONE


def list_jobs(grid: Grid) -> Jobs:
    cells = grid.open_cells()
    pieces = grid.pieces[cells]
    holes = np.flatnonzero(pieces == NONE)
    pieces[holes] = grid.held
    hole = int(cells[holes[0]]) if len(holes) else NONE
    by_piece, starts = group_by_colour(pieces, grid.colours)
    by_cell, _ = group_by_colour(grid.cells[cells], grid.colours)
    job_cells = cells[by_piece]
    origin = np.where(job_cells == hole, np.int32(grid.robot), job_cells)
    job_at = np.empty_like(by_piece)
    job_at[by_piece] = np.arange(len(cells))
    return Jobs(job_cells, origin, cells[by_cell], job_at[by_cell], pieces[by_piece], starts, hole)


def totals_by_colour(jobs: Jobs, values: Ints) -> Longs:
    running = np.concatenate(([0], values.cumsum(dtype=np.int64)))
    return np.diff(running[jobs.starts])


def count_colours(jobs: Jobs) -> int:
    return int(np.count_nonzero(np.diff(jobs.starts)))
