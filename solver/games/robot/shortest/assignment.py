"""The cheapest matching of jobs to sinks, by shortest augmenting paths (the Hungarian method).

SciPy's would need a table of every distance, and gives neither the prices that the proof reads
nor a way to mend a matching after one job has moved.
"""

from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import NONE, Grid
from solver.games.robot.shortest.jobs import Jobs
from solver.native.kernels import Ints, Longs, helper, kernel
from solver.native.primitives import int32

FAR = 1 << 29


class Assignment(NamedTuple):
    """Optimal while each job's sink has the least distance minus price among its colour's."""

    colour: Ints
    starts: Longs
    job_row: Ints
    job_column: Ints
    sink_row: Ints
    sink_column: Ints
    price: Ints  # by sink
    job_of: Ints  # by sink
    sink_of: Ints  # by job
    reach: Ints  # scratch, by sink: the shortest path's length so far
    via: Ints  # scratch, by sink: the job that this path comes through
    settled: Ints  # scratch, by sink: FAR once the path is final, else 0

    def copy(self) -> "Assignment":
        changing = ("job_row", "job_column", "price", "job_of", "sink_of")
        return self._replace(**{name: getattr(self, name).copy() for name in changing})


def empty_assignment(grid: Grid, jobs: Jobs) -> Assignment:
    places = (*np.divmod(jobs.origin, grid.columns), *np.divmod(jobs.sink, grid.columns))
    state = (np.full(len(jobs.cell), fill, np.int32) for fill in (0, NONE, NONE, 0, 0, 0))
    return Assignment(jobs.colour, jobs.starts, *places, *state)


@helper
def span(state: Assignment, job: int) -> tuple[int, int]:
    return state.starts[state.colour[job]], state.starts[state.colour[job] + 1]


@helper
def length(state: Assignment, job: int, sink: int) -> int:
    rows_apart = abs(state.job_row[job] - state.sink_row[sink])
    return int(rows_apart + abs(state.job_column[job] - state.sink_column[sink]))


@helper
def clear_paths(state: Assignment, low: int, high: int) -> None:
    for sink in range(low, high):
        state.reach[sink], state.settled[sink] = FAR, 0


@helper
def _relax(state: Assignment, job: int, so_far: int, low: int, high: int) -> int:
    """Extend the paths through `job`, and return the nearest unsettled sink. This vectorises."""
    rows, columns = state.sink_row[low:high], state.sink_column[low:high]
    price, reach, via = state.price[low:high], state.reach[low:high], state.via[low:high]
    settled, job_of = state.settled[low:high], state.job_of[low:high]
    row, column = state.job_row[job], state.job_column[job]
    nearest = 1 << 62
    for k in range(high - low):
        apart = abs(int32(rows[k] - row)) + abs(int32(columns[k] - column))
        candidate = int32(so_far + apart - price[k])
        via[k] = int32(job) if candidate < reach[k] else via[k]
        reach[k] = min(candidate, reach[k])
        # Among equals a free sink comes first, since it ends the search.
        rank = (reach[k] + settled[k]) * 2 + (job_of[k] != NONE)
        nearest = min(nearest, rank << 24 | k)
    return low + (nearest & 0xFFFFFF)


@helper
def augment(state: Assignment, newcomer: int) -> int:
    """Give an unmatched job a sink, shifting others as needed. Returns the pairs examined."""
    low, high = span(state, newcomer)
    clear_paths(state, low, high)
    job, so_far, examined = newcomer, 0, 0
    while True:
        sink = _relax(state, job, so_far, low, high)
        examined += high - low
        job = state.job_of[sink]
        if job == NONE:
            break
        state.settled[sink] = FAR
        so_far = state.reach[sink] - length(state, job, sink) + state.price[sink]

    for other in range(low, high):
        if state.settled[other]:
            state.price[other] -= state.reach[sink] - state.reach[other]
    while job != newcomer:
        job = state.job_of[sink] = state.via[sink]
        sink, state.sink_of[job] = state.sink_of[job], sink
    return examined


@kernel
def rematch(state: Assignment, job: int, row: int, column: int) -> int:
    """Move a matched job's starting point, and mend the matching. Returns the pairs examined."""
    state.job_row[job], state.job_column[job] = row, column
    state.job_of[state.sink_of[job]] = NONE
    return augment(state, job)


@kernel
def match_jobs(state: Assignment, order: Ints, first: int, budget: int) -> tuple[int, int]:
    """Match jobs from `order[first]` on until the budget is spent. Returns the place and work."""
    place, examined = first, 0
    while place < len(order) and examined < budget:
        examined += augment(state, order[place])
        place += 1
    return place, examined
