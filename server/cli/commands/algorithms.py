"""`trieur algorithms`."""

import argparse

from server.cli import console
from solver.games.registry import GAMES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    console.add_game(parser, nargs="?")


def run(options: argparse.Namespace) -> int:
    for game in [GAMES[options.game]] if options.game else GAMES.values():
        strings = game.algorithm_strings("en")
        width = max(len(algorithm.name) for algorithm in game.algorithms)
        console.say(f"{game.name}:")
        for algorithm in game.algorithms:
            summary = strings[f"{game.name}.algorithm.{algorithm.name}.summary"]
            console.say(f"  {algorithm.name:{width}}  {summary}")
    return console.SUCCESS
