"""Building one pattern database, by breadth-first search from the goal.

Every move of a group's tile takes the group one step nearer home or one step farther. So one bit of
each distance, the second lowest, is enough to tell which, and the table holds only that bit.

The orders of a placement are a row of bits. A move that passes no other tile of the group keeps the
order, and so takes the whole row along at once.
"""

from math import factorial
from typing import NamedTuple

import numpy as np

from solver.games.sliding.placements import OWN_RANK, RANK_BITS, Orders, orders_of
from solver.native.kernels import UNSIGNED, Ints, Longs, kernel
from solver.native.primitives import int64, trailing_zeros, uint64
from solver.native.threads import Report

_WORDS_AT_ONCE = 500_000


class _Search(NamedTuple):
    links: Ints
    shifted: Orders  # by rank, new rank and order: the next order
    due: Ints  # by placement: the last depth at which it was reached
    reached: Longs  # by placement and word, as are the next two
    seen: Longs
    table: Longs
    words: Longs  # scratch: one placement's new orders, as bits
    listed: Ints  # and as a list


def words_per_placement(count: int) -> int:
    return -(-factorial(count) // 64)


@kernel
def _expand(search: _Search, depth: int, first: int, last: int) -> int:
    """Moves change a placement's parity, so no row is both read and written at one depth."""
    links, shifted, due, reached, seen, table, words, listed = search
    total = 0
    for number in range(first, last):
        placement, count = uint64(number), 0
        if due[placement] != depth:
            continue
        for word in range(len(words)):
            rest = words[word] = reached[placement, word] & ~seen[placement, word]
            seen[placement, word] |= rest
            table[placement, word] |= rest * (depth >> 1 & 1)
            while rest:
                listed[uint64(count)] = 64 * word + trailing_zeros(rest)
                count, rest = count + 1, rest & int64(rest - 1)
        total += count
        for move in range(4 * len(shifted) if count else 0):
            rank, link = move >> 2, links[placement, move >> 2, move & 3]
            if link < 0:
                continue
            after, new_rank = link >> RANK_BITS & UNSIGNED, link & OWN_RANK
            due[after] = depth + 1
            if new_rank == rank:
                for word in range(len(words)):
                    reached[after, word] |= words[word]
            else:
                for place in range(count):
                    order = shifted[rank, new_rank, listed[place] & UNSIGNED] & UNSIGNED
                    reached[after, order >> 6] |= int64(1 << (order & 63))
    return total


def build_table(links: Ints, goal: int, report: Report) -> Longs:
    """By placement: a bit for each order. `goal` is the placement of the tiles at home."""
    size, count, _ = links.shape
    orders, width = orders_of(count), words_per_placement(count)
    by_rank = np.take_along_axis(orders, orders[:, :, OWN_RANK:].argsort(axis=1), axis=1)
    reached, seen, table = (np.zeros((size, width), np.int64) for _ in range(3))
    due = np.full(size, -1, np.int32)
    reached[goal, 0], due[goal] = 1, 0
    scratch = np.empty(width, np.int64), np.empty(len(orders), np.int32)
    search = _Search(links, by_rank.transpose(1, 2, 0).copy(), due, reached, seen, table, *scratch)
    depth, done, step = 0, 0, _WORDS_AT_ONCE // width
    while depth in due:
        for first in range(0, size, step):
            done += _expand(search, depth, first, min(first + step, size))
            report(done / (size * len(orders)))
        depth += 1
    return table.astype("<i8", copy=False)
