"""Runs: solve in a worker, then hand out the solution and the trace in windows."""

from collections.abc import Callable
from functools import partial

from gevent.event import Event

from server.common.encoded_json import Encoded
from server.common.errors import BusyError, as_user_error
from server.common.puzzles import read_request
from server.web.sockets.client import Client, Task
from server.workers.jobs import Solved
from solver.core.game import Json
from solver.formats.validation import whole
from solver.messages.errors import InputError, TrieurError

WINDOW = 32_768  # moves, or chapters of the outline
_MOST_TRACES_AT_ONCE = 4


def start(client: Client, message: Json) -> None:
    def work(task: Task, tell: Callable[[str, Json], None]) -> None:
        request, services = read_request(message), client.services
        client.require_free(request.game, request.fingerprint, message)
        with services.searches.solve(request, client, partial(tell, "run:progress")) as job:
            task.held = request, job
            solved: Solved = job.result()
            tell("run:result", solved.result())
            Event().wait()  # The result is held until the task is cancelled.

    client.start(message, work)


def hurry(client: Client, message: Json) -> None:
    if held := client.task(message).held:
        held[1].hurry(client)


def _window(client: Client, message: Json) -> tuple[Solved, slice]:
    held = client.task(message).held
    solved = held and held[1].outcome.value
    if not isinstance(solved, Solved) or solved.answer is None:
        raise InputError("error.unknown_run")
    client.require_free(held[0].game, held[0].fingerprint, message)  # It may have started since.
    first = whole(message.get("start", 0), "start", 0, 2**31)
    return solved, slice(first, first + WINDOW)


def moves(client: Client, message: Json) -> Json:
    solved, window = _window(client, message)
    assert solved.answer
    return {"moves": solved.answer.solution[window].tolist()}


def outline(client: Client, message: Json) -> Json:
    solved, window = _window(client, message)
    return {
        "moves": solved.outline.moves[window].tolist(),
        "work": solved.outline.work[window].tolist(),
    }


def trace(client: Client, message: Json) -> Encoded:
    first, task = _window(client, message)[1].start, client.task(message)
    if len(task.greenlets) > _MOST_TRACES_AT_ONCE:
        raise BusyError("error.busy")

    def fetch() -> str | TrieurError:
        request, job = task.held
        try:
            return client.services.searches.trace(request, job, first, client)
        except Exception as error:
            return as_user_error(error)

    # In the task's group, so that cancelling the run or leaving ends it too.
    window = task.greenlets.spawn(fetch).get()
    if isinstance(window, str):
        return Encoded(window)
    raise window if isinstance(window, TrieurError) else InputError("error.unknown_run")
