"""The large databases of 5×5 and 4×5: when they are used, and what building them costs."""

from math import ceil, comb, factorial, perm

from solver.core.run import ProofOffer
from solver.games.sliding.groups import has_large_tables
from solver.games.sliding.patterns import Patterns, Plan, load_patterns
from solver.games.tiles.board import Board
from solver.native.browser import IN_BROWSER
from solver.native.interpreter import outside_attempt
from solver.native.tables import is_finished
from solver.native.threads import thread_count
from solver.search.anytime import AnytimeSearch

ASKING_SECONDS = 60  # A time limit this long asks for them.
_MOVES_WITHOUT = 8_000_000  # about a second: a board that is proven sooner builds nothing
_STATES_A_SECOND = 40_000_000  # on one core
_REGIONS = {(25, 6): 1.42, (20, 6): 1.72, (20, 7): 2.09}  # by cells and tiles: the mean number


def load_if_due(board: Board, anytime: AnytimeSearch) -> Patterns | None:
    """If they are on the disk, or have been asked for and are needed. The clock stops meanwhile."""
    if IN_BROWSER or not has_large_tables(board):
        return None
    is_needed = anytime.run.time_limit >= ASKING_SECONDS and anytime.work >= _MOVES_WITHOUT
    if is_needed or is_finished(Plan(board, True).name):
        with anytime.run.building_tables(cost=anytime.cost, lower_bound=anytime.bound) as report:
            return outside_attempt(lambda: load_patterns(board, report, large=True))
    return None


def proof_offer(board: Board) -> ProofOffer | None:
    if IN_BROWSER or not has_large_tables(board):
        return None
    plan = Plan(board, True)
    counts = [len(pattern.homes) for pattern in plan.patterns]
    placements = {count: comb(board.size, count) * _REGIONS[board.size, count] for count in counts}
    size = sum(placements[count] * 8 * ceil(factorial(count) / 64) for count in counts)
    size += sum(number * (8 + 16 * count) for count, number in placements.items())
    states = sum(perm(board.size, count) for count in counts)
    seconds = states / _STATES_A_SECOND / min(thread_count(), len(counts))
    return ProofOffer(plan.name, round(size / 1e6), 5 * ceil(seconds / 5))
