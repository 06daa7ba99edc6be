"""The two kinds of object that a student's `solve` is handed. docs/reference/programs.md has more.

Each game's `student.py` extends one. All of them are sent to the browser, so they import only each
other and the standard library.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import Any

Json = dict[str, Any]
Place = tuple[int, int]  # a row and a column
State = tuple[Any, ...]
Successors = list[tuple[Any, State]]

COMPASS = {"N": (-1, 0), "W": (0, -1), "S": (1, 0), "E": (0, 1)}


class RuleError(IndexError, ValueError):
    """The code asked for something that the game refuses. `key` names a locale string."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key, values)
        self.key, self.values = f"own.error.{key}", values


def quoted(value: object) -> str:
    return text if len(text := repr(value)) <= 60 else text[:60] + "…"


class Handed:
    """What both kinds of object keep: the size, the work, and who is told of each unit of it."""

    def __init__(self, rows: int, columns: int) -> None:
        self.rows, self.columns = rows, columns
        self._work = 0
        self._on_work: Callable[..., None] | None = None


class Driven(Handed, ABC):
    """A puzzle on which the code acts, move by move."""

    def __init__(self, rows: int, columns: int) -> None:
        super().__init__(rows, columns)
        self._waypoints: list[int] = []  # the moves so far, as numbers
        self._on_action: Callable[[], None] | None = None

    @abstractmethod
    def play(self, letters: Iterable[str]) -> None: ...


class Puzzle(Handed, ABC):
    """A puzzle that the code searches."""

    start: State
    goal: State | None = None

    def successors(self, state: State) -> Successors:
        state = self._checked(state)
        found = self._successors(state)
        self._work += 1
        if self._on_work:
            self._on_work(state, found)
        return found

    def is_goal(self, state: State) -> bool:
        return self._wins(self._checked(state))

    def _checked(self, state: object) -> State:
        if not isinstance(state, tuple | list) or len(state) != len(self.start):
            raise RuleError("state", found=quoted(state), start=quoted(self.start))
        return state if isinstance(state, tuple) else tuple(state)

    def _wins(self, state: State) -> bool:
        return state == self.goal

    @abstractmethod
    def _successors(self, state: State) -> Successors: ...
