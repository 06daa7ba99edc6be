"""What a game offers. The command line, the server and the page know games only through this."""

import json
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, BinaryIO, Generic, TypeVar

import numpy as np

from solver.core.run import Answer, Run, Solution
from solver.formats.limits import Limits
from solver.formats.text import TextFile
from solver.messages.errors import InputError, TrieurError, excerpt
from solver.messages.strings import solver_strings

Puzzle = TypeVar("Puzzle")
Json = dict[str, Any]

DEFAULT_ALGORITHM = "shortest"


@dataclass(frozen=True)
class Algorithm(Generic[Puzzle]):
    """One way to solve a game.

    Its title, summary and pseudocode are the locale strings `<game>.algorithm.<name>.*`. An
    algorithm that keeps to one file gives them in `strings` instead, by language and key.
    """

    name: str
    solve: Callable[[Puzzle, Run], Answer]
    # The power of the side n in its running time, on the puzzles that Lab gives it.
    exponent: float | None = None
    # Raises InputError on a puzzle that does not fit.
    require: Callable[[Puzzle], None] = lambda _: None
    # Calls each of its kernels on a tiny input. By default, a run on the game's sample does.
    prepare: Callable[[], None] | None = None
    # Loads or builds a puzzle's tables, also off the clock, reporting the share done.
    load: Callable[[Puzzle, Callable[[float], None]], object] = lambda *_: None
    # The time limit when none is given, for an algorithm that might never stop improving.
    default_seconds: float | None = None
    strings: Mapping[str, Mapping[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Verdict:
    """What the rules say of a list of moves."""

    valid: bool
    solved: bool
    cost: int
    fault: TrieurError | None = None


@dataclass(frozen=True)
class Document(Generic[Puzzle]):
    """A file's puzzle and, when it holds moves that were asked for, what became of them."""

    puzzle: Puzzle
    verdict: Verdict | None = None
    moves: Sequence[Any] | None = None  # as in a solution, if kept


def require_given(given: Puzzle | None) -> Puzzle:
    """For a file that holds an answer without its puzzle."""
    if given is None:
        raise InputError("error.needs_puzzle")
    return given


class Game(ABC, Generic[Puzzle]):
    """A puzzle is any position of the game, so that a hint is a solution like any other."""

    name: str
    settings: Mapping[str, int]  # of a seeded puzzle, in command-line order, with their defaults
    required_settings: int  # how many of them the command line needs
    smallest_size = 2  # for a benchmark
    opening: Mapping[str, int]  # the settings of the page's first puzzle
    worth_preparing: Sequence[Mapping[str, int]] = ()  # a server builds their tables as it starts
    signature: re.Pattern[str]  # found near the top of a file that can only be this game's
    algorithms: Sequence[Algorithm[Puzzle]]

    @abstractmethod
    def require_settings(self, settings: Mapping[str, int], limits: Limits) -> None:
        """Raise InputError, at once, if `generate` would."""

    @abstractmethod
    def generate(self, settings: Mapping[str, int], limits: Limits) -> Puzzle: ...

    @abstractmethod
    def sample(self) -> Puzzle:
        """A tiny puzzle that every algorithm accepts, to compile them on."""

    @abstractmethod
    def bench_settings(self, size: int, seed: int, options: Mapping[str, Any]) -> dict[str, int]:
        """The settings of a benchmark's puzzle of side `size`."""

    @abstractmethod
    def from_json(self, data: Any, limits: Limits) -> Puzzle: ...

    @abstractmethod
    def to_json(self, puzzle: Puzzle) -> Json: ...

    def settings_of(self, puzzle: Any) -> Mapping[str, int] | None:
        """The settings that generate this puzzle, if it came from some."""
        settings: Mapping[str, int] | None = puzzle.settings
        return settings

    def rule(self, puzzle: Puzzle) -> str | None:
        """Which of the game's variants is in force, to be told beside any claim of "optimal"."""
        return None

    def annotations(self, puzzle: Puzzle) -> Json:
        """What the page can draw on a puzzle without running an algorithm."""
        return {}

    def resembles(self, head: str) -> bool:
        """Whether a file that starts so, and has no game's signature, is probably this game's."""
        return False

    @abstractmethod
    def read_puzzle(self, file: TextFile, limits: Limits) -> Puzzle: ...

    @abstractmethod
    def read_solution(
        self, file: TextFile, limits: Limits, keep: bool, given: Puzzle | None = None
    ) -> Document[Puzzle]:
        """Replay a file's moves, if it has any, on its own puzzle or else on the given one.

        With `keep`, also return them for the page.
        """

    @abstractmethod
    def write_puzzle(self, puzzle: Puzzle, output: BinaryIO) -> None: ...

    @abstractmethod
    def write_solution(self, puzzle: Puzzle, solution: Solution, output: BinaryIO) -> None: ...

    def write_unsolvable(self, puzzle: Puzzle, output: BinaryIO) -> None:
        self.write_solution(puzzle, np.empty(0, np.int32), output)

    def require_solvable(self, puzzle: Puzzle) -> None:
        """Raise UnsolvableError, with the reason, if that can be seen at once."""

    @abstractmethod
    def apply(self, puzzle: Puzzle, moves: Any) -> tuple[Puzzle, Verdict]:
        """Play moves, given as in a JSON result, up to the first that breaks a rule."""

    @abstractmethod
    def replay(self, puzzle: Puzzle, solution: Solution) -> Verdict:
        """Judge an algorithm's solution, with code that no algorithm shares."""

    @abstractmethod
    def json_moves(self, puzzle: Puzzle, solution: Solution) -> Any: ...

    def quick_bound(self, puzzle: Puzzle) -> int | None:
        """A lower bound for a puzzle too large to solve in passing; None for any other."""
        return None

    def key(self, puzzle: Puzzle) -> str:
        """The same text for the same starting position."""
        return json.dumps(self.settings_of(puzzle) or self.to_json(puzzle))

    def algorithm(self, name: object) -> Algorithm[Puzzle]:
        for algorithm in self.algorithms:
            if algorithm.name == name:
                return algorithm
        known = ", ".join(algorithm.name for algorithm in self.algorithms)
        raise InputError("error.unknown_algorithm", found=excerpt(name), known=known)

    def algorithm_strings(self, language: str) -> dict[str, str]:
        """The strings of every algorithm, falling back on English and then on its bare name."""
        strings: dict[str, str] = {}
        for algorithm in self.algorithms:
            prefix = f"{self.name}.algorithm.{algorithm.name}."
            own = {"title": algorithm.name, "summary": "", "pseudocode": ""}
            own |= {**algorithm.strings.get("en", {}), **algorithm.strings.get(language, {})}
            for key, text in own.items():
                full_key = key if "." in key else prefix + key
                strings[full_key] = solver_strings(language).get(full_key, text)
        return strings


AnyGame = Game[Any]
