"""Ricochet Robots, as the rest of Trieur sees it."""

import re
from collections.abc import Mapping
from typing import Any, BinaryIO

from solver.core.game import Document, Game, Json, Verdict, require_given
from solver.formats.limits import Limits
from solver.formats.text import TextFile
from solver.games.ricochet import files, generator, rules
from solver.games.ricochet.algorithms import ALGORITHMS
from solver.games.ricochet.board import Board
from solver.native.kernels import Ints


class RicochetGame(Game[Board]):
    name = "ricochet"
    settings = {"seed": 1, "moves": 0, "robots": 4, "size": 16, "classic": 0, "must_turn": 0}
    required_settings = 1
    smallest_size = generator.SHORTEST_SIDE
    opening = {**settings, "classic": 1}
    signature = re.compile(r'"(row_walls|column_walls|robots)"|{\s*"moves"\s*:\s*\[')
    algorithms = ALGORITHMS

    def require_settings(self, settings: Mapping[str, int], limits: Limits) -> None:
        generator.require_settings(settings)

    def generate(self, settings: Mapping[str, int], limits: Limits) -> Board:
        return generator.generate(settings)

    def sample(self) -> Board:
        return Board(
            3, 4, ((0, 4), (0, 2, 4), (0, 4)), ((0, 3), (0, 3), (0, 1, 3), (0, 3)), (0, 11), 6, 0
        )

    def bench_settings(self, size: int, seed: int, options: Mapping[str, Any]) -> dict[str, int]:
        return {**self.settings, "size": size, "seed": seed}

    def rule(self, puzzle: Board) -> str:
        return "must-turn" if puzzle.must_turn else "free"

    def from_json(self, data: Any, limits: Limits) -> Board:
        return files.board_from_json(data)

    def to_json(self, puzzle: Board) -> Json:
        return files.board_to_json(puzzle)

    def read_puzzle(self, file: TextFile, limits: Limits) -> Board:
        return files.board_from_json(files.read_object(file))

    def read_solution(
        self, file: TextFile, limits: Limits, keep: bool, given: Board | None = None
    ) -> Document[Board]:
        data = files.read_object(file)
        board = require_given(given) if list(data) == ["moves"] else files.board_from_json(data)
        if "moves" not in data:
            return Document(board)
        moves = files.moves_from_json(board, data["moves"])
        verdict = rules.play(board, moves)[1]
        return Document(board, verdict, moves[: verdict.cost])

    def write_puzzle(self, puzzle: Board, output: BinaryIO) -> None:
        files.write_object(self.to_json(puzzle), output)

    def write_solution(self, puzzle: Board, solution: Ints, output: BinaryIO) -> None:
        files.write_object(
            {**self.to_json(puzzle), "moves": self.json_moves(puzzle, solution)}, output
        )

    def apply(self, puzzle: Board, moves: Any) -> tuple[Board, Verdict]:
        return rules.play(puzzle, files.moves_from_json(puzzle, moves))

    def replay(self, puzzle: Board, solution: Ints) -> Verdict:
        return rules.play(puzzle, solution.tolist())[1]

    def json_moves(self, puzzle: Board, solution: Ints) -> list[list[int | str]]:
        return files.moves_to_json(solution.tolist())
