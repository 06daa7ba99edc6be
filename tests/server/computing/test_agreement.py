"""Under Pyodide, with 32-bit integers and nothing compiled, the answers are the server's."""

import json

import pytest
import requests

from server.computing.answers import answer
from server.workers.job_context import JobContext
from solver.exercises.finding import find_exercise
from solver.games.registry import GAMES
from tests.server.computing.browser import in_pyodide
from tests.server.web.socket_client import connected
from tests.solver.exercises import runners
from tests.support import cases

pytestmark = pytest.mark.slow

# Each with the algorithms to run, or None for all. The larger ones pass 32 bits somewhere.
PUZZLES = [
    ("robot", {"rows": 5, "columns": 6, "colours": 4, "seed": 1}, None),
    ("robot", {"rows": 1, "columns": 12, "colours": 12, "seed": 2**32 - 1}, None),
    ("robot", {"rows": 10, "columns": 10, "colours": 5, "seed": 3}, None),
    ("robot", {"rows": 24, "columns": 70, "colours": 3, "seed": -7}, ["nearest", "avl"]),
    ("sliding", {"rows": 3, "columns": 3, "seed": 1, "scramble": 12}, None),
    ("sliding", {"rows": 2, "columns": 4, "seed": 2}, ["shortest", "astar:conflicts"]),
    ("sliding", {"rows": 6, "columns": 7, "seed": 1, "scramble": 16}, ["shortest", "quick"]),
    ("swap", {"rows": 2, "columns": 3, "seed": 1}, None),
    ("swap", {"rows": 3, "columns": 4, "seed": 3, "barriers": 2}, ["shortest", "astar:manhattan"]),
    ("swap", {"rows": 7, "columns": 8, "seed": 1, "level": 6}, ["shortest", "greedy"]),
    ("ricochet", {"seed": 2, "moves": 3}, None),
    ("ricochet", {"seed": 3, "classic": 1, "must_turn": 1}, ["shortest"]),
    ("ricochet", {"seed": 7, "robots": 5, "size": 32}, ["shortest"]),
]
TEACHERS = """game = "sliding"
[[checks]]
kind = "optimal"
points = 1
puzzles = ["boards/a.txt"]"""


@pytest.fixture(scope="module")
def teachers(tmp_path_factory):
    (boards := tmp_path_factory.mktemp("course") / "boards").mkdir()
    (boards / "a.txt").write_text("1 2 3\n4 0 6\n7 5 8\n")
    return runners.written(boards.parent, TEACHERS)


@pytest.fixture(scope="module")
def browser(tmp_path_factory, teachers):
    with in_pyodide(tmp_path_factory.mktemp("pyodide"), [teachers]) as ask:
        yield ask


def native(kind, message):
    return json.loads(json.dumps(answer(kind, message)))


def untimed(fields):
    return {
        k: v for k, v in fields.items() if "seconds" not in k and k not in ("id", "interpreted")
    }


def seeded(game, settings, **more):
    return {"game": game, "puzzle": {"settings": settings}, **more}


def test_a_seed_gives_the_same_puzzle(browser):
    for case in cases("seeds"):
        message = seeded(case["game"], case["settings"])
        described = browser("puzzle", message)["answer"]
        assert described["data"] == case["puzzle"]
        assert described == native("puzzle", message)


@pytest.mark.parametrize(("game", "settings", "names"), PUZZLES)
def test_moves_costs_and_traces_are_the_servers(browser, server, game, settings, names):
    url = f"{server.url}api/{game}/puzzle"
    described = requests.post(url, json={"settings": settings}).json()
    assert browser("puzzle", seeded(game, settings))["answer"] == described
    for name in names or [algorithm.name for algorithm in GAMES[game].algorithms]:
        message = seeded(game, settings, algorithm=name, time_limit=120)
        reply = browser("run", message)
        with connected(server.url) as page:
            page.ask("run:start", {"id": 1, **message})
            result = page.hear("run:result", "task:failed")
            if "error" in result:
                assert (result["error"]["kind"], reply["error"]) == ("unsuited", result["error"])
                continue
            found = reply["answer"]
            assert (result["status"], found["result"]["interpreted"]) == ("solved", True)
            assert untimed(found["result"]) == untimed(result), name
            assert found["moves"] == page.ask("run:moves", {"id": 1})["moves"], name
            assert found["outline"] == page.ask("run:outline", {"id": 1}), name
            for start in {0, result["chapter_count"] - 1}:
                window = browser("trace", {**message, "earlier": found["earlier"], "start": start})
                assert window["answer"] == page.ask("run:trace", {"id": 1, "start": start}), name


def test_every_algorithm_is_compared():
    assert {game for game, _, names in PUZZLES if names is None} == set(GAMES)


def test_a_cost_may_pass_32_bits(browser):
    size = 70_000
    data = {"cells": [list(range(size))], "pieces": [list(range(size))[::-1]]}
    message = {"game": "robot", "puzzle": {"data": data}, "algorithm": "circuits"}
    there, here = browser("run", message)["answer"], native("run", message)
    assert there["result"]["cost"] == here["result"]["cost"] > 2**31
    assert there["outline"] == here["outline"]


@pytest.mark.parametrize(
    ("game", "settings", "best"),
    [
        ("sliding", {"rows": 4, "columns": 4, "seed": 1}, 51),
        ("robot", {"rows": 10, "columns": 10, "colours": 2, "seed": 1}, 129),
    ],
)
def test_without_tables_or_highs_the_range_holds_the_best(browser, game, settings, best):
    reply = browser("run", seeded(game, settings, time_limit=120), hurried_by="cost")
    result = reply["answer"]["result"]
    assert result["lower_bound"] <= best <= result["cost"]
    assert (result["status"], result["optimal"]) == ("solved", False)


def test_a_long_time_limit_builds_no_table_and_none_is_offered(browser):
    message = seeded("sliding", {"rows": 5, "columns": 5, "seed": 1}, time_limit=120)
    reply = browser("run", message, hurried_by="cost")
    assert "proof" not in reply["answer"]["result"]
    assert not any("preparing" in news for news in reply["news"])


ENDLESS = """
import json
from solver.core.game import Algorithm
from solver.core.solving import run_algorithm
from solver.games.registry import find_game
from solver.messages.errors import InputError
from solver.native import browser
from solver.native.kernels import kernel

@kernel
def endless(step):
    while step:
        pass

game = find_game("robot")
def solve(_, run):
    run.proven = 7
    endless(1)

result = run_algorithm(game, game.sample(), Algorithm("endless", solve), 0.01)
usual, browser.PATIENCE_SECONDS = browser.PATIENCE_SECONDS, 0
try:
    with browser.making_puzzle():
        endless(1)
except InputError as error:
    key = error.key
browser.PATIENCE_SECONDS = usual
json.dumps({"answer": [result.message, key]})
"""


def test_a_kernel_that_never_returns_is_stopped(browser):
    message, key = browser("python", ENDLESS)["answer"]
    assert message == "Time is up with no solution. None is shorter than 7."
    assert key == "error.slow_in_browser"


def test_files_lab_distances_and_the_referee(browser, tmp_path):
    board = {"game": "sliding", "puzzle": {"data": {"board": [[1, 2], [0, 3]]}}}
    fields = {"game": "robot", "algorithms": ["naive", "graf"], "sizes": [3, 5], "seeds": 2}
    for kind, message in [
        ("distances", board),
        ("referee", {**board, "outcome": {"moves": ["E"]}}),
        ("referee", {**board, "outcome": {"moves": None}}),
        ("plan", fields),
    ]:
        assert browser(kind, message, needs_courses=kind == "referee")["answer"] == native(
            kind, message
        )

    (path := tmp_path / "a.txt").write_text(text := "1 2 3\n4 0 6\n7 5 8\n")
    message = {"game": "sliding", "name": "a.txt"}
    opened = browser("file", message, text=text)["answer"]
    assert opened == native("file", {**message, "path": str(path)})
    assert browser("file", message, text="1 2 3\n4 4 6\n")["error"]["file"] == "a.txt"

    reply, reports = browser("experiment", fields), []
    reports.append(answer("experiment", fields, JobContext(reports.append, lambda: False)))
    there, here = (
        [untimed(row) for report in each for row in report["rows"]]
        for each in ([*reply["news"], reply["answer"]], reports)
    )
    assert (len(there), there) == (8, here)


def test_exercises_and_lessons(browser, teachers, tmp_path):
    exercise = find_exercise("robot/circular")
    student = runners.Student(exercise, runners.answer("naive"))
    outcomes = {case.name: student.outcome(case) for case in exercise.cases}
    message = {"game": "robot", "exercise": "circular", "outcomes": outcomes}
    checks = browser("judge", message, needs_courses=True)["answer"]["checks"]
    assert [check["passed"] for check in checks] == [True, True, False]
    assert checks == native("judge", message)["checks"]

    for moves, passed in (["S", "E"], True), (["N", "S", "S", "E"], False):
        outcomes = {"boards/a.txt": {"moves": moves}}
        message = {"game": "sliding", "exercise": teachers.name, "outcomes": outcomes}
        assert browser("judge", message)["answer"]["checks"][0]["passed"] is passed

    text = (
        "# Été\n\n## One\n\n$n^2$\n\n[Look](http://x/?game=robot&view=watch&algorithm=avl&at=3)\n"
    )
    (path := tmp_path / "a.md").write_text(text, encoding="utf-8")
    lesson = browser("lesson", {"name": "a.md"}, text=text)["answer"]
    assert lesson["title"] == "Été"
    assert lesson == native("lesson", {"name": "a.md", "path": str(path)})
