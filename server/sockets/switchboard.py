"""Routes each socket event to its handler, and turns every refusal into an answer."""

from collections.abc import Callable
from typing import Any

from server.sockets import lab, runs
from server.sockets.client import Client
from server.workers.pool import Pool
from solver.errors import InputError, TrieurError, excerpt
from solver.game import Json

HANDLERS: dict[str, Callable[[Client, Json], Json | None]] = {
    "run:start": runs.start,
    "run:hurry": runs.hurry,
    "run:moves": runs.moves,
    "run:outline": runs.outline,
    "run:trace": runs.trace,
    "lab:start": lab.start,
    "task:cancel": Client.cancel,
}


class Switchboard:
    def __init__(self, server: Any, pool: Pool) -> None:
        self._server, self._pool = server, pool
        self._clients: dict[str, Client] = {}
        server.on("connect", self._connect)
        server.on("disconnect", self._disconnect)
        server.on("*", self._dispatch)

    def _connect(self, sid: str, *_: Any) -> None:
        self._clients[sid] = Client(
            lambda event, fields: self._server.emit(event, fields, to=sid), self._pool
        )

    def _disconnect(self, sid: str, *_: Any) -> None:
        if client := self._clients.pop(sid, None):
            client.leave()

    def _dispatch(self, event: Any, sid: str, *arguments: Any) -> Json:
        """The acknowledgement: the handler's answer, or `{"error": …}`."""
        try:
            if not isinstance(event, str) or event not in HANDLERS:
                raise InputError("error.unknown_event", found=excerpt(event))
            if (
                len(arguments) != 1
                or not isinstance(arguments[0], dict)
                or sid not in self._clients
            ):
                raise InputError("error.message", name=event)
            return HANDLERS[event](self._clients[sid], arguments[0]) or {}
        except TrieurError as error:
            return {"error": error.to_json()}
