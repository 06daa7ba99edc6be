"""What an algorithm is handed, and what it hands back."""

import math
from array import array
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import dataclass, field
from time import perf_counter
from typing import Any

import numpy as np

from solver.core.trace import Trace
from solver.messages.errors import OutOfTimeError
from solver.native.browser import PATIENCE_SECONDS
from solver.native.interpreter import Interrupted
from solver.native.kernels import Ints, Longs

Solution = Ints  # Every game writes a move as one number, and sends it so to the page.
Progress = dict[str, Any]  # any of: place, preparing, stage, fraction, cost, lower_bound

_REPORT_EVERY = 0.1
_GRACE_SECONDS = 0.2  # for an algorithm to end by itself


@dataclass(frozen=True)
class ProofOffer:
    """What it would cost to go on with larger tables."""

    tables: str  # the name that they are stored under
    megabytes: int
    build_seconds: int  # about, on a laptop


class _SettledError(Exception):
    """The user will wait no longer for tables."""


@dataclass(frozen=True)
class Answer:
    solution: Solution
    work: int
    lower_bound: int | None = None
    notes: Any = None  # Whatever the algorithm wants back in `Run.earlier`.
    proof: ProofOffer | None = None


@dataclass
class Outline:
    """For each chapter, the solution's moves settled and the work done when it ends."""

    moves: "array[int]" = field(default_factory=lambda: array("q"))
    work: "array[int]" = field(default_factory=lambda: array("q"))


class Run:
    """An algorithm's link to the outside: its clock, its progress and its trace."""

    def __init__(
        self,
        time_limit: float | None = None,
        *,
        listener: Callable[[Progress], None] | None = None,
        hurried: Callable[[], bool] = lambda: False,
        outline: Outline | None = None,
        trace: Trace | None = None,
        earlier: Answer | None = None,
    ) -> None:
        self.time_limit = math.inf if time_limit is None else time_limit
        self.trace = trace
        # When a run is repeated for its trace, its first answer lets it skip to the window.
        self.earlier = earlier
        self.proven: int | None = None  # a lower bound to report even if no solution comes
        self._outline = outline
        self._listener = listener
        self._hurried = hurried
        self._started = perf_counter()
        self._reported = 0.0  # A short run reports nothing, which keeps its clock clean.
        self._has_answer, self._overdue = False, math.inf

    @property
    def seconds(self) -> float:
        return perf_counter() - self._started

    @property
    def seconds_left(self) -> float:
        return 0.0 if self._hurried() else self.time_limit - self.seconds

    def report(self, **progress: float) -> None:
        if self._listener and self.seconds - self._reported >= _REPORT_EVERY:
            self._reported = self.seconds
            self._listener(progress)

    @contextmanager
    def building_tables(self, **best: int) -> Iterator[Callable[[float], None]]:
        """Stop the clock, and give a way to report the share built. Hurrying ends the block."""

        def report(share: float) -> None:
            if self._hurried():
                raise _SettledError
            if self._listener:
                self._listener({"preparing": share, "stage": "tables", **best})

        stopped = perf_counter()
        with suppress(_SettledError):
            yield report
        self._started += perf_counter() - stopped

    def check_time(self) -> None:
        """For an algorithm that has nothing to show until it ends."""
        if self.seconds_left <= 0:
            raise OutOfTimeError("error.out_of_time", seconds=round(self.seconds, 2))

    def stop_if_overdue(self, is_anytime: bool) -> None:
        """In a browser, where a kernel may take minutes to come back to its algorithm's clock."""
        if is_anytime and not self._has_answer and self.seconds < PATIENCE_SECONDS:
            return  # As with compiled code, a first answer is given whatever the limit.
        if self.seconds_left <= 0:
            self._overdue = min(self._overdue, self.seconds + _GRACE_SECONDS)
        if self.seconds >= self._overdue:
            if self.proven:
                raise OutOfTimeError("error.out_of_time_above", bound=self.proven)
            self.check_time()

    def keeping_best(self) -> AbstractContextManager[None]:
        """Round the part that improves an answer: under a time limit, that part may be cut off."""
        self._has_answer = True
        is_limited = self.time_limit < math.inf
        return suppress(Interrupted, OutOfTimeError) if is_limited else nullcontext()

    def end_chapter(self, *, moves: int, work: int) -> None:
        if self._outline:
            self._outline.moves.append(moves)
            self._outline.work.append(work)
        if self.trace:
            self.trace.end_chapter()

    def end_chapters(self, moves: Longs, work: Longs) -> None:
        """`end_chapter` in bulk, for chapters that ran untraced inside a kernel."""
        if self._outline:
            self._outline.moves.frombytes(moves.astype(np.int64).tobytes())
            self._outline.work.frombytes(work.astype(np.int64).tobytes())
        if self.trace:
            self.trace.chapter += len(moves)
