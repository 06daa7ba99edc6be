"""The best score of each puzzle that a teacher sets, sought in the background."""

from collections.abc import Callable

import gevent

from server.common.puzzles import read_request
from server.rooms.records import Records, Room
from server.rooms.withholding import Withholding
from server.workers.searches import Searches
from solver.core.game import Json
from solver.messages.errors import TrieurError

_RETRY_SECONDS = 2


class BestScores:
    is_urgent = False  # As the owner of searches, it queues like any student.

    def __init__(
        self,
        records: Records,
        searches: Searches,
        withholding: Withholding,
        on_found: Callable[[int], None],
    ) -> None:
        self._records, self._searches, self._on_found = records, searches, on_found
        self._withholding = withholding
        self._sought: set[int] = set()  # puzzles

    def speaks_for(self, _other: object) -> bool:
        return False

    def seek(self, room: Room) -> None:
        """Once for each puzzle that has none; or again, if the search could not run."""
        for puzzle in room.puzzles:
            if puzzle["cost"] is None and puzzle["id"] not in self._sought:
                self._sought.add(puzzle["id"])
                gevent.spawn(self._find, room, puzzle)

    def _find(self, room: Room, puzzle: Json) -> None:
        try:
            while not self._withholding.allows_best_score(room, puzzle["game"]):
                gevent.sleep(_RETRY_SECONDS)
            with self._searches.solve(read_request(puzzle), self) as job:
                summary = job.result().summary
            self._records.note_best(puzzle["id"], summary["cost"], summary["lower_bound"])
            self._on_found(room.id)
        except TrieurError:
            self._sought.discard(puzzle["id"])
