"""Which reader takes a file of the swap puzzle, and which writer makes one."""

import re
from typing import Any, BinaryIO

from solver.core.files import Document, Reading
from solver.formats.move_lists import Phrase, phrase_in
from solver.formats.text import Line
from solver.games.swap import files
from solver.games.swap.move_words import SwapSpelling, find_swaps, starts_swaps
from solver.games.tiles.board import Board
from solver.games.tiles.documents import TileFiles
from solver.native.kernels import Ints

_SWAPS = re.compile(r"^[^a-z\d\n]*(\d+)\W+(\d+)\W+(\1\W+\d+|\d+\W+\2)\b\W+\d|\(\(\d|\[\[\[\d")


class SwapFiles(TileFiles):
    signature = re.compile(r'^\W*barri(er|[eè]re)\W+\d|"barriers"', re.IGNORECASE | re.MULTILINE)

    def resembles(self, head: str) -> bool:
        """Numbers from 1 up, with no blank; or lines of four."""
        numbers = re.findall(r"\d+|[#_]|\bx\b", head)
        has_blank = not {"0", "#", "_", "x"}.isdisjoint(numbers)
        return bool(_SWAPS.search(head[:200])) or (len(numbers) > 4 and not has_blank)

    def read_board(self, lines: list[Line], reading: Reading) -> Board:
        return files.read_board(lines, reading.limits)

    def starts_moves(self, text: str) -> bool:
        is_barrier = re.search("barri", text[:100], re.IGNORECASE)
        found = phrase_in(text, lambda part: starts_swaps(find_swaps(part)))
        return isinstance(found, Phrase) and not is_barrier

    def spelling(self, puzzle: Board, reading: Reading) -> SwapSpelling:
        return SwapSpelling(self.game, puzzle)

    def read_moves(self, puzzle: Board, moves: Any, reading: Reading) -> Document[Board]:
        return self.played(puzzle, files.to_edges(puzzle, files.numbers_from_json(moves, "moves")))

    def write_puzzle(self, puzzle: Board, output: BinaryIO) -> None:
        files.write_board(puzzle, output)

    def write_solution(self, puzzle: Board, solution: Ints, output: BinaryIO) -> None:
        files.write_swaps(puzzle, solution.tolist(), output)
