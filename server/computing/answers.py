"""The requests of the page's backend, answered in this process by the workers' own jobs.

Nothing is kept between requests, so any of a browser's workers can answer the next one. What only
some requests need is imported by them, since the browser compiles each module that it imports.
"""

import base64
import json
import pickle
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

from server.common.puzzles import describe, puzzle_from, read_request, time_limit_of
from server.workers import jobs
from server.workers.job_context import JobContext
from solver.core.game import AnyGame, Json
from solver.formats.validation import seconds, whole
from solver.games.registry import find_game
from solver.messages.errors import InputError, excerpt

if TYPE_CHECKING:
    from solver.exercises.exercise import Exercise
    from solver.exercises.references import References

_UNWATCHED = JobContext(lambda _: None, lambda: False)


def _puzzle(_: JobContext, message: Json) -> Json:
    """`game` and `puzzle`."""
    game = find_game(message.get("game"))
    return describe(game, puzzle_from(game, message.get("puzzle")))


def _file(context: JobContext, message: Json) -> Json:
    """`game`, the file's `path` and `name`, and the `puzzle` to use if it has none of its own."""
    game, spec = find_game(message.get("game")), message.get("puzzle")
    given = None if spec is None else puzzle_from(game, spec)
    return jobs.read_file(context, game.name, message["path"], excerpt(message["name"]), given)


def _lesson(context: JobContext, message: Json) -> Json:
    """The file's `path` and `name`."""
    from server.workers import lesson_jobs

    return lesson_jobs.read(context, message["path"], excerpt(message["name"]))


def _run(context: JobContext, message: Json) -> Json:
    """As for `run:start`. Gives the `result`, `moves` and `outline`, and `earlier` for `trace`."""
    solved = jobs.solve(context, read_request(message))
    found, outline = solved.answer, solved.outline
    return {
        "result": solved.result(),
        "moves": found.solution.tolist() if found else [],
        "outline": {"moves": outline.moves.tolist(), "work": outline.work.tolist()},
        "earlier": found and base64.b64encode(pickle.dumps(found)).decode(),
    }


def _trace(context: JobContext, message: Json) -> Json:
    """The run's own message, with the `earlier` that it gave, and the chapter to `start` at."""
    if not message.get("earlier"):
        raise InputError("error.unknown_run")
    earlier = pickle.loads(base64.b64decode(message["earlier"]))
    first = whole(message.get("start", 0), "start", 0, 2**31)
    window: Json = json.loads(jobs.trace(context, read_request(message), earlier, first))
    return window


def _distances(context: JobContext, message: Json) -> Json:
    """`game` and `puzzle`."""
    return jobs.distances(context, read_request(message))


def _plan(_: JobContext, message: Json) -> Json:
    """As for `lab:start`."""
    from solver.lab.reports import plan_of

    return plan_of(message)


def _experiment(context: JobContext, message: Json) -> Json:
    """As for `lab:start`. It reports each `lab:progress`, and gives `lab:done`."""
    from solver.lab.experiment import read_experiment
    from solver.lab.reports import run_reporting

    def tell(news: Json) -> None:
        if context.hurried():
            raise InputError("error.unknown_run")  # It was cancelled, and nobody hears this.
        context.report(news)

    experiment = read_experiment({**message, "time_limit": time_limit_of(message)})
    return run_reporting(experiment, partial(jobs.measure, context), tell)


def _referee(context: JobContext, message: Json) -> Json:
    """`game`, `puzzle`, the `outcome` of a student's `solve`, and its `time_limit`."""
    from server.workers import exercise_jobs

    game, limit = find_game(message.get("game")), seconds(message.get("time_limit"))
    puzzle = puzzle_from(game, message.get("puzzle"))
    return exercise_jobs.referee(context, game.name, puzzle, message["outcome"], limit)


@cache
def _with_references(game: AnyGame, name: str) -> tuple["Exercise", "References"]:
    from solver.exercises.finding import find_exercise, our_exercise_files
    from solver.exercises.references import reference_results

    teachers = Path(__file__).with_name("course") / game.name / f"{name}.md"  # put by files.py
    is_teachers = teachers.exists() and name not in our_exercise_files(game.name)
    exercise = find_exercise(str(teachers) if is_teachers else f"{game.name}/{name}")
    return exercise, reference_results(exercise)


def _judge(context: JobContext, message: Json) -> Json:
    """As for `exercise:judge`. Gives the `checks`."""
    from server.workers import exercise_jobs

    known = _with_references(find_game(message.get("game")), str(message.get("exercise")))
    reported = message.get("outcomes", {}), message.get("findings", {})
    return {"checks": exercise_jobs.judge_reported(context, *known, *reported)}


_HANDLERS: dict[str, Callable[[JobContext, Json], Json]] = {
    "puzzle": _puzzle,
    "file": _file,
    "lesson": _lesson,
    "run": _run,
    "trace": _trace,
    "distances": _distances,
    "plan": _plan,
    "experiment": _experiment,
    "referee": _referee,
    "judge": _judge,
}


def answer(kind: str, message: Json, context: JobContext = _UNWATCHED) -> Json:
    """Raises a TrieurError where the server would refuse. Never give it a stranger's `earlier`."""
    return _HANDLERS[kind](context, message)
