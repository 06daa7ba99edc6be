"""A list of moves as people write it: over any lines, under titles, perhaps with its length."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from solver.formats.prose import is_prose, is_remark, stated_count, without_comment, without_label
from solver.formats.text import Line
from solver.messages.errors import InputError

Move = TypeVar("Move")

_MOST_TITLES = 100
_MOST_IDLE_LINES = 5000  # in a row, without a move
_MOVES_NAME = re.compile(r"sol|mov|mouv|coup|path|chemin|step|tape|swap|change|\d", re.IGNORECASE)
_LONGEST_MOVE = 200  # characters, over several lines


@dataclass
class Remarks:
    """What a file says besides its moves."""

    counts: dict[int, int | None] = field(default_factory=dict)  # each with its line
    titles: list[Line] = field(default_factory=list)

    def note_count(self, line: Line) -> bool:
        count = stated_count(line.text)[0]
        if count is not None:
            self.counts.setdefault(count, line.number)
        return count is not None

    def note_title(self, line: Line) -> None:
        if len(self.titles) == _MOST_TITLES:
            raise InputError("error.no_move_found").at(line=line.number)
        if not self.note_count(line):
            self.titles.append(line)


@dataclass(frozen=True)
class MoveSyntax(Generic[Move]):
    parse: Callable[[str], list[Move] | None]  # None unless the text is moves and nothing else
    resembles: Callable[[str], bool]  # whether text that does not parse may have been meant to
    error_key: str

    def moves_in(self, line: str) -> list[Move] | None:
        text = without_comment(line)
        if moves := self.parse(text):
            return moves
        rest = stated_count(text)[1]
        return self.parse(rest) or (None if is_remark(text) else self.parse(without_label(rest)))

    def is_title(self, line: str) -> bool:
        text = without_label(stated_count(without_comment(line))[1])
        is_like_moves = self.moves_in(line) or self.resembles(text)
        return is_remark(line) or (is_prose(line) and not is_like_moves)

    def _lists(self, lines: Iterable[Line], remarks: Remarks) -> Iterator[tuple[Line, list[Move]]]:
        """The lines that hold moves, or punctuation alone. The others go to `remarks`."""
        held: Line | None = None  # the start of a move that a program has broken over lines
        depth, has_moves = 0, False
        for line in lines:
            depth += sum(map(line.text.count, "[(")) - sum(map(line.text.count, "])"))
            whole = Line(held.number, held.text + " " + line.text.strip()) if held else line
            text, held = without_comment(whole.text), None
            moves = self.parse(text)
            is_count = not (moves or has_moves or depth) and text.strip().isdecimal()
            has_count = not moves and remarks.note_count(
                Line(line.number, text + " moves" * is_count)
            )
            moves = moves or self.moves_in(text)
            if moves is not None or (is_count and has_count):
                has_moves |= bool(moves)
                yield whole, moves or []
            elif self.is_title(whole.text) and (has_count or is_remark(text) or not has_moves):
                remarks.note_title(line)
            elif depth > 1 and len(whole.text) < _LONGEST_MOVE:
                held = whole
            else:
                raise whole.error(self.error_key)
        if held:
            raise held.error(self.error_key)

    def _has_unknown_label(self, line: Line) -> bool:
        text = stated_count(line.text)[1]
        label = text[: len(text) - len(without_label(text).lstrip())]
        is_whole = line.text.count("[") == line.text.count("]")
        return is_whole and is_prose(label) and not (_MOVES_NAME.search(label) or self.parse(text))

    def read(self, lines: Iterable[Line], remarks: Remarks) -> Iterator[tuple[int | None, Move]]:
        """Each move with its line. No line is passed over unless it cannot be moves."""
        first: Line | None = None
        is_listed, is_apart, idle = False, False, 0
        for line, moves in self._lists(lines, remarks):
            is_listed = is_listed or any(mark in line.text.lower() for mark in ("]", ")", "none"))
            idle = 0 if moves else idle + 1
            if idle > _MOST_IDLE_LINES:
                raise InputError("error.no_move_found").at(line=line.number)
            if moves and first and is_apart:  # As in "BFS: …" above "A*: …".
                raise first.error("error.lists_apart")
            if moves and not first:
                first, is_apart = line, self._has_unknown_label(line)
            yield from ((line.number, move) for move in moves)
        if first or is_listed or 0 in remarks.counts:
            return
        for title in remarks.titles:
            raise title.error(self.error_key)
        if remarks.counts:
            raise InputError("error.no_move_found")
