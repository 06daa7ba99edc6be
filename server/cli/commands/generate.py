"""`trieur generate`."""

import argparse

from server.cli import console
from server.cli.outputs import Output
from server.cli.settings import add_settings, named_settings, read_settings, usage_of_settings
from solver.formats.limits import COMMAND_LINE
from solver.games.registry import GAMES
from solver.messages.strings import t


def add_arguments(parser: argparse.ArgumentParser) -> None:
    console.add_game(parser)
    parser.add_argument("numbers", metavar="NUMBER", nargs="*", help=usage_of_settings())
    add_settings(parser)
    parser.add_argument("--output", metavar="FILE", help=t("cli.generate.output"))


def run(options: argparse.Namespace) -> int:
    game, output = GAMES[options.game], Output(options.output or console.STANDARD)
    puzzle = game.generate(
        read_settings(game, options.numbers, named_settings(options)), COMMAND_LINE
    )
    with output.open() as file:
        game.files.write_puzzle(puzzle, file)
    return console.SUCCESS
