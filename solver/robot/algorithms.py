"""The robot's algorithms, in the order in which they are listed. A new one adds a line here."""

from solver.robot.circuits import CIRCUITS
from solver.robot.graf import GRAF
from solver.robot.searches.avl import AVL
from solver.robot.searches.by_colour import BY_COLOUR
from solver.robot.searches.circular import CIRCULAR
from solver.robot.searches.fast import NEAREST
from solver.robot.searches.naive import NAIVE
from solver.robot.shortest.search import SHORTEST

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
