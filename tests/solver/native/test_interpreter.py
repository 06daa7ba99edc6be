"""Kernels give the same results in the interpreter as compiled, and a first run does not wait."""

import itertools
import json
import os
import subprocess
import sys
import threading
from contextlib import suppress
from contextvars import copy_context
from functools import partial
from unittest import mock

import numpy as np
import pytest

from solver.core import solving
from solver.core.run import Run
from solver.core.trace import Trace, WindowFull
from solver.formats.limits import COMMAND_LINE
from solver.games.registry import GAMES
from solver.games.robot.shortest import matching
from solver.games.sliding.patterns import Plan
from solver.games.swap import axes
from solver.games.tiles.board import sorted_board
from solver.native import interpreter, tables
from solver.native.interpreter import Attempt, Interrupted, soonest, stop_attempt
from solver.native.kernels import Kernel, call_handler
from tests.support import ROOT

SEARCHED = [(1, 70, 2), (9, 15, 3), (24, 6, 2), (7, 7, 49)]
SETTINGS = {
    ("robot", "shortest"): [(5, 6, 4), (1, 12, 12), (3, 4, 12), (4, 4, 2), (9, 9, 10)],
    ("robot", "graf"): [(1, 30, 30)],
    ("robot", "nearest"): [*SEARCHED, (70, 70, 3)],
    **{("robot", name): SEARCHED for name in ("naive", "circular", "by-colour", "avl", "circuits")},
    ("sliding", "shortest"): [(3, 3), (2, 4), (5, 5, 0, 20)],
    ("swap", "shortest"): [(3, 3), (1, 7), (3, 3, 0, 0, 3), (6, 7, 0, 14), (4, 4, 0, 12)],
    ("swap", "greedy"): [(5, 5, 0, 0, 9)],
    ("ricochet", "shortest"): [(0, 6), (0, 5, 5, 32), (0, 5, 3, 9, 0, 1)],
    ("ricochet", "bfs"): [(0, 4), (0, 3, 5, 32), (0, 4, 3, 9, 0, 1)],
}


def interpreted(work):
    context = copy_context()
    context.run(call_handler.set, Kernel.interpret)
    return context.run(work)


def outcome(algorithm, puzzle):
    answer, trace = algorithm.solve(puzzle, Run()), Trace()
    with suppress(WindowFull):
        algorithm.solve(puzzle, Run(trace=trace, earlier=answer))
    return answer.solution.tolist(), answer.work, answer.lower_bound, trace.to_json()


@pytest.mark.parametrize(("name", "algorithm_name"), SETTINGS)
def test_the_same_solution_work_and_trace(name, algorithm_name):
    game = GAMES[name]
    algorithm = game.algorithm(algorithm_name)
    for seed, numbers in enumerate(SETTINGS[name, algorithm_name] * 2):
        settings = game.settings | dict(zip(game.settings, numbers, strict=False)) | {"seed": seed}
        puzzle = game.generate(settings, COMMAND_LINE)
        compiled = outcome(algorithm, puzzle)
        assert interpreted(lambda: outcome(algorithm, puzzle)) == compiled, settings  # noqa: B023


def test_the_same_flow_and_tables(monkeypatch):
    monkeypatch.setattr(matching, "_FLOW_COST", 0)
    monkeypatch.setattr(tables, "_WORTH_KEEPING", 1 << 30)
    robot = GAMES["robot"]
    grid = robot.generate({"rows": 12, "columns": 12, "colours": 5, "seed": 1}, COMMAND_LINE)

    def work():
        built = (
            Plan(sorted_board(2, 4), False).load(print).lookups.bits,
            axes.build_axis(3, 4, print).table,
        )
        return outcome(robot.algorithm("shortest"), grid), [table.tolist() for table in built]

    assert interpreted(work) == work()


def test_shorter_calls_change_neither_the_solution_nor_the_work(monkeypatch):
    monkeypatch.setattr(interpreter, "_BUDGET_DIVISOR", 10_000)
    monkeypatch.setattr(interpreter, "_LEAST_BUDGET", 50)
    monkeypatch.setattr(Kernel, "is_loaded", lambda *_: False)
    monkeypatch.setattr(Attempt, "is_over", False)
    for name, algorithm_name, settings in (
        ("sliding", "shortest", {"rows": 3, "columns": 3}),
        ("swap", "shortest", {"rows": 4, "columns": 4, "seed": 2}),
        ("robot", "shortest", {"rows": 9, "columns": 9, "colours": 10}),
        ("ricochet", "brute-force", {"moves": 3, "robots": 3, "size": 8, "classic": 0}),
    ):
        game = GAMES[name]
        puzzle = interpreted(partial(game.generate, game.settings | settings, COMMAND_LINE))
        work = partial(outcome, game.algorithm(algorithm_name), puzzle)
        assert Attempt().run(work) == interpreted(work)


@pytest.fixture
def count():
    """A kernel that was never compiled, and whose "compiled" calls count in hundreds."""

    def add_one(counter):
        counter[0] += 1

    counter, adding = np.zeros(1, np.int64), Kernel(add_one)
    adding.run_compiled = lambda _: np.add(counter, 100, out=counter)
    return lambda: (adding(counter), int(counter[0]))[1]


def test_an_attempt_ends_between_two_calls_once_its_allowance_is_used(monkeypatch, count):
    monkeypatch.setattr(interpreter, "BEFORE_COMPILING", 10)
    monkeypatch.setattr(interpreter, "process_time", itertools.count(step=3).__next__)
    threads, counts = threading.active_count(), []

    def work():
        while True:
            counts.append(count())
            assert threading.active_count() == threads

    with pytest.raises(Interrupted):
        Attempt().run(work)
    assert counts == [1, 2, 3]


def test_only_a_large_budget_is_shortened():
    echo = Kernel(lambda size, budget: (size, budget))
    echoes = soonest(lambda: [echo(500_000, budget) for budget in (500_000, 2000, 7)])
    assert echoes == [(500_000, 10_000), (500_000, 1000), (500_000, 7)]


def test_work_that_stops_its_attempt_is_done_again_compiled(count):
    assert soonest(lambda: (count(), stop_attempt(), count())) == (101, None, 201)


def test_a_large_puzzle_is_never_interpreted(count):
    assert (soonest(count, 1000 * 1000), soonest(count, 100 * 100)) == (100, 101)


def test_a_process_that_keeps_needing_a_kernel_compiles_it(count):
    counts = [soonest(count) for _ in range(interpreter.MOST_ATTEMPTS + 1)]
    assert counts[-2:] == [interpreter.MOST_ATTEMPTS, interpreter.MOST_ATTEMPTS + 100]


def test_a_first_answer_from_compiled_code_is_not_called_interpreted(monkeypatch):
    def refuse(attempt, _work):
        monkeypatch.undo()
        attempt.must_compile = True
        raise Interrupted

    def prepare(*arguments):
        arguments[-1]({"preparing": 0, "stage": "code"})

    game = GAMES["sliding"]
    board = game.generate(game.settings | {"rows": 6, "columns": 6, "scramble": 0}, COMMAND_LINE)
    monkeypatch.setattr(Attempt, "run", refuse)
    with mock.patch.object(solving, "prepare", prepare):
        algorithm = game.algorithm("shortest")
        first = solving.run_algorithm(game, board, algorithm, None, lambda _: None, lambda: True)
    assert (first.status, first.optimal, first.interpreted) == ("solved", False, False)


def with_empty_cache(folder, program):
    environment = os.environ | {"PYTHONPATH": str(ROOT), "TRIEUR_CACHE_DIR": str(folder)}
    program = f"from solver.native import cache; cache.INSTALLED /= 'nothing'\n{program}"
    output = subprocess.check_output([sys.executable, "-c", program], env=environment, text=True)
    return [json.loads(line) for line in output.splitlines()]


def test_opening_puzzles_are_proven_without_numba(tmp_path):
    program = """
import json, sys, solver
from solver.games.registry import GAMES
for name, game in GAMES.items():
    print(json.dumps(solver.solve(solver.generate(name, **game.opening)).to_json()))
print(json.dumps("numba" in sys.modules))
"""
    *results, has_numba = with_empty_cache(tmp_path, program)
    assert [(result["optimal"], result["interpreted"]) for result in results] == [(True, True)] * 4
    assert not has_numba


def test_help_imports_no_numpy(tmp_path):
    program = "import sys; from server.cli import main; print(int('numpy' in sys.modules))"
    assert with_empty_cache(tmp_path, program) == [0]


@pytest.mark.slow
def test_a_large_puzzle_offers_its_best_so_far_while_it_is_prepared(tmp_path):
    program = """
import json, solver
from solver.core.solving import run_algorithm
from solver.games.registry import GAMES
game, heard = GAMES["sliding"], []
board = solver.generate("sliding", rows=4, columns=4, seed=1)._position
for hurried in (lambda: any("stage" in progress for progress in heard), lambda: False):
    result = run_algorithm(game, board, game.algorithm("shortest"), None, heard.append, hurried)
    print(json.dumps(result.to_json()))
print(json.dumps([progress for progress in heard if "stage" in progress]))
"""
    early, final, preparing = with_empty_cache(tmp_path, program)
    assert (early["status"], early["optimal"], early["interpreted"]) == ("solved", False, True)
    assert (final["optimal"], "interpreted" in final) == (True, False)
    assert {progress["stage"] for progress in preparing} == {"code", "tables"}
    assert all(step["lower_bound"] <= final["cost"] <= step["cost"] for step in preparing)
