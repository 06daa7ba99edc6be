"""The puzzles of an experiment, for a page that runs the visitor's own program on them."""

from flask import Blueprint

from server.web.routes.incoming import body
from solver.core.game import DEFAULT_ALGORITHM, Json
from solver.lab.experiment import COLUMNS, read_experiment

routes = Blueprint("lab", __name__)


@routes.post("/api/<game>/experiment")
def experiment(game: str) -> Json:
    planned = read_experiment({**body(), "game": game, "algorithms": [DEFAULT_ALGORITHM]})
    puzzles = [{"size": trial.size, "settings": trial.settings()} for trial in planned.trials()]
    return {"columns": COLUMNS, "varies": planned.varies, "puzzles": puzzles}
