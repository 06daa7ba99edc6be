"""Experiments for Lab and `trieur bench`: which puzzles to time, and the row that each gives."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import TYPE_CHECKING, Any

from solver.core.game import Json
from solver.core.result import Result, cpu_seconds_of, failure, message_of, problem_of
from solver.core.solving import Start, run_algorithm
from solver.formats.limits import COMMAND_LINE
from solver.formats.validation import seconds, whole
from solver.games.registry import find_game
from solver.lab.growth import start_up_seeds
from solver.messages.errors import InputError, TrieurError, excerpt
from solver.native.browser import making_puzzle

if TYPE_CHECKING:  # The server's workers need none of it, and start sooner without.
    from solver.own.entrants import Entrant

Row = Json
Colours = int | str  # a number, or "all" for one colour per cell

COLUMNS = (
    *("game", "algorithm", "size", "rows", "columns", "colours", "seed"),
    *("status", "cost", "lower_bound", "optimal", "work", "seconds", "cpu_seconds", "message"),
)
MOST_TRIALS = 100_000
_CLOSE_ENOUGH = 1.05
_LAST_FIRST_SEED = 2**31 - 1 - MOST_TRIALS


@dataclass(frozen=True)
class PuzzleFile:
    """One of the teacher's own, read whole so that a worker needs no shared folder."""

    name: str
    puzzle: Any
    content: bytes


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
    entrant: "Entrant | None" = None  # if the algorithm is the user's own
    file: PuzzleFile | None = None  # in place of the seeded puzzle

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
    first_seed: int = 1
    entrants: Mapping[str, "Entrant"] = field(default_factory=dict)  # the user's own algorithms
    files: Sequence[PuzzleFile] = ()

    @property
    def varies(self) -> str:
        """What the curves are plotted against."""
        return "colours" if len(self.colours) > 1 and not self.largest else "size"

    def trial(self, size: int, colours: Colours, name: str, seed: int) -> Trial:
        shared = self.time_limit, self.variant, self.entrants.get(name)
        return Trial(self.game, name, size, colours, self.rows, seed, *shared)

    def trials(self) -> list[Trial]:
        seeds = range(self.first_seed, self.first_seed + self.seeds)
        choices = product(self.sizes, self.colours, self.algorithms, seeds)
        on_files = product(self.files, self.algorithms)
        return [
            *(replace(self.trial(0, 0, name, 0), file=file) for file, name in on_files),
            *(self.trial(*choice) for choice in choices),
        ]

    def start_up_trials(self, name: str) -> list[Trial]:
        """On puzzles so small that a program's whole time is its start-up."""
        game = find_game(self.game)
        tiny = replace(self.trial(game.smallest_size, self.colours[0], name, 1), rows=None)
        seeds = start_up_seeds(
            game, lambda seed: game.generate(replace(tiny, seed=seed).settings(), COMMAND_LINE)
        )
        return [replace(tiny, seed=seed) for seed in seeds]

    def exponent(self, name: str) -> float | None:
        """What theory says of an algorithm's running time, if it speaks of these puzzles."""
        if name in self.entrants or self.varies == "colours":
            return None
        algorithm = find_game(self.game).algorithm(name)
        colours_grow = "all" in self.colours and self.rows is None
        return (
            algorithm.exponent if self.rows == algorithm.theory_rows and not colours_grow else None
        )


def _list(fields: Mapping[str, Any], name: str, default: list[Any]) -> list[Any]:
    values = fields.get(name) or default
    if not isinstance(values, list) or not values:
        raise InputError("error.list", name=name, found=excerpt(values))
    return values


def read_experiment(
    fields: Mapping[str, Any],
    entrants: Mapping[str, "Entrant"] | None = None,
    files: Sequence[PuzzleFile] = (),
) -> Experiment:
    """`entrants` come from the command line alone: no message can make the server run code."""
    entrants = entrants or {}
    game, largest = find_game(fields.get("game")), bool(fields.get("largest"))
    most = COMMAND_LINE.cells
    names = [
        name if isinstance(name, str) and name in entrants else game.algorithm(name).name
        for name in _list(fields, "algorithms", [])
    ]
    sizes = [game.smallest_size] if largest else fields.get("sizes") or []
    if sizes or not files:
        sizes = _list({"sizes": sizes}, "sizes", [])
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
        whole(fields.get("first_seed", 1), "first_seed", 0, _LAST_FIRST_SEED),
        entrants,
        files,
    )
    game.require_variant(experiment.variant)
    if largest and experiment.time_limit is None:
        raise InputError("error.largest_needs_time")
    count = len(experiment.algorithms) * len(experiment.sizes) * len(colours) * experiment.seeds
    if count > MOST_TRIALS:
        raise InputError("error.many_trials", count=count, limit=MOST_TRIALS)
    for size in experiment.sizes:
        first = experiment.trial(size, colours[0], names[0], experiment.first_seed)
        game.require_settings(first.settings(), COMMAND_LINE)
    return experiment


def measure(trial: Trial, hurried: Callable[[], bool] = lambda: False) -> Row:
    game, file = find_game(trial.game), trial.file
    try:
        with making_puzzle():
            puzzle = file.puzzle if file else game.generate(trial.settings(), COMMAND_LINE)
        if entrant := trial.entrant:
            entrant = entrant.with_original(file.name, file.content) if file else entrant
            return _row(trial, entrant.solve(game, puzzle, trial.time_limit, lambda _: None))
        algorithm = game.algorithm(trial.algorithm)
        result = run_algorithm(
            game, puzzle, algorithm, trial.time_limit, hurried=hurried, start=Start.COMPILED
        )
    except InputError as problem:
        return failed_row(trial, problem)
    return _row(trial, result)


def failed_row(trial: Trial, problem: TrieurError) -> Row:
    return _row(trial, failure(trial.game, trial.algorithm, problem))


def is_one_row(settings: Mapping[str, Any]) -> bool:
    return "columns" in settings and "rows" not in settings


def _shape(trial: Trial) -> Json:
    if trial.file:
        return {"rows": trial.file.puzzle.rows, "columns": trial.file.puzzle.columns}
    rows = 1 if is_one_row(trial.settings()) else trial.size
    return {"size": trial.size, "rows": rows, "columns": trial.size, **trial.settings()}


def _row(trial: Trial, result: Result) -> Row:
    row = {
        **_shape(trial),
        **result.to_json(moves=False),
        "cpu_seconds": cpu_seconds_of(result),
        "message": message_of(result),
    }
    error = problem_of(result)
    cells = {column: row.get(column) for column in COLUMNS}
    named = {"puzzle": trial.file.name} if trial.file else {}
    return {**cells, **named, "problem": error and error.to_json()}


def seek_largest(experiment: Experiment, measure_trial: Callable[[Trial], Row]) -> Iterator[Row]:
    """For each algorithm, close in on the largest size that it solves within the time limit."""
    assert experiment.time_limit
    game = find_game(experiment.game)
    for name in experiment.algorithms:
        colours, seed = experiment.colours[0], experiment.first_seed
        trial = experiment.trial(game.smallest_size, colours, name, seed)
        refused = _first_refused_size(trial)
        solved, failed = 0, refused
        while solved < trial.size < failed and (
            failed == refused or failed > solved * _CLOSE_ENOUGH + 1
        ):
            row = measure_trial(trial)
            if row["status"] == "solved" and row["seconds"] > experiment.time_limit:
                row["status"] = "limit"
            yield row
            if row["status"] in ("error", "failed"):
                break
            if row["status"] == "solved":
                solved = trial.size
                ceiling = failed - 1 if failed == refused else (solved + failed) // 2
                spare = experiment.time_limit / max(row["seconds"], 1e-6)
                growth = min(2, max(_CLOSE_ENOUGH, spare ** (1 / (experiment.exponent(name) or 4))))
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

    return bisect_left(range(COMMAND_LINE.cells + 1), True, lo=trial.size, key=is_refused)
