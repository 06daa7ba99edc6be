"""The textbook's chained hash table: it starts at width 1, and triples past 3 entries a bucket."""

from typing import NamedTuple

import numpy as np

from solver.native.kernels import Ints, Longs, helper, kernel

NONE = -1
MOST_PER_BUCKET = 3


class Table(NamedTuple):
    """Entries are numbered as they come, which makes the table the search's queue too."""

    first: Ints  # by bucket
    next: Ints  # by entry, as are the rest
    key: Longs
    predecessor: Ints


def empty_table() -> Table:
    return _with_width(1)


def _with_width(width: int) -> Table:
    room = MOST_PER_BUCKET * width + 1
    return Table(
        np.full(width, NONE, np.int32),
        np.empty(room, np.int32),
        np.empty(room, np.int64),
        np.empty(room, np.int32),
    )


@helper
def _link(table: Table, entry: int) -> None:
    bucket = table.key[entry] % len(table.first)
    table.next[entry], table.first[bucket] = table.first[bucket], entry


@helper
def add(table: Table, count: int, key: int, predecessor: int) -> bool:
    """Add a key as entry `count`, unless it is there already."""
    entry = table.first[key % len(table.first)]
    while entry != NONE:
        if table.key[entry] == key:
            return False
        entry = table.next[entry]
    table.key[count], table.predecessor[count] = key, predecessor
    _link(table, count)
    return True


@helper
def is_crowded(table: Table, count: int) -> bool:
    return count > MOST_PER_BUCKET * len(table.first)


@kernel
def _link_all(table: Table, count: int) -> None:
    for entry in range(count):
        _link(table, entry)


def tripled(table: Table, count: int) -> Table:
    wider = _with_width(3 * len(table.first))
    wider.key[:count], wider.predecessor[:count] = table.key[:count], table.predecessor[:count]
    _link_all(wider, count)
    return wider


@kernel
def chain_lengths(table: Table, lengths: Ints) -> None:
    """Of the first buckets."""
    for bucket in range(len(lengths)):
        entry, lengths[bucket] = table.first[bucket], 0
        while entry != NONE:
            entry, lengths[bucket] = table.next[entry], lengths[bucket] + 1
