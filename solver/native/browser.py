"""Running in a browser, where Pyodide has no compiler, no threads, no lasting files and no HiGHS.

Every kernel is interpreted there. A kernel looks at no clock, and no thread can watch it, so the
host calls `tick` several times a second, as a signal's handler, in the middle of whatever runs.
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

Value = TypeVar("Value")

IN_BROWSER = sys.platform == "emscripten"

_checks: list[Callable[[], None]] = []
_is_stoppable = False


def tick() -> None:
    if _is_stoppable:
        for check in _checks:
            check()


@contextmanager
def checking(check: Callable[[], None]) -> Iterator[None]:
    """Meanwhile `check` may end any stoppable work, by raising."""
    _checks.append(check)
    try:
        yield
    finally:
        _checks.pop()


def stoppable(work: Callable[[], Value]) -> Value:
    """Only a kernel is stopped: the code round it keeps the best answer so far, and the caches."""
    global _is_stoppable
    try:
        _is_stoppable = True
        return work()
    finally:
        _is_stoppable = False
