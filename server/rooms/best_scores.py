"""The best score of each puzzle that a teacher sets, sought in the background."""

from collections.abc import Callable

import gevent

from server.common.puzzles import Request
from server.rooms.records import Records
from server.workers.searches import Searches
from solver.messages.errors import TrieurError


class BestScores:
    is_urgent = False  # As the owner of searches, it queues like any student.

    def __init__(
        self, records: Records, searches: Searches, on_found: Callable[[int], None]
    ) -> None:
        self._records, self._searches, self._on_found = records, searches, on_found
        self._sought: set[int] = set()  # puzzles

    def speaks_for(self, _other: object) -> bool:
        return False

    def seek(self, room: int, puzzle: int, request: Request) -> None:
        """Once; or again, if the search could not run."""
        if puzzle not in self._sought:
            self._sought.add(puzzle)
            gevent.spawn(self._find, room, puzzle, request)

    def _find(self, room: int, puzzle: int, request: Request) -> None:
        try:
            with self._searches.solve(request, self) as job:
                summary = job.result().summary
            self._records.note_best(puzzle, summary["cost"], summary["lower_bound"])
            self._on_found(room)
        except TrieurError:
            self._sought.discard(puzzle)
