"""The lessons and exercises that the page is offered, as the teacher's folder now has them."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from gevent.lock import Semaphore

from server.common.threads import in_thread
from solver.courses.library import Library
from solver.messages.errors import InputError

Value = TypeVar("Value")

_MOST_WATCHED = 3000  # files, since the folder may also hold years of hand-ins


def _state_of(folder: Path) -> list[object]:
    """It changes when a file is saved, added or removed. The nearest files are looked at first."""
    state: list[object] = []
    folders = [folder]
    for place in folders:
        with suppress(OSError), os.scandir(place) as entries:
            for entry in entries:
                with suppress(OSError):
                    if entry.name.startswith("."):
                        continue
                    if not entry.is_dir(follow_symlinks=False):
                        facts = entry.stat()
                        state.append(
                            (entry.path, facts.st_mtime_ns, facts.st_ctime_ns, facts.st_size)
                        )
                    elif len(folders) < _MOST_WATCHED:
                        folders.append(Path(entry.path))
        if len(state) > _MOST_WATCHED:
            break
    return state


class Courses:
    """The folder is read once for a whole class, and again when it has changed."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder
        self._state: list[object] | None = None
        self._library = Library()
        self._lock = Semaphore()

    def _refresh(self) -> Library:
        if self.folder and (state := _state_of(self.folder)) != self._state:
            try:
                self._library = Library(self.folder)
            except InputError:  # The folder has gone. Ours are still there.
                self._library = Library()
            self._state = state
        return self._library

    def ask(self, question: Callable[[Library], Value]) -> Value:
        """In a thread, since reading makes the puzzles that the files name."""
        with self._lock:
            return in_thread(lambda: question(self._refresh()))
