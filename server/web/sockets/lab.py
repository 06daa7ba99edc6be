"""Lab: run an experiment, each trial in a worker."""

from collections.abc import Callable
from functools import partial

from server.common.puzzles import time_limit_of
from server.web.sockets.client import Client, Task
from server.workers import jobs
from solver.core.game import Json
from solver.lab.experiment import Row, Trial, read_experiment
from solver.lab.reports import run_reporting


def start(client: Client, message: Json) -> None:
    limit = time_limit_of(message)
    experiment = read_experiment({**message, "time_limit": limit})

    def measure(trial: Trial) -> Row:
        return client.services.solvers.run(jobs.measure, trial, owner=client, seconds=limit)

    def work(_: Task, tell: Callable[[str, Json], None]) -> None:
        client.require_free(str(message["game"]), None, message)
        tell("lab:done", run_reporting(experiment, measure, partial(tell, "lab:progress")))

    client.start(message, work)
