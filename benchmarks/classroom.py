"""A class on loopback: 200 students follow and submit, while 20 of them run solvers."""

import gc
import json
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from itertools import count, pairwise
from pathlib import Path
from statistics import quantiles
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


def a_solution() -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        solver.solve(solver.generate("robot", **PUZZLE)).save(path := f"{folder}/walk.sol")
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
        screen.ask("room:enter", **tokens[-1])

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
    for screen in (teacher, *screens):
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


if __name__ == "__main__":
    with scratch_server() as server:
        url = server.url
        monkey.patch_socket()
        gc.freeze()  # A pause of this process would count against the server.
        visits(url, server.main)
        lesson(url)
