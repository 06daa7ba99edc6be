"""The app factory."""

import mimetypes
from pathlib import Path

from flask import Flask
from flask_socketio import SocketIO

from server.routes import routes
from server.sockets.switchboard import Switchboard
from server.workers.pool import Pool
from solver.limits import MAX_FILE_BYTES

MAX_MESSAGE_BYTES = 8 << 20  # The largest custom grid takes 3.5 MB.

_FORM_BYTES = 1 << 18  # what goes with a file

_PACKAGE = Path(__file__).parent
# A wheel carries the page inside this package; a checkout keeps it beside.
_PAGE_ROOT = _PACKAGE if (_PACKAGE / "static").is_dir() else _PACKAGE.parent


def create_app(data_dir: Path, pool: Pool) -> Flask:
    # Windows may have .js registered as plain text, which browsers refuse for a module.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(
        __name__, static_folder=_PAGE_ROOT / "static", template_folder=_PAGE_ROOT / "templates"
    )
    app.config.update(
        DATA_DIR=data_dir,
        MAX_CONTENT_LENGTH=MAX_FILE_BYTES + _FORM_BYTES,
        MAX_MESSAGE_BYTES=MAX_MESSAGE_BYTES,
    )
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.jinja_env.policies["json.dumps_kwargs"] = {"sort_keys": False}
    app.extensions["pool"] = pool
    app.register_blueprint(routes)
    socketio = SocketIO(app, async_mode="gevent", max_http_buffer_size=MAX_MESSAGE_BYTES)
    Switchboard(socketio.server, pool)
    return app
