"""Runs: solve in a worker, then hand out the solution and the trace in windows."""

from collections.abc import Callable

from gevent import GreenletExit

from server.puzzles import Request, read_request
from server.sockets.client import Client, Task
from server.workers import jobs
from solver.errors import InputError, TrieurError
from solver.game import Json
from solver.inputs import whole

WINDOW = 32_768  # moves, or chapters of the outline
_MOST_TRACES_AT_ONCE = 4


def start(client: Client, message: Json) -> None:
    def work(task: Task, tell: Callable[[str, Json], None]) -> None:
        request = read_request(message)
        solved = client.pool.run(
            jobs.solve,
            request,
            on_progress=lambda progress: tell("run:progress", progress),
            hurry=task.hurry,
            seconds=request.time_limit,
        )
        task.outcome = request, solved
        moves = len(solved.answer.solution) if solved.answer else 0
        sizes = {"move_count": moves, "chapter_count": len(solved.outline.work)}
        tell("run:result", solved.summary | sizes)

    client.start(message, work)


def hurry(client: Client, message: Json) -> None:
    client.task(message).hurry.set()


def _window(client: Client, message: Json) -> tuple[Request, jobs.Solved, int]:
    outcome = client.task(message).outcome
    if outcome is None or outcome[1].answer is None:
        raise InputError("error.unknown_run")
    return outcome[0], outcome[1], whole(message.get("start", 0), "start", 0, 2**31)


def moves(client: Client, message: Json) -> Json:
    _, solved, first = _window(client, message)
    assert solved.answer
    return {"moves": solved.answer.solution[first : first + WINDOW].tolist()}


def outline(client: Client, message: Json) -> Json:
    _, solved, first = _window(client, message)
    window = slice(first, first + WINDOW)
    return {
        "moves": solved.outline.moves[window].tolist(),
        "work": solved.outline.work[window].tolist(),
    }


def trace(client: Client, message: Json) -> Json:
    request, solved, first = _window(client, message)
    greenlets = client.task(message).greenlets
    if len(greenlets) >= _MOST_TRACES_AT_ONCE:
        raise TrieurError("error.busy")

    def fetch() -> Json | TrieurError:
        try:
            return client.pool.run(
                jobs.trace, request, solved.answer, first, seconds=request.time_limit
            )
        except TrieurError as error:
            return error

    # In the task's group, so that cancelling the run or leaving ends it too.
    window: Json | TrieurError | GreenletExit = greenlets.spawn(fetch).get()
    if isinstance(window, dict):
        return window
    raise window if isinstance(window, TrieurError) else InputError("error.unknown_run")
