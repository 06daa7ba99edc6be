"""The functions that programs may rely on. docs/reference/python.md describes them."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from typing import Any

from solver.core.checking import Finding, VerdictName, lower_bound, replay_file
from solver.core.files import Reading
from solver.core.game import DEFAULT_ALGORITHM, AnyGame, Json
from solver.core.likeness import departure_from
from solver.core.result import Result
from solver.core.solving import run_algorithm
from solver.formats.limits import COMMAND_LINE
from solver.formats.text import open_text
from solver.formats.validation import seconds
from solver.games.registry import find_game, read_as_any
from solver.messages.strings import Translatable


@dataclass(frozen=True)
class Puzzle:
    """A puzzle of any game, from `generate` or `load`."""

    game: str
    _position: Any = field(repr=False)

    def to_json(self) -> Json:
        return find_game(self.game).to_json(self._position)


@dataclass(frozen=True)
class Report:
    """The verdict on one file. docs/reference/command-line.md defines each field."""

    file: str
    game: str | None = None
    valid: bool = False
    solved: bool = False
    cost: int | None = None
    lower_bound: int | None = None
    message: str | None = None
    rule: str | None = None
    goal: Any = None
    verdict: VerdictName = "unread"
    like: bool | None = None
    departs_at: int | None = None

    def to_json(self) -> Json:
        return {
            key: value
            for key, value in asdict(self).items()
            if value is not None or key not in ("message", "rule", "goal", "like", "departs_at")
        }


def generate(game: str, **settings: int | str) -> Puzzle:
    rules = find_game(game)
    return Puzzle(game, rules.generate(rules.settings_from(settings), COMMAND_LINE))


def load(
    game: str, source: str | os.PathLike[str] | Mapping[str, Any], *, goal: Any = None
) -> Puzzle:
    """Read a puzzle from a file, or from what `Puzzle.to_json` gives."""
    rules, variant = find_game(game), {} if goal is None else {"goal": goal}
    if isinstance(source, str | os.PathLike):
        return load_as(os.fspath(source), source, game, variant)
    rules.require_variant(variant)
    if isinstance(source, Mapping):
        rules.files.require_known_keys(source)
    data = rules.with_variant(dict(source), variant) if isinstance(source, Mapping) else source
    return Puzzle(game, rules.from_json(data, COMMAND_LINE))


def load_as(name: str, path: str | os.PathLike[str], game: str, variant: Json) -> Puzzle:
    """`load`, for a copy of the file called `name`."""
    rules = find_game(game)
    rules.require_variant(variant)
    with open_text(path, name) as file:
        return Puzzle(game, rules.files.read_puzzle(file, Reading(COMMAND_LINE, variant=variant)))


def solve(
    puzzle: Puzzle,
    algorithm: str | Callable[[Any], Any] | Callable[[Any, Any], Any] = DEFAULT_ALGORITHM,
    *,
    time_limit: float | None = None,
) -> Result:
    """Run one of Trieur's algorithms, by its name, or a `solve` or `heuristic` of your own."""
    rules = find_game(puzzle.game)
    if callable(algorithm):
        from solver.own.python import solve_with  # Slow to import, and seldom needed.

        return solve_with(rules, puzzle._position, algorithm, seconds(time_limit))
    return run_algorithm(rules, puzzle._position, rules.algorithm(algorithm), seconds(time_limit))


def algorithms(game: str) -> list[str]:
    return [algorithm.name for algorithm in find_game(game).algorithms]


def check(
    path: str | os.PathLike[str],
    puzzle: Puzzle | None = None,
    *,
    goal: Any = None,
    like: str | None = None,
) -> Report:
    """Give the verdict on an answer. Raises InputError if the file is `unread`.

    A file that holds only moves needs `puzzle`. Any other must then be for that puzzle.
    With `like`, the moves are also compared with that algorithm's.
    """
    report = check_as(os.fspath(path), path, puzzle, {} if goal is None else {"goal": goal}, like)
    return replace(report, message=report.message and str(report.message))


def _sentences(wordings: Sequence[Callable[[str], str]], language: str) -> str:
    return " ".join(wording(language) for wording in wordings)


def check_as(
    name: str,
    path: str | os.PathLike[str],
    puzzle: Puzzle | None,
    variant: Json,
    like: str | None = None,
) -> Report:
    """`check`, for a copy of the file called `name`. Its message is `Translatable`."""

    def replay(game: AnyGame) -> tuple[Any, Finding]:
        game.require_variant(variant)
        given = puzzle and puzzle._position
        if given is not None and variant:
            given = game.from_json(game.with_variant(game.to_json(given), variant), COMMAND_LINE)
        return replay_file(file, game, Reading(COMMAND_LINE, given, variant, like is not None))

    with open_text(path, name) as file:
        if puzzle:
            position, finding = replay(game := find_game(puzzle.game))
        else:
            game, (position, finding) = read_as_any(file, None, replay)
        departure = None if like is None else departure_from(game, position, finding, like)
    wordings = [part.text for part in (finding.problem, departure) if part]
    return Report(
        name,
        game.name,
        finding.valid,
        finding.verdict == "solved",
        finding.cost if finding.valid else None,
        lower_bound(game, position),
        Translatable(partial(_sentences, wordings)) if wordings else None,
        game.rule(position),
        game.goal(position),
        finding.verdict,
        None if like is None else departure is None,
        departure.rank if departure else None,
    )
