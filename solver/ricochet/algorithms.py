"""The algorithms of Ricochet Robots, in the order in which they are listed."""

from solver.ricochet.bfs import BFS
from solver.ricochet.shortest import SHORTEST

ALGORITHMS = [
    SHORTEST,
    BFS,
]
