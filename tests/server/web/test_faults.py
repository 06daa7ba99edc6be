"""Each fault costs one clear error to one client, and nothing else."""

import json
import os
import signal
import socket

import pytest

from benchmarks.server_process import serving
from server.workers import jobs
from tests.server.rooms.people import ROW
from tests.server.web.socket_client import connected
from tests.support import wait_until

pytestmark = pytest.mark.slow

ENDLESS = {"rows": 500, "columns": 500, "colours": 500}  # for `naive`


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    """A server that has warmed up, and whose errors are kept."""
    # Compiles first, since a worker that waits for another process to compile seems idle.
    jobs.compile_all(None)
    folder = tmp_path_factory.mktemp("faults")
    with (folder / "errors").open("w") as log, serving(folder, "--port", "0", stderr=log) as server:
        wait_until(server.is_idle)
        yield server
    assert not (folder / "errors").read_text()


@pytest.fixture
def page(own):
    """A client, and a bystander who must notice nothing."""
    with connected(own.url) as page, connected(own.url) as bystander:
        yield page
        assert_served(bystander)


def assert_served(page):
    page.solve(ROW, id="probe")
    assert page.hear("run:result", "task:failed", "fault")["cost"] == 7


def start_endless(page):
    page.solve(ENDLESS, algorithm="naive", time_limit=120)
    while "fraction" not in page.hear("run:progress"):
        pass


def test_a_killed_worker(own, page):
    start_endless(page)
    [worker] = wait_until(own.busy_workers)
    worker.kill()
    assert page.hear("task:failed", "run:result")["error"]["key"] == "error.worker_died"
    assert_served(page)


def test_a_search_that_outgrows_its_memory(page):
    page.solve({"rows": 4, "columns": 4}, "sliding", algorithm="bfs", time_limit=120)
    result = page.hear("task:failed", "run:result")
    assert (result["status"], result["problem"]["key"]) == ("limit", "error.many_states")
    assert_served(page)


def test_closing_the_tab_frees_the_worker(own):
    with connected(own.url) as page:
        start_endless(page)
    assert wait_until(own.is_idle, seconds=20)


@pytest.mark.parametrize(
    "text",
    [
        *("", "x", "4", "42", "42[", "42[]", "42{}", "42.5", "42[1,{}]", '42["run:start"]'),
        *('42["disconnect",{}]', '42["run:moves",{}]', '451-["a",{}]', "40/other,", b"\x00\xff"),
        pytest.param("42" + "[" * 100_000, id="deep"),
        pytest.param("42" + "9" * 9999, id="long"),
    ],
)
def test_a_malformed_or_unknown_message(page, text):
    page.socket.send_binary(text) if isinstance(text, bytes) else page.socket.send(text)
    assert page.hear("fault")["error"]["message"]
    assert_served(page)


def test_an_oversized_message_is_refused_without_being_kept(own, page):
    process = own.main
    before = process.memory_info().rss
    answer = page.ask_raw(json.dumps(["run:start", {"id": "x" * (150 << 20)}]))
    assert "limit of 8 MB" in answer["error"]["message"]
    assert process.memory_info().rss - before < 100 << 20
    assert_served(page)


def test_a_client_that_stops_reading(own, page):
    small_buffer = [(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 16)]
    with connected(own.url, sockopt=small_buffer) as deaf:
        deaf.solve({"rows": 200, "columns": 200, "colours": 10}, algorithm="nearest")
        deaf.hear("run:result")
        assert len(deaf.ask("run:moves", {"id": 1})["moves"]) == 32_768  # whole, however slowly
        for number in range(200):  # 35 MB of answers
            deaf.socket.send(f'42{number}["run:moves",{{"id":1}}]')
            page.ask("task:cancel", {"id": 1})
        assert deaf.hear("fault")["error"]["key"] == "error.slow_reader"
        assert deaf.socket.recv() == ""


def test_a_thousand_visits_leave_nothing_behind(own):
    def visit(count, first_seed):
        for seed in range(first_seed, first_seed + count):
            with connected(own.url) as page:
                page.solve(ROW | {"seed": seed}, algorithm="nearest")
                assert page.hear("run:result")["status"] == "solved"

    def footprint():
        server = own.main
        memory = sum(process.memory_info().rss for process in [server, *own.workers()])
        return len(own.workers()), len(server.net_connections()), memory

    visit(100, 0)
    workers, connections, memory = footprint()
    visit(1000, 100)
    wait_until(lambda: footprint()[1] <= connections)
    assert footprint()[0] <= workers
    assert footprint()[2] < memory + (25 << 20)  # The library's ping timers linger for 25 s.


@pytest.mark.skipif(os.name == "nt", reason="sends Ctrl-C to a process group")
def test_ctrl_c_during_a_search_leaves_no_process(tmp_path):
    with (
        serving(tmp_path, "--port", "0", start_new_session=True) as server,
        connected(server.url) as page,
    ):
        start_endless(page)
        workers = server.workers()
        os.killpg(server.process.pid, signal.SIGINT)
        assert server.process.wait(30) == 0
    assert workers
    assert not any(worker.is_running() for worker in workers)
