"""What the files of the sliding and the swap puzzle share: a board, an answer, or both."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain

from solver.core.files import Document, Files, Reading
from solver.formats.answer_lines import answer_lines
from solver.formats.prose import is_prose, without_comment
from solver.formats.statements import Claim, claim_in, is_our_summary
from solver.formats.text import Line, TextFile
from solver.games.tiles.board import Board, Edge
from solver.games.tiles.game import TileGame
from solver.games.tiles.layout import is_title
from solver.messages.errors import InputError, TrieurError

_MOST_LINES = 8000  # of a board: its rows, even at one number a line, and its barriers
_MOST_CHARACTERS = 1 << 18
_FIRST_BOARD_LINES, _FIRST_BOARD_CHARACTERS = 30, 4000
_SIZE = re.compile(r"\W*\d+\W+\d+\W*")
_ANSWER_LABEL = re.compile(r"[^:\d]{0,20}(?:mov|slid|d[ée]plac)[^:\d]{0,20}:", re.IGNORECASE)
_MOVES_LABEL = re.compile(r"\W*(moves|coups)\b[^:\d]{0,20}:(?!\s*\d+\s*$)", re.IGNORECASE)


def _is_heading(line: Line) -> bool:
    """A title, perhaps with a few numbers, or a count of moves."""
    if len(re.findall(r"\d+", line.text)) > 3 or re.search(r"\b\d{9}\b", line.text):
        return False
    return is_prose(line.text) or line.text.strip().isdecimal()


def _is_like_a_board(lines: list[Line]) -> bool:
    """Rows hold different numbers, while a swap repeats its row or its column."""
    texts = [without_comment(line.text) for line in lines if not is_title(line)]
    texts = [text for text in texts if not _ANSWER_LABEL.match(text)]
    rows = [row for text in texts if (row := re.findall(r"\d+", text))]
    numbers = list(chain(*rows))
    has_size = len(rows) > 1 and len(rows[0]) <= 2 and len(rows[1]) > 1 and "[" not in texts[0]
    return has_size or (len(numbers) > 3 and len(set(numbers)) > 0.75 * len(numbers))


class TileFiles(Files[Board], ABC):
    game: TileGame
    suffix = ".txt"

    @abstractmethod
    def read_board(self, lines: list[Line], reading: Reading) -> Board: ...

    @abstractmethod
    def starts_moves(self, text: str) -> bool:
        """Whether the line is moves on any board, and so no part of one."""

    def played(self, board: Board, moves: Iterable[Edge | TrieurError]) -> Document[Board]:
        return Document(board, *self.game.play(board, moves)[1:])

    def _head(self, lines: list[Line]) -> list[Line]:
        """The lines that may be the file's own board."""
        lines = lines[1:] if lines and is_our_summary(lines[0].text) else lines
        for rank, line in enumerate(lines):
            text = line.text
            # Above a board's size, even "Est" is a title.
            is_above_size = not rank and lines[1:] and _SIZE.fullmatch(lines[1].text[:99])
            if is_above_size and not any(map(str.isdigit, text)):
                continue
            is_claim = rank and "#" not in text and claim_in(text) is Claim.PLAIN
            if is_claim or _MOVES_LABEL.match(text) or self.starts_moves(text):
                return lines[:rank]
        return lines

    def _first_boards(self, head: list[Line], reading: Reading) -> Iterator[Board]:
        """Where many boards follow each other, what the first may be."""
        for end in range(min(len(head) - 1, _FIRST_BOARD_LINES), 0, -1):
            if sum(len(line.text) for line in head[:end]) < _FIRST_BOARD_CHARACTERS:
                with suppress(InputError):
                    yield self.read_board(head[:end], reading)

    def read_text(self, file: TextFile, reading: Reading) -> Document[Board]:
        lines, given = answer_lines(file.rest()), reading.given
        if not lines and given is None:
            raise InputError("error.empty_file")
        file.rewind()
        head = self._head(file.first_lines(_MOST_LINES, _MOST_CHARACTERS))
        has_more = bool(lines) and (not head or (lines[-1].number or 0) > (head[-1].number or 0))
        is_titles = (len(head) < 2 or is_prose(head[-1].text)) and all(map(_is_heading, head))
        if not head or (has_more and is_titles):
            return self.read_lines(reading.require_given(), lines, reading)
        try:
            board = self.read_board(head, reading)
        except InputError as refusal:
            return self._read_without_board(lines, head, refusal, reading, has_more=has_more)
        if given is not None and board.is_solved and (spelling := self.spelling(given, reading)):
            has_more |= len(spelling.boards(head)[0]) > 1  # A path's lines may pass for titles.
        if given is not None and (board == given or (board.is_solved and has_more)):
            board = given  # The goal alone may stand above the moves.
        if has_more or (board is given and board.is_solved):
            return self.read_lines(board, lines, reading)
        return Document(board)

    def _read_without_board(
        self,
        lines: list[Line],
        head: list[Line],
        refusal: InputError,
        reading: Reading,
        *,
        has_more: bool,
    ) -> Document[Board]:
        """The top of the file is not one board: it is an answer, a path of boards, or a mistake."""
        given, is_like_board = reading.given, _is_like_a_board(head)
        if refusal.key.endswith("goals_differ"):
            raise refusal
        doubt = InputError("error.needs_puzzle") if has_more and not is_like_board else refusal
        if given is not None:
            spelling = self.spelling(given, reading)
            is_mistyped = is_like_board and not (spelling and spelling.boards(head)[0][1:])
            try:
                document = self.read_lines(given, lines, reading)
            except InputError as problem:
                doubt = refusal if is_mistyped and not has_more else problem
            else:
                is_wrong = document.verdict and not document.verdict.solved
                if not (is_wrong and is_mistyped and spelling and not spelling.boards(head)[0]):
                    return document
        for board, _ in zip(self._first_boards(head, reading), range(2), strict=False):
            with suppress(InputError):
                is_other = given is None or board.tiles != given.tiles
                if is_other and not board.is_solved:
                    document = self.read_lines(board, lines, reading)
                    if document.verdict and document.verdict.solved:
                        return document
        raise doubt
