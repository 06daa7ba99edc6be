"""Which reader takes a file of the sliding puzzle, and which writer makes one."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Any, BinaryIO

from solver.core.files import Document, Reading
from solver.core.game import Json
from solver.core.reader.weighing import Passage, with_count
from solver.formats.move_lists import FILLER, Listed, Phrase, phrase_in
from solver.formats.text import Line, TextFile
from solver.games.sliding import course_trace, files, rules
from solver.games.sliding.move_words import OPPOSITE, SlidingSpelling, find_directions, to_compass
from solver.games.tiles.board import Board
from solver.games.tiles.documents import TileFiles
from solver.messages.errors import InputError, excerpt
from solver.native.kernels import Ints

_QUOTED_LINES = 10


def _is_like_a_row(text: str) -> bool:
    """A row may hold a letter: as a tile, in a number such as 7E+00, or by mistake."""
    signs = re.findall(r"\w+", text)
    is_short = len(signs) > 1 and all(sign.isdecimal() or len(sign) == 1 for sign in signs)
    has_tiles = re.search(r"\d|[ACF]", text) and not re.search("[:=.)]", text)
    return bool((is_short and has_tiles) or re.search(r"\dE[+-]", text))


class SlidingFiles(TileFiles):
    optional_keys = ("goal",)
    signature = re.compile(
        r"^\W*(damier\b|goal\W+(blank|snail)|but\W+(vide|escargot))"
        r"|\dx\d+:\d|(^|[ \t,;])#([ \t,;]+\d|[ \t,;]*$)",
        re.IGNORECASE | re.MULTILINE,
    )

    def resembles(self, head: str) -> bool:
        """Nothing but numbers, of which exactly one is a blank."""
        entries = re.findall(r"\w+", head)
        is_numbers = len(entries) > 4 and not re.search(r"[^\W\dx_]", head)
        return is_numbers and sum(entry in ("0", "x", "_") for entry in entries) == 1

    def read_result(self, data: Json, reading: Reading) -> Document[Board]:
        if "board" not in data and reading.given and data.get("goal") is not None:
            stated = self.game.from_json(
                {**self.game.to_json(reading.given), "goal": data["goal"]}, reading.limits
            )
            files.require_same_goal(stated, reading.given)
        return super().read_result(data, reading)

    def read_board(self, lines: list[Line], reading: Reading) -> Board:
        return files.read_board(lines, reading)

    def starts_moves(self, text: str) -> bool:
        found = phrase_in(text, find_directions)
        if not isinstance(found, Phrase) or found.is_weak:
            return False
        is_among_tiles = found.is_slight and len(re.findall(r"\d+", text[:200])) > 7
        return not (is_among_tiles or _is_like_a_row(text[:200]))

    def spelling(self, puzzle: Board, reading: Reading) -> SlidingSpelling:
        return SlidingSpelling(self.game, puzzle)

    def read_text(self, file: TextFile, reading: Reading) -> Document[Board]:
        top = file.first_lines(2, 8192)
        headers = [rank for rank, line in enumerate(top) if course_trace.is_header(line)]
        file.rewind()
        if not headers:
            return super().read_text(file, reading)
        if headers[0] and self.starts_moves(top[0].text):
            raise top[0].error("sliding.error.before_trace")
        try:
            return self._read_trace(islice(file.lines(), headers[0], None), reading)
        except InputError as departure:  # It may be a whole answer still, laid out otherwise.
            if reading.given is None or not departure.key.endswith(("direction", "no_trace")):
                raise
        file.rewind()
        return super().read_text(file, reading)

    def _read_trace(self, lines: Iterator[Line], reading: Reading) -> Document[Board]:
        read: list[Line] = []  # the first few, and the last

        def noted() -> Iterator[Line]:
            for line in lines:
                read[_QUOTED_LINES:] = [line]
                yield line

        board, stated, moves = course_trace.read(noted(), reading)
        document = Document(board, claims_none=True) if moves is None else self.played(board, moves)
        if stated is not None and document.verdict:
            verdict = with_count(document.verdict, stated, read[1].number)
            document = replace(document, verdict=verdict)
        return replace(document, passage=Passage.of(read))

    def read_moves(self, puzzle: Board, moves: Any, reading: Reading) -> Document[Board]:
        """In a result or from a function, a move can only name the way that the blank goes."""
        spelt: list[str] = []
        for part in moves if isinstance(moves, list) else [moves]:
            found = find_directions(part) if isinstance(part, str) else None
            if isinstance(found, Listed):
                spelt += [letter for _, letter in found.moves]
                part = part[: found.start] + part[found.end :]
            if not isinstance(part, str) or not all(
                map(FILLER.fullmatch, re.findall(r"\w+", part))
            ):
                raise InputError("sliding.error.moves", found=excerpt(moves))
        letters = to_compass(puzzle, "".join(spelt))
        document = self.played(puzzle, rules.to_edges(puzzle, letters))
        if document.verdict and (fault := document.verdict.fault):
            opposite = rules.to_edges(puzzle, letters.translate(OPPOSITE))
            if self.game.play(puzzle, opposite)[1].solved:
                fault.with_hint("sliding.error.tile_moves")
        return document

    def write_puzzle(self, puzzle: Board, output: BinaryIO) -> None:
        files.write_board(puzzle, output)

    def write_solution(self, puzzle: Board, solution: Ints, output: BinaryIO) -> None:
        course_trace.write(puzzle, solution.tolist(), output)

    def write_unsolvable(self, puzzle: Board, output: BinaryIO) -> None:
        course_trace.write(puzzle, None, output)
