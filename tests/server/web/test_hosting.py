import os
import socket
import subprocess
import sys
from contextlib import suppress
from types import SimpleNamespace

import requests

from benchmarks.server_process import serving
from server.web import addresses
from server.web.addresses import Addresses
from tests.server.rooms.people import ROW, open_room
from tests.server.web.socket_client import connected


def test_a_taken_default_port_gives_way_and_only_loopback_is_served(tmp_path):
    with socket.socket() as squatter:
        with suppress(OSError):  # Taken already, which serves as well.
            squatter.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            squatter.bind(("127.0.0.1", 8000))
            squatter.listen()
        with serving(tmp_path) as server:
            assert "Port 8000 is taken" in server.said
            assert "Students" not in server.said
            [listener] = server.main.net_connections()
            assert listener.laddr.ip == "127.0.0.1"


def test_students_are_given_the_likeliest_address_first(monkeypatch):
    cards = {
        "lo": "127.0.0.1",
        "docker0": "172.17.0.1",
        "eth0": "169.254.0.9",
        "wlan0": "192.0.2.7",
    }
    found = {
        name: [SimpleNamespace(family=socket.AF_INET, address=address)]
        for name, address in cards.items()
    }
    monkeypatch.setattr(addresses.psutil, "net_if_addrs", lambda: found)
    monkeypatch.setattr(
        addresses.psutil, "net_if_stats", lambda: dict.fromkeys(cards, SimpleNamespace(isup=True))
    )
    urls = Addresses("0.0.0.0", 8000).for_students()
    assert urls == [f"http://{cards[name]}:8000/" for name in ("wlan0", "eth0", "docker0")]
    assert Addresses("127.0.0.1", 8000).for_students() == []


def test_behind_a_proxy_its_origin_is_ours_and_its_clients_count_apart(tmp_path):
    def open_from(address):
        headers = {"Origin": "https://school.test", "X-Forwarded-For": f"192.0.2.9, {address}"}
        return requests.post(f"{server.url}api/rooms", json={}, headers=headers).status_code

    with serving(tmp_path, "--port", "0", "--public-url", "https://school.test/trieur") as server:
        assert "Students can reach it at https://school.test/trieur/" in server.said
        assert open_room(server.url).do("GET")["addresses"] == ["https://school.test/trieur/"]
        assert 429 in (open_from("192.0.2.1") for _ in range(50))
        assert open_from("192.0.2.2") == 200


def test_writing_to_a_dead_worker_is_quiet_when_pipes_use_threads():
    script = (
        "from server.workers.worker import Worker; worker = Worker(1e9, 0); "
        "worker._process.kill(); worker._process.wait(); worker._send('job'); worker.kill()"
    )
    environment = os.environ | {"GEVENT_LOOP": "libuv", "GEVENT_FILE": "thread"}
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


def test_the_server_runs_quietly_on_the_event_loop_that_windows_uses(tmp_path):
    environment = os.environ | {"GEVENT_LOOP": "libuv", "GEVENT_FILE": "thread"}
    with (
        (tmp_path / "errors").open("w") as log,
        serving(tmp_path, "--port", "0", env=environment, stderr=log) as server,
        connected(server.url) as page,
    ):
        page.solve(ROW, padding="x" * 3_500_000)
        assert page.hear("run:result")["cost"] == 7
        assert page.ask("run:trace", {"id": 1})["chapters"]
        assert open_room(server.url).set_puzzle()
    assert not (tmp_path / "errors").read_text()
