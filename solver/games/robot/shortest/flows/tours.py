"""From a flow in whole numbers back to a matching, with one circuit for each connected part.

A circuit is an Euler tour, found by Hierholzer's method, except that the robot turns against the
arcs, or back along them, each time that it changes colour.
"""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import NONE
from solver.games.robot.shortest.flows.network import START, Network
from solver.games.robot.shortest.jobs import Jobs
from solver.native.kernels import Ints, Longs, kernel


class _Tours(NamedTuple):
    """A *state* is 2 × a node, and an *exit* 2 × an arc; both add 1 when going against the arcs."""

    left: Longs  # by arc: the flow not yet walked
    leads_to: Longs  # by exit: a state
    exits: Longs  # sorted by the state that they leave
    unused: Longs  # by state: its first place in `exits` that may have flow left
    end: Longs  # by state: one past its last place
    waiting: Longs  # by state: the sink that takes the piece in hand, until it has
    arrival: Longs  # by sink: the state in which it is served
    departure: Longs  # by sink: the state after that
    following: Longs  # by sink: the next one of its circuit
    stack: Ints  # states, and ~sink for a swap
    trail: Ints  # the same, as they leave the stack: the circuits, backwards


@kernel
def _walk_tours(tours: _Tours, entries: Longs) -> int:
    """Returns the length of the trail."""
    count = 0
    for entry in entries:
        if tours.waiting[tours.arrival[entry]] == NONE:
            continue
        tours.waiting[tours.arrival[entry]], tours.stack[0] = NONE, ~entry
        top, later = 0, entry
        while top >= 0:
            item = tours.stack[top]
            state = item if item >= 0 else tours.departure[~item]
            place = tours.unused[state]
            if tours.waiting[state] != NONE:
                top += 1
                tours.stack[top], tours.waiting[state] = ~tours.waiting[state], NONE
            elif place == tours.end[state]:
                top, tours.trail[count], count = top - 1, item, count + 1
                if item < 0:
                    tours.following[~item], later = later, ~item
            elif tours.left[tours.exits[place] >> 1]:
                tours.left[tours.exits[place] >> 1] -= 1
                top += 1
                tours.stack[top] = tours.leads_to[tours.exits[place]]
            else:
                tours.unused[state] += 1
    return count


def _take_empty_way(network: Network, flow: Longs) -> list[int]:
    """The nodes of the empty-handed trail from START, which is taken out of `flow`."""
    leaving: dict[int, list[np.intp]] = defaultdict(list)
    for arc in np.flatnonzero(flow * network.is_empty):
        leaving[network.tail[arc]] += [arc] * flow[arc]
    stack, backwards = [START], []
    while stack:
        if leaving[stack[-1]]:
            arc = leaving[stack[-1]].pop()
            flow[arc] -= 1
            stack.append(network.head[arc])
        else:
            backwards.append(stack.pop())
    return backwards[::-1]


def follow_flow(network: Network, jobs: Jobs, flow: Longs) -> tuple[Ints, Ints]:
    """For each job its sink, and the cells that each way passes, as orders for `join_circuits`."""
    left = flow.copy()
    # Any other empty-handed flow goes round in loops, which can as well be walked with a piece.
    passed = network.cell[_take_empty_way(network, left)]
    owners = np.full_like(passed, NONE)
    leaves = np.column_stack((2 * network.tail, 2 * network.head + 1)).ravel()
    leads_to = np.column_stack((2 * network.head, 2 * network.tail + 1)).ravel()
    counts = np.bincount(leaves, minlength=2 * len(network.cell))
    is_against = (jobs.colour != jobs.colour[0]) & (not network.is_layered)
    arrival, waiting = 2 * network.sink + is_against, np.full_like(counts, NONE)
    waiting[arrival] = np.arange(len(arrival))
    tours = _Tours(
        left,
        leads_to,
        np.argsort(leaves, kind="stable"),
        counts.cumsum() - counts,
        counts.cumsum(),
        waiting,
        arrival,
        (2 * network.origin + is_against)[jobs.job_at_sink],
        np.empty_like(arrival),
        *np.empty((2, left.sum() + len(arrival)), np.int32),
    )
    # The hole comes first, since its job sets out from elsewhere and so cannot be walked backwards.
    entries = np.argsort(jobs.sink != jobs.hole, kind="stable")
    trail = tours.trail[: _walk_tours(tours, entries)][::-1]
    sink_of = np.empty_like(jobs.cell)
    sink_of[jobs.job_at_sink] = tours.following
    if network.is_layered:
        last_swap = np.maximum.accumulate(np.where(trail < 0, np.arange(len(trail)), 0))
        owners = np.append(owners, jobs.sink[~trail[last_swap[trail >= 0]]])
        passed = np.append(passed, network.cell[trail[trail >= 0] >> 1])
    return sink_of, np.column_stack((owners, passed)).astype(np.int32)
