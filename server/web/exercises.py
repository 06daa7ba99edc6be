"""The exercises that the page is offered, and the results that their checks compare with."""

from collections import defaultdict
from pathlib import Path

from gevent.lock import Semaphore

from server.web.courses import Courses
from server.workers import exercise_jobs
from server.workers.pool import Pool
from solver.core.game import AnyGame, Json
from solver.exercises.exercise import Case, Exercise
from solver.exercises.finding import our_exercise_files
from solver.exercises.references import References
from solver.messages.errors import InputError, excerpt


def _spec(game: AnyGame, case: Case) -> Json:
    settings = game.settings_of(case.puzzle)
    return {"settings": settings} if settings else {"data": game.to_json(case.puzzle)}


def _for_page(exercise: Exercise) -> Json:
    cases = (*exercise.cases, *exercise.heuristic_cases)
    return {
        "name": exercise.name,
        "is_ours": exercise.name in our_exercise_files(exercise.game_name),
        "time_limit": exercise.time_limit,
        "counts_repeats": exercise.counts_repeats,
        "statements": {
            language: {key: getattr(text, key) for key in ("title", "brief", "html", "starter")}
            for language, text in exercise.statements.items()
        },
        "puzzles": {case.name: _spec(exercise.game, case) for case in cases},
        "checks": [
            {
                "kind": check.kind,
                "algorithm": check.algorithm,
                "most_limits": check.most_limits,
                "cases": [case.name for case in check.cases],
            }
            for check in exercise.checks
        ],
    }


def offered_exercises(listed: list[Exercise]) -> Json:
    """Those that can be done in the page."""
    return {"exercises": [_for_page(exercise) for exercise in listed if not exercise.run]}


class Exercises:
    """The references of each are computed once for a whole class, and again if it is read again."""

    def __init__(self, courses: Courses, solvers: Pool) -> None:
        self._courses, self._solvers = courses, solvers
        self._references: dict[Path, tuple[Exercise, References]] = {}
        self._locks = defaultdict[Path, Semaphore](Semaphore)

    def of(self, game: AnyGame) -> list[Exercise]:
        return self._courses.ask(lambda library: library.exercises(game.name))

    def find(self, game: AnyGame, name: object) -> Exercise:
        for exercise in (listed := self.of(game)):
            if exercise.name == name:
                return exercise
        known = ", ".join(exercise.name for exercise in listed)
        raise InputError("exercise.error.unknown", found=excerpt(name), known=known)

    def references(self, exercise: Exercise, owner: object) -> References:
        with self._locks[exercise.path]:
            known = self._references.get(exercise.path)
            if not known or known[0] is not exercise:
                found = self._solvers.run(exercise_jobs.references, exercise, owner=owner)
                known = self._references[exercise.path] = exercise, found
        return known[1]
