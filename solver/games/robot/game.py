"""The Sorting Robot, as the rest of Trieur sees it."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from solver.core.files import Files
from solver.core.game import Game, Json
from solver.core.programs import Programs
from solver.core.rules import Verdict
from solver.core.wording import Wording
from solver.formats.limits import COMMAND_LINE, Limits
from solver.games.robot import files
from solver.games.robot.algorithms import ALGORITHMS
from solver.games.robot.custom import grid_from_json, grid_to_json, renumbered
from solver.games.robot.documents import RobotFiles
from solver.games.robot.generator import generate, require_settings
from solver.games.robot.graph import circuit_cover
from solver.games.robot.grid import Grid, Settings, Walk
from solver.games.robot.letters import spell
from solver.games.robot.programs import RobotPrograms
from solver.games.robot.rules import Referee
from solver.games.robot.shortest.estimates import quick_bound
from solver.games.robot.shortest.jobs import list_jobs
from solver.games.robot.wording import RobotWording
from solver.native.interpreter import soonest

_SOLVED_IN_PASSING = 100_000  # cells


class RobotGame(Game[Grid]):
    name = "robot"
    link_choices = {
        "another": ("gaps", "beaten"),
        "exchange": ("pieces",),
        "hides": ("plot",),
        "experiment": ("size", "colours", "graf", "largest"),
    }
    settings = Settings(rows=5, columns=6, colours=4, seed=1)._asdict()
    required_settings = 4
    sees_all_unsolvable = True  # There is none.
    daily = {"rows": 4, "columns": 4, "colours": 6}
    algorithms = ALGORITHMS
    rival = "nearest"

    @cached_property
    def files(self) -> Files[Grid]:
        return RobotFiles(self)

    @cached_property
    def wording(self) -> Wording[Grid]:
        return RobotWording(self)

    @cached_property
    def programs(self) -> Programs[Grid]:
        return RobotPrograms(self.files)

    def require_settings(self, settings: Mapping[str, int], limits: Limits) -> None:
        require_settings(Settings(**settings), limits)

    def generate(self, settings: Mapping[str, int], limits: Limits) -> Grid:
        return generate(Settings(**settings), limits)

    def sample(self) -> Grid:
        return generate(Settings(1, 6, 6, 45), COMMAND_LINE)

    def bench_settings(self, size: int, seed: int, options: Mapping[str, Any]) -> dict[str, int]:
        rows = options.get("rows") or size
        colours = options.get("colours", 10)
        colours = rows * size if colours == "all" else min(colours, rows * size)
        return Settings(rows, size, colours, seed)._asdict()

    def from_json(self, data: Any, limits: Limits) -> Grid:
        return grid_from_json(data, limits)

    def to_json(self, puzzle: Grid) -> Json:
        return grid_to_json(puzzle)

    def canonical(self, puzzle: Grid) -> Json:
        return grid_to_json(renumbered(puzzle))

    def settings_of(self, puzzle: Grid) -> Mapping[str, int] | None:
        return puzzle.settings._asdict() if puzzle.settings else None

    def annotations(self, puzzle: Grid) -> Json:
        return {
            "circuits": [
                circuit.tolist() for circuit in soonest(lambda: circuit_cover(puzzle), puzzle.size)
            ]
        }

    def quick_bound(self, puzzle: Grid) -> int | None:
        return quick_bound(puzzle, list_jobs(puzzle)) if puzzle.size > _SOLVED_IN_PASSING else None

    def apply(self, puzzle: Grid, moves: Any) -> tuple[Grid, Verdict]:
        referee = Referee(puzzle)
        referee.play_letters(files.letters_from_json(moves))
        return referee.position(), referee.verdict()

    def replay(self, puzzle: Grid, solution: Walk) -> Verdict:
        referee = Referee(puzzle)
        referee.play_stops(solution)
        return referee.verdict()

    def json_moves(self, puzzle: Grid, solution: Walk) -> str:
        return b"".join(spell(puzzle, solution)).decode()


GAME = RobotGame()
