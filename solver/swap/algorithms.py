"""The swap puzzle's algorithms, in the order in which they are listed."""

from solver.swap.greedy import GREEDY
from solver.swap.shortest import SHORTEST
from solver.swap.textbook import ASTAR, BFS

ALGORITHMS = [
    SHORTEST,
    GREEDY,
    BFS,
    ASTAR,
]
