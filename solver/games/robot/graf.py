"""`graf`: Daniel Graf's "How to Sort by Walking on a Tree" (ESA 2015), as the course gives it.

The solution is a linked list of stops rather than of letters, so memory is linear in the row while
time stays linear in the walk. `tref[j]` is the stop that the robot leaves to last arrive on j.
"""

from typing import NamedTuple

import numpy as np

from solver.core.game import Algorithm
from solver.core.run import Answer, Run
from solver.core.trace import Trace, event_kind
from solver.games.robot.graph import Circuit, Cover, circuit_cover, require_untouched
from solver.games.robot.grid import NONE, Grid
from solver.games.robot.row import RowAnalysis, analyse_row, has_one_cell_per_colour
from solver.messages.errors import InputError
from solver.native.kernels import Ints, kernel

STOP = event_kind("robot.event.tape_stop", "node j circuit", silent=True)
TREF = event_kind("robot.event.tref", "j node", silent=True)
JDROITE = event_kind("robot.event.jdroite", "j", silent=True)
LIST = event_kind("robot.event.list_circuit", "circuit jmin jmax length")
COMPONENTS = event_kind("robot.event.components", "count gaps")
TAKE = event_kind("robot.event.take_circuit", "circuit jmin jmax")
REACHED = event_kind("robot.event.reached", "jmin jdroite node")
FLAG = event_kind("robot.event.flag", "jmin jdroite node")
SPLICE_FIRST = event_kind("robot.event.splice_first", "node j circuit steps")
SPLICE = event_kind("robot.event.splice", "node j circuit steps")
WALK_BACK = event_kind("robot.event.walk_back", "jdroite steps")
EXTEND = event_kind("robot.event.extend", "j")
TOTAL = event_kind("robot.event.graf_total", "carried gaps dropped cost")
IS_BEST = event_kind("robot.event.graf_is_best", "cost")
IS_BEATEN = event_kind("robot.event.graf_is_beaten", "cost optimum j")

_START = 0  # The node before every stop.
_STEPS_AT_ONCE = 50_000_000


class Solution(NamedTuple):
    cell: Ints  # by node
    next: Ints  # by node
    tref: Ints  # by cell


def require_row(grid: Grid) -> None:
    require_untouched(grid)
    if grid.rows != 1:
        raise InputError("robot.error.graf_rows", rows=grid.rows)
    if not has_one_cell_per_colour(grid):
        counts = np.bincount(grid.cells)
        raise InputError(
            "robot.error.graf_colours", colour=int(counts.argmax()), count=int(counts.max())
        )


@kernel
def _splice(solution: Solution, after: int, node: int, at: int, stops: Ints) -> int:
    """Walk from `at` through `stops`, linking them in after a node as `node`, `node` + 1, …"""
    steps = 0
    for stop in stops:
        arrivals = solution.tref[at + 1 : stop + 1] if at < stop else solution.tref[stop:at]
        for j in range(len(arrivals)):
            arrivals[j] = after
        steps += len(arrivals)
        solution.cell[node], solution.next[node] = stop, solution.next[after]
        solution.next[after] = node
        after, node, at = node, node + 1, stop
    return steps


@kernel
def _list_nodes(solution: Solution, nodes: Ints) -> None:
    node = _START
    for place in range(len(nodes)):
        node = nodes[place] = solution.next[node]


class _Graf:
    def __init__(self, grid: Grid, cover: Cover, run: Run) -> None:
        self.run, self.cover, self.row = run, cover, analyse_row(cover)
        nodes = 1 + len(cover.order) + len(cover)
        arrays = (np.full(count, NONE, np.int32) for count in (nodes, nodes, grid.size))
        self.solution = Solution(*arrays)
        self.solution.tref[0] = _START
        self.next_node = _START + 1
        self.jdroite = self.steps = 0

    def insert(self, number: int, circuit: Circuit) -> None:
        trace = self.run.trace if self.run.trace and self.run.trace.recording else None
        jmin, jmax = int(circuit[0]), int(circuit.max())
        drapeau = jmin > self.jdroite
        at = self.jdroite if drapeau else jmin
        after = int(self.solution.tref[at])
        stops = np.append(circuit, circuit[:1])
        if trace:
            self.show(trace)
            trace.emit(TAKE, number, jmin, jmax)
            trace.emit(FLAG if drapeau else REACHED, jmin, self.jdroite, after)

        stride = 1 if trace else max(1, _STEPS_AT_ONCE // (jmax - jmin))
        for first in range(0, len(stops), stride):
            part = stops[first : first + stride]
            steps = _splice(self.solution, after, self.next_node, at, part)
            self.next_node, self.steps = self.next_node + len(part), self.steps + steps
            after, at = self.next_node - 1, int(part[-1])
            if trace:
                trace.emit(SPLICE if first else SPLICE_FIRST, after, at, number, steps)
            self.run.check_time()
            self.run.report(fraction=self.steps / (self.row.carried + 2 * self.row.gaps))

        if drapeau:
            self.solution.tref[self.jdroite : jmin] = after
            self.steps += jmin - self.jdroite
            if trace:
                trace.emit(WALK_BACK, self.jdroite, jmin - self.jdroite)
        if jmax > self.jdroite:
            self.jdroite = jmax
            if trace:
                trace.emit(EXTEND, jmax)

    def nodes(self) -> Ints:
        nodes = np.empty(self.next_node - 1, np.int32)
        _list_nodes(self.solution, nodes)
        return nodes

    def show(self, trace: Trace) -> None:
        nodes = self.nodes()
        first_nodes = self.cover.starts + np.arange(len(self.cover) + 1) + 1
        circuits = np.searchsorted(first_nodes, nodes, side="right") - 1
        trace.emit_many(STOP, nodes, self.solution.cell[nodes], circuits)
        trace.emit_many(TREF, np.arange(self.jdroite + 1), self.solution.tref)
        trace.emit(JDROITE, self.jdroite)


def _narrate_circuits(cover: Cover, row: RowAnalysis, trace: Trace) -> None:
    for number, circuit in enumerate(cover):
        length = abs(circuit - np.roll(circuit, 1)).sum()
        trace.emit(LIST, number, circuit[0], circuit.max(), length)
    trace.emit(COMPONENTS, len(row.lefts), row.gaps)


def _narrate_total(row: RowAnalysis, trace: Trace) -> None:
    dropped = int(row.lefts[0])
    cost = row.carried + 2 * row.gaps - dropped
    trace.emit(TOTAL, row.carried, row.gaps, dropped, cost)
    if cost == row.optimum:
        trace.emit(IS_BEST, cost)
    else:
        trace.emit(IS_BEATEN, cost, row.optimum, row.lefts[row.last_entered])


def solve(grid: Grid, run: Run) -> Answer:
    cover = circuit_cover(grid, always_compiled=True)
    if not len(cover):
        return Answer(cover.order, work=0, lower_bound=0)
    graf = _Graf(grid, cover, run)
    if run.trace and run.trace.recording:
        _narrate_circuits(cover, graf.row, run.trace)
    run.end_chapter(moves=0, work=0)
    for number, circuit in enumerate(cover):
        graf.insert(number, circuit)
        run.end_chapter(moves=0, work=graf.steps)
    if run.trace:
        graf.show(run.trace)
        _narrate_total(graf.row, run.trace)
    run.end_chapter(moves=0, work=graf.steps)
    return Answer(graf.solution.cell[graf.nodes()], graf.steps, graf.row.optimum)


GRAF = Algorithm("graf", solve, exponent=2, require=require_row)
