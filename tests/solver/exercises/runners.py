"""Exercises from text, and students' programs that run in this process."""

from functools import cache, partial

from solver.exercises.judging import judge
from solver.exercises.reading import read_exercise
from solver.exercises.references import reference_results
from solver.own.refereeing import Judge, referee_outcome
from solver.own.student.attempt import attempt, load, load_heuristic
from solver.own.student.heuristic_check import check_heuristic, true_distances
from solver.own.student.objects import handed_for
from tests.support import ROOT

ANSWERS = ROOT / "tests" / "solver" / "exercises" / "answers"

_references, _distances = {}, {}


@cache
def answer(name):
    return (ANSWERS / f"{name}.py").read_text()


def written(folder, toml, markdown="", **options):
    (path := folder / "task.md").write_text(f"+++\n{toml}\n+++\n{markdown}", encoding="utf-8")
    return read_exercise(path, **options)


class Student:
    """`code` is the source of a file, or a `solve` function."""

    def __init__(self, exercise, code):
        self.exercise, self.code, self.asked = exercise, code, []

    def _handed(self, case):
        game = self.exercise.game
        return handed_for(game.name, game.programs.data(case.puzzle))

    def outcome(self, case):
        code, handed = self.code, self._handed(case)
        get_solve = (lambda: code) if callable(code) else partial(load, code, "own.py", handed)
        return attempt(get_solve, "own.py", handed, counts_repeats=self.exercise.counts_repeats)[0]

    def solve(self, case):
        self.asked.append(case)
        referee = Judge(self.exercise.game, case.puzzle, "own")
        return referee_outcome(referee, self.outcome(case) | {"cpu_seconds": None}, None, None)

    def check_heuristic(self, case):
        handed, key = self._handed(case), (self.exercise.game_name, case.name)
        if key not in _distances:
            _distances[key] = true_distances(handed)
        get_heuristic = partial(load_heuristic, self.code, "own.py")
        return check_heuristic(get_heuristic, "own.py", handed, _distances[key]) or {}


def judged(exercise, student):
    runner = student if hasattr(student, "solve") else Student(exercise, student)
    if (key := (exercise.path, exercise.checks)) not in _references:
        _references[key] = reference_results(exercise)
    return judge(exercise, _references[key], runner)


def said(results):
    """The last word of the key of each result's message."""
    return [result.message.key.rpartition(".")[2] for result in results]
