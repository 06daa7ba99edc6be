"""Slow calls, made without holding up the other clients."""

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

from solver.native.browser import IN_BROWSER

if TYPE_CHECKING:
    from gevent.threadpool import ThreadPool

Value = TypeVar("Value")


def in_thread(work: Callable[[], Value], threads: "ThreadPool | None" = None) -> Value:
    if IN_BROWSER:  # It has no threads, and no other clients.
        return work()
    import gevent

    def guarded() -> Value | Exception:
        try:
            return work()
        except Exception as error:
            return error  # Raised in a pool thread, it would also be printed as a crash.

    pool = gevent.get_hub().threadpool if threads is None else threads
    outcome: Value | Exception = pool.apply(guarded)
    if isinstance(outcome, Exception):
        raise outcome
    return outcome
