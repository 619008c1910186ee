import os
import subprocess
import sys
import time
from concurrent.futures import CancelledError
from functools import partial

import psutil
import pytest

import clones
from benchmarks.dashboard import ROOT
from clones import Election, InputError
from clones.lookalikes import is_known
from clones.work import Died, Overdue, Pool, process

FOREVER = partial(time.sleep, 600)
PARENT = """
import time
from functools import partial
from clones.work import Pool
job = Pool(1).submit(partial(time.sleep, 600))
while job.started is None:
    time.sleep(0.01)
print(flush=True)
time.sleep(600)
"""


@pytest.fixture
def pool():
    pool = Pool(1, idle_seconds=600, low_priority=False)
    yield pool
    pool.close()


def begun(job):
    while job.started is None:
        time.sleep(0.01)
    return job


def test_a_call_gives_its_result_or_its_refusal_and_the_process_is_used_again(pool):
    pid = pool.run(os.getpid)
    assert pool.run(partial(clones.read, b"3: Ash > Elm")).num_voters == 3
    with pytest.raises(InputError, match="empty"):
        pool.run(partial(clones.read, b""))
    assert pool.run(partial(print, "Chatter", flush=True)) is None
    assert pool.run(os.getpid) == pid != os.getpid()
    pool.end_idle()
    assert not psutil.pid_exists(pid)


def test_a_death_or_a_time_limit_costs_only_its_own_job(pool):
    dying, slow = pool.submit(partial(os._exit, 9)), pool.submit(FOREVER, time_limit=0.1)
    assert pool.run(partial(abs, -1)) == 1
    assert isinstance(dying.exception(), Died) and dying.exception().exit_code == 9
    assert isinstance(slow.exception(), Overdue)


def report_and_go_on(on_progress):
    on_progress("Half way")
    FOREVER()


def test_progress_arrives_before_the_end(pool):
    job = pool.submit(report_and_go_on, time_limit=30, reports_progress=True)
    while job.latest is None and not job.done():
        time.sleep(0.01)
    assert (job.latest, job.done()) == ("Half way", False)


def test_a_job_is_shared_by_its_key_and_ends_when_all_have_left(pool):
    job, waiting = begun(pool.submit(FOREVER, "key")), pool.submit(FOREVER)
    assert pool.submit(FOREVER, "key") is job
    waiting.leave()
    job.leave()
    assert isinstance(waiting.exception(), CancelledError) and waiting.started is None and not job.done()
    job.leave()
    assert pool.submit(partial(abs, -1), "key").result() == 1
    assert isinstance(job.exception(), CancelledError)


def test_a_pool_that_does_not_interrupt_finishes_what_it_began():
    job = Pool(1, low_priority=False, interrupts=False).submit(partial(abs, -1))
    job.leave()
    assert job.result() == 1


def test_a_process_keeps_what_it_derived_from_its_last_elections(pool, monkeypatch):
    monkeypatch.setattr(process, "_MOST_ELECTIONS", 2)
    first, second, third = (Election("ABC", [(n, "ABC"), (1, "CBA")]) for n in (1, 2, 3))
    pool.run(partial(clones.find_lookalikes, first))
    known = [pool.run(partial(is_known, e)) for e in (second, first, third, first, second, third, first)]
    assert known == [False, True, False, True, False, False, False]


def test_workers_give_way_and_end_when_idle():
    pool = Pool(1, idle_seconds=600)
    worker = psutil.Process(pool.run(os.getpid))
    assert worker.nice() == getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 10)
    pool.close()
    assert not worker.is_running()
    worker = psutil.Process(Pool(1, idle_seconds=0.5, low_priority=False).run(os.getpid))
    assert psutil.wait_procs([worker], timeout=30)[1] == []


def test_no_worker_outlives_a_killed_parent():
    with subprocess.Popen([sys.executable, "-c", PARENT], cwd=ROOT, stdout=subprocess.PIPE) as parent:
        parent.stdout.readline()
        workers = psutil.Process(parent.pid).children(recursive=True)
        parent.kill()
        assert workers
    _, alive = psutil.wait_procs(workers, timeout=30)
    assert [worker for worker in alive if worker.status() != psutil.STATUS_ZOMBIE] == []
