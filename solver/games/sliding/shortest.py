"""`shortest`: IDA* with pattern databases raises the bound, while wider beams lower the cost."""

from functools import partial

from solver.core.game import Algorithm
from solver.core.run import Answer, Run
from solver.core.trace import Trace, event_kind
from solver.games.sliding import quick
from solver.games.sliding.beam import beam_search
from solver.games.sliding.deepening import Deepening
from solver.games.sliding.patterns import MOST_CELLS, entries_of, groups_of, load_patterns
from solver.games.sliding.textbook import first_bound
from solver.games.tiles.board import Board
from solver.search.anytime import AnytimeSearch, narrated

MEMBER = event_kind("sliding.event.member", "tile group", silent=True)
GROUP = event_kind("sliding.event.group", "group count steps")

_SLICE = 500_000
_NODES_PER_WIDTH = 30_000  # Tables make a proof likely, so IDA* gets most of the time.
_NODES_WITHOUT_TABLES = 500
_LARGEST_LAYER = 5_000_000  # tiles
_SEARCHED_MOVES = 400  # From farther, no search comes near `quick`.


def _search(board: Board, run: Run) -> Answer:
    patterns = load_patterns(board)
    estimate = int(patterns.table[entries_of(board, patterns)].sum(axis=1).max())
    anytime = AnytimeSearch(
        run, max(estimate, first_bound(board)), quick.solve(board, Run()).solution
    )
    share = _NODES_PER_WIDTH if board.size <= MOST_CELLS else _NODES_WITHOUT_TABLES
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
    return anytime.answer()


def solve(board: Board, run: Run) -> Answer:
    def tell_groups(trace: Trace) -> None:
        if board.size <= MOST_CELLS:
            patterns = load_patterns(board)
            distances = patterns.table[entries_of(board, patterns)[0]]
            for number, tiles in enumerate(groups_of(board)):
                trace.emit_many(MEMBER, tiles, [number] * len(tiles))
                trace.emit(GROUP, number, len(tiles), distances[number])

    return narrated(run, lambda: _search(board, run), tell_groups)


def prepare() -> None:
    board = Board(2, 2, (3, 0, 2, 1))
    Deepening(board, load_patterns(board), 2).advance(1)


SHORTEST = Algorithm("shortest", solve, prepare=prepare, load=load_patterns, default_seconds=10)
