"""People in a room, as HTTP clients of a real server."""

import io
from dataclasses import dataclass

import requests

import solver
from tests.server.web.socket_client import connected

ROW = {"rows": 1, "columns": 6, "colours": 6, "seed": 45}
SMALL = {
    "robot": ROW,
    "sliding": {"rows": 2, "columns": 3, "seed": 4, "scramble": 9},
    "swap": {"rows": 2, "columns": 3, "seed": 4, "level": 3},
    "ricochet": {"seed": 4, "moves": 4},
}


@dataclass
class Person:
    url: str
    code: str
    secret: str

    @property
    def membership(self):
        return {"code": self.code, "secret": self.secret}

    def call(self, method, path="", **options):
        headers = {"Authorization": f"Bearer {self.secret}"}
        address = f"{self.url}api/rooms/{self.code}{path}"
        return requests.request(method, address, headers=headers, **options)

    def do(self, method, path="", **fields):
        response = self.call(method, path, json=fields)
        assert response.ok, response.text
        return response.json()

    def set_puzzle(self, game="robot", settings=ROW, seconds=None):
        puzzle = self.do("POST", "/puzzles", game=game, puzzle={"settings": settings})["id"]
        self.do("PUT", "/competition", seconds=seconds)
        return puzzle

    def submit(self, puzzle, content, **form):
        file = {"file": ("entry.txt", io.BytesIO(content))}
        return self.call("POST", f"/puzzles/{puzzle}/entries", files=file, data=form)

    def rows(self):
        return self.do("GET")["standings"]["rows"]

    def admit(self, nickname):
        with connected(self.url) as page:
            answer = page.ask("room:join", {"code": self.code, "nickname": nickname})
        return Person(self.url, **answer)


def open_room(url, title="", host_key=None):
    headers = {"Authorization": f"Bearer {host_key}"} if host_key else {}
    return Person(
        url, **requests.post(f"{url}api/rooms", json={"title": title}, headers=headers).json()
    )


def solution(folder, game="robot", settings=ROW, algorithm="shortest"):
    """A solution file's content, and its cost."""
    result = solver.solve(solver.generate(game, **settings), algorithm)
    result.save(path := folder / "solution")
    return path.read_bytes(), result.cost


def refusal(response):
    return response.status_code, response.json()["error"]["key"]
