"""Moves as a robot and a direction: `[0, "S"]`, `red ↑`, `B↑` or `rouge haut`."""

from solver.formats.directions import (
    ALPHABETS,
    ARROWS,
    BY_NAME,
    is_like_a_direction,
    tokens_of,
    without_arrows,
)
from solver.formats.move_lists import MoveSyntax
from solver.games.ricochet.board import COLOURS, LETTERS

_FRENCH = ("rouge", "vert", "bleu", "jaune", "argent")
# The page's letters are A to E. A colour's initial is taken only where it is not one of those.
_ROBOTS = {"r": 0, "g": 1, "y": 3, "s": 4, "grey": 4, "gray": 4, "gris": 4} | {
    name: robot
    for names in (COLOURS, _FRENCH, "abcde", "01234")
    for robot, name in enumerate(names)
}
_INITIALS = set("rgys")
_DIRECTIONS = BY_NAME | {
    letter.lower(): compass
    for alphabet in ALPHABETS[:3]
    for letter, compass in zip(alphabet, LETTERS, strict=True)
}

Move = tuple[str, int]  # the robot as it was written, and the direction


def _parse(text: str) -> list[Move] | None:
    moves: list[Move] = []
    robot, has_moved = None, True
    tokens = tokens_of(text)
    is_spelt = any(token.isalpha() and token in BY_NAME for token in tokens)
    if (kept := without_arrows(tokens) if is_spelt else tokens) is None:
        return None
    for token in kept:
        is_pair = has_moved and len(token) == 2 and token not in _DIRECTIONS
        for part in token if is_pair else [token]:
            if robot and part in _DIRECTIONS and (not has_moved or part in BY_NAME):
                moves.append((robot, LETTERS.index(_DIRECTIONS[part])))
                has_moved = True
            elif has_moved and (part in _ROBOTS or (part.isdecimal() and len(part) < 9)):
                robot, has_moved = part, False
            else:
                return None
    return moves if has_moved else None


def _resembles(text: str) -> bool:
    tokens = tokens_of(text[:1000])
    directions = [
        is_like_a_direction(token)
        for token in tokens
        if token not in _ROBOTS or token in _DIRECTIONS
    ]
    robots = [token in _ROBOTS and not token.isdecimal() for token in tokens]
    return 2 * (sum(directions) + sum(robots)) >= len(tokens) > 0 and (any(directions) or robots[0])


SYNTAX = MoveSyntax(_parse, _resembles, "ricochet.error.words")


def to_json(moves: list[Move]) -> list[list[int | str]]:
    """B is the page's second robot, or blue among the initials of other colours."""
    is_by_initial = any(robot in _INITIALS for robot, _ in moves)
    robots = _ROBOTS | ({"b": COLOURS.index("blue")} if is_by_initial else {})
    return [
        [robots[robot] if robot in robots else int(robot), LETTERS[way]] for robot, way in moves
    ]


def spoken(moves: list[int]) -> str:
    return ", ".join(f"{COLOURS[move // 4]} {ARROWS[LETTERS[move % 4]]}" for move in moves)
