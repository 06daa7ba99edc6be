"""A board drawn in text. A cell is three characters: its content, its floor and its right side."""

import re
from typing import NamedTuple

from solver.core.game import Json
from solver.formats.pictures import framed
from solver.formats.text import Line
from solver.games.ricochet.board import COLOURS, Board
from solver.messages.errors import cell_name


class Vocabulary(NamedTuple):
    """The words of a picture. They are not in locales/, since the reader must know each of them."""

    colours: tuple[str, ...]  # by robot
    any_robot: str
    target: str
    to: str
    turn: str

    @property
    def initials(self) -> str:
        return "".join(colour[0].upper() for colour in self.colours)


_FRENCH_COLOURS = ("rouge", "vert", "bleu", "jaune", "gris")
_ENGLISH = Vocabulary(COLOURS, "any robot", "Target:", "to", ", after a turn")
_FRENCH = Vocabulary(_FRENCH_COLOURS, "tout robot", "Cible\xa0:", "en", ", après un virage")
_ROW = re.compile(rf"\|((?:[.*{_ENGLISH.initials}{_FRENCH.initials}][_ ][| ])+)\|\s*")
TARGET = re.compile(
    rf"(?:Target|Cible\s?): ({'|'.join(COLOURS + _FRENCH_COLOURS)}|any robot|tout robot)"
    r" (?:to|en) \((\d\d?),(\d\d?)\)(, after a turn|, apr[eè]s un virage)?\s*"
)


def vocabulary(language: str) -> Vocabulary:
    return _FRENCH if language == "fr" else _ENGLISH


def draw(board: Board, language: str) -> list[str]:
    words = vocabulary(language)
    marks = {board.target: "*"} | dict(zip(board.robots, words.initials, strict=False))
    lines = [
        "".join(
            marks.get(row * board.columns + column, ".")
            + ("_" if row + 1 in board.column_walls[column][:-1] else " ")
            + ("|" if column + 1 in board.row_walls[row][:-1] else " ")
            for column in range(board.columns)
        )
        for row in range(board.rows)
    ]
    robot = words.any_robot if board.chosen is None else words.colours[board.chosen]
    target = f"{words.target} {robot} {words.to} {cell_name(board.target, board.columns)}"
    return [*framed(lines), target + words.turn * board.must_turn]


def board_json(lines: list[Line], last: Line) -> Json:
    """From the lines inside the frame, and the one that names the target."""
    rows = []
    for line in lines:
        if (
            not (found := _ROW.fullmatch(line.text))
            or len(found[1]) != len(lines[0].text.strip()) - 2
        ):
            raise line.error("ricochet.error.picture")
        rows.append(found[1])
    if not rows or not (target := TARGET.fullmatch(last.text)):
        raise last.error("ricochet.error.picture")
    columns, marks = len(rows[0]) // 3, "".join(row[::3] for row in rows)
    words = _ENGLISH if last.text.startswith(_ENGLISH.target) else _FRENCH
    initials = sorted(filter(str.isalpha, marks), key=words.initials.find)
    is_named = target[1] in (*words.colours, words.any_robot)
    if not is_named or "".join(initials) != words.initials[: len(initials)]:
        raise lines[0].error("ricochet.error.picture")
    return {
        "rows": len(rows),
        "columns": columns,
        "row_walls": [[at + 1 for at in range(columns) if row[3 * at + 2] == "|"] for row in rows],
        "column_walls": [
            [rank + 1 for rank, row in enumerate(rows) if row[3 * at + 1] == "_"]
            for at in range(columns)
        ],
        "robots": [list(divmod(marks.index(initial), columns)) for initial in initials],
        "target": [int(target[2]), int(target[3])],
        "robot": words.colours.index(target[1]) if target[1] in words.colours else None,
        "must_turn": bool(target[4]),
    }
