"""The games and their algorithms. Only the names in `__all__` are public."""

from solver.api import Puzzle, Report, algorithms, check, generate, load, solve
from solver.core.solving import Result
from solver.messages.errors import InputError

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
