"""Work that is late, replaced or broken is stopped, and the next job still runs."""

import multiprocessing
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from hcross_doc.generators.editor.worker import ReplacedError, Worker
from hcross_doc.solver import InputError


@pytest.fixture
def worker_of():
    made = []

    def make(module, seconds, **settings):
        made.append(Worker(multiprocessing.get_context("spawn"), module, seconds, **settings))
        return made[-1]

    yield make
    for worker in made:
        worker.close()


def test_a_job_is_stopped_at_the_limit(worker_of):
    with pytest.raises(InputError, match=r"limit of 0\.1 seconds"):
        worker_of("time", 0.1).run("sleep", 600)


def test_a_newer_job_stops_a_slow_one(worker_of):
    worker = worker_of("time", 600, newest_only=True)
    worker.run("time")
    with ThreadPoolExecutor() as threads:
        slow = threads.submit(worker.run, "sleep", 600)
        while not slow.running():
            time.sleep(0.01)
        while not slow.done():
            assert worker.run("time") > 0
        assert isinstance(slow.exception(), ReplacedError)


def test_a_failure_is_a_fault_and_a_dead_worker_is_replaced(worker_of):
    worker = worker_of("os", 600)
    first = worker.run("getpid")
    with pytest.raises(InputError, match="hcross-doc failed: TypeError"):
        worker.run("getpid", "surplus")
    with pytest.raises(InputError, match="The work stopped"):
        worker.run("_exit", 1)
    assert worker.run("getpid") != first
