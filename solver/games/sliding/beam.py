"""Beam search: breadth-first, keeping only the boards of each depth that look nearest the goal."""

from collections.abc import Callable

import numpy as np

from solver.games.sliding.layers import BLANK, END, EXCESS, EXITS, PARENT, STRAIN, advance
from solver.games.sliding.origin import Origin
from solver.games.sliding.patterns import Patterns
from solver.native.kernels import Ints, Longs

_ANY_NUMBER = 1 << 60
_EXCESS_WEIGHT = 64  # against strain
_WORST_SCORE = np.iinfo(np.uint16).max  # NumPy sorts such small numbers in linear time.


def _most_promising(rows: Longs, among: Longs, width: int, patterns: Patterns) -> Longs:
    """The mean of the views' excesses tells more boards apart than the largest would."""
    excess, scores = rows[among, EXCESS], rows[among, STRAIN]
    bits, count = patterns.field_bits, len(patterns.views)
    for view in range(count):
        scores += _EXCESS_WEIGHT // count * ((excess >> bits * view) & ((1 << bits) - 1))
    scores = np.minimum(scores - scores.min(), _WORST_SCORE).astype(np.uint16)
    return np.sort(among[np.argsort(scores, kind="stable")[:width]])


def beam_search(
    origin: Origin, width: int, longest: int, is_over: Callable[[], bool]
) -> tuple[Ints | None, int]:
    """A solution of at most `longest` moves, if it meets one, and the moves that it tried."""
    layers = origin.layers(4 * width + 1, longest, 16 * width)
    rows, count, work = layers.rows, 1, 0
    steps: list[tuple[Ints, Ints]] = []
    while count and len(steps) < longest and not is_over():
        depth = len(steps)
        layers.spans[depth : depth + 2] = (0, count), (count, count)
        goal, _, tried = advance(
            origin.space, origin.patterns.lookups, layers, depth, _ANY_NUMBER, False
        )
        work += tried
        if goal >= 0:
            row, path = rows[goal, PARENT], [rows[goal, BLANK]]
            for parents, blanks in reversed(steps):
                path.append(blanks[row])
                row = parents[row]
            return origin.moves_through(path), work
        children = rows[count : layers.spans[depth + 1, END]]
        kept = np.flatnonzero(children[:, EXITS])
        if len(kept) > width:
            kept = _most_promising(children, kept, width, origin.patterns)
        count = len(kept)
        rows[:count] = children.take(kept, axis=0)
        steps.append((rows[:count, PARENT].astype(np.int32), rows[:count, BLANK].astype(np.int16)))
    return None, work
