"""The sliding puzzle, as the rest of Trieur sees it."""

import re
from collections.abc import Mapping
from typing import Any, BinaryIO

from solver.core.game import Document, Json, Verdict
from solver.formats.limits import Limits
from solver.formats.text import TextFile
from solver.formats.validation import whole
from solver.games.sliding import files, rules
from solver.games.sliding.algorithms import ALGORITHMS
from solver.games.tiles.board import Board, Edge
from solver.games.tiles.game import TileGame
from solver.messages.errors import InputError, TrieurError, excerpt
from solver.native.kernels import Ints

_LONGEST_SCRAMBLE = 100_000


class SlidingGame(TileGame):
    name = "sliding"
    settings = {"rows": 3, "columns": 3, "seed": 1, "scramble": 0}
    opening = {**settings, "scramble": 12}
    algorithms = ALGORITHMS
    notation = files.NOTATION
    signature = re.compile(
        r"^\W*damier\b|(^|[ \t,;])#([ \t,;]+\d|[ \t,;]*$)", re.IGNORECASE | re.MULTILINE
    )

    def require_settings(self, settings: Mapping[str, int], limits: Limits) -> None:
        super().require_settings(settings, limits)
        whole(settings["scramble"], "scramble", 0, _LONGEST_SCRAMBLE)

    def generate(self, settings: Mapping[str, int], limits: Limits) -> Board:
        self.require_settings(settings, limits)
        return rules.generate(settings)

    def sample(self) -> Board:
        return Board(2, 3, (3, 5, 1, 4, 0, 2))

    def require_solvable(self, puzzle: Board) -> None:
        rules.require_solvable(puzzle)

    def from_json(self, data: Any, limits: Limits) -> Board:
        return self.notation.from_json(data, limits)

    def to_json(self, puzzle: Board) -> Json:
        return {"board": self.notation.numbers(puzzle)}

    def read_puzzle(self, file: TextFile, limits: Limits) -> Board:
        return files.read(file, limits)[0]

    def read_solution(
        self, file: TextFile, limits: Limits, keep: bool, given: Board | None = None
    ) -> Document[Board]:
        board, moves = files.read(file, limits, given)
        if moves is None:
            return Document(board)
        if moves == []:  # The file says, rightly, that there is no solution.
            return Document(board, Verdict(True, False, 0, TrieurError("sliding.error.agreed")), [])
        return Document(board, *self.play(board, moves)[1:])

    def write_puzzle(self, puzzle: Board, output: BinaryIO) -> None:
        files.write_board(puzzle, output)

    def write_solution(self, puzzle: Board, solution: Ints, output: BinaryIO) -> None:
        files.write_trace(puzzle, solution.tolist(), output)

    def write_unsolvable(self, puzzle: Board, output: BinaryIO) -> None:
        files.write_trace(puzzle, None, output)

    def fault(self, board: Board, tiles: list[int], edge: Edge, rank: int) -> TrieurError | None:
        moves_blank = board.size - 1 in (tiles[cell] for cell in board.ends(edge))
        return None if moves_blank else TrieurError("sliding.error.no_blank", move=rank)

    def apply(self, puzzle: Board, moves: Any) -> tuple[Board, Verdict]:
        if not isinstance(moves, str) or moves.upper().strip(rules.LETTERS):
            raise InputError("sliding.error.moves", found=excerpt(moves))
        return self.play(puzzle, rules.to_edges(puzzle, moves.upper()))[:2]

    def json_moves(self, puzzle: Board, solution: Ints) -> str:
        return "".join(rules.to_letters(puzzle, solution.tolist()))
