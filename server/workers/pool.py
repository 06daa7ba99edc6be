"""A few workers, started on demand. To cancel a job, kill the greenlet that runs it."""

import os
from collections.abc import Callable
from time import monotonic
from typing import Any, Concatenate, TypeVar

import gevent
from gevent.event import Event

from server.workers.fair_queue import URGENT_PLACES, FairQueue
from server.workers.job_context import JobContext
from server.workers.worker import Worker
from solver.core.run import Progress

Value = TypeVar("Value")

# At least five: Compare runs four algorithms, and one more draws their insides.
DEFAULT_SIZE = max(5, min(os.cpu_count() or 1, 8))
MEMORY_LIMIT = 2 << 30
MOST_WAITING = 200
SPARE_SECONDS = 300  # beyond a job's own time limit: enough to compile on a slow machine
IDLE_SECONDS = 60  # after which all idle workers but one are let go
_START_SECONDS = 0.4
_SHORTEST_WAIT = 0.001  # libuv has no finer timer


class Pool:
    def __init__(
        self,
        size: int = DEFAULT_SIZE,
        memory_limit: float = MEMORY_LIMIT,
        *,
        most_waiting: int = MOST_WAITING,
        niceness: int = 0,
        spare_seconds: float = SPARE_SECONDS,
        late_key: str = "error.out_of_time",
    ) -> None:
        """With some `niceness`, up to 19, workers give way to the server, and start one by one.

        A job that outlasts its own limit by `spare_seconds` is ended, with the error `late_key`.
        """
        self._spare_seconds, self._late_key = spare_seconds, late_key
        self._memory_limit, self._niceness = memory_limit, niceness
        self._queue = FairQueue(size, most_waiting)
        # On Windows, reading or writing a worker's pipe takes one of gevent's threads.
        gevent.get_hub().threadpool.maxsize += 2 * (size + URGENT_PLACES)
        self._has_rested, self._last_start = Event(), 0.0
        self._workers: set[Worker] = set()
        self._idle: dict[Worker, gevent.Greenlet] = {}  # each with the timer that will end it

    def run(
        self,
        job: Callable[Concatenate[JobContext, ...], Value],
        *arguments: Any,
        owner: object = None,
        is_urgent: bool = False,
        on_progress: Callable[[Progress], None] = lambda _: None,
        hurry: Event | None = None,
        seconds: float = 0,
    ) -> Value:
        """Run `job(context, *arguments)` in the next free worker; return or raise as it does."""
        self._queue.acquire(
            owner, is_urgent, lambda place: on_progress({"place": place} if place else {})
        )
        worker = None
        try:
            if self._niceness and not is_urgent:
                self._wait_for_idle()
            worker = self._take()
            value: Value = worker.run(
                job,
                arguments,
                on_progress,
                hurry or Event(),
                seconds + self._spare_seconds,
                self._late_key,
            )
            return value
        finally:
            if worker and worker.is_idle:
                self._give_back(worker)
            else:  # Apart, so that a second kill cannot skip it.
                gevent.spawn(self._settle, worker)

    def _wait_for_idle(self) -> None:
        """Most jobs end sooner than a worker would start, and starts slow each other down."""
        asked = monotonic()
        while self._workers and not self._idle:
            if (
                left := max(asked, self._last_start) + _START_SECONDS - monotonic()
            ) < _SHORTEST_WAIT:
                return
            self._has_rested.clear()
            self._has_rested.wait(left)

    def _take(self) -> Worker:
        while self._idle:
            worker, timer = self._idle.popitem()  # The last used is the warmest.
            timer.kill(block=False)
            if worker.is_alive:
                return worker
            gevent.spawn(self._dismiss, worker)
        return self._start()

    def _start(self) -> Worker:
        worker = Worker(self._memory_limit, self._niceness)
        self._workers.add(worker)
        self._last_start = monotonic()
        return worker

    def add_spare(self) -> None:
        """Start a worker ahead of need."""
        self._rest(self._start())

    def expect_job(self) -> None:
        if not self._workers:
            self.add_spare()

    def _rest(self, worker: Worker) -> None:
        self._idle[worker] = gevent.spawn_later(IDLE_SECONDS, self._retire, worker)
        self._has_rested.set()

    def _settle(self, worker: Worker | None) -> None:
        if worker:
            worker.settle()
        self._give_back(worker)

    def _give_back(self, worker: Worker | None) -> None:
        # What a search left in memory would count against the next one.
        if worker and worker.is_alive and worker.memory() < self._memory_limit * 0.75:
            self._rest(worker)
        elif worker:
            gevent.spawn(self._dismiss, worker)
        self._queue.release()

    def _retire(self, worker: Worker) -> None:
        if worker in self._idle and len(self._idle) > 1:
            del self._idle[worker]
            self._dismiss(worker)

    def _dismiss(self, worker: Worker) -> None:
        worker.kill()
        self._workers.discard(worker)

    def close(self) -> None:
        gevent.killall(list(self._idle.values()))
        for worker in list(self._workers):
            self._dismiss(worker)
