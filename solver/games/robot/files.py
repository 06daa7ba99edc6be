"""`.sol` files and custom-grid files, streamed in constant memory.

A grid comes first, as four numbers, as JSON or drawn; the actions, if any, follow.
"""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any, BinaryIO, NamedTuple

import numpy as np

from solver.core.files import Document
from solver.core.game import Json
from solver.core.reader.weighing import Passage
from solver.formats.json_objects import OBJECT_START
from solver.formats.limits import Limits
from solver.formats.pictures import BORDER, table
from solver.formats.prose import is_prose
from solver.formats.text import SEPARATORS, Line, TextFile, whole_number, words
from solver.games.robot.custom import grid_from_json, grid_to_json
from solver.games.robot.generator import generate
from solver.games.robot.grid import Grid, Settings, Walk
from solver.games.robot.letters import spell, waypoints
from solver.games.robot.rules import ACTIONS, Referee
from solver.messages.errors import InputError, excerpt
from solver.messages.strings import in_language
from solver.native.kernels import Ints

MAX_WAYPOINTS = 2_000_000

_QUOTED = 14  # characters on each side of a stray one
_EITHER_CASE = ACTIONS + ACTIONS.lower()
_ACTION = re.compile(f"[{_EITHER_CASE}]")
_BETWEEN = SEPARATORS + "[](){}"  # A program may print its actions as a list.
_NOT_AN_ACTION = re.compile(f"(?!->|(?<=-)>)[^{_EITHER_CASE}{re.escape(_BETWEEN)}]")
_FINAL_ZERO = re.compile(r"0\W*$")
_NUMBERS = re.compile(r"\d+[ \t,;]+\d")
_PICTURE_ROW = re.compile(r"\|( +\d{1,9}:\d{1,9})+ \|\s*")
_PICTURE_START = re.compile(r"\s*\| +\d+:\d")
_LONGEST_ROW = 4096
_MOST_LINES = 2000  # before the first action
_WIDE_SEPARATORS = dict.fromkeys(map(ord, SEPARATORS), " ")
_NARROW_SEPARATORS = _BETWEEN.encode("ascii", "ignore")
_UPPER_CASE = bytes(range(256)).upper()


def _is_actions(text: str) -> bool:
    return bool(only_actions(_FINAL_ZERO.sub("", text)))


def _read_picture(file: TextFile, limits: Limits) -> Grid:
    rows: list[list[tuple[str, str]]] = []
    file.skip(file.peek_line(_LONGEST_ROW))
    while not BORDER.fullmatch(line := file.peek_line(_LONGEST_ROW)):
        if not _PICTURE_ROW.fullmatch(line) or len(rows) == _LONGEST_ROW:
            raise Line(file.line, line).error("robot.error.picture")
        rows.append(re.findall(r"(\d+):(\d+)", line))
        file.skip(line)
    file.skip(line)
    cells, pieces = ([[int(pair[side]) for pair in row] for row in rows] for side in (0, 1))
    return grid_from_json({"cells": cells, "pieces": pieces}, limits)


def draw(grid: Grid, language: str) -> list[str]:
    """Each cell as its colour, a colon and its piece."""
    data = grid_to_json(grid)
    rows = zip(data["cells"], data["pieces"], strict=True)
    return [
        in_language(language, "robot.picture_legend", {}),
        *table([[f"{cell}:{piece}" for cell, piece in zip(*row, strict=True)] for row in rows]),
    ]


class Start(NamedTuple):
    """The top of a file, up to its grid or else its first action."""

    grid: Grid | Json | None
    titles: list[Line]


def read_start(file: TextFile, limits: Limits) -> Start:
    titles: list[Line] = []
    while len(titles) < _MOST_LINES and (text := file.peek_line()) and not _is_actions(text):
        if OBJECT_START.match(text):
            return Start(file.read_json(), titles)
        if BORDER.fullmatch(text) and _PICTURE_START.match(file.peek(len(text) + 99), len(text)):
            return Start(_read_picture(file, limits), titles)
        # Among other rows of numbers, four are a part of some table.
        is_in_table = titles and _NUMBERS.match(titles[-1].text)
        if not is_in_table and (grid := _read_header(file, text, limits)):
            return Start(grid, titles)
        titles.append(Line(file.line, text))
        file.skip(text)
    return Start(None, titles)


def no_grid(file: TextFile, titles: list[Line]) -> InputError:
    """Quotes the first line that may have been meant as a grid."""
    text = file.peek_line()
    suspects = [line for line in titles if line.text[0].isdigit() or not is_prose(line.text)]
    for line in (*suspects, *titles, *([Line(file.line, text)] if text else [])):
        return line.error("robot.error.header")
    return InputError("error.empty_file")


def _read_header(file: TextFile, line: str, limits: Limits) -> Grid | None:
    found = words(line)
    numbers = [number for word in found[:4] if (number := whole_number(word[0])) is not None]
    if len(numbers) < 4 or (len(found) > 4 and not _ACTION.match(found[4][0])):
        return None
    file.skip(line[: found[3].end()])
    try:
        return generate(Settings(*numbers), limits)
    except InputError as error:
        raise error.at(line=file.line) from None


def only_actions(text: str) -> bytes | None:
    """The text's actions in upper case; None if it holds anything but actions and separators."""
    narrow = (text if text.isascii() else text.translate(_WIDE_SEPARATORS)).replace("->", "")
    letters = narrow.encode("ascii", "replace").translate(_UPPER_CASE, _NARROW_SEPARATORS)
    return None if letters.translate(None, ACTIONS.encode()) else letters


def _read_actions(file: TextFile) -> Iterator[tuple[bytes, str, int]]:
    """Each chunk's actions, with its text and first line so that a fault can be placed."""
    count = 0
    while (line := file.line) and (text := file.read()):
        letters = only_actions(text)
        stray = _NOT_AN_ACTION.search(text) if letters is None else None
        if stray:
            file.unread(text[stray.start() :])
            letters = only_actions(text[: stray.start()])
        assert letters is not None
        count += len(letters)
        yield letters, text, line
        if stray:
            before = text[max(0, stray.start() - _QUOTED) : stray.start()].rpartition("\n")[2]
            _read_final_zero(file, count, before)


def _read_final_zero(file: TextFile, actions: int, before: str) -> None:
    found = file.read(1)
    if found != "0":
        around = excerpt(before + found + file.peek(_QUOTED).partition("\n")[0])
        shown = excerpt(found) or ascii(found)[1:-1]
        error = InputError("robot.error.action", action=actions + 1, found=shown, around=around)
        raise error.at(line=file.line)
    if rest := file.peek_line():
        raise InputError("robot.error.after_end", found=excerpt(rest)).at(line=file.line)


def _line_of_action(text: str, first_line: int, index: int) -> int:
    place = next(found for rank, found in enumerate(_ACTION.finditer(text)) if rank == index)
    return first_line + text.count("\n", 0, place.start())


def read_walk(file: TextFile, grid: Grid, keep: bool) -> Document[Grid]:
    """Raises InputError unless the rest of the file is actions, and perhaps a final 0."""
    text = file.peek_line()
    first, parts = Line(file.line, text), _read_actions(file)
    walk = play_parts(parts, grid, keep)
    for _ in parts:  # The action at fault may have been the initial of a word.
        pass
    passage = Passage.of([first])
    return replace(walk, passage=passage._replace(last=max(passage.first, file.line - 1)))


def play_parts(parts: Iterable[tuple[bytes, str, int]], grid: Grid, keep: bool) -> Document[Grid]:
    referee = Referee(grid)
    kept: list[Ints] = [np.empty(0, np.int32)]
    robot, fault_line = grid.robot, None
    for letters, text, line in parts:
        played = referee.play_letters(letters)
        if keep:
            points, robot = waypoints(letters[:played], robot, grid.columns)
            kept.append(points)
            keep = sum(map(len, kept)) <= MAX_WAYPOINTS
        if played < len(letters):
            fault_line = _line_of_action(text, line, played) if line else None
            break
    verdict = referee.verdict()
    if verdict.fault:
        verdict.fault.at(line=fault_line)
    return Document(grid, verdict, np.concatenate(kept).tolist() if keep else None)


def write_grid(grid: Grid, output: BinaryIO) -> None:
    output.write(json.dumps(grid_to_json(grid), separators=(",", ":")).encode() + b"\n")


def write_walk(grid: Grid, walk: Walk, output: BinaryIO) -> None:
    if grid.settings:
        output.write(" ".join(map(str, grid.settings)).encode() + b"\n")
    else:
        write_grid(grid, output)
    for letters in spell(grid, walk):
        spaced = bytearray(b" ") * (2 * len(letters))
        spaced[::2] = letters
        output.write(spaced)
    output.write(b"0\n")


def letters_from_json(moves: Any) -> bytes:
    letters = only_actions(moves) if isinstance(moves, str) else None
    if letters is None:
        raise InputError("robot.error.moves", found=excerpt(moves))
    return letters
