"""For the Code view: a game's exercises, and the referee's word on one run of a program."""

from flask import Blueprint, request

from server.common.puzzles import puzzle_from
from server.web.exercises import offered_exercises
from server.web.routes.incoming import body, services
from server.workers import exercise_jobs
from solver.core.game import Json
from solver.formats.validation import seconds
from solver.games.registry import find_game
from solver.messages.errors import InputError

routes = Blueprint("exercises", __name__, url_prefix="/api/<name>")


@routes.get("/exercises")
def exercises(name: str) -> Json:
    return offered_exercises(services().exercises.of(find_game(name)))


@routes.post("/outcome")
def outcome(name: str) -> Json:
    game, fields = find_game(name), body()
    if not isinstance(reported := fields.get("outcome"), dict):
        raise InputError("error.message", name="outcome")
    puzzle, limit = puzzle_from(game, fields.get("puzzle")), seconds(fields.get("time_limit"))
    # Testing a claim that there is no solution may take a search.
    is_search = reported.get("moves") is None and not game.sees_all_unsolvable
    pool = services().solvers if is_search else services().referees
    job = exercise_jobs.referee
    return pool.run(job, game.name, puzzle, reported, limit, owner=request.remote_addr)
