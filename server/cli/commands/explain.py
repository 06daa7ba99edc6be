"""`trieur explain`."""

import argparse
from collections.abc import Iterator
from functools import partial
from typing import Any

from server.cli import console
from server.cli.inputs import add_puzzle_arguments, puzzle_sources
from solver.core.game import DEFAULT_ALGORITHM, Algorithm, AnyGame
from solver.core.result import Result, answer_of, message_of, outline_of
from solver.core.solving import Start, events_of, run_algorithm
from solver.games.registry import GAMES
from solver.messages.strings import FALLBACK, fill_in, solver_strings, spoken, t


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_puzzle_arguments(parser)
    parser.add_argument("--algorithm", metavar="NAME", help=t("cli.explain.algorithm"))
    parser.add_argument(
        "--time-limit", metavar="SECONDS", type=console.time_limit, help=t("cli.explain.time_limit")
    )


def _narration(
    game: AnyGame, puzzle: Any, algorithm: Algorithm[Any], result: Result
) -> Iterator[str]:
    """The sentences that Watch shows, under a heading for each chapter."""
    answer, language = answer_of(result), spoken()
    strings = {**solver_strings(FALLBACK), **solver_strings(language)}
    strings |= game.algorithm_strings(language)
    assert answer
    base = algorithm.name.partition(":")[0]
    heading = strings.get(f"{game.name}.algorithm.{base}.chapter", t("any_game.chapter"))
    chapters = events_of(puzzle, algorithm, answer, len(outline_of(result).work))
    for number, chapter in enumerate(chapters, 1):
        lines = [f"{heading} {number}"]
        for kind, values in chapter:
            if not kind["silent"]:
                fields = {
                    name: game.wording.field_text(puzzle, name, value)
                    for name, value in values.items()
                }
                sentence = strings.get(kind["name"])
                told = fill_in(sentence, fields, language) if sentence else (kind["name"], fields)
                lines.append(f"  {told}")
        yield "\n".join(lines)


def _explain(game: AnyGame, name: str, puzzle: Any, options: argparse.Namespace) -> int:
    if not options.algorithm and (lines := game.wording.explain(puzzle)):
        for line in lines:
            console.say(line)
        return console.SUCCESS
    algorithm = game.algorithm(options.algorithm or DEFAULT_ALGORITHM)
    listener = partial(console.show_run, name)
    result = run_algorithm(
        game, puzzle, algorithm, options.time_limit, listener, start=Start.SOONEST, is_outlined=True
    )
    if result.cost is not None:
        for text in _narration(game, puzzle, algorithm, result):
            console.say(text)
    outcome = message_of(result) if result.cost is None else console.standing(result, result.cost)
    console.say(console.placed(name, outcome))
    return console.EXIT_STATUS[result.status]


def run(options: argparse.Namespace) -> int:
    game = GAMES[options.game]
    with puzzle_sources(game, options) as sources:
        return max(_explain(game, name, get_puzzle(), options) for name, get_puzzle, _ in sources)
