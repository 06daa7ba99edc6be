"""Running kernels in the interpreter, so that nobody waits for the compiler over a small puzzle.

The interpreter is some 200 times slower, so an *attempt* gives it about as long as getting the
compiled code would take. If that is not enough, the work is interrupted and done again, compiled.
"""

import threading
from collections.abc import Callable
from contextlib import suppress
from contextvars import Context, ContextVar, copy_context
from time import process_time
from typing import Any, TypeVar

from solver.native.browser import IN_BROWSER
from solver.native.kernels import (
    Arguments,
    Kernel,
    call_handler,
    interpret,
    is_compiler_imported,
    viewed,
)

Value = TypeVar("Value")

# Seconds of processor time, which a busy machine does not use up.
BEFORE_LOADING = 0.4
BEFORE_COMPILING = 3.0
_ATTEMPTS_WORTH = 5  # A process that has interpreted so many allowances is there to stay.
_WATCH_SECONDS = 0.02
_STEPS_BEFORE_LOADING, _STEPS_BEFORE_COMPILING = 20_000, 300_000

current_attempt: ContextVar["Attempt | None"] = ContextVar("current_attempt", default=None)


class Interrupted(Exception):  # noqa: N818
    """The attempt has used up its allowance."""


def as_views(arrays: Value) -> Value:
    """For Python code that calls helpers itself."""
    views: Value = viewed(arrays, [])
    return views


class Attempt:
    """Runs some work on what is at hand: loaded kernels, the interpreter, and small tables."""

    spent = 0.0  # by all the attempts of this process

    def __init__(self, *, prefers_compiled: bool = False) -> None:
        """With `prefers_compiled`, it gives up at once if the cache holds what it lacks."""
        self._prefers_compiled = prefers_compiled
        self.is_interpreted = False
        self.lacks_something = False  # From then on, the allowance runs.
        self.must_compile = self.is_over = False
        self._started = self._allowance = 0.0
        self._asked: set[Kernel] = set()
        self._views: list[memoryview] = []
        self._ended = threading.Event()

    def run(self, work: Callable[[], Value]) -> Value:
        def handled() -> Value:
            call_handler.set(self._call)
            current_attempt.set(self)
            return work()

        try:
            return copy_context().run(handled)
        finally:
            self._ended.set()
            if self.lacks_something:
                Attempt.spent += process_time() - self._started

    def _allow(self, seconds: float) -> None:
        if Attempt.spent < _ATTEMPTS_WORTH * seconds:
            self._allowance = max(self._allowance, seconds)
        if not self._allowance:
            self.is_over = True
        if not self.lacks_something:
            self.lacks_something, self._started = True, process_time()
            threading.Thread(target=self._watch, daemon=True).start()

    def _watch(self) -> None:
        while not self._ended.wait(_WATCH_SECONDS):
            if process_time() - self._started > self._allowance:
                self.is_over = True
                # A kernel looks at no clock, but cannot read a view once it is released.
                for view in self._views:
                    view.release()

    def go_without_table(self) -> None:
        self._allow(BEFORE_LOADING)

    def _allowance_for(self, kernel: Kernel, arguments: Arguments) -> float:
        is_cached = kernel.is_cached(arguments)
        if is_cached and (self._prefers_compiled or is_compiler_imported()):
            return 0
        self.must_compile |= not is_cached
        return BEFORE_LOADING if is_cached else BEFORE_COMPILING

    def _call(self, kernel: Kernel, arguments: Arguments) -> Any:
        if kernel.is_loaded(arguments):
            return kernel.dispatcher(*arguments)
        if kernel not in self._asked:
            self._asked.add(kernel)
            self._allow(self._allowance_for(kernel, arguments))
        if self.is_over:
            raise Interrupted
        self.is_interpreted, self._views = True, []
        try:
            return interpret(kernel, arguments, self._views)
        except ValueError:
            if self.is_over:
                raise Interrupted from None
            raise


def soonest(work: Callable[[], Value]) -> Value:
    """Do work that is not timed, and can be done twice, in whichever way ends it first."""
    with suppress(Interrupted):
        return Attempt().run(work)
    return work()


def stop_attempt() -> None:
    """For work that sees it is too large: end any attempt that lacks code or tables now."""
    if (attempt := current_attempt.get()) and attempt.lacks_something:
        attempt.is_over = True


def outside_attempt(work: Callable[[], Value]) -> Value:
    """Do work with compiled code, building whatever tables it needs."""
    return Context().run(work)


def without_large_tables(work: Callable[[], Value]) -> Value:
    """Do work with compiled code, but with no table that would have to be built."""

    def compiled() -> Value:
        call_handler.set(None)
        return work()

    return Attempt().run(compiled)


def calls_made_by(work: Callable[[], object]) -> list[tuple[Kernel, Arguments]]:
    """One call of each kernel that a very small piece of work uses, found without compiling."""
    calls: dict[tuple[Kernel, bool], tuple[Kernel, Arguments]] = {}

    def record(kernel: Kernel, arguments: Arguments) -> Any:
        calls.setdefault((kernel, arguments[-1] is None), (kernel, arguments))
        return interpret(kernel, arguments, [])

    def handled() -> None:
        call_handler.set(record)
        work()

    copy_context().run(handled)
    return list(calls.values())


def by_size(function: Callable[..., Value], steps: int, *arguments: Any) -> Value:
    """Call a kernel that takes about so many steps, and cannot be interrupted."""
    assert isinstance(function, Kernel)
    is_small = IN_BROWSER or steps < (
        _STEPS_BEFORE_LOADING if function.is_cached(arguments) else _STEPS_BEFORE_COMPILING
    )
    value: Value = (
        interpret(function, arguments, [])
        if is_small and not function.is_loaded(arguments)
        else function.run_compiled(arguments)
    )
    return value
