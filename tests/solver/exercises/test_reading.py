"""An exercise's file is read as teachers save it, and each mistake is told with its line."""

import pickle
import random

import pytest

from solver import InputError
from solver.courses.course import read_course
from solver.exercises.finding import find_exercise
from solver.exercises.reading import read_exercise
from tests.solver.exercises.runners import written
from tests.support import code_blocks

SOLVES = '[[checks]]\nkind = "solves"\npuzzles = { seeds = [4, 9] }'
ROBOT = f'game = "robot"\n{SOLVES}'


def check(kind, *lines, game="robot"):
    """Its `kind` is on line 4 of the file."""
    return "\n".join([f'game = "{game}"', "[[checks]]", f'kind = "{kind}"', *lines])


def mistakes(folder, toml):
    with pytest.raises(InputError) as caught:
        written(folder, toml)
    error = pickle.loads(pickle.dumps(caught.value))
    assert {each.file for each in error.mistakes} == {str(folder / "task.md")}
    assert error.text("fr").count("ligne") >= len(error.mistakes)
    return [(each.line, each.key.rpartition(".")[2]) for each in error.mistakes]


def test_the_manual_s_example_is_read(tmp_path):
    (tmp_path / "grids").mkdir()
    (tmp_path / "grids" / "tie.json").write_text('{"cells": [[0, 1]], "pieces": [[1, 0]]}')
    (tmp_path / "near.md").write_text(
        code_blocks("docs/reference/exercises.md", "markdown")[0], "utf-8"
    )
    exercise = find_exercise(str(tmp_path / "near.md"))
    assert (exercise.out_of, exercise.run, exercise.time_limit) == (10, "./solveur {plain}", 5)
    assert [case.file and case.file.name for case in exercise.cases] == [None] * 3 + ["tie.json"]


@pytest.mark.parametrize(
    ("toml", "line", "key"),
    [
        (SOLVES, 1, "missing"),
        ('game = "robot"', 1, "missing"),
        (f'game = "chess"\n{SOLVES}', 2, "unknown_game"),
        (f"time_limit = 0\n{ROBOT}", 2, "positive"),
        (f"\n# a comment\ntime-limit = 3\n{ROBOT}", 4, "unknown_key"),
        (f'run = "./a {{plane}}"\n{ROBOT}', 2, "placeholder"),
        (f'function = "heuristic"\n{ROBOT}', 2, "no_search"),
        (f"{ROBOT}\npoints = two", 6, "toml"),
        (f"{ROBOT}\npoints = nan", 6, "positive"),
        (f"{ROBOT}\npoints = true", 6, "positive"),
        (f"{ROBOT}\nratio = 2", 6, "unknown_key"),
        ('game = "robot"\n[checks]\nkind = "solves"', 3, "list"),
        (check("fast"), 4, "choice"),
        (check("solves"), 3, "missing"),
        (check("solves", "puzzles = []"), 5, "puzzles"),
        (check("solves", "puzzles = [1, 1]"), 5, "puzzles"),
        (check("solves", "", 'puzzles = [\n"none.json",\n]'), 6, "puzzle_file"),
        (check("solves", 'puzzles = ["../task.md"]'), 5, "outside"),
        (check("solves", "puzzles = { seeds = [] }"), 5, "list"),
        (check("solves", "puzzles = { seed = 1, seeds = [2] }"), 5, "seed_twice"),
        (check("solves", "puzzles = { width = 3 }"), 5, "unknown_setting"),
        (check("like", "puzzles = {}"), 3, "missing"),
        (check("like", "puzzles = {}", 'algorithm = "quick"'), 6, "unknown_algorithm"),
        (check("heuristic", "puzzles = {}", game="ricochet"), 4, "no_distances"),
        (check("heuristic", "puzzles = {}", 'consistent = "yes"', game="swap"), 6, "flag"),
        ('run = "./a"\n' + check("work", 'algorithm = "naive"', "puzzles = {}"), 5, "needs_python"),
        (check("growth", "exponent = 2", "sizes = [10, 11, 12]"), 6, "sizes"),
        (check("growth", "sizes = [4, 8, 16]"), 3, "missing"),
    ],
)
def test_a_mistake_has_its_line(toml, line, key, tmp_path):
    assert mistakes(tmp_path, toml) == [(line, key)]


def test_every_mistake_is_told_in_order(tmp_path):
    unsuited = '[[checks]]\nkind = "like"\npuzzles = { rows = 2 }\nalgorithm = "graf"\npoints = -1'
    found = mistakes(tmp_path, f"build = 1\n{ROBOT}\n{unsuited}")
    assert [line for line, _ in found] == [2, 10, 11]


def test_no_value_ends_in_another_exception(tmp_path):
    draw = random.Random(1)
    values = ["0", "-1", "2.5", "inf", "true", '""', '"all"', "[]", "[[1]]", "{}", "1979-05-27"]
    values += ["[3, 6, 12]", '"naive"', '"a\\u0000"', "99999999999999999"]
    refused = 0
    for _ in range(200):
        value, other = draw.choices(values, k=2)
        setting = draw.choice(["rows", "colours", "seed", "seeds", "goal", "size"])
        key = draw.choice(["points", "algorithm", "ratio", "exponent", "repeats"])
        puzzles = draw.choice([f"{{ {setting} = {value} }}", value])
        kind, game = draw.choice(["cost", "growth"]), draw.choice(["robot", "sliding"])
        lines = f"puzzles = {puzzles}", f"{key} = {other}", "sizes = [3, 4, 6]"
        refused += bool(mistakes(tmp_path, check(kind, *lines, game=game)))
    assert refused == 200


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_are_read_as_teachers_save_them(encoding, tmp_path):
    text = f"+++\n{ROBOT}\n+++\n# Élève *pressé*\n\nUn `mot`\nde plus.\n\n```python\né = 1\n```\n"
    (path := tmp_path / "2 Été [a].md").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    (tmp_path / "2 Été [a].fr.md").write_text("# Vite")
    exercise = read_exercise(path)
    statement, french = exercise.statement("en"), exercise.statement("fr")
    assert (exercise.name, statement.title) == ("Été [a]", "Élève pressé")
    assert (statement.brief, statement.starter) == ("Un mot de plus.", "é = 1\n")
    assert statement.html == "<p>Un <code>mot</code>\nde plus.</p>\n"
    assert (french.title, french.starter) == ("Vite", "é = 1\n")


def test_html_stays_text_and_scripts_are_no_links(tmp_path):
    markdown = "<script>a</script>\n\n<img src=x onerror=a> [b](javascript:a) <javascript:a>"
    html = written(tmp_path, ROBOT, markdown).statement().html
    assert "<" not in html.replace("<p>", "").replace("</p>", "")


def test_first_seed_replaces_lists_of_seeds_only(tmp_path):
    toml = check("solves", "puzzles = [{ seeds = [4, 9, 2] }, { seed = 67 }]")
    cases = written(tmp_path, toml, first_seed=500).cases
    assert [case.puzzle.settings.seed for case in cases] == [500, 501, 502, 67]


def test_a_broken_file_does_not_hide_the_rest_of_a_course(tmp_path):
    files = {"b.md": ROBOT, "a.md": "game =", "c.md": ROBOT, "c.fr.md": f"time_limit = 1\n{ROBOT}"}
    for name, toml in files.items():
        (tmp_path / name).write_text(f"+++\n{toml}\n+++\n")
    (tmp_path / "lesson.md").write_text("# A lesson")
    course = read_course(tmp_path)
    assert [exercise.name for exercise in course.exercises] == ["b"]
    places = [(str(tmp_path / "a.md"), 2), (str(tmp_path / "c.fr.md"), 1)]
    assert [(mistake.file, mistake.line) for mistake in course.mistakes] == places


def test_an_unknown_exercise_lists_ours():
    with pytest.raises(InputError, match=r"no exercise “robot/nave”.*robot/naive, "):
        find_exercise("robot/nave")
