"""The step that IDA* and the beam share: from a batch of boards to those one move further on.

A board is a row of numbers, and a *layer* is the rows of one depth. Tables are too large for the
processor's caches, so each stage first asks memory for what the whole batch needs, and then reads.
"""

from typing import NamedTuple

from solver.games.sliding.patterns import (
    GROUP,
    VIEWS,
    Lookups,
    distance_change,
    follow_link,
    link_place,
)
from solver.native.kernels import Ints, Longs, helper, kernel
from solver.native.primitives import prefetch, trailing_zeros, uint64

# A row has these fields, then each group's state, then the tiles, packed into words.
# EXITS has a bit for each way that the blank may go: none, if the board has been met before.
PARENT, BLANK, EXITS, MANHATTAN, EXCESS, STRAIN, _HASH, _STATES = range(8)
# A move has these fields, then the new state of each group that its tile is in.
_FROM, _WAY, _TILE, _CHANGE, _MANHATTAN, _EXCESS, _PADDING, _PLACE, NEW_STATES = range(9)
_WORD, _SHIFT, _EXITS, _CELL_MARK, _TILE_MARK, _AHEAD = range(6)  # of a cell
NEXT, END = range(2)  # of a layer: its rows that are still to be expanded
PAUSED, EXHAUSTED = -1, -2

HASH_BITS = 30
_HASH_MASK = (1 << HASH_BITS) - 1


class Space(NamedTuple):
    cells: Longs  # by cell and field
    distance: Ints  # by cell and tile, as is the next
    strain: Ints
    blank: int  # A tile is packed as its exclusive or with this, so that the blank is 0.
    tile_mask: int
    ones: int  # an excess of one in each view
    top_bit: int  # of a view's excess


class Layers(NamedTuple):
    rows: Longs
    spans: Longs  # by depth
    # By hash: the moves that were left when a board was last met, then all its tiles.
    met: Longs
    met_width: int
    met_shift: int
    moves: Longs  # scratch
    alive: Longs  # scratch: the moves that no view has ruled out yet


@helper
def _list_moves(space: Space, layers: Layers, first: int, last: int, left: int) -> tuple[int, int]:
    """How many moves there are, and how many of them Manhattan distance allows."""
    cells, rows, moves, tried, kept = space.cells, layers.rows, layers.moves, 0, 0
    for number in range(first, last):
        parent = uint64(number)
        blank, exits = uint64(rows[parent, BLANK]), rows[parent, EXITS]
        while exits:
            way, exits, move = trailing_zeros(exits), exits & (exits - 1), uint64(kept)
            cell = uint64(cells[blank, uint64(_AHEAD + way)])
            word = rows[parent, uint64(cells[cell, _WORD])] >> cells[cell, _SHIFT]
            tile = (word & space.tile_mask) ^ space.blank
            change = space.distance[blank, uint64(tile)] - space.distance[cell, uint64(tile)]
            manhattan = rows[parent, MANHATTAN] + change
            moves[move, _FROM], moves[move, _WAY], moves[move, _TILE] = number, way, tile
            moves[move, _CHANGE], moves[move, _MANHATTAN] = change, manhattan
            # With this added, an excess that is too large reaches its top bit.
            padding = max(0, space.top_bit - 1 - (max(0, left - manhattan) >> 1)) * space.ones
            moves[move, _EXCESS], moves[move, _PADDING] = rows[parent, EXCESS] + padding, padding
            layers.alive[move] = kept
            tried, kept = tried + 1, kept + (manhattan <= left)
    return tried, kept


@helper
def _look_up(space: Space, lookups: Lookups, layers: Layers, use: int, count: int) -> int:
    """Move each tile in one of its groups, and keep the moves that its views still allow."""
    moves, alive, kept = layers.moves, layers.alive, 0
    for rank in range(count):
        move = uint64(alive[rank])
        parent, tile = uint64(moves[move, _FROM]), uint64(moves[move, _TILE])
        state = layers.rows[parent, uint64(_STATES + lookups.uses[use, tile, GROUP])]
        place = link_place(lookups, use, tile, state, moves[move, _WAY])
        moves[move, NEW_STATES + use], moves[move, _PLACE] = state, place
        prefetch(lookups.links, place)
    for rank in range(count):
        move = uint64(alive[rank])
        tile, state = uint64(moves[move, _TILE]), moves[move, NEW_STATES + use]
        state, place = follow_link(lookups, use, tile, state, moves[move, _PLACE])
        moves[move, NEW_STATES + use], moves[move, _PLACE] = state, place
        prefetch(lookups.bits, place >> 3)
    for rank in range(count):
        move = uint64(alive[rank])
        state = moves[move, NEW_STATES + use]
        change = distance_change(lookups, state, moves[move, _PLACE])
        views = lookups.uses[use, uint64(moves[move, _TILE]), VIEWS]
        excess = moves[move, _EXCESS] + ((change - moves[move, _CHANGE]) >> 1) * views
        moves[move, NEW_STATES + use] = state & ~3 | (state + change) & 3
        moves[move, _EXCESS], alive[uint64(kept)] = excess, move
        kept += (excess & views * space.top_bit) == 0
    return kept


@helper
def _make_rows(space: Space, lookups: Lookups, layers: Layers, count: int, first: int) -> int:
    """Returns the row of the goal, if it is among them."""
    cells, rows, moves = space.cells, layers.rows, layers.moves
    for rank in range(count):
        move, row = uint64(layers.alive[rank]), uint64(first + rank)
        parent, tile = uint64(moves[move, _FROM]), uint64(moves[move, _TILE])
        for field in range(_STATES, rows.shape[1]):
            rows[row, uint64(field)] = rows[parent, uint64(field)]
        for use in range(len(lookups.uses)):
            field = _STATES + lookups.uses[use, tile, GROUP]
            rows[row, uint64(field)] = moves[move, NEW_STATES + use]
        blank, way, code = uint64(rows[parent, BLANK]), moves[move, _WAY], moves[move, _TILE]
        cell, code = uint64(cells[blank, uint64(_AHEAD + way)]), code ^ space.blank
        rows[row, uint64(cells[cell, _WORD])] ^= code << cells[cell, _SHIFT]
        rows[row, uint64(cells[blank, _WORD])] ^= code << cells[blank, _SHIFT]
        change = cells[tile, _TILE_MARK] * (cells[blank, _CELL_MARK] - cells[cell, _CELL_MARK])
        rows[row, _HASH] = rows[parent, _HASH] + change & _HASH_MASK
        slot = _slot(layers, row)
        prefetch(layers.met, slot)
        prefetch(layers.met, slot + layers.met_width - 1)
        rows[row, PARENT], rows[row, BLANK] = parent, cell
        change = space.strain[blank, tile] - space.strain[cell, tile]
        rows[row, STRAIN] = rows[parent, STRAIN] + change
        rows[row, EXITS] = cells[cell, _EXITS] & ~(1 << (way ^ 2))
        rows[row, MANHATTAN] = moves[move, _MANHATTAN]
        rows[row, EXCESS] = moves[move, _EXCESS] - moves[move, _PADDING]
        if moves[move, _MANHATTAN] == 0:
            return first + rank
    return PAUSED


@helper
def _slot(layers: Layers, row: int) -> int:
    return int(layers.rows[row, _HASH] >> layers.met_shift) * layers.met_width


@helper
def _close_repeats(layers: Layers, first: int, last: int, left: int) -> None:
    """Whole boards are compared, and not hashes, so that a proof stays a proof."""
    rows, met, offset = layers.rows, layers.met, layers.rows.shape[1] - layers.met_width
    for number in range(first, last):
        row = uint64(number)
        slot, difference = _slot(layers, row), 0
        for word in range(1, layers.met_width):
            tiles = rows[row, uint64(offset + word)]
            difference |= met[uint64(slot + word)] ^ tiles
            met[uint64(slot + word)] = tiles
        before = met[uint64(slot)] * (difference == 0)
        rows[row, EXITS] *= before < left
        met[uint64(slot)] = max(before, left)


@kernel
def advance(
    space: Space, lookups: Lookups, layers: Layers, depth: int, budget: int, goes_down: bool
) -> tuple[int, int, int]:
    """Search depth first by batches, or else expand one layer. Each goes no deeper than `spans`.

    Returns the goal's row, PAUSED or EXHAUSTED; then the depth, and the moves that it tried.
    """
    spans, tried, batch = layers.spans, 0, len(layers.alive) // 4
    while tried < budget:
        first = spans[depth, NEXT]
        last = spans[depth, NEXT] = min(first + batch, spans[depth, END])
        if first == last:
            if depth == 0 or not goes_down:
                return EXHAUSTED, depth, tried
            depth -= 1
            continue
        if goes_down:
            spans[depth + 1, NEXT] = spans[depth + 1, END] = spans[depth, END]
        left, start = len(spans) - depth - 2, spans[depth + 1, END]
        listed, count = _list_moves(space, layers, first, last, left)
        tried += listed
        for use in range(len(lookups.uses)):
            count = _look_up(space, lookups, layers, use, count)
        goal = _make_rows(space, lookups, layers, count, start)
        if goal >= 0:
            return goal, depth, tried
        _close_repeats(layers, start, start + count, left)
        spans[depth + 1, END] = start + count
        depth += goes_down and count > 0
    return PAUSED, depth, tried
