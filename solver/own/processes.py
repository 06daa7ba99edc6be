"""Running a user's process within limits, and ending it with all that it started."""

import codecs
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from time import perf_counter
from typing import BinaryIO

import psutil

from solver.messages.errors import (
    InputError,
    Kind,
    LimitError,
    OutOfMemoryError,
    TrieurError,
)
from solver.messages.strings import Translatable, number
from solver.own.isolation import Isolation, make_harmless, room_taken
from solver.own.refereeing import out_of_time

DEFAULT_SECONDS = 60.0
MOST_MEMORY = 4 << 30
MOST_OUTPUT_MEGABYTES = 256
ISOLATED_MEMORY, MOST_PROCESSES = 2 << 30, 64
_POLL_SECONDS = 0.05
_PATIENCE_FACTOR, _PATIENCE_SECONDS = 10, 30  # for a program that is not given the processor
_SHELL_SIGNALS = range(129, 160)
_TAIL_BYTES, _TAIL_LINES = 600, 5


class DisturbedError(LimitError):
    """The machine, and perhaps not the program, kept the run from ending."""

    kind: Kind = "busy"


@dataclass
class Ending:
    code: int = 0  # Below 0 for a signal.
    seconds: float = 0.0
    cpu_seconds: float | None = None  # Windows does not tell.
    limit: LimitError | None = None
    errors: str = ""  # the end of its standard error
    printed: str = ""  # and of its standard output


@contextmanager
def _ended_with_us(group: int) -> Iterator[None]:
    """If this process is killed, its pipe closes, and a watcher ends the group in its place."""
    if sys.platform == "win32":
        yield
        return
    command = ["/bin/sh", "-c", f"read line || kill -s KILL -- -{group}"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, start_new_session=True, **pipes) as watcher:  # type: ignore[call-overload]
        try:
            yield
        finally:
            watcher.kill()


class _Family:
    """A process and its descendants, remembered since some leave its group or outlive it."""

    def __init__(self, process: "subprocess.Popen[bytes]") -> None:
        self._process, self._members = process, set[psutil.Process]()
        with suppress(psutil.Error):
            self._members.add(psutil.Process(process.pid))
        self._roots, self.group = list(self._members), process.pid

    def memory(self) -> int:
        for root in self._roots:
            with suppress(psutil.Error):
                self._members.update(root.children(recursive=True))
        total = 0
        for member in list(self._members):
            try:
                total += member.memory_info().rss
            except psutil.Error:
                self._members.discard(member)
        return total

    def count(self) -> int:
        return len(self._members)

    def cpu_seconds(self) -> float:
        total = 0.0
        for member in self._members:
            with suppress(psutil.Error):
                total += sum(member.cpu_times()[:4])  # with the children that have ended
        return total

    def is_asleep(self) -> bool:
        """Whether no thread wants the processor or the disk. Only Linux tells."""
        states = set()
        for member in self._members:
            with suppress(OSError):
                for thread in Path(f"/proc/{member.pid}/task").iterdir():
                    states.add((thread / "stat").read_bytes().rpartition(b") ")[2][:1])
        return bool(states) and states <= {b"S", b"T", b"Z"}

    def wait(self, ending: Ending, started: float) -> None:
        if sys.platform == "win32":
            self._process.wait()
        else:
            _, status, usage = os.wait4(self._process.pid, 0)
            self._process.returncode = os.waitstatus_to_exitcode(status)
            ending.cpu_seconds = usage.ru_utime + usage.ru_stime
        ending.code, ending.seconds = self._process.returncode, perf_counter() - started

    def _signal_group(self, name: str) -> None:
        if sys.platform != "win32":
            with suppress(OSError):
                os.killpg(self.group, getattr(signal, name))

    def kill(self) -> None:
        self._signal_group("SIGSTOP")  # They must not multiply while they are being listed.
        self.memory()
        self._signal_group("SIGKILL")
        for member in self._members:
            with suppress(psutil.Error):
                member.kill()


class _Limits:
    """For the user's own code, which is timed by the clock on the wall."""

    def __init__(self, family: _Family, scratch: Path, time_limit: float) -> None:
        self._family, self._scratch, self._time_limit = family, scratch, time_limit
        self._most_memory = min(MOST_MEMORY, psutil.virtual_memory().total // 2)
        self.patience = time_limit

    def broken(self, elapsed: float) -> LimitError | None:
        if self._family.memory() > self._most_memory:
            return OutOfMemoryError("own.error.memory", megabytes=self._most_memory >> 20)
        return self._lateness(elapsed) or self._excess()

    def _lateness(self, elapsed: float) -> LimitError | None:
        return out_of_time(self._time_limit) if elapsed >= self._time_limit else None

    def _excess(self) -> LimitError | None:
        size = sum((self._scratch / name).stat().st_size for name in ("stdout", "stderr"))
        is_flood = size > MOST_OUTPUT_MEGABYTES << 20
        flood = OutOfMemoryError("own.error.flood", megabytes=MOST_OUTPUT_MEGABYTES)
        return flood if is_flood else None

    def conclude(self, ending: Ending) -> None:
        """Once all its processes have ended."""


class _MarkingLimits(_Limits):
    """A hand-in is charged for the processor and for sleep, and never for waiting its turn."""

    def __init__(self, family: _Family, scratch: Path, time_limit: float, room: int) -> None:
        super().__init__(family, scratch, time_limit)
        self._most_memory, self._slept, self._used = ISOLATED_MEMORY, 0.0, 0.0
        self._room = room + (MOST_OUTPUT_MEGABYTES << 20)
        self.patience = time_limit * _PATIENCE_FACTOR + _PATIENCE_SECONDS

    def _lateness(self, elapsed: float) -> LimitError | None:
        self._slept += _POLL_SECONDS * self._family.is_asleep()
        self._used = max(self._used, self._family.cpu_seconds())
        if self._used + self._slept >= self._time_limit:
            return out_of_time(self._time_limit)
        if elapsed >= self.patience:
            return DisturbedError(
                "own.error.busy",
                elapsed=round(elapsed),
                used=Translatable(partial(number, self._used, ".1f")),
            )
        return None

    def _excess(self) -> LimitError | None:
        if self._family.count() > MOST_PROCESSES:
            return OutOfMemoryError("own.error.processes", count=MOST_PROCESSES)
        return self._overflow()

    def _overflow(self) -> LimitError | None:
        if room_taken(self._scratch) > self._room:
            return OutOfMemoryError("own.error.disk", megabytes=MOST_OUTPUT_MEGABYTES)
        return None

    def conclude(self, ending: Ending) -> None:
        make_harmless(self._scratch)
        if sys.platform != "win32" and ending.code in _SHELL_SIGNALS:
            ending.code = 128 - ending.code
        if ending.limit:
            ending.cpu_seconds = max(self._used, ending.cpu_seconds or 0)
        elif (ending.cpu_seconds or 0) > self._time_limit:
            ending.limit = out_of_time(self._time_limit)
        elif sys.platform != "win32" and ending.code == -signal.SIGKILL:
            ending.limit = DisturbedError("own.error.killed")
        else:
            ending.limit = self._overflow()


def _tail(stream: BinaryIO) -> str:
    stream.seek(max(0, stream.seek(0, os.SEEK_END) - _TAIL_BYTES))
    lines = stream.read(_TAIL_BYTES).decode(errors="replace").strip().splitlines()[-_TAIL_LINES:]
    text = " / ".join(filter(None, map(str.strip, lines)))
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _watch(family: _Family, limits: _Limits, started: float, on_poll: Callable[[], None]) -> Ending:
    ending = Ending()
    waiter = threading.Thread(target=family.wait, args=(ending, started), daemon=True)
    waiter.start()
    try:
        with _ended_with_us(family.group):
            while not ending.limit:
                waiter.join(min(_POLL_SECONDS, max(0, started + limits.patience - perf_counter())))
                on_poll()
                if not waiter.is_alive():
                    break
                ending.limit = limits.broken(perf_counter() - started)
    finally:
        family.kill()
        waiter.join()
        limits.conclude(ending)
    return ending


def run_process(
    words: Sequence[str],
    scratch: Path,
    time_limit: float,
    *,
    folder: Path | None = None,
    given: Path | None = None,
    environment: Mapping[str, str] | None = None,
    on_errors: Callable[[str], object] | None = None,
    isolation: Isolation | None = None,
) -> Ending:
    """Its standard output is left in `scratch / "stdout"`. Raises OSError if it cannot start.

    With `on_errors`, both streams are passed there as they come. With `isolation`, `folder` must be
    inside `scratch`, and `environment` is not used.
    """
    printed, errors, room = scratch / "stdout", scratch / "stderr", 0
    if isolation:
        assert folder
        environment, room = isolation.environment(scratch), room_taken(scratch)
        words = isolation.command(words, scratch, folder)
    with (
        (given or Path(os.devnull)).open("rb") as stdin,
        printed.open("wb") as stdout,
        errors.open("wb") as stderr,
        # Opened now, since the program could put something else in their place.
        printed.open("rb") as printed_text,
        errors.open("rb") as errors_text,
    ):
        started = perf_counter()
        process = subprocess.Popen(
            words,
            stdin=stdin,
            stdout=stderr if on_errors else stdout,
            stderr=stderr,
            cwd=folder,
            env=environment,
            start_new_session=True,
        )
        family, decoder = _Family(process), codecs.getincrementaldecoder("utf-8")("replace")
        limits = (
            _MarkingLimits(family, scratch, time_limit, room)
            if isolation
            else _Limits(family, scratch, time_limit)
        )

        def pass_on() -> None:
            if on_errors and (text := decoder.decode(errors_text.read(1 << 20))):
                on_errors(text)

        ending = _watch(family, limits, started, pass_on)
        ending.errors, ending.printed = _tail(errors_text), _tail(printed_text)
    return ending


def exit_fault(ending: Ending) -> TrieurError:
    if ending.code >= 0:
        fault = InputError("own.error.exit", code=str(ending.code))
    else:
        names = {int(known): known.name for known in signal.Signals}
        fault = InputError("own.error.signal", code=ending.code, name=names.get(-ending.code, "?"))
    if ending.errors:
        return fault.with_hint("own.error.stderr", text=ending.errors)
    return fault.with_hint("own.error.stdout", text=ending.printed) if ending.printed else fault
