"""A board drawn in text. A cell is three characters: its content, its floor and its right side."""

import re

from solver.core.game import Json
from solver.formats.pictures import framed
from solver.formats.text import Line
from solver.games.ricochet.board import COLOURS, Board
from solver.messages.errors import cell_name

_INITIALS = "".join(colour[0].upper() for colour in COLOURS)
_ROW = re.compile(rf"\|((?:[.*{_INITIALS}][_ ][| ])+)\|\s*")
TARGET = re.compile(
    rf"Target: ({'|'.join(COLOURS)}|any robot) to \((\d\d?),(\d\d?)\)(, after a turn)?\s*"
)


def draw(board: Board) -> list[str]:
    marks = {board.target: "*"} | dict(zip(board.robots, _INITIALS, strict=False))
    lines = [
        "".join(
            marks.get(row * board.columns + column, ".")
            + ("_" if row + 1 in board.column_walls[column][:-1] else " ")
            + ("|" if column + 1 in board.row_walls[row][:-1] else " ")
            for column in range(board.columns)
        )
        for row in range(board.rows)
    ]
    robot = "any robot" if board.chosen is None else COLOURS[board.chosen]
    target = f"Target: {robot} to {cell_name(board.target, board.columns)}"
    return [*framed(lines), target + ", after a turn" * board.must_turn]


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
    initials = sorted(filter(str.isalpha, marks), key=_INITIALS.index)
    if "".join(initials) != _INITIALS[: len(initials)]:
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
        "robot": COLOURS.index(target[1]) if target[1] in COLOURS else None,
        "must_turn": bool(target[4]),
    }
