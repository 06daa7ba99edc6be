"""A few workers, and the queue for them. To cancel a job, kill the greenlet that runs it."""

import os
from collections.abc import Callable
from typing import Any, Concatenate, TypeVar

import gevent
from gevent.event import Event
from gevent.lock import Semaphore

from server.workers.link import Link
from server.workers.worker import Worker
from solver.errors import TrieurError
from solver.run import Progress

Value = TypeVar("Value")

# At least five: Compare runs four algorithms, and one more draws their insides.
DEFAULT_SIZE = max(5, min(os.cpu_count() or 1, 8))
MEMORY_LIMIT = 2 << 30
MOST_WAITING = 200
SPARE_SECONDS = 300  # beyond a job's own time limit: enough to compile on a slow machine


class Pool:
    def __init__(self, size: int = DEFAULT_SIZE, memory_limit: int = MEMORY_LIMIT) -> None:
        self._memory_limit = memory_limit
        self._places = Semaphore(size)
        self._workers: set[Worker] = set()
        self._idle: list[Worker] = []
        self._waiting = 0

    @property
    def busy(self) -> int:
        return len(self._workers) - len(self._idle)

    def run(
        self,
        job: Callable[Concatenate[Link, ...], Value],
        *arguments: Any,
        on_progress: Callable[[Progress], None] = lambda _: None,
        hurry: Event | None = None,
        seconds: float = 0,
    ) -> Value:
        """Wait for a worker, run `job(link, *arguments)` in it, and return or raise as it does."""
        if self._waiting >= MOST_WAITING:
            raise TrieurError("error.busy")
        self._waiting += 1
        try:
            self._places.acquire()
        finally:
            self._waiting -= 1
        worker = None
        try:
            worker = self._take()
            value: Value = worker.run(
                job, arguments, on_progress, hurry or Event(), seconds + SPARE_SECONDS
            )
            return value
        finally:
            gevent.spawn(self._give_back, worker)  # Apart, so that a second kill cannot skip it.

    def _take(self) -> Worker:
        while self._idle:
            worker = self._idle.pop()  # The last used is the warmest.
            if worker.is_alive:
                return worker
            self._workers.discard(worker)
            gevent.spawn(worker.kill)
        worker = Worker(self._memory_limit)
        self._workers.add(worker)
        return worker

    def _give_back(self, worker: Worker | None) -> None:
        if worker:
            worker.settle()
            if worker.is_alive:
                self._idle.append(worker)
            else:
                self._workers.discard(worker)
        self._places.release()

    def close(self) -> None:
        for worker in list(self._workers):
            worker.kill()
