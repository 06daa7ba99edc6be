import gevent
import pytest
from gevent.event import Event

from server.workers.pool import Pool
from solver.errors import TrieurError
from tests.server import faults


@pytest.fixture
def pool():
    pool = Pool(1, memory_limit=400 << 20)
    yield pool
    pool.close()


@pytest.mark.parametrize(
    ("job", "key"),
    [
        (faults.die, "error.worker_died"),
        (faults.hoard, "error.out_of_memory"),
        (faults.crash, "error.internal"),
    ],
)
def test_a_fault_costs_one_error_and_nothing_else(pool, job, key):
    with pytest.raises(TrieurError) as caught:
        pool.run(job)
    assert caught.value.key == key
    assert pool.run(faults.pid) == pool.run(faults.pid)


def test_a_job_that_ignores_cancelling_is_killed(pool):
    first, started = pool.run(faults.pid), Event()
    job = gevent.spawn(pool.run, faults.hang, on_progress=lambda _: started.set())
    started.wait()
    job.kill()
    assert pool.run(faults.pid) != first
