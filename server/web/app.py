"""The app factory."""

import mimetypes
from pathlib import Path

from flask import Flask

from server.web.addresses import Addresses
from server.web.origins import OriginGuard
from server.web.routes import errors, exercises, lab, lessons, libraries, page, puzzles, rooms
from server.web.services import Services
from server.web.sockets.dispatch import Dispatcher
from solver.formats.limits import MAX_FILE_BYTES

_FORM_BYTES = 1 << 18  # what goes with a file

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the page inside this package; a checkout keeps it beside.
_PAGE_ROOT = _PACKAGE if (_PACKAGE / "static").is_dir() else _PACKAGE.parent


def create_app(services: Services, addresses: Addresses) -> Flask:
    # Windows may have .js registered as plain text, which browsers refuse for a module.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(
        __name__, static_folder=_PAGE_ROOT / "static", template_folder=_PAGE_ROOT / "templates"
    )
    app.config["MAX_CONTENT_LENGTH"] = MAX_FILE_BYTES + _FORM_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.jinja_env.policies["json.dumps_kwargs"] = {"sort_keys": False}
    app.extensions.update(services=services, addresses=addresses)
    for module in (errors, exercises, lab, lessons, libraries, page, puzzles, rooms):
        app.register_blueprint(module.routes)
    Dispatcher(app, services)
    app.wsgi_app = OriginGuard(app.wsgi_app, addresses)  # type: ignore[method-assign]
    return app
