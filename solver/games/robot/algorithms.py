"""The robot's algorithms, in the order in which they are listed. A new one adds a line here."""

from solver.games.robot.circuits import CIRCUITS
from solver.games.robot.graf import GRAF
from solver.games.robot.searches.avl import AVL
from solver.games.robot.searches.by_colour import BY_COLOUR
from solver.games.robot.searches.circular import CIRCULAR
from solver.games.robot.searches.fast import NEAREST
from solver.games.robot.searches.naive import NAIVE
from solver.games.robot.shortest.search import SHORTEST

ALGORITHMS = [
    SHORTEST,
    NAIVE,
    CIRCULAR,
    BY_COLOUR,
    AVL,
    NEAREST,
    CIRCUITS,
    GRAF,
]
