"""The sliding puzzle, as the rest of Trieur sees it."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from solver.core.files import Files
from solver.core.game import Json
from solver.core.rules import Verdict
from solver.core.wording import Wording
from solver.formats.limits import COMMAND_LINE, Limits
from solver.formats.validation import whole
from solver.games.sliding import files, rules
from solver.games.sliding.algorithms import ALGORITHMS
from solver.games.sliding.documents import SlidingFiles
from solver.games.sliding.goals import NAMES, goal_to_json, with_goal
from solver.games.sliding.textbook import SEARCHES
from solver.games.sliding.wording import SlidingWording
from solver.games.tiles.board import Board, Edge
from solver.games.tiles.game import TileGame
from solver.messages.errors import InputError, TrieurError, excerpt
from solver.native.kernels import Ints

_LONGEST_SCRAMBLE = 100_000


class SlidingGame(TileGame):
    name = "sliding"
    link_choices = {"view": ("quiz",), "experiment": ("heuristics", "quick")}
    settings = {"rows": 3, "columns": 3, "seed": 1, "scramble": 0}
    opening = {**settings, "scramble": 12}
    choices = {"goal": NAMES}
    variants = ["goal"]
    daily = {"rows": 3, "columns": 3, "scramble": 24}
    algorithms = ALGORITHMS
    rival = "quick"
    searches = SEARCHES
    heuristics = tuple(SEARCHES.heuristics)
    notation = files.NOTATION

    @cached_property
    def files(self) -> Files[Board]:
        return SlidingFiles(self)

    @cached_property
    def wording(self) -> Wording[Board]:
        return SlidingWording(self)

    def require_settings(self, settings: Mapping[str, Any], limits: Limits) -> None:
        super().require_settings(settings, limits)
        whole(settings["scramble"], "scramble", 0, _LONGEST_SCRAMBLE)

    def generate(self, settings: Mapping[str, Any], limits: Limits) -> Board:
        self.require_settings(settings, limits)
        return rules.generate(settings)

    def sample(self) -> Board:
        return Board(2, 3, (3, 5, 1, 4, 0, 2))

    def require_solvable(self, puzzle: Board) -> None:
        rules.require_solvable(puzzle)

    def from_json(self, data: Any, limits: Limits) -> Board:
        board = self.notation.from_rows(
            data.get("board") if isinstance(data, dict) else None, limits
        )
        if data.get("goal") is None:
            return board
        return with_goal(board, files.goal_from_json(data["goal"], board, limits))

    def to_json(self, puzzle: Board) -> Json:
        goal = {"goal": self.goal(puzzle)} if puzzle.goal else {}
        return {"board": self.notation.numbers(puzzle), **goal}

    def goal(self, puzzle: Board) -> Any:
        return goal_to_json(puzzle) if puzzle.goal else None

    def with_variant(self, data: Json, variant: Mapping[str, Any]) -> Json:
        if variant and data.get("goal") is not None:
            boards = (self.from_json(each, COMMAND_LINE) for each in (data, {**data, **variant}))
            files.require_same_goal(*boards)
        return {**data, **variant}

    def fault(self, board: Board, tiles: list[int], edge: Edge, rank: int) -> TrieurError | None:
        moves_blank = board.blank in (tiles[cell] for cell in board.ends(edge))
        return None if moves_blank else InputError("sliding.error.no_blank", move=rank)

    def apply(self, puzzle: Board, moves: Any) -> tuple[Board, Verdict]:
        if not isinstance(moves, str) or moves.upper().strip(rules.LETTERS):
            raise InputError("sliding.error.moves", found=excerpt(moves))
        return self.play(puzzle, rules.to_edges(puzzle, moves.upper()))[:2]

    def json_moves(self, puzzle: Board, solution: Ints) -> str:
        return "".join(rules.to_letters(puzzle, solution.tolist()))


GAME = SlidingGame()
