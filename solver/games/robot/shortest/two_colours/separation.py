"""Finding the cuts that a flow does not enter enough, by maximum flows from the start."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from solver.games.robot.shortest.two_colours.network import START, Network
from solver.games.robot.shortest.two_colours.programme import Floats
from solver.native.kernels import Flags, Longs

Room = defaultdict[int, dict[int, float]]  # by group, and group before it: the capacity from there

_ENOUGH = 0.99
_NOTHING = 1e-6


def _groups(count: int, tails: Longs, heads: Longs) -> Longs:
    """By node: the least node that these lines connect it to."""
    group = np.arange(count)
    while (apart := group[tails] != group[heads]).any():
        ends = group[tails[apart]], group[heads[apart]]
        group[np.maximum(*ends)] = np.minimum(*ends)
        while (group[group] != group).any():
            group = group[group]
    return group


def _short_side(room: Room, reached: set[int], target: int) -> list[int]:
    """The groups round `target` that too little flow can enter from those reached, if any."""
    arrived = 0.0
    while arrived < _ENOUGH:
        after, queue = {target: target}, [target]
        for group in queue:
            if group in reached:
                break
            for before, capacity in room[group].items():
                if capacity > _NOTHING and before not in after:
                    after[before] = group
                    queue.append(before)
        else:
            return queue
        path = []
        while group != target:
            path.append((group, after[group]))
            group = after[group]
        amount = min(room[head][tail] for tail, head in path)
        for tail, head in path:
            room[head][tail] -= amount
            room[tail][head] = room[tail].get(head, 0) + amount
        arrived += amount
    return []


def missed_cuts(network: Network, flow: Floats) -> Iterator[Flags]:
    """Sets of nodes, each with an open cell. There is one at least if the flow misses any."""
    count, is_empty = len(network.supply), network.is_empty
    # No missed cut parts the ends of an arc that is carried along twice.
    full = ~is_empty & (flow > 2 * _ENOUGH)
    group = _groups(
        count,
        np.append(network.tail[full], network.reached),
        np.append(network.head[full], np.full_like(network.reached, START)),
    )
    tails, heads = group[network.tail], group[network.head]
    room: Room = defaultdict(dict)
    for arc in np.flatnonzero((flow > _NOTHING) & (tails != heads)):
        tail, head, amount = int(tails[arc]), int(heads[arc]), float(flow[arc])
        for one, other in [(tail, head)] if is_empty[arc] else [(tail, head), (head, tail)]:
            room[other][one] = room[other].get(one, 0) + (amount if is_empty[arc] else amount / 2)

    # What flowed to one target stays: it runs between groups that now count as reached.
    reached = {START}
    for target in np.unique(group[network.sink]).tolist():
        if target not in reached:
            if side := _short_side(room, reached, target):
                inside = np.zeros(count, np.bool_)
                inside[side] = True
                yield inside[group]
            reached.add(target)
