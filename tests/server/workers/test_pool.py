from collections import defaultdict
from contextlib import closing

import gevent
import psutil
import pytest
from gevent.event import Event

from server.rooms.admission import Membership
from server.rooms.presence import Visitor
from server.workers.fair_queue import FairQueue
from server.workers.pool import SPARE_SECONDS, Pool
from server.workers.sharing import SharedJobs
from solver.messages.errors import TrieurError
from tests.server.workers import faulty_jobs
from tests.support import PATIENCE


@pytest.fixture
def pool():
    pool = Pool(1, memory_limit=400 << 20)
    yield pool
    pool.close()


@pytest.mark.parametrize(
    ("job", "key"),
    [
        (faulty_jobs.die, "error.worker_died"),
        (faulty_jobs.hoard, "error.out_of_memory"),
        (faulty_jobs.crash, "error.internal"),
    ],
)
def test_a_fault_costs_one_error_and_nothing_else(pool, job, key):
    with pytest.raises(TrieurError) as caught:
        pool.run(job)
    assert caught.value.key == key
    assert pool.run(faulty_jobs.pid) == pool.run(faulty_jobs.pid)


def test_expecting_a_job_starts_one_worker_however_often(pool):
    before = set(psutil.Process().children())
    for _ in range(3):
        pool.expect_job()
    [started] = set(psutil.Process().children()) - before
    assert pool.run(faulty_jobs.pid) in [each.pid for each in (started, *started.children())]


def test_a_job_that_ignores_cancelling_is_killed(pool):
    first, started = pool.run(faulty_jobs.pid), Event()
    job = gevent.spawn(pool.run, faulty_jobs.hang, on_progress=lambda _: started.set())
    started.wait()
    job.kill()
    assert pool.run(faulty_jobs.pid) != first


def test_building_tables_is_off_the_clock_but_hanging_is_not(pool, monkeypatch):
    now = [0]
    monkeypatch.setattr("server.workers.worker.monotonic", lambda: now[0])

    def let_time_pass(_):
        now[0] += SPARE_SECONDS * 0.6

    assert pool.run(faulty_jobs.build_tables, on_progress=let_time_pass) == "built"
    with pytest.raises(TrieurError, match="No solution after"):
        pool.run(faulty_jobs.hang, on_progress=lambda _: now.insert(0, now[0] + 2 * SPARE_SECONDS))


def test_a_referee_is_given_up_sooner_and_says_why(monkeypatch):
    now, pool = [0], Pool(1, spare_seconds=30, late_key="error.slow_file")
    monkeypatch.setattr("server.workers.worker.monotonic", lambda: now[0])
    try:
        with pytest.raises(TrieurError, match="still being read after 30 s"):
            pool.run(faulty_jobs.hang, on_progress=lambda _: now.insert(0, 31))
    finally:
        pool.close()


def test_idle_workers_but_one_are_let_go(monkeypatch):
    monkeypatch.setattr("server.workers.pool.IDLE_SECONDS", 0.05)
    with closing(Pool(3)) as pool:
        pids = {job.get() for job in [gevent.spawn(pool.run, faulty_jobs.pid) for _ in range(3)]}
        assert len(pids) == 3
        with gevent.Timeout(PATIENCE):
            while sum(map(psutil.pid_exists, pids)) > 1:
                gevent.sleep(0.02)
        assert pool.run(faulty_jobs.pid) in pids


def test_owners_take_turns_and_hear_their_place():
    queue, order, places = FairQueue(1, most_waiting=5), [], defaultdict(list)

    def job(name):
        queue.acquire(name[0], False, places[name].append)
        order.append(name)
        queue.release()

    queue.acquire("a", False, places["running"].append)
    jobs = [gevent.spawn(job, name) for name in ("a1", "a2", "a3", "b1", "c1")]
    gevent.sleep(0)
    with pytest.raises(TrieurError, match="too many searches waiting"):
        job("d1")
    queue.acquire("teacher", True, places["teacher"].append)  # at once, in a place of their own
    queue.release()
    jobs.pop(3).kill()
    queue.release()
    gevent.joinall(jobs)
    assert order == ["a1", "c1", "a2", "a3"]
    assert (places["c1"], places["teacher"]) == ([3, 2, 1, 0], [])


def test_a_shared_job_is_hurried_only_by_all_and_cancelled_by_the_last():
    shared, one, other = SharedJobs(), Visitor(print, ""), Visitor(print, "")
    one.membership, other.membership = (
        Membership(1, None, None),
        Membership(2, 1, "In another teacher’s room"),
    )
    with shared.hold("key", lambda _: Event().wait(), one) as job:
        with shared.hold("key", pytest.fail, other):
            job.hurry(one)
            assert not job.hurried.is_set()
            job.hurry(other)
            assert job.hurried.is_set()
        gevent.sleep(0.01)
        assert not job.greenlet.dead
    job.greenlet.join()
    assert not job.outcome.ready()
