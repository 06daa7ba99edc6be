"""Which solutions a competition holds back, and from whom.

The host's rooms bind the whole server, whoever is connected. Any other binds only its own members.
"""

import time
from collections.abc import Iterable

from gevent.lock import Semaphore

from server.common.errors import DeniedError
from server.rooms.admission import Membership
from server.rooms.records import Records, Room


class Withholding:
    def __init__(self, records: Records) -> None:
        self._records = records
        self._hosted: list[Room] = []  # those whose competition was open when last read
        self._is_stale, self._loading = True, Semaphore()

    def note_change(self) -> None:
        self._is_stale = True

    def _hosted_rooms(self) -> list[Room]:
        with self._loading:
            while self._is_stale:
                self._is_stale = False
                try:
                    self._hosted = self._records.open_hosted_rooms(time.time())
                except BaseException:  # also when the run that asked is cancelled
                    self._is_stale = True
                    raise
        return self._hosted

    def _require_free_of(self, rooms: Iterable[Room], game: str, fingerprint: str | None) -> None:
        for room in rooms:
            puzzles = [puzzle for puzzle in room.puzzles if puzzle["game"] == game]
            if not (puzzles and room.is_open(time.time())):
                continue
            if any(puzzle["fingerprint"] == fingerprint for puzzle in puzzles):
                raise DeniedError("room.error.in_play")
            if room.locked:
                raise DeniedError("room.error.locked_solvers")

    def require_free(
        self, game: str, fingerprint: str | None, own: tuple[Membership, Room] | None, is_host: bool
    ) -> None:
        """For one puzzle, or with None for an experiment. A student is bound even as the host."""
        if own and not own[0].is_teacher:
            self._require_free_of([own[1], *self._hosted_rooms()], game, fingerprint)
        elif not is_host:
            others = [room for room in self._hosted_rooms() if not own or room.id != own[1].id]
            self._require_free_of(others, game, fingerprint)

    def allows_best_score(self, room: Room, game: str) -> bool:
        """Whether the room may learn best scores. While the host locks a game's solvers, only the
        host's rooms may, since anyone could open a room and ask the optimum after each move.
        """
        return room.hosted or not any(
            other.is_open(time.time()) and other.locked and puzzle["game"] == game
            for other in self._hosted_rooms()
            for puzzle in other.puzzles
        )
