"""Work on this machine's cores, in worker processes."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Any

import gevent.pool

from server.cli.parallel.mapping import ParallelMap
from server.workers import jobs
from server.workers.pool import Pool
from solver.messages.errors import TrieurError


@contextmanager
def on_cores(count: int) -> Iterator[ParallelMap]:
    def attempt(function: Callable[[Any], Any], item: Any, retries: int = 1) -> Any:
        try:
            return workers.run(jobs.call, function, item, seconds=math.inf)
        except TrieurError as error:
            return attempt(function, item, retries - 1) if retries else error

    hub, greenlets = gevent.get_hub(), gevent.pool.Pool(count)
    hub.NOT_ERROR = (*hub.NOT_ERROR, KeyboardInterrupt)  # Ctrl-C is no crash to report.
    with closing(Pool(count, math.inf, most_waiting=count)) as workers:
        mappers = []

        def parallel_map(function: Callable[[Any], Any], items: Iterable[Any]) -> Iterator[Any]:
            mappers.append(greenlets.imap(lambda item: attempt(function, item), items))
            yield from mappers[-1]

        try:
            yield parallel_map
        finally:
            gevent.killall(mappers)
            greenlets.kill()
