"""Boards from text (`m n`, then the rows) and from JSON, with every mistake placed."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from solver.formats.limits import Limits
from solver.formats.text import Line, whole_number
from solver.games.tiles.board import Board
from solver.messages.errors import InputError, excerpt


@dataclass(frozen=True)
class Notation:
    """How a game writes its tiles."""

    shortest_side: int
    has_blank: bool

    def require_shape(self, rows: int, columns: int, limits: Limits) -> None:
        low, high = self.shortest_side, limits.tile_side
        if not (low <= rows <= high and low <= columns <= high):
            raise InputError("tiles.error.shape", rows=rows, columns=columns, low=low, high=high)

    def numbers(self, board: Board) -> list[list[int]]:
        """The rows as people number them, with 0 for the blank."""
        flat = [(tile + 1) % board.size if self.has_blank else tile + 1 for tile in board.tiles]
        return [
            flat[start : start + board.columns] for start in range(0, board.size, board.columns)
        ]

    def board(self, rows: int, columns: int, lines: Iterator[Line]) -> Board:
        """Take `rows` lines."""
        size = rows * columns
        highest = size - self.has_blank
        seen: dict[int, None] = {}
        repeat: tuple[int, int | None] | None = None
        line = None
        for row in range(rows):
            line, words = next(lines, (line, []))
            if not words:
                raise InputError("tiles.error.few_rows", found=row, rows=rows).at(line=line)
            if len(words) != columns:
                raise InputError(
                    "tiles.error.row_length", row=row, found=len(words), columns=columns
                ).at(line=line)
            for word in words:
                number = 0 if word == "#" and self.has_blank else whole_number(word)
                if number is None or not 1 - self.has_blank <= number <= highest:
                    key = "tiles.error.tile_or_blank" if self.has_blank else "tiles.error.tile"
                    raise InputError(key, found=excerpt(word), high=highest).at(line=line)
                repeat = repeat or ((number, line) if number in seen else None)
                seen[number] = None
        if repeat:
            missing = min(set(range(1 - self.has_blank, highest + 1)) - seen.keys())
            key = "two_blanks" if repeat[0] == 0 else "no_blank" if missing == 0 else "repeated"
            raise InputError(f"tiles.error.{key}", found=repeat[0], missing=missing).at(
                line=repeat[1]
            )
        return Board(rows, columns, tuple((number - 1) % size for number in seen))

    def read(self, lines: Iterator[Line], limits: Limits) -> Board:
        """The header, perhaps under a title, and the rows."""
        first = next(lines, None)
        if first is None:
            raise InputError("error.empty_file")
        is_title = any(whole_number(word) is None for word in first[1]) or len(first[1]) == 1
        second = next(lines, first) if is_title else first
        numbers = [whole_number(word) for word in second[1]]
        if len(numbers) != 2 or numbers[0] is None or numbers[1] is None:
            line, words = first if whole_number(first[1][0]) is not None else second
            raise InputError("tiles.error.header", found=excerpt(" ".join(words))).at(line=line)
        try:
            self.require_shape(numbers[0], numbers[1], limits)
        except InputError as error:
            raise error.at(line=second[0]) from None
        return self.board(numbers[0], numbers[1], lines)

    def from_json(self, data: Any, limits: Limits) -> Board:
        rows = data.get("board") if isinstance(data, dict) else None
        if not (isinstance(rows, list) and rows and all(isinstance(row, list) for row in rows)):
            raise InputError("tiles.error.table")
        self.require_shape(len(rows), len(rows[0]), limits)
        lines = ((None, [repr(value) for value in row] or ["?"]) for row in rows)
        return self.board(len(rows), len(rows[0]), lines)
