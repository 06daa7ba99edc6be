"""One job for all who ask the same thing, and its result for those who ask soon after."""

import pickle
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Protocol

import gevent
from gevent.event import AsyncResult, Event

from solver.core.run import Progress

KEPT_BYTES = 32 << 20
MOST_KEPT = 64


class Owner(Protocol):
    @property
    def is_urgent(self) -> bool: ...

    def speaks_for(self, other: object, /) -> bool: ...


@dataclass(eq=False)
class _Hold:
    owner: Owner
    on_progress: Callable[[Progress], None]


class SharedJob:
    def __init__(self, work: Callable[["SharedJob"], Any]) -> None:
        self.holds: list[_Hold] = []
        self.hurried = Event()
        self.latest: Progress | None = None
        self.is_worth_keeping = True  # The work may say otherwise.
        self.outcome = AsyncResult()
        self._impatient: list[Owner] = []
        self.greenlet = gevent.spawn(self._run, work)

    def _run(self, work: Callable[["SharedJob"], Any]) -> None:
        try:
            self.outcome.set(work(self))
        except Exception as error:
            self.outcome.set(error)

    @property
    def is_urgent(self) -> bool:
        return any(hold.owner.is_urgent for hold in self.holds)

    @property
    def has_failed(self) -> bool:
        return isinstance(self.outcome.value, Exception)

    def report(self, progress: Progress) -> None:
        self.latest = progress
        for hold in self.holds:
            hold.on_progress(progress)

    def hurry(self, owner: Owner) -> None:
        """Nobody cuts short what others still wait for, except their own teacher."""
        if owner not in self._impatient:
            self._impatient.append(owner)
        if all(h.owner in self._impatient or owner.speaks_for(h.owner) for h in self.holds):
            self.hurried.set()

    def result(self) -> Any:
        if isinstance(value := self.outcome.get(), Exception):
            raise value
        return value


class SharedJobs:
    def __init__(self) -> None:
        self._jobs: dict[Hashable, SharedJob] = {}
        self._kept: dict[Hashable, int] = {}  # the sizes of results that nobody holds, oldest first

    @contextmanager
    def hold(
        self,
        key: Hashable,
        work: Callable[[SharedJob], Any],
        owner: Owner,
        on_progress: Callable[[Progress], None] = lambda _: None,
    ) -> Iterator[SharedJob]:
        """The job under `key`, started if need be. It is cancelled when nobody holds it."""
        job = self._jobs.get(key)
        if job is None or job.has_failed:
            job = self._jobs[key] = SharedJob(work)
        self._kept.pop(key, None)
        job.holds.append(hold := _Hold(owner, on_progress))
        if job.latest and not job.outcome.ready():
            on_progress(job.latest)
        try:
            yield job
        finally:
            job.holds.remove(hold)
            if not job.holds and self._jobs.get(key) is job:
                self._release(key, job)

    def _release(self, key: Hashable, job: SharedJob) -> None:
        job.greenlet.kill(block=False)
        is_whole = job.outcome.ready() and not job.has_failed and not job.hurried.is_set()
        if not (is_whole and job.is_worth_keeping):
            del self._jobs[key]
            return
        self._kept[key] = len(pickle.dumps(job.outcome.value))
        while len(self._kept) > MOST_KEPT or sum(self._kept.values()) > KEPT_BYTES:
            oldest = next(iter(self._kept))
            del self._kept[oldest], self._jobs[oldest]
