"""`trieur generate`."""

import argparse
import sys

from server.cli import console
from solver.formats.limits import COMMAND_LINE
from solver.formats.text import replace_file
from solver.games.registry import GAMES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    console.add_game(parser)
    parser.add_argument("numbers", metavar="NUMBER", nargs="*", help=console.usage_of_settings())
    parser.add_argument("--output", metavar="FILE", help="write to a file instead")


def run(options: argparse.Namespace) -> int:
    game = GAMES[options.game]
    puzzle = game.generate(console.read_settings(game, options.numbers), COMMAND_LINE)
    if options.output:
        with replace_file(options.output) as output:
            game.write_puzzle(puzzle, output)
    else:
        game.write_puzzle(puzzle, sys.stdout.buffer)
    return console.SUCCESS
