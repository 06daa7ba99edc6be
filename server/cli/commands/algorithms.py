"""`trieur algorithms`."""

import argparse

from server.cli import console
from solver.games.registry import GAMES
from solver.messages.strings import t


def add_arguments(parser: argparse.ArgumentParser) -> None:
    console.add_game(parser, nargs="?")


def run(options: argparse.Namespace) -> int:
    for game in [GAMES[options.game]] if options.game else GAMES.values():
        strings = game.algorithm_strings(options.lang)
        width = max(len(algorithm.name) for algorithm in game.algorithms)
        console.say(console.placed(game.name, "").rstrip())
        for algorithm in game.algorithms:
            summary = strings[f"{game.name}.algorithm.{algorithm.name}.summary"]
            informed = algorithm.informed
            usual = " " + t("cli.algorithms.usual", name=informed.usual) if informed else ""
            console.say(f"  {algorithm.name:{width}}  {summary}{usual}")
        if game.heuristics:
            console.say(
                "  " + t("cli.algorithms.heuristics", names=", ".join(game.name_patterns()))
            )
        for name in game.heuristics:
            console.say(f"    {name:{width}}  {t(f'heuristic.{name}_about')}")
    return console.SUCCESS
