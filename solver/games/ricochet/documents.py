"""Which reader takes a file of Ricochet Robots, and which writer makes one."""

import re
from dataclasses import replace
from typing import Any, BinaryIO

from solver.core.files import Document, Files, Reading
from solver.core.reader.evidence import gather
from solver.formats.answer_lines import answer_lines
from solver.formats.move_lists import Phrase, phrase_in
from solver.formats.text import Line, TextFile
from solver.games.ricochet import caml, drifting_droids, files, picture, rules
from solver.games.ricochet.board import Board
from solver.games.ricochet.move_words import RicochetSpelling, find_moves
from solver.messages.errors import InputError
from solver.native.kernels import Ints

_BOARD_LINES, _BOARD_CHARACTERS = 2000, 1 << 18  # A file's own board lies within these.


class RicochetFiles(Files[Board]):
    optional_keys = ("must_turn",)
    signature = re.compile(
        r'"(row_walls|column_walls|robots)"|{\s*"moves"\s*:\s*\[(?!\s*\[\s*\[)|!DriftingDroids|'
        f"{drifting_droids.SHORT_ID.pattern}|{picture.TARGET.pattern}|(?i:{caml.NAMED.pattern})"
    )

    def spelling(self, puzzle: Board, reading: Reading) -> RicochetSpelling:
        return RicochetSpelling(puzzle)

    def read_text(self, file: TextFile, reading: Reading) -> Document[Board]:
        lines = answer_lines(file.rest())
        file.rewind()
        if tables := caml.board_in(file.peek(_BOARD_CHARACTERS)):
            return self._read_caml(tables, lines, reading)
        head = file.first_lines(_BOARD_LINES, _BOARD_CHARACTERS)
        if not (found := files.board_in(head)):
            if reading.given is not None:
                return self.read_lines(reading.given, lines, reading)
            if not lines:
                raise InputError("error.empty_file")
            if any(isinstance(phrase_in(line.text, find_moves), Phrase) for line in head):
                raise InputError("error.needs_puzzle")
            raise lines[0].error("ricochet.error.object")
        data, first, last = found
        board = self.game.from_json(self.game.with_variant(data, reading.variant), reading.limits)
        lines = [line for line in lines if not first <= (line.number or 0) <= last]
        if gather(lines, RicochetSpelling(board)).is_chatter:  # A message may surround its board.
            return Document(board)
        return self.read_lines(board, lines, reading)

    def _read_caml(self, found: caml.Found, lines: list[Line], reading: Reading) -> Document[Board]:
        """Moves may follow, but are never judged on robots that Trieur placed itself."""
        data, given = self.game.with_variant(found.data, reading.variant), reading.given
        board = self.game.from_json(data, reading.limits)
        below = [line for line in lines if (line.number or 0) > found.last]
        is_code = any(re.search(r"\blet\b|\(\*", line.text) for line in below)
        if not is_code and not gather(below, RicochetSpelling(board)).is_chatter:
            if found.is_whole:
                return replace(self.read_lines(board, below, reading), notes=found.notes)
            if given and (given.row_walls, given.column_walls) == (
                board.row_walls,
                board.column_walls,
            ):
                return self.read_lines(given, below, reading)
        return Document(board, notes=found.notes)

    def read_moves(self, puzzle: Board, moves: Any, reading: Reading) -> Document[Board]:
        codes = files.moves_from_json(puzzle, moves)
        verdict = rules.play(puzzle, codes)[1]
        return Document(puzzle, verdict, codes[: verdict.cost])

    def write_puzzle(self, puzzle: Board, output: BinaryIO) -> None:
        files.write_object(self.game.to_json(puzzle), output)

    def write_solution(self, puzzle: Board, solution: Ints, output: BinaryIO) -> None:
        files.write_object(
            {**self.game.to_json(puzzle), "moves": self.game.json_moves(puzzle, solution)}, output
        )
