"""The page, and what it needs in order to start."""

import gzip
import secrets
from functools import lru_cache
from pathlib import Path

from flask import (
    Blueprint,
    Response,
    abort,
    current_app,
    jsonify,
    make_response,
    render_template,
    request,
)

from server.web.preloading import scripts_for
from server.web.routes.libraries import import_map
from solver.core.game import DEFAULT_ALGORITHM, Json
from solver.games.registry import GAMES
from solver.messages.strings import LANGUAGES, read_strings, solver_strings

routes = Blueprint("page", __name__)

_POLICY = (
    "default-src 'self'; script-src 'self' 'nonce-{nonce}'; img-src 'self' data: blob:; "
    # The editor writes a stylesheet, and a browser sets styles on the text that is edited.
    "style-src 'self' 'nonce-{nonce}'; style-src-attr 'unsafe-inline'; "
    "connect-src 'self'; object-src 'none'; base-uri 'none'"
)


_compressed = lru_cache(len(LANGUAGES))(gzip.compress)


def _page_strings(language: str) -> dict[str, str]:
    return read_strings(Path(str(current_app.static_folder)), language)


@routes.get("/")
def page() -> Response:
    nonce = secrets.token_urlsafe(16)
    language = request.args.get("lang")
    if language not in LANGUAGES:
        language = request.accept_languages.best_match(LANGUAGES, LANGUAGES[0])
    values = {"games": games(), "language": language, "strings": _page_strings(language)}
    game = next((name for name in GAMES if name == request.args.get("game")), next(iter(GAMES)))
    asked = request.args.keys() - {"lang"}
    usual = None if asked & {"lesson", "room"} else "play" if asked else "home"
    view = request.args.get("view", usual)
    scripts = scripts_for(Path(str(current_app.static_folder)), game, view)
    values |= {"nonce": nonce, "scripts": scripts, "imports": import_map()}
    response = make_response(render_template("index.html", **values))
    response.headers["Content-Security-Policy"] = _POLICY.format(nonce=nonce)
    return response


@routes.get("/api/games")
def games() -> Json:
    return {
        game.name: {
            "settings": game.settings,
            "flags": game.flags,
            "choices": game.choices,
            "opening": game.opening,
            "algorithms": [algorithm.name for algorithm in game.algorithms],
            "default_algorithm": DEFAULT_ALGORITHM,
        }
        for game in GAMES.values()
    }


@routes.get("/api/strings/<language>")
def strings(language: str) -> Response:
    if language not in LANGUAGES:
        abort(404)
    found = {**solver_strings(language), **_page_strings(language)}
    for game in GAMES.values():
        found |= game.algorithm_strings(language)
    response = jsonify(found)
    response.vary.add("Accept-Encoding")
    if request.accept_encodings["gzip"]:
        response.data, response.content_encoding = _compressed(response.data), "gzip"
    return response
