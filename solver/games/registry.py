"""The games, by name."""

from solver.core.game import AnyGame
from solver.formats.text import TextFile
from solver.games.ricochet.game import RicochetGame
from solver.games.robot.game import RobotGame
from solver.games.sliding.game import SlidingGame
from solver.games.swap.game import SwapGame
from solver.messages.errors import InputError, excerpt

GAMES: dict[str, AnyGame] = {
    game.name: game for game in (RobotGame(), SlidingGame(), SwapGame(), RicochetGame())
}


def find_game(name: object) -> AnyGame:
    if not isinstance(name, str) or name not in GAMES:
        raise InputError("error.unknown_game", found=excerpt(name), known=", ".join(GAMES))
    return GAMES[name]


def game_of(file: TextFile, otherwise: AnyGame) -> AnyGame:
    """The game that a file plainly belongs to, if any."""
    head = file.peek(4096)
    return next(
        (game for game in (otherwise, *GAMES.values()) if game.signature.search(head)), otherwise
    )


def guess_game(file: TextFile) -> AnyGame:
    """For a file that comes with no game named."""
    head, games = file.peek(4096), list(GAMES.values())
    return game_of(file, next((game for game in games if game.resembles(head)), games[0]))
