"""What sorting alone gives: a bound on each colour's matching, and a matching close to it."""

import numpy as np

from solver.games.robot.grid import NONE, Grid
from solver.games.robot.shortest.jobs import Jobs, totals_by_colour
from solver.native.kernels import Ints, Longs


def approach(grid: Grid, jobs: Jobs) -> int:
    """The steps that the robot must take empty-handed, before it can touch any piece."""
    if jobs.hole != NONE or not len(jobs.cell):
        return 0
    return int(grid.distances(grid.robot, jobs.cell).min())


def axis_bounds(grid: Grid, jobs: Jobs) -> Longs:
    """By colour: the cost of matching rows alone, plus columns alone. In 1-D, sorting is best."""
    base = jobs.colour.astype(np.int64) * grid.size
    bounds = np.zeros(len(jobs.starts) - 1, np.int64)
    for axis in (np.floor_divide, np.remainder):
        origins, sinks = (
            np.sort(base + axis(cells, grid.columns)) for cells in (jobs.origin, jobs.sink)
        )
        bounds += totals_by_colour(jobs, abs(origins - sinks))
    return bounds


def quick_bound(grid: Grid, jobs: Jobs) -> int:
    return int(axis_bounds(grid, jobs).sum()) + approach(grid, jobs)


def rough_matching(grid: Grid, jobs: Jobs) -> Ints:
    """For each sink, a job: cut each colour into equal upright slices, and match these by row."""
    counts = np.diff(jobs.starts)[jobs.colour]
    firsts = jobs.starts[jobs.colour]
    # Fewer slices waste steps across; more leave each too few cells to match rows well.
    slice_size = np.sqrt(2 * counts).astype(np.int64)
    slices = firsts + (np.arange(len(firsts)) - firsts) // slice_size

    def in_order(cells: Ints) -> Longs:
        base = jobs.colour.astype(np.int64) * grid.columns
        by_column = np.argsort(base + cells % grid.columns, kind="stable")
        return by_column[np.argsort(slices * grid.size + cells[by_column], kind="stable")]

    job_of = np.empty(len(firsts), np.int32)
    job_of[in_order(jobs.sink)] = in_order(jobs.origin)
    return job_of
