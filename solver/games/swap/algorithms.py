"""The swap puzzle's algorithms, in the order in which they are listed."""

from solver.games.swap.greedy import GREEDY
from solver.games.swap.shortest import SHORTEST
from solver.games.swap.textbook import ASTAR, BFS

ALGORITHMS = [
    SHORTEST,
    GREEDY,
    BFS,
    ASTAR,
]
