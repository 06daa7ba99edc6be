"""Work on this machine's cores, in worker processes."""

import math
import os
import shutil
import signal
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

import gevent.pool

from server.cli.parallel.mapping import ParallelMap, in_spoken_language
from server.workers import jobs
from server.workers.pool import Pool
from solver.messages.errors import TrieurError
from solver.own.isolation import make_harmless

_REMOVALS, _REMOVAL_SECONDS = 20, 0.1


@contextmanager
def _workers_folder() -> Iterator[None]:
    """Workers are killed at Ctrl-C, and cannot remove their temporary folders. This holds them."""
    folder, earlier = tempfile.mkdtemp(prefix="trieur-"), os.environ.get("TMPDIR")
    os.environ["TMPDIR"] = folder
    try:
        yield
    finally:
        del os.environ["TMPDIR"]
        os.environ.update({} if earlier is None else {"TMPDIR": earlier})
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)  # People press it twice.
        for _ in range(_REMOVALS):  # A worker's own children may take a moment to end.
            with suppress(OSError):
                make_harmless(Path(folder))
                shutil.rmtree(folder)
                break
            time.sleep(_REMOVAL_SECONDS)
        signal.signal(signal.SIGINT, handler)


@contextmanager
def on_cores(count: int) -> Iterator[ParallelMap]:
    def attempt(function: Callable[[Any], Any], item: Any, retries: int = 1) -> Any:
        try:
            return workers.run(jobs.call, in_spoken_language(function), item, seconds=math.inf)
        except TrieurError as error:
            return attempt(function, item, retries - 1) if retries else error

    hub, greenlets = gevent.get_hub(), gevent.pool.Pool(count)
    hub.NOT_ERROR = (*hub.NOT_ERROR, KeyboardInterrupt)  # Ctrl-C is no crash to report.
    with _workers_folder(), closing(Pool(count, math.inf, most_waiting=count)) as workers:
        mappers = []

        def parallel_map(function: Callable[[Any], Any], items: Iterable[Any]) -> Iterator[Any]:
            mappers.append(greenlets.imap(lambda item: attempt(function, item), items))
            yield from mappers[-1]

        try:
            yield parallel_map
        finally:
            gevent.killall(mappers)
            greenlets.kill()
