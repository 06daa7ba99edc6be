"""Time algorithms on seeded puzzles of growing size, and fit their exponents."""

import argparse
import csv
import io
from collections.abc import Iterator

from server.cli import console
from solver.curves import curves
from solver.experiment import COLUMNS, Experiment, Row, measure, read_experiment, seek_largest
from solver.game import DEFAULT_ALGORITHM, Json
from solver.text import replace_file, require_writable, whole_number, words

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


def _rows(experiment: Experiment) -> Iterator[Row]:
    if experiment.largest:
        yield from seek_largest(experiment, measure)
        return
    trials = experiment.trials()
    for done, trial in enumerate(trials):
        console.show_progress(
            f"run {done + 1} of {len(trials)}: {trial.algorithm}, size {trial.size}"
        )
        yield measure(trial)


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


def _write_csv(path: str, rows: list[Row]) -> None:
    text = io.StringIO()
    writer = csv.DictWriter(text, COLUMNS, extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    writer.writerows({**row, "optimal": str(row["optimal"]).lower()} for row in rows)
    with replace_file(path) as output:
        output.write(text.getvalue().encode())


def run(options: argparse.Namespace) -> int:
    experiment = read_experiment(vars(options))
    if options.plot:
        from server.cli import plot  # Matplotlib is slow to import.

        plot.format_of(options.plot)
    rows: list[Row] = []
    if options.csv:
        require_writable(options.csv)
    console.say(
        _TABLE.format(
            "algorithm", "size", "colours", "seed", "cost", "work", "seconds", ""
        ).rstrip()
    )
    try:
        for row in _rows(experiment):
            rows.append(row)
            console.say(_line(row))
    finally:
        if options.csv and rows:  # Even after Ctrl-C, what was measured is kept.
            _write_csv(options.csv, rows)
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
