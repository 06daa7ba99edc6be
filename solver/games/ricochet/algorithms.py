"""The algorithms of Ricochet Robots, in the order in which they are listed."""

from solver.games.ricochet.bfs import BFS
from solver.games.ricochet.brute_force import BRUTE_FORCE
from solver.games.ricochet.shortest import SHORTEST

ALGORITHMS = [
    SHORTEST,
    BFS,
    BRUTE_FORCE,
]
