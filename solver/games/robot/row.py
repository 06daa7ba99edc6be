"""A line of cells with one cell per colour, where the shortest walk has a formula.

Every walk carries the pieces d steps, the sum of the arcs' lengths. The circuits' intervals form
*components*, and an edge that lies between them is a *gap*. A walk that ends on cell t crosses
each edge left of t once more than it carries pieces over it, and each gap right of t twice.
"""

from dataclasses import dataclass

import numpy as np

from solver.games.robot.graph import Cover
from solver.games.robot.grid import Grid
from solver.native.kernels import Ints


@dataclass(frozen=True)
class RowAnalysis:
    carried: int  # d
    lefts: Ints  # by component: its first cell
    rights: Ints  # by component: its last cell
    gaps: int
    last_entered: int  # the component on whose first cell the shortest walk ends
    optimum: int


def has_one_cell_per_colour(grid: Grid) -> bool:
    return int(np.bincount(grid.cells).max()) == 1


def analyse_row(cover: Cover) -> RowAnalysis:
    if not len(cover):
        return RowAnalysis(0, cover.order, cover.order, 0, 0, 0)
    firsts = cover.starts[:-1]
    jmin = cover.order[firsts]
    reach = np.maximum.accumulate(np.maximum.reduceat(cover.order, firsts))
    following = np.roll(cover.order, -1)
    following[cover.starts[1:] - 1] = jmin
    carried = int(abs(following - cover.order).sum(dtype=np.int64))

    opens = np.append(True, jmin[1:] > reach[:-1])
    lefts, rights = jmin[opens], reach[np.roll(opens, -1)]
    gaps_so_far = np.cumsum(lefts - np.append(0, rights[:-1]))
    extra = lefts + 2 * (gaps_so_far[-1] - gaps_so_far)
    best = int(extra.argmin())
    return RowAnalysis(
        carried, lefts, rights, int(gaps_so_far[-1]), best, carried + int(extra[best])
    )
