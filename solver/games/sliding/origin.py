"""The board that searches start from, in the form that layers.py needs."""

from functools import cache

import numpy as np

from solver.core.seeded_random import SeededRandom
from solver.games.sliding.layers import BLANK, HASH_BITS, NEW_STATES, Layers, Space
from solver.games.sliding.patterns import GROUP, Patterns, distance_change, follow_link, link_place
from solver.games.sliding.rules import blank_of, edges_along
from solver.games.sliding.textbook import manhattan_table
from solver.games.tiles.board import NONE, Board
from solver.games.tiles.strain import squared_distances
from solver.native.kernels import Ints, Longs, as_views

_WORDS_IN_BATCH, _LARGEST_BATCH = 8192, 256
_MOST_MET_WORDS = 1 << 22
_DISTANCE_WEIGHT, _SQUARE_WEIGHT = 16, 5


def _group_states(board: Board, patterns: Patterns, solution: Ints) -> tuple[list[int], list[int]]:
    """By group: its state and its distance.

    A table tells only how a move changes the distance, so this plays a solution backwards.
    """
    states, distances = list(patterns.at_goal), [0] * len(patterns.groups)
    lookups, neighbours = as_views(patterns.lookups), board.neighbours.tolist()
    tiles, blank = list(range(board.size)), board.blank
    for edge in solution[::-1].tolist() if states else ():
        cell = sum(board.ends(edge)) - blank
        tile, way = tiles[cell], neighbours[blank].index(cell)
        tiles[blank], blank = tile, cell
        uses = {lookups.uses[use, tile, GROUP]: use for use in range(len(lookups.uses))}
        for group, use in uses.items():
            place = link_place(lookups, use, tile, states[group], way)
            state, place = follow_link(lookups, use, tile, states[group], place)
            distances[group] += distance_change(lookups, state, place)
            states[group] = state & ~3 | distances[group] & 3
    return states, distances


def _strain_table(board: Board, distance: Ints) -> Ints:
    """By cell and tile. Squares make a beam move far tiles first, which leaves fewer dead ends."""
    strain = _DISTANCE_WEIGHT * distance + _SQUARE_WEIGHT * squared_distances(board)
    strain[:, board.blank] = 0
    return strain


@cache
def _marks(size: int) -> Longs:
    """Random numbers for cells and, odd ones, for tiles. A board's hash sums their products."""
    random = SeededRandom(0)
    numbers = [random.below(1 << HASH_BITS) for _ in range(2 * size)]
    marks = np.array(numbers, np.int64).reshape(size, 2)
    marks[:, 1] |= 1
    return marks


class Origin:
    def __init__(self, board: Board, patterns: Patterns, solution: Ints) -> None:
        self.board, self.patterns = board, patterns
        states, distances = _group_states(board, patterns, solution)
        self.distances = dict(zip(patterns.groups, distances, strict=True))
        sums = [sum(self.distances[group] for group in view) for view in patterns.views]
        cells, tiles, distance = (
            np.arange(board.size, dtype=np.int64),
            np.array(board.tiles, np.int64),
            manhattan_table(board),
        )
        manhattan, blank = int(distance[cells, tiles].sum()), blank_of(board)
        self.bound = max([manhattan, *sums])

        strain = _strain_table(board, distance)
        tile_bits = (board.size - 1).bit_length()
        words, ranks = np.divmod(cells, 63 // tile_bits)
        packed = np.zeros(words[-1] + 1, np.int64)
        np.add.at(packed, words, (tiles ^ board.blank) << ranks * tile_bits)
        exits, bits = (board.neighbours != NONE) @ (1 << np.arange(4)), patterns.field_bits
        excess = sum((total - manhattan) // 2 << bits * view for view, total in enumerate(sums))
        head = [
            NONE,
            blank,
            exits[blank],
            manhattan,
            excess,
            strain[cells, tiles].sum(),
            0,
            *states,
        ]
        self.row, self._tile_words = np.array([*head, *packed], np.int64), len(packed)
        self.batch = min(_LARGEST_BATCH, _WORDS_IN_BATCH // len(self.row))

        fields = len(head) + words, ranks * tile_bits, exits, _marks(board.size), board.neighbours
        self.space = Space(
            np.column_stack(fields),
            distance,
            strain,
            board.blank,
            (1 << tile_bits) - 1,
            patterns.ones(),
            1 << bits - 1,
        )

    def layers(self, row_count: int, longest: int, expected: int) -> Layers:
        """For solutions of at most `longest` moves, and about `expected` boards to remember."""
        rows, spans = (
            np.empty((row_count, len(self.row)), np.int64),
            np.zeros((longest + 1, 2), np.int64),
        )
        rows[0] = self.row
        width = 1 + self._tile_words
        bits = min(expected, _MOST_MET_WORDS // width).bit_length() - 1
        moves = np.empty((4 * self.batch, NEW_STATES + len(self.patterns.lookups.uses)), np.int64)
        met, alive = np.zeros(width << bits, np.int64), np.empty(len(moves), np.int64)
        return Layers(rows, spans, met, width, HASH_BITS - bits, moves, alive)

    def moves_through(self, blanks: list[int] | Longs) -> Ints:
        """The solution whose blank visits these cells, listed from the last to the first."""
        return edges_along(self.board, np.array([self.row[BLANK], *blanks[::-1]], np.int32))
