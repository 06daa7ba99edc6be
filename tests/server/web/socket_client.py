"""A socket client that stands for a browser, and can also misbehave."""

import json
from contextlib import closing, contextmanager
from itertools import count

import websocket

from tests.support import PATIENCE


class Page:
    def __init__(self, url, **options):
        address = f"ws{url.removeprefix('http')}socket.io/?EIO=4&transport=websocket"
        self.socket = websocket.create_connection(
            address, PATIENCE, skip_utf8_validation=True, **options
        )
        self.heard, self._numbers = [], count(1)
        self.socket.recv()
        self.socket.send("40")
        self.socket.recv()

    def _receive(self):
        while (text := self.socket.recv()) == "2":
            self.socket.send("3")
        if text.startswith("42"):
            self.heard.append(json.loads(text[2:]))
        assert text, "the server closed the connection"
        return text

    def ask(self, event, message):
        return self.ask_raw(json.dumps([event, message]))

    def ask_raw(self, text):
        number = next(self._numbers)
        self.socket.send(f"42{number}{text}")
        while not (answer := self._receive()).startswith(f"43{number}["):
            pass
        return json.loads(answer[answer.index("[") :])[0]

    def hear(self, *events):
        """The next of these events. Others are dropped."""
        while True:
            while not self.heard:
                self._receive()
            event, message = self.heard.pop(0)
            if event in events:
                return message

    def solve(self, settings, game="robot", /, **fields):
        message = {"id": 1, "game": game, "puzzle": {"settings": settings}, **fields}
        assert self.ask("run:start", message) == {}

    def close(self):
        self.socket.shutdown()


@contextmanager
def connected(url, membership=None, **options):
    with closing(Page(url, **options)) as page:
        page.welcome = membership and page.ask("room:enter", membership)
        yield page
