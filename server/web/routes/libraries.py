"""The page's libraries, and what its Python worker needs. No user's code ever comes here."""

import gzip
from pathlib import Path

from flask import Blueprint, Response, abort, current_app, request, send_file

from server.web.libraries import packed_index, python_index
from server.web.routes.incoming import services
from solver.core.game import Json

routes = Blueprint("libraries", __name__)

_FOR_GOOD = "public, max-age=31536000, immutable"
_TYPES = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}


def _static() -> Path:
    return Path(str(current_app.static_folder))


def packed_folder() -> str:
    return f"packed/{packed_index(_static())['version']}/"


@routes.get("/packed/<version>/<name>")
def packed(version: str, name: str) -> Response:
    index = packed_index(_static())
    if version != index["version"] or name not in (*index["imports"].values(), *index["python"]):
        abort(404)
    file = _static() / "vendor" / "packed" / f"{name}.gz"
    kind = _TYPES.get(Path(name).suffix, "application/octet-stream")
    if request.accept_encodings["gzip"]:
        response = send_file(file, kind, download_name=name, conditional=False)
        response.content_encoding = "gzip"
    else:
        response = Response(gzip.decompress(file.read_bytes()), mimetype=kind)
    response.headers.update({"Cache-Control": _FOR_GOOD, "Vary": "Accept-Encoding"})
    return response


@routes.get("/python/index.json")
def python() -> Json:
    services().referees.expect_job()  # Whoever starts Python will soon send a run to be judged.
    return python_index(_static(), packed_folder())
