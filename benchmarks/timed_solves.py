"""Solves each list of Ricochet cases that it reads, and prints the seconds and processor seconds.

It is run by its path and uses only public names, so that it can time any checkout.
"""

import json
import sys
import time

import solver

if __name__ == "__main__":
    print(json.dumps(solver.__file__), flush=True)
    for line in sys.stdin:
        cases = json.loads(line)
        puzzles = [solver.load("ricochet", case["board"]) for case in cases]
        started, used = time.perf_counter(), time.process_time()
        results = [solver.solve(puzzle) for puzzle in puzzles]
        times = time.perf_counter() - started, time.process_time() - used
        assert [result.cost for result in results] == [case["optimum"] for case in cases]
        print(json.dumps(times), flush=True)
