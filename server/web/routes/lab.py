"""The puzzles of an experiment, for a page that runs the visitor's own program on them."""

from flask import Blueprint

from server.web.routes.incoming import body
from solver.core.game import Json
from solver.lab.reports import plan_of

routes = Blueprint("lab", __name__)


@routes.post("/api/<game>/experiment")
def experiment(game: str) -> Json:
    return plan_of({**body(), "game": game})
