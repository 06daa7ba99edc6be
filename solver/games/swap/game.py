"""The swap puzzle, as the rest of Trieur sees it."""

import re
from collections.abc import Mapping
from typing import Any, BinaryIO

from solver.core.game import Document, Json, Verdict
from solver.formats.limits import Limits
from solver.formats.text import TextFile
from solver.formats.validation import whole
from solver.games.swap import files, generator, paths
from solver.games.swap.algorithms import ALGORITHMS
from solver.games.tiles.board import Board, Edge
from solver.games.tiles.game import TileGame
from solver.messages.errors import TrieurError, cell_name
from solver.native.kernels import Ints

_HIGHEST_LEVEL = 2000
_ROWS_OF_NUMBERS = re.compile(r"[\s\d,;]*\d[ \t,;]*\n\s*\d+[ \t,;]+\d")


class SwapGame(TileGame):
    name = "swap"
    settings = {"rows": 3, "columns": 3, "seed": 1, "level": 0, "barriers": 0}
    opening = {**settings, "level": 5}
    algorithms = ALGORITHMS
    notation = files.NOTATION
    signature = re.compile(r"^\W*barrier\W+\d", re.IGNORECASE | re.MULTILINE)

    def require_settings(self, settings: Mapping[str, int], limits: Limits) -> None:
        super().require_settings(settings, limits)
        whole(settings["level"], "level", 0, _HIGHEST_LEVEL)
        whole(
            settings["barriers"],
            "barriers",
            0,
            generator.most_barriers(settings["rows"], settings["columns"]),
        )

    def generate(self, settings: Mapping[str, int], limits: Limits) -> Board:
        self.require_settings(settings, limits)
        return generator.generate(settings)

    def sample(self) -> Board:
        return Board(2, 2, (2, 3, 1, 0), frozenset({0}))

    def require_solvable(self, puzzle: Board) -> None:
        paths.require_solvable(puzzle)

    def from_json(self, data: Any, limits: Limits) -> Board:
        board = self.notation.from_json(data, limits)
        return files.with_barriers(
            board, files.numbers_from_json(data.get("barriers", []), "barriers")
        )

    def to_json(self, puzzle: Board) -> Json:
        barriers = [files.pair_of(puzzle, edge) for edge in sorted(puzzle.barriers)]
        return {"board": self.notation.numbers(puzzle), "barriers": barriers}

    def resembles(self, head: str) -> bool:
        return bool(_ROWS_OF_NUMBERS.match(head[:200]))

    def read_puzzle(self, file: TextFile, limits: Limits) -> Board:
        return files.read_board(file.lines(), limits)

    def read_solution(
        self, file: TextFile, limits: Limits, keep: bool, given: Board | None = None
    ) -> Document[Board]:
        board, edges = files.read(file, limits, given)
        return Document(board) if edges is None else Document(board, *self.play(board, edges)[1:])

    def write_puzzle(self, puzzle: Board, output: BinaryIO) -> None:
        files.write_board(puzzle, output)

    def write_solution(self, puzzle: Board, solution: Ints, output: BinaryIO) -> None:
        files.write_swaps(puzzle, solution.tolist(), output)

    def fault(self, board: Board, tiles: list[int], edge: Edge, rank: int) -> TrieurError | None:
        if edge not in board.barriers:
            return None
        one, other = (cell_name(cell, board.columns) for cell in board.ends(edge))
        return TrieurError("swap.error.crosses", move=rank, one=one, other=other)

    def apply(self, puzzle: Board, moves: Any) -> tuple[Board, Verdict]:
        return self.play(puzzle, files.to_edges(puzzle, files.numbers_from_json(moves, "moves")))[
            :2
        ]

    def json_moves(self, puzzle: Board, solution: Ints) -> list[list[list[int]]]:
        return [files.pair_of(puzzle, edge) for edge in solution.tolist()]
