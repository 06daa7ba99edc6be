"""The HTTP routes. docs/protocol.md describes them."""

import json
import secrets
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from flask import Blueprint, Response, abort, current_app, make_response, render_template, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from server.puzzles import describe, in_thread, puzzle_from
from server.workers import jobs
from server.workers.pool import Pool
from solver.errors import InputError, TrieurError, excerpt
from solver.game import DEFAULT_ALGORITHM, Json
from solver.registry import GAMES, find_game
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
            "opening": game.opening,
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


@routes.post("/api/<name>/puzzle")
def puzzle(name: str) -> Json:
    request.max_content_length = current_app.config["MAX_MESSAGE_BYTES"]
    game = find_game(name)
    found = puzzle_from(game, request.get_json())
    return in_thread(lambda: describe(game, found))


@contextmanager
def uploaded() -> Iterator[tuple[str, str]]:
    """The request's file, as a path that a worker can open, and its name."""
    if (file := request.files.get("file")) is None:
        raise InputError("error.message", name="file")
    with tempfile.TemporaryDirectory(
        dir=current_app.config["DATA_DIR"], ignore_cleanup_errors=True
    ) as folder:
        file.save(path := Path(folder, "upload"))
        yield str(path), excerpt(file.filename or "file")


@routes.post("/api/<name>/file")
def read_file(name: str) -> Json:
    game, given = find_game(name), None
    if "puzzle" in request.form:
        try:
            given = puzzle_from(game, json.loads(request.form["puzzle"]))
        except ValueError:
            raise InputError("error.message", name="puzzle") from None
    with uploaded() as (path, title):
        return _pool().run(jobs.read_file, game.name, path, title, given)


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
