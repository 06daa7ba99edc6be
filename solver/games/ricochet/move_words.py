"""Moves as a robot and a direction: `[0, "S"]`, `red ↑`, `B↑` or `rouge haut`."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import permutations
from typing import Any

from solver.core.reader.spelling import AS_WRITTEN, Replay, Shown, Spelling, State
from solver.formats.directions import ALPHABETS, ARROWS, BY_NAME, without_arrows
from solver.formats.move_lists import FILLER, Doubt, Listed, is_misspelt
from solver.formats.prose import WORD
from solver.formats.text import Line
from solver.games.ricochet import rules
from solver.games.ricochet.board import COLOURS, LETTERS, Board
from solver.games.ricochet.picture import vocabulary

_FRENCH = ("rouge", "vert", "bleu", "jaune", "argent")
# The page's letters are A to E. A colour's initial is taken only where it is not one of those.
_ROBOTS = {"r": 0, "g": 1, "y": 3, "s": 4, "grey": 4, "gray": 4, "gris": 4} | {
    name: robot
    for names in (COLOURS, _FRENCH, "abcde", "01234")
    for robot, name in enumerate(names)
}
_INITIALS = set("rgysvj")
_DIRECTIONS = BY_NAME | {
    letter.lower(): compass
    for alphabet in ALPHABETS[:3]
    for letter, compass in zip(alphabet, LETTERS, strict=True)
}
# Only in a line of nothing but moves, as G and B are robots too. Beside these, D is droite.
_FRENCH_WAYS = {"h": "N", "g": "W", "b": "S"}
_ALL_ROBOTS, _ALL_WAYS = _ROBOTS | {"v": 1, "j": 3}, _DIRECTIONS | _FRENCH_WAYS
_TOKEN = re.compile(rf"[↑←↓→]|\d+|{WORD}")
_CELL = re.compile(r"[(\[] ?(\d\d?) ?, ?(\d\d?) ?[)\]]")
_NUMBERING = re.compile(
    r"^\W{0,9}(?:(?:move|step|coup)\s?)?\d+(?:[.)]\s|:\s(?! {0,9}[a-z]{1,6}\W{0,2}$(?<![↑←↓→])))",
    re.IGNORECASE,
)
_LINKS = {"from", "de", "at", "en", "is", "by", "va"}
_COLOUR_NAMES = {name for name in _ROBOTS if len(name) > 1}
_NAMES = (*BY_NAME, *_COLOUR_NAMES)
_VERB = re.compile(  # "le rouge est en (0, 2)"
    rf"(?<!vers)(?<!à) est(?= (?!(?:{'|'.join(_FRENCH)}|robot|puis|et|jusqu\w?)\b)(?:à|\w\w))"
)
_MOST_RENAMED = 300

_GOES_TO = re.compile(r"(?:[-=]>|→|\b(?:to|vers|à)) ?" + _CELL.pattern + r"\W{0,9}$")

Move = tuple[str, str]  # the robot and the direction, as they were written


def _spaces(found: re.Match[str]) -> str:
    return " " * len(found[0])


def _parse(tokens: list[str], *, has_colours: bool, is_french: bool = False) -> list[Move] | None:
    robots, ways = (_ALL_ROBOTS, _ALL_WAYS) if is_french else (_ROBOTS, _DIRECTIONS)
    moves: list[Move] = []
    robot, has_moved = None, True
    for token in tokens:
        is_pair = has_moved and len(token) == 2 and token not in _DIRECTIONS
        for part in token if is_pair else [token]:
            may_be_way = not has_moved or has_colours or part in BY_NAME
            if robot and part in ways and may_be_way:
                moves.append((robot, part))
                has_moved = True
            elif has_moved and (part in robots or (part.isdecimal() and len(part) < 9)):
                robot, has_moved = part, False
            else:
                return None
    return moves if has_moved else None


def _is_part_of_move(word: str) -> bool:
    is_pair = len(word) == 2 and word[0] in _ROBOTS and word[1] in _DIRECTIONS
    return is_pair or word in _ROBOTS or word in _DIRECTIONS or word.isdecimal()


def _find_destination(text: str) -> Listed | None:
    """Such as "red: (1, 0) -> (0, 0)", which may also say where the target is."""
    if len(text) > 200 or not (cell := _GOES_TO.search(text)):
        return None
    words = [word for word in re.findall(WORD, text.lower()) if word in _NAMES]
    if len(words) != 1 or words[0] not in _COLOUR_NAMES or len(_CELL.findall(text)) > 2:
        return None
    move = words[0], (int(cell[1]), int(cell[2]))
    return Listed("cells", [move], 0, len(text), is_weak=True, is_compound=True)


def find_moves(text: str) -> Listed | Doubt | None:
    if destination := _find_destination(text):
        return destination
    text = _CELL.sub(_spaces, _NUMBERING.sub(_spaces, _VERB.sub(_spaces, text))).lower()
    text = re.sub(r"\br(?=\d\b)", " ", text)  # "R0 up"
    words = set(re.findall(WORD, text))
    has_colours = not words.isdisjoint(_COLOUR_NAMES)
    if not words.isdisjoint(BY_NAME):
        if (bare := without_arrows(text)) is None:
            return Doubt.GARBLED
        text = bare
    has_letters = bool(re.search(r"\b[a-ery](?:[↑←↓→]|[nwse]\b)", text))
    is_spelt = not words.isdisjoint(_NAMES)  # Then "du" is a word, and not robot D going up.
    tokens = [
        token
        for token in _TOKEN.finditer(text)
        if not (FILLER.fullmatch(token[0]) or token[0] in _LINKS)
        and not (is_spelt and len(token[0]) == 2 and token[0].isalpha() and token[0] != "up")
        and not ((has_colours or has_letters) and token[0].isdecimal())
    ]
    every = [token[0] for token in tokens]
    may_be_french = not words.isdisjoint(_FRENCH) or (every and every[0][0] in "rvbj")
    if may_be_french and (moves := _parse(every, has_colours=has_colours, is_french=True)):
        return Listed("moves", moves, tokens[0].start(), tokens[-1].end(), is_compound=True)
    known = [rank for rank, token in enumerate(tokens) if _is_part_of_move(token[0])]
    run = tokens[known[0] : known[-1] + 1] if known else []
    spelt = [token[0] for token in run]
    if has_colours and spelt[1:] and spelt[0] in BY_NAME and spelt[-1] in _COLOUR_NAMES:
        spelt = [spelt[min(rank ^ 1, len(spelt) - 1)] for rank in range(len(spelt))]  # "up red"
    is_garbled = len(words) < 2 * len(run) + 2 and any(is_misspelt(word, _NAMES) for word in words)
    if not is_garbled and (moves := _parse(spelt, has_colours=has_colours)):
        is_word = len(run) == 1 and run[0][0].isalpha() and len(tokens) > 1
        return (
            None
            if is_word
            else Listed("moves", moves, run[0].start(), run[-1].end(), is_compound=True)
        )
    ways = sum(word in BY_NAME or (has_colours and word in _DIRECTIONS) for word in spelt)
    if (is_garbled and run) or (ways and len(known) > len(tokens) / 2 + 0.5 * bool(tokens[1:])):
        return Doubt.GARBLED
    ways -= spelt.count("est")  # It is also a verb.
    return Doubt.MENTION if ways or (has_colours and len(tokens) < 3 and ":" not in text) else None


class RicochetSpelling(Spelling):
    """A state is the robots' cells."""

    def __init__(self, board: Board) -> None:
        self.board, self.start = board, board.robots

    def find(self, text: str) -> Listed | Doubt | None:
        return find_moves(text)

    def play(self, moves: Sequence[int], convention: str | None = None) -> Replay:
        verdict = rules.play(self.board, moves)[1]
        return Replay(verdict, list(moves[: verdict.cost]), verdict.cost, convention)

    def _through(self, stops: Sequence[tuple[str, tuple[int, int]]]) -> Replay:
        """A cell where no move ends may be counted in another way, so no mark rests on it."""
        state, codes = self.board.robots, list[int]()
        for name, (row, column) in stops:
            robot, cell = _ROBOTS[name], row * self.board.columns + column
            following = (*state[:robot], cell, *state[robot + 1 :])
            is_known = robot < len(state) and column < self.board.columns
            if not is_known or (move := self.move_between(state, following)) is None:
                return self.play(codes)._replace(is_doubtful=True)
            state = following
            codes.append(move)
        return self.play(codes, AS_WRITTEN)

    def replays(self, notation: str, moves: Sequence[Any]) -> Iterator[Replay]:
        if notation == "cells":
            yield self._through(moves)
            return
        written = {way for _, way in moves}
        meanings = "SE" if written.isdisjoint(_FRENCH_WAYS) else "ES"
        for meaning in meanings if "d" in written else "S":
            ways = _ALL_WAYS | {"d": meaning}
            yield from self._named([(robot, LETTERS.index(ways[way])) for robot, way in moves])

    def _named(self, moves: Sequence[tuple[str, int]]) -> Iterator[Replay]:
        """B is the page's second robot, or blue among the initials of other colours."""
        names, count = list(dict.fromkeys(robot for robot, _ in moves)), len(self.board.robots)
        known = _ALL_ROBOTS | ({} if _INITIALS.isdisjoint(names) else {"b": COLOURS.index("blue")})
        robots = {name: known[name] if name in known else int(name) for name in names}
        codes = [4 * robots[robot] + way for robot, way in moves]
        is_absent = max(robots.values()) >= count
        yield self.play(codes, AS_WRITTEN)._replace(is_doubtful=is_absent)
        yield self.play(codes[::-1], "error.backwards")
        if len(moves) <= _MOST_RENAMED:  # Programs number and colour the robots in any order.
            for order in permutations(range(count), len(names)):
                yield self.play([4 * order[names.index(robot)] + way for robot, way in moves])

    def boards(self, lines: list[Line]) -> tuple[list[Shown], list[str]]:
        """Lists of the robots' cells, from the first that is the start."""
        shown, count = list[Shown](), len(self.board.robots)
        for rank, line in enumerate(lines):
            places = _CELL.findall(line.text) if "walls" not in line.text else []
            cells = tuple(int(row) * self.board.columns + int(column) for row, column in places)
            is_states = count > 1 and cells and len(cells) % count == 0
            is_inside = is_states and max(cells) < self.board.rows * self.board.columns
            if is_inside and (shown or cells[:count] == self.start):
                starts = range(0, len(cells), count)
                shown += [Shown(cells[at : at + count], rank, rank) for at in starts]
        return shown, [line.text for line in lines]

    def is_goal(self, state: Any) -> bool:
        board = self.board
        return board.target in state and board.may_win(state.index(board.target))

    def is_next_to_goal(self, state: Any) -> bool:
        board = replace(self.board, robots=state)
        following = (rules.moved(board, move) for move in range(4 * len(state)))
        return any(after and self.is_goal(after.robots) for after in following)

    def move_between(self, state: Any, following: Any) -> int | None:
        changed = [robot for robot, cell in enumerate(state) if cell != following[robot]]
        board = replace(self.board, robots=state)
        for move in range(4 * changed[0], 4 * changed[0] + 4) if len(changed) == 1 else ():
            if (after := rules.moved(board, move)) and after.robots == following:
                return move
        return None

    def states(self, moves: Iterable[int]) -> Iterator[State]:
        board = self.board
        for move in moves:
            board = rules.moved(board, move) or board
            yield board.robots


def spoken(moves: list[int], language: str) -> str:
    names = vocabulary(language).colours
    return ", ".join(f"{names[move // 4]} {ARROWS[LETTERS[move % 4]]}" for move in moves)
