"""`shortest`: IDA* with pattern databases raises the bound, while wider beams lower the cost."""

from collections.abc import Iterator
from dataclasses import replace

from solver.core.game import Algorithm
from solver.core.run import Answer, Run
from solver.core.trace import event_kind
from solver.games.sliding import large_tables, quick
from solver.games.sliding.beam import beam_search
from solver.games.sliding.deepening import Deepening
from solver.games.sliding.origin import Origin
from solver.games.sliding.patterns import MANHATTAN, Plan, load_patterns
from solver.games.sliding.textbook import first_bound
from solver.games.tiles.board import Board
from solver.native.interpreter import stop_attempt
from solver.search.anytime import AnytimeSearch, Event, narrated

MEMBER = event_kind("sliding.event.member", "tile group", silent=True)
GROUP = event_kind("sliding.event.group", "group count steps")

_SLICE = 200_000  # moves tried
_FIRST_WIDTH, _GROWTH = 12, 4
# IDA*'s moves for each board of a beam's width. The likelier a proof, the more it gets.
_SHARE_IF_SMALL, _SHARE_WITH_TABLES, _SHARE_WITHOUT = 8000, 500, 300
_SMALL_CELLS = 16
_LARGEST_LAYER = 6_000_000  # words
_SEARCHED_MOVES = 400  # From farther, no search comes near `quick`.
_INTERPRETED_MOVES = 38  # The interpreter seldom proves a longer solution, unless at once.


class _Search:
    """Rounds of growing effort, which is counted in moves tried rather than in seconds."""

    def __init__(self, board: Board, run: Run) -> None:
        first = quick.solve(board, Run()).solution
        self.board, self.origin = board, Origin(board, load_patterns(board), first)
        self.anytime = AnytimeSearch(run, max(self.origin.bound, first_bound(board)), first)
        self.has_large_tables, self.beam_seconds = False, 0.0

    def group_events(self) -> Iterator[Event]:
        for view in self.origin.patterns.views[:1]:
            for number, tiles in enumerate(view):
                yield from ((MEMBER, tile, number) for tile in tiles)
                yield GROUP, number, len(tiles), self.origin.distances[tiles]

    def deepen(self, moves: int) -> None:
        anytime = self.anytime
        anytime.deepen(lambda length: Deepening(self.origin, anytime.work, length), moves, _SLICE)

    def beam(self, width: int) -> None:
        anytime, run = self.anytime, self.anytime.run
        is_too_wide = width * len(self.origin.row) > _LARGEST_LAYER
        if anytime.is_over() or is_too_wide or _GROWTH * self.beam_seconds > run.seconds_left:
            return
        started, longest = run.seconds, min(anytime.cost - 2, 3 * anytime.bound)
        solution, work = beam_search(self.origin, width, longest, anytime.is_over)
        self.beam_seconds = run.seconds - started
        anytime.work += work
        if solution is not None:
            anytime.offer(solution)

    def take_large_tables(self) -> None:
        if self.has_large_tables or self.anytime.is_over():
            return
        if patterns := large_tables.load_if_due(self.board, self.anytime):
            self.origin = Origin(self.board, patterns, self.anytime.solution)
            self.has_large_tables = True
            self.anytime.restart_deepening()

    def improve(self) -> None:
        anytime, width = self.anytime, _FIRST_WIDTH
        share = _SHARE_IF_SMALL if self.board.size <= _SMALL_CELLS else _SHARE_WITH_TABLES
        share = share if self.origin.patterns.views else _SHARE_WITHOUT
        while anytime.bound <= _SEARCHED_MOVES and not anytime.is_over():
            self.deepen(width * (share if width > _FIRST_WIDTH else _SHARE_WITHOUT))
            self.beam(width)
            if anytime.bound > _INTERPRETED_MOVES:
                stop_attempt()
            self.take_large_tables()
            width *= _GROWTH

    def run(self) -> Answer:
        reasons, anytime = list(self.group_events()), self.anytime
        with anytime.run.keeping_best():
            self.improve()
        proof = None if anytime.cost == anytime.bound else large_tables.proof_offer(self.board)
        total = sum(reason[-1] for reason in reasons if reason[0] == GROUP)
        return replace(anytime.answer(reasons, total), proof=proof)


def solve(board: Board, run: Run) -> Answer:
    return narrated(run, lambda: _Search(board, run).run())


def prepare() -> None:
    board = Board(2, 2, (3, 0, 2, 1))
    Plan(board, False).load(lambda _: None)
    Deepening(Origin(board, MANHATTAN, quick.solve(board, Run()).solution), 0, 2).advance(1)


SHORTEST = Algorithm(
    "shortest",
    solve,
    prepare=prepare,
    load=load_patterns,
    default_seconds=10,
    is_compiled_at_install=True,
    asks=False,
)
