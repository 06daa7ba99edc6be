"""The sliding puzzle's algorithms, in the order in which they are listed."""

from solver.games.sliding.quick import QUICK
from solver.games.sliding.shortest import SHORTEST
from solver.games.sliding.textbook import ASTAR, BFS, COURSE_ASTAR

ALGORITHMS = [
    SHORTEST,
    COURSE_ASTAR,
    BFS,
    ASTAR,
    QUICK,
]
