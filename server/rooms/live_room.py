"""One room that has someone in it, and the ways to tell them something."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import gevent

from server.common.encoded_json import encoded
from server.rooms.admission import Caller, Membership
from server.rooms.records import Room
from solver.core.game import Json

_PAUSE = 0.002


class Visitor(Caller):
    def __init__(self, emit: Callable[[str, Any], None], address: str) -> None:
        super().__init__(address)
        self.emit = emit
        self.membership: Membership | None = None
        self.is_gone, self.is_following = False, True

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
    followers: int = 0  # as the teachers were last told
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

    def count_followers(self) -> None:
        """A student with two tabs counts once."""
        following = {own.member for visitor, own in self.visitors.items() if visitor.is_following}
        if (count := len(following - {None})) != self.followers:
            self.followers = count
            self.tell("room:followers", {"count": count}, teachers=True)

    def follow(self, leader: Visitor | None, changes: Json) -> None:
        self.leader = leader
        self.lead |= changes
        self.tell("room:follow", changes, teachers=False)
