"""One connected page, and what it has going on the server."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from gevent.event import Event
from gevent.pool import Group

from server.workers.pool import Pool
from solver.errors import InputError, TrieurError
from solver.game import Json

MOST_TASKS = 16
_LONGEST_ID = 64


@dataclass
class Task:
    """A run or an experiment. The page names it, and may cancel it by that name."""

    greenlets: Group = field(default_factory=Group)
    hurry: Event = field(default_factory=Event)
    outcome: Any = None


def _id_of(message: Json) -> str | int:
    name = message.get("id")
    if type(name) not in (str, int) or len(str(name)) > _LONGEST_ID:
        raise InputError("error.message", name="id")
    assert isinstance(name, str | int)
    return name


class Client:
    def __init__(self, emit: Callable[[str, Json], None], pool: Pool) -> None:
        self.emit, self.pool = emit, pool
        self._tasks: dict[str | int, Task] = {}

    def start(
        self, message: Json, work: Callable[[Task, Callable[[str, Json], None]], None]
    ) -> None:
        """Run `work(task, tell)` in the background, in place of any task of the same id."""
        name = _id_of(message)
        self.cancel(message)
        if len(self._tasks) >= MOST_TASKS:
            raise InputError("error.many_runs", limit=MOST_TASKS)
        task = self._tasks[name] = Task()

        def tell(event: str, fields: Json) -> None:
            self.emit(event, {"id": name, **fields})

        def guarded() -> None:
            try:
                work(task, tell)
            except TrieurError as error:
                tell("task:failed", {"error": error.to_json()})

        task.greenlets.spawn(guarded)

    def task(self, message: Json) -> Task:
        if (task := self._tasks.get(_id_of(message))) is None:
            raise InputError("error.unknown_run")
        return task

    def cancel(self, message: Json) -> None:
        if task := self._tasks.pop(_id_of(message), None):
            task.greenlets.kill(block=False)

    def leave(self) -> None:
        for name in list(self._tasks):
            self.cancel({"id": name})
