"""`trieur bench`."""

import argparse
from collections.abc import Iterator
from pathlib import Path

from server.cli import console
from server.cli.inputs import expand_wildcards
from server.cli.marks import marks
from server.cli.outputs import Output, add_csv_options, csv_rows
from server.cli.parallel.mapping import ParallelMap
from server.cli.parallel.options import add_parallel_options, choose_map
from server.cli.settings import add_settings
from solver.api import load_as
from solver.core.game import DEFAULT_ALGORITHM, AnyGame, Json
from solver.formats.text import whole_number, words
from solver.formats.writing import require_writable
from solver.games.registry import GAMES
from solver.lab.curves import curves, take_start_up_off, time_measure
from solver.lab.experiment import (
    COLUMNS,
    Experiment,
    PuzzleFile,
    Row,
    Trial,
    failed_row,
    measure,
    read_experiment,
    seek_largest,
)
from solver.messages.errors import InputError, TrieurError
from solver.messages.strings import number, t, translated
from solver.own.entrants import Entrant, by_name, is_python_file, read_program, read_python_file

_TABLE = "{:<{width}} {:>9} {:>8} {:>5} {:>15} {:>17} {:>10} {:>12}  {}"
_NARROWEST_NAME = 13


def _listed(text: str) -> list[int | str]:
    return [word[0] if (value := whole_number(word[0])) is None else value for word in words(text)]


def _algorithms(text: str) -> list[str]:
    """Commas part the names. Spaces do too, except in the name of a file."""
    parts = [text] if Path(text).is_file() else [part.strip() for part in text.split(",")]
    names = []
    for part in parts:
        is_file = is_python_file(part) and Path(part.rpartition("=")[2]).is_file()
        names += [part] if is_file else [word[0] for word in words(part)]
    return names


def add_arguments(parser: argparse.ArgumentParser) -> None:
    console.add_game(parser)
    add = parser.add_argument
    add("files", metavar="FILE", nargs="*", help=t("cli.bench.files"))
    add(
        "--algorithms",
        metavar="A,B",
        type=_algorithms,
        action="extend",
        help=t("cli.bench.algorithms", name=DEFAULT_ALGORITHM),
    )
    add(
        "--program",
        metavar="COMMAND",
        action="append",
        default=[],
        help=t("cli.bench.program", example="./solver {input}"),
    )
    add("--sizes", metavar="N,N", type=_listed, default=[], help=t("cli.bench.sizes"))
    add("--rows", metavar="N", type=int, help=t("cli.bench.rows"))
    coloured = ", ".join(name for name, game in GAMES.items() if "colours" in game.settings)
    add("--colours", metavar="N,N", type=_listed, help=t("cli.bench.colours", games=coloured))
    add("--seeds", metavar="N", type=int, default=3, help=t("cli.bench.seeds"))
    add("--first-seed", metavar="N", type=int, default=1, help=t("cli.bench.first_seed"))
    add("--time-limit", metavar="SECONDS", type=console.time_limit, help=t("cli.bench.time_limit"))
    add("--largest", action="store_true", help=t("cli.bench.largest"))
    add_csv_options(parser, t("cli.bench.csv"))
    add("--plot", metavar="FILE", help=t("cli.bench.plot"))
    add_settings(parser, ["goal"])
    add_parallel_options(parser)


def _is_puzzle_file(word: str, game: AnyGame) -> bool:
    try:
        game.algorithm(word)
    except InputError:
        return not is_python_file(word) and (Path(word).exists() or Path(word).suffix[1:].isalpha())
    return False


def _puzzle_file(name: str, options: argparse.Namespace) -> PuzzleFile:
    if options.largest:
        raise InputError("error.largest_of_files").at(file=name)
    variant = {"goal": options.goal} if options.goal else {}
    puzzle = load_as(name, name, options.game, variant)._position
    return PuzzleFile(name, puzzle, Path(name).read_bytes())


def _experiment(options: argparse.Namespace) -> Experiment:
    game = GAMES[options.game]
    given = list(dict.fromkeys(expand_wildcards(options.files)))
    puzzles = [word for word in given if _is_puzzle_file(word, game)]
    others = [word for word in given if word not in puzzles]
    asked = list(dict.fromkeys([*expand_wildcards(options.algorithms or []), *others]))
    own: list[Entrant] = [read_python_file(word) for word in asked if is_python_file(word)]
    own += [read_program(command, game) for command in options.program]
    if options.scheduler:
        own = [entrant.packed() for entrant in own]
    entrants = by_name(own, taken=(algorithm.name for algorithm in game.algorithms))
    own_names = iter(entrants)
    names = [next(own_names) if is_python_file(word) else word for word in asked] + [*own_names]
    fields = {**vars(options), "algorithms": names or [DEFAULT_ALGORITHM]}
    return read_experiment(fields, entrants, [_puzzle_file(name, options) for name in puzzles])


def _rows(experiment: Experiment, parallel_map: ParallelMap) -> Iterator[Row]:
    def measure_all(trials: list[Trial]) -> Iterator[Row]:
        for trial, row in zip(trials, parallel_map(measure, trials), strict=True):
            yield failed_row(trial, row) if isinstance(row, TrieurError) else row

    if experiment.largest:  # Each trial depends on the last.
        yield from seek_largest(experiment, lambda trial: next(measure_all([trial])))
        return
    trials = experiment.trials()
    console.show_progress(t("cli.bench.run", rank=1, total=len(trials)))
    for done, row in enumerate(measure_all(trials), 1):
        yield row
        console.show_progress(
            t("cli.bench.run", rank=done + 1, total=len(trials)) if done < len(trials) else ""
        )


def _curves(experiment: Experiment, rows: list[Row], parallel_map: ParallelMap) -> list[Json]:
    found = curves(experiment, [row for row in rows if "puzzle" not in row])
    for curve in found if experiment.varies == "size" and not experiment.largest else []:
        is_fitted = curve["seconds"] and curve["seconds"]["exponent"] is not None
        if is_fitted and curve["algorithm"] in experiment.entrants:
            tiny = parallel_map(measure, experiment.start_up_trials(curve["algorithm"]))
            take_start_up_off(curve, [row for row in tiny if not isinstance(row, TrieurError)])
    return found


def _start_up_note(spread: Json) -> str:
    if "start_up" not in spread:
        return t("cli.bench.start_up.included")
    start_up = number(spread["start_up"] * 1000, ",.1f")
    if spread["exponent"] is None:
        return t("cli.bench.start_up.unfitted", time=start_up)
    return t("cli.bench.start_up.taken_off", time=start_up)


def _line(row: Row, width: int) -> str:
    numbers = [number(row[name]) if row[name] is not None else "" for name in ("cost", "work")]
    clocks = row["seconds"], row["cpu_seconds"]
    times = ["" if seconds is None else number(seconds, ".4f") for seconds in clocks]
    shape = f"{row['rows']}×{row['columns']}"
    seed = "" if row["seed"] is None else row["seed"]
    cells = row["algorithm"], shape, row["colours"] or "", seed, *numbers, *times
    notes = [translated(part) for part in (row.get("puzzle"), row["message"]) if part]
    note = console.placed(*notes) if len(notes) == 2 else "".join(notes)
    return _TABLE.format(*cells, note, width=width).rstrip()


def _conclusion(experiment: Experiment, curve: Json, timed: str) -> str:
    name = curve["algorithm"]
    name = t("cli.bench.at_size", name=name, size=curve["size"]) if curve["size"] else name
    if experiment.largest:
        limit, size = number(experiment.time_limit or 0, "g"), number(curve["x"][-1])
        return t("cli.bench.reached", name=name, seconds=limit, size=size)
    symbol = t(f"cli.bench.symbol.{experiment.varies}")
    fits = [
        t(f"cli.bench.fit.{label}", power=f"{symbol}^{number(curve[measured]['exponent'], '.2f')}")
        for label, measured in (("time", timed), ("work", "work"))
        if curve[measured] and curve[measured]["exponent"] is not None
    ]
    power = curve["theory"] and f"n^{number(curve['theory'], 'g')}{' log n' * curve['theory_log']}"
    theory = " " + t("cli.bench.theory", power=power) if power else ""
    parts = [", ".join(fits) + theory] if fits else []
    is_own = curve["algorithm"] in experiment.entrants and experiment.varies == "size"
    if is_own and (curve[timed]["exponent"] is not None or "start_up" in curve[timed]):
        parts.append(_start_up_note(curve[timed]))
    return console.placed(name, t("cli.semicolon").join(parts)) if parts else ""


def run(options: argparse.Namespace) -> int:
    experiment = _experiment(options)
    if options.plot and not experiment.sizes:
        raise InputError("error.plot_of_files")
    if options.plot:
        from server.cli import plot  # Matplotlib is slow to import.

        plot.format_of(options.plot)
        require_writable(options.plot)
    count = 1 if experiment.largest else len(experiment.trials())
    output = options.csv and Output(options.csv, [file.name for file in experiment.files])
    columns = (*COLUMNS, "puzzle") if experiment.files else COLUMNS
    with (
        csv_rows(output, columns, semicolons=options.semicolons) as rows,
        choose_map(options, count) as parallel_map,
    ):
        width = max(_NARROWEST_NAME, *map(len, experiment.algorithms))
        console.say(_TABLE.format(*t("cli.bench.headings").split("\n"), "", width=width).rstrip())
        for row in _rows(experiment, parallel_map):
            rows.append(row)
            console.say(_line(row, width))
        found = _curves(experiment, rows, parallel_map)
    timed = time_measure(found)
    conclusions = list(filter(None, (_conclusion(experiment, curve, timed) for curve in found)))
    if conclusions and not experiment.largest:
        console.say(t(f"cli.bench.fitted.{timed}"))
    for conclusion in conclusions:
        console.say(conclusion)
    if experiment.entrants and not experiment.largest:
        console.say("\n".join([t("cli.bench.own"), *marks(experiment.entrants, rows)]))
    if options.plot:
        plot.draw(options.plot, experiment, found)
    statuses = (
        console.EXIT_STATUS[row["status"]]
        for row in rows
        if not experiment.largest or row["status"] in ("error", "failed")
    )
    return max(statuses, default=console.SUCCESS)
