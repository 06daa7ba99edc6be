"""A list of moves as people write it: over any lines, under titles, perhaps with its length."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from solver.formats.prose import is_prose, stated_count, without_comment, without_label
from solver.formats.text import Line
from solver.messages.errors import InputError

Move = TypeVar("Move")

_MOST_TITLES = 100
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
        return self.parse(rest) or self.parse(without_label(rest))

    def is_title(self, line: str) -> bool:
        text = without_label(stated_count(without_comment(line))[1])
        return is_prose(line) and not (self.moves_in(line) or self.resembles(text))

    def read(self, lines: Iterable[Line], remarks: Remarks) -> Iterator[tuple[int | None, Move]]:
        """Each move with its line. No line is passed over unless it cannot be moves."""
        has_moves = is_listed = False
        held: Line | None = None  # the start of a move that a program has broken over lines
        depth = 0
        for line in lines:
            depth += sum(map(line.text.count, "[(")) - sum(map(line.text.count, "])"))
            whole = Line(held.number, held.text + " " + line.text.strip()) if held else line
            text, held = without_comment(whole.text), None
            moves = self.parse(text)
            has_count = not moves and remarks.note_count(Line(line.number, text))
            moves = moves or self.moves_in(text)
            if moves is not None:
                has_moves |= bool(moves)
                is_listed |= any(mark in line.text.lower() for mark in ("]", ")", "none"))
                yield from ((whole.number, move) for move in moves)
            elif self.is_title(whole.text) and (has_count or not has_moves):
                remarks.note_title(line)
            elif depth > 1 and len(whole.text) < _LONGEST_MOVE:
                held = whole
            else:
                raise whole.error(self.error_key)
        if held:
            raise held.error(self.error_key)
        if not (has_moves or is_listed or 0 in remarks.counts) and (
            remarks.titles or remarks.counts
        ):
            first = remarks.titles[:1]
            raise first[0].error(self.error_key) if first else InputError("error.no_move_found")
