"""`.sol` files and custom-grid files, streamed in constant memory.

Both start with a grid, as four numbers or as JSON; the actions, if any, follow.
"""

import json
import re
from collections.abc import Iterator
from typing import BinaryIO

import numpy as np

from solver.core.game import Document
from solver.formats.limits import Limits
from solver.formats.text import SEPARATORS, TextFile, whole_number, words
from solver.games.robot.custom import grid_from_json, grid_to_json
from solver.games.robot.generator import generate
from solver.games.robot.grid import Grid, Settings, Walk
from solver.games.robot.letters import spell, waypoints
from solver.games.robot.rules import ACTIONS, Referee
from solver.messages.errors import InputError, excerpt
from solver.native.kernels import Ints

MAX_WAYPOINTS = 2_000_000

_QUOTED = 14  # characters on each side of a stray one
_EITHER_CASE = ACTIONS + ACTIONS.lower()
_ACTION = re.compile(f"[{_EITHER_CASE}]")
_NOT_AN_ACTION = re.compile(f"[^{_EITHER_CASE}{SEPARATORS}]")
_WIDE_SEPARATORS = dict.fromkeys(map(ord, SEPARATORS), " ")
_NARROW_SEPARATORS = SEPARATORS.encode("ascii", "ignore")
_UPPER_CASE = bytes(range(256)).upper()


def read_grid(file: TextFile, limits: Limits) -> Grid:
    first = file.peek_line()
    if not first:
        raise InputError("error.empty_file")
    first_number = file.line
    if (grid := _read_header(file, first, limits)) is not None:
        return grid

    file.skip(first)  # It may be a title.
    second = file.peek_line()
    if (grid := _read_header(file, second, limits)) is not None:
        return grid
    blames_second = second[:1].isdigit() and not first[0].isdigit()
    found, line = (second, file.line) if blames_second else (first, first_number)
    raise InputError("robot.error.header", found=excerpt(found)).at(line=line)


def _read_header(file: TextFile, line: str, limits: Limits) -> Grid | None:
    if line.startswith("{"):
        return grid_from_json(file.read_json(), limits)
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
    narrow = text if text.isascii() else text.translate(_WIDE_SEPARATORS)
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


def read_walk(file: TextFile, limits: Limits, keep: bool) -> Document[Grid]:
    grid = read_grid(file, limits)
    referee = Referee(grid)
    kept: list[Ints] = [np.empty(0, np.int32)]
    robot, fault_line = grid.robot, None
    for letters, text, line in _read_actions(file):
        played = referee.play_letters(letters)
        if keep:
            points, robot = waypoints(letters[:played], robot, grid.columns)
            kept.append(points)
            keep = sum(map(len, kept)) <= MAX_WAYPOINTS
        if played < len(letters):
            fault_line = _line_of_action(text, line, played)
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
