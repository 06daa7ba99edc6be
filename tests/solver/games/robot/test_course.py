"""The generator and the course's algorithms, against known answers and against each other."""

import hashlib
from random import Random

import pytest

from solver import InputError
from solver.games.robot.graph import circuit_cover
from tests.solver.games.robot.grids import ROBOT, SEARCHES, mid_game, scattered, seeded, solved
from tests.support import cases


@pytest.mark.parametrize("case", cases("robot-grids"), ids=lambda case: str(case["instance"]))
def test_generator_gives_the_course_grids(case):
    grid = seeded(*case["instance"])
    assert grid.cells.tolist() == case["cells"]
    assert grid.pieces.tolist() == case["pieces"]
    assert solved(grid, "naive").moves == case["nearest_moves"]


@pytest.mark.parametrize("search", SEARCHES)
def test_searches_give_the_known_letters(search):
    for case in cases("robot-grids") + cases("robot-suite") + cases("robot-competition"):
        result = solved(seeded(*case["instance"]), search)
        assert result.cost == case["nearest"]
        letters = ROBOT.json_moves(result._solved.puzzle, result._solved.answer.solution)
        assert hashlib.sha256(letters.encode()).hexdigest() == case["nearest_sha256"]


def test_nearest_on_a_large_grid():
    assert solved(seeded(500, 500, 10, 1), "nearest").cost == 37_139_612


def test_searches_agree_on_any_position():
    random = Random(1)
    for _ in range(150):
        rows, columns = random.choice([(1, 200), (90, 1), (7, 70), (30, 9), (3, 3), (20, 20)])
        colours = random.choice([1, 2, 3, 9])
        grid = random.choice(
            [
                scattered(random, rows, columns, colours),
                seeded(rows, columns, colours, random.randrange(999)),
            ]
        )
        grid = mid_game(random, grid)
        assert len({solved(grid, search).moves for search in SEARCHES}) == 1


@pytest.mark.parametrize("case", cases("robot-graf"), ids=lambda case: str(case["instance"]))
def test_graf_gives_the_course_letters(case):
    grid = seeded(*case["instance"])
    result = solved(grid, "graf")
    assert [circuit.tolist() for circuit in circuit_cover(grid)] == case["circuits"]
    assert (result.moves, result.cost) == (case["graf_moves"], case["graf"])
    assert result.lower_bound == case["optimum"]
    assert result.optimal == (case["graf"] == case["optimum"])


@pytest.mark.parametrize(
    ("numbers", "cause"), [((2, 3, 6, 1), "single row"), ((1, 6, 3, 1), "one cell per colour")]
)
def test_graf_says_why_a_grid_does_not_fit(numbers, cause):
    with pytest.raises(InputError, match=f"{cause}.*shortest"):
        solved(seeded(*numbers), "graf")


def test_cover_puts_each_open_cell_on_one_circuit_of_arcs():
    random = Random(2)
    for _ in range(100):
        grid = scattered(random, random.randint(1, 8), random.randint(1, 8), random.randint(1, 12))
        circuits = [circuit.tolist() for circuit in circuit_cover(grid)]
        assert (
            sorted(cell for circuit in circuits for cell in circuit) == grid.open_cells().tolist()
        )
        for circuit in circuits:
            assert circuit[0] == min(circuit)
            assert grid.pieces[circuit].tolist() == grid.cells[circuit[1:] + circuit[:1]].tolist()


@pytest.mark.parametrize("algorithm", [algorithm.name for algorithm in ROBOT.algorithms])
def test_every_walk_replays_letter_by_letter(algorithm):
    for seed in range(60):
        size = seed % 15 + 1
        grid = (
            seeded(1, size, size, seed)
            if algorithm == "graf"
            else seeded(seed % 4 + 1, size, size, seed)
        )
        result = solved(grid, algorithm)
        verdict = ROBOT.apply(grid, result.moves)[1]
        assert (verdict.solved, verdict.cost) == (True, result.cost)
