import subprocess
import sys
from itertools import combinations
from random import Random
from unittest.mock import Mock

import numpy as np
import pytest

from solver.core.run import Run
from solver.core.solving import events_of, run_algorithm
from solver.games.robot.grid import Grid
from solver.games.robot.shortest import search
from solver.games.robot.shortest.flows import programme
from solver.games.robot.shortest.flows.network import build_network
from solver.games.robot.shortest.flows.proof import FlowProver
from solver.games.robot.shortest.flows.separation import missed_cuts
from solver.games.robot.shortest.jobs import list_jobs
from solver.games.robot.shortest.matching import Matcher
from tests.solver.games.robot.grids import ROBOT, optimum, scattered, seeded, solved, wander

AMPLE = 120  # seconds, so that no verdict here depends on the machine
SHORTEST = ROBOT.algorithm("shortest")


def far_apart(random, rows, columns, pairs, colours):
    """A few pieces exchanged with near ones, so that joins cost steps."""
    cells = np.array([random.randrange(colours) for _ in range(rows * columns)], np.int32)
    grid = Grid(rows, columns, cells, cells.copy())
    near = [two for two in combinations(range(grid.size), 2) if grid.distances(*two) <= 2]
    for one, other in random.sample(near, len(near)):
        is_free = (grid.pieces == cells)[[one, other]].all()
        if is_free and cells[one] != cells[other] and len(grid.open_cells()) < 2 * pairs:
            grid.pieces[[one, other]] = cells[[other, one]]
    return grid


def positions(random, count, colours=2):
    """Small grids with all their colours left to sort, two in three of them mid-game."""
    while count:
        grid = far_apart(random, *random.choice([(1, 14), (2, 8), (4, 5), (6, 3)]), 3, colours)
        grid = ROBOT.apply(grid, wander(random, grid, random.choice([0, 8, 25])))[0]
        if len(set(list_jobs(grid).colour)) == colours:
            count -= 1
            yield grid


def prover_for(grid, cost):
    jobs = list_jobs(grid)
    matcher = Matcher(grid, jobs)
    list(matcher.steps())
    return FlowProver(grid, jobs, matcher.state, cost, lambda: False)


@pytest.mark.parametrize(("colours", "count"), [(2, 120), (3, 60), (4, 30)])
def test_the_programme_alone_finds_what_exhaustive_search_does(colours, count):
    """It is given no walk to start from, which would hide a bound that is too high."""
    random = Random(1)
    for grid in positions(random, count, colours):
        best = optimum(grid)
        prover, plans = prover_for(grid, best + random.choice([1, 2, 20])), []
        for plan, _ in prover.steps():
            assert prover.bound <= best
            plans += [plan] if plan else []
        verdict = ROBOT.replay(grid, min(plans, key=lambda plan: plan.cost).walk)
        assert (verdict.solved, verdict.cost, prover.bound) == (True, best, best)


def test_a_walk_that_empties_its_hands_can_beat_any_single_circuit():
    cells = np.array([0, 1, 0, 0, 0, 0, 0, 1], np.int32)
    grid = Grid(1, 8, cells, cells[[1, 0, 2, 3, 4, 5, 7, 6]])
    result = solved(grid, "shortest", AMPLE)
    assert (result.cost, result.lower_bound, optimum(grid)) == (10, 10, 10)  # One circuit takes 14.


@pytest.mark.parametrize("error", [1e-7, 0.3, 1e30, np.nan])
def test_wrong_prices_never_prove_too_much(error, monkeypatch):
    noise, exact = np.random.default_rng(2), programme.Programme.proven_by

    def misled(self, prices, *limits):
        return exact(self, prices + error * noise.normal(size=len(prices)), *limits)

    monkeypatch.setattr(programme.Programme, "proven_by", misled)
    for grid in positions(Random(3), 10):
        best = optimum(grid)
        prover = prover_for(grid, best + 5)
        monkeypatch.setattr(prover, "_plan", lambda _: (None, 0))  # A walk would cap the bound.
        list(prover.steps())
        assert prover.bound == best if error < 1e-6 else prover.bound <= best


def test_a_branch_without_a_flow_is_closed_only_on_proof(monkeypatch):
    grid = seeded(8, 8, 2, 7016)
    network = build_network(grid, list_jobs(grid), 5)
    least = np.zeros_like(network.length)

    def bound():
        return programme.Programme(network, lambda: False).solve(least, least + 1, 1000).bound

    assert bound() == 1000
    monkeypatch.setattr(programme.highspy.Highs, "getDualRay", lambda _: (None, False, []))
    assert bound() == 0


def test_highs_is_interrupted_when_time_is_up():
    grid = scattered(Random(1), 20, 20, 2)
    network = build_network(grid, list_jobs(grid), 5)
    least, iterations = np.zeros_like(network.length), []
    for is_late in (False, True):
        linear = programme.Programme(network, lambda is_late=is_late: is_late)
        assert (linear.solve(least, least + 400, 1000).flow is None) == is_late
        iterations.append(linear.iterations)
    assert iterations[0] > 100 > iterations[1]


def test_an_interruption_while_highs_runs_is_not_lost(monkeypatch):
    monkeypatch.setattr(programme, "_LOOK_EVERY", 0)
    grid = scattered(Random(1), 40, 40, 2)
    network = build_network(grid, list_jobs(grid), 5)
    least = np.zeros_like(network.length)
    linear = programme.Programme(network, Mock(side_effect=[False, KeyboardInterrupt]))
    with pytest.raises(KeyboardInterrupt):
        linear.solve(least, least + 1600, 10_000)


def test_a_cut_is_found_even_if_the_flow_half_enters_it():
    cells = np.array([0, 1, 0, 1], np.int32)
    grid = Grid(1, 4, cells, 1 - cells)
    network = build_network(grid, list_jobs(grid), 0)
    ends = list(zip(network.cell[network.tail], network.cell[network.head], strict=True))
    for link, missed in ((0.5, [[2, 3]]), (1, [])):
        amounts = {(1, 0): 2, (3, 2): 2, (1, 2): link, (2, 1): link}
        flow = np.array([amounts.get(arc, 0) for arc in ends], np.float64)
        assert [network.cell[cut].tolist() for cut in missed_cuts(network, flow)] == missed


def test_the_programme_and_the_joins_prove_the_same_with_more_colours(monkeypatch):
    random = Random(4)
    for _ in range(20):
        grid, costs = far_apart(random, 6, 7, 7, random.randint(3, 5)), set()
        for branches in (1, 10**9):
            monkeypatch.setattr(search, "_FIRST_BRANCHES", branches)
            monkeypatch.setattr(search, "_FIRST_WORK", 10**18)
            result = solved(grid, "shortest", AMPLE)
            costs |= {result.cost, result.lower_bound}
        assert len(costs) == 1


@pytest.mark.parametrize("colours", [2, 3])
def test_scattered_grids_are_proven_and_agree_with_their_mirror_images(colours):
    """Too large for exhaustive search, but rows and columns can change places."""
    for seed in (1, 2, 3):
        grid = scattered(Random(seed), 15, 16, colours)
        mirrored = Grid(
            16, 15, *(part.reshape(15, 16).T.ravel() for part in (grid.cells, grid.pieces))
        )
        one, other = (solved(each, "shortest", AMPLE) for each in (grid, mirrored))
        assert one.cost == one.lower_bound == other.cost == other.lower_bound


@pytest.mark.parametrize(
    ("numbers", "one_circuit"),
    [((8, 8, 2, 7016), 83), ((10, 10, 2, 7003), 214), ((20, 20, 2, 7002), 855)],
)
def test_seeded_grids_are_proven_and_no_longer_than_the_best_single_circuit(numbers, one_circuit):
    result = solved(seeded(*numbers), "shortest", AMPLE)
    assert result.lower_bound == result.cost <= one_circuit


def test_a_search_stopped_at_any_time_keeps_a_true_bound():
    grid = seeded(10, 10, 2, 7003)
    best, bounds = solved(grid, "shortest", AMPLE).cost, set()
    for patience in range(2, 30, 3):
        looks = iter(range(patience))
        result = run_algorithm(
            ROBOT, grid, SHORTEST, AMPLE, hurried=lambda looks=looks: next(looks, None) is None
        )
        assert result.lower_bound <= best <= result.cost
        bounds.add(result.lower_bound)
    assert len(bounds) > 2


def test_the_narration_names_the_proof_and_its_steps_add_up():
    grid = seeded(10, 10, 2, 7003)
    answer = SHORTEST.solve(grid, Run())
    events = [
        (kind["name"].rpartition(".")[2], values)
        for chapter in events_of(grid, SHORTEST, answer, 4)
        for kind, values in chapter
    ]
    name, verdict = events[-1]
    paid = ("plan_circuit", "join_paid", "join_empty")
    assert name == "proved_by_programme"
    assert verdict["count"] > 0
    assert verdict["bound"] < verdict["cost"] == grid.steps(answer.solution)
    assert sum(values["steps"] for name, values in events if name in paid) == verdict["cost"]


def test_highs_is_not_loaded_for_a_grid_that_does_not_need_it():
    program = (
        "import solver, sys;"
        "solver.solve(solver.generate('robot', rows=5, columns=6, colours=4, seed=1));"
        "sys.exit('highspy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
