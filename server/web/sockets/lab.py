"""Lab: run an experiment one trial at a time, so that trials do not disturb each other's clock."""

from collections.abc import Callable
from time import monotonic

from server.common.puzzles import DEFAULT_SECONDS, LONGEST_SECONDS
from server.web.sockets.client import Client, Task
from server.workers import jobs
from solver.core.game import Json
from solver.formats.validation import seconds
from solver.lab.curves import curves
from solver.lab.experiment import COLUMNS, Row, Trial, read_experiment, seek_largest

_ALWAYS_REPORTED = 300  # trials; later ones are reported in batches
_REPORT_EVERY = 0.5


def start(client: Client, message: Json) -> None:
    limit = seconds(message.get("time_limit"), LONGEST_SECONDS) or DEFAULT_SECONDS
    experiment = read_experiment({**message, "time_limit": limit})

    def work(_: Task, tell: Callable[[str, Json], None]) -> None:
        client.require_free(str(message["game"]), None, message)
        trials = experiment.trials()
        rows: list[Row] = []
        sent, reported = 0, -_REPORT_EVERY

        def report(running: Trial | None) -> None:
            nonlocal sent, reported
            fields = {
                "columns": COLUMNS,
                "rows": rows[sent:],
                "total": None if experiment.largest else len(trials),
                "running": running and {"algorithm": running.algorithm, "size": running.size},
                "varies": experiment.varies,
                "curves": curves(experiment, rows),
            }
            tell("lab:progress" if running else "lab:done", fields)
            sent, reported = len(rows), monotonic()

        def measure(trial: Trial) -> Row:
            if len(rows) < _ALWAYS_REPORTED or monotonic() - reported > _REPORT_EVERY:
                report(trial)
            return client.services.solvers.run(jobs.measure, trial, owner=client, seconds=limit)

        for row in (
            seek_largest(experiment, measure) if experiment.largest else map(measure, trials)
        ):
            rows.append(row)  # One by one, since `report` reads them meanwhile.
        report(None)

    client.start(message, work)
