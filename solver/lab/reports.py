"""An experiment as Lab is told of it."""

from collections.abc import Callable
from time import monotonic

from solver.core.game import DEFAULT_ALGORITHM, Json
from solver.lab.curves import curves
from solver.lab.experiment import COLUMNS, Experiment, Row, Trial, read_experiment, seek_largest

_ALWAYS_REPORTED = 300  # trials; later ones are reported in batches
_REPORT_EVERY = 0.5


def plan_of(fields: Json) -> Json:
    """Its puzzles, for a page that runs the visitor's own program on them."""
    planned = read_experiment({**fields, "algorithms": [DEFAULT_ALGORITHM]})
    puzzles = [{"size": trial.size, "settings": trial.settings()} for trial in planned.trials()]
    return {"columns": COLUMNS, "varies": planned.varies, "puzzles": puzzles}


def run_reporting(
    experiment: Experiment, measure: Callable[[Trial], Row], tell: Callable[[Json], None]
) -> Json:
    """Run one trial at a time, so that none disturbs another's clock. Gives the last report."""
    trials = experiment.trials()
    rows: list[Row] = []
    sent, reported = 0, -_REPORT_EVERY

    def report(running: Trial | None) -> Json:
        return {
            "columns": COLUMNS,
            "rows": rows[sent:],
            "total": None if experiment.largest else len(trials),
            "running": running and {"algorithm": running.algorithm, "size": running.size},
            "varies": experiment.varies,
            "curves": curves(experiment, rows),
        }

    def announced(trial: Trial) -> Row:
        nonlocal sent, reported
        if len(rows) < _ALWAYS_REPORTED or monotonic() - reported > _REPORT_EVERY:
            tell(report(trial))
            sent, reported = len(rows), monotonic()
        return measure(trial)

    for row in (
        seek_largest(experiment, announced) if experiment.largest else map(announced, trials)
    ):
        rows.append(row)  # One by one, since `report` reads them meanwhile.
    return report(None)
