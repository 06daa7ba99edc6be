"""`trieur solve`."""

import argparse
import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from server.cli import console
from solver.core.game import DEFAULT_ALGORITHM, AnyGame
from solver.core.result import Result, failure
from solver.core.run import Progress
from solver.core.solving import Start, run_algorithm
from solver.formats.limits import COMMAND_LINE
from solver.formats.text import open_text, require_writable, whole_number
from solver.games.registry import GAMES
from solver.messages.errors import InputError

_LONGEST_SHOWN = 400
_SHORTEST_TIMED = 0.005
_PREPARING = {"code": "compiling", "tables": "building tables"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    console.add_game(parser)
    about = f"files, or a seeded puzzle's numbers: {console.usage_of_settings()}"
    parser.add_argument("inputs", metavar="FILE", nargs="+", help=about)
    parser.add_argument(
        "--algorithm",
        metavar="NAME",
        default=DEFAULT_ALGORITHM,
        help="see `trieur algorithms` (default: %(default)s)",
    )
    parser.add_argument(
        "--time-limit",
        metavar="SECONDS",
        type=console.time_limit,
        help="for each input (default: 10 for shortest, else none)",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object for each input")
    parser.add_argument("--output", metavar="FILE", help="write the game's own solution file")


def _read(game: AnyGame, path: str) -> Any:
    with open_text(path) as file:
        return game.read_puzzle(file, COMMAND_LINE)


def _sources(game: AnyGame, inputs: list[str]) -> list[tuple[str, Callable[[], Any]]]:
    """Each input's name, and how to get its puzzle."""
    if whole_number(inputs[0]) is None or all(Path(word).exists() for word in inputs):
        return [(path, partial(_read, game, path)) for path in inputs]
    name = " ".join([game.name, *inputs])
    return [(name, lambda: game.generate(console.read_settings(game, inputs), COMMAND_LINE))]


def _show(name: str, progress: Progress) -> None:
    if "preparing" in progress:
        best = f"; best so far {progress['cost']:,}" if "cost" in progress else ""
        doing = _PREPARING[progress["stage"]]
        console.show_progress(f"{name}: {doing}, once only: {progress['preparing']:.0%}{best}")
    elif "cost" in progress:
        console.show_progress(
            f"{name}: best {progress['cost']:,}, at least {progress['lower_bound']:,}"
        )
    elif "lower_bound" in progress:
        console.show_progress(f"{name}: at least {progress['lower_bound']:,}")
    elif "fraction" in progress:
        console.show_progress(f"{name}: {progress['fraction']:.0%}")


def _time(result: Result) -> str:
    if result.interpreted:
        return "not timed: it ran uncompiled"
    return (
        "too short to time"
        if (result.seconds or 0) < _SHORTEST_TIMED
        else f"{result.seconds:.3f} s"
    )


def _tell(name: str, result: Result) -> None:
    if result.status == "error":
        console.complain(result.message)
    elif result.cost is None:
        console.say(f"{name}: {result.message}")
    else:
        effort = f"{result.algorithm}, work {result.work:,}, {_time(result)}"
        console.say(f"{name}: {console.standing(result, result.cost)} ({effort})")
        if 0 < result.cost <= _LONGEST_SHOWN:
            console.say(result.moves if isinstance(result.moves, str) else json.dumps(result.moves))


def run(options: argparse.Namespace) -> int:
    game = GAMES[options.game]
    sources = _sources(game, console.expand_wildcards(options.inputs))
    if options.output and len(sources) > 1:
        raise InputError("error.one_output", count=len(sources))

    if options.output:
        require_writable(options.output)
        if Path(options.output).resolve() == Path(sources[0][0]).resolve():
            raise InputError("error.same_file").at(file=options.output)

    worst = console.SUCCESS
    start = Start.SOONEST if len(sources) == 1 else Start.LOADED
    for name, get_puzzle in sources:
        try:
            algorithm = game.algorithm(options.algorithm)
            result = run_algorithm(
                game, get_puzzle(), algorithm, options.time_limit, partial(_show, name), start=start
            )
        except InputError as problem:
            result = failure(game.name, options.algorithm, problem.at(file=name))
        if options.json:
            console.say_json(result.to_json())
        else:
            _tell(name, result)
        if options.output and result.status in ("solved", "unsolvable"):
            console.show_progress(f"writing {options.output}")
            result.save(options.output)
            console.show_progress()
        worst = max(worst, console.EXIT_STATUS[result.status])
    return worst
