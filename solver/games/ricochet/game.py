"""Ricochet Robots, as the rest of Trieur sees it."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from solver.core.files import Files
from solver.core.game import Game, Json
from solver.core.programs import Programs
from solver.core.rules import Verdict
from solver.core.wording import Wording
from solver.formats.limits import Limits
from solver.games.ricochet import files, generator, rules
from solver.games.ricochet.algorithms import ALGORITHMS
from solver.games.ricochet.board import Board
from solver.games.ricochet.documents import RicochetFiles
from solver.games.ricochet.programs import RicochetPrograms
from solver.games.ricochet.wording import RicochetWording
from solver.native.kernels import Ints


class RicochetGame(Game[Board]):
    name = "ricochet"
    link_choices = {"another": ("classic",), "play": ("match",), "experiment": ("bound",)}
    settings = {"seed": 1, "moves": 0, "robots": 4, "size": 16, "classic": 0, "must_turn": 0}
    flags = ["classic", "must_turn"]
    variants = ["must_turn"]
    required_settings = 1
    smallest_size = generator.SHORTEST_SIDE
    opening = {**settings, "classic": 1}
    daily = {"moves": 6, "robots": 4, "size": 12, "classic": 0, "must_turn": 0}
    algorithms = ALGORITHMS

    @cached_property
    def files(self) -> Files[Board]:
        return RicochetFiles(self)

    @cached_property
    def wording(self) -> Wording[Board]:
        return RicochetWording(self)

    @cached_property
    def programs(self) -> Programs[Board]:
        return RicochetPrograms(self.files)

    def require_settings(self, settings: Mapping[str, int], limits: Limits) -> None:
        generator.require_settings(settings)

    def generate(self, settings: Mapping[str, int], limits: Limits) -> Board:
        return generator.generate(settings)

    def sample(self) -> Board:
        return Board(
            3, 4, ((0, 4), (0, 2, 4), (0, 4)), ((0, 3), (0, 3), (0, 1, 3), (0, 3)), (0, 11), 6, 0
        )

    def rule(self, puzzle: Board) -> str:
        return "must-turn" if puzzle.must_turn else "free"

    def from_json(self, data: Any, limits: Limits) -> Board:
        return files.board_from_json(data)

    def to_json(self, puzzle: Board) -> Json:
        return files.board_to_json(puzzle)

    def canonical(self, puzzle: Board) -> Json:
        """With one robot, "any robot" is that one."""
        return self.to_json(puzzle) | ({"robot": 0} if len(puzzle.robots) == 1 else {})

    def with_variant(self, data: Json, variant: Mapping[str, Any]) -> Json:
        return {**data, "must_turn": True} if variant.get("must_turn") else data

    def apply(self, puzzle: Board, moves: Any) -> tuple[Board, Verdict]:
        return rules.play(puzzle, files.moves_from_json(puzzle, moves))

    def replay(self, puzzle: Board, solution: Ints) -> Verdict:
        return rules.play(puzzle, solution.tolist())[1]

    def json_moves(self, puzzle: Board, solution: Ints) -> list[list[int | str]]:
        return files.moves_to_json(solution.tolist())


GAME = RicochetGame()
