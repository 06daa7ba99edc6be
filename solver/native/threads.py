"""Using several cores. Compiled kernels free the GIL, so threads are enough."""

import os
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from threading import Event
from typing import TypeVar

from solver.native.browser import IN_BROWSER
from solver.native.interpreter import is_making_do

Value = TypeVar("Value")
Report = Callable[[float], None]  # the share done so far

_MOST_THREADS = 8
_REPORT_EVERY = 0.1


def thread_count() -> int:
    if IN_BROWSER:
        return 1
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_THREADS)


def together(calls: Sequence[Callable[[], Value]]) -> list[Value]:
    """Short calls of kernels, each on a core of its own. The interpreter takes them in turn."""
    if len(calls) == 1 or IN_BROWSER or is_making_do():
        return [call() for call in calls]
    from concurrent.futures import ThreadPoolExecutor  # slow to import, and seldom needed

    with ThreadPoolExecutor(len(calls) - 1) as pool:
        others = [pool.submit(call) for call in calls[1:]]
        return [calls[0](), *(other.result() for other in others)]


def side_by_side(
    tasks: Sequence[Callable[[Report], Value]], report: Callable[[list[float]], None]
) -> Iterator[Value]:
    """The tasks' results, in order. If `report` raises, each task ends when it next reports."""
    from concurrent.futures import CancelledError, ThreadPoolExecutor, wait

    shares, abandoned = [0.0] * len(tasks), Event()

    def advance(rank: int, share: float) -> None:
        if abandoned.is_set():
            raise CancelledError
        shares[rank] = share

    pool = ThreadPoolExecutor(thread_count())
    try:
        waiting = [pool.submit(task, partial(advance, rank)) for rank, task in enumerate(tasks)]
        for rank in range(len(tasks)):
            while wait(waiting[:1], _REPORT_EVERY).not_done:
                report(shares)
            shares[rank] = 1
            yield waiting.pop(0).result()
        report(shares)
    finally:
        abandoned.set()
        pool.shutdown(wait=False, cancel_futures=True)
