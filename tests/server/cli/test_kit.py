"""Each kit builds and runs as written, and its own command tests it."""

import shlex
import shutil
import subprocess
import sys

import pytest

import solver
from solver.exercises.finding import find_exercise
from tests.solver.exercises.runners import answer
from tests.support import ROOT

TOOLS = {"python": "python3", "c": "cc", "java": "javac"}
PUZZLES = {
    "robot": "rows = 3, columns = 4, colours = 3",
    "sliding": "rows = 2, columns = 3, scramble = 4",
    "swap": "rows = 2, columns = 3, level = 3, barriers = 1",
    "ricochet": "moves = 3, robots = 2, size = 8",
}


def make(folder, target, language):
    if not (shutil.which("make") and shutil.which(TOOLS[language])) or sys.platform == "win32":
        pytest.skip(f"make or {TOOLS[language]} is missing")
    trieur = (
        f"TRIEUR=env PYTHONPATH={shlex.quote(str(ROOT))} {shlex.quote(sys.executable)} -m server"
    )
    done = subprocess.run(
        ["make", "-s", target, trieur], cwd=folder, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done


def exercise_file(folder, game="robot", commands='build = "make"\nrun = "./solveur {plain}"'):
    check = f'[[checks]]\nkind = "solves"\npuzzles = {{ {PUZZLES[game]} }}'
    (path := folder / "task.md").write_text(f'+++\ngame = "{game}"\n{commands}\n{check}\n+++\n')
    return path


@pytest.mark.slow
@pytest.mark.parametrize("language", TOOLS)
@pytest.mark.parametrize("game", PUZZLES)
def test_each_starter_builds_and_solves_its_sample(game, language, trieur, tmp_path):
    file, kit = exercise_file(tmp_path, game), tmp_path / "a kit"
    assert trieur("kit", file, kit, "--language", language)[0] == 0
    assert (kit / "exercise.md").read_text() == file.read_text()
    done = make(kit, "sample", language)
    (printed := tmp_path / "printed").write_text(done.stdout)
    puzzle = solver.Puzzle(game, find_exercise(str(file)).cases[0].puzzle)
    assert (solver.check(printed, puzzle).solved, done.stderr) == (True, "")


@pytest.mark.slow
@pytest.mark.parametrize("language", ["python", "c"])
def test_a_kit_of_ours_is_tested_by_its_one_command(language, trieur, tmp_path):
    kit = tmp_path / "kit"
    assert trieur("kit", "robot/naive", kit, "--language", language)[0] == 0
    make(kit, "sample", language)
    assert "choice number 2 is not that of “naive”" in make(kit, "test", language).stdout
    if language == "python":
        (kit / "mine.py").write_text(answer("naive"))
        assert trieur("mark", kit / "exercise.md", kit, "--json")[1][0]["points"] == 10


def test_a_compiled_kit_leaves_out_what_needs_python_and_keeps_the_puzzles(trieur, tmp_path):
    _, said, _ = trieur("kit", "sliding/taquin", tmp_path, "--language", "java")
    copy = find_exercise(str(tmp_path / "exercise.md"))
    assert [check.kind for check in copy.checks] == ["solves", "optimal"]
    assert (copy.run, copy.function, len(copy.cases)) == ("java -cp . Solver {plain}", None, 8)
    assert copy.statement("fr").title == "L’A* du taquin"
    assert "need Python: work." in said


@pytest.mark.parametrize(
    ("commands", "source", "start"),
    [
        ("", "mine.py", "def next_stop(grid)"),
        ('run = "python3 tri.py {plain}"', "tri.py", "fileinput"),
        ('build = "javac Tri.java"\nrun = "java -cp . Tri {plain}"', "Tri.java", "class Tri "),
        ('build = "gcc -O2 -o a main.c"\nrun = "./a {plain}"', "main.c", "int main"),
    ],
)
def test_the_starter_fits_the_exercise_s_commands(commands, source, start, trieur, tmp_path):
    assert trieur("kit", exercise_file(tmp_path, commands=commands), tmp_path / "kit")[0] == 0
    assert start in (tmp_path / "kit" / source).read_text()


def test_a_kit_that_could_not_work_or_would_overwrite_is_refused(trieur, tmp_path):
    file, kit = exercise_file(tmp_path, commands='run = "./a {input}"'), tmp_path / "kit"
    for arguments, reason in [
        ((file, kit), "No starter in this language fits"),
        (("swap/heuristic", kit, "--language", "c"), "no kit in another language"),
        (("robot/naive", tmp_path), "not empty"),
        (("robot/naive", file), "task.md"),
    ]:
        status, _, errors = trieur("kit", *arguments)
        assert (status, reason in errors, [*tmp_path.iterdir()]) == (2, True, [file])
