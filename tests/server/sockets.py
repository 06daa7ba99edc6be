from contextlib import contextmanager

import socketio

from tests.support import PATIENCE


class Page:
    """A socket client that stands for a browser."""

    def __init__(self, client):
        self.client = client

    def ask(self, event, message):
        return self.client.call(event, message, timeout=PATIENCE)

    def hear(self, *events):
        while (heard := self.client.receive(timeout=PATIENCE))[0] not in events:
            pass
        return heard[1]

    def solve(self, settings, game="robot", **fields):
        message = {"id": 1, "game": game, "puzzle": {"settings": settings}, **fields}
        assert self.ask("run:start", message) == {}


@contextmanager
def connected(url):
    with socketio.SimpleClient() as client:
        client.connect(url, transports=["websocket"])
        yield Page(client)
