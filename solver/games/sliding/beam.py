"""Beam search: breadth-first, keeping only the boards of each depth that look nearest the goal."""

from collections.abc import Callable

import numpy as np

from solver.games.sliding.patterns import Patterns, entries_of
from solver.games.sliding.rules import blank_of, edges_along
from solver.games.tiles.board import NONE, Board
from solver.native.kernels import Ints


def beam_search(
    board: Board, patterns: Patterns, width: int, longest: int, is_over: Callable[[], bool]
) -> tuple[Ints | None, int]:
    """A solution of at most `longest` moves, if it meets one, and the boards expanded."""
    tiles, entries = np.array([board.tiles], np.int16), entries_of(board, patterns)[:1]
    blanks, before = np.array([blank_of(board)], np.int32), np.array([NONE], np.int32)
    left = patterns.table[entries].sum(axis=1, dtype=np.int32)
    # A hash of each board, as a sum that a move updates.
    tile_marks, cell_marks = np.random.default_rng(0).integers(1 << 62, size=(2, board.size))
    keys = np.zeros(1, np.int64)
    steps: list[tuple[Ints, Ints]] = []
    work = 0
    while len(tiles) and left[0] and not is_over():
        work += len(tiles)
        ahead = board.neighbours[blanks]
        parents, directions = np.nonzero((ahead != NONE) & (ahead != before[:, None]))
        cells, holes = ahead[parents, directions], blanks[parents]
        moved = tiles[parents, cells]
        groups = patterns.group[moved]
        old = entries[parents, groups]
        new = old + (holes - cells) * patterns.weight[moved]
        left = left[parents] + patterns.table[new] - patterns.table[old]
        keys = keys[parents] + tile_marks[moved] * (cell_marks[holes] - cell_marks[cells])

        kept = np.unique(keys, return_index=True)[1]
        kept = kept[left[kept] < longest - len(steps)]
        kept = kept[np.argsort(left[kept].astype(np.uint16), kind="stable")[:width]]
        rows, parents = np.arange(len(kept)), parents[kept]
        tiles, entries = tiles[parents], entries[parents]
        tiles[rows, holes[kept]], entries[rows, groups[kept]] = moved[kept], new[kept]
        blanks, before, left, keys = cells[kept], holes[kept], left[kept], keys[kept]
        steps.append((parents.astype(np.int32), blanks))
    if not len(tiles) or left[0]:
        return None, work
    state, path = 0, []
    for layer_parents, layer_blanks in reversed(steps):
        path.append(layer_blanks[state])
        state = layer_parents[state]
    return edges_along(board, np.array([blank_of(board), *path[::-1]], np.int32)), work
