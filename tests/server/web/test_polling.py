"""Polling has the websocket's limits and origin checks."""

import json

import pytest
import requests

from tests.server.rooms.people import ROW
from tests.support import PATIENCE


class Poller:
    def __init__(self, url):
        self.address = f"{url}socket.io/?EIO=4&transport=polling"
        self.address += "&sid=" + json.loads(requests.get(self.address).text[1:])["sid"]
        self.waiting = []
        self.send("40")
        self.hear("40")

    def send(self, *packets):
        assert requests.post(self.address, "\x1e".join(packets).encode()).ok

    def hear(self, start):
        while True:
            while not self.waiting:
                response = requests.get(self.address, timeout=PATIENCE)
                assert response.ok
                self.waiting = response.text.split("\x1e")
            if (packet := self.waiting.pop(0)).startswith(start):
                return json.loads(packet[len(start) :].removesuffix("]") or "null")

    def solve(self, settings, algorithm):
        fields = {
            "id": 1,
            "game": "robot",
            "algorithm": algorithm,
            "puzzle": {"settings": settings},
        }
        self.send("42" + json.dumps(["run:start", fields]))
        return self.hear('42["run:result",')


def test_a_run_and_a_long_batch_are_answered(server):
    client = Poller(server.url)
    assert client.solve(ROW, "shortest")["cost"] == 7
    client.send(*(f'42{number}["run:moves",{{"id":1}}]' for number in range(40)))
    assert client.hear("4339[")["moves"]


@pytest.mark.parametrize(
    ("packet", "key"),
    [
        ("x", "error.malformed"),
        ("bAAEC", "error.malformed"),
        pytest.param('42["a",{"b":"' + "x" * (20 << 20) + '"}]', "error.large_message", id="large"),
    ],
)
def test_a_faulty_message_gets_one_error(server, packet, key):
    client = Poller(server.url)
    client.send(packet)
    assert client.hear('42["fault",')["error"]["key"] == key
    assert client.solve(ROW, "shortest")["cost"] == 7


@pytest.mark.slow
def test_a_client_that_stops_reading_is_dropped(server):
    client = Poller(server.url)
    client.solve({"rows": 200, "columns": 200, "colours": 10}, "nearest")
    client.send(*['421["run:moves",{"id":1}]'] * 200)  # 35 MB of answers
    assert client.hear('42["fault",')["error"]["key"] == "error.slow_reader"
    assert client.waiting[0] == "1"


@pytest.mark.parametrize(
    ("query", "headers"),
    [
        ("", {"Origin": "http://elsewhere.test"}),
        ("", {"Sec-Fetch-Site": "cross-site"}),
        ("&j=0", {}),
    ],
)
def test_other_sites_are_refused(server, query, headers):
    address = f"{server.url}socket.io/?EIO=4&transport=polling{query}"
    assert requests.get(address, headers=headers).status_code == 403
