"""The cheapest way to bring one colour's pieces to its cells, as a flow on the grid itself.

Each cell has a *height*, exactly 1 from each neighbour's, and flow runs only downhill. Any heights
prove a bound, Σ height × supply; once all supply has flowed away, flow and bound are equal, so both
are optimal. Push-relabel moves the supply, and raises the ground wherever it is trapped. The
heights start from the same problem solved at half the resolution, which leaves little to raise.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import NONE
from solver.native.kernels import UNSIGNED, Flags, Ints, fill, helper, kernel

_UNSEEN = 1 << 30
_WALL = _UNSEEN + 1
_COARSEST = 64  # cells


class Network(NamedTuple):
    """Flat arrays over the grid and a border: a row above, a row below, a column to the right."""

    width: int
    # 2·node is the edge to the right, 2·node + 1 the one below. It holds 1 + its flow, negated if
    # it slopes towards the node.
    edge: Ints
    excess: Ints
    height: Ints
    label: Ints
    queue: Ints
    rim: Ints
    queued: Flags


@helper
def _neighbour(width: int, node: int, direction: int) -> tuple[int, int, int]:
    """The neighbour, the edge to it, and the sign that makes that edge's value outward."""
    if direction == 0:
        return node + 1, 2 * node, 1
    if direction == 1:
        return node - 1, 2 * node - 2, -1
    if direction == 2:
        return node + width, 2 * node + 1, 1
    return node - width, 2 * (node - width) + 1, -1


@kernel
def _relabel_all(net: Network) -> int:
    """Label nodes by their distance to a demand, raising by 2 whatever cannot reach one.

    Leaves them in `queue`, nearest first, and returns their number; 0 when no demand is left.
    """
    edge, label, queue, rim = net.edge, net.label, net.queue, net.rim
    tail = 0
    for node in range(len(label)):
        if label[node] != _WALL:
            label[node] = _UNSEEN
            if net.excess[node] < 0:
                label[node], queue[tail] = 0, node
                tail += 1
    head = rise = 0
    while head < tail:
        rim_size = 0
        while head < tail:
            node = queue[head] & UNSIGNED
            head += 1
            if rise:
                net.height[node] += rise
            is_rim = False
            for direction in range(4):
                other, slot, sign = _neighbour(net.width, node, direction)
                other, slot = other & UNSIGNED, slot & UNSIGNED
                if label[other] == _UNSEEN:
                    if edge[slot] * sign == 1:  # Uphill from there, with no flow to cancel.
                        is_rim = True
                    else:
                        label[other], queue[tail] = label[node] + 1, other
                        tail += 1
            if is_rim:
                rim[rim_size] = node
                rim_size += 1
        rise += 2
        for node in rim[:rim_size]:
            for direction in range(4):
                other, slot, sign = _neighbour(net.width, node, direction)
                if label[other] == _UNSEEN:
                    edge[slot] = -sign
        for node in rim[:rim_size]:
            for direction in range(4):
                other, slot, sign = _neighbour(net.width, node, direction)
                if label[other] == _UNSEEN:
                    label[other], queue[tail] = label[node] + 1, other
                    tail += 1
    return tail


@kernel
def _discharge(net: Network, count: int) -> None:
    """Push excess towards lower labels, in one wave from the farthest node, then a while more."""
    edge, label, excess, ring, queued = net.edge, net.label, net.excess, net.rim, net.queued
    head = tail = waiting = examined = 0
    fill(queued, False)
    while count or (waiting and examined < len(ring) // 2):
        if count:
            count -= 1
            node = net.queue[count] & UNSIGNED
            if excess[node] <= 0:
                continue
        else:
            node = ring[head] & UNSIGNED
            head, waiting = (head + 1 if head + 1 < len(ring) else 0), waiting - 1
            queued[node] = False
            examined += 1
        while excess[node] > 0:
            lowest, best = _UNSEEN, -1
            for direction in range(4):
                other, slot, sign = _neighbour(net.width, node, direction)
                other, slot = other & UNSIGNED, slot & UNSIGNED
                if label[other] < lowest and edge[slot] * sign != -1:
                    lowest, best = label[other], direction
            if best < 0:
                label[node] = _UNSEEN
                break
            label[node] = lowest + 1
            other, slot, sign = _neighbour(net.width, node, best)
            outward = edge[slot] * sign
            amount = excess[node] if outward > 0 else min(excess[node], -1 - outward)
            edge[slot] += amount * sign
            excess[node] -= amount
            excess[other] += amount
            if excess[other] > 0 and not queued[other]:
                queued[other], ring[tail] = True, other
                tail, waiting = (tail + 1 if tail + 1 < len(ring) else 0), waiting + 1


@kernel
def _share_out(
    net: Network, order: Ints, sources: Ints, sinks: Ints, chain: Ints, taken: Ints
) -> None:
    """Follow the flow downhill with a linked list of pieces at each node, and fill in `taken`."""
    first, last, sink_at = net.queue, net.rim, net.excess
    fill(first, NONE)
    fill(sink_at, NONE)
    for piece in range(len(sources)):
        _append(first, last, chain, sources[piece], piece, piece)
    for sink in range(len(sinks)):
        sink_at[sinks[sink]] = sink
    for node in order:
        piece = first[node]
        if sink_at[node] != NONE:
            taken[sink_at[node]], piece = piece, chain[piece]
        if piece == NONE:
            continue
        # The widest way out takes what is left, so that its share is never counted.
        widest, widest_flow = NONE, 0
        for direction in range(4):
            other, slot, sign = _neighbour(net.width, node, direction)
            flow = net.edge[slot] * sign - 1 if net.label[other] != _WALL else 0
            if flow > widest_flow:
                other, flow, widest, widest_flow = widest, widest_flow, other, flow
            if flow > 0:
                end = piece
                for _ in range(flow - 1):
                    end = chain[end]
                start, piece = piece, chain[end]
                _append(first, last, chain, other, start, end)
        _append(first, last, chain, widest, piece, last[node])


@helper
def _append(first: Ints, last: Ints, chain: Ints, node: int, start: int, end: int) -> None:
    if first[node] == NONE:
        first[node] = start
    else:
        chain[last[node]] = start
    last[node], chain[end] = end, NONE


def _bordered(values: Ints, border: int) -> Ints:
    return np.pad(values, ((1, 1), (0, 1)), constant_values=border).astype(np.int32).ravel()


def _network(supply: Ints, height: Ints) -> Network:
    ground, width = _bordered(height, 0), supply.shape[1] + 1
    edge = np.column_stack((ground - np.roll(ground, -1), ground - np.roll(ground, -width))).ravel()
    label = _bordered(np.zeros_like(supply), _WALL)
    scratch = np.empty_like(label), np.empty_like(label), np.empty(len(label), np.bool_)
    return Network(width, edge, _bordered(supply, 0), ground, label, *scratch)


def _halved(supply: Ints) -> Ints:
    even = np.pad(supply, [(0, side % 2) for side in supply.shape])
    return even[::2, ::2] + even[1::2, ::2] + even[::2, 1::2] + even[1::2, 1::2]


def _doubled(coarse: Ints, shape: tuple[int, ...]) -> Ints:
    """Heights for twice the resolution. Summing two coarse ones keeps neighbours 1 apart."""
    wider = np.pad(coarse, (0, 1), mode="edge")
    wider[-1] += 1
    wider[:, -1] += 1
    rows, columns = np.arange(shape[0]), np.arange(shape[1])
    return (
        wider[np.ix_(rows // 2, columns // 2)] + wider[np.ix_((rows + 1) // 2, (columns + 1) // 2)]
    )


class Transport:
    """One colour's flow. Sources and sinks are cells; a source may appear twice."""

    def __init__(self, rows: int, columns: int, sources: Ints, sinks: Ints) -> None:
        supply = np.bincount(sources, minlength=rows * columns).astype(np.int32)
        supply[sinks] -= 1
        self._supplies = [supply.reshape(rows, columns)]
        while self._supplies[-1].size > _COARSEST:
            self._supplies.append(_halved(self._supplies[-1]))
        self._sources, self._sinks = (
            cells + cells // columns + columns + 1 for cells in (sources, sinks)
        )

    def rounds(self) -> Iterator[int]:
        """Solve, pausing after each round to say how many nodes it visited."""
        height = np.indices(self._supplies[-1].shape, np.int32).sum(axis=0) % 2
        for supply in reversed(self._supplies):
            if height.shape != supply.shape:
                height = _doubled(height, supply.shape)
            self._net = _network(supply, height)
            while count := _relabel_all(self._net):
                _discharge(self._net, count)
                yield count
            height = self._net.height.reshape(-1, self._net.width)[1:-1, :-1]

    def matching(self) -> tuple[Ints, Ints]:
        """Once solved: for each sink, the index of its source, and its price (minus its height)."""
        net = self._net
        nodes = np.flatnonzero(net.label != _WALL).astype(np.int32)
        order = nodes[np.argsort(-net.height[nodes], kind="stable")]
        chain, taken = np.empty_like(self._sources), np.empty_like(self._sinks)
        _share_out(net, order, self._sources, self._sinks, chain, taken)
        return taken, -net.height[self._sinks]
