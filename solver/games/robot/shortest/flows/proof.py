"""Branch and cut: add the cuts that the cheapest flow misses, and branch on a fractional arc."""

import heapq
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import count, takewhile
from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import Grid
from solver.games.robot.shortest.assignment import Assignment
from solver.games.robot.shortest.flows.network import build_network
from solver.games.robot.shortest.flows.programme import Programme
from solver.games.robot.shortest.flows.separation import missed_cuts
from solver.games.robot.shortest.flows.tours import follow_flow
from solver.games.robot.shortest.jobs import Jobs
from solver.games.robot.shortest.joining import Plan, join_circuits, route_circuits
from solver.native.kernels import Longs

_WHOLE = 1e-5
_EMPTY_FIRST = 10  # The empty-handed way decides more than any one carrying arc.
_MOST_ARCS = 150_000
_MOST_WAITING = 500_000


class _Branch(NamedTuple):
    parity: int | None = None  # of the empty-handed steps
    limits: tuple[tuple[int, int, int], ...] = ()  # arcs, each with its least and most flow

    def within(self, arc: int, least: int, most: int) -> "_Branch":
        return self._replace(limits=(*self.limits, (arc, least, most)))


class FlowProver:
    """`matched` is a cheapest matching, and `cost` the length of the walk to beat."""

    def __init__(
        self, grid: Grid, jobs: Jobs, matched: Assignment, cost: int, is_late: Callable[[], bool]
    ) -> None:
        self._grid, self._jobs, self._matched, self._is_late = grid, jobs, matched, is_late
        lengths = grid.distances(jobs.origin, jobs.sink[matched.sink_of])
        self._carrying = int(lengths.sum(dtype=np.int64))
        spare = cost - 1 - self._carrying
        self._network = build_network(grid, jobs, spare)
        # By parity, then by arc. A piece that takes an arc again spends spare steps on it.
        self._most: dict[int | None, Longs] = {
            None: np.where(self._network.is_empty, 0, len(jobs.cell)) + spare
        }
        self._queue = [(self._carrying, 0, _Branch())]
        self._tickets = count(1)
        self._given_up = cost  # the least bound among branches that HiGHS left unsettled
        self.cost = cost  # of the best walk known, which the caller may lower
        self.cases = 0  # cuts added

    @property
    def bound(self) -> int:
        return min(self.cost, self._given_up, self._queue[0][0] if self._queue else self.cost)

    @cached_property
    def _programme(self) -> Programme:
        return Programme(self._network, self._is_late)

    @cached_property
    def _uncut(self) -> Programme:
        return Programme(self._network, self._is_late)

    def steps(self) -> Iterator[tuple[Plan | None, int]]:
        """Search, pausing after each linear programme with its plan and the work that it took."""
        while self._queue and self._queue[0][0] < self.cost and self._has_room():
            bound, _, branch = heapq.heappop(self._queue)
            plan, work = self._explore(bound, branch)
            self.cases = self._programme.cuts
            yield plan, work + self._programme.iterations

    def _has_room(self) -> bool:
        is_small = len(self._network.tail) <= _MOST_ARCS and len(self._queue) < _MOST_WAITING
        return is_small and not self._programme.is_full

    def _rounded_up(self, steps: int, parity: int | None) -> int:
        """Carrying takes the matching's steps, or an even number more."""
        return steps if parity is None else steps + (self._carrying + parity - steps) % 2

    def _offer(self, bound: int, branch: _Branch) -> None:
        bound = self._rounded_up(bound, branch.parity)
        heapq.heappush(self._queue, (bound, -next(self._tickets), branch))

    def _explore(self, inherited: int, branch: _Branch) -> tuple[Plan | None, int]:
        parity, limits = branch
        most = self._most.get(parity, self._most[None]).copy()
        least = np.zeros_like(most)
        for arc, low, high in limits:
            least[arc], most[arc] = max(least[arc], low), min(most[arc], high)
        self._programme.set_parity(parity)
        longest = self._rounded_up(self.cost, parity) - (1 if parity is None else 2)
        outcome = self._programme.solve(least, most, longest + 1)
        bound, flow = max(inherited, self._rounded_up(outcome.bound, parity)), outcome.flow
        if not limits:
            self._most[parity] = outcome.most
        if flow is None or bound >= self.cost:
            self._given_up = min(self._given_up, bound)
            return None, 0

        is_stalled = bound == inherited and self._programme.cuts > 0
        missed = takewhile(lambda _: not self._is_late(), missed_cuts(self._network, flow))
        has_cuts = self._programme.add_cuts(missed)
        fractions = abs(flow - np.rint(flow))
        is_whole = fractions.max() < _WHOLE
        if is_whole and not has_cuts:
            # Its plan should meet this bound. Keeping the bound means that nothing rests on that.
            self._given_up = min(self._given_up, bound)
        elif parity is None and (is_stalled or not has_cuts):
            self._offer(bound, _Branch(0))
            self._offer(bound, _Branch(1))
        elif has_cuts:
            self._offer(bound, branch)
        else:
            arc = int(np.argmax(fractions * np.where(self._network.is_empty, _EMPTY_FIRST, 1)))
            self._offer(bound, branch.within(arc, 0, int(flow[arc])))
            self._offer(bound, branch.within(arc, int(flow[arc]) + 1, self.cost))
        whole = flow if is_whole else self._uncut.nearest_to(flow)
        return (None, 0) if whole is None else self._plan(np.rint(whole).astype(np.int64))

    def _plan(self, flow: Longs) -> tuple[Plan, int]:
        sink_of, orders = follow_flow(self._network, self._jobs, flow)
        job_of = np.argsort(sink_of).astype(np.int32)
        matching = self._matched._replace(sink_of=sink_of, job_of=job_of)
        plan, work = route_circuits(self._grid, self._jobs, matching, orders)
        # Merging can leave fewer circuits to join, but can also spoil a way that passes one.
        merged, more_work = join_circuits(self._grid, self._jobs, matching, orders)
        plan = min(plan, merged, key=lambda each: each.cost)
        self.cost = min(self.cost, plan.cost)
        return plan, work + more_work
