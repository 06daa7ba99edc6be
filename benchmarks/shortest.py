"""How often and how fast the robot's `shortest` proves its walk."""

import argparse
import json
import time
from pathlib import Path
from random import Random
from statistics import median

import numpy as np
from scipy.optimize import linear_sum_assignment

import solver
from benchmarks.measuring import peer, show, trieur
from solver.formats.limits import COMMAND_LINE
from solver.games.robot.generator import generate
from solver.games.robot.grid import Settings
from solver.games.robot.shortest.jobs import list_jobs

SUITE = ((6, 6, 4), (8, 8, 6), (10, 10, 10), (10, 10, 100), (20, 20, 5), (20, 30, 12))
TWO_COLOURS = ((8, 8), (10, 10), (12, 12), (16, 16), (20, 20), (2, 20), (7, 19), (20, 9))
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


def few_colours() -> None:
    for colours in (2, 3):
        seeds = range(7000, 7100 if colours == 2 else 7025)
        grids = [(*shape, colours, seed) for shape in TWO_COLOURS for seed in seeds]
        summarise(f"{colours} colours, up to 20×20", [solve(numbers, 2) for numbers in grids])
    results = [solve((50, 50, 2, seed), 10) for seed in range(7000, 7040)]
    summarise("(50, 50, 2)", results)
    widest = max((each.cost or 1) / (each.lower_bound or 1) - 1 for each in results)
    show("(50, 50, 2)", f"at most {widest:.3%} above the bound")


def scattered(seed: int, colours: int, side: int = 20) -> solver.Puzzle:
    """A grid as someone might draw it: cells of any colour, and their pieces shuffled."""
    random = Random(seed)
    cells = [random.randrange(colours) for _ in range(side * side)]
    tables = {"cells": cells, "pieces": random.sample(cells, len(cells))}
    return solver.load(
        "robot", {name: np.reshape(table, (side, side)).tolist() for name, table in tables.items()}
    )


def drawn(seeds: range) -> None:
    for colours in (2, 3):
        results = [solver.solve(scattered(seed, colours), time_limit=2) for seed in seeds]
        summarise(f"{colours} colours scattered on 20×20", results)
        gap = max((each.cost or 0) - (each.lower_bound or 0) for each in results)
        show("", "median", median(each.seconds or 0 for each in results), "widest gap", gap)


def against_peer(template: str) -> None:
    differences = []
    for side in (8, 10, 12, 16, 20):
        for seed in range(7000, 7012):
            settings = Settings(side, side, 2, seed)
            theirs = int(peer(template, "", **settings._asdict()).split()[-1])
            differences.append((solve(settings, 2).cost or 0) - theirs)
    shorter, equal, longer = np.bincount(np.sign(differences) + 1, minlength=3)
    show("against the peer", f"{shorter} shorter", f"{equal} equal", f"{longer} longer")


def many_colours() -> None:
    cases = [json.loads(line)["instance"] for line in COMPETITION.read_text().splitlines()]
    summarise("competition", [solve(numbers, 2) for numbers in cases])
    for shape in SUITE:
        summarise(str(shape), [solve((*shape, seed), 1) for seed in range(1000, 1300)])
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
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--few-colours", action="store_true", help="only two and three colours")
    parser.add_argument("--drawn", action="store_true", help="only grids of scattered colours")
    parser.add_argument("--seeds", type=int, nargs=2, default=(5000, 5020), metavar=("FROM", "TO"))
    about = "a command with {rows} {columns} {colours} {seed}; it prints its walk's steps last"
    parser.add_argument("--peer", help=about)
    arguments = parser.parse_args()
    solve((50, 50, 10, 1), 10)  # Loads the kernels.
    solver.solve(scattered(0, 2), time_limit=10)  # Loads HiGHS.
    drawn(range(*arguments.seeds))
    if not arguments.drawn:
        few_colours()
    if arguments.peer:
        against_peer(arguments.peer)
    if not (arguments.few_colours or arguments.drawn):
        many_colours()
