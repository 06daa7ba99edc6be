"""The page, and what it needs in order to start."""

import gzip
import secrets
from functools import lru_cache
from pathlib import Path

from flask import Blueprint, Response, abort, current_app, jsonify, make_response, request

from server.web.languages import languages, page_strings
from server.web.libraries import import_map
from server.web.preloading import scripts_for
from server.web.routes.libraries import packed_folder
from server.web.template import catalogue, policy, render_page, start_strings
from solver.core.game import Json
from solver.games.registry import GAMES
from solver.messages.strings import FALLBACK

routes = Blueprint("page", __name__)

_compressed = lru_cache(8)(gzip.compress)


def _static() -> Path:
    return Path(str(current_app.static_folder))


@routes.get("/")
def page() -> Response:
    nonce = secrets.token_urlsafe(16)
    language = request.args.get("lang")
    offered = languages(_static())
    if language not in offered:
        language = request.accept_languages.best_match(offered, FALLBACK)
    game = next((name for name in GAMES if name == request.args.get("game")), next(iter(GAMES)))
    asked = request.args.keys() - {"lang"}
    usual = None if asked & {"lesson", "room"} else "play" if asked else "home"
    view = request.args.get("view", usual)
    html = render_page(
        _static(),
        static="static",
        language=language,
        strings={language: start_strings(page_strings(_static(), language))},
        nonce=nonce,
        scripts=[*scripts_for(_static(), "server", game, view), "vendor/socket.io.js"],
        imports=import_map(_static(), "static", packed_folder()),
    )
    response, inline = make_response(html), f"'nonce-{nonce}'"
    response.headers["Content-Security-Policy"] = policy(_static(), inline, inline)
    return response


@routes.get("/api/games")
def games() -> Json:
    return catalogue()


@routes.get("/api/strings/<language>")
def strings(language: str) -> Response:
    if language not in languages(_static()):
        abort(404)
    response = jsonify(page_strings(_static(), language))
    response.vary.add("Accept-Encoding")
    if request.accept_encodings["gzip"]:
        response.data, response.content_encoding = _compressed(response.data), "gzip"
    return response
