"""The stages of `shortest`, from the quickest answer to the proof."""

from collections.abc import Iterable, Iterator
from itertools import count, islice
from typing import TYPE_CHECKING

import numpy as np

from solver.core.game import Algorithm
from solver.core.run import Answer, Run
from solver.games.robot.graph import circuit_cover
from solver.games.robot.grid import NONE, Grid
from solver.games.robot.row import analyse_row, has_one_cell_per_colour
from solver.games.robot.searches import fast
from solver.games.robot.shortest.assignment import Assignment, rematch
from solver.games.robot.shortest.estimates import approach, rough_matching
from solver.games.robot.shortest.flows.network import build_network
from solver.games.robot.shortest.flows.separation import missed_cuts
from solver.games.robot.shortest.flows.tours import follow_flow
from solver.games.robot.shortest.jobs import count_colours, list_jobs
from solver.games.robot.shortest.joining import Plan, join_circuits
from solver.games.robot.shortest.matching import Matcher
from solver.games.robot.shortest.merging import vary_matching
from solver.games.robot.shortest.narration import Findings, narrate
from solver.games.robot.shortest.proof import Prover
from solver.native.browser import IN_BROWSER
from solver.native.kernels import Ints

if TYPE_CHECKING:
    from solver.games.robot.shortest.flows.proof import FlowProver

Step = tuple[Plan | None, int]  # of a proof: the plan that it found, and its work

# In pairs examined. Past this, a rough matching gives a walk first.
_SLOW_MATCHING = 3e6 if IN_BROWSER else 3e8
_LARGEST_PROGRAMME = 60_000  # jobs
_MOST_LAYERED_NODES = 20_000
_FIRST_BRANCHES, _FIRST_WORK = 20, 2_000_000  # before the programme takes over
_REPORT_EVERY = 0.25
_NO_ORDERS = np.empty((0, 2), np.int32)


def _first_of(steps: Iterator[Step]) -> Iterator[Step]:
    spent = 0
    for plan, work in islice(steps, _FIRST_BRANCHES):
        yield plan, work
        if (spent := spent + work) > _FIRST_WORK:
            return


class _Search:
    def __init__(self, grid: Grid, run: Run) -> None:
        self.grid, self.run = grid, run
        greedy = fast.solve(grid, Run())
        self.walk, self.work = greedy.solution, greedy.work
        self.cost = self.greedy_cost = grid.steps(self.walk)
        self.plan: Plan | None = None
        self.jobs = list_jobs(grid)
        self.matcher = Matcher(grid, self.jobs)
        self.approach = approach(grid, self.jobs)
        self.carrying = self.matcher.bound()
        self.bound = self.carrying + self.approach
        self.cheapest: Ints | None = None  # by cell: its job's target, once every colour is matched
        self.uses_flow = False  # whether the linear programme gave the bound
        self.cases = 0
        self.attempts = count(1)
        # Joining takes about as long as all the above, and must still fit before the deadline.
        self.reserve = run.seconds

    def report(self) -> None:
        self.run.report(cost=self.cost, lower_bound=self.bound)

    def consider(self, plan: Plan) -> None:
        """The best plan is kept for the narration, even if the first walk beats it."""
        if self.plan is None or plan.cost < self.plan.cost:
            self.plan = plan
            if plan.cost <= self.cost:
                self.walk, self.cost = plan.walk, plan.cost

    def join(self, matching: Assignment, orders: Ints = _NO_ORDERS) -> None:
        plan, work = join_circuits(self.grid, self.jobs, matching, orders)
        self.work += work
        self.consider(plan)

    def count_matching(self) -> None:
        self.carrying = self.matcher.bound()
        self.bound = self.carrying + self.approach
        self.report()

    def match(self) -> None:
        rough = None
        if self.matcher.expected_work > _SLOW_MATCHING:
            rough = rough_matching(self.grid, self.jobs)
            self.join(self.matcher.completed_with(rough))
            if self.is_over():
                return
        counted = self.run.seconds
        for work in self.matcher.steps():
            self.work += work
            if rough is not None and self.run.seconds_left <= self.reserve:
                self.count_matching()
                self.join(self.matcher.completed_with(rough))
                return
            if self.run.seconds - counted > _REPORT_EVERY + 2 * self.reserve:
                self.count_matching()
                counted = self.run.seconds
        cheapest = np.full(self.grid.size, NONE, np.int32)
        cheapest[self.jobs.cell[self.matcher.state.job_of]] = self.jobs.sink
        self.cheapest = cheapest
        self.count_matching()

    def solve_line(self) -> None:
        """Walk empty-handed to the component where the formula ends. Each later one is joined
        by the piece that goes to the right end of the one before."""
        row = analyse_row(circuit_cover(self.grid))
        bringer = np.empty(self.grid.size, np.int32)
        bringer[self.jobs.sink] = self.jobs.cell[self.matcher.state.job_of]
        owners = np.roll(bringer[row.rights], 1)
        owners[: row.last_entered + 1] = NONE
        self.join(self.matcher.state, np.column_stack((owners, row.lefts)))
        self.bound = row.optimum

    def is_over(self) -> bool:
        self.report()
        return self.cost == self.bound or self.run.seconds_left <= self.reserve

    def try_another_matching(self) -> bool:
        """Join a different cheapest matching, and say whether there was one."""
        if not vary_matching(self.matcher.state, next(self.attempts)):
            return False
        self.join(self.matcher.state)
        return True

    def follow(self, prover: "Prover | FlowProver", steps: Iterable[Step]) -> None:
        prover.cost = self.cost
        for plan, work in steps:
            self.work += work
            if plan:
                self.consider(plan)
            self.take_bound(prover)
            if self.is_over():
                return
            self.try_another_matching()
            prover.cost = self.cost
        self.take_bound(prover)

    def take_bound(self, prover: "Prover | FlowProver") -> None:
        if prover.bound >= self.bound:
            self.bound, self.cases = prover.bound, prover.cases
            self.uses_flow = not isinstance(prover, Prover)

    def prove_by_flow(self) -> None:
        if self.is_over():
            return
        # Only now, since few grids need HiGHS and it takes time to load.
        from solver.games.robot.shortest.flows.proof import FlowProver

        prover = FlowProver(self.grid, self.jobs, self.matcher.state, self.cost, self.is_over)
        self.follow(prover, prover.steps())

    def prove_by_joins(self, *, or_by_flow: bool) -> None:
        """Most grids take only a few branches, and those are quicker than the programme."""
        prover = Prover(self.grid, self.jobs, self.matcher.state, self.cost, self.is_over)
        steps = prover.steps()
        if or_by_flow:
            self.follow(prover, _first_of(steps))
            self.prove_by_flow()
            if self.is_over():
                return
        self.follow(prover, steps)

    def prove(self) -> None:
        colours = count_colours(self.jobs)
        if colours == 2 and not IN_BROWSER:  # Pyodide has no HiGHS.
            self.join(self.matcher.state)
            if len(self.jobs.cell) <= _LARGEST_PROGRAMME:
                self.prove_by_flow()
        else:
            fits = colours * self.grid.size <= _MOST_LAYERED_NODES
            self.prove_by_joins(or_by_flow=fits and not IN_BROWSER)
        while not self.is_over() and self.try_another_matching():
            pass

    def improve(self) -> None:
        grid = self.grid
        self.report()
        if not len(self.jobs.cell) or self.run.seconds_left <= 0:
            return
        self.match()
        if self.cheapest is None:
            return
        if 1 in (grid.rows, grid.columns) and grid.is_untouched and has_one_cell_per_colour(grid):
            self.solve_line()
        else:
            self.prove()


def solve(grid: Grid, run: Run) -> Answer:
    answer = run.earlier
    if answer is None:
        search = _Search(grid, run)
        with run.keeping_best():
            search.improve()
        findings = Findings(
            search.greedy_cost,
            search.carrying,
            search.approach,
            search.cheapest,
            search.plan,
            search.uses_flow,
            search.cases,
        )
        answer = Answer(search.walk, search.work, search.bound, findings)
    narrate(grid, answer, run)
    return answer


def prepare() -> None:
    """Reach every kernel, on a grid that needs a proof and on a line."""
    cells = np.arange(6, dtype=np.int32)
    for rows in (1, 2):
        grid = Grid(rows, 6 // rows, cells, cells[[1, 0, 2, 3, 5, 4]])
        solve(grid, Run())
    matcher = Matcher(grid, list_jobs(grid))
    list(matcher.steps())
    rematch(matcher.state, 0, 0, 0)
    vary_matching(matcher.state, 0)
    list(matcher.match_by_flow(0))
    network = build_network(grid, jobs := list_jobs(grid), 0)
    list(missed_cuts(network, np.zeros(len(network.tail))))
    follow_flow(network, jobs, np.zeros_like(network.length))


SHORTEST = Algorithm("shortest", solve, prepare=prepare, default_seconds=10)
