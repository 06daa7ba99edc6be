"""`shortest`: quick constructions and ever wider beams lower the cost; IDA* raises the bound."""

from functools import partial
from itertools import count

import numpy as np

from solver.core.game import Algorithm
from solver.core.run import Answer, Run
from solver.core.trace import event_kind
from solver.games.swap import greedy
from solver.games.swap.axes import build_axis
from solver.games.swap.beam import beam_search
from solver.games.swap.deepening import Deepening
from solver.games.swap.outside_in import solve_outside_in, strain_table
from solver.games.swap.position import Position, axis_distances, bound, load_axes, position_of
from solver.games.tiles.board import Board
from solver.search.anytime import AnytimeSearch, narrated

AXES = event_kind("swap.event.axes", "across down total")

_SEARCHED_CELLS, _SEARCHED_SWAPS = 400, 400  # Past either, only outside_in.py is tried.
_MOST_CHILDREN = 12_000_000  # in one layer of a beam
_SLICE = 1_000_000  # swaps considered
# IDA* gets one node for so many swaps that a beam considers: if a proof is likely, and if not.
_SWAPS_PER_NODE = 5, 80


def first_bound(board: Board, position: Position) -> int:
    """A swap along an axis mends at most 2·length − 1 pairs that are out of order along it. And
    every solution has the permutation's parity."""
    distances, tiles = axis_distances(position), np.array(board.tiles)
    for side, length in enumerate((board.rows, board.columns)):
        lines = position.line_of[side]
        inversions = np.count_nonzero(
            (lines[:, None] < lines) & (lines[tiles][:, None] > lines[tiles])
        )
        distances[side] = max(distances[side], -(-int(inversions) // (2 * length - 1)))
    least = max(sum(distances), bound(position))
    return least + (least + board.parity()) % 2


class _Search:
    def __init__(self, board: Board, run: Run) -> None:
        self.board, self.position = board, position_of(board)
        self.strain = strain_table(board, self.position.distance)
        self.anytime = AnytimeSearch(
            run, first_bound(board, self.position), greedy.solve(board, Run()).solution
        )
        self.attempts = count()

    def try_outside_in(self) -> None:
        anytime = self.anytime
        anytime.work += self.board.size
        if (
            found := solve_outside_in(
                self.board, self.position, self.strain, next(self.attempts), anytime.cost
            )
        ) is not None:
            anytime.offer(found)

    def beam(self, width: int, longest: int) -> None:
        anytime = self.anytime
        outcome = beam_search(position_of(self.board), self.strain, width, longest, anytime.is_over)
        anytime.work += outcome.work
        proven = longest + 2 if outcome.solution is None else len(outcome.solution)
        if outcome.is_complete and proven > anytime.bound:
            anytime.rule_out(proven)
        if outcome.solution is not None:
            anytime.offer(outcome.solution)

    def deepen(self, width: int) -> None:
        edges = len(self.position.edges)
        is_hopeful = self.board.size <= 25 and not self.board.barriers
        nodes = 1 + width * edges * self.anytime.bound // _SWAPS_PER_NODE[not is_hopeful]
        self.anytime.deepen(partial(Deepening, self.board), nodes, _SLICE // edges)

    def run(self) -> Answer:
        across, down = axis_distances(self.position)
        with self.anytime.run.keeping_best():
            self.improve()
        return self.anytime.answer([(AXES, across, down, across + down)], across + down)

    def improve(self) -> None:
        """Rounds of growing effort, counted in states so that a proof is the same work anywhere."""
        anytime, widest = self.anytime, _MOST_CHILDREN // max(1, len(self.position.edges))
        is_searched = self.board.size <= _SEARCHED_CELLS and anytime.bound <= _SEARCHED_SWAPS
        if anytime.cost > anytime.bound:
            self.try_outside_in()  # Whatever the limit: it is quick, and far better than `greedy`.
        width = 4
        while not anytime.is_over():
            self.try_outside_in()
            if is_searched:
                width = min(4 * width, 4 * widest)
                if width < 4 * widest and not anytime.is_over():
                    self.beam(min(width, widest), anytime.cost - 2)
                self.deepen(width)


def solve(board: Board, run: Run) -> Answer:
    return narrated(run, lambda: _Search(board, run).run())


def prepare() -> None:
    build_axis(3, 1, lambda _: None)
    search = _Search(Board(3, 3, tuple(range(8, -1, -1))), Run())
    search.try_outside_in()
    beam_search(position_of(search.board), search.strain, 1, 1, lambda: False)
    Deepening(search.board, 1).advance(1)


SHORTEST = Algorithm(
    "shortest",
    solve,
    prepare=prepare,
    load=load_axes,
    default_seconds=10,
    is_compiled_at_install=True,
    asks=False,
)
