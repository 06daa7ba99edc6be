"""`solver.solve(puzzle, function)`: the objects that a student is handed, and the verdicts."""

import random
import runpy

import pytest

import solver
from solver.games.registry import GAMES
from solver.own.student.objects import handed_for
from tests.solver.exercises.runners import ANSWERS
from tests.support import code_blocks

ROBOT = solver.generate("robot", rows=4, columns=5, colours=3, seed=2)
SLIDING = solver.load("sliding", {"board": [[1, 2], [0, 3]]})
WALLS = {"row_walls": [[0, 3]] * 3, "column_walls": [[0, 3]] * 3, "rows": 3, "columns": 3}


def answer(name):
    return runpy.run_path(str(ANSWERS / f"{name}.py"))["solve"]


@pytest.mark.parametrize("name", ["naive", "circular"])
def test_a_search_of_the_course_walks_and_works_as_ours_does(name):
    own, ours = solver.solve(ROBOT, answer(name)), solver.solve(ROBOT, name)
    assert (own.status, own.moves, own.work) == ("solved", ours.moves, ours.work)


def test_the_examples_of_the_manual_solve():
    examples = code_blocks("docs/programming.md", "python")
    for example, puzzle in zip(examples, (ROBOT, SLIDING, SLIDING), strict=True):
        exec(example, names := {})
        assert solver.solve(puzzle, names.get("solve") or names["heuristic"]).status == "solved"


def test_questions_in_a_row_about_one_cell_count_once():
    def ask(grid):
        grid.colour(0, 0), grid.piece(0, 0), grid.is_black(0, 0), grid.is_solved()
        grid.colour(0, 1), grid.colour(0, 0)

    assert solver.solve(ROBOT, ask).work == 3


def test_a_walk_that_wanders_keeps_its_steps(tmp_path):
    best = solver.solve(ROBOT, "naive")
    result = solver.solve(ROBOT, lambda grid: grid.play("r d u l") or best.moves)
    assert (result.cost, result.moves) == (best.cost + 4, "RDUL" + best.moves)
    result.save(path := tmp_path / "walk.sol")
    assert solver.check(path, ROBOT).cost == result.cost


@pytest.mark.parametrize(
    ("game", "settings"),
    [
        ("sliding", {"rows": 2, "columns": 3, "scramble": 5, "goal": "snail"}),
        ("swap", {"rows": 2, "columns": 3, "barriers": 2}),
        ("ricochet", {"size": 8, "robots": 3, "moves": 3}),
        ("ricochet", {"size": 8, "robots": 2, "must_turn": 1}),
    ],
)
def test_the_objects_follow_the_referee(game, settings):
    rules, choose = GAMES[game], random.Random(1).choice
    for seed in (1, 2):
        puzzle = solver.generate(game, seed=seed, **settings)
        handed = handed_for(game, rules.programs.data(puzzle._position))
        state, moves = handed.start, []
        for _ in range(60):
            move, state = choose(handed.successors(state))
            moves.append(move)
            result = solver.solve(puzzle, lambda _, moves=moves: moves)
            assert (result.status == "solved") == handed.is_goal(state)
        found = solver.solve(puzzle, answer("bfs"))
        assert found.cost == solver.solve(puzzle, "bfs").cost


def test_a_robot_that_must_turn_comes_back_to_the_same_cell():
    board = {**WALLS, "robots": [[0, 0]], "target": [0, 2], "robot": 0}
    puzzles = [solver.load("ricochet", board | {"must_turn": rule}) for rule in (False, True)]
    assert [solver.solve(puzzle, answer("bfs")).cost for puzzle in puzzles] == [1, 3]


@pytest.mark.parametrize(
    ("puzzle", "function", "said"),
    [
        (ROBOT, lambda grid: 1 / 0, "ZeroDivisionError: division by zero"),
        (ROBOT, lambda grid: grid.colour(-1, 0), "(-1,0) is outside the 4×5 grid"),
        (ROBOT, lambda grid: grid.go_to(0.5, 0), "TypeError"),
        (ROBOT, lambda grid: "RU", "The move U leaves the grid from (0,1)"),
        (ROBOT, lambda grid: "RX", "'X' is not a move"),
        (ROBOT, lambda grid: 12, "solve returned 12"),
        (ROBOT, lambda grid: None, "cells remain unsorted"),
        (ROBOT, lambda grid: exit(3), "SystemExit: 3"),
        (SLIDING, lambda puzzle: ["W"], "Move 1, W, takes the blank off the board"),
        (SLIDING, lambda puzzle: ["N"], "out of place"),
        (SLIDING, lambda puzzle: [puzzle.start], "Expected a string or a list of the letters"),
        (SLIDING, lambda puzzle: True, "solve returned True"),
        (SLIDING, lambda puzzle: puzzle.successors("E"), "'E' is not a state"),
        (SLIDING, lambda puzzle: None, "this puzzle has one"),
    ],
)
def test_a_failure_names_its_cause_and_its_line(puzzle, function, said):
    result = solver.solve(puzzle, function)
    assert (result.status, result.cost, result.moves) == ("failed", None, None)
    assert said in result.message
    assert f"test_functions.py, line {function.__code__.co_firstlineno}:" in result.message


def test_a_claim_that_there_is_no_solution_is_checked():
    odd = solver.load("sliding", {"board": [[2, 1], [3, 0]]})
    boards = [{**WALLS, "robots": [[0, 0]], "target": at, "robot": 0} for at in ([1, 1], [2, 2])]
    puzzles = [odd, *(solver.load("ricochet", board) for board in boards)]
    statuses = [solver.solve(puzzle, lambda _: None).status for puzzle in puzzles]
    assert statuses == ["unsolvable", "unsolvable", "failed"]


def test_the_time_limit_ends_a_loop_that_catches_errors():
    def stubborn(grid):
        while True:
            try:
                grid.colour(99, 99)
            except Exception:
                continue

    result = solver.solve(ROBOT, stubborn, time_limit=0.05)
    assert (result.status, "time limit of 0.05 s" in result.message) == ("limit", True)
