"""`bfs` and `astar`: the shared searches, with this game's moves and estimate."""

from solver.core.game import Algorithm
from solver.core.run import Answer, Run
from solver.games.tiles.board import Board
from solver.games.tiles.states import answer_from, distance_sum, problem_of
from solver.search.astar import astar
from solver.search.bfs import bfs
from solver.search.tree import Problem


def _problem(board: Board) -> Problem:
    edges = [(4 * edge, *board.ends(edge)) for edge in board.edges()]
    return problem_of(board, lambda _: edges)


def _breadth_first(board: Board, run: Run) -> Answer:
    return answer_from(bfs(_problem(board), run))


def _astar(board: Board, run: Run) -> Answer:
    manhattan = distance_sum(board.manhattan_table())
    # Half, because a swap moves two numbers.
    return answer_from(
        astar(_problem(board), lambda state: (manhattan(state) + 1) // 2, run, keeps_better=True)
    )


BFS = Algorithm("bfs", _breadth_first)
ASTAR = Algorithm("astar", _astar)
