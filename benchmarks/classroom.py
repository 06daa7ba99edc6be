"""A class on loopback: many visits, a busy lesson, and a full room's leaderboard and exports."""

import argparse
import gc
import json
import random
import sqlite3
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import count, pairwise, product
from pathlib import Path
from statistics import median, quantiles
from typing import Any
from urllib.parse import urlsplit

import gevent
import psutil
import requests
from gevent import monkey, socket
from gevent.queue import Queue
from wsproto import ConnectionType, WSConnection, events
from wsproto.extensions import PerMessageDeflate

import solver
from benchmarks.measuring import scratch_server, show
from benchmarks.server_process import Server
from server.common.encoded_json import encoded
from server.rooms.admission import MOST_MEMBERS
from server.rooms.database import FILE_NAME
from server.rooms.questions import MOST_QUESTIONS
from server.rooms.records import MOST_PUZZLES

STUDENTS, SOLVERS, ENTRIES_EACH = 200, 20, 5
STEPS, STEP_SECONDS = 150, 0.2
VISITS = (0, 100, 1100, 2100)
PUZZLE = {"rows": 10, "columns": 10, "colours": 10, "seed": 1}
PATIENCE = 300


class Screen:
    """A page's socket, compressed like a browser's. It notes how late the teacher's steps are."""

    def __init__(self, url: str) -> None:
        address = urlsplit(url)
        self._socket = socket.create_connection((address.hostname, address.port))
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._protocol = WSConnection(ConnectionType.CLIENT)
        target = "/socket.io/?EIO=4&transport=websocket"
        request = events.Request(address.netloc, target, extensions=[PerMessageDeflate()])
        self._socket.sendall(self._protocol.send(request))
        self._texts = self._receive()
        next(self._texts)
        self._send("40")
        next(self._texts)
        self.delays: list[float] = []
        self.received = 0  # bytes of events, once inflated
        self._answers, self._results = Queue(), Queue()
        self._reader = gevent.spawn(self._read)

    def _send(self, text: str) -> None:
        self._socket.sendall(self._protocol.send(events.TextMessage(text)))

    def _receive(self) -> Iterator[str]:
        text = ""
        while data := self._socket.recv(1 << 16):
            self._protocol.receive_data(data)
            for event in self._protocol.events():
                if isinstance(event, events.TextMessage):
                    text += event.data
                    if event.message_finished:
                        yield text
                        text = ""

    def _read(self) -> None:
        for text in self._texts:
            if text.startswith("42"):
                self.received += len(text.encode())
            if text == "2":
                self._send("3")
            elif text.startswith("43"):
                self._answers.put(json.loads(text[3:])[0])
            elif text.startswith('42["room:follow"'):
                self.delays.append(time.perf_counter() - json.loads(text[2:])[1]["step"]["sent"])
            elif text.startswith(('42["run:result"', '42["task:failed"')):
                self._results.put(json.loads(text[2:])[1])

    def ask(self, event: str, **fields: Any) -> Any:
        self._send(f"421{json.dumps([event, fields])}")
        return self._answers.get(timeout=PATIENCE)

    def solve(self, algorithm: str, **settings: int) -> str:
        self.ask(
            "run:start", id=1, game="robot", algorithm=algorithm, puzzle={"settings": settings}
        )
        return str(self._results.get(timeout=PATIENCE).get("status", "failed"))

    def close(self) -> None:
        self._reader.kill()
        self._socket.close()


def call(url: str, membership: dict[str, str], method: str, path: str, **options: Any) -> Any:
    headers = {"Authorization": f"Bearer {membership['secret']}"}
    address = f"{url}api/rooms/{membership['code']}{path}"
    return requests.request(method, address, headers=headers, **options).json()


def a_solution(seed: int = 1) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        puzzle = solver.generate("robot", **PUZZLE | {"seed": seed})
        solver.solve(puzzle).save(path := f"{folder}/walk.sol")
        return Path(path).read_bytes()


def lesson(url: str) -> None:
    key, teacher, walk = requests.post(f"{url}api/rooms", json={}).json(), Screen(url), a_solution()
    teacher.ask("room:enter", **key)
    fields = {"game": "robot", "puzzle": {"settings": PUZZLE}}
    entries = f"/puzzles/{call(url, key, 'POST', '/puzzles', json=fields)['id']}/entries"
    call(url, key, "PUT", "/competition", json={})
    screens, tokens = [Screen(url) for _ in range(STUDENTS)], []
    for rank, screen in enumerate(screens):
        tokens.append(screen.ask("room:join", code=key["code"], nickname=f"Student {rank}"))
        screen.ask("room:enter", changes=True, **tokens[-1])

    acknowledged, outcomes, seeds = set(), Counter[str](), count(1)
    duration = STEPS * STEP_SECONDS
    end = time.monotonic() + duration

    def submit(rank: int) -> None:
        gevent.sleep(rank / STUDENTS * duration / ENTRIES_EACH)
        for _ in range(ENTRIES_EACH):
            acknowledged.add(call(url, tokens[rank], "POST", entries, files={"file": walk})["id"])
            gevent.sleep(duration / ENTRIES_EACH)

    def solve(screen: Screen) -> None:
        while time.monotonic() < end:  # Each on its own grid, so that none is shared.
            outcomes[screen.solve("naive", rows=150, columns=150, seed=next(seeds))] += 1

    class_work = [gevent.spawn(submit, rank) for rank in range(STUDENTS)]
    class_work += [gevent.spawn(solve, screen) for screen in screens[:SOLVERS]]
    for _ in range(STEPS):
        teacher.ask("room:lead", step={"sent": time.perf_counter()})
        gevent.sleep(STEP_SECONDS)
    gevent.joinall(class_work, raise_error=True)

    stored = {entry["id"] for entry in call(url, key, "GET", "/entries")["entries"]}
    show("entries", f"{len(acknowledged)} acknowledged", f"{len(acknowledged - stored)} lost")
    show("searches", dict(outcomes))
    delays = [1000 * delay for screen in screens for delay in screen.delays]
    show("steps received", f"{len(delays)} of {STEPS * STUDENTS}")
    cuts = quantiles(delays, n=100)
    show("delay, ms", "median", cuts[49], "95%", cuts[94], "99%", cuts[98], "most", max(delays))
    by_step = zip(*(screen.delays for screen in screens), strict=True)
    slowest = max(quantiles(step, n=100)[94] for step in by_step)
    show("the slowest step reached 95% of screens in, ms", 1000 * slowest)
    for screen in (*screens, teacher):
        screen.close()


def visits(url: str, server: psutil.Process) -> None:
    for first, last in pairwise(VISITS):
        for seed in range(first, last):
            screen = Screen(url)
            assert screen.solve("nearest", seed=seed) == "solved"
            screen.close()
        gevent.sleep(30)  # The socket library's ping timers end.
        family = [server, *server.children()]
        memory = sum(process.memory_info().rss for process in family) / 1e6
        show(f"after {last} visits", f"{len(family)} processes", f"{memory:.1f} MB")


class FullRoom:
    """As many students, puzzles and questions as a room takes."""

    def __init__(self, server: Server) -> None:
        self._server, self._url = server, server.url
        self._key = requests.post(f"{self._url}api/rooms", json={}).json()
        self._screens: list[Screen] = []
        self._tokens: list[dict[str, str]] = []
        self._puzzles = [
            self._call("POST", "/puzzles", game="robot", puzzle={"settings": PUZZLE | {"seed": n}})
            for n in range(MOST_PUZZLES)
        ]
        self._call("PUT", "/competition")
        while not server.is_idle():
            gevent.sleep(0.1)

    def _call(self, method: str, path: str, **fields: Any) -> Any:
        return call(self._url, self._key, method, path, json=fields)

    def _write(self, statement: str, rows: list[Any]) -> None:
        """Straight into the database, since the rate limits would take hours to let so much in."""
        command = self._server.main.cmdline()
        path = Path(command[command.index("--data-dir") + 1], FILE_NAME)
        with closing(sqlite3.connect(path)) as connection, connection:
            connection.executemany(statement, rows)

    def _spent(self, quiet: float = 1) -> tuple[float, list[int]]:
        """After so many quiet seconds: the processor time so far, and each page's bytes."""
        last, received = None, [screen.received for screen in self._screens]
        while last != received:
            gevent.sleep(quiet)
            last, received = received, [screen.received for screen in self._screens]
        family = [self._server.main, *self._server.workers()]
        return sum(sum(process.cpu_times()[:4]) for process in family), received

    def join(self) -> None:
        before, _ = self._spent()
        for rank in range(MOST_MEMBERS):
            self._screens.append(screen := Screen(self._url))
            token = screen.ask("room:join", code=self._key["code"], nickname=f"Student {rank}")
            screen.ask("room:enter", changes=True, **token)
            self._tokens.append(token)
            gevent.sleep(0.05)
        after, received = self._spent()
        show("joining", f"{after - before:.2f} s", f"at most {max(received)} bytes a page")

    def enter(self) -> None:
        """Each entry is a new best for a puzzle that half have solved, which moves nearly all."""
        chance, table = random.Random(1), self._call("GET", "")["standings"]
        puzzles = [puzzle["id"] for puzzle in self._puzzles]
        solved = [
            (row["id"], puzzle, chance.randrange(5000, 5400), chance.random())
            for row in table["rows"]
            for puzzle in chance.sample(puzzles[:10], 5) + puzzles[10:]
        ]
        self._write("INSERT INTO entries VALUES (NULL, ?, ?, ?, ?, '')", solved)
        self._write("UPDATE puzzles SET cost = 5000 WHERE id = ?", [(each,) for each in puzzles])
        seconds = []
        for seed, puzzle in enumerate(puzzles[:10]):
            files, table = {"file": a_solution(seed)}, self._call("GET", "")["standings"]
            ranks = {row["id"]: row["rank"] for row in table["rows"]}
            before, old = self._spent()
            call(self._url, self._tokens[seed], "POST", f"/puzzles/{puzzle}/entries", files=files)
            after, new = self._spent(0.2)  # Soon, since 500 idle sockets cost time too.
            assert all(now > then for then, now in zip(old, new, strict=True))
            table = self._call("GET", "")["standings"]
            moved = sum(row["rank"] != ranks[row["id"]] for row in table["rows"])
            size = max(now - then for then, now in zip(old, new, strict=True))
            show("an entry", f"{moved} ranks moved", f"{size} bytes", f"{after - before:.2f} s")
            seconds.append(after - before)
        show("an entry, s", "median", median(seconds), "whole table, bytes", len(encoded(table)))

    def export(self) -> None:
        question = {"choices": ["Left", "Right"], "right": 0}
        questions = [
            self._call("POST", "/questions", text=f"Which way at step {rank}?", **question)["id"]
            for rank in range(MOST_QUESTIONS)
        ]
        members = [row["id"] for row in self._call("GET", "")["standings"]["rows"]]
        self._write(
            "INSERT INTO answers VALUES (?, ?, 0, 0, '[]')", list(product(questions, members))
        )
        headers = {"Authorization": f"Bearer {self._key['secret']}"}
        for name in ("results", "answers"):
            self._spent()
            address = f"{self._url}api/rooms/{self._key['code']}/{name}.csv"
            download, waits = gevent.spawn(requests.get, address, headers=headers), []
            started = time.perf_counter()
            while not download.ready():
                asked = time.perf_counter()
                self._screens[0].ask("room:following")
                waits.append(1000 * (time.perf_counter() - asked))
                gevent.sleep(0.01)
            download.get().raise_for_status()
            show(name, time.perf_counter() - started, "s", "longest wait, ms", max(waits))


def full_room(server: Server) -> None:
    room = FullRoom(server)
    room.join()
    room.enter()
    room.export()


PARTS: dict[str, Callable[[Server], None]] = {
    "visits": lambda server: visits(server.url, server.main),
    "lesson": lambda server: lesson(server.url),
    "full-room": full_room,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=PARTS, help="default: all")
    chosen = parser.parse_args().part
    with scratch_server() as server:
        monkey.patch_socket()
        gc.freeze()  # A pause of this process would count against the server.
        for part in [chosen] if chosen else PARTS:
            PARTS[part](server)
