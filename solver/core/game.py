"""What a game offers. The command line, the server and the page know games only through this."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property, partial
from typing import Any, Generic

from solver.core.files import Files
from solver.core.informed import Informed
from solver.core.programs import Programs
from solver.core.rules import Json, Puzzle, Rules
from solver.core.run import Answer, Run
from solver.core.seeding import Seeding
from solver.core.wording import Wording
from solver.formats.limits import COMMAND_LINE
from solver.messages.errors import InputError, excerpt
from solver.messages.strings import solver_strings

__all__ = ["DEFAULT_ALGORITHM", "Algorithm", "AnyGame", "Game", "Json", "informed_algorithm"]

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
    # Raises UnsuitedError on a puzzle that does not fit.
    require: Callable[[Puzzle], None] = lambda _: None
    # Calls each of its kernels on a tiny input. By default, a run on the game's sample does.
    prepare: Callable[[], None] | None = None
    # Loads or builds a puzzle's tables, also off the clock, reporting the share done.
    load: Callable[[Puzzle, Callable[[float], None]], object] = lambda *_: None
    # The time limit when none is given, for an algorithm that might never stop improving.
    default_seconds: float | None = None
    is_compiled_at_install: bool = False  # if a lesson gives it too much for the interpreter
    strings: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    times_log: bool = False  # whether its running time is n to the `exponent`, times log n
    asks: bool = True  # whether its trace has decisions for Predict to ask about
    theory_rows: int | None = None  # the rows for which `exponent` is stated; None for n×n
    rule: str | None = None  # the key of its course's rule for each choice, ties included
    informed: Informed[Puzzle] | None = None  # if its name may choose a heuristic


def informed_algorithm(name: str, informed: Informed[Puzzle]) -> Algorithm[Puzzle]:
    return Algorithm(name, partial(informed.solve, informed.usual, Fraction(1)), informed=informed)


class Game(Rules[Puzzle], Seeding[Puzzle]):
    """A game writes its rules and its seeding, and replaces the other parts if it needs to."""

    algorithms: Sequence[Algorithm[Puzzle]]  # One is called DEFAULT_ALGORITHM.
    rival = DEFAULT_ALGORITHM  # the algorithm that a player's win is compared with
    heuristics: Sequence[str] = ()  # of its informed algorithms, from the weakest to the strongest
    # By parameter of a link, the values that only this game's page takes, for checking lessons.
    link_choices: Mapping[str, Sequence[str]] = {}

    @cached_property
    def files(self) -> Files[Puzzle]:
        return Files(self)

    @cached_property
    def wording(self) -> Wording[Puzzle]:
        return Wording(self)

    @cached_property
    def programs(self) -> Programs[Puzzle]:
        return Programs(self.files)

    def sample(self) -> Puzzle:
        return self.generate(self.settings, COMMAND_LINE)

    def algorithm(self, name: object) -> Algorithm[Puzzle]:
        for algorithm in self.algorithms:
            if algorithm.name == name:
                return algorithm
            informed = algorithm.informed
            if informed and isinstance(name, str) and name.startswith(f"{algorithm.name}:"):
                solve = partial(informed.solve, *informed.read(name, self.heuristics))
                return replace(algorithm, name=name, solve=solve)
        names = [algorithm.name for algorithm in self.algorithms]
        known = ", ".join([*names, *self.name_patterns()])
        raise InputError("error.unknown_algorithm", found=excerpt(name), known=known)

    def name_patterns(self) -> list[str]:
        return [each.informed.pattern(each.name) for each in self.algorithms if each.informed]

    def survey_heuristics(self, puzzle: Puzzle) -> Json:
        """Its heuristics beside the true distances to this puzzle's goal."""
        raise InputError("error.no_heuristics")

    def algorithm_strings(self, language: str) -> dict[str, str]:
        """The strings of every algorithm, falling back on English and then on its bare name."""
        strings: dict[str, str] = {}
        written = {**solver_strings("en"), **solver_strings(language)}
        for algorithm in self.algorithms:
            prefix = f"{self.name}.algorithm.{algorithm.name}."
            own = {"title": algorithm.name, "summary": "", "pseudocode": ""}
            own |= {**algorithm.strings.get("en", {}), **algorithm.strings.get(language, {})}
            for key, text in own.items():
                full_key = key if "." in key else prefix + key
                strings[full_key] = written.get(full_key, text)
        return strings


AnyGame = Game[Any]
