"""`trieur solve`."""

import argparse
import sys
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from typing import Any

from server.cli import console
from server.cli.inputs import Source, add_puzzle_arguments, puzzle_sources
from server.cli.outputs import Output
from solver.core.checking import lower_bound
from solver.core.game import DEFAULT_ALGORITHM, AnyGame
from solver.core.result import Result, failure, message_of, write_solution
from solver.core.solving import Start, run_algorithm
from solver.games.registry import GAMES
from solver.messages.errors import InputError
from solver.messages.strings import number, spoken, t

_MOST_LISTED, _LARGEST_DRAWN = 400, 16  # moves; rows or columns
_SHORTEST_TIMED = 0.005


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_puzzle_arguments(parser)
    add = parser.add_argument
    who = parser.add_mutually_exclusive_group()
    who.add_argument(
        "--algorithm", metavar="NAME", default=DEFAULT_ALGORITHM, help=t("cli.solve.algorithm")
    )
    who.add_argument(
        "--program", metavar="COMMAND", help=t("cli.solve.program", example="./solver {input}")
    )
    add("--time-limit", metavar="SECONDS", type=console.time_limit, help=t("cli.solve.time_limit"))
    add("--json", action="store_true", help=t("cli.solve.json"))
    add("--output", metavar="FILE", help=t("cli.solve.output"))


def _time(result: Result) -> str:
    seconds = result.seconds or 0
    is_brief = result.interpreted or seconds < _SHORTEST_TIMED
    return t("cli.solve.brief") if is_brief else f"{number(seconds, '.3f')} s"


def _tell(name: str, game: AnyGame, puzzle: Any, result: Result, *, is_own: bool) -> None:
    if result.status == "error":
        console.complain(message_of(result))
        return
    if result.cost is None:
        key = "cli.solve.unread" if result.verdict == "unread" else "page.placed"
        console.say(t(key, place=name, text=message_of(result)))
        return
    if is_own:  # It proves no bound of its own.
        console.show_progress(t("cli.solve.seeking", name=name))
        result = replace(result, lower_bound=lower_bound(game, puzzle))
    work = "" if result.work is None else t("cli.solve.work", work=number(result.work))
    effort, solved = f"{result.algorithm}, {work}{_time(result)}", result._solved
    assert result.cost is not None
    console.say(console.placed(name, f"{console.standing(result, result.cost)} ({effort})"))
    if result.message:
        console.complain(message_of(result))
    if max(puzzle.rows, puzzle.columns) <= _LARGEST_DRAWN:
        console.say("\n".join(game.wording.picture(puzzle, spoken())))
    if result.cost <= _MOST_LISTED and solved and solved.answer:
        moves = solved.game.wording.spoken_moves(puzzle, solved.answer.solution, spoken())
        console.say(console.placed(t(game.wording.moves_label), moves or t("cli.solve.no_moves")))


def _is_own(options: argparse.Namespace) -> bool:
    return options.program is not None or options.algorithm.lower().endswith(".py")


def _solve_own(game: AnyGame, puzzle: Any, path: str | None, options: argparse.Namespace) -> Result:
    from solver.own import entrants, program  # Slow to import, and seldom needed.

    entrant = (
        entrants.read_python_file(options.algorithm)
        if options.program is None
        else entrants.read_program(options.program, game)
    )
    if path and isinstance(entrant, program.Program):
        entrant = entrant.given(path)
    show = partial(print, end="", file=sys.stderr, flush=True)
    return entrant.solve(game, puzzle, options.time_limit, show)


def _solve(game: AnyGame, source: Source, options: argparse.Namespace, start: Start) -> Result:
    (name, get_puzzle, path), puzzle = source, None
    try:
        if _is_own(options):
            result = _solve_own(game, puzzle := get_puzzle(), path, options)
        else:
            algorithm, puzzle = game.algorithm(options.algorithm), get_puzzle()
            limit, listener = options.time_limit, partial(console.show_run, name)
            result = run_algorithm(game, puzzle, algorithm, limit, listener, start=start)
    except InputError as problem:
        result = failure(game.name, options.program or options.algorithm, problem.at(file=name))
    if options.json:
        console.say_json(result.to_json())
    elif options.output != console.STANDARD or result.status != "solved":
        _tell(name, game, puzzle, result, is_own=_is_own(options))
    return result


def run(options: argparse.Namespace) -> int:
    game, worst = GAMES[options.game], console.SUCCESS
    with puzzle_sources(game, options) as sources:
        if options.output and len(sources) > 1:
            raise InputError("error.one_output", count=len(sources))
        output = options.output and Output(options.output, [sources[0][0]], has_json=options.json)
        # The times of several inputs stand side by side, so they are compiled ones if they can be.
        start = Start.SOONEST if len(sources) == 1 else Start.LOADED
        for source in sources:
            with output.alone() if output else nullcontext():
                result = _solve(game, source, options, start)
            if output and result.status in ("solved", "unsolvable"):
                if not result._solved:
                    raise InputError("own.error.too_long")
                console.show_progress(
                    t("cli.solve.writing", name=output.path) * (output.path != console.STANDARD)
                )
                with output.open() as file:
                    write_solution(result, file)
                console.show_progress()
            worst = max(worst, console.EXIT_STATUS[result.status])
    return worst
