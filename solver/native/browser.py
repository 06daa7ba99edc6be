"""Running in a browser, where Pyodide has no compiler, no threads, no lasting files and no HiGHS.

Every kernel is interpreted there. A kernel looks at no clock, and no thread can watch it, so the
host calls `tick` several times a second, as a signal's handler, in the middle of whatever runs.
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import perf_counter
from typing import TypeVar

from solver.messages.errors import InputError

Value = TypeVar("Value")

IN_BROWSER = sys.platform == "emscripten"
PATIENCE_SECONDS = 30.0  # for work that has no time limit of its own

_checks: ContextVar[tuple[Callable[[], None], ...]] = ContextVar("checks", default=())
_is_stoppable = False


def tick() -> None:
    if _is_stoppable:
        for check in _checks.get():
            check()


@contextmanager
def checking(check: Callable[[], None]) -> Iterator[None]:
    """Meanwhile `check` may end any stoppable work, by raising."""
    token = _checks.set((*_checks.get(), check))
    try:
        yield
    finally:
        _checks.reset(token)


@contextmanager
def making_puzzle() -> Iterator[None]:
    """Some seeds take hundreds of searches, which is a second if compiled and minutes here."""
    due = perf_counter() + PATIENCE_SECONDS

    def check() -> None:
        if perf_counter() > due:
            raise InputError("error.slow_in_browser")

    with checking(check):
        yield


def stoppable(work: Callable[[], Value]) -> Value:
    """Only a kernel is stopped: the code round it keeps the best answer so far, and the caches."""
    global _is_stoppable
    try:
        _is_stoppable = True
        return work()
    finally:
        _is_stoppable = False
