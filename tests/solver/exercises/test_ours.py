"""Each of our starters works but misses its goal, and each reference answer meets it."""

import runpy
from dataclasses import replace
from functools import cache

import pytest

import solver
from solver.exercises.finding import find_exercise, our_exercises
from solver.games.registry import GAMES
from tests.solver.exercises.runners import answer, judged, said
from tests.solver.own.overestimating import all_counted, tripled, whole_searches
from tests.support import ROOT

# Links and students' stored passes name these.
NAMES = {
    "robot": ["naive", "circular", "by-colour", "avl", "beat", "graf"],
    "sliding": ["bfs", "heuristic", "astar", "taquin"],
    "swap": ["bfs", "heuristic", "astar"],
    "ricochet": ["bfs", "astar"],
}


@cache
def untimed(word):
    exercise = find_exercise(word)
    return replace(exercise, checks=tuple(c for c in exercise.checks if c.kind != "growth"))


def missed(word, code):
    return said(result for result in judged(untimed(word), code) if not result.passed)


@pytest.mark.parametrize("game", GAMES)
def test_each_is_read_in_both_languages_with_the_same_starter(game):
    exercises = our_exercises(game)
    assert [each.name for each in exercises] == NAMES[game]
    for exercise in exercises:
        english, french = exercise.statement("en"), exercise.statement("fr")
        assert (exercise.game_name, exercise.out_of) == (game, 10)
        assert english.title != french.title
        assert english.starter[english.starter.index("\n\n") :] in french.starter


@pytest.mark.slow
@pytest.mark.parametrize(("game", "name"), [(game, name) for game in NAMES for name in NAMES[game]])
def test_the_starter_misses_the_goal_and_the_answer_meets_it(game, name):
    word = f"{game}/{name}"
    assert missed(word, answer(name)) == []
    assert (checks := missed(word, untimed(word).statement().starter))
    assert "unsolved" not in checks


@pytest.mark.slow
def test_an_earlier_exercise_s_answer_does_not_do_for_a_later_one():
    assert missed("robot/circular", answer("naive")) == ["work"]
    assert missed("robot/by-colour", answer("circular")) == ["work"]
    assert missed("robot/beat", answer("naive")) == ["cost"]


@pytest.mark.slow
@pytest.mark.parametrize("game", ["sliding", "swap", "ricochet"])
def test_an_astar_that_overestimates_misses_the_goal_however_it_is_written(game):
    for solve in (*whole_searches(tripled), *whole_searches(all_counted)):
        assert missed(f"{game}/astar", solve)[0] == "longer"


@pytest.mark.slow
@pytest.mark.parametrize("game", ["sliding", "swap"])
def test_a_heuristic_must_be_admissible_consistent_and_of_some_use(game):
    word, zero = f"{game}/heuristic", "\ndef heuristic(puzzle, state): return 0"
    manhattan = answer("heuristic").replace("def heuristic", "def h")
    changed = manhattan + "\ndef heuristic(puzzle, state): return "
    assert missed(word, zero) == ["work"]
    assert missed(word, changed + "h(puzzle, state) * (state[:3] != (3, 1, 2))") == [
        "inconsistency"
    ]
    assert missed(word, changed + "3 * h(puzzle, state)")[0] == "overestimate"
    assert missed(word, answer("astar") + zero) == ["wants_heuristic"]
    assert set(missed(f"{game}/astar", answer("heuristic"))) == {"wants_solve"}


@pytest.mark.parametrize("game", GAMES)
def test_the_page_s_first_program_solves_the_first_puzzle(game):
    folder = ROOT / "static" / "games" / ("robot" if game == "robot" else "common")
    solve = runpy.run_path(str(folder / "starter.py"))["solve"]
    assert solver.solve(solver.generate(game, **GAMES[game].opening), solve).status == "solved"
