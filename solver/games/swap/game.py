"""The swap puzzle, as the rest of Trieur sees it."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from solver.core.files import Files
from solver.core.game import Json
from solver.core.rules import Verdict
from solver.core.wording import Wording
from solver.formats.limits import Limits
from solver.formats.validation import whole
from solver.games.swap import files, generator, paths
from solver.games.swap.algorithms import ALGORITHMS
from solver.games.swap.documents import SwapFiles
from solver.games.swap.textbook import SEARCHES
from solver.games.swap.wording import SwapWording
from solver.games.tiles.board import Board, Edge
from solver.games.tiles.game import TileGame
from solver.messages.errors import InputError, TrieurError, cell_name
from solver.native.kernels import Ints

_HIGHEST_LEVEL = 2000


class SwapGame(TileGame):
    name = "swap"
    link_choices = {"experiment": ("searches", "greedy")}
    settings = {"rows": 3, "columns": 3, "seed": 1, "level": 0, "barriers": 0}
    opening = {**settings, "level": 5}
    daily = {"rows": 3, "columns": 4, "level": 0, "barriers": 2}
    algorithms = ALGORITHMS
    rival = "greedy"
    searches = SEARCHES
    heuristics = tuple(SEARCHES.heuristics)
    notation = files.NOTATION

    @cached_property
    def files(self) -> Files[Board]:
        return SwapFiles(self)

    @cached_property
    def wording(self) -> Wording[Board]:
        return SwapWording(self)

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
        board = self.notation.from_rows(
            data.get("board") if isinstance(data, dict) else None, limits
        )
        return files.with_barriers(
            board, files.numbers_from_json(data.get("barriers", []), "barriers")
        )

    def to_json(self, puzzle: Board) -> Json:
        barriers = [files.pair_of(puzzle, edge) for edge in sorted(puzzle.barriers)]
        return {"board": self.notation.numbers(puzzle), "barriers": barriers}

    def fault(self, board: Board, tiles: list[int], edge: Edge, rank: int) -> TrieurError | None:
        if edge not in board.barriers:
            return None
        one, other = (cell_name(cell, board.columns) for cell in board.ends(edge))
        return InputError("swap.error.crosses", move=rank, one=one, other=other)

    def apply(self, puzzle: Board, moves: Any) -> tuple[Board, Verdict]:
        return self.play(puzzle, files.to_edges(puzzle, files.numbers_from_json(moves, "moves")))[
            :2
        ]

    def json_moves(self, puzzle: Board, solution: Ints) -> list[list[list[int]]]:
        return [files.pair_of(puzzle, edge) for edge in solution.tolist()]


GAME = SwapGame()
