"""Additive pattern databases: for a group of tiles, the fewest moves *of those tiles* to get home.

No move counts in two groups of a view, so their sum is a bound. A search follows only its *excess*:
half of what it adds to Manhattan distance. Past 25 cells, and until the tables are built, there are
no views, which leaves Manhattan distance.
"""

import zlib
from dataclasses import dataclass
from functools import cache, partial
from math import comb, perm
from threading import Lock
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.games.sliding.databases import build_table, words_per_placement
from solver.games.sliding.groups import (
    MOST_CELLS,
    Frame,
    Pattern,
    View,
    pattern_of,
    shape_of,
    views_of,
)
from solver.games.sliding.placements import (
    OWN_RANK,
    RANK_BITS,
    Orders,
    Placements,
    find_placement,
    orders_of,
    placements_of,
)
from solver.games.tiles.board import Board, Cell
from solver.native.kernels import Ints, Longs, helper
from solver.native.primitives import uint64
from solver.native.tables import MissingTableError, Part, Stored, Table, is_finished, stored
from solver.native.threads import Report

# A use is one tile's part in one group. These are its fields.
GROUP, _MEMBER, _WAYS, VIEWS, _LINKS, _LINKS_EACH, _BITS, _BITS_EACH = range(8)
# A group's state is one number: its placement, its order, and the two lowest bits of its distance.
_PLACEMENT_SHIFT, _ORDER_SHIFT = 16, 2
_ORDER_MASK = (1 << _PLACEMENT_SHIFT - _ORDER_SHIFT) - 1
_FORMAT = 1
_KEPT = 4


class Lookups(NamedTuple):
    uses: Longs  # by the rank of the use, tile and field
    orders: Orders
    links: Ints  # These two are the same memory: that of the whole file.
    bits: Table


@dataclass(frozen=True)
class Patterns:
    lookups: Lookups
    views: list[View]
    groups: list[tuple[Cell, ...]]
    at_goal: list[int]  # by group: its state

    @property
    def field_bits(self) -> int:
        """The excesses of all views are kept in one number, with so many bits for each."""
        return 63 // max(len(self.views), 2)

    def ones(self, group: tuple[Cell, ...] | None = None) -> int:
        """An excess of one in each view, or in those that have this group."""
        ranks = (rank for rank, view in enumerate(self.views) if not group or group in view)
        return sum(1 << self.field_bits * rank for rank in ranks)


@helper
def link_place(lookups: Lookups, use: int, tile: int, state: int, way: int) -> int:
    """Where to read what becomes of a group when the blank goes that way, and moves this tile."""
    uses, order = lookups.uses, (state >> _ORDER_SHIFT) & _ORDER_MASK
    rank = lookups.orders[order, uint64(uses[use, tile, _MEMBER]), OWN_RANK]
    first = uses[use, tile, _LINKS] + (state >> _PLACEMENT_SHIFT) * uses[use, tile, _LINKS_EACH]
    return int(first + 4 * rank + ((uses[use, tile, _WAYS] >> 2 * way) & 3))


@helper
def follow_link(lookups: Lookups, use: int, tile: int, state: int, place: int) -> tuple[int, int]:
    """The group's next state, still with its old distance; and the place of its bit."""
    uses, order = lookups.uses, (state >> _ORDER_SHIFT) & _ORDER_MASK
    link = lookups.links[uint64(place)]
    placement = link >> RANK_BITS
    order = lookups.orders[order, uint64(uses[use, tile, _MEMBER]), link & OWN_RANK] | 0
    place = uses[use, tile, _BITS] + placement * uses[use, tile, _BITS_EACH] + order
    return placement << _PLACEMENT_SHIFT | order << _ORDER_SHIFT | state & 3, place


@helper
def distance_change(lookups: Lookups, state: int, place: int) -> int:
    """1 or −1, from what `follow_link` gave."""
    bit = (lookups.bits[uint64(place >> 3)] | 0) >> (place & 7)
    return int(1 - 2 * ((bit ^ ((state + 1) >> 1)) & 1))


class Plan:
    """The tables that a shape and goal need, known without building or reading them."""

    def __init__(self, board: Board, is_large: bool) -> None:
        self.shape, self.size = shape_of(board), board.size
        self.views = views_of(board, is_large)
        self.groups = {group: pattern_of(board, group) for view in self.views for group in view}
        self.patterns = sorted({pattern for pattern, _ in self.groups.values()})
        self.counts = sorted({len(pattern.homes) for pattern in self.patterns})
        digest = zlib.crc32(repr((_FORMAT, [tuple(each) for each in self.patterns])).encode())
        kind = "large-" * is_large
        self.name = f"sliding-{self.shape.columns}x{self.shape.rows}-{kind}{digest:08x}"

    def parts(self) -> list[Part]:
        """The keys and links of each size of group, and then the tables."""
        working_out, lock = cache(partial(placements_of, self.shape)), Lock()

        def placements(count: int) -> Placements:
            with lock:
                return working_out(count)

        def field(count: int, rank: int, _: Report) -> NDArray[Any]:
            return placements(count)[rank]

        def table(pattern: Pattern, report: Report) -> Longs:
            keys, links = placements(len(pattern.homes))
            return build_table(links, find_placement(keys, self.shape, *pattern), report)

        return [
            Part(partial(field, count, rank), comb(self.size, count))
            for count in self.counts
            for rank in range(2)
        ] + [Part(partial(table, each), perm(self.size, len(each.homes))) for each in self.patterns]

    def _places(self, file: Stored, pattern: Pattern) -> tuple[slice, slice, slice]:
        first = 2 * self.counts.index(len(pattern.homes))
        table = 2 * len(self.counts) + self.patterns.index(pattern)
        return file.parts[first], file.parts[first + 1], file.parts[table]

    def _fields(self, file: Stored, pattern: Pattern, frame: Frame) -> dict[int, int]:
        (_, links, table), count = self._places(file, pattern), len(pattern.homes)
        return {
            # A search gives the way that the blank goes, and the tile goes the other way.
            _WAYS: sum((image ^ 2) << 2 * way for way, image in enumerate(frame.directions)),
            _LINKS: links.start // 4,
            _LINKS_EACH: 4 * count,
            _BITS: 8 * table.start,
            _BITS_EACH: 64 * words_per_placement(count),
        }

    def load(self, report: Report) -> Patterns:
        file, groups = stored(self.name, self.parts(), report), list(self.groups)
        owners = [[group for group in groups if tile in group] for tile in range(self.size)]
        uses = np.zeros((max(map(len, owners)), self.size, 8), np.int64)
        lookups = Lookups(uses, orders_of(self.counts[-1]), file.content.view("<i4"), file.content)
        patterns = Patterns(lookups, self.views, groups, [])
        for number, (group, (pattern, frame)) in enumerate(self.groups.items()):
            keys = file.content[self._places(file, pattern)[0]].view(np.int64)
            patterns.at_goal.append(find_placement(keys, self.shape, *pattern) << _PLACEMENT_SHIFT)
            for tile in group:
                fields = self._fields(file, pattern, frame)
                fields |= {GROUP: number, _MEMBER: pattern.homes.index(frame.cells[tile])}
                # A tile with fewer uses than others repeats its last one, in no view.
                rank = owners[tile].index(group)
                uses[rank:, tile, list(fields)] = list(fields.values())
                uses[rank, tile, VIEWS] = patterns.ones(group)
        return patterns


_NO_BITS = np.zeros(0, np.uint8)
MANHATTAN = Patterns(
    Lookups(np.zeros((0, 0, 8), np.int64), orders_of(1), _NO_BITS.view("<i4"), _NO_BITS), [], [], []
)
_loaded: dict[tuple[int, int, Cell, bool], tuple[str, Patterns]] = {}


def load_patterns(
    board: Board, report: Report = lambda _: None, *, large: bool = False
) -> Patterns:
    if board.size > MOST_CELLS:
        return MANHATTAN
    key = board.rows, board.columns, board.blank, large
    if key not in _loaded or (large and not is_finished(_loaded[key][0])):
        if len(_loaded) == _KEPT:
            _loaded.clear()
        try:
            _loaded[key] = (plan := Plan(board, large)).name, plan.load(report)
        except MissingTableError:
            return MANHATTAN
    return _loaded[key][1]
