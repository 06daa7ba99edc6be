"""The nodes and arcs on which a shortest walk can be drawn."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.games.robot.grid import NONE, Grid
from solver.games.robot.shortest.jobs import Jobs, count_colours
from solver.native.kernels import Flags, Ints, Longs

Floats = NDArray[np.float64]

START = 0  # The node where the robot is first empty-handed. No carrying arc touches it.


class Network(NamedTuple):
    """With two colours, one follows the carrying arcs and the other goes against them.

    With more, each colour has a *layer* of nodes to itself, and so has the empty hand.
    """

    cell: Longs  # by node
    supply: Longs  # by node: the carrying flow that leaves it, less that which enters
    origin: Longs  # by job: its node
    sink: Longs  # by sink: its node
    reached: Longs  # the nodes that no cut may hold: START, and the ends of the piece in hand
    tail: Longs  # by arc
    head: Longs
    length: Longs
    is_empty: Flags  # by arc: whether it is walked empty-handed
    is_odd: Flags  # by node: whether it is an odd number of steps from START
    links: Longs  # tails and heads: a walk that gets to the one can get to the other by a swap
    is_layered: bool


def _trunks(lines: Ints, is_source: Flags) -> list[int]:
    """The fewest rows such that one lies between any source and any destination."""
    sources, destinations = set(lines[is_source].tolist()), set(lines[~is_source].tolist())
    trunks, has_source, has_destination = [], False, False
    for line in sorted(sources | destinations):
        has_source |= line in sources
        has_destination |= line in destinations
        if has_source and has_destination:
            trunks.append(line)
            has_source = has_destination = False
    return trunks


def _carrying_lines(grid: Grid, ends: Ints, is_source: Flags) -> tuple[Longs, Longs]:
    """Cells, and pairs of them: every column with an end, and the trunks that cross them.

    Rows and columns change places if that makes fewer crossings.
    """

    def crossings(lines: Ints, places: Ints, line_step: int, place_step: int) -> Longs:
        trunks = np.array(_trunks(lines, is_source))
        return np.asarray(trunks[:, None] * line_step + np.unique(places) * place_step)

    rows, columns = np.divmod(ends, grid.columns)
    by_rows = crossings(rows, columns, grid.columns, 1)
    by_columns = crossings(columns, rows, 1, grid.columns)
    trunks = min(by_rows, by_columns, key=np.size)
    cells = np.union1d(ends, trunks)
    places = cells % grid.columns if trunks is by_rows else cells // grid.columns
    order = np.argsort(places, kind="stable")
    across = np.stack((cells[order[:-1]], cells[order[1:]]))[:, np.diff(places[order]) == 0]
    along = np.stack((trunks[:, :-1].ravel(), trunks[:, 1:].ravel()))
    return cells, np.hstack((along, across))


def _neighbours_below(is_stop: Flags, numbers: Longs, farthest: int) -> list[Longs]:
    """Pairs of stops with no other in their rectangle, the second below or right of the first."""
    height, width = is_stop.shape
    places = np.pad(
        np.where(is_stop, np.arange(width), width), ((0, 1), (0, 1)), constant_values=width
    )
    next_stop = np.minimum.accumulate(places[:, ::-1], axis=1)[:, ::-1]
    rows, columns = np.nonzero(is_stop)
    limits, pairs = np.full(len(rows), width), []
    for drop in range(min(height, farthest + 1)):
        found = next_stop[np.minimum(rows + drop, height), columns + (drop == 0)]
        new = found < limits
        pairs.append(
            np.stack((numbers[rows[new], columns[new]], numbers[rows[new] + drop, found[new]]))
        )
        limits = np.minimum(limits, found)
        rows, columns, limits = (part[limits > columns] for part in (rows, columns, limits))
    return pairs


def _empty_moves(grid: Grid, start: int, cells: Ints, most_steps: int) -> Longs:
    """The moves from cell to cell that an empty-handed way of so many steps can be split into."""
    numbers = np.arange(grid.size).reshape(grid.rows, -1)
    is_stop = np.isin(numbers, np.append(cells[grid.distances(start, cells) <= most_steps], start))
    pairs = np.hstack(
        _neighbours_below(is_stop, numbers, most_steps)
        + _neighbours_below(is_stop[:, ::-1], numbers[:, ::-1], most_steps)
    )
    one, other = pairs
    tails, heads = np.divmod(
        np.union1d(one * grid.size + other, other * grid.size + one), grid.size
    )
    is_useful = grid.distances(start, tails) + grid.distances(tails, heads) <= most_steps
    return np.stack((tails, heads))[:, is_useful]


def _shared_network(grid: Grid, jobs: Jobs, most_empty_steps: int) -> Network:
    """The few lines of the grid that two colours need."""
    is_first = jobs.colour == jobs.colour[0]
    ends, is_source = np.append(jobs.origin, jobs.sink), np.append(is_first, ~is_first)
    cells, lines = _carrying_lines(grid, ends, is_source)
    start = grid.robot if jobs.hole == NONE else jobs.hole
    node_at = np.full(grid.size, NONE)
    node_at[cells] = 1 + np.arange(len(cells))
    supply = np.zeros(1 + len(cells), np.int64)
    np.add.at(supply, node_at[ends], np.where(is_source, 1, -1))
    origin, sink = node_at[jobs.origin], node_at[jobs.sink]

    carrying = np.hstack((lines, lines[::-1]))
    empty = _empty_moves(grid, start, jobs.cell, most_empty_steps)
    is_empty = np.arange(carrying.shape[1] + empty.shape[1]) >= carrying.shape[1]
    arcs = np.hstack((carrying, empty))
    tail, head = np.where(is_empty & (arcs == start), START, node_at[arcs])
    length = grid.distances(*arcs).astype(np.int64)
    cell, reached = np.append(start, cells), [START]
    if grid.cells[start] != grid.pieces[start]:
        reached.append(node_at[start])
    if jobs.hole != NONE:
        reached.append(node_at[grid.robot])
    return Network(
        cell,
        supply,
        origin,
        sink,
        np.array(reached),
        tail,
        head,
        length,
        is_empty,
        grid.distances(start, cell) % 2 == 1,
        np.empty((2, 0), np.int64),
        is_layered=False,
    )


def _layered_network(grid: Grid, jobs: Jobs, most_empty_steps: int) -> Network:
    """Any way may turn aside to pass an open cell, so each layer is the whole grid."""
    _, layer_of = np.unique(jobs.colour, return_inverse=True)  # by job or sink
    colours, size = int(layer_of.max()) + 1, grid.size
    firsts = 1 + size * np.arange(colours + 1)  # by layer: its first node. The last is empty.
    start = grid.robot if jobs.hole == NONE else jobs.hole
    origin, sink = firsts[layer_of] + jobs.origin, firsts[layer_of] + jobs.sink
    supply = np.zeros(1 + size * (colours + 1), np.int64)
    np.add.at(supply, origin, 1)
    np.add.at(supply, sink, -1)

    cells = np.arange(size).reshape(grid.rows, -1)
    lines = np.hstack([(c[:-1].ravel(), c[1:].ravel()) for c in (cells, cells.T)])
    steps = np.hstack((lines, lines[::-1]))
    empty = _empty_moves(grid, start, jobs.cell, most_empty_steps)
    empty_arcs = np.where(empty == start, START, firsts[-1] + empty)
    tail, head = np.hstack([*(first + steps for first in firsts[:-1]), empty_arcs])
    cell = np.append(start, np.tile(cells.ravel(), colours + 1))

    has_piece = jobs.cell != jobs.hole
    passing = (firsts[:, None] + jobs.cell[has_piece]).ravel()
    links = np.stack((passing, np.tile(origin[has_piece], colours + 1)))
    links[0, passing == firsts[-1] + start] = START
    return Network(
        cell,
        supply,
        origin,
        sink,
        np.append(START, origin[~has_piece]),
        tail,
        head,
        grid.distances(cell[tail], cell[head]).astype(np.int64),
        np.arange(len(tail)) >= colours * steps.shape[1],
        grid.distances(start, cell) % 2 == 1,
        links[:, links[0] != links[1]],
        is_layered=True,
    )


def build_network(grid: Grid, jobs: Jobs, most_empty_steps: int) -> Network:
    build = _shared_network if count_colours(jobs) == 2 else _layered_network
    return build(grid, jobs, most_empty_steps)
