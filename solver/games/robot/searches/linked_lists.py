"""Doubly linked lists that share one pool of nodes. A node is in at most one list."""

from typing import NamedTuple

import numpy as np

from solver.games.robot.grid import NONE
from solver.native.kernels import Ints, helper


class Lists(NamedTuple):
    first: Ints  # by list
    previous: Ints  # by node
    next: Ints  # by node


def empty_lists(lists: int, nodes: int) -> Lists:
    return Lists(*(np.full(count, NONE, np.int32) for count in (lists, nodes, nodes)))


@helper
def push_front(lists: Lists, owner: int, node: int) -> None:
    old_first = lists.first[owner]
    lists.previous[node], lists.next[node] = NONE, old_first
    if old_first != NONE:
        lists.previous[old_first] = node
    lists.first[owner] = node


@helper
def unlink(lists: Lists, owner: int, node: int) -> None:
    before, after = lists.previous[node], lists.next[node]
    if before == NONE:
        lists.first[owner] = after
    else:
        lists.next[before] = after
    if after != NONE:
        lists.previous[after] = before
