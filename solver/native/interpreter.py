"""Running kernels in the interpreter, so that nobody waits for the compiler over a small puzzle.

The interpreter is some 200 times slower, so an *attempt* gives it about as long as getting the
compiled code would take. The next call of a kernel then raises Interrupted, and the work is done
again, compiled. A call that has begun always ends, so a kernel that may take long has a `budget`.
"""

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from contextvars import Context, ContextVar, copy_context
from time import process_time
from typing import Any, TypeVar

from solver.native.browser import IN_BROWSER
from solver.native.kernels import Arguments, Kernel, call_handler, is_compiler_imported

Value = TypeVar("Value")

# Seconds of processor time, which a busy machine does not use up.
BEFORE_LOADING = 0.4
BEFORE_COMPILING = 3.0
MOST_ATTEMPTS = 20  # A process that needs one kernel so often is there to stay.
_CELLS_A_SECOND = 25_000  # for a kernel that goes over a whole puzzle in one call
_BUDGET_DIVISOR, _LEAST_BUDGET = 50, 1000
_STEPS_BEFORE_LOADING, _STEPS_BEFORE_COMPILING = 20_000, 300_000

current_attempt: ContextVar["Attempt | None"] = ContextVar("current_attempt", default=None)
_attempts_with = Counter[Kernel]()


class Interrupted(Exception):  # noqa: N818
    """The work needs compiled code."""


def _shortened(parameter: str, value: Any) -> Any:
    """A budget that suits compiled code would keep the interpreter in one call for many seconds."""
    if parameter != "budget":
        return value
    return min(value, max(_LEAST_BUDGET, value // _BUDGET_DIVISOR))


class Attempt:
    """Runs some work on what is at hand: loaded kernels, the interpreter, and small tables."""

    def __init__(self, cells: int = 0, *, prefers_compiled: bool = False) -> None:
        """With `prefers_compiled`, it gives up at once if the cache holds what it lacks."""
        self._cells, self._prefers_compiled = cells, prefers_compiled
        self._met: set[Kernel] = set()
        self._started = self._allowance = 0.0
        self.lacks_something = False  # From then on, the allowance runs.
        self.is_interpreted = self.is_stopped = self.must_compile = False

    def run(self, work: Callable[[], Value]) -> Value:
        def handled() -> Value:
            call_handler.set(self._call)
            current_attempt.set(self)
            return work()

        return copy_context().run(handled)

    @property
    def is_over(self) -> bool:
        if not self.lacks_something:
            return False
        return self.is_stopped or process_time() - self._started >= self._allowance

    def _allow(self, seconds: float) -> None:
        if not self.lacks_something:
            self.lacks_something, self._started = True, process_time()
        self._allowance = max(self._allowance, seconds)

    def go_without_table(self) -> None:
        self._allow(BEFORE_LOADING)

    def _allowance_for(self, kernel: Kernel, arguments: Arguments) -> float:
        is_cached = kernel.is_cached(arguments)
        if is_cached and (self._prefers_compiled or is_compiler_imported()):
            return 0
        self.must_compile |= not is_cached
        seconds = BEFORE_LOADING if is_cached else BEFORE_COMPILING
        is_small = self._cells <= seconds * _CELLS_A_SECOND
        return seconds if is_small and _attempts_with[kernel] <= MOST_ATTEMPTS else 0

    def _call(self, kernel: Kernel, arguments: Arguments) -> Any:
        if kernel.is_loaded(arguments):
            return kernel.run_compiled(arguments)
        if kernel not in self._met:
            self._met.add(kernel)
            _attempts_with[kernel] += 1
            self._allow(self._allowance_for(kernel, arguments))
        if self.is_over:
            raise Interrupted
        self.is_interpreted = True
        return kernel.interpret(tuple(map(_shortened, kernel.parameters, arguments)))


def soonest(work: Callable[[], Value], cells: int = 0) -> Value:
    """Do work that is not timed, and can be done twice, in whichever way ends it first."""
    with suppress(Interrupted):
        return Attempt(cells).run(work)
    return work()


def stop_attempt() -> None:
    """For work that sees it is too large to be done without compiled code and tables."""
    if attempt := current_attempt.get():
        attempt.is_stopped = True


def is_making_do() -> bool:
    """Whether the work under way lacks compiled code or tables."""
    attempt = current_attempt.get()
    return bool(attempt and attempt.lacks_something)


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
        return kernel.interpret(arguments)

    def handled() -> None:
        call_handler.set(record)
        work()

    copy_context().run(handled)
    return list(calls.values())


def by_size(function: Callable[..., Value], steps: int, *arguments: Any) -> Value:
    """Call a kernel that takes about so many steps, in work that cannot be done again."""
    assert isinstance(function, Kernel)
    is_small = IN_BROWSER or steps < (
        _STEPS_BEFORE_LOADING if function.is_cached(arguments) else _STEPS_BEFORE_COMPILING
    )
    value: Value = (
        function.interpret(arguments)
        if is_small and not function.is_loaded(arguments)
        else function.run_compiled(arguments)
    )
    return value
