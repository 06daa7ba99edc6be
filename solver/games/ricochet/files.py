"""Boards as JSON. A solution file is the same object, with `moves`."""

import json
from itertools import pairwise
from typing import Any, BinaryIO

from solver.core.game import Json
from solver.formats.text import TextFile
from solver.formats.validation import whole
from solver.games.ricochet.board import LETTERS, LONGEST_SIDE, MOST_ROBOTS, Board, Cell, Walls
from solver.messages.errors import InputError, excerpt


def _field_error(key: str, name: str, found: Any, **values: object) -> InputError:
    return InputError(
        f"ricochet.error.{key}", name=name, found=excerpt(json.dumps(found, default=str)), **values
    )


def _field(data: Json, name: str) -> Any:
    if name not in data:
        raise InputError("ricochet.error.missing", name=name)
    return data[name]


def _walls(data: Json, name: str, count: int, length: int) -> Walls:
    lists = _field(data, name)
    if not isinstance(lists, list) or len(lists) != count:
        raise _field_error("wall_lists", name, lists, count=count)
    for rank, lines in enumerate(lists):
        if not isinstance(lines, list) or any(
            type(line) is not int or not 0 <= line <= length for line in lines
        ):
            raise _field_error("wall_range", f"{name}[{rank}]", lines, high=length)
        if any(before >= after for before, after in pairwise(lines)):
            raise _field_error("wall_order", f"{name}[{rank}]", lines)
    return tuple(tuple(sorted({0, *lines, length})) for lines in lists)


def _cell(place: Any, name: str, rows: int, columns: int) -> Cell:
    if not (isinstance(place, list) and [type(number) for number in place] == [int, int]):
        raise _field_error("place", name, place)
    if not (0 <= place[0] < rows and 0 <= place[1] < columns):
        raise _field_error("outside", name, place, rows=rows, columns=columns)
    return int(place[0] * columns + place[1])


def board_from_json(data: Any) -> Board:
    if not isinstance(data, dict):
        raise InputError("ricochet.error.missing", name="rows")
    rows, columns = (
        whole(_field(data, name), name, 1, LONGEST_SIDE) for name in ("rows", "columns")
    )
    walls = _walls(data, "row_walls", rows, columns), _walls(data, "column_walls", columns, rows)
    places = _field(data, "robots")
    if not isinstance(places, list) or not 1 <= len(places) <= MOST_ROBOTS:
        raise _field_error("robots", "robots", places, high=MOST_ROBOTS)
    robots = tuple(
        _cell(place, f"robots[{rank}]", rows, columns) for rank, place in enumerate(places)
    )
    for rank, cell in enumerate(robots):
        if cell in robots[:rank]:
            raise _field_error(
                "shared", f"robots[{rank}]", places[rank], other=f"robots[{robots.index(cell)}]"
            )
    target = _cell(_field(data, "target"), "target", rows, columns)
    chosen = (
        None if _field(data, "robot") is None else whole(data["robot"], "robot", 0, len(robots) - 1)
    )
    if not isinstance(must_turn := data.get("must_turn", False), bool):
        raise _field_error("flag", "must_turn", must_turn)
    return Board(rows, columns, *walls, robots, target, chosen, must_turn)


def board_to_json(board: Board) -> Json:
    return {
        "rows": board.rows,
        "columns": board.columns,
        "row_walls": [list(lines) for lines in board.row_walls],
        "column_walls": [list(lines) for lines in board.column_walls],
        "robots": [list(divmod(cell, board.columns)) for cell in board.robots],
        "target": list(divmod(board.target, board.columns)),
        "robot": board.chosen,
        **({"must_turn": True} if board.must_turn else {}),
    }


def moves_from_json(board: Board, moves: Any) -> list[int]:
    codes = []
    for rank, move in enumerate(moves if isinstance(moves, list) else [moves]):
        match move:
            case [int(robot), str(letter)] if 0 <= robot < len(
                board.robots
            ) and letter.upper() in list(LETTERS):
                codes.append(4 * robot + LETTERS.index(letter.upper()))
            case _:
                raise _field_error("move", f"moves[{rank}]", move, high=len(board.robots) - 1)
    return codes


def moves_to_json(moves: list[int]) -> list[list[int | str]]:
    return [[move // 4, LETTERS[move % 4]] for move in moves]


def read_object(file: TextFile) -> Any:
    file.require_small()
    first = file.peek_line()
    if not first:
        raise InputError("error.empty_file")
    if not first.startswith("{"):  # It may be a title.
        line = file.line
        file.skip(first)
        if not file.peek_line().startswith("{"):
            raise InputError("ricochet.error.object", found=excerpt(first)).at(line=line)
    data = file.read_json()
    if rest := file.peek_line():
        raise InputError("error.json", found=excerpt(rest)).at(line=file.line)
    return data


def write_object(fields: Json, output: BinaryIO) -> None:
    lines = [
        f"{json.dumps(name)}: {json.dumps(value, separators=(',', ':'))}"
        for name, value in fields.items()
    ]
    output.write(("{" + ",\n ".join(lines) + "}\n").encode())
