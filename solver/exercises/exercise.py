"""An exercise, as plain data that can be sent to another process."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from solver.core.game import AnyGame
from solver.games.registry import find_game
from solver.markdown.parser import Placed
from solver.messages.errors import InputError
from solver.messages.strings import FALLBACK


@dataclass(frozen=True)
class Case:
    """One puzzle of an exercise. Checks that name the same puzzle share its run."""

    name: str  # such as "rows=6 columns=8 colours=5 seed=1", or "grids/tie.json"
    puzzle: Any = field(compare=False, repr=False)
    file: Path | None = field(default=None, compare=False)  # the teacher's own


@dataclass(frozen=True)
class Check:
    kind: str
    points: float
    cases: tuple[Case, ...]
    line: int  # in the exercise's file
    algorithm: str | None = None
    ratio: float | None = None
    allows_repeats: bool = True
    is_consistent: bool = False
    exponent: float | None = None
    # For `growth`, the size of each case. Those of size 0 are tiny, and measure the start-up.
    sizes: tuple[int, ...] = ()

    @property
    def most_limits(self) -> int:
        """It gives up after so many runs that reach a limit. A larger size would do no better."""
        return 1 if self.sizes else 2


@dataclass(frozen=True)
class Statement:
    title: str
    brief: str  # its first paragraph, as plain text
    html: str  # all but the title and the starter
    markdown: str  # as it was written
    starter: str | None
    pictures: Mapping[str, Path]  # by the name that each is served under
    flaws: Sequence[InputError]  # such as a missing picture, which stops no marking
    links: Sequence[Placed]  # to Trieur
    formulas: Sequence[Placed]


@dataclass(frozen=True)
class Exercise:
    name: str
    path: Path
    game_name: str
    time_limit: float  # for each puzzle
    build: str | None
    run: str | None  # None for a Python file that defines `solve` or `heuristic`
    function: str | None  # which of those two it must be, if that matters
    checks: tuple[Check, ...]
    statements: Mapping[str, Statement]  # by language

    @property
    def game(self) -> AnyGame:
        return find_game(self.game_name)

    @property
    def out_of(self) -> float:
        return round(sum(check.points for check in self.checks), 6)

    @property
    def cases(self) -> list[Case]:
        """The puzzles that the program must solve, each once."""
        solved = (check for check in self.checks if check.kind != "heuristic")
        return list(dict.fromkeys(case for check in solved for case in check.cases))

    @property
    def wants_heuristic(self) -> bool:
        return self.function == "heuristic" or bool(self.heuristic_cases)

    @property
    def heuristic_cases(self) -> list[Case]:
        """The boards on whose states its heuristic is asked, each once."""
        asked = (check for check in self.checks if check.kind == "heuristic")
        return list(dict.fromkeys(case for check in asked for case in check.cases))

    @property
    def counts_repeats(self) -> bool:
        return not all(check.allows_repeats for check in self.checks)

    def statement(self, language: str = FALLBACK) -> Statement:
        return self.statements.get(language, self.statements[FALLBACK])
