"""From a flow in whole numbers back to a matching, whose circuits are as long as it allows."""

import numpy as np

from solver.games.robot.grid import NONE
from solver.games.robot.shortest.jobs import Jobs
from solver.games.robot.shortest.two_colours.network import START, Network
from solver.native.kernels import Ints, Longs

_ALONG, _AGAINST = 0, 1


class _Unused:
    """The arcs that remain to be walked."""

    def __init__(self, network: Network, flow: Longs) -> None:
        self._left = flow.tolist()
        self._far_ends = network.head.tolist(), network.tail.tolist()
        self._arcs: list[list[list[int]]] = [[[] for _ in network.supply] for _ in range(2)]
        for arc in np.flatnonzero(flow).tolist():
            for way in (_ALONG, _AGAINST):
                self._arcs[way][self._far_ends[1 - way][arc]].append(arc)

    def leave(self, node: int, way: int) -> int:
        """Use up an arc from this node, and return its other end, or NONE."""
        arcs = self._arcs[way][node]
        while arcs and not self._left[arcs[-1]]:
            arcs.pop()
        if not arcs:
            return NONE
        self._left[arcs[-1]] -= 1
        return int(self._far_ends[way][arcs[-1]])

    def flow(self) -> Longs:
        return np.array(self._left)


def _empty_way(unused: _Unused) -> list[int]:
    """The nodes of an Euler trail from START, by Hierholzer's method."""
    stack, backwards = [START], []
    while stack:
        if (following := unused.leave(stack[-1], _ALONG)) != NONE:
            stack.append(following)
        else:
            backwards.append(stack.pop())
    return backwards[::-1]


def follow_flow(network: Network, jobs: Jobs, flow: Longs) -> tuple[Ints, list[int]]:
    """For each job its sink, and the cells that the robot passes empty-handed.

    Each circuit is an Euler tour too, except that the robot turns against the arcs, or back along
    them, each time that it changes colour.
    """
    waiting = {node: sink for sink, node in enumerate(network.sink.tolist())}
    unused = _Unused(network, flow * network.is_empty)
    passed = network.cell[_empty_way(unused)].tolist()
    # What is left of the empty-handed flow is loops, which can as well be walked with a piece.
    unused = _Unused(network, np.where(network.is_empty, unused.flow(), flow))

    ways = (jobs.colour != jobs.colour[0]).tolist()
    job_at, origin = jobs.job_at_sink.tolist(), network.origin.tolist()
    sink_of = np.empty_like(jobs.cell)

    def swap_on(node: int) -> tuple[int, int, int]:
        sink = waiting.pop(node)
        return origin[job_at[sink]], ways[job_at[sink]], sink

    for entry in (*network.sink[jobs.sink == jobs.hole].tolist(), *waiting):
        stack, backwards = [swap_on(entry)] if entry in waiting else [], []
        while stack:
            node, way, sink = stack[-1]
            if node in waiting and ways[waiting[node]] == way:
                stack.append(swap_on(node))
            elif (following := unused.leave(node, way)) != NONE:
                stack.append((following, way, NONE))
            elif stack.pop()[2] != NONE:
                backwards.append(sink)
        if backwards:
            sink_of[jobs.job_at_sink[backwards]] = np.roll(backwards, 1)
    return sink_of, passed
