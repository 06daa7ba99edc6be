"""Beam search: breadth-first, keeping only the most promising states of each depth.

If it never has to drop one, it is a complete search, and proves what it finds.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from solver.core.seeded_random import SeededRandom
from solver.games.swap.position import Position, bound, change_in, moves_of, settle, swap_within
from solver.native.kernels import UNSIGNED, Ints, Longs, helper, kernel

_EXACT_KEYS = 16  # Up to this many cells a key is the state itself; beyond, a hash of it.
_SCRAMBLE = 0x2545F4914F6CDD1D
_BOUND_WEIGHT = 8  # against strain
_SWAPS_AT_ONCE = 200_000  # between two looks at the clock


class _Children(NamedTuple):
    parent: Ints
    edge: Ints
    score: Ints
    key: Longs


class Outcome(NamedTuple):
    solution: Ints | None
    is_complete: bool
    work: int


@helper
def _is_new(seen: Longs, key: int) -> bool:
    slot = (key * _SCRAMBLE >> 32) & (len(seen) - 1)
    while seen[slot] != 0 and seen[slot] != key:
        slot = (slot + 1) & (len(seen) - 1)
    is_new, seen[slot] = seen[slot] == 0, key
    return bool(is_new)


@kernel
def _expand(
    position: Position,
    layer: Ints,
    first: int,
    keys: Longs,
    older: Longs,
    strain: Ints,
    marks: Longs,
    most: int,
    too_high: int,
    seen: Longs,
    out: _Children,
    count: int,
) -> int:
    """Add the children of `layer[first:]` to the `count` that are in `out`.

    A child is left out if its bound is above `most`, or if its score reaches `too_high`.
    """
    for key in older:  # Each swap changes the parity, so only these can come back.
        _is_new(seen, key)
    tiles = position.tiles
    for parent in range(first, len(layer)):
        total = 0
        for cell in range(len(tiles)):
            tiles[cell] = layer[parent, cell]
            total += strain[cell, tiles[cell]]
        settle(position)
        least = _BOUND_WEIGHT * (bound(position) - 1)
        for edge in range(len(position.edges)):
            one, other = position.edges[edge, 0] & UNSIGNED, position.edges[edge, 1] & UNSIGNED
            score = total + change_in(strain, tiles, one, other)
            if score + least >= too_high:  # This spares most children their look at the tables.
                continue
            left = swap_within(position, edge, most, False)
            score += _BOUND_WEIGHT * left
            if left > most or score >= too_high:
                continue
            key = keys[parent] ^ marks[one, tiles[one]] ^ marks[one, tiles[other]]
            key ^= marks[other, tiles[other]] ^ marks[other, tiles[one]]
            if _is_new(seen, key):
                out.parent[count], out.edge[count], out.key[count] = parent, edge, key
                out.score[count], count = score, count + 1
    return count


@lru_cache(maxsize=1)
def _random_marks(size: int) -> Longs:
    """By cell and tile."""
    random = SeededRandom(0)
    return np.array([random.below(1 << 62) for _ in range(size**2)], np.int64).reshape(size, size)


def beam_search(
    position: Position, strain: Ints, width: int, longest: int, is_over: Callable[[], bool]
) -> Outcome:
    """A solution of at most `longest` swaps, if it meets one. It spoils the position it gets."""
    cells = np.arange(len(position.tiles), dtype=np.int64)
    is_complete = len(cells) <= _EXACT_KEYS
    marks = cells << 4 * cells[:, None] if is_complete else _random_marks(len(cells))
    layer = position.tiles[None, :].copy()
    keys, older = np.bitwise_xor.reduce(marks[cells, layer], axis=1), np.empty(0, np.int64)
    steps: list[tuple[Ints, Ints]] = []
    work, at_once = 0, min(_SWAPS_AT_ONCE // len(position.edges), max(64, width // 8))
    while len(layer) and len(steps) < longest:
        room = len(layer) * len(position.edges)
        seen = np.zeros(1 << (room + len(older)).bit_length(), np.int64)
        parent, edge, score = np.empty((3, room), np.int32)
        out = _Children(parent, edge, score, np.empty(room, np.int64))
        count, most, too_high = 0, longest - len(steps) - 1, UNSIGNED
        for first in range(0, len(layer), at_once):
            if is_over():
                return Outcome(None, False, work + first)
            part = layer[: first + at_once]
            count = _expand(
                position, part, first, keys, older, strain, marks, most, too_high, seen, out, count
            )
            older = older[:0]
            if count > width:
                too_high = int(np.partition(score[:count], width)[width])
        work, is_complete = work + len(layer), is_complete and count <= width
        kept = np.argsort(out.score[:count].astype(np.uint16), kind="stable")[:width]
        steps.append((out.parent[kept], out.edge[kept]))
        if count and out.score[kept[0]] == 0:
            return Outcome(moves_of(position, _edges_to_first(steps)), is_complete, work)
        layer, keys, older = layer[out.parent[kept]], out.key[kept], keys
        rows, ends = np.arange(len(kept))[:, None], position.edges[out.edge[kept], :2]
        layer[rows, ends] = layer[rows, ends[:, ::-1]]
    return Outcome(None, is_complete, work)


def _edges_to_first(steps: list[tuple[Ints, Ints]]) -> Ints:
    state, edges = 0, []
    for parents, made in reversed(steps):
        edges.append(made[state])
        state = parents[state]
    return np.array(edges[::-1], np.int32)
