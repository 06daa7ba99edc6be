"""Branch and bound over joins, until the best plan meets the least bound left.

If a branch's matching and joins reach every circuit, they are a walk that costs the branch's
bound. If not, the branch splits on the ways into one cut.
"""

import heapq
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from solver.games.robot.grid import Grid
from solver.games.robot.shortest.assignment import Assignment
from solver.games.robot.shortest.branch import Branch, Ways
from solver.games.robot.shortest.jobs import Jobs
from solver.games.robot.shortest.joining import Plan, join_circuits
from solver.native.kernels import Ints

_MOST_BYTES = 400 << 20
_BYTES_PER_SPLIT = 1000


@dataclass(frozen=True, slots=True)
class _Split:
    bound: int
    ways: Ways
    banned: Ints
    joins: Ints

    def child(self, rank: int) -> tuple[Ways, Ints]:
        _, job, passed, place = self.joins[rank].tolist()
        way = self.ways.get(job, ())
        # Elder siblings cover every walk that makes their join, once they hold all its places.
        pairs = self.joins[:, 1].astype(np.int64) << 32 | self.joins[:, 2]
        covered = self.joins[:rank, 1:3][~np.isin(pairs[:rank], pairs[rank:])]
        ways = self.ways | {job: (*way[:place], passed, *way[place:])}
        return ways, np.concatenate((self.banned, covered))


class Prover:
    def __init__(
        self, grid: Grid, jobs: Jobs, matched: Assignment, cost: int, is_late: Callable[[], bool]
    ) -> None:
        self._grid, self._jobs, self._matched, self._is_late = grid, jobs, matched.copy(), is_late
        self._queue: list[tuple[int, int, int, _Split, int]] = []
        self._tickets = count()
        self._given_up = cost  # the least bound among branches too large to split
        self._bytes = 0
        self.cost = cost  # of the best walk known, which the caller may lower
        self.cases = 0  # branches explored

    @property
    def bound(self) -> int:
        return min(self.cost, self._given_up, self._queue[0][0] if self._queue else self.cost)

    def steps(self) -> Iterator[tuple[Plan, int]]:
        """Search, pausing after each branch with its plan and the work that it took."""
        yield self._explore({}, np.empty((0, 2), np.int32))
        while self._queue and self._queue[0][0] < self.cost and self._bytes < _MOST_BYTES:
            *_, split, rank = heapq.heappop(self._queue)
            self._offer(split, rank + 1)
            yield self._explore(*split.child(rank))

    def _offer(self, split: _Split, rank: int) -> None:
        if rank < len(split.joins):
            bound = split.bound + int(split.joins[rank, 0])
            depth = sum(map(len, split.ways.values()))
            heapq.heappush(self._queue, (bound, -depth, next(self._tickets), split, rank))

    def _explore(self, ways: Ways, banned: Ints) -> tuple[Plan, int]:
        self.cases += 1
        branch = Branch(self._grid, self._jobs, self._matched, ways, banned)
        plan, work = join_circuits(self._grid, self._jobs, branch.matching, branch.orders())
        self.cost = min(self.cost, plan.cost)
        if branch.bound < self.cost:
            joins = branch.split(self.cost - 1 - branch.bound, self._is_late)
            if joins is None:
                self._given_up = min(self._given_up, branch.bound)
            else:
                self._bytes += _BYTES_PER_SPLIT + joins.nbytes + banned.nbytes
                self._offer(_Split(branch.bound, ways, banned, joins), 0)
        return plan, work + branch.work
