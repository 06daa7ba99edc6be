"""The five searches against another program, and the largest grids and files."""

import argparse
import re
import tempfile
import time
from pathlib import Path
from statistics import median

import solver
from benchmarks.measuring import peer, show, trieur

COURSE = ("naive", "circular", "by-colour", "avl")
REPEATS = 3


def ours(name: str, side: int) -> float:
    runs = [
        trieur("solve", "robot", side, side, 10, 1, "--algorithm", name) for _ in range(REPEATS)
    ]
    return float(median(results[0]["seconds"] for results, _ in runs))


def theirs(template: str, name: str, side: int) -> float:
    values = {
        "rows": side,
        "columns": side,
        "colours": 10,
        "seed": 1,
        "search": COURSE.index(name) + 1,
    }
    outputs = [peer(template, "", **values) for _ in range(REPEATS)]
    return median(float(re.findall(r"\d+\.\d+", output)[-1]) for output in outputs)


def compare(template: str) -> None:
    show("ours", "peer's", "side", "our s", "peer s", "ours / peer", "peer / ours")
    for mine, other, side in [*((name, name, 250) for name in COURSE), ("nearest", "avl", 1000)]:
        quick, slow = ours(mine, side), theirs(template, other, side)
        show(mine, other, side, quick, slow, quick / slow, slow / quick)


def scale() -> None:
    for side, colours in ((1000, 10), (2000, 10), (1000, 1000**2), (2000, 2000**2)):
        [result], peak = trieur("solve", "robot", side, side, colours, 1, "--algorithm", "nearest")
        show(f"nearest {side}×{side}, {colours} colours", result["seconds"], f"{peak:.0f} MB")
    solver.generate("robot", rows=1000, columns=1000)  # Loads the kernels.
    started = time.perf_counter()
    solver.generate("robot", rows=1000, columns=1000, colours=10)
    show("generate 1000×1000", time.perf_counter() - started)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "walk.sol")
        _, writing = trieur(
            "solve", "robot", 1000, 1000, 10, 1, "--algorithm", "nearest", "--output", path
        )
        [report], checking = trieur("check", path)
        size = f"{path.stat().st_size / 1e6:.0f} MB file"
        show(size, f"write {writing:.0f} MB", f"check {checking:.0f} MB", report["solved"])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    about = "a command with {rows} {columns} {colours} {seed} {search}; it prints seconds last"
    parser.add_argument("--peer", help=about)
    if template := parser.parse_args().peer:
        compare(template)
    scale()
