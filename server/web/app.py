"""The app factory."""

import mimetypes

from flask import Flask

from server.web.addresses import Addresses
from server.web.origins import OriginGuard
from server.web.routes import errors, exercises, lab, lessons, libraries, page, puzzles, rooms
from server.web.services import Services
from server.web.sockets.dispatch import Dispatcher
from server.web.template import STATIC
from solver.formats.limits import MAX_FILE_BYTES

_FORM_BYTES = 1 << 18  # what goes with a file


def create_app(services: Services, addresses: Addresses) -> Flask:
    # Windows may have .js registered as plain text, which browsers refuse for a module.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__name__, static_folder=STATIC)
    app.config["MAX_CONTENT_LENGTH"] = MAX_FILE_BYTES + _FORM_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.extensions.update(services=services, addresses=addresses)
    for module in (errors, exercises, lab, lessons, libraries, page, puzzles, rooms):
        app.register_blueprint(module.routes)
    Dispatcher(app, services)
    app.wsgi_app = OriginGuard(app.wsgi_app, addresses)  # type: ignore[method-assign]
    return app
