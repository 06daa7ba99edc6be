"""The games and their algorithms. Only the names in `__all__` are public."""

from solver.api import Puzzle, algorithms, generate, load, solve
from solver.checking import Report, check
from solver.errors import InputError
from solver.solving import Result

__all__ = [
    "InputError",
    "Puzzle",
    "Report",
    "Result",
    "algorithms",
    "check",
    "generate",
    "load",
    "solve",
]
