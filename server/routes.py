"""The HTTP routes. docs/protocol.md describes them."""

import secrets
import shutil
import tempfile
from pathlib import Path
from typing import Any

import gevent
from flask import Blueprint, Response, abort, current_app, make_response, render_template, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from server.puzzles import describe, puzzle_from
from server.workers import jobs
from server.workers.pool import Pool
from solver.errors import InputError, TrieurError, excerpt
from solver.game import DEFAULT_ALGORITHM, Json
from solver.registry import GAMES, find_game
from solver.solving import AnyGame
from solver.strings import LANGUAGES, read_strings, solver_strings

routes = Blueprint("trieur", __name__)

_POLICY = (
    "default-src 'self'; script-src 'self' 'nonce-{nonce}'; img-src 'self' data: blob:; "
    "connect-src 'self'; object-src 'none'; base-uri 'none'"
)


def _pool() -> Pool:
    pool: Pool = current_app.extensions["pool"]
    return pool


@routes.get("/")
def page() -> Response:
    nonce = secrets.token_urlsafe(16)
    response = make_response(render_template("index.html", nonce=nonce, games=games()))
    response.headers["Content-Security-Policy"] = _POLICY.format(nonce=nonce)
    return response


@routes.get("/api/games")
def games() -> Json:
    return {
        game.name: {
            "settings": game.settings,
            "algorithms": [algorithm.name for algorithm in game.algorithms],
            "default_algorithm": DEFAULT_ALGORITHM,
        }
        for game in GAMES.values()
    }


@routes.get("/api/strings/<language>")
def strings(language: str) -> dict[str, str]:
    if language not in LANGUAGES:
        abort(404)
    found = {
        **solver_strings(language),
        **read_strings(Path(str(current_app.static_folder)), language),
    }
    for game in GAMES.values():
        found |= game.algorithm_strings(language)
    return found


def _described(game: AnyGame, given: Any) -> Json | TrieurError:
    try:
        return describe(game, puzzle_from(game, given))
    except TrieurError as error:
        return error  # Raised in a pool thread, it would also be printed as a crash.


@routes.post("/api/<game>/puzzle")
def puzzle(game: str) -> Json:
    request.max_content_length = current_app.config["MAX_MESSAGE_BYTES"]
    # A thread rather than a worker: the page must get its puzzle even when all of them are busy.
    outcome: Json | TrieurError = gevent.get_hub().threadpool.apply(
        _described, (find_game(game), request.get_json())
    )
    if isinstance(outcome, TrieurError):
        raise outcome
    return outcome


@routes.post("/api/<game>/file")
def read_file(game: str) -> Json:
    name = excerpt(request.args.get("name", "file"))
    with tempfile.TemporaryDirectory(
        dir=current_app.config["DATA_DIR"], ignore_cleanup_errors=True
    ) as folder:
        path = Path(folder, "upload")
        with path.open("wb") as copy:
            shutil.copyfileobj(request.stream, copy)
        return _pool().run(jobs.read_file, find_game(game).name, str(path), name)


@routes.app_errorhandler(TrieurError)
def refuse(error: TrieurError) -> tuple[Json, int]:
    return {"error": error.to_json()}, 400 if isinstance(error, InputError) else 503


@routes.app_errorhandler(RecursionError)
def refuse_nesting(_: RecursionError) -> tuple[Json, int]:
    return refuse(InputError("error.message", name="JSON"))


@routes.app_errorhandler(HTTPException)
def refuse_request(refusal: HTTPException) -> tuple[Json, int]:
    error = InputError("error.http", reason=refusal.name)
    if isinstance(refusal, RequestEntityTooLarge):
        megabytes = (request.max_content_length or 0) >> 20
        error = InputError("error.large_file", megabytes=megabytes)
    return {"error": error.to_json()}, refusal.code or 500
