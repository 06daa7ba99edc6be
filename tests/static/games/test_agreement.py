"""The page's copy of each game's rules agrees with the referee."""

from itertools import product
from random import Random

import pytest

import solver
from server.common.puzzles import describe
from solver.core.result import answer_of
from solver.core.solving import trace_window
from solver.games.registry import GAMES
from solver.games.robot.letters import waypoints
from solver.games.sliding.goals import NAMES
from tests.solver.games.robot.grids import ROBOT, scattered, wander
from tests.static.games.page import page_answers
from tests.support import cases

SETTINGS = {
    "sliding": {"rows": 3, "columns": 4},
    "swap": {"barriers": 3},
    "ricochet": {"size": 8, "must_turn": 1},
}


def test_the_robot_s_rules():
    random, games, expected = Random(11), [], []
    for _ in range(100):
        grid = scattered(random, random.randint(1, 4), random.randint(2, 5), 3)
        letters = wander(random, grid, 80)
        points = waypoints(letters.encode(), 0, grid.columns)[0].tolist()
        positions = random.sample(range(81), 5)  # In no order, so that some wind backwards.
        lists = {"cells": grid.cells.tolist(), "pieces": grid.pieces.tolist()}
        games.append([vars(grid) | lists, points, positions])
        ends = [(*ROBOT.apply(grid, letters[:at]), letters[:at]) for at in positions]
        expected.append(
            [
                [end.pieces.tolist(), end.held, end.robot, verdict.solved, verdict.cost, played]
                for end, verdict, played in ends
            ]
        )
    assert page_answers("robot", games) == expected


@pytest.mark.parametrize("game", SETTINGS)
def test_the_other_games_rules(game):
    puzzles = [solver.generate(game, seed=seed, **SETTINGS[game]) for seed in range(15)]
    games = page_answers(game, [puzzle.to_json() for puzzle in puzzles])
    for puzzle, (played, cells, solved) in zip(puzzles, games, strict=True):
        after, verdict = GAMES[game].apply(puzzle._position, played)
        assert (verdict.valid, verdict.solved) == (True, solved)
        assert list(after.robots if game == "ricochet" else after.tiles) == cells


@pytest.mark.parametrize("game", GAMES)
def test_the_page_wins_at_the_last_move_and_the_referee_takes_its_file(game, tmp_path):
    rules = GAMES[game]
    puzzles = [solver.generate(game, **{**rules.opening, "seed": seed}) for seed in range(4)]
    results = [solver.solve(puzzle) for puzzle in puzzles]
    asked = [
        [game, describe(rules, puzzle._position), answer_of(result).solution.tolist()]
        for puzzle, result in zip(puzzles, results, strict=True)
    ]
    for puzzle, result, (wins, cost, text) in zip(
        puzzles, results, page_answers("win", asked), strict=True
    ):
        assert (wins.index(True), cost) == (len(wins) - 1, result.cost)
        (tmp_path / "moves").write_text(text, encoding="utf-8")
        report = solver.check(tmp_path / "moves", puzzle)
        assert (report.solved, report.cost) == (True, cost)


def test_the_page_knows_each_goal():
    puzzles = [
        solver.generate("sliding", rows=rows, columns=columns, goal=goal)
        for rows, columns, goal in product(range(2, 6), range(2, 6), NAMES)
    ]
    puzzles.append(solver.load("sliding", {"board": [[1, 2], [3, 0]], "goal": [[3, 0], [2, 1]]}))
    expected = [[list(puzzle._position.tiles), puzzle._position.blank] for puzzle in puzzles]
    assert page_answers("goal", [puzzle.to_json() for puzzle in puzzles]) == expected


def last_arrivals(letters):
    arrivals, j = {0: 0}, 0
    for place, letter in enumerate(letters, 1):
        if letter != "S":
            j += 1 if letter == "R" else -1
            arrivals[j] = place
    return [arrivals[j] for j in sorted(arrivals)]


def test_graf_s_panel_shows_the_course_s_letters_and_the_last_arrivals():
    known, windows = cases("robot-graf"), []
    for case in known:
        puzzle = solver.generate(
            "robot", **dict(zip(ROBOT.settings, case["instance"], strict=True))
        )
        answer = answer_of(solver.solve(puzzle, "graf"))
        windows.append(trace_window(puzzle._position, ROBOT.algorithm("graf"), answer, 0))
    for case, chapters in zip(known, page_answers("graf", windows), strict=True):
        way_back = "L" * case["circuits"][0][0]
        tapes = [letters for letters, _ in chapters[-2:]]
        assert tapes == [case["graf_moves"] + way_back, case["graf_moves"]]
        assert [tref for _, tref in chapters] == [last_arrivals(tape) for tape, _ in chapters]
