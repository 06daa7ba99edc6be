"""From a matching to a walk: splice each circuit in where the robot passes one of its cells.

Between two stops, the robot can pass any cell of their rectangle for free. Circuits that no such
*leg* covers are joined by the least detour found, searching ever wider round the legs.
"""

from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import NONE, Cell, Grid, Walk
from solver.games.robot.shortest.assignment import Assignment
from solver.games.robot.shortest.jobs import Jobs
from solver.games.robot.shortest.merging import merge_circuits
from solver.native.kernels import Ints, Longs, helper, kernel
from solver.native.primitives import row_of

_START = 0  # The node where the robot stands, which is no stop.
_NODES, _JOINS, _TAIL, _LEFT, _WORK = range(5)
_FAR = 1 << 30


class Route(NamedTuple):
    """The walk so far, as a linked list of nodes. A node also names the leg that leaves it."""

    rows: int
    columns: int
    colours: Ints  # by cell
    target: Ints  # by cell: where its job goes
    unreached: Ints  # by cell, and one more: a union-find link towards the next unreached cell
    cell: Ints  # by node
    next: Ints  # by node
    carried: Ints  # by node: the colour in hand on leaving it
    is_stop: Ints  # by node; not so where the piece put down has locked
    joins: Ints  # by join: its cell, the two ends of the leg that it cut (or NONE), and its cost
    counts: Longs


class Plan(NamedTuple):
    walk: Walk
    cost: int
    target: Ints
    joins: Ints


@helper
def _next_unreached(route: Route, cell: Cell) -> Cell:
    links = route.unreached
    while links[cell] != cell:
        links[cell] = links[links[cell]]
        cell = links[cell]
    return cell


@helper
def _distance(route: Route, one: Cell, other: Cell) -> int:
    width = route.columns
    return abs(one // width - other // width) + abs(one % width - other % width)


@helper
def _detour(route: Route, node: int, cell: Cell) -> int:
    here = route.cell[node]
    if route.next[node] == NONE:
        return _distance(route, here, cell)
    there = route.cell[route.next[node]]
    return (
        _distance(route, here, cell) + _distance(route, cell, there) - _distance(route, here, there)
    )


@helper
def _link(route: Route, after: int, cell: Cell, carried: int) -> int:
    node = route.counts[_NODES]
    route.counts[_NODES] += 1
    route.cell[node], route.carried[node], route.is_stop[node] = cell, carried, True
    route.next[node], route.next[after] = route.next[after], node
    if route.next[node] == NONE:
        route.counts[_TAIL] = node
    return int(node)


@helper
def _run_circuit(route: Route, node: int, entry: Cell, carried: int) -> int:
    """From a node that holds `entry`'s job, go round and come back with `carried` in hand."""
    cell = entry
    while True:
        route.unreached[cell] = cell + 1
        route.counts[_LEFT] -= 1
        cell = route.target[cell]
        route.carried[node] = route.colours[cell]
        node = _link(route, node, cell, carried)
        if cell == entry:
            return node


@helper
def _join(route: Route, node: int, entry: Cell) -> int:
    """Splice `entry`'s circuit into a leg. Returns the node from which that leg goes on."""
    join, following = row_of(route.joins, route.counts[_JOINS]), route.next[node]
    route.counts[_JOINS] += 1
    join[0], join[1], join[3] = entry, route.cell[node], _detour(route, node, entry)
    join[2] = NONE if following == NONE else route.cell[following]
    carried = route.carried[node]
    last = _run_circuit(route, _link(route, node, entry, NONE), entry, carried)
    # A piece put down on its own colour stays, and the circuit's last piece goes on in its place.
    route.is_stop[last] = carried != route.colours[entry]
    return last


@helper
def _cheapest_near(route: Route, node: int, margin: int, enough: int) -> tuple[Cell, int]:
    """The unreached cell with the least detour, within `margin` of a leg's rectangle."""
    width, following = route.columns, route.next[node]
    row, column = divmod(route.cell[node], width)
    end_row, end_column = divmod(route.cell[node if following == NONE else following], width)
    top, bottom = (
        max(min(row, end_row) - margin, 0),
        min(max(row, end_row) + margin, route.rows - 1),
    )
    left, right = (
        max(min(column, end_column) - margin, 0),
        min(max(column, end_column) + margin, width - 1),
    )
    best, least = NONE, _FAR
    cell = top * width + left
    while least > enough:
        cell = _next_unreached(route, cell)
        route.counts[_WORK] += 1
        row, column = divmod(cell, width)
        if row > bottom:
            break
        if column < left:
            cell += left - column
        elif column > right:
            cell = min((row + 1) * width + left, len(route.colours))
        else:
            if _detour(route, node, cell) < least:
                best, least = cell, _detour(route, node, cell)
            cell += 1
    return best, least


@helper
def _follow_orders(route: Route, orders: Ints, first_order: Ints, node: int, owner: Cell) -> None:
    """Make, once, the joins ordered for one job's way, or for the empty-handed way (NONE)."""
    order, first_order[owner] = first_order[owner], len(orders)
    while order < len(orders) and orders[order, 0] == owner:
        entry = orders[order, 1]
        if route.unreached[entry] == entry:
            node = _join(route, node, entry)
        order += 1


@kernel
def _build(route: Route, hole: Cell, orders: Ints, first_order: Ints) -> None:
    counts = route.counts
    if hole != NONE:
        _run_circuit(route, _START, hole, NONE)
        _follow_orders(route, orders, first_order, _START, hole)
    _follow_orders(route, orders, first_order, counts[_TAIL], NONE)

    ordered = 1  # The nodes before this one have had their orders followed,
    free = 0  # and those before this one have no free join left.
    margin, paying = 1, 0  # Nor have those before this one any within the margin.
    while counts[_LEFT]:
        node, entry = NONE, NONE
        if ordered < counts[_NODES]:
            _follow_orders(route, orders, first_order, ordered, route.cell[ordered])
            ordered += 1
            continue
        if free < counts[_NODES]:
            node, entry = free, _cheapest_near(route, free, 0, 0)[0]
            free += entry == NONE
        else:
            node = counts[_TAIL]
            entry, detour = _cheapest_near(route, node, 2 * margin, 1)
            if detour > 2 * margin:
                node, entry = paying, _cheapest_near(route, paying, margin, 2)[0]
                paying += entry == NONE
                if paying == counts[_NODES]:
                    margin, paying = margin + 1 + margin // 4, 0
        if entry != NONE:
            _join(route, node, entry)


@kernel
def _list_stops(route: Route, stops: Ints) -> tuple[int, int]:
    node, at, count, cost = route.next[_START], route.cell[_START], 0, 0
    while node != NONE:
        if route.is_stop[node]:
            stops[count] = route.cell[node]
            at, count, cost = stops[count], count + 1, cost + _distance(route, at, stops[count])
        node = route.next[node]
    return count, cost


def join_circuits(grid: Grid, jobs: Jobs, matching: Assignment, orders: Ints) -> tuple[Plan, int]:
    """`route_circuits`, once the matching's circuits have been merged in place."""
    merging = merge_circuits(matching, jobs.job_at_sink)
    plan, work = route_circuits(grid, jobs, matching, orders)
    return plan, merging + work


def route_circuits(grid: Grid, jobs: Jobs, matching: Assignment, orders: Ints) -> tuple[Plan, int]:
    """A plan for a matching, and the work that it took.

    `orders` lists joins to make first, as (the job's cell or NONE, the cell to join), each way's
    together and in the order in which it passes them.
    """
    target = np.full(grid.size, NONE, np.int32)
    target[jobs.cell] = jobs.sink[matching.sink_of]
    left = len(jobs.cell)
    unreached = np.arange(grid.size + 1, dtype=np.int32)
    unreached[:-1] += target == NONE
    cell, following, carried, is_stop, stops = np.full((5, left * 3 // 2 + 2), NONE, np.int32)
    cell[_START] = grid.robot
    joins, counts = (
        np.empty((left // 2 + 1, 4), np.int32),
        np.array([1, 0, _START, left, 0], np.int64),
    )
    route = Route(
        grid.rows,
        grid.columns,
        grid.cells,
        target,
        unreached,
        cell,
        following,
        carried,
        is_stop,
        joins,
        counts,
    )
    first_order = np.full(grid.size + 1, len(orders), np.int32)
    np.minimum.at(first_order, orders[:, 0], np.arange(len(orders), dtype=np.int32))
    _build(route, jobs.hole, orders, first_order)
    count, cost = _list_stops(route, stops)
    plan = Plan(stops[:count].copy(), cost, target, joins[: counts[_JOINS]].copy())
    return plan, int(counts[_WORK]) + left
