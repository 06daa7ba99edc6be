"""Spreading `bench` and `check` over this machine's cores, or over a Dask cluster."""

import argparse
import math
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Any

from solver.messages.errors import TrieurError

# Like `map`, in order. An item that keeps killing its worker gives an error in place of a result.
ParallelMap = Callable[[Callable[[Any], Any], Iterable[Any]], Iterator[Any]]


def _count(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) <= 1024):
        raise argparse.ArgumentTypeError(f"expected a number from 1 to 1024, not “{text}”")
    return int(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group()
    about = "how many local processes to use (default: one for each core)"
    where.add_argument("--jobs", metavar="N", type=_count, help=about)
    where.add_argument("--scheduler", metavar="ADDRESS", help="use this Dask cluster instead")


@contextmanager
def _cores(count: int) -> Iterator[ParallelMap]:
    import gevent.pool

    from server.workers import jobs
    from server.workers.pool import Pool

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


@contextmanager
def choose_map(options: argparse.Namespace, items: int) -> Iterator[ParallelMap]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    count = min(items, options.jobs or cores or 1)
    if options.scheduler:
        from server.cli.parallel.cluster import cluster

        with cluster(options.scheduler) as parallel_map:
            yield parallel_map
    elif count > 1:
        with _cores(count) as parallel_map:
            yield parallel_map
    else:
        yield map
