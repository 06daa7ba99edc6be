"""`--jobs` and `--scheduler`, and the way of running that they choose."""

import argparse
import os
from contextlib import AbstractContextManager, nullcontext

from server.cli.parallel.cluster import on_cluster
from server.cli.parallel.mapping import ParallelMap
from solver.messages.strings import t


def _count(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) <= 1024):
        raise argparse.ArgumentTypeError(t("cli.number", low=1, high=1024, found=text))
    return int(text)


def add_parallel_options(parser: argparse.ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--jobs", metavar="N", type=_count, help=t("cli.jobs"))
    where.add_argument("--scheduler", metavar="ADDRESS", help=t("cli.scheduler"))


def choose_map(options: argparse.Namespace, items: int) -> AbstractContextManager[ParallelMap]:
    if options.scheduler:
        return on_cluster(options.scheduler)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    count = min(items, options.jobs or cores or 1)
    if count == 1:
        return nullcontext(map)
    from server.cli.parallel.cores import on_cores  # gevent is slow to import.

    return on_cores(count)
