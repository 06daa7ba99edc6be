"""`trieur check`."""

import argparse
from functools import partial

from server.cli import console
from server.cli.grading import Submission, grade, pack
from server.cli.inputs import expand_wildcards, paths_of
from server.cli.outputs import Output, add_csv_options, csv_rows
from server.cli.parallel.options import add_parallel_options, choose_map
from server.cli.settings import add_settings, named_settings
from solver.api import Report, load_as
from solver.games.registry import find_game
from solver.messages.errors import TrieurError
from solver.messages.strings import Translatable, t, translated

_COLUMNS = (
    *("file", "game", "valid", "solved", "cost", "lower_bound"),
    *("above_bound", "optimal", "rule", "message", "goal"),
    *("verdict", "like", "departs_at"),
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+", help=t("cli.check.files"))
    parser.add_argument("--puzzle", nargs=2, metavar=("GAME", "FILE"), help=t("cli.check.puzzle"))
    parser.add_argument("--like", metavar="ALGORITHM", help=t("cli.check.like"))
    parser.add_argument("--json", action="store_true", help=t("cli.check.json"))
    add_csv_options(parser, t("cli.check.csv"))
    add_settings(parser, ["goal"])
    add_parallel_options(parser)


def _tell(report: Report, like: str | None) -> None:
    reason = translated(report.message or "")
    if report.game is None:
        console.complain(reason)
    elif report.verdict == "no-solution":
        console.say(t("cli.check.no_solution", file=report.file))
    elif not report.solved or report.cost is None:
        console.say(t("cli.check.wrong", file=report.file, reason=reason[:1].upper() + reason[1:]))
    else:
        key = {None: "solved", True: "solved_like", False: "solved_unlike"}[report.like]
        standing = console.standing(report, report.cost)
        told = t(f"cli.check.{key}", file=report.file, standing=standing, algorithm=like)
        console.say(f"{told} {reason}".rstrip())


def _row(report: Report) -> dict[str, object]:
    cost, bound = report.cost, report.lower_bound
    above = cost - bound if report.solved and cost is not None and bound is not None else None
    return vars(report) | {"above_bound": above, "optimal": above == 0}


def _status(report: Report) -> int:
    if report.game is None:
        return console.BAD_INPUT
    return console.SUCCESS if report.solved and report.like is not False else console.UNSOLVED


def run(options: argparse.Namespace) -> int:
    files, variant = expand_wildcards(options.files), named_settings(options)
    inputs = [*files, *(options.puzzle or [])[1:]]
    output = options.csv and Output(options.csv, inputs, has_json=options.json)
    worst = console.SUCCESS
    # Another process could not read a pipe of this one's.
    has_pipe = any(file.startswith(("/dev/", "/proc/")) for file in files)
    with (
        paths_of(inputs) as paths,
        csv_rows(output, _COLUMNS, semicolons=options.semicolons) as rows,
        choose_map(options, 1 if has_pipe else len(files)) as parallel_map,
    ):
        puzzle = options.puzzle and load_as(
            inputs[-1], paths[inputs[-1]], options.puzzle[0], variant
        )
        if puzzle and options.like is not None:
            find_game(puzzle.game).algorithm(options.like)  # A wrong name is told only once.
        submissions = (
            (pack if options.scheduler else Submission)(file, paths[file]) for file in files
        )
        console.show_progress(t("cli.check.checking", file=files[0]))
        reports = parallel_map(partial(grade, puzzle, variant, options.like), submissions)
        for file, report in zip(files, reports, strict=True):
            if isinstance(report, TrieurError):
                report = Report(file, message=Translatable(report.at(file=file).text))
            if options.json:
                console.say_json(report.to_json())
            else:
                _tell(report, options.like)
            rows.append(_row(report))
            worst = max(worst, _status(report))
            console.show_progress(t("cli.check.checked", done=len(rows), total=len(files)))
    console.show_progress()
    return worst
