"""Board files, with any goal of their own."""

import re
from collections.abc import Iterator
from typing import Any, BinaryIO

from solver.core.files import Reading
from solver.formats.limits import Limits
from solver.formats.prose import WORD, without_comment
from solver.formats.text import Line, whole_number
from solver.formats.validation import choice
from solver.games.sliding.goals import (
    NAMES,
    Goal,
    goal_of,
    goal_text,
    goal_to_json,
    named_goal,
    with_goal,
)
from solver.games.tiles.board import Board
from solver.games.tiles.layout import is_stray
from solver.games.tiles.notation import Notation
from solver.messages.errors import InputError, excerpt
from solver.messages.strings import FALLBACK, in_language

NOTATION = Notation(shortest_side=2, has_blank=True)

_GOAL_LABEL = re.compile(
    r"""[\s"']*(?:(?:[\w:<>\[\]]{1,40} ){1,4}(?=\w{3,12}(?:\[\w?\]){0,2} ?=))?"""  # a type
    r"""(goal|but|target|objectif|final state|[ée]tat final|(?:end|final)(?= ?[:=]))"""
    r"""([ _]?(state|board))?\b[\s:=,;"']*""",
    re.IGNORECASE,
)
_LIKE_A_NAME = re.compile(r"blank|snail|spiral|escargot|vide (?:au|à)", re.IGNORECASE)


def _as_goal(found: Board, board: Board) -> Goal:
    if (found.rows, found.columns) != (board.rows, board.columns):
        shapes = [f"{each.rows}×{each.columns}" for each in (found, board)]
        raise InputError("sliding.error.goal_shape", found=shapes[0], expected=shapes[1])
    return tuple(number for row in NOTATION.numbers(found) for number in row)


def goal_from_json(value: Any, board: Board, limits: Limits) -> Goal:
    """A name, or any board of the same shape."""
    if isinstance(value, list):
        is_flat = len(value) == board.size and all(type(number) is int for number in value)
        rows = [
            value[start : start + board.columns] for start in range(0, board.size, board.columns)
        ]
        return _as_goal(NOTATION.from_rows(rows if is_flat else value, limits, "goal"), board)
    return named_goal(choice(value, "goal", NAMES), board.rows, board.columns)


def _goal_name(name: str, language: str) -> str:
    return in_language(language, f"sliding.goal_name.{name}", {})


def goal_from_text(lines: list[Line], board: Board, limits: Limits) -> Goal:
    name = without_comment(lines[0].text).strip(" \t,;\"'").lower()
    name = re.sub(r"^blank[ _]", "blank-", name)
    name = {_goal_name(each, "fr"): each for each in NAMES}.get(name, name)
    try:
        if len(lines) == 1 and not re.search(r"\d", name):
            return goal_from_json(name, board, limits)
        return _as_goal(NOTATION.read(lines, limits), board)
    except InputError as error:
        raise error.at(line=lines[0].number) from None


def require_same_goal(stated: Board, asked: Board) -> None:
    if stated.goal != asked.goal:
        found, expected = (excerpt(goal_text(board)) for board in (stated, asked))
        raise InputError("sliding.error.goals_differ", found=found, expected=expected)


def with_its_goal(board: Board, stated: Goal | None, reading: Reading) -> Board:
    """The file's own goal, unless the user chose another; else the user's or the given puzzle's."""
    given, asked = reading.given, None
    if "goal" in reading.variant:
        asked = goal_from_json(reading.variant["goal"], board, reading.limits)
    elif given and not stated:
        goal = goal_to_json(given)
        fits = isinstance(goal, str) or (given.rows, given.columns) == (board.rows, board.columns)
        asked = goal_from_json(goal, board, reading.limits) if fits else None
    if stated and asked:
        require_same_goal(with_goal(board, stated), with_goal(board, asked))
    return with_goal(board, stated or asked or goal_of(board))


def _goal_lines(lines: list[Line]) -> Iterator[Line]:
    """From a line that starts with "goal" up to the next that starts with a word."""
    for rank, line in enumerate(lines):
        label = _GOAL_LABEL.match(line.text)
        rest = line.text[label.end() :] if label else ""
        is_named = _LIKE_A_NAME.match(rest)
        is_title = not rank and re.match(WORD, rest) and not (is_named or rest.startswith("np."))
        if label and not is_title:
            yield Line(line.number, " " * label.end() + rest)
            for following in [] if is_named else lines[rank + 1 :]:
                if (word := re.match(rf"\s*({WORD})", following.text)) and is_stray(word[1]):
                    break
                yield following
            return


def _second_board(lines: list[Line]) -> list[Line]:
    """Below a count of rows and that many rows, as many more are the goal."""
    side = whole_number(lines[0].text.strip()) if lines else None
    is_double = side and side > 2 and len(lines) == 2 * side + 1
    is_rows = is_double and all(len(re.findall(r"\d", line.text)) > 1 for line in lines[1:])
    return lines[len(lines) // 2 + 1 :] if is_rows else []


def _sorted_below(lines: list[Line]) -> list[Line]:
    """The same tiles again, in order, are the goal. One move apart, they may be an answer."""
    half = len(lines) // 2
    above, below = (
        [number for line in part for number in re.findall(r"\d+", line.text)]
        for part in (lines[:half], lines[half:])
    )
    tiles = [str(tile) for tile in range(1, len(below))]
    is_goal = len(below) > 3 and below in (["0", *tiles], [*tiles, "0"])
    is_far = sorted(above) == sorted(below) and sum(map(str.__ne__, above, below)) > 2
    return lines[half:] if is_goal and is_far else []


def read_board(lines: list[Line], reading: Reading) -> Board:
    goal_lines = list(_goal_lines(lines)) or _second_board(lines)
    if not goal_lines and reading.given is None:  # An answer may not choose its own goal so.
        goal_lines = _sorted_below(lines)
    taken = {line.number for line in goal_lines}
    if len(taken) == len(lines):  # "Goal" alone is then the board's title.
        goal_lines, taken = [], set()
    board = NOTATION.read([line for line in lines if line.number not in taken], reading.limits)
    stated = goal_from_text(goal_lines, board, reading.limits) if goal_lines else None
    return with_its_goal(board, stated, reading)


def entries_of(board: Board) -> list[list[str]]:
    return [[str(number or "#") for number in row] for row in NOTATION.numbers(board)]


def goal_line(board: Board, language: str = FALLBACK) -> list[str]:
    if not board.goal:
        return []
    goal = _goal_name(text, language) if (text := goal_text(board)) in NAMES else text
    return [in_language(language, "sliding.goal_line", {"goal": goal})]


def write_board(board: Board, output: BinaryIO) -> None:
    rows = [" ".join(row) for row in entries_of(board)]
    output.write(
        "\n".join([f"{board.rows} {board.columns}", *rows, *goal_line(board), ""]).encode()
    )
