"""What the command line shares with its neighbours: `-`, named settings, and early refusals."""

import subprocess
import sys

import pytest

from tests.support import ROOT, cases


def piped(text, *arguments, cwd=ROOT):
    command = [sys.executable, "-m", "server", *map(str, arguments)]
    return subprocess.run(command, input=text.encode(), capture_output=True, cwd=cwd)


def test_a_dash_is_standard_input_and_output(trieur, tmp_path):
    (board := tmp_path / "board").write_text("2 3\n4 # 2\n5 1 3\n")
    trieur("solve", "sliding", board, "--output", tmp_path / "trace")
    done = piped(board.read_text(), "solve", "sliding", "-", "--output", "-", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (0, (tmp_path / "trace").read_bytes())
    assert not (tmp_path / "-").exists()
    assert b"6 moves" in piped(done.stdout.decode(), "check", "-").stdout


def test_settings_by_name_are_the_numbers(trieur):
    named = trieur("generate", "ricochet", "--seed", 3, "--must-turn")
    assert named == trieur("generate", "ricochet", 3, 0, 4, 16, 0, 1)
    assert named != trieur("generate", "ricochet", 3, 0, 4, 16, 0, 0)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("robot", 2, 2, 2, 1, "--seed", 4), "seed"),
        (("robot", "--must-turn"), "must_turn"),
        (("swap", 2, 2, 1, "--goal", "snail"), "goal"),
    ],
)
def test_a_setting_that_does_not_fit_is_named(arguments, message, trieur):
    status, _, errors = trieur("solve", *arguments)
    assert (status, message in errors) == (2, True)


def test_every_command_takes_the_goal(trieur, tmp_path):
    (board := tmp_path / "board").write_text("1 0 2\n3 4 5\n6 7 8\n")
    (answer := tmp_path / "answer").write_text("left")
    goal = "--goal", "blank-first"
    assert trieur("solve", "sliding", board, *goal, "--json")[1][0]["moves"] == "W"
    assert trieur("check", answer, "--puzzle", "sliding", board, *goal)[0] == 0
    assert trieur("check", answer, "--puzzle", "sliding", board)[0] == 1
    assert trieur("generate", "sliding", 2, 2, 1, *goal)[1].endswith("goal blank-first\n")
    bench = "bench", "sliding", "--sizes", 3, "--seeds", 1, "--jobs", 1
    costs = [trieur(*bench, *extra)[1].splitlines()[1].split()[3] for extra in (goal, ())]
    solved = [trieur("solve", "sliding", 3, 3, 1, *extra, "--json")[1] for extra in (goal, ())]
    assert costs == [str(result["cost"]) for [result] in solved]


def test_explain_prints_the_course_s_circuits(trieur):
    for case in cases("robot-graf"):
        text = trieur("explain", "robot", *case["instance"])[1]
        for rank, cells in enumerate(case["circuits"], 1):
            assert f"C{rank}: jmin = {min(cells)}, jmax = {max(cells)}" in text
        assert " ".join(case["graf_moves"]) in text
        assert "Solution in" in text


def test_explain_narrates_any_run(trieur):
    status, text, _ = trieur("explain", "sliding", 2, 3, 1, 4, "--algorithm", "bfs")
    assert (status, "{" in text) == (0, False)
    assert "State 0 has waited longest" in text


def test_an_unwritable_csv_is_refused_before_the_work(trieur, tmp_path):
    bench = "bench", "swap", "--sizes", 2, "--jobs", 1, "--csv"
    status, out, errors = trieur(*bench, tmp_path / "absent" / "rows.csv")
    assert (status, out, "rows.csv" in errors) == (2, "", True)
    trieur(*bench, path := tmp_path / "rows.csv")
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
