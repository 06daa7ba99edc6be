"""The page's Test goes through the same judge as `trieur mark`, and trusts nothing sent to it."""

import pytest
import requests

from solver.exercises.finding import find_exercise
from tests.server.web.socket_client import connected
from tests.solver.exercises.runners import ANSWERS, Student, answer

ROW = {"settings": {"rows": 1, "columns": 6, "colours": 6, "seed": 45}}
BOARD = {"data": {"board": [[1, 2], [0, 3]]}}


def refereed(server, game, puzzle, outcome):
    return requests.post(
        f"{server.url}api/{game}/outcome", json={"puzzle": puzzle, "outcome": outcome}
    )


def judged(server, name, outcomes):
    with connected(server.url) as page:
        page.ask(
            "exercise:judge", {"id": 1, "game": "robot", "exercise": name, "outcomes": outcomes}
        )
        return page.hear("exercise:judged", "task:failed")


def test_exercises_are_listed_without_their_answers(server):
    listed = requests.get(f"{server.url}api/robot/exercises").json()["exercises"]
    assert listed[0]["statements"]["fr"]["title"] == "La recherche naïve"
    assert [len(check["cases"]) for check in listed[0]["checks"]] == [10, 10]
    starters = {each["statements"]["en"]["starter"].partition("\n\n\n")[2] for each in listed}
    assert len(starters) == 2
    assert not starters & {path.read_text() for path in ANSWERS.glob("*.py")}


@pytest.mark.parametrize(
    ("moves", "status", "legal"),
    [(["E"], "solved", 1), (["N", "N"], "failed", 1), (None, "failed", 0)],
)
def test_an_outcome_is_refereed_and_its_legal_moves_come_back(server, moves, status, legal):
    told = refereed(server, "sliding", BOARD, {"moves": moves}).json()
    assert (told["status"], len(told["moves"])) == (status, legal)


@pytest.mark.parametrize(
    "outcome",
    [[], {}, {"moves": [2**31 - 1]}, {"moves": "S"}, {"fault": {"kind": "input", "key": "none"}}],
)
def test_a_forged_outcome_is_bad_input(server, outcome):
    assert refereed(server, "robot", ROW, outcome).json()["error"]["key"] == "error.message"


@pytest.mark.slow
def test_the_page_and_mark_say_the_same(server, trieur, tmp_path):
    exercise = find_exercise("robot/circular")
    (file := tmp_path / "own.py").write_text(answer("naive").replace("min(stops)", "max(stops)"))
    student = Student(exercise, file.read_text())
    checks = judged(server, "circular", {c.name: student.outcome(c) for c in exercise.cases})[
        "checks"
    ]
    [marked] = trieur("mark", "robot/circular", file, "--json")[1]
    assert [check["passed"] for check in checks] == [True, False, False]
    assert [check["points"] for check in checks] == [check["points"] for check in marked["checks"]]
    assert (
        f"Work in all: {checks[2]['message']['values']['own']:,}." in marked["checks"][2]["message"]
    )
    assert checks[1]["departure"]["rule"]["key"] == "robot.choosing.nearest"


def test_runs_that_were_not_made_or_were_ended_earn_nothing(server):
    ended = {"fault": {"kind": "time", "key": "own.error.out_of_time"}}
    first = find_exercise("robot/naive").cases[0].name
    assert [c["passed"] for c in judged(server, "naive", {first: ended})["checks"]] == [False] * 2
    assert judged(server, "naive", 7)["error"]["key"] == "error.message"
    assert judged(server, "none", {})["error"]["key"] == "exercise.error.unknown"
