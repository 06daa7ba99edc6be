"""The cheapest matching of every colour, by whichever method suits its size."""

from collections.abc import Iterator

import numpy as np

from solver.games.robot.grid import Grid
from solver.games.robot.shortest.assignment import Assignment, empty_assignment, match_jobs
from solver.games.robot.shortest.estimates import axis_bounds
from solver.games.robot.shortest.jobs import Jobs, totals_by_colour
from solver.games.robot.shortest.transport import Transport
from solver.native.kernels import Flags, Ints

# In pairs examined, the assignment costs about α³ / 12 and the flow this much for each cell.
_FLOW_COST = 1500
_GOLDEN = 2_654_435_769  # 2³² over the golden ratio
_PAIRS_AT_ONCE = 20_000_000


class Matcher:
    """Matches colour after colour, and can be stopped at any time with a bound and a matching."""

    def __init__(self, grid: Grid, jobs: Jobs) -> None:
        self._grid, self._jobs = grid, jobs
        self.state = empty_assignment(grid, jobs)
        self._axis_bounds = axis_bounds(grid, jobs)
        dense_costs = np.diff(jobs.starts).astype(np.float64) ** 3 / 12
        self._flows = dense_costs > _FLOW_COST * grid.size
        self.expected_work = float(np.minimum(dense_costs, _FLOW_COST * grid.size).sum())

    def steps(self) -> Iterator[int]:
        """Match, pausing often to say how much work was done."""
        dense = np.flatnonzero(~self._flows[self._jobs.colour]).astype(np.int64)
        # Scattered within each colour: in row-major order, every job displaces all before it.
        rank = self._jobs.colour[dense].astype(np.int64) << 32 | dense * _GOLDEN % (1 << 32)
        order = dense[np.argsort(rank, kind="stable")].astype(np.int32)
        place = 0
        while place < len(order):
            place, examined = match_jobs(self.state, order, place, _PAIRS_AT_ONCE)
            yield examined
        for colour in np.flatnonzero(self._flows):
            yield from self.match_by_flow(int(colour))

    def match_by_flow(self, colour: int) -> Iterator[int]:
        grid, jobs, state = self._grid, self._jobs, self.state
        low, high = jobs.starts[colour : colour + 2].tolist()
        transport = Transport(grid.rows, grid.columns, jobs.origin[low:high], jobs.sink[low:high])
        yield from transport.rounds()
        taken, state.price[low:high] = transport.matching()
        state.job_of[low:high] = low + taken
        state.sink_of[low + taken] = np.arange(low, high)

    def _finished_colours(self) -> Flags:
        return np.asarray(totals_by_colour(self._jobs, (self.state.job_of < 0).view(np.int8)) == 0)

    def bound(self) -> int:
        """The steps that carrying must take: exact for finished colours, by axes for the rest."""
        lengths = self._grid.distances(self._jobs.origin[self.state.job_of], self._jobs.sink)
        exact = totals_by_colour(self._jobs, lengths)
        return int(np.where(self._finished_colours(), exact, self._axis_bounds).sum(dtype=np.int64))

    def completed_with(self, rough: Ints) -> Assignment:
        """A whole matching: the optimal one in finished colours, the rough one elsewhere."""
        job_of = np.where(self._finished_colours()[self._jobs.colour], self.state.job_of, rough)
        sink_of = np.empty_like(job_of)
        sink_of[job_of] = np.arange(len(job_of))
        return self.state._replace(job_of=job_of, sink_of=sink_of)
