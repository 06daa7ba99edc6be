"""Finding the cuts that a flow does not enter enough, by maximum flows from the start."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from solver.games.robot.shortest.flows.network import Floats, Network
from solver.native.kernels import Flags, Longs, helper, kernel

_WHOLE = 1 << 20  # Flows are counted in its inverse.
_ENOUGH = _WHOLE * 99 // 100
_TRICKLE = 1 << 8  # Less than this is left for when a cut is certain.


class _Graph(NamedTuple):
    """An *edge* is an arc, a link, or the way back along one. They are sorted by their heads."""

    first: Longs  # by node, and one more: the first edge into it
    tail: Longs  # by edge
    back: Longs  # by edge: its opposite
    room: Longs  # by edge: how much more can flow along it
    is_reached: Flags  # by node
    onward: Longs  # by node: its edge towards the target, or -1 if it is not in the queue
    queue: Longs


@helper
def _short_side(graph: _Graph, target: int) -> int:
    """How many nodes round `target` too little flow can enter, or 0. They are left in the queue."""
    first, tail, back, room, is_reached, onward, queue = graph
    arrived, least_room = 0, _TRICKLE
    while arrived < _ENOUGH:
        queue[0], onward[target], place, count = target, 0, 0, 1
        while place < count and not is_reached[queue[place]]:
            for edge in range(first[queue[place]], first[queue[place] + 1]):
                if room[edge] >= least_room and onward[tail[edge]] < 0:
                    onward[tail[edge]], queue[count], count = edge, tail[edge], count + 1
            place += 1
        if place < count:
            node, amount = queue[place], _WHOLE
            while node != target:
                node, amount = tail[back[onward[node]]], min(amount, room[onward[node]])
            node, arrived = queue[place], arrived + amount
            while node != target:
                room[onward[node]] -= amount
                room[back[onward[node]]] += amount
                node = tail[back[onward[node]]]
        for other in range(count):
            onward[queue[other]] = -1
        if place == count:
            if least_room == 1:
                return count
            least_room = 1
    return 0


@kernel
def _next_cut(graph: _Graph, targets: Longs, place: int) -> tuple[int, int]:
    """The next target that has a short side, and the size of that side; or 0 at the end."""
    while place < len(targets):
        # What flowed to one target stays: it runs between nodes that now count as reached.
        size = _short_side(graph, targets[place])
        graph.is_reached[targets[place]] = True
        place += 1
        if size:
            return place, size
    return place, 0


def missed_cuts(network: Network, flow: Floats) -> Iterator[Flags]:
    """Sets of nodes, each with an open cell. There is one at least if the flow misses any."""
    count, amounts = len(network.supply), (flow.clip(0, 2) * _WHOLE).round().astype(np.int64)
    amounts += 1  # So, of the cuts that are missed as much, one with the fewest arcs is found.
    tails, heads = np.hstack(((network.tail, network.head), network.links))
    both_ways = amounts // 2 * ~(network.is_empty | network.is_layered)
    links = np.zeros_like(network.links[0])
    room = np.concatenate((amounts - both_ways, links + _WHOLE * count, both_ways, links))
    tails, heads = np.append(tails, heads), np.append(heads, tails)
    order = np.argsort(heads, kind="stable")
    place_of = np.empty_like(order)
    place_of[order] = np.arange(len(order))
    graph = _Graph(
        np.searchsorted(heads[order], np.arange(count + 1)),
        tails[order],
        np.roll(place_of, len(order) // 2)[order],
        room[order],
        np.isin(np.arange(count), network.reached),
        np.full(count, -1, np.int64),
        np.empty(count, np.int64),
    )
    targets, place = np.sort(network.origin), 0
    while place < len(targets):
        place, size = _next_cut(graph, targets, place)
        if size:
            inside = np.zeros(count, np.bool_)
            inside[graph.queue[:size]] = True
            yield inside
