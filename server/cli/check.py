"""Replay solution files, and say how far each is from the lower bound."""

import argparse

from server.cli import console
from solver import InputError, Report, check, load


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+")
    about = "the puzzle that every file must solve; the swap puzzle's files need it"
    parser.add_argument("--puzzle", nargs=2, metavar=("GAME", "FILE"), help=about)
    parser.add_argument("--json", action="store_true", help="print one JSON object for each file")


def _describe(report: Report) -> str:
    if not report.solved or report.cost is None:
        return f"{report.file}: not a solution. {report.message}"
    return f"{report.file}: solved in {console.standing(report, report.cost)}"


def run(options: argparse.Namespace) -> int:
    worst, puzzle = console.SUCCESS, options.puzzle and load(*options.puzzle)
    for path in options.files:
        console.show_progress(f"checking {path}")
        try:
            report = check(path, puzzle)
            status = console.SUCCESS if report.solved else console.UNSOLVED
        except InputError as problem:
            report, status = Report(path, message=str(problem)), console.BAD_INPUT
        if options.json:
            console.say_json(report.to_json())
        elif status == console.BAD_INPUT:
            console.complain(report.message)
        else:
            console.say(_describe(report))
        worst = max(worst, status)
    return worst
