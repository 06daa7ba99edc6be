"""`trieur bench`."""

import argparse
from collections.abc import Iterator

from server.cli import console
from server.cli.outputs import Output, csv_rows
from server.cli.parallel.mapping import ParallelMap
from server.cli.parallel.options import add_parallel_options, choose_map
from server.cli.settings import add_settings
from solver.core.game import DEFAULT_ALGORITHM, Json
from solver.formats.text import whole_number, words
from solver.formats.writing import require_writable
from solver.lab.curves import curves
from solver.lab.experiment import (
    COLUMNS,
    Experiment,
    Row,
    Trial,
    failed_row,
    measure,
    read_experiment,
    seek_largest,
)
from solver.messages.errors import TrieurError

_TABLE = "{:<13} {:>9} {:>8} {:>5} {:>15} {:>17} {:>10}  {}"


def _listed(text: str) -> list[int | str]:
    return [
        word[0] if (number := whole_number(word[0])) is None else number for word in words(text)
    ]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    console.add_game(parser)
    add = parser.add_argument
    add("--algorithms", metavar="A,B", type=_listed, default=[DEFAULT_ALGORITHM])
    add("--sizes", metavar="N,N", type=_listed, default=[], help="the sides of square puzzles")
    add("--rows", type=int, help="keep this many rows, so that sizes count columns")
    add(
        "--colours",
        metavar="N,N",
        type=_listed,
        help="robot only; `all` for one per cell (default: 10)",
    )
    add("--seeds", metavar="N", type=int, default=3, help="use seeds 1 to N (default: %(default)s)")
    add("--time-limit", metavar="SECONDS", type=console.time_limit, help="for each run")
    add("--largest", action="store_true", help="seek the largest size solved within the time limit")
    add("--csv", metavar="FILE", help="write one row for each run")
    add("--plot", metavar="FILE", help="draw the curves, as .png, .svg or .pdf")
    add_settings(parser, ["goal"])
    add_parallel_options(parser)


def _rows(experiment: Experiment, parallel_map: ParallelMap) -> Iterator[Row]:
    def measure_all(trials: list[Trial]) -> Iterator[Row]:
        for trial, row in zip(trials, parallel_map(measure, trials), strict=True):
            yield failed_row(trial, row) if isinstance(row, TrieurError) else row

    if experiment.largest:  # Each trial depends on the last.
        yield from seek_largest(experiment, lambda trial: next(measure_all([trial])))
        return
    trials = experiment.trials()
    console.show_progress(f"run 1 of {len(trials)}")
    for done, row in enumerate(measure_all(trials), 1):
        yield row
        console.show_progress(f"run {done + 1} of {len(trials)}" if done < len(trials) else "")


def _line(row: Row) -> str:
    numbers = [f"{row[name]:,}" if row[name] is not None else "" for name in ("cost", "work")]
    time = "" if row["seconds"] is None else f"{row['seconds']:.4f}"
    note = row["problem"]["message"] if row["problem"] else ""
    shape = f"{row['rows']}×{row['columns']}"
    return _TABLE.format(
        row["algorithm"], shape, row["colours"] or "", row["seed"], *numbers, time, note
    ).rstrip()


def _conclusion(experiment: Experiment, curve: Json) -> str:
    name = curve["algorithm"] + (f" at size {curve['size']}" if curve["size"] else "")
    if experiment.largest:
        return f"{name}: largest size solved in {experiment.time_limit:g} s: {curve['x'][-1]:,}"
    symbol = "n" if experiment.varies == "size" else "colours"
    fits = [
        f"{label} ~ {symbol}^{curve[measured]['exponent']:.2f}"
        for label, measured in (("time", "seconds"), ("work", "work"))
        if curve[measured]["exponent"] is not None
    ]
    theory = f" (theory: n^{curve['theory']:g})" if curve["theory"] else ""
    return f"{name}: {', '.join(fits)}{theory}" if fits else ""


def run(options: argparse.Namespace) -> int:
    experiment = read_experiment(vars(options))
    if options.plot:
        from server.cli import plot  # Matplotlib is slow to import.

        plot.format_of(options.plot)
        require_writable(options.plot)
    count = 1 if experiment.largest else len(experiment.trials())
    with (
        csv_rows(options.csv and Output(options.csv), COLUMNS) as rows,
        choose_map(options, count) as parallel_map,
    ):
        headings = "algorithm", "size", "colours", "seed", "cost", "work", "seconds", ""
        console.say(_TABLE.format(*headings).rstrip())
        for row in _rows(experiment, parallel_map):
            rows.append(row)
            console.say(_line(row))
    found = curves(experiment, rows)
    for conclusion in filter(None, (_conclusion(experiment, curve) for curve in found)):
        console.say(conclusion)
    if options.plot:
        plot.draw(options.plot, experiment, found)
    statuses = (
        console.EXIT_STATUS[row["status"]]
        for row in rows
        if not experiment.largest or row["status"] == "error"
    )
    return max(statuses, default=console.SUCCESS)
