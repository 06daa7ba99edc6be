"""The games and their algorithms. Only the names in `__all__` are public."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from solver.api import Puzzle, Report, algorithms, check, generate, load, solve
    from solver.core.result import Result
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
_HOMES = {"InputError": "solver.messages.errors", "Result": "solver.core.result"}


def __getattr__(name: str) -> Any:
    """The names load on first use, so that `trieur --help` need not wait for NumPy."""
    if name not in __all__:
        raise AttributeError(f"module 'solver' has no attribute {name!r}")
    return getattr(import_module(_HOMES.get(name, "solver.api")), name)


def __dir__() -> list[str]:
    return [*__all__, *globals()]
