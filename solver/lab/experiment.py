"""Experiments for Lab and `trieur bench`: which puzzles to time, and the row that each gives."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

from solver.core.game import Json
from solver.core.result import Result, failure, problem_of
from solver.core.solving import Start, run_algorithm
from solver.formats.limits import COMMAND_LINE
from solver.formats.validation import seconds, whole
from solver.games.registry import find_game
from solver.messages.errors import InputError, TrieurError, excerpt

Row = Json
Colours = int | str  # a number, or "all" for one colour per cell

COLUMNS = (
    *("game", "algorithm", "size", "rows", "columns", "colours", "seed"),
    *("status", "cost", "lower_bound", "optimal", "work", "seconds"),
)
MOST_TRIALS = 100_000
_CLOSE_ENOUGH = 1.05


@dataclass(frozen=True)
class Trial:
    game: str
    algorithm: str
    size: int
    colours: Colours
    rows: int | None
    seed: int
    time_limit: float | None
    variant: Mapping[str, Any] = field(default_factory=dict)

    def settings(self) -> dict[str, int]:
        options = {"colours": self.colours, "rows": self.rows, "variant": self.variant}
        return find_game(self.game).bench_settings(self.size, self.seed, options)


@dataclass(frozen=True)
class Experiment:
    game: str
    algorithms: list[str]
    sizes: list[int]
    colours: list[Colours]
    rows: int | None  # None for squares
    seeds: int
    time_limit: float | None
    largest: bool  # Instead of `sizes`, seek the largest size solved within the time limit.
    variant: Mapping[str, Any] = field(default_factory=dict)  # such as the goal

    @property
    def varies(self) -> str:
        """What the curves are plotted against."""
        return "colours" if len(self.colours) > 1 and not self.largest else "size"

    def trials(self) -> list[Trial]:
        choices = product(self.sizes, self.colours, self.algorithms, range(1, self.seeds + 1))
        return [
            Trial(
                self.game, algorithm, size, colours, self.rows, seed, self.time_limit, self.variant
            )
            for size, colours, algorithm, seed in choices
        ]


def _list(fields: Mapping[str, Any], name: str, default: list[Any]) -> list[Any]:
    values = fields.get(name) or default
    if not isinstance(values, list) or not values:
        raise InputError("error.list", name=name, found=excerpt(values))
    return values


def read_experiment(fields: Mapping[str, Any]) -> Experiment:
    game, largest = find_game(fields.get("game")), bool(fields.get("largest"))
    most = COMMAND_LINE.robot_cells
    names = [game.algorithm(name).name for name in _list(fields, "algorithms", [])]
    sizes = [game.smallest_size] if largest else _list(fields, "sizes", [])
    colours = [
        c if c == "all" else whole(c, "colours", 1, most) for c in _list(fields, "colours", [10])
    ]
    experiment = Experiment(
        game.name,
        list(dict.fromkeys(names)),
        sorted({whole(size, "sizes", 1, most) for size in sizes}),
        list(dict.fromkeys(colours)),
        None if fields.get("rows") is None else whole(fields["rows"], "rows", 1, most),
        whole(fields.get("seeds", 1), "seeds", 1, MOST_TRIALS),
        seconds(fields.get("time_limit")),
        largest,
        {} if fields.get("goal") is None else {"goal": fields["goal"]},
    )
    game.require_variant(experiment.variant)
    if largest and experiment.time_limit is None:
        raise InputError("error.largest_needs_time")
    count = len(experiment.algorithms) * len(experiment.sizes) * len(colours) * experiment.seeds
    if count > MOST_TRIALS:
        raise InputError("error.many_trials", count=count, limit=MOST_TRIALS)
    first = experiment.trials()[0]
    for size in experiment.sizes:
        game.require_settings(replace(first, size=size).settings(), COMMAND_LINE)
    return experiment


def measure(trial: Trial, hurried: Callable[[], bool] = lambda: False) -> Row:
    game, settings = find_game(trial.game), trial.settings()
    try:
        puzzle, algorithm = game.generate(settings, COMMAND_LINE), game.algorithm(trial.algorithm)
        result = run_algorithm(
            game, puzzle, algorithm, trial.time_limit, hurried=hurried, start=Start.COMPILED
        )
    except InputError as problem:
        return failed_row(trial, problem)
    return _row(trial, result)


def failed_row(trial: Trial, problem: TrieurError) -> Row:
    return _row(trial, failure(trial.game, trial.algorithm, problem))


def _row(trial: Trial, result: Result) -> Row:
    row = {
        "size": trial.size,
        "rows": trial.size,
        "columns": trial.size,
        **trial.settings(),
        **result.to_json(moves=False),
    }
    error = problem_of(result)
    return {**{column: row.get(column) for column in COLUMNS}, "problem": error and error.to_json()}


def seek_largest(experiment: Experiment, measure_trial: Callable[[Trial], Row]) -> Iterator[Row]:
    """For each algorithm, close in on the largest size that it solves within the time limit."""
    assert experiment.time_limit
    game = find_game(experiment.game)
    for name in experiment.algorithms:
        trial = Trial(
            game.name,
            name,
            game.smallest_size,
            experiment.colours[0],
            experiment.rows,
            1,
            experiment.time_limit,
            experiment.variant,
        )
        refused = _first_refused_size(trial)
        solved, failed = 0, refused
        while solved < trial.size < failed and (
            failed == refused or failed > solved * _CLOSE_ENOUGH + 1
        ):
            row = measure_trial(trial)
            if row["status"] == "solved" and row["seconds"] > experiment.time_limit:
                row["status"] = "limit"
            yield row
            if row["status"] == "error":
                break
            if row["status"] == "solved":
                solved = trial.size
                ceiling = failed - 1 if failed == refused else (solved + failed) // 2
                spare = experiment.time_limit / max(row["seconds"], 1e-6)
                growth = min(
                    2, max(_CLOSE_ENOUGH, spare ** (1 / (game.algorithm(name).exponent or 4)))
                )
                guess = min(max(int(solved * growth), solved + 1), ceiling)
            else:
                failed = trial.size
                guess = (solved + failed) // 2
            trial = replace(trial, size=guess)


def _first_refused_size(trial: Trial) -> int:
    def is_refused(size: int) -> bool:
        try:
            find_game(trial.game).require_settings(
                replace(trial, size=size).settings(), COMMAND_LINE
            )
        except InputError:
            return True
        return False

    return bisect_left(range(COMMAND_LINE.robot_cells + 1), True, lo=trial.size, key=is_refused)
