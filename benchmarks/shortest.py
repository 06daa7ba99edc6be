"""How often and how fast the robot's `shortest` proves its walk."""

import json
import time
from pathlib import Path
from random import Random

import numpy as np
from scipy.optimize import linear_sum_assignment

import solver
from benchmarks.measuring import show, trieur
from solver.formats.limits import COMMAND_LINE
from solver.games.robot.generator import generate
from solver.games.robot.grid import Settings
from solver.games.robot.shortest.jobs import list_jobs

SUITE = ((6, 6, 4), (8, 8, 6), (10, 10, 10), (10, 10, 100), (20, 20, 5), (20, 30, 12))
COMPETITION = Path(__file__).parent.parent / "tests" / "cases" / "robot-competition.jsonl"


def solve(numbers: tuple[int, ...], seconds: float) -> solver.Result:
    return solver.solve(
        solver.generate("robot", **Settings(*numbers)._asdict()), time_limit=seconds
    )


def summarise(title: str, results: list[solver.Result]) -> None:
    proven = sum(result.optimal for result in results)
    show(
        title, f"{proven} of {len(results)} proven", "slowest", max(r.seconds or 0 for r in results)
    )


def neighbour_pairs(random: Random, rows: int, columns: int) -> solver.Puzzle:
    """Neighbours exchanged in pairs: many small circuits, the hardest case that we know."""
    size = rows * columns
    colours = random.choice([2, 3, 4, size])
    cells = np.array(
        [random.randrange(colours) if colours < size else cell for cell in range(size)]
    )
    pieces, free = cells.copy(), set(range(size))
    for _ in range(3 * size):
        one = random.randrange(size)
        other = one + random.choice([1, columns])
        if {one, other} <= free and (other - one == columns or other % columns):
            pieces[[one, other]], free = pieces[[other, one]], free - {one, other}
    tables = {"cells": cells, "pieces": pieces}
    return solver.load(
        "robot", {name: table.reshape(rows, -1).tolist() for name, table in tables.items()}
    )


def dense_assignment_seconds(settings: Settings) -> float:
    grid = generate(settings, COMMAND_LINE)
    jobs, seconds = list_jobs(grid), 0.0
    for colour in range(grid.colours):
        mine = jobs.colour == colour
        table = grid.distances(jobs.origin[mine][:, None], jobs.sink[mine])
        started = time.perf_counter()
        linear_sum_assignment(table)
        seconds += time.perf_counter() - started
    return seconds


def main() -> None:
    cases = [json.loads(line)["instance"] for line in COMPETITION.read_text().splitlines()]
    summarise("competition", [solve(numbers, 2) for numbers in cases])
    for shape in SUITE:
        summarise(str(shape), [solve((*shape, seed), 1) for seed in range(1000, 1300)])
    summarise("(20, 20, 2)", [solve((20, 20, 2, seed), 1) for seed in range(1000, 1020)])
    random = Random(1)
    for rows, columns in ((3, 4), (2, 6), (4, 4), (2, 8), (1, 16)):
        puzzles = [neighbour_pairs(random, rows, columns) for _ in range(50)]
        summarise(
            f"pairs on {rows}×{columns}", [solver.solve(each, time_limit=10) for each in puzzles]
        )

    result, scipy = (
        solve((200, 200, 10, 1), 60),
        dense_assignment_seconds(Settings(200, 200, 10, 1)),
    )
    show(
        "200×200",
        result.optimal,
        result.seconds,
        "SciPy",
        scipy,
        "ratio",
        scipy / (result.seconds or 1),
    )
    for limit in (2, 60):
        [large], peak = trieur("solve", "robot", 1000, 1000, 10, 1, "--time-limit", limit)
        gap = f"{large['cost'] / large['lower_bound'] - 1:.2%} above the bound"
        show(f"1000×1000 within {limit} s", large["cost"], gap, large["seconds"], f"{peak:.0f} MB")


if __name__ == "__main__":
    main()
