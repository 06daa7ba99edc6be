"""`shortest` in the sliding puzzle, the swap puzzle and Ricochet Robots.

A peer is a command that reads cases as JSON lines, and prints "cost seconds" for each.
"""

import argparse
import json
import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import mean, median
from subprocess import PIPE, Popen
from typing import Any

import numpy as np
import psutil

import solver
from benchmarks.measuring import peer, run_watched, show
from solver.games.sliding.patterns import load_patterns
from solver.games.tiles.board import sorted_board

REPEATS = 3


def read_cases(path: Path) -> list[dict[str, Any]]:
    return [json.loads(line) for line in path.read_text().splitlines()]


def puzzle_of(game: str, case: dict[str, Any]) -> solver.Puzzle:
    return solver.load(game, case["board"] if game == "ricochet" else {"board": case["board"]})


def our_seconds(game: str, cases: list[dict[str, Any]]) -> list[float]:
    puzzles = [puzzle_of(game, case) for case in cases]
    results = [solver.solve(puzzle, time_limit=600) for puzzle in puzzles]
    assert [(result.cost, result.optimal) for result in results] == [
        (case["optimum"], True) for case in cases
    ]
    return [result.seconds or 0 for result in results]


def peer_seconds(command: str, cases: list[dict[str, Any]]) -> list[float]:
    lines = [
        line.split()
        for line in peer(command, "".join(json.dumps(case) + "\n" for case in cases)).splitlines()
    ]
    assert [int(cost) for cost, _ in lines] == [case["optimum"] for case in cases]
    return [float(seconds) for _, seconds in lines]


def show_proofs(title: str, results: list[solver.Result]) -> None:
    times = [result.seconds or 0 for result in results]
    proven = f"{sum(result.optimal for result in results)} of {len(results)} proven"
    show(title, proven, "median", median(times), "most", max(times))


def first_use(*arguments: object) -> None:
    """A whole command with an empty cache: compiling, building tables and solving."""
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TRIEUR_CACHE_DIR"] = folder
        _, seconds, peak = run_watched(sys.executable, "-m", "server", "solve", *arguments)
        del os.environ["TRIEUR_CACHE_DIR"]
    show("first use of", *arguments, seconds, f"{peak:.0f} MB")


def sliding(cases: Path, peers: list[str]) -> None:
    first_use("sliding", 4, 4, 1)
    korf = read_cases(cases)
    ours = sum(our_seconds("sliding", korf))
    show("Korf's 100", ours, f"{psutil.Process().memory_info().rss / 1e6:.0f} MB")
    for command in peers:
        show("peer", theirs := sum(peer_seconds(command, korf)), "peer / ours", theirs / ours)
    results = [
        solver.solve(solver.generate("sliding", rows=2, columns=8, seed=seed)) for seed in range(20)
    ]
    show_proofs("2×8 within 10 s", results)
    show(
        "quick at 10×10",
        solver.solve(solver.generate("sliding", rows=10, columns=10), "quick").seconds,
    )


def build_large_tables(rows: int, columns: int) -> None:
    board, started, used = sorted_board(rows, columns), time.perf_counter(), time.process_time()
    size = load_patterns(board, large=True).lookups.bits.nbytes
    times = "seconds", time.perf_counter() - started, "of processor", time.process_time() - used
    show(f"large tables of {rows}×{columns}", f"{size / 1e6:.0f} MB", *times)


def within_ten_seconds(title: str, boards: list[dict[str, Any]]) -> None:
    for case in boards:
        result = solver.solve(puzzle_of("sliding", case))
        figures = result.cost, "bound", result.lower_bound, "optimum", case["optimum"]
        show(f"board {case['number']} {title}, in 10 s", *figures, result.seconds)


def sliding_large(cases: Path, peers: list[str]) -> None:
    """It builds the tables again, in a folder of its own, and proves the first two boards."""
    boards = read_cases(cases)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ["TRIEUR_CACHE_DIR"] = folder
        within_ten_seconds("without large tables", boards)
        build_large_tables(5, 5)
        within_ten_seconds("with them", boards)
        for case in boards[:2]:
            [ours] = our_seconds("sliding", [case])
            theirs = [peer_seconds(command, [case])[0] for command in peers]
            ratios = [seconds / ours for seconds in theirs]
            show(f"board {case['number']} proven", ours, "peers", *theirs, "peer / ours", *ratios)
        build_large_tables(4, 5)
        puzzles = [solver.generate("sliding", rows=4, columns=5, seed=seed) for seed in range(20)]
        show_proofs("4×5 within 10 s", [solver.solve(puzzle) for puzzle in puzzles])


def swap(grid5: Path, _: list[str]) -> None:
    results = [
        solver.solve(solver.generate("swap", rows=4, columns=4, seed=seed)) for seed in range(1000)
    ]
    show_proofs("4×4", results)
    large = solver.generate("swap", rows=20, columns=20)
    best = solver.solve(large, time_limit=1)
    show(
        "20×20", best.cost, "bound", best.lower_bound, "greedy", solver.solve(large, "greedy").cost
    )
    for puzzle in [
        solver.load("swap", grid5),
        *(solver.generate("swap", rows=5, columns=5, seed=seed) for seed in range(10)),
    ]:
        result = solver.solve(puzzle, time_limit=60)
        show("5×5", result.cost, "bound", result.lower_bound, result.seconds)


def ricochet(cases: Path, peers: list[str]) -> None:
    every = read_cases(cases)
    ordinary = [case for case in every[:200] if case["board"]["robot"] is not None]
    for title, chosen in (
        ("ordinary, mean", ordinary),
        ("24 moves", every[-2:-1]),
        ("25 moves", every[-1:]),
    ):
        ours = median(mean(our_seconds("ricochet", chosen)) for _ in range(REPEATS))
        theirs = [
            median(mean(peer_seconds(command, chosen)) for _ in range(REPEATS))
            for command in (peers[:1] if chosen is ordinary else peers)
        ]
        show(title, ours, "peers", *theirs, "peer / ours", *(each / ours for each in theirs))
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "board.json")).write_text(json.dumps(every[-1]["board"]))
        show(
            "25 moves, MB",
            run_watched(sys.executable, "-m", "server", "solve", "ricochet", path)[2],
        )


@contextmanager
def timer_in(checkout: Path) -> Iterator[Callable[[list[dict[str, Any]]], list[float]]]:
    command = [sys.executable, "-B", str(Path(__file__).with_name("timed_solves.py"))]
    environment = os.environ | {"PYTHONPATH": str(checkout)}
    with Popen(command, stdin=PIPE, stdout=PIPE, text=True, env=environment) as process:
        asked, answered = process.stdin, process.stdout
        assert asked
        assert answered
        if not Path(json.loads(answered.readline())).is_relative_to(checkout):
            sys.exit(f"{checkout} is not a checkout of Trieur.")

        def times(cases: list[dict[str, Any]]) -> list[float]:
            print(json.dumps(cases), file=asked, flush=True)
            return list(json.loads(answered.readline()))

        yield times


def ricochet_against(cases: Path, checkout: Path) -> None:
    """Whole calls of `solve`, referee included, by this checkout and the other in turn."""
    every, here = read_cases(cases), Path(__file__).resolve().parent.parent
    with timer_in(here) as ours, timer_in(checkout.resolve()) as theirs:
        for timer in (ours, theirs):
            timer(every[-1:])  # It is too hard for the interpreter, so the kernels get loaded.
        for title, chosen, rounds in (
            ("first 200, mean", every[:200], 15),
            ("24 moves", every[-2:-1], 5),
            ("25 moves", every[-1:], 5),
        ):
            times = np.median([(ours(chosen), theirs(chosen)) for _ in range(rounds)], axis=0)
            for clock, (mine, other) in zip(("clock", "processor"), times.T, strict=True):
                each = mine / len(chosen), "checkout", other / len(chosen)
                show(title, clock, *each, "ours / checkout", mine / other)


if __name__ == "__main__":
    games = {"sliding": sliding, "sliding-large": sliding_large, "swap": swap, "ricochet": ricochet}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("game", choices=games)
    files = "korf100.jsonl, korf-felner-24.jsonl, grid5.in or ricochet-classic.jsonl"
    parser.add_argument("file", type=Path, help=files)
    parser.add_argument("--peer", action="append", default=[])
    parser.add_argument("--checkout", type=Path, help="for ricochet: race another Trieur instead")
    options = parser.parse_args()
    if not options.checkout:
        games[options.game](options.file, options.peer)
    elif options.game == "ricochet":
        ricochet_against(options.file, options.checkout)
    else:
        parser.error("--checkout is for ricochet only")
