"""One branch of the proof: a few joins that a walk is assumed to make, and how to split it."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np

from solver.games.robot.grid import NONE, Cell, Grid
from solver.games.robot.shortest.assignment import FAR, Assignment, rematch
from solver.games.robot.shortest.cuts import MADE, cost_last_joins, tightest_cut
from solver.games.robot.shortest.jobs import Jobs
from solver.native.kernels import Ints

Job = int  # or EMPTY_HANDED
Ways = dict[Job, tuple[Job, ...]]  # the jobs whose cells each way passes, in order

EMPTY_HANDED = NONE  # Being -1, it also indexes the last row of a table of costs.
_FEW_JOBS = 100
_LARGEST_TABLE = 8_000_000
_PAIRS_AT_ONCE = 30_000_000


class Branch:
    """Its bound is the cheapest matching when each job sets out from the last cell it must pass."""

    def __init__(
        self, grid: Grid, jobs: Jobs, matched: Assignment, ways: Ways, banned: Ints
    ) -> None:
        self._grid, self._jobs, self._ways = grid, jobs, ways
        self._banned = banned  # (job, passed job): joins that an elder branch has covered
        self._hole_jobs: list[Job] = np.flatnonzero(jobs.cell == jobs.hole).tolist()
        self.matching = state = matched.copy()
        self.bound = self.work = 0
        for job in ways:
            places = [divmod(cell, grid.columns) for cell in self._cells_of(job)]
            self.bound += sum(abs(a[0] - b[0]) + abs(a[1] - b[1]) for a, b in pairwise(places))
            if job != EMPTY_HANDED:
                self.work += rematch(state, job, *places[-1])
        rows_apart = abs(state.job_row - state.sink_row[state.sink_of])
        columns_apart = abs(state.job_column - state.sink_column[state.sink_of])
        self.bound += int((rows_apart + columns_apart).sum(dtype=np.int64))

    def orders(self) -> Ints:
        """The joins, as `join_circuits` takes them."""
        cells = self._jobs.cell
        orders = [
            (NONE if job == EMPTY_HANDED else cells[job], cells[passed])
            for job, way in self._ways.items()
            for passed in way
        ]
        return np.array(orders, np.int32).reshape(-1, 2)

    def split(self, slack: int, is_late: Callable[[], bool]) -> Ints | None:
        """Every join into one cut that costs at most `slack`, cheapest first.

        A join is (cost, job, passed job, place in the way). None if that takes too much.
        """
        total = len(self._jobs.cell)
        following = self._jobs.job_at_sink[self.matching.sink_of]
        reached, seeds = self._circuits(following.tolist())
        # While little is reached, all the rest makes a good cut, and needs only a few rows.
        is_whole = total <= _FEW_JOBS or len(reached) * 8 > total
        movers = np.array([*(range(total) if is_whole else reached), EMPTY_HANDED], np.int32)
        if len(movers) * total > _LARGEST_TABLE:
            return None
        last = self._last_joins(movers, slack, is_late)
        if last is None:
            return None
        earlier = {job: self._earlier_joins(job) for job in self._ways if job in movers}

        cut = np.ones(total + 1, np.int32)
        cut[[*reached, EMPTY_HANDED]] = False
        if is_whole:
            costs = last.copy()
            for job, table in earlier.items():
                np.minimum(costs[job], table.min(axis=0), out=costs[job])
                costs[job, list(self._ways[job])] = MADE
            costs[movers[:-1], following] = costs[EMPTY_HANDED, self._hole_jobs] = MADE
            tried = np.array(seeds[: 1 + _PAIRS_AT_ONCE // costs.size], np.int32)
            tightest_cut(
                costs, tried, slack, np.empty(total + 1, np.int64), np.empty_like(cut), cut
            )

        inside = cut[:-1] != 0
        rows, passed = np.nonzero((last <= slack) & inside & (cut[movers] == 0)[:, None])
        ends = np.zeros(total + 1, np.int32)
        ends[list(self._ways)] = [len(way) for way in self._ways.values()]
        found: list[tuple[Any, ...]] = [
            (last[rows, passed], movers[rows], passed, ends[movers[rows]])
        ]
        for job, table in earlier.items():
            if not cut[job]:
                places, passed = np.nonzero((table <= slack) & inside)
                found.append((table[places, passed], np.full_like(passed, job), passed, places))
        joins = np.concatenate([np.column_stack(part) for part in found]).astype(np.int32)
        return joins[np.argsort(joins[:, 0], kind="stable")]

    def _cells_of(self, job: Job) -> list[Cell]:
        """A way's start, and the cells that it must pass."""
        jobs = self._jobs
        if job == EMPTY_HANDED:
            start = self._grid.robot if jobs.hole == NONE else jobs.hole
        else:
            start = int(jobs.origin[job])
        return [start, *(int(jobs.cell[passed]) for passed in self._ways.get(job, ()))]

    def _circuits(self, following: list[Job]) -> tuple[list[Job], list[Job]]:
        """The jobs that the branch's own joins reach, and one job of each other circuit."""
        seen = [False] * len(following)
        reached, seeds = [], []
        waiting = [*self._hole_jobs, *self._ways.get(EMPTY_HANDED, ())]
        while waiting:
            job = waiting.pop()
            if not seen[job]:
                seen[job] = True
                reached.append(job)
                waiting += following[job], *self._ways.get(job, ())
        for seed in range(len(following)):
            if not seen[seed]:
                seeds.append(job := seed)
                while not seen[job]:
                    seen[job], job = True, following[job]
        return reached, seeds

    def _last_joins(self, movers: Ints, slack: int, is_late: Callable[[], bool]) -> Ints | None:
        """By mover and passed job: the cost of passing that cell after all the way's others."""
        cells = self._jobs.cell
        places = np.array(np.divmod(cells, self._grid.columns))
        costs = np.empty((len(movers) + 1, len(cells)), np.int32)  # A spare row takes stray bans.
        done = 0
        while done < len(movers) - 1:
            if done and is_late():
                return None
            rows, work = cost_last_joins(
                self.matching, places, movers[done:-1], slack, costs[done:], _PAIRS_AT_ONCE
            )
            done, self.work = done + rows, self.work + work
        costs[done] = self._grid.distances(self._cells_of(EMPTY_HANDED)[-1], cells)
        row_of = np.full(len(cells) + 1, len(movers), np.int32)
        row_of[movers] = np.arange(len(movers))
        costs[row_of[self._banned[:, 0]], self._banned[:, 1]] = FAR
        return costs[:-1]

    def _earlier_joins(self, job: Job) -> Ints:
        """By place and passed job: the detour before each cell that the way passes already."""
        cells = np.array(self._cells_of(job))
        apart = self._grid.distances(cells[:, None], self._jobs.cell)
        direct = self._grid.distances(cells[:-1], cells[1:])
        detours = apart[:-1] + apart[1:] - direct[:, None]
        detours[:, self._banned[self._banned[:, 0] == job, 1]] = FAR
        return detours
