"""The exercises that the page is offered, and the results that their checks compare with."""

from collections import defaultdict
from pathlib import Path

from gevent.lock import Semaphore

from server.web.courses import Courses
from server.workers import exercise_jobs
from server.workers.pool import Pool
from solver.core.game import AnyGame
from solver.exercises.exercise import Exercise
from solver.exercises.references import References
from solver.messages.errors import InputError, excerpt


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
