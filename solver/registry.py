"""The games, by name."""

from solver.errors import InputError, excerpt
from solver.robot.game import RobotGame
from solver.solving import AnyGame

GAMES: dict[str, AnyGame] = {game.name: game for game in (RobotGame(),)}


def find_game(name: object) -> AnyGame:
    if not isinstance(name, str) or name not in GAMES:
        raise InputError("error.unknown_game", found=excerpt(name), known=", ".join(GAMES))
    return GAMES[name]
