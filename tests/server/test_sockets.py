import signal
import socket
from contextlib import suppress
from random import Random

import psutil
import pytest

from server.sockets.switchboard import HANDLERS
from tests.server.sockets import connected
from tests.support import serving, wait_until

ROW = {"rows": 1, "columns": 6, "colours": 6, "seed": 45}
ENDLESS = {"rows": 500, "columns": 500, "colours": 500}  # for `naive`


@pytest.fixture
def page(server):
    with connected(server.url) as page:
        yield page


def test_a_run_is_handed_out_in_windows(page):
    page.solve(ROW, algorithm="graf")
    result = page.hear("run:result")
    assert (result["cost"], result["move_count"], result["chapter_count"]) == (7, 6, 4)
    assert page.ask("run:moves", {"id": 1, "start": 2}) == {"moves": [4, 3, 2, 1]}
    assert page.ask("run:outline", {"id": 1})["work"] == [0, 4, 8, 8]
    window = page.ask("run:trace", {"id": 1, "start": 2})
    assert (window["start"], len(window["chapters"])) == (2, 2)
    page.ask("task:cancel", {"id": 1})
    assert page.ask("run:moves", {"id": 1})["error"]["key"] == "error.unknown_run"


def test_a_run_can_start_from_the_players_position(page):
    page.solve(ROW, played="RSRR")
    assert page.hear("run:result")["cost"] == 4
    page.solve(ROW, played="RU")
    assert "Action 2" in page.hear("task:failed")["error"]["message"]


def test_a_window_of_a_huge_trace_is_small(page):
    page.solve({"rows": 100, "columns": 100, "colours": 10}, algorithm="naive")
    result = page.hear("run:result")
    window = page.ask("run:trace", {"id": 1, "start": result["chapter_count"] - 100})
    assert result["work"] > 80_000_000
    assert 10_000 < sum(map(len, window["chapters"])) / 5 < 40_000


def test_hurrying_ends_a_search(page):
    page.solve(ENDLESS, algorithm="naive", time_limit=120)
    while "fraction" not in page.hear("run:progress"):
        pass
    page.ask("run:hurry", {"id": 1})
    assert page.hear("run:result")["status"] == "limit"


def is_idle(server):
    with suppress(psutil.NoSuchProcess):
        return all(worker.cpu_percent(0.2) < 20 for worker in server.workers())


def test_closing_the_tab_frees_the_worker(server):
    wait_until(lambda: is_idle(server))
    with connected(server.url) as page:
        page.solve(ENDLESS, algorithm="naive", time_limit=120)
        wait_until(lambda: not is_idle(server))
    wait_until(lambda: is_idle(server), seconds=20)


def test_lab_reports_rows_and_curves(page):
    fields = {"algorithms": ["naive", "graf"], "sizes": [8, 16, 32], "seeds": 2}
    assert page.ask("lab:start", {"id": "lab", "game": "robot", **fields}) == {}
    rows, message = [], {"running": True}
    while message["running"]:
        rows += (message := page.hear("lab:progress", "lab:done"))["rows"]
    assert [row["status"] for row in rows] == ["solved", "solved", "error", "error"] * 3
    [curve] = message["curves"]
    assert curve["work"]["exponent"] == pytest.approx(curve["theory"], abs=0.1)


def test_damaged_messages_each_get_an_answer(page):
    random = Random(10)
    junk = [None, -1, 2**70, 1.5, "", "robot", [], [[]], {}, {"settings": 3}, True, "x" * 500]
    sound = {
        "id": 1,
        "game": "robot",
        "puzzle": {"settings": ROW},
        "algorithms": ["naive"],
        "sizes": [3],
    }
    names = [
        *sound,
        "algorithm",
        "played",
        "start",
        "time_limit",
        "seeds",
        "rows",
        "colours",
        "largest",
    ]
    refused = 0
    for _ in range(400):
        damaged = sound | {name: random.choice(junk) for name in random.sample(names, 2)}
        answer = page.ask(
            random.choice([*HANDLERS, "nonsense"]), random.choice([damaged] * 9 + junk[1:5])
        )
        refused += bool(answer.get("error", {}).get("message"))
    assert 50 < refused < 400
    page.solve(ROW, id="last")
    while (result := page.hear("run:result"))["id"] != "last":
        pass
    assert result["cost"] == 7


def test_a_taken_default_port_gives_way_and_ctrl_c_leaves_nothing(tmp_path):
    with socket.socket() as squatter:
        with suppress(OSError):  # Taken already, which serves as well.
            squatter.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            squatter.bind(("127.0.0.1", 8000))
            squatter.listen()
        with serving(tmp_path) as server:
            assert "Port 8000 is taken" in server.said
            workers = wait_until(server.workers)
            server.process.send_signal(signal.SIGINT)
            assert server.process.wait(30) == 0
    assert not any(worker.is_running() for worker in workers)
