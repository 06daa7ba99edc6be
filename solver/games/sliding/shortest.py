"""`shortest`: IDA* with pattern databases raises the bound, while wider beams lower the cost."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from solver.core.game import Algorithm
from solver.core.run import Answer, Run
from solver.core.trace import event_kind
from solver.games.sliding import quick
from solver.games.sliding.beam import beam_search
from solver.games.sliding.deepening import Deepening
from solver.games.sliding.goals import goal_of
from solver.games.sliding.patterns import (
    Patterns,
    build_table,
    entries_of,
    groups_of,
    load_patterns,
)
from solver.games.sliding.textbook import first_bound
from solver.games.tiles.board import Board
from solver.native.kernels import Ints
from solver.native.tables import Report
from solver.search.anytime import AnytimeSearch, Event, narrated

MEMBER = event_kind("sliding.event.member", "tile group", silent=True)
GROUP = event_kind("sliding.event.group", "group count steps")

_SLICE = 500_000
_NODES_PER_WIDTH = 30_000  # Tables make a proof likely, so IDA* gets most of the time.
_NODES_WITHOUT_TABLES = 500
_LARGEST_LAYER = 5_000_000  # tiles
_SEARCHED_MOVES = 400  # From farther, no search comes near `quick`.


def _improve(board: Board, patterns: Patterns, anytime: AnytimeSearch) -> None:
    share = _NODES_PER_WIDTH if patterns.has_databases else _NODES_WITHOUT_TABLES
    # Effort is counted in states, so that a proof is the same work on every machine.
    width = 50
    while anytime.bound <= _SEARCHED_MOVES and not anytime.is_over():
        anytime.deepen(partial(Deepening, board, patterns), width * share, _SLICE)
        width *= 4
        if width * board.size <= _LARGEST_LAYER and not anytime.is_over():
            longest = min(anytime.cost - 2, 3 * anytime.bound)
            solution, work = beam_search(board, patterns, width, longest, anytime.is_over)
            anytime.work += work
            if solution is not None:
                anytime.offer(solution)


def _flips(board: Board) -> Ints:
    """By cell: its image with the blank's home in the lower right, so that goals share tables."""
    cells = np.arange(board.size, dtype=np.int32).reshape(board.rows, board.columns)
    row, column = divmod(board.blank, board.columns)
    return cells[
        :: -1 if row < board.rows // 2 else 1, :: -1 if column < board.columns // 2 else 1
    ].ravel()


def _flipped(board: Board) -> Board:
    image = _flips(board)
    tiles = image[np.array(board.tiles)[image]].tolist()
    return replace(board, tiles=tuple(tiles), goal=tuple(np.array(goal_of(board))[image].tolist()))


def _group_events(board: Board, image: Ints, distances: list[int]) -> Iterator[Event]:
    for number, tiles in enumerate(groups_of(board)):
        yield from ((MEMBER, int(image[tile]), number) for tile in tiles)
        yield GROUP, number, len(tiles), distances[number]


def _search(given: Board, run: Run) -> Answer:
    board, image = _flipped(given), _flips(given)
    patterns = load_patterns(board)
    distances = patterns.table[entries_of(board, patterns)]
    bound = max(int(distances.sum(axis=1).max()), first_bound(board))
    anytime = AnytimeSearch(run, bound, quick.solve(board, Run()).solution)
    with run.keeping_best():
        _improve(board, patterns, anytime)
    reasons = _group_events(board, image, distances[0].tolist()) if patterns.has_databases else ()
    answer = anytime.answer(reasons)
    cells, is_down = np.divmod(answer.solution, 2)
    ends = image[cells], image[cells + np.where(is_down, board.columns, 1)]
    return replace(answer, solution=2 * np.minimum(*ends) + is_down)


def _load(board: Board, report: Report) -> None:
    load_patterns(_flipped(board), report)


def solve(board: Board, run: Run) -> Answer:
    return narrated(run, lambda: _search(board, run))


def prepare() -> None:
    board = Board(2, 2, (3, 0, 2, 1))
    build_table(board, [0], lambda _: None)
    Deepening(board, load_patterns(board), 2).advance(1)


SHORTEST = Algorithm("shortest", solve, prepare=prepare, load=_load, default_seconds=10)
