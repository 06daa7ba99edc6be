"""What `shortest` found, told as a trace.

How far the search gets depends on the clock, so it is not run again: its findings are replayed.
"""

from dataclasses import dataclass

import numpy as np

from solver.core.run import Answer, Run
from solver.core.trace import Trace, ask, event_kind
from solver.games.robot.grid import NONE, Grid
from solver.games.robot.shortest.joining import Plan
from solver.native.kernels import Ints

GREEDY = event_kind("robot.event.greedy_first", "cost")
ARC = event_kind("robot.event.arc", "cell other circuit steps", silent=True)
TOTALS = event_kind("robot.event.totals", "greedy carried bound cost", silent=True)
MATCH = event_kind("robot.event.match", "colour count steps")
CARRYING = event_kind("robot.event.carrying", "steps")
ESTIMATED = event_kind("robot.event.estimated", "steps")
REMATCHED = event_kind("robot.event.rematched", "steps")
SPLIT = event_kind("robot.event.split", "count")
CIRCUIT = event_kind("robot.event.plan_circuit", "circuit count steps")
JOIN_FREE = event_kind("robot.event.join_free", "cell other end circuit")
JOIN_PAID = event_kind("robot.event.join_paid", "cell other end steps")
JOIN_EMPTY = event_kind("robot.event.join_empty", "cell other steps circuit")
JOINED = event_kind("robot.event.joined", "cell other end steps", silent=True)
SHORTCUT = event_kind("robot.event.shortcut", "steps")
KEPT_GREEDY = event_kind("robot.event.kept_greedy", "cost")
MEETS = event_kind("robot.event.meets_bound", "cost carried steps")
SEARCHED = event_kind("robot.event.proved_by_search", "cost bound count")
PROGRAMME = event_kind("robot.event.proved_by_programme", "cost bound count")
FORMULA = event_kind("robot.event.proved_by_formula", "cost bound")
UNPROVEN = event_kind("robot.event.unproven", "cost bound steps")
ask("robot.question.match", MATCH, field="steps")
ask("robot.question.join", JOIN_FREE, field="cell")

_CHAPTERS = 4
_MOST_TOLD = 40_000  # open cells; past this, the narration keeps to the totals


@dataclass(frozen=True)
class Findings:
    greedy_cost: int
    carrying: int
    approach: int
    cheapest: Ints | None  # by cell: where its piece goes. None if time ran out first.
    plan: Plan | None
    uses_flow: bool
    cases: int  # that the proof took: cuts if it used the flow, else branches


def _circuit_numbers(cells: Ints, plan: Plan) -> Ints:
    """By cell: its circuit, numbered in the order in which they were joined."""
    numbers = np.full(len(plan.target), NONE, np.int32)
    count = 0
    for cell in (*plan.joins[:, 0], *cells):
        if numbers[cell] == NONE:
            while numbers[cell] == NONE:
                numbers[cell], cell = count, plan.target[cell]
            count += 1
    return numbers


def _tell_sums(kind: int, groups: Ints, lengths: Ints, trace: Trace) -> None:
    counts, steps = np.bincount(groups), np.bincount(groups, lengths)
    present = np.flatnonzero(counts)
    trace.emit_many(kind, present, counts[present], steps[present])


def _tell_plan(grid: Grid, findings: Findings, plan: Plan, chapter: int, trace: Trace) -> None:
    """The first chapter shows the cheapest matching, which the plan may since have left."""
    cells, cheapest = grid.open_cells(), findings.cheapest
    if chapter == 0 and cheapest is not None:
        plan = plan._replace(target=cheapest)
    targets, numbers = plan.target[cells], _circuit_numbers(cells, plan)
    origins = np.where(grid.pieces[cells] == NONE, grid.robot, cells)  # of the piece in hand
    lengths = grid.distances(origins, targets)
    carrying = int(lengths.sum(dtype=np.int64))
    trace.emit_many(ARC, cells, targets, numbers[cells], lengths)
    if chapter == 0:
        trace.emit(GREEDY, findings.greedy_cost)
        if cheapest is not None:
            _tell_sums(MATCH, grid.cells[targets], lengths, trace)
    elif chapter == 1:
        if cheapest is not None and carrying > findings.carrying:
            trace.emit(REMATCHED, carrying - findings.carrying)
        trace.emit(SPLIT, numbers.max() + 1)
        _tell_sums(CIRCUIT, numbers[cells], lengths, trace)
    elif chapter == 2:
        for entry, start, end, detour in plan.joins.tolist():
            if end == NONE:
                trace.emit(JOIN_EMPTY, entry, start, detour, numbers[entry])
            elif detour:
                trace.emit(JOIN_PAID, entry, start, end, detour)
            else:
                trace.emit(JOIN_FREE, entry, start, end, numbers[entry])
        if (saved := carrying + plan.joins[:, 3].sum(dtype=np.int64) - plan.cost) > 0:
            trace.emit(SHORTCUT, saved)
    else:
        trace.emit_many(JOINED, *plan.joins.T)


def _tell_verdict(cost: int, bound: int, findings: Findings, trace: Trace) -> None:
    plain_bound = findings.carrying + findings.approach
    if cost > bound:
        trace.emit(UNPROVEN, cost, bound, cost - bound)
    elif cost == plain_bound:
        trace.emit(MEETS, cost, findings.carrying, findings.approach)
    elif findings.cases:
        kind = PROGRAMME if findings.uses_flow else SEARCHED
        trace.emit(kind, cost, plain_bound, findings.cases)
    else:
        trace.emit(FORMULA, cost, plain_bound)


def narrate(grid: Grid, answer: Answer, run: Run) -> None:
    """Four chapters: the matching, its circuits, the joins, the verdict."""
    findings: Findings = answer.notes
    for chapter in range(_CHAPTERS):
        if (trace := run.trace) and trace.recording:
            cost, bound = grid.steps(answer.solution), answer.lower_bound or 0
            trace.emit(
                TOTALS, findings.greedy_cost, findings.carrying if chapter else NONE, NONE, NONE
            )
            if findings.plan and len(answer.solution) <= _MOST_TOLD:
                _tell_plan(grid, findings, findings.plan, chapter, trace)
            elif chapter == 0:
                trace.emit(GREEDY, findings.greedy_cost)
            if chapter == 0:
                trace.emit(TOTALS, NONE, findings.carrying, NONE, NONE)
                trace.emit(ESTIMATED if findings.cheapest is None else CARRYING, findings.carrying)
            elif chapter == _CHAPTERS - 1:
                if not findings.plan or findings.plan.cost > cost:
                    trace.emit(KEPT_GREEDY, cost)
                trace.emit(TOTALS, NONE, NONE, bound, cost)
                _tell_verdict(cost, bound, findings, trace)
        run.end_chapter(moves=0, work=answer.work * (chapter + 1) // _CHAPTERS)
