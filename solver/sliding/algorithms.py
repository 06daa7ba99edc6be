"""The sliding puzzle's algorithms, in the order in which they are listed."""

from solver.sliding.quick import QUICK
from solver.sliding.shortest import SHORTEST
from solver.sliding.textbook import ASTAR, BFS, COURSE_ASTAR

ALGORITHMS = [
    SHORTEST,
    COURSE_ASTAR,
    BFS,
    ASTAR,
    QUICK,
]
