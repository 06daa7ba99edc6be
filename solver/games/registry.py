"""The games, by name."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from solver.core.game import AnyGame
from solver.formats.text import TextFile
from solver.games.ricochet.game import RicochetGame
from solver.games.robot.game import RobotGame
from solver.games.sliding.game import SlidingGame
from solver.games.swap.game import SwapGame
from solver.messages.errors import InputError, excerpt

Value = TypeVar("Value")

_HEAD = 4096
GAMES: dict[str, AnyGame] = {
    game.name: game for game in (RobotGame(), SlidingGame(), SwapGame(), RicochetGame())
}


def find_game(name: object) -> AnyGame:
    if not isinstance(name, str) or name not in GAMES:
        raise InputError("error.unknown_game", found=excerpt(name), known=", ".join(GAMES))
    return GAMES[name]


def game_of(file: TextFile, otherwise: AnyGame | None) -> AnyGame:
    """The game that a file plainly belongs to; else the given one; else the likeliest."""
    head, games = file.peek(_HEAD), list(GAMES.values())
    named = [game for game in games if re.search(rf'"game"\s*:\s*"{game.name}"', head)]
    marked = [game for game in (otherwise, *games) if game and game.signature.search(head)]
    likely = [otherwise] if otherwise else [game for game in games if game.resembles(head)]
    return (named or marked or likely or games)[0]


def read_as_any(
    file: TextFile, usual: AnyGame | None, read: Callable[[AnyGame], Value]
) -> tuple[AnyGame, Value]:
    """Try the likeliest game first. If none can read the file, its error is the one to tell."""
    head, first = file.peek(_HEAD), game_of(file, usual)
    try:
        return first, read(first)
    except InputError:
        others = [game for game in GAMES.values() if game is not first]
        for game in sorted(others, key=lambda game: (game is not usual, not game.resembles(head))):
            with suppress(InputError):
                if file.rewind():
                    return game, read(game)
        raise
