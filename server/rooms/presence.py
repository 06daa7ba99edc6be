"""The rooms that have someone in them: who is there, and what each is told."""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import gevent
from gevent.lock import Semaphore

from server.common.encoded_json import encoded
from server.common.errors import DeniedError
from server.common.puzzles import Request, read_request
from server.rooms.admission import Caller, Membership
from server.rooms.best_scores import BestScores
from server.rooms.records import Records, Room
from server.rooms.standings import standings
from server.workers.searches import Searches
from solver.core.game import Json
from solver.messages.errors import InputError, TrieurError

MOST_LEAD_BYTES = 1 << 20  # Every follower gets a copy.
_PAUSE = 0.002
_STANDINGS_EVERY = 0.7  # seconds: a class that submits at once costs one table, not one each


class Visitor(Caller):
    def __init__(self, emit: Callable[[str, Any], None], address: str) -> None:
        super().__init__(address)
        self.emit = emit
        self.membership: Membership | None = None
        self.is_gone = False

    @property
    def is_urgent(self) -> bool:
        return self.membership is not None and self.membership.is_teacher

    def speaks_for(self, other: object) -> bool:
        theirs = other.membership if isinstance(other, Visitor) else None
        return bool(
            self.is_urgent and self.membership and theirs and theirs.room == self.membership.room
        )


@dataclass(eq=False)
class LiveRoom:
    room: Room
    visitors: dict[Visitor, Membership] = field(default_factory=dict)
    requests: dict[int, Request] = field(default_factory=dict)  # for the best, by puzzle
    lead: Json = field(default_factory=lambda: {"scene": None, "step": None})
    leader: Visitor | None = None
    is_stale: bool = False  # of the standings last sent
    publisher: gevent.Greenlet | None = None  # true while it runs

    def tell(self, event: str, fields: Json, *, teachers: bool | None = None) -> None:
        text = encoded(fields)
        # A copy, since Engine.IO drops a silent client from inside `emit`.
        for visitor, membership in list(self.visitors.items()):
            if teachers in (None, membership.is_teacher):
                visitor.emit(event, text)

    def tell_in_turn(self, event: str, fields: Json) -> None:
        """With pauses, so that a teacher's step never waits behind a table for each student."""
        text = encoded(fields)
        for visitor in list(self.visitors):
            if visitor in self.visitors:
                visitor.emit(event, text)
                gevent.sleep(_PAUSE)

    def follow(self, leader: Visitor | None, changes: Json) -> None:
        self.leader = leader
        self.lead |= changes
        self.tell("room:follow", changes, teachers=False)


def state_of(room: Room, is_teacher: bool) -> Json:
    """Students see no puzzle before the start."""
    return {
        "code": room.code,
        "title": room.title,
        "now": time.time(),
        "started": room.started,
        "deadline": room.deadline,
        "puzzles": room.puzzles if is_teacher or room.started else [],
        **({"invite": room.invite} if is_teacher else {}),
    }


class Presence:
    def __init__(self, records: Records, searches: Searches) -> None:
        self._records = records
        self.best_scores = BestScores(records, searches, self.refresh)
        self._live: dict[int, LiveRoom] = {}
        self._loading = Semaphore()

    def enter(self, visitor: Visitor, membership: Membership) -> Json:
        """All that someone who has just come in needs in order to catch up."""
        while membership.room not in self._live:
            self.refresh(membership.room, is_first=True)
        live = self._live[membership.room]
        if visitor.membership and visitor.membership.room != membership.room:
            self.leave(visitor)
        live.visitors[visitor] = visitor.membership = membership
        self.publish_standings(membership.room)
        if visitor.is_gone:
            self.leave(visitor)
        return {
            "member": membership.member,
            "nickname": membership.nickname,
            "state": state_of(live.room, membership.is_teacher),
            "lead": live.lead,
        }

    def leave(self, visitor: Visitor) -> None:
        membership, visitor.membership = visitor.membership, None
        if membership and (live := self._live.get(membership.room)):
            live.visitors.pop(visitor, None)
            if not live.visitors:
                del self._live[membership.room]
            elif live.leader is visitor:
                live.follow(None, {"scene": None, "step": None})
            self.publish_standings(membership.room)

    def dismiss(self, room: int, member: int | None) -> None:
        """Send one member away, or with None everyone."""
        live = self._live.get(room)
        for visitor, membership in list(live.visitors.items()) if live else []:
            if member in (None, membership.member):
                visitor.emit("room:closed", {"reason": "deleted" if member is None else "removed"})
                self.leave(visitor)
        self.publish_standings(room)

    def lead(self, visitor: Visitor, message: Json) -> None:
        if not (visitor.membership and visitor.membership.is_teacher):
            raise DeniedError("room.error.teacher_only")
        changes: Json = {name: message[name] for name in ("scene", "step") if name in message}
        changes.setdefault("step", None)
        try:
            size = len(encoded(changes))
        except (ValueError, RecursionError):
            raise InputError("error.message", name="scene") from None
        if size > MOST_LEAD_BYTES:
            raise InputError("room.error.large_scene")
        self._live[visitor.membership.room].follow(visitor, changes)

    def require_not_in_play(self, fingerprint: str, visitor: Visitor) -> None:
        """For anyone but the first teacher to set it: a student could leave, or open a room."""
        holders = {
            puzzle: live
            for live in self._live.values()
            if live.room.is_open(time.time())
            for puzzle, request in live.requests.items()
            if request.fingerprint == fingerprint
        }
        if holders and not (visitor.is_urgent and visitor in holders[min(holders)].visitors):
            raise DeniedError("room.error.in_play")

    def refresh(self, room_id: int, *, is_first: bool = False) -> None:
        """Read a room again after a change, and tell those in it."""
        with self._loading:
            live = self._live.get(room_id)
            if bool(live) == is_first:
                return
            room, known = self._records.room(room_id), live.requests if live else {}
            requests = {
                puzzle["id"]: known.get(puzzle["id"]) or read_request(puzzle)
                for puzzle in room.puzzles
            }
            live = self._live.setdefault(room_id, LiveRoom(room)) if is_first else live
            assert live
            live.room, live.requests = room, requests
        for is_teacher in (True, False):
            live.tell("room:state", state_of(room, is_teacher), teachers=is_teacher)
        self.publish_standings(room_id)
        for puzzle in room.puzzles:
            if puzzle["cost"] is None:
                self.best_scores.seek(room_id, puzzle["id"], requests[puzzle["id"]])

    def standings(self, room: Room) -> Json:
        table = standings(room, self._records.best_entries(room.id))
        live = self._live.get(room.id)
        present = {membership.member for membership in live.visitors.values()} if live else set()
        for row in table["rows"]:
            row["online"] = row["id"] in present
        return table

    def publish_standings(self, room: int) -> None:
        def publish(live: LiveRoom) -> None:
            with suppress(TrieurError):
                while live.is_stale and live.visitors:
                    live.is_stale = False
                    live.tell_in_turn("room:standings", self.standings(live.room))
                    gevent.sleep(_STANDINGS_EVERY)

        if live := self._live.get(room):
            live.is_stale = True
            live.publisher = live.publisher or gevent.spawn(publish, live)
