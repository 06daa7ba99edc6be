"""The way in from static/backend/site/computing/worker.js. Only JSON text passes, both ways."""

import json
import logging
import signal
from collections.abc import Callable

from server.common.errors import as_user_error
from server.computing.answers import answer
from server.workers.job_context import JobContext
from solver.messages.errors import OutOfMemoryError
from solver.native.browser import tick


def start() -> None:
    logging.getLogger("solver").setLevel(logging.ERROR)
    signal.signal(signal.SIGINT, lambda *_: tick())


def reply(kind: str, message: str, tell: Callable[[str], None], hurried: Callable[[], bool]) -> str:
    """`{"answer": …}` or `{"error": …}`."""
    context = JobContext(lambda news: tell(json.dumps(news)), hurried)
    try:
        found = answer(kind, json.loads(message), context)
        return json.dumps({"answer": found}, separators=(",", ":"), allow_nan=False)
    except MemoryError:
        return json.dumps({"error": OutOfMemoryError("error.out_of_memory").to_json()})
    except Exception as error:
        return json.dumps({"error": as_user_error(error).to_json()})
