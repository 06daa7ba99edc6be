from itertools import permutations
from random import Random

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

from solver.core.solving import run_algorithm
from solver.games.robot.grid import Grid
from solver.games.robot.shortest import branch
from solver.games.robot.shortest.estimates import quick_bound
from solver.games.robot.shortest.jobs import list_jobs
from solver.games.robot.shortest.matching import Matcher
from tests.solver.games.robot.grids import ROBOT, mid_game, optimum, scattered, seeded, solved
from tests.support import cases

AMPLE = 120  # seconds, so that no verdict here depends on the machine


def test_known_optima_are_found_and_proven():
    for case in cases("robot-exact") + cases("robot-graf"):
        result = solved(seeded(*case["instance"]), "shortest", AMPLE)
        assert (result.cost, result.optimal) == (case["optimum"], True)


def test_competition_grids_meet_their_bound():
    for case in cases("robot-competition"):
        result = solved(seeded(*case["instance"]), "shortest", AMPLE)
        assert result.cost == result.lower_bound == case["bound"] <= case["best_published"]


def test_suite_is_proven_and_never_above_the_prototype():
    for case in cases("robot-suite"):
        result = solved(seeded(*case["instance"]), "shortest", AMPLE)
        assert case["bound"] <= result.lower_bound == result.cost <= case["best_known"]


def test_a_large_grid_is_proven():
    result = solved(seeded(200, 200, 10, 1), "shortest", AMPLE)
    assert (result.cost, result.optimal) == (2_102_074, True)


@pytest.mark.parametrize("few_jobs", [0, 100], ids=["cheap cuts", "tightest cuts"])
def test_no_bound_exceeds_the_optimum_from_any_position(few_jobs, monkeypatch):
    monkeypatch.setattr(branch, "_FEW_JOBS", few_jobs)
    random = Random(few_jobs)
    shapes = [(2, 3, 6), (3, 2, 3), (1, 7, 4), (2, 4, 3), (3, 3, 2), (1, 10, 2), (2, 5, 2)]
    for _ in range(200):
        grid = mid_game(random, scattered(random, *random.choice(shapes)))
        best = optimum(grid)
        result = solved(grid, "shortest", AMPLE)
        assert (result.cost, result.lower_bound) == (best, best)
        assert quick_bound(grid, list_jobs(grid)) <= best
        hurried = run_algorithm(ROBOT, grid, ROBOT.algorithm("shortest"), hurried=lambda: True)
        assert hurried.lower_bound <= best <= hurried.cost == solved(grid, "nearest").cost


def test_far_apart_pairs_need_paid_joins():
    random = Random(5)
    for _ in range(40):
        rows, columns = random.choice([(3, 4), (2, 6), (4, 4)])
        cells = np.arange(rows * columns, dtype=np.int32)
        pieces = cells.copy()
        for left in random.sample(range(0, rows * columns, 2), 3):
            pieces[[left, left + 1]] = left + 1, left
        grid = Grid(rows, columns, cells, pieces)
        result = solved(grid, "shortest", AMPLE)
        assert result.cost == result.lower_bound == optimum(grid)


@pytest.mark.parametrize("shape", [(1, 5), (5, 1)])
def test_the_formula_for_a_line_is_exact(shape):
    for pieces in permutations(range(5)):
        grid = Grid(*shape, np.arange(5, dtype=np.int32), np.array(pieces, np.int32))
        result = solved(grid, "shortest")
        assert result.cost == result.lower_bound == optimum(grid)


def test_long_rows_of_many_components_are_proven():
    random = Random(6)
    for _ in range(30):
        pieces = []
        while len(pieces) < 300:
            size = random.choice([1, 1, 2, 3, 9])
            pieces += random.sample(range(len(pieces), len(pieces) + size), size)
        grid = Grid(
            1, len(pieces), np.arange(len(pieces), dtype=np.int32), np.array(pieces, np.int32)
        )
        assert solved(grid, "shortest").optimal


@pytest.mark.parametrize("by_flow", [False, True])
def test_matchings_cost_what_scipy_finds(by_flow):
    random = Random(7)
    for _ in range(40):
        rows, columns = random.randint(1, 30), random.randint(2, 30)
        grid = random.choice([scattered(random, rows, columns, 3), seeded(rows, columns, 2, rows)])
        grid = mid_game(random, grid)
        jobs = list_jobs(grid)
        matcher, expected = Matcher(grid, jobs), 0
        if not by_flow:
            list(matcher.steps())
        for colour in np.unique(jobs.colour):
            if by_flow:
                list(matcher.match_by_flow(colour))
            mine = jobs.colour == colour
            table = grid.distances(jobs.origin[mine][:, None], jobs.sink[mine])
            expected += table[linear_sum_assignment(table)].sum()
            # The proof relies on the prices: at them, each job's own sink is its cheapest.
            priced = table - matcher.state.price[mine]
            own = matcher.state.sink_of[mine] - jobs.starts[colour]
            assert (priced[np.arange(len(own)), own] == priced.min(axis=1)).all()
        assert matcher.bound() == expected


@pytest.mark.slow
def test_an_interrupted_search_still_beats_greed_within_its_bound():
    grid, looks = seeded(400, 400, 10, 1), iter(range(10**9))
    result = run_algorithm(
        ROBOT, grid, ROBOT.algorithm("shortest"), hurried=lambda: next(looks) > 30
    )
    assert result.lower_bound < result.cost < solved(grid, "nearest").cost
    assert result.lower_bound <= solved(grid, "shortest", AMPLE).lower_bound
